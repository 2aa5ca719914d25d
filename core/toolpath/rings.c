#include "core/toolpath/rings.h"

#include "core/toolpath/offset.h"

typedef struct {
    const Tracks *tracks;
    double reach;
} Cover;

static bool is_uncovered(void *context, Vec2 point)
{
    const Cover *cover = context;
    return !tracks_pass_within(cover->tracks, point, cover->reach);
}

/* Rings that are over a radius apart leave studs where the next turns sharply or is missing. Those
 * lie just beyond the edge of this one's cut, so the cutter goes along that edge there. */
static Tracks stud_tracks(Arena *arena, const Clearance *clearance, double extra, double flat_end,
                          const Tracks *next)
{
    double beyond = clearance->milling->stepover - flat_end;
    Tracks edge = offset_tracks(arena, clearance->barriers, extra + flat_end, clearance->window);
    Cover cover = {next, greater(1.01 * beyond, flat_end - beyond)};
    return tracks_sifted(arena, &edge, &(Sieve){is_uncovered, &cover, flat_end / 4});
}

static bool add_ring(Arena *arena, const Clearance *clearance, Tracks tracks, Rings *rings)
{
    if (clearance->sieve)
        tracks = tracks_sifted(arena, &tracks, clearance->sieve);
    milling_direct(arena, clearance->milling, &tracks);
    if (tracks.count)
        PUSH(arena, rings, tracks);
    return tracks.count > 0;
}

/* A ring may miss the window, and a later one still cross it. */
static bool has_more(const Clearance *clearance, const Tracks *ring, double extra)
{
    Vec2 center = box2_center(clearance->window);
    return tracks_pass_within(ring, center, distance2(center, clearance->window.low)) ||
           barriers_free(clearance->barriers, center, extra);
}

bool rings_find(Arena *arena, const Clearance *clearance, Rings *rings, Error *error)
{
    const Milling *milling = clearance->milling;
    double radius = milling->tool.radius, step = milling->stepover;
    double flat_end = greater(radius - milling->tool.corner, step / 2);
    Tracks ring = offset_tracks(arena, clearance->barriers, 0, clearance->window);
    *rings = (Rings){0};
    for (int i = 0; has_more(clearance, &ring, i * step); i++) {
        if (!progress_goes_on(clearance->progress, "Clearing", clearance->share, error))
            return false;
        bool beyond = i && (i - 1) * step + 2 * radius >= clearance->band;
        Tracks wanted = beyond ? tracks_sifted(arena, &ring, clearance->rest) : ring;
        if (!add_ring(arena, clearance, wanted, rings) && beyond)
            break;
        if (i * step + 2 * radius >= clearance->band && !clearance->rest)
            break;
        ring = offset_tracks(arena, clearance->barriers, (i + 1) * step, clearance->window);
        if (step > flat_end + SAME_POINT && (i + 1) * step + radius < clearance->band)
            add_ring(arena, clearance, stud_tracks(arena, clearance, i * step, flat_end, &ring),
                     rings);
    }
    for (size_t i = 0; i < rings->count / 2; i++) {
        Tracks outer = rings->items[i];
        rings->items[i] = rings->items[rings->count - 1 - i];
        rings->items[rings->count - 1 - i] = outer;
    }
    return true;
}
