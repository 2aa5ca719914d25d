#include "core/toolpath/offset.h"

#include "core/geom/sheet.h"

/* In mm. */
#define ROUNDING 1e-7 /* of a distance that was worked out twice */
#define TIE 2e-6      /* by which each barrier yields to the one before, where they coincide */
#define CRUMB 1e-4    /* a corner's arc that is shorter is left out */
#define UNSEEN 5e-4   /* what no program could show */
#define JOIN 0.003    /* the widest gap in a track that is bridged */
#define SPOT 0.02     /* a track that is shorter is a point */

typedef struct {
    Arena *arena;
    Barriers barriers; /* with the reach that is wanted */
    Box3 window;
    Segments raw, kept;
    const BoxTree *tree;
    Indexes near;
    Shares cuts;
} Offsetting;

static bool is_buried(const Offsetting *work, const Segment *segment)
{
    Vec2 middle = segment_point(segment, 0.5);
    double half = segment_length(segment) / 2 + UNSEEN;
    EACH (const Barrier, barrier, &work->barriers)
        if (walls_near(barrier->walls, middle, barrier->reach - half))
            return true;
    return false;
}

static void add_raw(Offsetting *work, Segment segment)
{
    if (box3_meets(nearby_box(&segment), work->window) && !is_buried(work, &segment))
        PUSH(work->arena, &work->raw, segment);
}

static Vec2 beside(const Segment *wall, double share, double reach)
{
    Vec2 at = segment_point(wall, share);
    return step2(at, profile_normal(wall, at), reach);
}

static void move_out(Offsetting *work, const Contour *loop, double reach)
{
    const Segment *before = &LAST(&loop->segments);
    EACH (const Segment, wall, &loop->segments) {
        double turn = segment_turn(before, wall);
        /* At a cusp, rounding decides which way it seems to turn. */
        turn += turn < 0.01 - M_PI ? 2 * M_PI : 0;
        Segment corner = {
            beside(before, 1, reach), beside(wall, 0, reach), turn, wall->from, reach, NO_EDGE};
        for (int parts = turn > 3 ? 2 : 1, i = 0; i < parts && turn * reach > CRUMB; i++)
            add_raw(work, segment_part(&corner, (double)i / parts, (i + 1.0) / parts));
        double radius = wall->sweep == 0 ? 0 : wall->radius + copysign(reach, wall->sweep);
        if (wall->sweep == 0 || radius > ROUNDING)
            add_raw(work, (Segment){beside(wall, 0, reach), beside(wall, 1, reach), wall->sweep,
                                    wall->center, radius, 0});
        before = wall;
    }
}

/* A needless cut does no harm, but a missing one would. */
static void note_crossings(Offsetting *work, const Segment *own, const Segment *other)
{
    Vec2 points[] = {other->from, other->to, other->from, other->to};
    cut_carriers(own, other, points);
    for (size_t i = 0; i < COUNT_OF(points); i++) {
        double share = segment_nearest(own, points[i]);
        if (share > 0 && share < 1 && distance2(segment_point(own, share), points[i]) < CRUMB &&
            approach_point(other, points[i]).distance < CRUMB)
            PUSH(work->arena, &work->cuts, share);
    }
}

static void keep_free_stretches(Offsetting *work, const Segment *raw)
{
    work->cuts.count = 0;
    PUSH(work->arena, &work->cuts, 1);
    boxtree_near(work->arena, work->tree, box3_grown(nearby_box(raw), CRUMB), &work->near);
    EACH (const size_t, index, &work->near)
        if (&work->raw.items[*index] != raw)
            note_crossings(work, raw, &work->raw.items[*index]);
    shares_sort(&work->cuts);
    double from = 0, begun = -1, length = segment_length(raw);
    EACH (const double, to, &work->cuts) {
        if ((*to - from) * length < ROUNDING)
            continue;
        bool is_free =
            barriers_free(&work->barriers, segment_point(raw, (from + *to) / 2), -ROUNDING);
        if (!is_free && begun >= 0)
            PUSH(work->arena, &work->kept, segment_part(raw, begun, from));
        begun = !is_free ? -1 : begun < 0 ? from : begun;
        from = *to;
    }
    if (begun >= 0)
        PUSH(work->arena, &work->kept, segment_part(raw, begun, 1));
}

static const BoxTree *tree_of(Arena *arena, const Segments *segments, bool starts_only)
{
    Box3 *boxes = NEW_ARRAY(arena, Box3, segments->count);
    for (size_t i = 0; i < segments->count; i++)
        boxes[i] =
            starts_only ? box_around(segments->items[i].from, 0) : nearby_box(&segments->items[i]);
    return boxtree_build(arena, boxes, segments->count);
}

/* The unused stretch that begins nearest to where this one ends, and nearer than `within`. */
static const Segment *successor(Offsetting *work, const bool *used, const Segment *stretch,
                                double within)
{
    const Segment *best = NULL;
    boxtree_near(work->arena, work->tree, box_around(stretch->to, within), &work->near);
    EACH (const size_t, index, &work->near) {
        const Segment *next = &work->kept.items[*index];
        double gap = distance2(stretch->to, next->from);
        if (!used[*index] && next != stretch && gap < within) {
            best = next;
            within = gap;
        }
    }
    return best;
}

static void extend(Arena *arena, Track *track, Vec2 *at, Segment segment)
{
    if (distance2(*at, segment.from) > UNSEEN) {
        PUSH(arena, &track->segments, segment_make(*at, segment.from, 0, NO_EDGE));
        *at = segment.from;
    }
    if (distance2(*at, segment.to) > UNSEEN) {
        PUSH(arena, &track->segments, segment_make(*at, segment.to, segment.sweep, segment.edge));
        *at = segment.to;
    }
}

static Track chain_from(Arena *arena, Offsetting *work, bool *used, const Segment *first)
{
    Track track = {0};
    Vec2 at = first->from;
    for (const Segment *stretch = first; stretch;) {
        double home = distance2(stretch->to, first->from);
        used[stretch - work->kept.items] = true;
        extend(arena, &track, &at, *stretch);
        track.closed = home < JOIN;
        stretch = successor(work, used, stretch, track.segments.count ? lesser(home, JOIN) : JOIN);
    }
    if (track.closed)
        extend(arena, &track, &at, (Segment){first->from, first->from});
    if (!track.segments.count || track_length(&track) < SPOT) {
        track = (Track){.closed = true};
        PUSH(arena, &track.segments, (Segment){first->from, first->from});
    }
    return track;
}

/* Open tracks must be begun at their starts, so stretches that follow none come first. */
static Tracks chain_all(Arena *arena, Offsetting *work)
{
    size_t count = work->kept.count;
    bool *used = NEW_ARRAY(work->arena, bool, count), *led = NEW_ARRAY(work->arena, bool, count);
    Tracks tracks = {0}, spots = {0};
    work->tree = tree_of(work->arena, &work->kept, true);
    EACH (const Segment, stretch, &work->kept) {
        const Segment *next = successor(work, used, stretch, JOIN);
        if (next)
            led[next - work->kept.items] = true;
    }
    for (size_t i = 0; i < 3 * count; i++) {
        const Segment *first = &work->kept.items[i % count];
        size_t round = i / count;
        if (used[i % count] || (round < 1 && led[i % count]) ||
            (round < 2 && segment_length(first) < JOIN))
            continue;
        Track track = chain_from(arena, work, used, first);
        Tracks *list = track_length(&track) > 0 ? &tracks : &spots;
        PUSH(arena, list, track);
    }
    EACH (const Track, spot, &spots)
        if (!tracks_pass_within(&tracks, track_start(spot), SPOT))
            PUSH(arena, &tracks, *spot);
    return tracks;
}

Tracks offset_tracks(Arena *arena, const Barriers *barriers, double extra, Box2 window)
{
    Offsetting work = {arena_new(), .window = {lift(window.low, -1), lift(window.high, 1)}};
    EACH (const Barrier, barrier, barriers) {
        double reach = barrier->reach + extra - SNUG - TIE * (double)(barrier - barriers->items);
        PUSH(work.arena, &work.barriers, (Barrier){barrier->walls, greater(reach, SNUG)});
    }
    EACH (const Barrier, barrier, &work.barriers)
        EACH (const Contour, loop, &barrier->walls->loops)
            move_out(&work, loop, barrier->reach);
    work.tree = tree_of(work.arena, &work.raw, false);
    EACH (const Segment, raw, &work.raw)
        keep_free_stretches(&work, raw);
    Tracks tracks = chain_all(arena, &work);
    arena_free(work.arena);
    return tracks;
}
