#include "core/geom/mend.h"

#include "core/geom/boxtree.h"
#include "core/geom/junction.h"
#include "core/geom/nearby.h"

/* A gap under this, in mm, comes of the digits that the file was written with. */
#define ROUNDING 5e-4

/* More junctions than this within reach of one end leave no telling which was meant. */
enum {
    MOST_NEIGHBOURS = 1000
};

/* A place where a segment is to be cut in two. */
typedef struct {
    size_t segment;
    double share;
    Vec2 at;
} Cut;

typedef struct {
    Arena *arena, *scratch;
    Segments *segments;
    Tolerances tolerances;
    Mending *mending;
    bool closed;      /* every end meets exactly one other */
    bool (*loose)[2]; /* for each segment, whether its `from` and its `to` meet none */
    LIST(Cut) cuts;
} Mender;

static const BoxTree *tree_of(Arena *arena, const Junctions *junctions)
{
    Box3 *boxes = NEW_ARRAY(arena, Box3, junctions->count);
    for (size_t i = 0; i < junctions->count; i++)
        boxes[i] = box_around(junctions->items[i].at, 0);
    return boxtree_build(arena, boxes, junctions->count);
}

static bool ends_an_arc(const Junction *junction)
{
    return junction->ends->segment->sweep != 0;
}

static void close_gap(Mending *mending, Junction *junction, Vec2 to)
{
    double width = distance2(junction->at, to);
    if (junction->count == 1 && width > ROUNDING) {
        mending->gaps++;
        mending->widest_at = width > mending->widest ? to : mending->widest_at;
        mending->widest = greater(width, mending->widest);
    }
    junction_move(junction, to);
}

/* Each junction draws in its neighbours, but not theirs in turn, or a finely divided curve would
 * shrink to a point. Arcs go first, so that it is the lines that give way. */
static void weld_points(Mender *mender)
{
    Junctions junctions = junctions_find(mender->scratch, mender->segments);
    const BoxTree *tree = tree_of(mender->scratch, &junctions);
    bool *settled = NEW_ARRAY(mender->scratch, bool, junctions.count);
    double same = mender->tolerances.same;
    Indexes found = {0};
    for (int arcs = 1; arcs >= 0; arcs--) {
        for (size_t i = 0; i < junctions.count; i++) {
            Vec2 at = junctions.items[i].at;
            if (settled[i] || ends_an_arc(&junctions.items[i]) != arcs)
                continue;
            boxtree_near(mender->scratch, tree, box_around(at, same), &found);
            EACH (const size_t, other, &found) {
                if (!settled[*other] && distance2(junctions.items[*other].at, at) <= same) {
                    close_gap(mender->mending, &junctions.items[*other], at);
                    settled[*other] = true;
                }
            }
        }
    }
}

static int by_ends(const void *first, const void *second)
{
    const Segment *a = first, *b = second;
    int order = point_order(a->from, b->from);
    order = order ? order : point_order(a->to, b->to);
    return order ? order : ORDER(a->sweep, b->sweep);
}

static int by_edge(const void *first, const void *second)
{
    const Segment *a = first, *b = second;
    return a->edge != b->edge ? ORDER(a->edge, b->edge) : by_ends(a, b);
}

static bool are_twins(const Segment *a, const Segment *b, double same)
{
    return point_order(a->from, b->from) == 0 && point_order(a->to, b->to) == 0 &&
           distance2(segment_point(a, 0.5), segment_point(b, 0.5)) <= same;
}

/* Also drops what has shrunk to a point. */
static void drop_doubles(Mender *mender)
{
    Segments *segments = mender->segments;
    EACH (Segment, segment, segments)
        if (point_order(segment->from, segment->to) > 0)
            *segment = segment_reversed(segment);
    SORT(segments, by_ends);
    size_t kept = 0;
    EACH (const Segment, segment, segments) {
        if (kept && are_twins(&segments->items[kept - 1], segment, mender->tolerances.same))
            mender->mending->doubles++;
        else if (point_order(segment->from, segment->to) != 0)
            segments->items[kept++] = *segment;
    }
    segments->count = kept;
}

/* How far a point is from the whole line or circle of a segment. */
static double off_carrier(const Segment *segment, Vec2 point)
{
    if (segment->sweep != 0)
        return fabs(distance2(point, segment->center) - segment->radius);
    return fabs(cross2(segment_tangent(segment, 0), sub2(point, segment->from)));
}

static bool share_a_carrier(const Mender *mender, const Segment *a, const Segment *b)
{
    double same = mender->tolerances.same;
    /* Where all is closed, only a circle can be doubled; anything else is a sharp tip. */
    if (mender->closed &&
        (a->sweep == 0 || b->sweep == 0 || distance2(a->center, b->center) > same))
        return false;
    if (segment_length(a) < segment_length(b))
        return share_a_carrier(mender, b, a);
    return off_carrier(a, b->from) <= same && off_carrier(a, b->to) <= same &&
           off_carrier(a, segment_point(b, 0.5)) <= same;
}

/* Cuts one segment at the ends of another. Returns whether that took just one end, a loose one. */
static bool cut_at_ends(Mender *mender, size_t index, size_t other)
{
    const Segment *segment = &mender->segments->items[index];
    const Vec2 ends[] = {mender->segments->items[other].from, mender->segments->items[other].to};
    int cuts = 0, loose = 0;
    for (int i = 0; i < 2; i++) {
        double share = segment_nearest(segment, ends[i]);
        if (share > 0 && share < 1 && point_order(ends[i], segment->from) &&
            point_order(ends[i], segment->to) &&
            distance2(segment_point(segment, share), ends[i]) <= mender->tolerances.same) {
            PUSH(mender->scratch, &mender->cuts, (Cut){index, share, ends[i]});
            cuts++;
            loose += mender->loose[other][i];
        }
    }
    return cuts == 1 && loose == 1;
}

static void find_cuts(void *context, size_t a, size_t b)
{
    Mender *mender = context;
    if (!share_a_carrier(mender, &mender->segments->items[a], &mender->segments->items[b]))
        return;
    bool a_cut = cut_at_ends(mender, a, b), b_cut = cut_at_ends(mender, b, a);
    /* Two loose ends that run just past each other were meant to meet: a gap, not a doubled line.
     */
    if (a_cut && b_cut &&
        distance2(LAST(&mender->cuts).at, (&LAST(&mender->cuts) - 1)->at) < mender->tolerances.miss)
        mender->cuts.count -= 2;
}

static int by_share(const void *first, const void *second)
{
    const Cut *a = first, *b = second;
    return a->segment != b->segment ? ORDER(a->segment, b->segment) : ORDER(a->share, b->share);
}

static void make_cuts(Mender *mender)
{
    SORT(&mender->cuts, by_share);
    Segment whole = {0};
    Cut before = {.segment = mender->segments->count};
    EACH (const Cut, cut, &mender->cuts) {
        if (cut->segment != before.segment) {
            whole = mender->segments->items[cut->segment];
            before = (Cut){cut->segment, 0, whole.from};
        }
        if (cut->share == before.share)
            continue;
        PUSH(mender->arena, mender->segments,
             segment_make(before.at, cut->at, whole.sweep * (cut->share - before.share),
                          whole.edge));
        mender->segments->items[cut->segment] =
            segment_make(cut->at, whole.to, whole.sweep * (1 - cut->share), whole.edge);
        before = *cut;
    }
}

static void find_loose_ends(Mender *mender)
{
    Junctions junctions = junctions_find(mender->scratch, mender->segments);
    mender->loose = arena_alloc(mender->scratch, mender->segments->count, sizeof *mender->loose);
    mender->closed = true;
    EACH (const Junction, junction, &junctions) {
        const End *end = junction->ends;
        mender->loose[end->segment - mender->segments->items][end->last] = junction->count == 1;
        mender->closed &= junction->count == 2;
    }
}

/* Segments that overlap are cut at each other's ends, which makes twins of what they share. */
static Snag drop_overlaps(Mender *mender)
{
    drop_doubles(mender);
    find_loose_ends(mender);
    mender->cuts.count = 0;
    Snag snag = nearby_pairs(mender->segments, mender->tolerances.same, find_cuts, mender);
    if (!snag.kind && mender->cuts.count) {
        make_cuts(mender);
        drop_doubles(mender);
    }
    return snag;
}

/* The nearest other loose end, or else the nearest junction, where a doubled line would end. */
static Junction *partner_of(const Junction *loose, const Junctions *junctions, const Indexes *near,
                            double gap)
{
    Junction *best = NULL;
    double least = HUGE_VAL;
    EACH (const size_t, index, near) {
        Junction *other = &junctions->items[*index];
        double width = distance2(other->at, loose->at);
        double rank = other->count == 1 ? width : gap + width;
        if (other != loose && other->count && width < gap - SAME_POINT && rank < least) {
            best = other;
            least = rank;
        }
    }
    return best;
}

static Snag join_loose_ends(Mender *mender)
{
    Junctions junctions = junctions_find(mender->scratch, mender->segments);
    const BoxTree *tree = tree_of(mender->scratch, &junctions);
    double gap = mender->tolerances.gap;
    Indexes near = {0};
    EACH (Junction, loose, &junctions) {
        if (loose->count != 1)
            continue;
        boxtree_near(mender->scratch, tree, box_around(loose->at, gap), &near);
        if (near.count > MOST_NEIGHBOURS)
            return (Snag){SNAG_CROWDED, loose->at};
        Junction *partner = partner_of(loose, &junctions, &near, gap);
        if (!partner)
            continue;
        bool stays = partner->count == 1 && ends_an_arc(loose);
        Junction *moved = stays ? partner : loose, *fixed = stays ? loose : partner;
        close_gap(mender->mending, moved, fixed->at);
        /* Neither is loose any more, so neither's ends are looked at again. */
        moved->count = 0;
        fixed->count++;
    }
    return drop_overlaps(mender);
}

Snag mend_segments(Arena *arena, Segments *segments, Tolerances tolerances, Mending *mending)
{
    Mender mender = {arena, arena_new(), segments, tolerances, mending};
    weld_points(&mender);
    Snag snag = drop_overlaps(&mender);
    if (!snag.kind && !mender.closed)
        snag = join_loose_ends(&mender);
    SORT(segments, by_edge);
    arena_free(mender.scratch);
    return snag;
}
