/* Where a cutter's axis goes, seen from above. Tracks live in the arena that was passed. */
#ifndef FITUP_TOOLPATH_TRACK_H
#define FITUP_TOOLPATH_TRACK_H

#include "core/geom/nearby.h"

/* There is always a segment. Where the cutter only just fits, that may have no length. */
typedef struct {
    Segments segments;
    bool closed;
} Track;

typedef LIST(Track) Tracks;

static inline Vec2 track_start(const Track *track)
{
    return track->segments.items->from;
}

double track_length(const Track *track);
Track track_reversed(Arena *arena, const Track *track);
/* A closed one, begun anew at a share of one of its segments. */
Track track_begun_at(Arena *arena, const Track *track, size_t segment, double share);
/* Takes the one that can be begun nearest to a point out of the list, and begins it there. */
Track tracks_take_nearest(Arena *arena, Tracks *tracks, Vec2 point);
bool tracks_pass_within(const Tracks *tracks, Vec2 point, double reach);

typedef struct {
    bool (*wants)(void *context, Vec2 point);
    void *context;
    double pitch; /* between the points that are asked about */
} Sieve;

/* The stretches that hold a wanted point. Each runs on to the next point that is not. */
Tracks tracks_sifted(Arena *arena, const Tracks *tracks, const Sieve *sieve);

#endif
