#include "core/machining/carve.h"

#include "core/machining/shaping.h"

#define SQUARE_ON 1e-9

/* All that a solid takes from where it is. */
typedef struct {
    double depth;
    Box2 face;
    double slant, lead, overrun;
    double beyond; /* how far the stock goes on beside one that has come right through */
} Room;

static bool is_same_room(const Room *a, const Room *b)
{
    return fabs(a->depth - b->depth) + distance2(a->face.low, b->face.low) +
               distance2(a->face.high, b->face.high) + fabs(a->slant - b->slant) +
               fabs(a->lead - b->lead) + fabs(a->overrun - b->overrun) +
               fabs(a->beyond - b->beyond) <
           SAME_POINT;
}

/* One that misses the stock is taken as deep as that is thick, and left for the check. */
static void measure_through(RayWork *work, const Workpiece *workpiece, const Frame *frame,
                            Room *room)
{
    Piece stock = form_piece(work->arena, &workpiece->stock);
    Spans spans = {0};
    Ray axis = {frame->origin, scale3(frame->z, -1)};
    piece_apply(work, &stock, axis, &spans);
    room->depth = spans.count && spans.items->leave.distance > SAME_POINT
                      ? spans.items->leave.distance
                      : workpiece->stock.height;
    room->beyond =
        piece_reach(&stock, axis.direction) - dot3(axis.origin, axis.direction) - room->depth;
}

/* The face's box in the feature's own axes. Askew or aslant, x is measured along the feature's own
 * line. */
static void measure_face(const Instance *place, Room *room)
{
    const Frame *face = &place->seating.frame;
    Box2 bounds = place->seating.outline->items->bounds;
    Vec2 at = flat(frame_local_point(face, place->frame.origin)),
         way = flat(frame_local_direction(face, place->frame.x));
    Vec2 a = flat(frame_local_point(&place->frame, frame_point(face, lift(bounds.low, 0)))),
         b = flat(frame_local_point(&place->frame, frame_point(face, lift(bounds.high, 0))));
    room->face = box2_with((Box2){a, a}, b);
    if (lesser(fabs(way.x), fabs(way.y)) < SQUARE_ON && room->slant == 0)
        return;
    bool along_x = fabs(way.x) > fabs(way.y);
    double first = along_x ? (bounds.low.x - at.x) / way.x : (bounds.low.y - at.y) / way.y,
           last = along_x ? (bounds.high.x - at.x) / way.x : (bounds.high.y - at.y) / way.y;
    room->face = box2_with((Box2){{first, a.y}, {first, a.y}}, vec2(last, b.y));
    room->overrun = place->seating.free ? length2(box2_size(bounds)) : 0;
}

static Room room_of(RayWork *work, const Node *node, const Instance *place)
{
    double steepness = dot3(place->frame.z, place->seating.frame.z);
    Room room = {node->sizes.of[DIM_DEPTH],
                 .slant = steepness < 1 - SQUARE_ON ? tan(acos(steepness)) : 0,
                 place->seating.lead};
    double span = node->feature->span.value;
    if (span > 0)
        return (Room){node->sizes.through ? span : room.depth, box_round_origin(span, 0)};
    /* One that is sunk begins where it says, slanted or not. */
    room.slant = feature_is_sunk(node->feature) ? 0 : room.slant;
    if (node->sizes.through)
        measure_through(work, node->workpiece, &place->frame, &room);
    if (node_type(node)->open)
        measure_face(place, &room);
    return room;
}

/* A slanted mouth, or one in a curved floor, must be carried up into the air, and likewise where it
 * comes out. An island is carried down into its floor. */
static void add_leads(const Shaping *shaping, const Node *node, const Room *room, Carving *full)
{
    Box2 mouth = full->mouth.items->bounds;
    double radius = length2(
               vec2(greater(-mouth.low.x, mouth.high.x), greater(-mouth.low.y, mouth.high.y))),
           lead = room->lead + radius * room->slant;
    if (node_is_island(node) ? room->slant > 0 : lead > 0)
        carve_prism(shaping, full, full->mouth, node_is_island(node) ? 0 : -lead,
                    node_is_island(node) ? lead : 0);
    if (full->floor.count && room->beyond > SAME_POINT)
        carve_prism(shaping, full, full->floor, room->depth, room->depth + room->beyond);
}

static bool carve(Arena *arena, const Node *node, const Room *room, Instance *place, Error *error)
{
    Sizes sizes = node->sizes;
    Shaping shaping = {arena, &sizes, room->face, .error = error};
    Carving *carving = NEW(arena, Carving), *full = carving;
    sizes.of[DIM_DEPTH] = room->depth;
    if (!node_type(node)->make(&shaping, carving))
        return false;
    if (carving->forms.count &&
        (room->overrun > 0 || room->slant > 0 || room->lead > 0 || room->beyond > SAME_POINT)) {
        shaping.overrun = room->overrun;
        node_type(node)->make(&shaping, full = NEW(arena, Carving));
        add_leads(&shaping, node, room, full);
    }
    place->carving = carving;
    place->forms = &full->forms;
    return true;
}

bool node_carve(Arena *arena, Node *node, Error *error)
{
    RayWork work = {arena};
    Room last = {0};
    EACH (Instance, place, &node->instances) {
        Room room = room_of(&work, node, place);
        if (place > node->instances.items && is_same_room(&room, &last)) {
            place->carving = place[-1].carving;
            place->forms = place[-1].forms;
        } else if (!carve(arena, node, &room, place, error)) {
            return false;
        }
        last = room;
    }
    EACH (const Instance, place, &node->instances)
        if (node->sizes.through)
            node->sizes.of[DIM_DEPTH] = greater(node->sizes.of[DIM_DEPTH], place->carving->depth);
    return true;
}
