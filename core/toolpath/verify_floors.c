/* What is left of a pocket's floor is found from the area that the cutter sweeps. */
#include "core/geom/leftover.h"
#include "core/geom/nearby.h"
#include "core/toolpath/verify.h"

/* In mm. */
#define SAME_DEPTH 0.001

enum {
    LONGEST_RUN = 200
};

/* Where the cutter is at full depth, within some bounds. */
static DiscPaths runs_in(Arena *arena, const Playback *playback, double depth, Box2 bounds)
{
    Box3 box = {lift(bounds.low, 0), lift(bounds.high, 0)};
    DiscPaths runs = {0};
    bool running = false;
    EACH (const Motion, motion, &playback->motions) {
        const Segment *plan = &motion->plan;
        bool on_floor = motion->to < SAME_DEPTH - depth && box3_meets(box, box_around(plan->to, 0)),
             goes_on = running && LAST(&runs).count <= LONGEST_RUN;
        running = on_floor;
        if (!on_floor)
            continue;
        if (!goes_on)
            PUSH(arena, &runs, (Polygon){0});
        bool level = motion->from < SAME_DEPTH - depth;
        int chords = level ? segment_chords(plan, LEFTOVER_CHORD) : 1;
        for (int i = goes_on; i <= chords; i++)
            PUSH(arena, &LAST(&runs), level ? segment_point(plan, (double)i / chords) : plan->to);
    }
    return runs;
}

static bool judge_floor(Arena *arena, const Playback *playback, const FlatAim *aim,
                        const Profile *pocket, Verdict *verdict, Error *error)
{
    Arena *scratch = arena_new();
    DiscPaths runs = runs_in(scratch, playback, aim->depth, pocket->items->bounds);
    Leftover left;
    bool known = leftover_of(arena, pocket, &runs, aim->radius, &left);
    arena_free(scratch);
    if (!known)
        return FAIL(error, "what is left of a pocket could not be worked out");
    if (left.missed)
        return FAIL(error, "the floor at %s is not cleared, though the cutter fits there",
                    place_text(left.missed_at).text);
    verdict->area += left.area;
    EACH (const Vec2, place, &left.places)
        PUSH(arena, &verdict->places, *place);
    return true;
}

bool verify_floors(Arena *arena, const Playback *playback, const FlatAim *aim,
                   const Progress *progress, Verdict *verdict, Error *error)
{
    bool sound = true;
    verdict->places.count = 0;
    for (size_t i = 0; sound && i < aim->shapes->count; i++)
        sound = progress_goes_on(progress, "Checking the floors",
                                 (double)i / (double)aim->shapes->count, error) &&
                judge_floor(arena, playback, aim, &aim->shapes->items[i], verdict, error);
    if (sound && verdict->places.count)
        PUSH(arena, &verdict->warnings,
             string_printf(
                 arena, "The cutter is too big for %zu place%s: %s mm2 of floor is left, as at %s.",
                 verdict->places.count, plural(verdict->places.count),
                 figure(verdict->area, 3).text, place_text(verdict->places.items[0]).text));
    return sound;
}
