#include "core/geom/nest.h"

#include "core/geom/boxtree.h"
#include "core/geom/nearby.h"
#include "core/geom/region.h"

/* Loops nearer than this, in mm, touch. */
#define TOUCH (10 * SAME_POINT)
/* Loops further apart than this are apart to region_find_flaw too, whose chords are this fine. */
#define CLEAR 0.01
#define CHORD 0.002

enum {
    MOST_AROUND = 1000, /* loops whose boxes hold one point */
    MOST_CHORDS = 30000000
};

typedef struct Ring {
    const Contour *contour;
    double area;
    const BoxTree *tree; /* of its segments, once it has been asked about */
    const struct Ring *parent;
    bool hole;
    size_t profile;
    bool tight; /* it is not clear of another loop, at `tight_at` */
    Vec2 tight_at;
} Ring;

typedef struct NestIndex {
    Arena *arena;
    LIST(Ring) rings;
    const BoxTree *tree;
    Indexes around, row;
} Index;

static Vec2 start_of(const Contour *contour)
{
    return contour->segments.count ? contour->segments.items->from : contour->bounds.low;
}

static Snag check_each(const Loops *loops)
{
    size_t chords = 0;
    EACH (const Contour, loop, loops) {
        EACH (const Segment, segment, &loop->segments)
            chords += (size_t)segment_chords(segment, CHORD);
        if (chords > MOST_CHORDS)
            return (Snag){SNAG_CROWDED, start_of(loop)};
    }
    EACH (Contour, loop, loops) {
        Flaw flaw = region_find_flaw(&(Profile){loop, 1, 1});
        if (flaw.kind)
            return flaw.kind == FLAW_NO_AREA ? (Snag){SNAG_NO_AREA, start_of(loop)}
                                             : (Snag){SNAG_KNOT, flaw.at};
    }
    return (Snag){SNAG_NONE};
}

/* The segments of all loops, each with its ring's index for an edge. */
typedef struct {
    Segments segments;
    Ring *rings;
    Snag snag;
} Meeting;

static void meet(void *context, size_t first, size_t second)
{
    Meeting *meeting = context;
    const Segment *a = &meeting->segments.items[first], *b = &meeting->segments.items[second];
    if (a->edge == b->edge || meeting->snag.kind)
        return;
    Approach approach = approach_segments(a, b);
    if (approach.distance < TOUCH)
        meeting->snag = (Snag){SNAG_CROSSING, approach.at};
    if (approach.distance < CLEAR) {
        meeting->rings[a->edge].tight = meeting->rings[b->edge].tight = true;
        meeting->rings[a->edge].tight_at = meeting->rings[b->edge].tight_at = approach.at;
    }
}

static Snag check_apart(Index *index)
{
    Arena *scratch = arena_new();
    Meeting meeting = {.rings = index->rings.items};
    for (size_t i = 0; i < index->rings.count; i++) {
        EACH (const Segment, segment, &index->rings.items[i].contour->segments) {
            PUSH(scratch, &meeting.segments, *segment);
            LAST(&meeting.segments).edge = (int)i;
        }
    }
    Snag crowded = nearby_pairs(&meeting.segments, CLEAR, meet, &meeting);
    arena_free(scratch);
    return meeting.snag.kind ? meeting.snag : crowded;
}

static bool ring_holds(Index *index, Ring *ring, Vec2 point)
{
    const Segments *segments = &ring->contour->segments;
    if (!ring->tree) {
        Box3 *boxes = NEW_ARRAY(index->arena, Box3, segments->count);
        for (size_t i = 0; i < segments->count; i++)
            boxes[i] = nearby_box(&segments->items[i]);
        ring->tree = boxtree_build(index->arena, boxes, segments->count);
    }
    /* Across its narrow way, so that the ray does not run through every tooth of a comb. */
    Vec2 size = box2_size(ring->contour->bounds), way = size.x < size.y ? vec2(1, 0) : vec2(0, 1);
    boxtree_along(index->arena, ring->tree, (Ray){lift(point, 0), lift(way, 0)}, &index->row);
    bool inside = false;
    EACH (const size_t, hit, &index->row) {
        double distances[2];
        for (int i = segment_cross(&segments->items[*hit], point, way, distances); i-- > 0;)
            inside ^= distances[i] > 0;
    }
    return inside;
}

/* The smallest ring around a point, of those with more than this area. */
static const Ring *innermost(Index *index, Vec2 point, double area)
{
    const Ring *best = NULL;
    boxtree_near(index->arena, index->tree, box_around(point, 0), &index->around);
    EACH (const size_t, candidate, &index->around) {
        Ring *ring = &index->rings.items[*candidate];
        if (ring->area > area && (!best || ring->area < best->area) &&
            ring_holds(index, ring, point))
            best = ring;
    }
    return best;
}

static Snag find_parents(Index *index)
{
    EACH (Ring, ring, &index->rings) {
        ring->parent = innermost(index, start_of(ring->contour), ring->area);
        if (index->around.count > MOST_AROUND)
            return (Snag){SNAG_CROWDED, start_of(ring->contour)};
    }
    EACH (Ring, ring, &index->rings)
        for (const Ring *outer = ring->parent; outer; outer = outer->parent)
            ring->hole = !ring->hole;
    return (Snag){SNAG_NONE};
}

static void gather_profiles(Arena *arena, Nest *nest)
{
    EACH (Ring, ring, &nest->index->rings) {
        if (!ring->hole) {
            ring->profile = nest->profiles.count;
            PUSH(arena, &nest->profiles, (Profile){0});
            profile_add(arena, &LAST(&nest->profiles), ring->contour);
        }
    }
    EACH (const Ring, ring, &nest->index->rings)
        if (ring->hole)
            profile_add(arena, &nest->profiles.items[ring->parent->profile], ring->contour);
}

/* region_find_flaw has the last word on holes that all but touch. It compares every hole with
 * every other, so it is spared those that are clear. */
static Snag check_tight(Arena *arena, const Nest *nest)
{
    struct {
        Profile profile;
        Polygon places;
    } *doubts = arena_alloc(arena, nest->profiles.count, sizeof *doubts);
    EACH (const Ring, ring, &nest->index->rings) {
        if (!ring->hole || !ring->tight)
            continue;
        size_t i = ring->parent->profile;
        if (!doubts[i].profile.count)
            profile_add(arena, &doubts[i].profile, ring->parent->contour);
        profile_add(arena, &doubts[i].profile, ring->contour);
        PUSH(arena, &doubts[i].places, ring->tight_at);
    }
    for (size_t i = 0; i < nest->profiles.count; i++) {
        Flaw flaw = doubts[i].places.count ? region_find_flaw(&doubts[i].profile) : (Flaw){0};
        if (flaw.kind)
            return (Snag){SNAG_CROSSING, doubts[i].places.items[MAX(flaw.contour, 1) - 1]};
    }
    return (Snag){SNAG_NONE};
}

static Index *build_index(Arena *arena, const Loops *loops)
{
    Index *index = NEW(arena, Index);
    Box3 *boxes = NEW_ARRAY(arena, Box3, loops->count);
    index->arena = arena;
    for (size_t i = 0; i < loops->count; i++) {
        const Contour *loop = &loops->items[i];
        PUSH(arena, &index->rings, (Ring){loop, fabs(contour_area(loop))});
        boxes[i] = (Box3){lift(loop->bounds.low, 0), lift(loop->bounds.high, 0)};
    }
    index->tree = boxtree_build(arena, boxes, loops->count);
    return index;
}

Snag nest_loops(Arena *arena, const Loops *loops, Nest *nest)
{
    *nest = (Nest){.index = build_index(arena, loops)};
    Snag snag = check_apart(nest->index);
    snag = snag.kind ? snag : find_parents(nest->index);
    snag = snag.kind ? snag : check_each(loops);
    if (snag.kind)
        return snag;
    gather_profiles(arena, nest);
    return check_tight(arena, nest);
}

const Profile *nest_profile_at(const Nest *nest, Vec2 point)
{
    const Ring *ring = innermost(nest->index, point, 0);
    return ring && !ring->hole ? &nest->profiles.items[ring->profile] : NULL;
}
