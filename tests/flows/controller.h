/* Reads RAPID and KRL as a controller would, sharing nothing with fitup's writers. A statement that
 * is unknown or out of place fails the test. All lives in the test arena. */
#ifndef FITUP_TESTS_CONTROLLER_H
#define FITUP_TESTS_CONTROLLER_H

#include "core/geom/frame.h"
#include "tests/support/check.h"

typedef struct {
    Frame pose;
    bool is_via;
    bool burning; /* on the way here */
    double speed; /* in mm/s, while it burns */
    int stops;    /* so far */
} Target;

typedef struct {
    const char *name;
    LIST(Target) targets;
    int stops;
    bool burning, at_home;
} Motion;

Motion controller_rapid(const char *source);
Motion controller_krl(const char *source);

/* Its origin is left at 0. */
Frame frame_of_quaternion(double w, Vec3 v);

#endif
