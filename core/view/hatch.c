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
    Ray gaze = outlook_gaze(&sight->outlook, point);
    return step3(gaze.origin, gaze.direction,
                 -plane_height(sight->knife, gaze.origin) /
                     dot3(sight->knife.normal, gaze.direction));
}

static double share_at(const Sight *sight, Vec2 from, Vec2 to, Vec3 point)
{
    Vec2 way = sub2(to, from);
    return dot2(sub2(outlook_project(&sight->outlook, point), from), way) / dot2(way, way);
}

/* Nothing can hide a cut face, since all that stood before it is gone. The line is known by its
 * middle and its way there, because in perspective its ends may lie beyond the horizon. */
static void hatch_line(Hatcher *hatcher, Vec2 from, Vec2 to, bool falling)
{
    Sight *sight = hatcher->sight;
    Vec3 start = on_knife(sight, between2(from, to, 0.5));
    Ray ray = {start, unit3(sub3(on_knife(sight, between2(from, to, 0.501)), start))};
    sight_pierce(sight, ray, &hatcher->passages);
    EACH (const Passage, passage, &hatcher->passages) {
        double enter = greater(share_at(sight, from, to,
                                        step3(start, ray.direction, passage->span.enter.distance)),
                               0),
               leave = lesser(share_at(sight, from, to,
                                       step3(start, ray.direction, passage->span.leave.distance)),
                              1);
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
