#include "core/geom/frame.h"

Frame frame_from_axes(Vec3 origin, Vec3 x, Vec3 y)
{
    return (Frame){x, y, cross3(x, y), origin};
}

Frame frame_compose(const Frame *outer, const Frame *inner)
{
    return (Frame){frame_direction(outer, inner->x), frame_direction(outer, inner->y),
                   frame_direction(outer, inner->z), frame_point(outer, inner->origin)};
}

Frame frame_inverse(const Frame *frame)
{
    return (Frame){
        frame_local_direction(frame, vec3(1, 0, 0)), frame_local_direction(frame, vec3(0, 1, 0)),
        frame_local_direction(frame, vec3(0, 0, 1)), frame_local_point(frame, vec3(0, 0, 0))};
}

static Vec3 turned(Vec3 vector, Vec3 axis, double angle)
{
    Vec3 along = scale3(axis, dot3(axis, vector));
    return step3(step3(along, sub3(vector, along), cos(angle)), cross3(axis, vector), sin(angle));
}

Frame frame_rotation(Vec3 axis, double angle)
{
    return frame_from_axes(vec3(0, 0, 0), turned(vec3(1, 0, 0), axis, angle),
                           turned(vec3(0, 1, 0), axis, angle));
}
