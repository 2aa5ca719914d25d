#include "core/geom/nearby.h"

#include "core/geom/boxtree.h"

/* A drawing has about three for each piece. */
enum {
    PAIRS_FOR_A_PIECE = 30,
    SPARE_PAIRS = 2000000
};

Approach approach_point(const Segment *segment, Vec2 point)
{
    Vec2 at = segment_point(segment, segment_nearest(segment, point));
    return (Approach){distance2(at, point), at};
}

/* Where a line cuts an arc's circle; if it misses, where it comes closest. */
static void cut_circle(const Segment *arc, Vec2 origin, Vec2 direction, Vec2 points[2])
{
    Vec2 foot = step2(origin, direction, dot2(sub2(arc->center, origin), direction));
    double aside = distance2(foot, arc->center);
    double half = sqrt(greater(0, (arc->radius - aside) * (arc->radius + aside)));
    points[0] = step2(foot, direction, half);
    points[1] = step2(foot, direction, -half);
}

void cut_carriers(const Segment *a, const Segment *b, Vec2 points[2])
{
    Vec2 along = unit2(sub2(a->to, a->from));
    if (a->sweep == 0 && b->sweep == 0) {
        double distances[2];
        if (segment_cross(b, a->from, along, distances))
            points[0] = step2(a->from, along, distances[0]);
    } else if (a->sweep == 0) {
        cut_circle(b, a->from, along, points);
    } else if (b->sweep == 0) {
        cut_carriers(b, a, points);
    } else if (distance2(a->center, b->center) > SAME_POINT) {
        Vec2 toward = unit2(sub2(b->center, a->center));
        double apart = distance2(a->center, b->center);
        double chord = (apart + (a->radius - b->radius) * (a->radius + b->radius) / apart) / 2;
        cut_circle(a, step2(a->center, toward, chord), left2(toward), points);
    }
}

Approach approach_segments(const Segment *a, const Segment *b)
{
    Vec2 candidates[] = {a->from, a->from, a->from, a->to, b->from, b->to};
    cut_carriers(a, b, candidates);
    Approach best = {HUGE_VAL};
    for (size_t i = 0; i < COUNT_OF(candidates); i++) {
        Vec2 at = approach_point(a, candidates[i]).at;
        double distance = approach_point(b, at).distance;
        if (distance < best.distance)
            best = (Approach){distance, at};
    }
    return best;
}

Box3 nearby_box(const Segment *segment)
{
    return (Box3){{-segment_reach(segment, vec2(-1, 0)), -segment_reach(segment, vec2(0, -1)), 0},
                  {segment_reach(segment, vec2(1, 0)), segment_reach(segment, vec2(0, 1)), 0}};
}

typedef struct {
    LIST(Box3) boxes;
    Indexes owners;
} Pieces;

/* The box of one long slanting edge would hold every hole, so long segments go in as pieces. */
static Pieces cut_pieces(Arena *arena, const Segments *segments)
{
    Pieces pieces = {0};
    double longest = SAME_POINT;
    EACH (const Segment, segment, segments)
        longest += 2 * segment_length(segment) / (double)segments->count;
    for (size_t i = 0; i < segments->count; i++) {
        int count = 1 + (int)(segment_length(&segments->items[i]) / longest);
        for (int k = 0; k < count; k++) {
            Segment piece = segment_part(&segments->items[i], (double)k / count, (k + 1.0) / count);
            PUSH(arena, &pieces.boxes, nearby_box(&piece));
            PUSH(arena, &pieces.owners, i);
        }
    }
    return pieces;
}

Snag nearby_pairs(const Segments *segments, double reach, PairVisitor *visit, void *context)
{
    Arena *arena = arena_new();
    Pieces pieces = cut_pieces(arena, segments);
    const BoxTree *tree = boxtree_build(arena, pieces.boxes.items, pieces.boxes.count);
    size_t pairs = 0, most = SPARE_PAIRS + PAIRS_FOR_A_PIECE * pieces.boxes.count;
    Indexes found = {0};
    Snag snag = {SNAG_NONE};
    for (size_t i = 0; i < pieces.boxes.count && !snag.kind; i++) {
        boxtree_near(arena, tree, box3_grown(pieces.boxes.items[i], reach), &found);
        EACH (const size_t, other, &found)
            if (pieces.owners.items[*other] > pieces.owners.items[i])
                visit(context, pieces.owners.items[i], pieces.owners.items[*other]);
        pairs += found.count;
        if (pairs > most)
            snag = (Snag){SNAG_CROWDED, flat(box3_center(pieces.boxes.items[i]))};
    }
    arena_free(arena);
    return snag;
}
