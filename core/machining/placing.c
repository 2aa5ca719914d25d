#include "core/machining/placing.h"

#include "core/job/param.h"
#include "core/machining/shaping.h"

#define SAME_PLACE 1e-4
/* The cosine of 80 degrees: a leader that is flatter to the face than this does not meet it. */
#define LEAST_STEEPNESS 0.17

/* Opposite sides share their x and y, so that the same figures line up through a plate. */
static const Frame side_axes[] = {
    [ON_TOP_SIDE] = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}},
    [ON_BOTTOM_SIDE] = {{1, 0, 0}, {0, 1, 0}, {0, 0, -1}},
    [ON_FRONT_SIDE] = {{1, 0, 0}, {0, 0, 1}, {0, -1, 0}},
    [ON_BACK_SIDE] = {{1, 0, 0}, {0, 0, 1}, {0, 1, 0}},
    [ON_LEFT_SIDE] = {{0, 1, 0}, {0, 0, 1}, {-1, 0, 0}},
    [ON_RIGHT_SIDE] = {{0, 1, 0}, {0, 0, 1}, {1, 0, 0}},
};

static const Profile *kept(Arena *arena, Profile profile)
{
    return arena_clone(arena, &profile, sizeof profile);
}

static Seating box_side(Arena *arena, Box3 box, Side side)
{
    Frame frame = side_axes[side];
    Vec3 size = frame_local_direction(&frame, box3_size(box));
    frame.origin = step3(box3_center(box), frame.z, fabs(size.z) / 2);
    return (Seating){frame, kept(arena, profile_box(arena, box_round_origin(size.x, size.y), 0)),
                     .free = true};
}

Seating stock_seating(Arena *arena, const Workpiece *workpiece, Side side)
{
    const Form *stock = &workpiece->stock;
    Box2 plan = stock->profile.items->bounds;
    Seating seating =
        box_side(arena, (Box3){lift(plan.low, 0), lift(plan.high, stock->height)}, side);
    seating.outline = side <= ON_BOTTOM_SIDE ? &stock->profile : seating.outline;
    return seating;
}

static Seating seating_on(Arena *arena, const Node *seat, const Instance *place, Side side)
{
    const Carving *carving = place->carving;
    bool island = node_is_island(seat), flat_floor = carving->floor.count > 0;
    Seating seating = {FRAME_IDENTITY, flat_floor ? &carving->floor : &carving->mouth,
                       flat_floor ? 0 : carving->depth,
                       island ||
                           (place->seating.free && node_type(seat)->placed == PLACED_OVER_FACE)};
    seating.frame.origin.z = -carving->depth;
    if (side != ON_TOP_SIDE) {
        Box2 plan = carving->mouth.items->bounds;
        seating = box_side(arena,
                           (Box3){lift(plan.low, lesser(0, -carving->depth)),
                                  lift(plan.high, greater(0, -carving->depth))},
                           side);
        seating.frame.z = scale3(seating.frame.z, island ? 1 : -1);
        seating.free = false;
    }
    seating.frame = frame_compose(&place->frame, &seating.frame);
    return seating;
}

typedef struct {
    Arena *arena;
    Node *node;
    size_t *room;
    Error *error;
} Placing;

static bool add_instance(const Placing *placing, Instance instance)
{
    if (!*placing->room)
        return FAIL_AT(placing->error, "count",
                       "the job would have features in more than %d places", MOST_INSTANCES);
    --*placing->room;
    PUSH(placing->arena, &placing->node->instances, instance);
    return true;
}

static Frame turned_at(Vec2 at, double angle)
{
    Frame frame = frame_rotation(vec3(0, 0, 1), angle);
    frame.origin = lift(at, 0);
    return frame;
}

static Frame mirroring(bool x, bool y)
{
    return (Frame){{x ? -1 : 1, 0, 0}, {0, y ? -1 : 1, 0}, {0, 0, 1}};
}

/* In the coordinates of its face. One that its functional feature made is at that one's edge. */
static Frame anchor(const Feature *feature, Box2 face, Vec2 at)
{
    Placed placed = feature->starter.text ? PLACED_FREELY : feature_placed(feature);
    if (placed == PLACED_AT_CORNER) {
        bool left = feature->corner & 1, front = feature->corner & 2;
        Frame frame = mirroring(left, front);
        frame.origin = vec3(left ? face.low.x : face.high.x, front ? face.low.y : face.high.y, 0);
        return frame;
    }
    if (placed != PLACED_AT_EDGE && placed != PLACED_ALONG_EDGE)
        return turned_at(at, 0);
    at = placed == PLACED_ALONG_EDGE ? box2_center(face) : at;
    const Vec2 points[] = {[EDGE_BACK] = {at.x, face.high.y},
                           [EDGE_LEFT] = {face.low.x, at.y},
                           [EDGE_FRONT] = {at.x, face.low.y},
                           [EDGE_RIGHT] = {face.high.x, at.y}};
    return turned_at(points[feature->edge], feature->edge * M_PI_2);
}

static Frame pattern_place(const Feature *feature, Box2 face, int index)
{
    int count = MAX((int)feature->count.value, 1), column = index % count, row = index / count;
    Vec2 at = {feature->x.value + column * feature->step_x.value,
               feature->y.value +
                   (feature->pattern == PATTERN_GRID ? row : column) * feature->step_y.value};
    double round = feature->pattern == PATTERN_CIRCLE
                       ? radians(feature->start.value + 360.0 * index / count)
                       : 0;
    Frame place = anchor(feature, face, add2(at, turn2(vec2(feature->circle.value / 2, 0), round)));
    Frame turn = turned_at(vec2(0, 0), round + radians(feature->turn.value)),
          tilt = frame_rotation(vec3(0, 1, 0), -radians(feature->tilt.value));
    place = frame_compose(&place, &turn);
    place = frame_compose(&place, &tilt);
    Frame spin = turned_at(vec2(0, 0), radians(feature->spin.value));
    return frame_compose(&place, &spin);
}

/* A mirror image that falls on the feature itself adds nothing, unless it lies another way. */
static bool is_repeat(const Node *node, size_t first, const Frame *frame)
{
    const Feature *feature = node->feature;
    bool handed = node_type(node)->outlined || fmod(feature->turn.value, 90) != 0;
    for (size_t i = first; i < node->instances.count; i++) {
        const Frame *other = &node->instances.items[i].frame;
        if (fabs(other->origin.x - frame->origin.x) < SAME_PLACE &&
            distance3(other->origin, frame->origin) < SAME_PLACE &&
            distance3(other->z, frame->z) < SAME_PLACE &&
            (!handed || distance3(other->x, frame->x) + distance3(other->y, frame->y) < SAME_PLACE))
            return true;
    }
    return false;
}

/* `base` is the face's own frame, or that of the functional feature's place. */
static bool lay_out(const Placing *placing, const Frame *base, Seating seating, const Instance *on)
{
    const Feature *feature = placing->node->feature;
    size_t first = placing->node->instances.count;
    int count = MAX((int)feature->count.value, 1) * MAX((int)feature->rows.value, 1);
    for (Mirrored image = MIRRORED_NOT; image <= MIRRORED_BOTH; image++) {
        Frame mirror = mirroring(image & MIRRORED_X, image & MIRRORED_Y),
              side = frame_compose(base, &mirror);
        for (int i = 0; i < count && (image & feature->mirror) == image; i++) {
            Frame place = pattern_place(feature, seating.outline->items->bounds, i);
            place = frame_compose(&side, &place);
            if (!(image && is_repeat(placing->node, first, &place)) &&
                !add_instance(placing, (Instance){place, seating, .on = on}))
                return false;
        }
    }
    return true;
}

/* Those of the leader's lines that come down on this face. */
static bool line_up(const Placing *placing, Seating seating, const Instance *on)
{
    const Node *node = placing->node, *leader = node->leader;
    Frame back = frame_inverse(&node->workpiece->frame),
          across = frame_compose(&back, &leader->workpiece->frame);
    Frame turn = turned_at(vec2(0, 0), radians(node->feature->turn.value));
    EACH (const Instance, led, &leader->instances) {
        Frame frame = frame_compose(&across, &led->frame);
        double steepness = dot3(frame.z, seating.frame.z);
        if (fabs(steepness) < LEAST_STEEPNESS)
            continue;
        frame.origin =
            step3(frame.origin, frame.z,
                  dot3(sub3(seating.frame.origin, frame.origin), seating.frame.z) / steepness);
        frame.z = scale3(frame.z, steepness > 0 ? 1 : -1);
        if (profile_contains(seating.outline,
                             flat(frame_local_point(&seating.frame, frame.origin))) &&
            !add_instance(placing, (Instance){frame_compose(&frame, &turn), seating, .on = on}))
            return false;
    }
    return true;
}

static bool place_on(const Placing *placing, Seating seating, const Instance *on)
{
    return placing->node->leader ? line_up(placing, seating, on)
                                 : lay_out(placing, &seating.frame, seating, on);
}

static const Instance *nearest_place(const Node *seat, Vec3 point)
{
    const Instance *nearest = NULL;
    EACH (const Instance, place, &seat->instances)
        if (!nearest ||
            distance3(place->frame.origin, point) < distance3(nearest->frame.origin, point))
            nearest = place;
    return nearest;
}

static bool lay_out_also(const Placing *placing, Seating seating)
{
    const Feature *feature = placing->node->feature;
    Path places;
    if (!path_read(placing->arena, feature->also, &places, placing->error))
        return FAIL_AT(placing->error, "also", "also: write places as x,y; x,y");
    EACH (const Step, place, &places) {
        Quantity x, y;
        if (place->kind != STEP_POINT ||
            !job_calculate(NULL, place->x.text, UNIT_LENGTH, &x, placing->error) ||
            !job_calculate(NULL, place->y.text, UNIT_LENGTH, &y, placing->error) ||
            fabs(x.value) + fabs(y.value) > FARTHEST)
            return FAIL_AT(placing->error, "also", "also: \"%s\" is not a place in plain figures",
                           step_write(placing->arena, place));
        Frame base = seating.frame;
        base.origin =
            frame_point(&base, vec3(x.value - feature->x.value, y.value - feature->y.value, 0));
        if (!lay_out(placing, &base, seating, NULL))
            return false;
    }
    return true;
}

static bool place_sunk(const Placing *placing)
{
    Node *node = placing->node;
    const Feature *feature = node->feature;
    Seating seating = stock_seating(placing->arena, node->workpiece, feature->side);
    seating.frame.origin = step3(seating.frame.origin, seating.frame.z, -feature->sunk.value);
    seating.free = false;
    if (!lay_out(placing, &seating.frame, seating, NULL) ||
        (feature->also && !lay_out_also(placing, seating)))
        return false;
    EACH (Instance, place, &node->instances)
        place->on = node->seat ? nearest_place(node->seat, place->frame.origin) : NULL;
    return true;
}

static bool check_pattern(const Feature *feature, Error *error)
{
    bool along = feature->count.value > 1, grid = feature->pattern == PATTERN_GRID;
    if (grid && feature->rows.value > 1 && feature->step_y.value == 0)
        return FAIL_AT(error, "step-y", "step-y: at 0 all rows would be in one place");
    if (along && feature->step_x.value == 0 &&
        (grid || (feature->pattern == PATTERN_ROW && feature->step_y.value == 0)))
        return FAIL_AT(error, "step-x", "step-x: at 0 all would be in one place");
    return true;
}

bool node_place(Arena *arena, Node *node, size_t *room, Error *error)
{
    Placing placing = {arena, node, .error = error};
    placing.room = room;
    const Node *parent = node->parent, *seat = node->seat;
    Side side = node->feature->side;
    if (!check_pattern(node->feature, error))
        return false;
    if (feature_is_sunk(node->feature))
        return place_sunk(&placing);
    /* Atomic features that lie beside each other are measured from their functional one. */
    if (node_is_atomic(node) && parent && !node_is_atomic(parent) && !node->leader) {
        if (side != ON_TOP_SIDE)
            return FAIL_AT(error, "side",
                           "side: it is cut from the side of its functional feature; change that");
        EACH (const Instance, place, &parent->instances)
            if (!lay_out(&placing, &place->frame, place->seating, place->on))
                return false;
        return true;
    }
    if (!seat)
        return place_on(&placing, stock_seating(arena, node->workpiece, side), NULL);
    if (side == ON_BOTTOM_SIDE)
        return FAIL_AT(error, "side",
                       "side: a parent has a floor, which is its top side, and four walls");
    EACH (const Instance, place, &seat->instances)
        if (!place_on(&placing, seating_on(arena, seat, place, side), place))
            return false;
    return true;
}
