#include "core/toolpath/track.h"

double track_length(const Track *track)
{
    return contour_length(&(Contour){track->segments});
}

Track track_reversed(Arena *arena, const Track *track)
{
    Track reversed = {.closed = track->closed};
    for (size_t i = track->segments.count; i-- > 0;)
        PUSH(arena, &reversed.segments, segment_reversed(&track->segments.items[i]));
    return reversed;
}

Track track_begun_at(Arena *arena, const Track *track, size_t segment, double share)
{
    const Segments *all = &track->segments;
    Track begun = {.closed = true};
    if (share < 1)
        PUSH(arena, &begun.segments, segment_part(&all->items[segment], share, 1));
    for (size_t i = 1; i < all->count; i++)
        PUSH(arena, &begun.segments, all->items[(segment + i) % all->count]);
    if (share > 0)
        PUSH(arena, &begun.segments, segment_part(&all->items[segment], 0, share));
    return begun;
}

static const Segment *nearest_segment(const Track *track, Vec2 point)
{
    const Segment *nearest = track->segments.items;
    double least = HUGE_VAL;
    EACH (const Segment, segment, &track->segments) {
        double distance = approach_point(segment, point).distance;
        nearest = distance < least ? segment : nearest;
        least = lesser(least, distance);
    }
    return nearest;
}

/* Where it can be begun nearest to a point: anywhere on a closed one, or else at its start. */
static Approach track_approach(const Track *track, Vec2 point)
{
    return track->closed ? approach_point(nearest_segment(track, point), point)
                         : (Approach){distance2(track_start(track), point), track_start(track)};
}

Track tracks_take_nearest(Arena *arena, Tracks *tracks, Vec2 point)
{
    Track *nearest = tracks->items;
    double least = HUGE_VAL;
    EACH (Track, track, tracks) {
        double distance = track_approach(track, point).distance;
        nearest = distance < least ? track : nearest;
        least = lesser(least, distance);
    }
    Track taken = *nearest;
    *nearest = tracks->items[--tracks->count];
    if (!taken.closed)
        return taken;
    const Segment *segment = nearest_segment(&taken, point);
    return track_begun_at(arena, &taken, (size_t)(segment - taken.segments.items),
                          segment_nearest(segment, point));
}

bool tracks_pass_within(const Tracks *tracks, Vec2 point, double reach)
{
    EACH (const Track, track, tracks)
        EACH (const Segment, segment, &track->segments)
            if (approach_point(segment, point).distance <= reach)
                return true;
    return false;
}

typedef struct {
    Arena *arena;
    const Sieve *sieve;
    Tracks kept;
    bool running; /* the last that was kept goes on */
} Sifting;

static bool is_wanted(const Sieve *sieve, const Segment *segment, double share)
{
    return sieve->wants(sieve->context, segment_point(segment, share));
}

static void sift_segment(Sifting *sifting, const Segment *segment)
{
    const Sieve *sieve = sifting->sieve;
    int bits = 1 + (int)(segment_length(segment) / sieve->pitch), first = -1;
    bool before = is_wanted(sieve, segment, 0);
    for (int i = 0; i <= bits; i++) {
        bool after = i < bits && is_wanted(sieve, segment, (i + 1.0) / bits);
        bool keeps = i < bits && (before || after || is_wanted(sieve, segment, (i + 0.5) / bits));
        if (keeps && first < 0)
            first = i;
        if (!keeps && first >= 0) {
            if (!sifting->running)
                PUSH(sifting->arena, &sifting->kept, (Track){0});
            Track *track = &LAST(&sifting->kept);
            PUSH(sifting->arena, &track->segments,
                 segment_part(segment, (double)first / bits, (double)i / bits));
            sifting->running = true;
            first = -1;
        }
        sifting->running &= keeps || i == bits;
        before = after;
    }
}

/* A closed track that was kept across its start is whole, or has two stretches that are one. */
static void join_ends(Sifting *sifting, Track *first)
{
    Track *last = &LAST(&sifting->kept);
    if (first == last) {
        first->closed = true;
        return;
    }
    EACH (const Segment, segment, &first->segments)
        PUSH(sifting->arena, &last->segments, *segment);
    *first = *last;
    sifting->kept.count--;
}

Tracks tracks_sifted(Arena *arena, const Tracks *tracks, const Sieve *sieve)
{
    Sifting sifting = {arena, sieve};
    EACH (const Track, track, tracks) {
        size_t first = sifting.kept.count;
        sifting.running = false;
        EACH (const Segment, segment, &track->segments)
            sift_segment(&sifting, segment);
        if (track->closed && sifting.running &&
            distance2(track_start(&sifting.kept.items[first]), track_start(track)) == 0)
            join_ends(&sifting, &sifting.kept.items[first]);
    }
    return sifting.kept;
}
