/* A cut as an outline that is swept along one direction, down to a floor or right through. Its
 * class follows from its walls, and from the sides of the stock that its air runs out to. */
#include "core/recognize/stages.h"

/* The sine of the greatest draft, 20 degrees. */
#define STEEPEST_DRAFT 0.35
/* In degrees. */
#define SAME_ANGLE 0.2
/* The cosine of 30 degrees, between the normals of two walls. */
#define BLUNT 0.866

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

/* Each surface counts once. */
typedef struct {
    Frame axes; /* z is toward the tool */
    const FaceNode *floor;
    FaceNodes flats, rounds, bulges; /* its walls: flat, hollow, and any other */
    bool eased;                      /* it has draft, or blends at its floor */
    unsigned sides;                  /* that it runs out to: +x, +y, -x, -y */
} Sweep;

static bool sweep_along(const Search *search, Arena *arena, const FaceNodes *group, Vec3 up,
                        Sweep *sweep)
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
 * which leaves the shortest tool; and of equals, the one that is cut from above. */
static double merit_of(const FaceNodes *group, const Sweep *sweep)
{
    double walls = (double)(sweep->flats.count + sweep->rounds.count + sweep->bulges.count),
           area = floor_area(group, sweep) * (1 + 1e-6 * sweep->axes.z.z);
    return 8 * (walls > 0) + 4 * !sweep->eased + 2 * (axis_of(sweep->axes.z) >= 0) +
           (sweep->floor ? 0.5 + 0.5 * area / (area + 1)
                         : 1e-3 * dot3(sweep->axes.z, vec3(-0.01, -0.1, 1)));
}

static bool best_sweep(const Search *search, Arena *arena, const FaceNodes *group, Sweep *best)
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
            merit_of(group, &sweep) < most - 0.01 * !found)
            continue;
        most = merit_of(group, &sweep);
        *best = sweep;
        found = true;
    }
    return found;
}

bool sweep_is_possible(const Search *search, const FaceNodes *group)
{
    Arena *scratch = arena_new();
    Sweep sweep;
    bool possible = best_sweep(search, scratch, group, &sweep) && !sweep.bulges.count &&
                    (!sweep.eased || group->count > 4);
    arena_free(scratch);
    return possible;
}

static Vec2 normal_of(const Sweep *sweep, const FaceNode *flat_wall)
{
    return unit2(flat(frame_local_direction(&sweep->axes, flat_wall->surface.axis)));
}

static Vec2 side_way(int side)
{
    return vec2((side == 0) - (side == 2), (side == 1) - (side == 3));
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
                          normal_of(sweep, *wall), near),
                    normal_of(sweep, *wall), from, to, &low, &high);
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

static Box3 stock_in(const Search *search, const Frame *axes)
{
    Box3 box = box3_empty(), stock = search->graph->box;
    for (int i = 0; i < 8; i++)
        box = box3_with(box, frame_local_point(axes, vec3((i & 1 ? stock.high : stock.low).x,
                                                          (i & 2 ? stock.high : stock.low).y,
                                                          (i & 4 ? stock.high : stock.low).z)));
    return box;
}

static unsigned sides_reached(const Search *search, const Sweep *sweep)
{
    Box3 box = stock_in(search, &sweep->axes);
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

/* Whether its flat walls all stand at multiples of an angle to each other. */
static bool turns_by(const Sweep *sweep, double angle)
{
    EACH (FaceNode *const, wall, &sweep->flats) {
        Vec2 first = normal_of(sweep, sweep->flats.items[0]), normal = normal_of(sweep, *wall);
        if (!is_multiple(atan2(cross2(first, normal), dot2(first, normal)), angle))
            return false;
    }
    return true;
}

static bool is_square_to_stock(const Sweep *sweep)
{
    Vec2 normal = sweep->flats.count ? normal_of(sweep, sweep->flats.items[0]) : vec2(1, 0);
    return turns_by(sweep, 90) && is_multiple(atan2(normal.y, normal.x), 90);
}

static bool has_corner_of_120(const FaceNodes *group)
{
    EACH (FaceNode *const, node, group)
        EACH (const GraphArc, arc, &(*node)->arcs)
            if (arc->bend == ARC_CONCAVE && arc->angle < 90 - SAME_ANGLE)
                return false;
    return true;
}

static OutlineKind closed_outline(const FaceNodes *group, const Sweep *sweep)
{
    size_t flats = sweep->flats.count, rounds = sweep->rounds.count;
    if (sweep->bulges.count)
        return OUTLINE_OTHER;
    if (!flats)
        return rounds == 1 ? OUTLINE_ROUND : rounds == 2 ? OUTLINE_ROUND_ENDED : OUTLINE_OTHER;
    if (rounds && rounds <= 2 && flats <= 2 && turns_by(sweep, 180))
        return OUTLINE_ROUND_ENDED;
    if (flats <= 4 && turns_by(sweep, 90) &&
        (flats > 2 || is_square_to_stock(sweep) || !turns_by(sweep, 180)))
        return OUTLINE_RECTANGULAR;
    if (flats > 1 && flats <= 6 && turns_by(sweep, 60) &&
        (flats > 3 || (has_corner_of_120(group) && !rounds)))
        return OUTLINE_HEXAGONAL;
    return flats == 2 || flats == 3 ? OUTLINE_TRIANGULAR : OUTLINE_OTHER;
}

/* By how the walls beside its floor look toward its open side. */
static FeatureClass slot_class(const Sweep *sweep, Vec2 open)
{
    bool spreads = false, narrows = false;
    EACH (FaceNode *const, wall, &sweep->flats) {
        double facing = dot2(normal_of(sweep, *wall), open);
        spreads |= facing > NO_ANGLE && facing < PARALLEL_WAYS;
        narrows |= facing < -NO_ANGLE;
    }
    if (!sweep->flats.count && sweep->rounds.count == 1)
        return CLASS_PARTIAL_CYLINDER;
    return spreads == narrows || sweep->flats.count > 3 ? CLASS_SLOT
           : spreads                                    ? CLASS_V_SLOT
                                                        : CLASS_DOVETAIL;
}

static int side_count(unsigned sides)
{
    return __builtin_popcount(sides);
}

static int first_side(unsigned sides)
{
    int side = 0;
    while (!(sides >> side & 1) || (side_count(sides) < 4 && sides >> (side + 3) % 4 & 1))
        side++;
    return side;
}

static Vec3 toward(const Sweep *sweep, int side)
{
    return frame_direction(&sweep->axes, lift(side_way(side % 4), 0));
}

static Frame with_y(Vec3 y, Vec3 z)
{
    return (Frame){cross3(y, z), y, z};
}

/* Along its longest flat wall. */
static Frame along_walls(const Sweep *sweep)
{
    const FaceNode *longest = NULL;
    EACH (FaceNode *const, wall, &sweep->flats)
        longest = !longest || (*wall)->area > longest->area * (1 + 1e-6) ? *wall : longest;
    return longest ? with_y(frame_direction(&sweep->axes, lift(normal_of(sweep, longest), 0)),
                            sweep->axes.z)
                   : sweep->axes;
}

static Frame read_one_side(const Sweep *sweep, Finding *finding)
{
    int side = first_side(sweep->sides);
    Vec3 out = toward(sweep, side), up = sweep->axes.z;
    bool plain = is_square_to_stock(sweep) && !sweep->bulges.count && sweep->flats.count <= 3 &&
                 sweep->rounds.count <= 2;
    FeatureClass type = sweep->bulges.count ? CLASS_SLOT : slot_class(sweep, side_way(side));
    finding->type = sweep->floor ? type + CLASS_BLIND_SLOT - CLASS_SLOT : type;
    if (type == CLASS_SLOT)
        finding->profile = !plain                                     ? OUTLINE_OTHER
                           : !sweep->rounds.count                     ? OUTLINE_RECTANGULAR
                           : sweep->rounds.count == 1 && sweep->floor ? OUTLINE_ROUND_ENDED
                                                                      : OUTLINE_ROUND_FLOORED;
    if (!sweep->floor)
        return (Frame){up, cross3(out, up), out};
    /* Where the sweep runs along the slot, its floor is the slot's end. */
    return type != CLASS_SLOT || finding->profile == OUTLINE_ROUND_FLOORED ? with_y(up, out)
                                                                           : with_y(out, up);
}

static Frame read_corner(const Sweep *sweep, Finding *finding)
{
    int side = first_side(sweep->sides);
    size_t flats = sweep->flats.count, rounds = sweep->rounds.count, bulges = sweep->bulges.count;
    Vec3 a = toward(sweep, side), b = toward(sweep, side + 1), up = sweep->axes.z;
    FeatureClass type = flats + rounds + bulges > 1 ? CLASS_STEP
                        : flats                     ? CLASS_CHAMFER
                        : rounds                    ? CLASS_SECTOR
                                                    : CLASS_FILLET;
    finding->type = sweep->floor ? type + CLASS_BLIND_STEP - CLASS_STEP : type;
    if (type == CLASS_STEP)
        finding->profile = flats == 2 && rounds <= 1 && !bulges && is_square_to_stock(sweep)
                               ? OUTLINE_RECTANGULAR
                               : OUTLINE_OTHER;
    if (sweep->floor)
        return side % 2 ? (Frame){b, a, up} : (Frame){a, b, up};
    return fabs(a.z) > fabs(b.z) ? with_y(b, a) : with_y(a, b);
}

static Frame read_step(const Sweep *sweep, Finding *finding)
{
    size_t flats = sweep->flats.count;
    bool straight = !sweep->rounds.count && !sweep->bulges.count;
    finding->type = CLASS_STEP;
    finding->profile = !straight || flats > 2      ? OUTLINE_OTHER
                       : flats == 2                ? OUTLINE_TWO_SIDED
                       : is_square_to_stock(sweep) ? OUTLINE_RECTANGULAR
                                                   : OUTLINE_SLANTED;
    return with_y(toward(sweep, first_side(sweep->sides | !sweep->sides) + 1), sweep->axes.z);
}

static void take(Search *search, const FaceNodes *group, const Sweep *sweep)
{
    Finding finding = {.faces = *group, .sizes.through = !sweep->floor};
    unsigned sides = sweep->sides;
    Frame axes = along_walls(sweep);
    if (!sides) {
        finding.type = sweep->floor ? CLASS_POCKET : CLASS_PASSAGE;
        finding.profile = closed_outline(group, sweep);
    } else if (side_count(sides) == 1) {
        axes = read_one_side(sweep, &finding);
    } else if (sides == 5 || sides == 10) {
        finding.type = CLASS_SLOT;
        finding.profile = sweep->flats.count == 2 && turns_by(sweep, 180) && !sweep->rounds.count &&
                                  !sweep->bulges.count
                              ? OUTLINE_RECTANGULAR
                              : OUTLINE_OTHER;
    } else {
        axes = side_count(sides) == 2 ? read_corner(sweep, &finding) : read_step(sweep, &finding);
    }
    finding.sizes.through &= finding.type == CLASS_PASSAGE || finding.profile == OUTLINE_OTHER;
    finding_measure(search, &finding, finding.sizes.through && sides ? sweep->axes : axes);
    search_add(search, finding);
}

static Box3 drawn_out(Box3 box, Box3 stock, Vec3 way)
{
    Box3 far = {way.x + way.y + way.z < 0 ? stock.low : box.low,
                way.x + way.y + way.z > 0 ? stock.high : box.high};
    int axis = axis_of(way);
    (&box.low.x)[axis] = component(far.low, axis);
    (&box.high.x)[axis] = component(far.high, axis);
    return box;
}

/* A face that another cut has taken away whole shows by the material that lies beyond where it
 * was. One with no area and no edges stands in for it. */
static void add_lost_face(Search *search, FaceNodes *group, Vec3 way)
{
    Box3 box = hollow_box(group), stock = search->graph->box;
    EACH (FaceNode *const, node, group)
        if (face_is(*node, SURFACE_PLANE) && dot3((*node)->surface.axis, way) < -PARALLEL_WAYS)
            return;
    /* A lone face has no breadth of its own to look along. */
    for (int axis = 0; axis < 3; axis++)
        if (component(box3_size(box), axis) < search->graph->near && axis != axis_of(way))
            box =
                box3_join(box, (Box3){step3(box.low, axis_way(axis), -100 * search->graph->near),
                                      step3(box.high, axis_way(axis), 100 * search->graph->near)});
    if (hollow_is_clear(&search->survey, group, drawn_out(box, stock, way)))
        return;
    FaceNode *lost = NEW(search->arena, FaceNode);
    *lost = (FaceNode){
        .surface = {SURFACE_PLANE, scale3(way, hollow_reach(group, way)), scale3(way, -1)},
        .box = box3_empty()};
    PUSH(search->arena, group, lost);
}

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
    Vec2 a = normal_of(sweep, sweep->flats.items[0]), b = normal_of(sweep, sweep->flats.items[1]);
    bool juts = !hollow_holds(&search->survey, &sweep->flats, &sweep->flats);
    if (!juts && dot2(a, b) < BLUNT && !(whole && side_count(sweep->sides) > 1))
        return false;
    for (int side = 0; side < 4; side++) {
        Vec2 out = side_way(side);
        if (dot2(a, out) < NO_ANGLE || dot2(b, out) < NO_ANGLE ||
            cross2(a, out) * cross2(b, out) > -NO_ANGLE * NO_ANGLE)
            continue;
        sweep->sides = 15U & ~(1U << (side + 2) % 4);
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
        Vec3 out = toward(sweep, side);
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
    if (!sweep->floor || sweep->floor->area == 0)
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

bool sweep_take(Search *search, const FaceNodes *faces)
{
    FaceNodes group = {faces->items, faces->count, faces->count};
    Sweep sweep;
    if (!best_sweep(search, search->arena, &group, &sweep))
        return false;
    sweep.sides = sides_reached(search, &sweep);
    bool lone = sweep.flats.count + sweep.rounds.count + sweep.bulges.count == 1;
    bool convex = !sweep.bulges.count && hollow_holds(&search->survey, &group, &group);
    bool whole = hollow_is_clear(&search->survey, &group, search->graph->box);
    bool has_floor = sweep.floor != NULL;
    unsigned centered = sides_at_centers(search, &group, &sweep);
    if (is_two_sided(search, &sweep, whole) && (whole || convex))
        whole = convex = true;
    if (!convex || (!whole && lone && !sweep.floor && !centered))
        return false;
    sweep.floor = has_mere_lip(&group, &sweep) ? NULL : sweep.floor;
    if (centered)
        sweep.sides = centered | (whole ? sweep.sides : 0);
    else if (!whole && (sweep.sides || (!sweep.floor && !has_floor)) &&
             axis_of(sweep.axes.z) >= 0) {
        bool boxy = is_boxy(&group);
        for (int way = 0; way < 6; way++)
            if (boxy || (!sweep.floor && way % 3 == axis_of(sweep.axes.z)))
                add_lost_face(search, &group, scale3(axis_way(way % 3), way < 3 ? 1 : -1));
        Sweep mended;
        if (best_sweep(search, search->arena, &group, &mended))
            sweep = mended;
        sweep.sides = boxy ? sides_reached(search, &sweep) : 0;
    }
    take(search, faces, &sweep);
    return true;
}

static bool is_closed_round(const FaceNodes *walls, Vec3 up)
{
    Vec3 sum = {0};
    double length = 0;
    EACH (FaceNode *const, wall, walls) {
        EACH (const GraphArc, arc, &(*wall)->arcs) {
            const Points *points = &arc->edge->points;
            Vec3 run = scale3(sub3(LAST(points), points->items[0]), arc->side ? -1 : 1);
            /* The upper rim, along which a wall's edges run one way. */
            if (dot3(cross3(arc_normal(arc), scale3(arc->edge->tangent, arc->side ? -1 : 1)), up) <
                    -0.1 &&
                !hollow_has(walls, arc->other)) {
                sum = add3(sum, step3(run, up, -dot3(run, up)));
                length += length3(run) + 1e-3;
            }
        }
    }
    return length3(sum) < 1e-3 * length;
}

void sweep_take_along(Search *search, const FaceNodes *group, Vec3 up)
{
    Sweep sweep;
    FaceNodes walls = {0};
    sweep_along(search, search->arena, group, up, &sweep);
    EACH (FaceNode *const, node, group)
        if (role_of(*node, up) != ROLE_FLOOR)
            PUSH(search->arena, &walls, *node);
    bool closed = is_closed_round(&walls, up);
    if (closed && !sweep.bulges.count &&
        (hollow_holds(&search->survey, group, group) ||
         (sweep.flats.count == 4 && !sweep.rounds.count))) {
        take(search, group, &sweep);
        return;
    }
    Finding finding = {!closed       ? CLASS_STEP
                       : sweep.floor ? CLASS_POCKET
                                     : CLASS_PASSAGE,
                       OUTLINE_OTHER, *group, .sizes.through = !sweep.floor};
    finding_measure(search, &finding, sweep.axes);
    search_add(search, finding);
}
