#include "core/view/hatch.h"

/* A cut seen more steeply than this has no room for hatching. */
#define LEAST_FACING 0.01

typedef struct {
    Arena *arena;
    Sight *sight;
    Passages passages;
    Strokes strokes;
} Hatcher;

static Vec3 on_knife(const Sight *sight, Vec2 point)
{
    const Frame *axes = &sight->outlook.axes;
    Vec3 at = frame_direction(axes, lift(point, 0));
    return step3(at, axes->z, -plane_height(sight->knife, at) / dot3(sight->knife.normal, axes->z));
}

/* Nothing can hide a cut face, since all that stood before it is gone. */
static void hatch_line(Hatcher *hatcher, Vec2 from, Vec2 to, bool falling)
{
    Sight *sight = hatcher->sight;
    Vec3 start = on_knife(sight, from), end = on_knife(sight, to);
    double length = distance3(start, end);
    sight_pierce(sight, (Ray){start, unit3(sub3(end, start))}, &hatcher->passages);
    EACH (const Passage, passage, &hatcher->passages) {
        double enter = greater(passage->span.enter.distance / length, 0);
        double leave = lesser(passage->span.leave.distance / length, 1);
        if (enter < leave && (passage->body - sight->occupants.items->body) % 2 == falling)
            PUSH(hatcher->arena, &hatcher->strokes,
                 (Stroke){between2(from, to, enter), between2(from, to, leave), STROKE_HATCH,
                          passage->body});
    }
}

Strokes strokes_of_hatch(Arena *arena, Sight *sight, int pitch)
{
    const Outlook *outlook = &sight->outlook;
    Hatcher hatcher = {arena, sight};
    if (!sight->sectioned || dot3(sight->knife.normal, outlook->axes.z) < LEAST_FACING)
        return hatcher.strokes;
    Box2 window = outlook->window;
    Vec2 size = box2_size(window);
    double run = size.y / outlook->grain.y * outlook->grain.x, step = pitch * outlook->grain.x;
    for (int i = -(int)(run / step); i * step < size.x + run; i++) {
        Vec2 top = vec2(window.low.x + i * step, window.high.y);
        hatch_line(&hatcher, top, vec2(top.x - run, window.low.y), false);
        hatch_line(&hatcher, top, vec2(top.x + run, window.low.y), true);
    }
    return hatcher.strokes;
}
