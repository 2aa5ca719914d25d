/* Whether each feature lies on its face, cuts steel, and stops where it should. */
#include "core/geom/nearby.h"
#include "core/machining/checking.h"

/* The cosine of 60 degrees: cuts that are nearer than that come from the same side. */
#define SAME_SIDE 0.5
#define PLAIN_HOLES "general-hole slant-hole tapping-hole slant-tapping-hole raw-material"

enum {
    STEPS = 32 /* along each segment of a mouth */
};

/* How far a point is outside a profile; less than 0 inside it. */
static double beyond(const Profile *profile, Vec2 point)
{
    double nearest = HUGE_VAL;
    EACH (const Contour, contour, profile)
        EACH (const Segment, segment, &contour->segments)
            nearest = lesser(nearest, approach_point(segment, point).distance);
    return profile_contains(profile, point) ? -nearest : nearest;
}

/* Where the line through a point of its mouth meets its face. */
static Vec2 on_face(const Instance *place, Vec2 point)
{
    const Frame *face = &place->seating.frame;
    Vec3 at = frame_local_point(face, frame_point(&place->frame, lift(point, 0))),
         way = frame_local_direction(face, place->frame.z);
    return flat(step3(at, way, -at.z / way.z));
}

/* How far its mouth reaches beyond its face, at the least and at the most. */
typedef struct {
    double least, most;
} Overhang;

static Overhang overhang_of(const Instance *place)
{
    const Contour *mouth = place->carving->mouth.items;
    double middle = beyond(place->seating.outline, on_face(place, box2_center(mouth->bounds))),
           radius =
               length2(box2_size(mouth->bounds)) / 2 / dot3(place->frame.z, place->seating.frame.z);
    Overhang overhang = {middle, -HUGE_VAL};
    for (size_t i = 0; i < mouth->segments.count * STEPS && middle + radius > 0; i++) {
        Vec2 point = segment_point(&mouth->segments.items[i / STEPS], (double)(i % STEPS) / STEPS);
        double over = beyond(place->seating.outline, on_face(place, point));
        overhang = (Overhang){lesser(overhang.least, over), greater(overhang.most, over)};
    }
    return overhang;
}

/* An open feature need only touch its face. A pin may be wider than the runner that it is in. */
static double stray_of(const Instance *place, const Node *node)
{
    Overhang overhang = overhang_of(place);
    if (node_type(node)->open || node_type(node)->category == CATEGORY_STEP)
        return overhang.least;
    if (place->seating.lead > 0 && beyond(place->seating.outline, on_face(place, vec2(0, 0))) < 0)
        return 0;
    return overhang.most;
}

static bool check_face(Checking *check, const Survey *part, const Cut *cut)
{
    const Node *node = cut->node;
    double stray = stray_of(cut->place, node);
    if (stray <= HAIR + (cut->place->on ? forms_slack(&cut->place->on->carving->forms) : 0))
        return true;
    const char *name = check_full_name(check, node), *length = check_length(check, stray),
               *at = check_point(check, part, cut->frame.origin);
    if (cut->place->on)
        check_report(check, (Finding){"off-face", node, node->seat, -stray, NAN},
                     "Feature %s reaches %s off the face of its parent %s, at %s", name, length,
                     check_name(check, node->seat), at);
    else
        check_report(check, (Finding){"outside", node, NULL, -stray, NAN},
                     "Feature %s reaches %s outside the stock, at %s", name, length, at);
    return false;
}

static void check_island(Checking *check, const Survey *part, const Cut *island)
{
    Vec3 up = frame_direction(&part->workpiece->frame, island->place->seating.frame.z);
    double above = -HUGE_VAL;
    for (size_t i = 0; i < island->place->forms->count; i++)
        above = greater(above, piece_reach(&island->pieces[i], up) - piece_reach(part->stock, up));
    if (above > HAIR)
        check_report(check, (Finding){"outside", island->node, NULL, -above, NAN},
                     "Island %s stands %s above the stock, at %s",
                     check_full_name(check, island->node), check_length(check, above),
                     check_point(check, part, island->frame.origin));
}

static bool is_own(const Cut *cut, const Cut *subject)
{
    return cut == subject || cut_descends(cut, subject);
}

static bool meets_steel(Survey *part, const Cut *cut, Vec2 point)
{
    Ray ray = {frame_point(&cut->frame, lift(point, 0)), cut_axis(cut).direction};
    const Spans *steel = survey_steel(part, ray, is_own, cut);
    EACH (const Span, span, steel)
        if (span->leave.distance > HAIR &&
            span->enter.distance < cut->place->carving->depth - SAME_POINT)
            return true;
    return false;
}

/* A thread bites beyond its hole, which may be there already as a cooling channel. */
static bool cuts_steel(Survey *part, const Cut *cut)
{
    const Contour *mouth = cut->place->carving->mouth.items;
    const Thread *thread = cut->node->sizes.thread;
    double inset = thread ? (thread->tap_drill - thread->diameter) / 2 + HAIR : HAIR;
    for (size_t i = 0; i < mouth->segments.count * STEPS; i++) {
        const Segment *segment = &mouth->segments.items[i / STEPS];
        double share = ((double)(i % STEPS) + 0.5) / STEPS;
        if (meets_steel(part, cut,
                        step2(segment_point(segment, share), left2(segment_tangent(segment, share)),
                              inset)))
            return true;
    }
    return meets_steel(part, cut, box2_center(mouth->bounds));
}

/* The hollow that has its floor, or NULL. */
static const Node *hollow_round(Survey *part, const Cut *cut, Indexes *near)
{
    Vec3 floor = cut_point(cut, cut->place->carving->depth);
    boxtree_near(part->arena, part->tree, box3_grown((Box3){floor, floor}, HAIR), near);
    EACH (const size_t, index, near) {
        const Cut *other = &part->cuts.items[*index];
        if (!is_own(other, cut) && !node_is_island(other->node) && cut_holds(part, other, floor))
            return other->node;
    }
    return NULL;
}

static bool check_in_steel(Checking *check, Survey *part, const Cut *cut, Indexes *near)
{
    if (cut->place->carving->depth < 2 * HAIR || cuts_steel(part, cut))
        return true;
    const Node *hollow = hollow_round(part, cut, near);
    const char *cause =
        hollow ? string_printf(check->arena, ": it lies within %s, which is not its parent",
                               check_name(check, hollow))
               : "";
    check_report(check, (Finding){"in-air", cut->node, hollow, NAN, NAN},
                 "Feature %s cuts no steel in all its depth of %s, at %s%s",
                 check_full_name(check, cut->node), check_length(check, cut->place->carving->depth),
                 check_point(check, part, cut->frame.origin), cause);
    return false;
}

/* A step may run right down to the far face. */
static bool check_floor(Checking *check, Survey *part, Cut *cut)
{
    Outside outside = cut_outside(part, cut);
    double over = greater(0, -outside.wall.distance);
    if (outside.wall.distance >
        (node_type(cut->node)->category == CATEGORY_STEP ? -HAIR : CONVEX_PRECISION))
        return true;
    check_report(check, (Finding){"break-through", cut->node, NULL, -over, NAN},
                 "Blind feature %s breaks through the %s by %s, at %s",
                 check_full_name(check, cut->node), outside.face, check_length(check, over),
                 check_point(check, part, outside.wall.at));
    return false;
}

static double mouth_radius(const Cut *hole)
{
    return hole->place->carving->mouth.items->bounds.high.x;
}

/* Two holes are steps of one if either lies within the other. */
static bool is_stepped(const Cut *a, const Cut *b)
{
    return cut_offset(a, b) <= fabs(mouth_radius(a) - mouth_radius(b)) + HAIR;
}

bool is_porch(Survey *part, const Cut *hollow, const Cut *hole)
{

    return cut_descends(hole, hollow) || cut_descends(hollow, hole) ||
           (!node_is_island(hollow->node) && (!cut_is_hole(hollow) || is_stepped(hollow, hole)) &&
            (cut_holds(part, hollow, hole->frame.origin) ||
             (hole->node->sizes.through &&
              cut_holds(part, hollow, cut_point(hole, hole->place->carving->depth)))));
}

static bool axes_meet(const Cut *a, const Cut *b, double within)
{
    Vec3 across = cross3(a->frame.z, b->frame.z);
    return length3(across) > SAME_POINT &&
           fabs(dot3(unit3(across), sub3(a->frame.origin, b->frame.origin))) <= within;
}

/* A hole may be stepped from both sides, and a set screw aimed at a bore. The cooling has a check
 * of its own. */
static bool may_meet(const Checking *check, Survey *part, const Cut *hole, const Cut *other)
{
    double within = check->settings->tolerance.value + SAME_POINT;
    if (cut_is_wet(other) || dot3(hole->frame.z, other->frame.z) > SAME_SIDE ||
        is_porch(part, other, hole))
        return true;
    bool plain = !hole->node->function || cut_serves(hole, PLAIN_HOLES);
    return cut_is_hole(other) &&
           (cut_offset(hole, other) <= within || (plain && axes_meet(hole, other, within)));
}

/* How much shorter it would have to be, to stop at the other. */
static double overshoot(Survey *part, const Cut *hole, Cut *other)
{
    double clear = length3(box3_size(hole->box)), touching = 0;
    Cut drawn = *hole;
    UNSHARE(part->arena, &drawn.air);
    drawn.box = box3_grown(hole->box, clear);
    while (clear - touching > CONVEX_PRECISION / 4) {
        double back = (clear + touching) / 2;
        for (size_t i = 0; i < drawn.air.count; i++)
            drawn.air.items[i].frame.origin =
                step3(hole->air.items[i].frame.origin, hole->frame.z, back);
        *(cuts_wall(part, &drawn, other, 0).distance > 0 ? &clear : &touching) = back;
    }
    return greater(0, touching - CONVEX_PRECISION);
}

static void check_neighbours(Checking *check, Survey *part, Cut *hole, Indexes *near)
{
    boxtree_near(check->arena, part->tree, box3_grown(hole->box, HAIR), near);
    EACH (const size_t, index, near) {
        Cut *other = &part->cuts.items[*index];
        if (may_meet(check, part, hole, other))
            continue;
        Nearness wall = cuts_wall(part, hole, other, 0);
        if (wall.distance > 0)
            continue;
        double over = overshoot(part, hole, other);
        check_report(check, (Finding){"break-through", hole->node, other->node, -over, NAN},
                     "Blind hole %s breaks %s %s, being %s too deep, at %s",
                     check_full_name(check, hole->node),
                     node_is_island(other->node) ? "out of" : "into",
                     check_name(check, other->node), check_length(check, over),
                     check_point(check, part, wall.at));
    }
}

/* Its face is not there where an island stands on that. */
static void check_uncovered(Checking *check, Survey *part, const Cut *hole, Indexes *near)
{
    boxtree_near(check->arena, part->tree, box3_grown(hole->box, HAIR), near);
    EACH (const size_t, index, near) {
        const Cut *island = &part->cuts.items[*index];
        if (node_is_island(island->node) && island->place->on == hole->place->on &&
            cut_holds(part, island, cut_point(hole, -2 * HAIR)))
            check_report(
                check,
                (Finding){"off-face", hole->node, island->node, island->place->carving->depth, NAN},
                "Hole %s starts under the island %s, which is %s high, at %s",
                check_full_name(check, hole->node), check_name(check, island->node),
                check_length(check, -island->place->carving->depth),
                check_point(check, part, hole->frame.origin));
    }
}

void check_seats(Checking *check, Survey *part)
{
    Indexes near = {0};
    EACH (Cut, cut, &part->cuts) {
        if (!check_face(check, part, cut))
            continue;
        if (cut_is_hole(cut) && cut->place->on)
            check_uncovered(check, part, cut, &near);
        if (node_is_island(cut->node))
            check_island(check, part, cut);
        else if (!cut->node->sizes.through && check_in_steel(check, part, cut, &near) &&
                 check_floor(check, part, cut) && cut_is_hole(cut) && !cut_is_wet(cut))
            check_neighbours(check, part, cut, &near);
    }
}
