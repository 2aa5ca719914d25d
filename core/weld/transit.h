/* How a robot's torch gets from run to run: straight up to a safe height, stood upright, across,
 * and down again. Its lists live in the arena that was passed. */
#ifndef FITUP_WELD_TRANSIT_H
#define FITUP_WELD_TRANSIT_H

#include "core/weld/procedure.h"
#include "core/weld/run.h"

/* The room that the torch moves in. Heights count along `up`. */
typedef struct {
    Tester *tester;
    const int *ranks;
    Torch torch;
    Vec3 up, ahead; /* `ahead` is level, and the torch's x at rest */
    double approach;
    double bottom, top, safe;
    double breadth; /* of the job, from corner to corner */
} Workspace;

Workspace workspace_of(Arena *arena, const Job *job);
/* The plate that the torch touches in this pose, at this step of the order; or NULL. */
const Member *workspace_meets(const Workspace *space, const WorkStep *step, const Frame *pose);
/* Whether some of the torch is lower than the job's underside. */
bool workspace_is_under(const Workspace *space, const Frame *pose);

/* From an end of a run to the safe height, with the torch held as it is there. */
typedef struct {
    Frame near;  /* back along the wire */
    Frame aside; /* out from under what is above; or the same as `near` */
    Frame above;
    const Member *in_the_way; /* NULL if it is clear */
} Way;

Way transit_way(const Workspace *space, const WorkStep *step, const Frame *end);

/* How far the torch is turned about the upright from rest, in radians, within half a turn of
 * `near`. Counting whole turns is what keeps a cable from winding up. */
double transit_yaw(const Workspace *space, const Frame *pose, double near);
Frame transit_upright(const Workspace *space, Vec3 at, double yaw);
/* Each adds travel in steps that turn the torch only a little. */
void transit_tilt(Arena *arena, Acts *acts, const Frame *from, const Frame *to);
void transit_cross(Arena *arena, Acts *acts, const Workspace *space, const Vec3 ends[2],
                   const double yaws[2]);

#endif
