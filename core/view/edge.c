#include "core/view/edge.h"

#define EDGE_ON 1e-9
/* Walls that meet with less of a turn than this, in radians, run on smoothly. */
#define LEAST_CORNER 0.05
/* In grains: nearer rims would share cells and blur each other. */
#define LEAST_RIM_GAP 0.9

Edge edge_straight(Vec3 from, Vec3 to, const Body *body)
{
    return (Edge){.path = {.to = {1, 0}}, .origin = from, .x = sub3(to, from), .body = body};
}

Edge edge_level(const Occupant *occupant, const Contour *contour, const Segment *segment,
                double height)
{
    const Frame *frame = &occupant->piece->frame;
    return (Edge){.path = *segment,
                  .origin = step3(frame->origin, frame->z, height),
                  .x = frame->x,
                  .y = frame->y,
                  .z = frame->z,
                  .body = occupant->body,
                  .circle = contour_is_circle(contour)};
}

Edge edge_upright(const Occupant *occupant, Vec2 at)
{
    const Piece *piece = occupant->piece;
    return edge_straight(frame_point(&piece->frame, lift(at, 0)),
                         frame_point(&piece->frame, lift(at, piece->height)), occupant->body);
}

/* A line that misses the barrel stops where it comes nearest. */
static Vec3 slide_onto(const Barrel *barrel, Vec3 point, Vec3 along)
{
    Vec3 off = cross3(sub3(point, barrel->axis.origin), barrel->axis.direction);
    Vec3 pace = cross3(along, barrel->axis.direction);
    double a = dot3(pace, pace), b = dot3(off, pace);
    double c = dot3(off, off) - barrel->radius * barrel->radius;
    return step3(point, along, (barrel->side * sqrt(greater(0, b * b - a * c)) - b) / a);
}

Vec3 edge_place(const Edge *edge, Vec2 at)
{
    Vec3 point = step3(step3(edge->origin, edge->x, at.x), edge->y, at.y);
    return edge->barrel ? slide_onto(edge->barrel, point, edge->z) : point;
}

static Knot strand_knot(const Strand *strand, double share)
{
    const Knot *low = strand->knots, *high = low + strand->count - 1;
    while (high - low > 1) {
        const Knot *middle = low + (high - low) / 2;
        *(middle->share <= share ? &low : &high) = middle;
    }
    double part = high->share > low->share ? (share - low->share) / (high->share - low->share) : 0;
    return (Knot){between3(low->at, high->at, part), between3(low->drawn, high->drawn, part)};
}

Vec3 edge_point(const Edge *edge, double share)
{
    return edge->strand.knots ? strand_knot(&edge->strand, share).at
                              : edge_place(edge, segment_point(&edge->path, share));
}

Vec3 edge_drawn_point(const Edge *edge, double share)
{
    return edge->strand.knots ? strand_knot(&edge->strand, share).drawn : edge_point(edge, share);
}

void edges_mark(Edges *edges, size_t first, bool marked)
{
    for (size_t i = first; i < edges->count; i++)
        edges->items[i].marked = marked;
}

static Vec2 in_grains(const Outlook *outlook, Vec3 direction)
{
    Vec2 seen = outlook_flatten(outlook, direction);
    return vec2(seen.x / outlook->grain.x, seen.y / outlook->grain.y);
}

/* How many rows or columns part the two rims where they run along `direction`. */
static double rim_gap(const Piece *piece, const Outlook *outlook, Vec3 direction)
{
    if (length2(outlook_flatten(outlook, direction)) < 0.1)
        return HUGE_VAL;
    Vec2 along = in_grains(outlook, direction);
    Vec2 apart = in_grains(outlook, scale3(piece->frame.z, piece->height));
    return fabs(cross2(along, apart)) / greater(fabs(along.x), fabs(along.y));
}

static bool is_thin(const Piece *piece, const Outlook *outlook)
{
    double across = rim_gap(piece, outlook, piece->frame.x);
    double along = rim_gap(piece, outlook, piece->frame.y);
    double height = piece->height * length2(outlook_flatten(outlook, piece->frame.z));
    return !piece->subtracted && lesser(across, along) < LEAST_RIM_GAP &&
           height < 1.5 * outlook->grain.y;
}

Rims piece_rims(const Piece *piece, const Outlook *outlook)
{
    if (!is_thin(piece, outlook))
        return (Rims){{0, piece->height}, 2};
    double facing = dot3(piece->frame.z, outlook->axes.z);
    if (fabs(facing) < EDGE_ON)
        return (Rims){{piece->height / 2}, 1, true};
    return (Rims){{facing > 0 ? piece->height : 0}, 1};
}

static bool is_corner(const Segment *before, const Segment *after)
{
    return distance2(segment_tangent(before, 1), segment_tangent(after, 0)) > LEAST_CORNER;
}

/* Where a line of sight grazes a round wall. */
static void add_sides(Edges *edges, const Occupant *occupant, const Segment *arc,
                      const Outlook *outlook)
{
    const Frame *frame = &occupant->piece->frame;
    Vec2 eye = flat(frame_local_direction(
        frame, outlook_toward_eye(outlook, frame_point(frame, lift(arc->center, 0)))));
    double forward = outlook->rho == 0 ? 0 : arc->radius / length2(eye);
    for (int side = -1; side <= 1 && length2(eye) > EDGE_ON && forward < 1; side += 2) {
        Vec2 at = step2(arc->center, turn2(unit2(eye), side * acos(forward)), arc->radius);
        if (distance2(segment_point(arc, segment_nearest(arc, at)), at) < SAME_POINT)
            PUSH(edges->arena, edges, edge_upright(occupant, at));
    }
}

static void add_uprights(Edges *edges, const Occupant *occupant, const Contour *contour,
                         const Outlook *outlook)
{
    const Segment *before = &LAST(&contour->segments);
    EACH (const Segment, segment, &contour->segments) {
        if (is_corner(before, segment))
            PUSH(edges->arena, edges, edge_upright(occupant, segment->from));
        /* A line that grazes a hollow wall runs in the material, and is hidden. */
        if (segment->sweep != 0 &&
            (outlook->dashed || (segment->sweep > 0) != occupant->piece->subtracted))
            add_sides(edges, occupant, segment, outlook);
        before = segment;
    }
}

static void add_rims(Edges *edges, const Occupant *occupant, const Contour *contour, Rims rims)
{
    for (int i = 0; i < rims.count; i++) {
        EACH (const Segment, segment, &contour->segments) {
            Edge edge = edge_level(occupant, contour, segment, rims.heights[i]);
            edge.certain = rims.midline;
            edge.alone = rims.count == 1 && !occupant->piece->subtracted;
            PUSH(edges->arena, edges, edge);
        }
    }
}

/* The far rim of a hole that is narrower than a grain could only fall on the near one. */
static Rims rims_to_draw(const Piece *piece, const Outlook *outlook)
{
    Vec2 size = box2_size(piece->profile->items->bounds);
    double facing = dot3(piece->frame.z, outlook->axes.z);
    if (piece->subtracted && greater(size.x, size.y) < outlook->grain.x && fabs(facing) > EDGE_ON)
        return (Rims){{facing > 0 ? piece->height : 0}, 1};
    return piece_rims(piece, outlook);
}

void edges_of_member(Edges *edges, const Occupant *occupant, const Outlook *outlook)
{
    Rims rims = rims_to_draw(occupant->piece, outlook);
    Vec2 gaze = flat(frame_local_direction(&occupant->piece->frame, outlook->axes.z));
    EACH (const Contour, contour, occupant->piece->profile) {
        add_rims(edges, occupant, contour, rims);
        if (rims.count == 2 && contour->segments.count &&
            (outlook->rho > 0 || length2(gaze) > EDGE_ON))
            add_uprights(edges, occupant, contour, outlook);
    }
}
