#include "core/toolpath/swath.h"

#include "core/geom/nearby.h"

Swath swath_of(Arena *arena, const Playback *playback, double below)
{
    Swath swath = {arena};
    LIST(Box3) boxes = {0};
    EACH (const Motion, motion, &playback->motions) {
        if (motion->feed > 0 && motion_lowest(motion) < below) {
            PUSH(arena, &swath.cuts, motion);
            PUSH(arena, &boxes, box3_grown(nearby_box(&motion->plan), motion->tool->radius));
        }
    }
    swath.tree = boxtree_build(arena, boxes.items, boxes.count);
    return swath;
}

/* Under a ramp it may be a little lower than this, but never higher. */
static double height_under(const Motion *motion, Vec2 point)
{
    const Segment *plan = &motion->plan;
    double share =
        motion_is_upright(motion) ? motion->to < motion->from : segment_nearest(plan, point);
    return motion->from + (motion->to - motion->from) * share +
           tool_rise(motion->tool, distance2(segment_point(plan, share), point));
}

static double lowest_until(Swath *swath, Vec2 point, double enough, const Motion *before)
{
    double height = 0;
    boxtree_near(swath->arena, swath->tree, box_around(point, 0), &swath->near);
    for (size_t i = swath->near.count; i-- > 0 && height > enough;) {
        const Motion *cut = swath->cuts.items[swath->near.items[i]];
        if ((before && cut >= before) || motion_lowest(cut) >= height)
            continue;
        height = lesser(height, height_under(cut, point));
        swath->lucky = cut;
    }
    return height;
}

double swath_height(Swath *swath, Vec2 point, const Motion *before)
{
    return lowest_until(swath, point, -HUGE_VAL, before);
}

bool swath_reaches(Swath *swath, Vec2 point, double height, const Motion *before)
{
    const Motion *lucky = swath->lucky;
    return (lucky && (!before || lucky < before) && height_under(lucky, point) <= height) ||
           lowest_until(swath, point, height, before) <= height;
}
