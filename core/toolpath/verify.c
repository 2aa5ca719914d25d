#include "core/toolpath/verify.h"

#include "core/toolpath/swath.h"

#include <stdio.h>

/* In mm. */
#define BRUSH 0.01

enum {
    SPOKES = 16,
    CIRCLES = 3
};

Figure place_text(Vec2 at)
{
    Figure text;
    snprintf(text.text, sizeof text.text, "X%.20s Y%.20s", figure(at.x, 2).text,
             figure(at.y, 2).text);
    return text;
}

static bool is_in_air(Swath *swath, const Motion *rapid, Vec3 tip)
{
    for (int i = 0; i <= SPOKES * CIRCLES && tip.z < 0; i++) {
        int circle = (i + SPOKES - 1) / SPOKES;
        double out = (rapid->tool->radius - BRUSH) * circle / CIRCLES;
        Vec2 at = add2(flat(tip), turn2(vec2(out, 0), 2 * M_PI * i / SPOKES));
        if (!swath_reaches(swath, at, tip.z + tool_rise(rapid->tool, out) + BRUSH, rapid))
            return false;
    }
    return true;
}

/* Straight up is always free, since no tool here is wider below than above. */
static bool check_rapid(Swath *swath, const Motion *rapid, Error *error)
{
    int steps = 1 + (int)(4 * segment_length(&rapid->plan) / rapid->tool->radius);
    if (motion_is_upright(rapid) && rapid->to >= rapid->from)
        return true;
    for (int i = 1; i <= steps; i++) {
        double share = (double)i / steps;
        /* Axes need not keep in step in a rapid, so it may be at its lowest all the way. */
        Vec3 tip = lift(segment_point(&rapid->plan, share), motion_lowest(rapid));
        if (!is_in_air(swath, rapid, tip))
            return FAIL(error, "line %d: a rapid runs through stock at %s Z%s", rapid->line,
                        place_text(flat(tip)).text, figure(tip.z, 2).text);
    }
    return true;
}

/* A hole that this program has not begun was made in an earlier set-up. */
static bool check_hole_tool(Swath *swath, const Motion *motion, Error *error)
{
    const Tool *tool = motion->tool;
    if (!motion_is_upright(motion))
        return FAIL(error, "line %d: %s moves sideways in the stock", motion->line, tool->name);
    if (tool->use == USE_DRILL || motion->to > motion->from)
        return true;
    double hole = swath_height(swath, motion->plan.to, motion);
    return hole == 0 || hole <= motion->to + BRUSH ||
           FAIL(error, "line %d: %s goes deeper than the hole at %s", motion->line, tool->name,
                place_text(motion->plan.to).text);
}

bool verify_motions(const Playback *playback, const Progress *progress, Error *error)
{
    Arena *arena = arena_new();
    Swath swath = {0};
    bool sound = true;
    for (size_t i = 0; sound && i < playback->motions.count; i++) {
        const Motion *motion = &playback->motions.items[i];
        bool rises = motion_is_upright(motion) && motion->to >= motion->from,
             mills = motion->tool->use == USE_MILL;
        if (motion_lowest(motion) >= 0 || rises || (mills && motion->feed > 0))
            continue;
        swath = swath.tree ? swath : swath_of(arena, playback, 0);
        sound = progress_goes_on(progress, CHECKING, (double)i / (double)playback->motions.count,
                                 error) &&
                (motion->feed > 0 ? check_hole_tool : check_rapid)(&swath, motion, error);
    }
    arena_free(arena);
    return sound;
}
