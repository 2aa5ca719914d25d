#include "core/geom/chain.h"

#include "core/geom/junction.h"
#include "core/geom/nearby.h"

static const Junction *nearest_loose(const Junctions *junctions, const Junction *from)
{
    const Junction *best = NULL;
    EACH (const Junction, other, junctions)
        if (other != from && other->count == 1 &&
            (!best || distance2(other->at, from->at) < distance2(best->at, from->at)))
            best = other;
    return best;
}

static Snag explain_loose(const Junctions *junctions, const Junction *loose)
{
    const Junction *other = nearest_loose(junctions, loose);
    if (!other)
        return (Snag){SNAG_DEAD_END, loose->at};
    /* That end may have a nearer partner of its own, which is then the likelier gap. */
    const Junction *nearer = nearest_loose(junctions, other);
    loose = nearer ? nearer : loose;
    const Segment *segment = loose->ends->segment;
    Snag snag = {SNAG_GAP, loose->at, other->at};
    if (segment == other->ends->segment)
        snag.kind = segment->sweep == 0 ? SNAG_STRAY : SNAG_GAP;
    else if (approach_point(segment, other->at).distance < distance2(snag.at, snag.other) / 100)
        snag.kind = SNAG_OVERSHOOT;
    return snag;
}

static Snag check_junctions(const Junctions *junctions)
{
    EACH (const Junction, junction, junctions)
        if (junction->count == 1)
            return explain_loose(junctions, junction);
    EACH (const Junction, junction, junctions)
        if (junction->count > 2)
            return (Snag){SNAG_BRANCH, junction->at};
    return (Snag){SNAG_NONE};
}

/* Whether `b` only carries on the line or arc of `a`. */
static bool carries_on(const Segment *a, const Segment *b)
{
    if (a->sweep != 0 || b->sweep != 0)
        return a->sweep * b->sweep > 0 && distance2(a->center, b->center) < SAME_POINT;
    Segment both = segment_make(a->from, b->to, 0, NO_EDGE);
    return point_order(a->from, b->to) != 0 && approach_point(&both, a->to).distance < SAME_POINT;
}

/* The segment that starts at the leftmost corner, or the count if there is no corner. */
static size_t first_corner(const Segments *ring)
{
    size_t count = ring->count, best = count;
    for (size_t i = 0; i < count; i++)
        if (!carries_on(&ring->items[(i + count - 1) % count], &ring->items[i]) &&
            (best == count || point_order(ring->items[i].from, ring->items[best].from) < 0))
            best = i;
    return best;
}

static Contour tidy_loop(Arena *arena, const Segments *ring)
{
    size_t first = first_corner(ring);
    Segment run = ring->items[first % ring->count];
    if (first == ring->count && run.sweep != 0)
        return contour_circle(arena, run.center, run.radius, run.edge);
    Contour loop = {0};
    for (size_t i = 1; i < ring->count; i++) {
        const Segment *next = &ring->items[(first + i) % ring->count];
        if (carries_on(&run, next)) {
            run.to = next->to;
            run.sweep += next->sweep;
        } else {
            contour_add(arena, &loop, run);
            run = *next;
        }
    }
    contour_add(arena, &loop, run);
    return contour_area(&loop) < 0 ? contour_reversed(arena, &loop) : loop;
}

/* Ends are numbered two to a segment, `from` first. */
static size_t end_number(const Segments *segments, const End *end)
{
    return 2 * (size_t)(end->segment - segments->items) + end->last;
}

static void walk_loops(Arena *arena, Arena *scratch, const Segments *segments,
                       const Junctions *junctions, Loops *loops)
{
    size_t *meets = NEW_ARRAY(scratch, size_t, 2 * segments->count);
    bool *walked = NEW_ARRAY(scratch, bool, segments->count);
    EACH (const Junction, junction, junctions) {
        size_t a = end_number(segments, &junction->ends[0]),
               b = end_number(segments, &junction->ends[1]);
        meets[a] = b;
        meets[b] = a;
    }
    Segments ring = {0};
    for (size_t first = 0; first < segments->count; first++) {
        ring.count = 0;
        for (size_t end = 2 * first; !walked[end / 2]; end = meets[end ^ 1]) {
            const Segment *segment = &segments->items[end / 2];
            PUSH(scratch, &ring, end % 2 ? segment_reversed(segment) : *segment);
            walked[end / 2] = true;
        }
        if (ring.count)
            PUSH(arena, loops, tidy_loop(arena, &ring));
    }
}

Snag chain_loops(Arena *arena, const Segments *segments, Loops *loops)
{
    Arena *scratch = arena_new();
    Junctions junctions = junctions_find(scratch, segments);
    Snag snag = check_junctions(&junctions);
    if (!snag.kind)
        walk_loops(arena, scratch, segments, &junctions, loops);
    arena_free(scratch);
    return snag;
}
