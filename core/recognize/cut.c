/* Reads a set of faces as one cut, allowing for what other cuts have done to it: they may have
 * taken whole faces away, and it may run on beneath the face that it was open to. */
#include "core/recognize/sweep.h"

static bool is_boxy(const FaceNodes *group)
{
    EACH (FaceNode *const, node, group)
        if (!face_is(*node, SURFACE_PLANE) || axis_of((*node)->surface.axis) < 0)
            return false;
    return true;
}

/* Two askew walls that face one side, and meet in a point between the ends of a step. A point that
 * juts out cannot belong to a hollow; one that draws back must be too blunt for a pocket's corner,
 * or else open beyond that one side. */
static bool is_two_sided(const Search *search, Sweep *sweep, bool whole)
{
    if (!sweep->floor || sweep->flats.count != 2 || sweep->rounds.count || sweep->bulges.count)
        return false;
    Vec2 a = sweep_normal(sweep, sweep->flats.items[0]),
         b = sweep_normal(sweep, sweep->flats.items[1]);
    bool juts = !hollow_holds(&search->survey, &sweep->flats, &sweep->flats);
    if (!juts && dot2(a, b) < BLUNT && !(whole && side_count(sweep->sides) > 1))
        return false;
    for (int side = 0; side < 4; side++) {
        Vec2 out = side_way(side);
        if (dot2(a, out) < NO_ANGLE || dot2(b, out) < NO_ANGLE ||
            cross2(a, out) * cross2(b, out) > -NO_ANGLE * NO_ANGLE)
            continue;
        sweep->sides = ALL_SIDES & ~(1U << (side + 2) % 4);
        return true;
    }
    return false;
}

/* Round walls that stop exactly level with their own centers were cut from there, be that a side
 * of the stock or a face within it. Any other cut would have ended them by chance. */
static unsigned sides_at_centers(const Search *search, const FaceNodes *group, const Sweep *sweep)
{
    unsigned sides = 0;
    for (int side = 0; side < 4 && sweep->rounds.count; side++) {
        Vec3 out = sweep_toward(sweep, side);
        bool level = true;
        EACH (FaceNode *const, wall, &sweep->rounds)
            level &= fabs(hollow_reach(group, out) - dot3((*wall)->surface.origin, out)) <
                     search->graph->near;
        EACH (FaceNode *const, wall, &sweep->flats)
            level &= dot3((*wall)->surface.axis, out) > -NO_ANGLE;
        sides |= (unsigned)level << side;
    }
    return sides;
}

/* A lip that another cut has left across part of its far end does not make a floor. */
static bool has_mere_lip(const FaceNodes *group, const Sweep *sweep)
{
    Vec3 up = sweep->axes.z;
    if (!sweep->floor)
        return false;
    double level = dot3(sweep->floor->surface.origin, up), open = 0, all = 0;
    EACH (FaceNode *const, wall, &sweep->flats) {
        bool stands = false;
        EACH (const GraphArc, arc, &(*wall)->arcs)
            stands |= hollow_has(group, arc->other) && role_of(arc->other, up) == ROLE_FLOOR;
        open += !stands && fabs(face_reach(*wall, scale3(up, -1)) + level) < 1e-3;
        all++;
    }
    return open > all / 2;
}

/* A corner that is rounded off down to a floor: its wall runs smoothly into the two sides. */
static unsigned sides_rounded_off(const Sweep *sweep)
{
    unsigned sides = 0;
    if (!sweep->floor || sweep->bulges.count != 1 || sweep->flats.count || sweep->rounds.count)
        return 0;
    EACH (const GraphArc, arc, &sweep->bulges.items[0]->arcs)
        for (int side = 0; side < 4; side++)
            if (arc->bend == ARC_SMOOTH &&
                dot3(arc_normal(arc), sweep_toward(sweep, side)) > PARALLEL_WAYS)
                sides |= 1U << side;
    return side_count(sides) == 2 && sides != ALONG_X && sides != ALONG_Y ? sides : 0;
}

/* Two walls that mirror each other are of one step, though another has been cut into one of them.
 */
static bool is_even_vee(const Search *search, const FaceNodes *faces)
{
    Sweep sweep;
    if (!sweep_find(search, search->arena, faces, &sweep) || !is_two_sided(search, &sweep, false))
        return false;
    Vec2 sum = add2(sweep_normal(&sweep, sweep.flats.items[0]),
                    sweep_normal(&sweep, sweep.flats.items[1]));
    return lesser(fabs(sum.x), fabs(sum.y)) < NO_ANGLE;
}

bool cut_read(Search *search, const FaceNodes *faces, Finding *finding)
{
    FaceNodes group = is_even_vee(search, faces) ? *faces : lips_left_out(search, faces);
    Sweep sweep;
    if (!sweep_find(search, search->arena, &group, &sweep))
        return false;
    sweep.sides = sides_rounded_off(&sweep);
    if (sweep.sides) {
        *finding = sweep_name(search, faces, &sweep);
        return true;
    }
    sweep.sides = sweep_sides(search, &sweep, sweep_stock(search, &sweep));
    bool convex = !sweep.bulges.count && hollow_holds(&search->survey, &group, &group),
         whole = group.count < faces->count || hollow_is_clear(&search->survey, &group);
    unsigned centered = sides_at_centers(search, &group, &sweep);
    if (is_two_sided(search, &sweep, whole) && (whole || convex))
        whole = convex = true;
    if (!convex || (!whole && sweep_walls(&sweep) == 1 && !sweep.floor && !centered))
        return false;
    sweep.floor = has_mere_lip(&group, &sweep) ? NULL : sweep.floor;
    if (centered)
        sweep.sides = centered | (whole ? sweep.sides : 0);
    /* Air that would run into the part was closed by a wall that another cut took away. Square
     * walls are as likely to have been open to that cut. */
    if (!centered && !whole && !is_boxy(&group))
        sweep.sides = 0;
    *finding = sweep_name(search, faces, &sweep);
    return true;
}

bool cut_take(Search *search, const FaceNodes *faces)
{
    Finding finding;
    bool read = cut_read(search, faces, &finding);
    if ((!read || finding.profile == OUTLINE_OTHER) && cells_take(search, faces))
        return true;
    if (read)
        search_add(search, finding);
    return read;
}
