#include "core/view/camera.h"

typedef struct {
    const char *name;
    double turn, tilt;
} Stand;

/* Iso looks down by 30 degrees, not the true 35.26: X and Y then climb exactly one row in four
 * columns, so their lines are one pattern of characters, repeated. */
static const Stand stands[] = {
    [FROM_ISO] = {"iso", 45, 30},       [FROM_TOP] = {"top", 0, 90},
    [FROM_FRONT] = {"front", 0, 0},     [FROM_SIDE] = {"side", 90, 0},
    [FROM_BACK] = {"back", 180, 0},     [FROM_LEFT] = {"left", 270, 0},
    [FROM_BOTTOM] = {"bottom", 0, -90}, [FROM_THREE] = {"three views", 0, 0},
};

/* Exact at the quarter turns, so that a face seen edge on has no width at all. */
static Vec2 heading(double angle)
{
    Vec2 near = turn2(vec2(1, 0), radians(fmod(angle, 360)));
    return fmod(angle, 90) == 0 ? vec2(round(near.x), round(near.y)) : near;
}

Frame camera_axes(const Camera *camera)
{
    const Stand *stand = &stands[camera->from];
    Vec2 right = heading(stand->turn + camera->turn), tilt = heading(stand->tilt + camera->tilt);
    Vec3 up = lift(scale2(left2(right), tilt.y), tilt.x);
    return (Frame){.x = lift(right, 0), .y = up, .z = cross3(lift(right, 0), up)};
}

void camera_aim(Camera *camera, double theta, double phi)
{
    const Stand *stand = &stands[camera->from];
    camera->turn = isnan(theta) ? camera->turn : theta + 90 - stand->turn;
    camera->tilt = isnan(phi) ? camera->tilt : 90 - phi - stand->tilt;
}

const char *viewpoint_name(Viewpoint from)
{
    return stands[from].name;
}

bool axes_are_square(const Frame *axes)
{
    Vec3 x = axes->x, y = axes->y;
    return fabs(x.x) + fabs(x.y) + fabs(x.z) + fabs(y.x) + fabs(y.y) + fabs(y.z) < 2 + 1e-9;
}
