/* Homogeneous transforms, held as the four columns of their matrix. All are plain values.
 * The axes are always unit vectors at right angles to each other. */
#ifndef FITUP_GEOM_FRAME_H
#define FITUP_GEOM_FRAME_H

#include "core/geom/vector.h"

typedef struct {
    Vec3 x, y, z, origin;
} Frame;

#define FRAME_IDENTITY ((Frame){{1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {0, 0, 0}})

/* From the frame's own coordinates to its parent's. */
static inline Vec3 frame_direction(const Frame *frame, Vec3 local)
{
    return step3(step3(scale3(frame->x, local.x), frame->y, local.y), frame->z, local.z);
}

static inline Vec3 frame_point(const Frame *frame, Vec3 local)
{
    return add3(frame->origin, frame_direction(frame, local));
}

/* And back. */
static inline Vec3 frame_local_direction(const Frame *frame, Vec3 direction)
{
    return vec3(dot3(direction, frame->x), dot3(direction, frame->y), dot3(direction, frame->z));
}

static inline Vec3 frame_local_point(const Frame *frame, Vec3 point)
{
    return frame_local_direction(frame, sub3(point, frame->origin));
}

/* The right-handed frame with these first two axes. */
Frame frame_from_axes(Vec3 origin, Vec3 x, Vec3 y);
/* `inner`, which is given in the coordinates of `outer`, in those of outer's parent. */
Frame frame_compose(const Frame *outer, const Frame *inner);
Frame frame_inverse(const Frame *frame);
/* A turn about a unit axis through the origin, by the right-hand rule, in radians. */
Frame frame_rotation(Vec3 axis, double angle);

#endif
