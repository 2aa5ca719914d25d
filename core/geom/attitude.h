/* How a right-handed frame is turned, in the forms that robots use. All are plain values. */
#ifndef FITUP_GEOM_ATTITUDE_H
#define FITUP_GEOM_ATTITUDE_H

#include "core/geom/frame.h"

typedef struct {
    double w;
    Vec3 v;
} Quaternion;

/* In degrees: `a` about Z, then `b` about the new Y, then `c` about the new X. */
typedef struct {
    double a, b, c;
} Euler;

/* Of unit length, and w is not negative. */
Quaternion attitude_quaternion(const Frame *frame);
/* Where X stands upright, `a` and `c` turn about the same line, and `a` is 0. */
Euler attitude_euler(const Frame *frame);

/* Of the shortest turn from one to the other, in radians. */
double attitude_angle(const Frame *from, const Frame *to);
/* A share of the way through that turn, and of the straight way between their origins. */
Frame attitude_between(const Frame *from, const Frame *to, double share);
/* About a unit axis through its own origin, in radians. */
Frame attitude_turned(const Frame *frame, Vec3 axis, double angle);

#endif
