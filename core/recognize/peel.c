/* Faces that hang together, but make no one outline: a floor with islands, or floors at several
 * depths along one wall. They are taken apart floor by floor. */
#include "core/recognize/stages.h"

static bool is_wall(const FaceNode *node, Vec3 up)
{
    return role_of(node, up) >= ROLE_WALL;
}

/* Adds what lies beyond the blends, and the walls that carry on from these without a floor. */
static void follow_blends(const Search *search, FaceNodes *walls, Vec3 up)
{
    for (size_t i = 0; i < walls->count; i++) {
        const FaceNode *wall = walls->items[i];
        EACH (const GraphArc, arc, &wall->arcs)
            if (role_of(wall, up) == ROLE_BLEND && arc->bend == ARC_SMOOTH && !arc->other->stock &&
                is_wall(arc->other, up) && !hollow_has(walls, arc->other))
                PUSH(search->arena, walls, arc->other);
    }
}

static FaceNodes walls_round(const Search *search, const FaceNode *floor, bool inner)
{
    FaceNodes walls = {0};
    Vec3 up = floor->surface.axis;
    EACH (const GraphArc, arc, &floor->arcs)
        if (arc->edge->inner[arc->side] == inner && arc_is_inside(floor, arc) &&
            is_wall(arc->other, up) && !hollow_has(&walls, arc->other))
            PUSH(search->arena, &walls, arc->other);
    follow_blends(search, &walls, up);
    return walls;
}

/* The walls that run on from the first, taken out of the list. */
static FaceNodes take_chain(Arena *arena, FaceNodes *walls)
{
    FaceNodes chain = {0};
    PUSH(arena, &chain, walls->items[--walls->count]);
    for (size_t i = 0; i < chain.count; i++) {
        const FaceNode *link = chain.items[i];
        EACH (const GraphArc, arc, &link->arcs) {
            for (size_t k = 0; k < walls->count; k++) {
                if (walls->items[k] != arc->other)
                    continue;
                PUSH(arena, &chain, arc->other);
                walls->items[k] = walls->items[--walls->count];
            }
        }
    }
    return chain;
}

static OutlineKind boss_outline(const FaceNodes *walls, Vec3 up)
{
    size_t flats = 0, rounds = 0;
    Vec3 first = {0};
    bool square = true;
    EACH (FaceNode *const, wall, walls) {
        Vec3 normal = unit3(step3((*wall)->surface.axis, up, -dot3((*wall)->surface.axis, up)));
        if (role_of(*wall, up) == ROLE_BLEND)
            continue;
        rounds += !face_is(*wall, SURFACE_PLANE);
        if (!face_is(*wall, SURFACE_PLANE))
            continue;
        first = flats++ ? first : normal;
        square &= ways_square(first, normal) || ways_parallel(first, normal);
    }
    return !flats && rounds == 1                     ? OUTLINE_ROUND
           : flats == 4 && square && rounds % 4 == 0 ? OUTLINE_RECTANGULAR
                                                     : OUTLINE_OTHER;
}

static void take_boss(Search *search, FaceNodes walls, Vec3 up)
{
    Finding boss = {CLASS_BOSS, boss_outline(&walls, up), {walls.items, walls.count, walls.count}};
    Frame axes = frame_round(up);
    EACH (FaceNode *const, wall, &walls) {
        if (face_is(*wall, SURFACE_PLANE) && boss.profile == OUTLINE_RECTANGULAR) {
            Vec3 x = unit3(cross3((*wall)->surface.axis, up));
            axes = frame_from_axes(vec3(0, 0, 0), x, cross3(up, x));
        }
        EACH (const GraphArc, arc, &(*wall)->arcs) {
            bool is_top = arc->bend == ARC_CONVEX && role_of(arc->other, up) == ROLE_FLOOR &&
                          !hollow_has(&boss.faces, arc->other) && is_left(search, arc->other);
            EACH (const GraphArc, beyond, &arc->other->arcs)
                is_top &= !arc_is_inside(arc->other, beyond) || beyond->edge->inner[beyond->side];
            if (is_top)
                PUSH(search->arena, &boss.faces, arc->other);
        }
    }
    finding_measure(search, &boss, axes);
    search_add(search, boss);
}

/* What stands on a floor does not close the hollow round it. */
static void overlook(Search *search, const FaceNodes *islands)
{
    Survey *survey = &search->survey;
    if (!islands->count)
        return;
    Box3 box = box3_grown(hollow_box(islands), search->graph->near);
    boxtree_near(survey->arena, survey->edges, box, &survey->found);
    EACH (const size_t, index, &survey->found) {
        Vec3 middle = search->graph->brep->edges.items[*index].middle;
        survey->overlooked[*index] |= box3_meets(box, (Box3){middle, middle});
    }
}

static void take_floor(Search *search, FaceNode *floor)
{
    Vec3 up = floor->surface.axis;
    FaceNodes walls = walls_round(search, floor, false), islands = walls_round(search, floor, true),
              cut = {0};
    overlook(search, &islands);
    PUSH(search->arena, &cut, floor);
    EACH (FaceNode *const, wall, &walls)
        PUSH(search->arena, &cut, *wall);
    if (!walls.count && !search->taken[floor->number]) {
        Finding round = {CLASS_STEP, OUTLINE_OTHER, cut};
        finding_measure(search, &round, frame_round(up));
        round.sizes.of[DIM_DEPTH] = hollow_reach(&islands, up) - dot3(floor->surface.origin, up);
        round.frame.origin = step3(round.frame.origin, up, round.sizes.of[DIM_DEPTH]);
        search_add(search, round);
    } else if (walls.count && !cut_take(search, &cut)) {
        contour_take(search, &cut, up);
    }
    while (islands.count)
        take_boss(search, take_chain(search->arena, &islands), up);
}

/* A floor is worth the faces that it would account for. Of two that could each be the other's wall,
 * the wider is the floor. */
static double worth_as_floor(Search *search, FaceNode *floor)
{
    double worth = 0;
    if (!face_is(floor, SURFACE_PLANE))
        return 0;
    EACH (const GraphArc, arc, &floor->arcs)
        worth += arc_is_inside(floor, arc) && is_wall(arc->other, floor->surface.axis);
    if (worth == 0 || !face_is_open_to(&search->survey, floor, floor->surface.axis))
        return 0;
    return worth + floor->area / (floor->area + 1);
}

static FaceNode *best_floor(Search *search, const FaceNodes *group)
{
    FaceNode *best = NULL;
    double most = 0;
    EACH (FaceNode *const, node, group) {
        double worth = is_left(search, *node) ? worth_as_floor(search, *node) : 0;
        if (worth > most) {
            most = worth;
            best = *node;
        }
    }
    return best;
}

void peel_take(Search *search, const FaceNodes *group)
{
    for (FaceNode *floor; (floor = best_floor(search, group));) {
        take_floor(search, floor);
        /* The top of a boss may be the floor of another. */
        EACH (FaceNode *const, top, group)
            if (!is_left(search, *top) && *top != floor &&
                role_of(*top, floor->surface.axis) == ROLE_FLOOR &&
                walls_round(search, *top, true).count &&
                is_left(search, walls_round(search, *top, true).items[0]))
                take_floor(search, *top);
    }
}
