#include "core/recognize/sweep.h"

/* The sine of the greatest draft, 20 degrees. */
#define STEEPEST_DRAFT 0.35

static Role role_of_normals(const FaceNode *node, Vec3 up)
{
    double low = HUGE_VAL, high = -HUGE_VAL;
    EACH (const GraphArc, arc, &node->arcs) {
        low = lesser(low, dot3(arc_normal(arc), up));
        high = greater(high, dot3(arc_normal(arc), up));
    }
    if (low < -10 * NO_ANGLE)
        return ROLE_NONE;
    if (face_is(node, SURFACE_FREE) && high < 10 * NO_ANGLE)
        return ROLE_WALL;
    return high < STEEPEST_DRAFT && !face_is(node, SURFACE_TORUS) ? ROLE_DRAFTED
           : node->surface.hollow                                 ? ROLE_BLEND
                                                                  : ROLE_NONE;
}

Role role_of(const FaceNode *node, Vec3 up)
{
    double along = dot3(node->surface.axis, up);
    if (face_is(node, SURFACE_PLANE))
        return along > PARALLEL_WAYS                 ? ROLE_FLOOR
               : fabs(along) < NO_ANGLE              ? ROLE_WALL
               : along > 0 && along < STEEPEST_DRAFT ? ROLE_DRAFTED
                                                     : ROLE_NONE;
    return face_is(node, SURFACE_CYLINDER) && fabs(along) > PARALLEL_WAYS
               ? ROLE_WALL
               : role_of_normals(node, up);
}

bool sweep_along(const Search *search, Arena *arena, const FaceNodes *group, Vec3 up, Sweep *sweep)
{
    double near = search->graph->near;
    *sweep = (Sweep){frame_round(up)};
    EACH (FaceNode *const, face, group) {
        FaceNode *node = *face;
        Role role = role_of(node, up);
        if (role == ROLE_NONE || (role == ROLE_FLOOR && sweep->floor &&
                                  !surfaces_same(&sweep->floor->surface, &node->surface, near)))
            return false;
        sweep->floor = role == ROLE_FLOOR ? node : sweep->floor;
        sweep->eased |= role > ROLE_WALL;
        FaceNodes *walls = face_is(node, SURFACE_PLANE) ? &sweep->flats
                           : node->surface.hollow       ? &sweep->rounds
                                                        : &sweep->bulges;
        if ((role == ROLE_WALL || role == ROLE_DRAFTED) &&
            !hollow_has_surface(walls, &node->surface, near))
            PUSH(arena, walls, node);
    }
    return sweep->floor || !sweep->eased;
}

static double floor_area(const FaceNodes *group, const Sweep *sweep)
{
    double area = 0;
    EACH (FaceNode *const, node, group)
        area += role_of(*node, sweep->axes.z) == ROLE_FLOOR ? (*node)->area : 0;
    return area;
}

/* Upright walls before drafted ones, and the stock's own axes before others. Then the widest floor,
 * which leaves the shortest tool; but a plate is rather worked from its faces than from its edges,
 * and any part from above. */
static double merit_of(const Search *search, const FaceNodes *group, const Sweep *sweep)
{
    Vec3 up = sweep->axes.z, size = box3_size(search->graph->box);
    double thickness = length3(vec3(size.x * up.x, size.y * up.y, size.z * up.z)),
           floor =
               floor_area(group, sweep) / (thickness * thickness) * (1 + fabs(up.z) + 1e-6 * up.z);
    return 8 * (sweep_walls(sweep) > 0) + 4 * !sweep->eased + 2 * (axis_of(up) >= 0) +
           (sweep->floor ? 0.5 + 0.5 * floor / (floor + 1) : 1e-3 * dot3(up, vec3(-0.01, -0.1, 1)));
}

/* Walls that run side by side, or round three corners, have axes of their own at any slant. */
static void square_to_walls(Sweep *sweep)
{
    if (!sweep->flats.count || sweep_walls(sweep) < 2 || sweep_is_square(sweep) ||
        !sweep_turns_by(sweep, sweep_walls(sweep) > 2 ? 90 : 180))
        return;
    sweep->axes.x =
        frame_direction(&sweep->axes, lift(sweep_normal(sweep, sweep->flats.items[0]), 0));
    sweep->axes.y = cross3(sweep->axes.z, sweep->axes.x);
}

bool sweep_find(const Search *search, Arena *arena, const FaceNodes *group, Sweep *best)
{
    LIST(Vec3) ways = {0};
    for (int axis = 0; axis < 6; axis++)
        PUSH(arena, &ways, scale3(axis_way(axis % 3), axis < 3 ? 1 : -1));
    EACH (FaceNode *const, node, group) {
        Vec3 way = (*node)->surface.axis, along = unit3(cross3(way, group->items[0]->surface.axis));
        const Vec3 offers[] = {way, scale3(way, -1), along};
        for (size_t i = 0; i < COUNT_OF(offers) && ways.count < 60; i++)
            if (axis_of(offers[i]) < 0 && length3(offers[i]) > 0.5)
                PUSH(arena, &ways, offers[i]);
    }
    double most = 8;
    bool found = false;
    EACH (const Vec3, way, &ways) {
        Sweep sweep;
        if (!sweep_along(search, arena, group, *way, &sweep) ||
            merit_of(search, group, &sweep) < most - 0.01 * !found)
            continue;
        most = merit_of(search, group, &sweep);
        *best = sweep;
        found = true;
    }
    if (found)
        square_to_walls(best);
    return found;
}

bool sweep_is_possible(const Search *search, const FaceNodes *group)
{
    Arena *scratch = arena_new();
    Sweep sweep;
    bool possible = sweep_find(search, scratch, group, &sweep) && !sweep.bulges.count &&
                    (!sweep.eased || group->count > 4);
    arena_free(scratch);
    return possible;
}

static void keep_air_of(Vec2 point, Vec2 normal, Vec2 from, Vec2 to, double *low, double *high)
{
    double a = dot2(sub2(from, point), normal), b = dot2(sub2(to, point), normal);
    if (a <= 0 && b <= 0)
        *high = -1;
    else if (a < 0 || b < 0)
        *(a < 0 ? low : high) = a < 0 ? greater(*low, a / (a - b)) : lesser(*high, a / (a - b));
}

/* Whether its air takes some stretch of a line. A lone round wall is its whole circle. */
static bool air_meets(const Search *search, const Sweep *sweep, Vec2 from, Vec2 to)
{
    double low = 0, high = 1, near = 8 * search->graph->near;
    EACH (FaceNode *const, wall, &sweep->flats)
        keep_air_of(step2(flat(frame_local_point(&sweep->axes, (*wall)->surface.origin)),
                          sweep_normal(sweep, *wall), near),
                    sweep_normal(sweep, *wall), from, to, &low, &high);
    EACH (FaceNode *const, wall, &sweep->rounds) {
        Vec2 center = flat(frame_local_point(&sweep->axes, (*wall)->surface.origin));
        if (!sweep->flats.count && sweep->rounds.count == 1)
            return distance2(center, between2(from, to,
                                              CLAMP(dot2(sub2(center, from), sub2(to, from)) /
                                                        dot2(sub2(to, from), sub2(to, from)),
                                                    0, 1))) < (*wall)->surface.radius - near;
        EACH (const GraphArc, arc, &(*wall)->arcs) {
            EACH (const Vec3, point, &arc->edge->points) {
                Vec2 at = flat(frame_local_point(&sweep->axes, *point)),
                     inward = unit2(sub2(center, at));
                keep_air_of(step2(at, inward, near), inward, from, to, &low, &high);
            }
        }
    }
    return low < high;
}

Box3 sweep_stock(const Search *search, const Sweep *sweep)
{
    Box3 box = box3_empty(), stock = search->graph->box;
    for (int i = 0; i < 8; i++)
        box = box3_with(box,
                        frame_local_point(&sweep->axes, vec3((i & 1 ? stock.high : stock.low).x,
                                                             (i & 2 ? stock.high : stock.low).y,
                                                             (i & 4 ? stock.high : stock.low).z)));
    return box;
}

unsigned sweep_sides(const Search *search, const Sweep *sweep, Box3 box)
{
    const Vec2 corners[] = {
        {box.high.x, box.low.y}, flat(box.high), {box.low.x, box.high.y}, flat(box.low)};
    unsigned sides = 0;
    for (int side = 0; side < 4; side++)
        sides |= (unsigned)air_meets(search, sweep, corners[side], corners[(side + 1) % 4]) << side;
    return sides;
}

static bool is_multiple(double angle, double of)
{
    return fabs(remainder(degrees(angle), of)) < SAME_ANGLE;
}

bool sweep_turns_by(const Sweep *sweep, double angle)
{
    EACH (FaceNode *const, wall, &sweep->flats) {
        Vec2 first = sweep_normal(sweep, sweep->flats.items[0]),
             normal = sweep_normal(sweep, *wall);
        if (!is_multiple(atan2(cross2(first, normal), dot2(first, normal)), angle))
            return false;
    }
    return true;
}

bool sweep_is_square(const Sweep *sweep)
{
    Vec2 normal = sweep->flats.count ? sweep_normal(sweep, sweep->flats.items[0]) : vec2(1, 0);
    return sweep_turns_by(sweep, 90) && is_multiple(atan2(normal.y, normal.x), 90);
}
