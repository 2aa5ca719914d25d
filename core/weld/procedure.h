/* How a job is welded: its process, how it is set down, and its torch. The records live in their
 * job, but for the shop's torch. */
#ifndef FITUP_WELD_PROCEDURE_H
#define FITUP_WELD_PROCEDURE_H

#include "core/weld/charts.h"

/* The side of the job, as the views name it, that it lies on. */
typedef enum {
    DOWN_BOTTOM,
    DOWN_TOP,
    DOWN_FRONT,
    DOWN_BACK,
    DOWN_LEFT,
    DOWN_RIGHT,
    DOWN_TILTED
} Down;

typedef struct {
    Formula nozzle, length, stick_out, lean;
} TorchSizes;

typedef struct {
    Record record;
    Process process;
    Gas gas;
    Down down;
    Formula tilt_x, tilt_y;
    Formula work_angle, travel_angle, approach;
    TorchSizes torch; /* each empty for the shop's */
} Procedure;

typedef struct {
    Record record;
    TorchSizes sizes;
} ShopTorch;

extern const Schema procedure_schema, torch_schema;
extern const Choice downs[];

/* A bare wire, and then a cylinder. */
typedef struct {
    double nozzle, length, stick_out;
    double lean; /* the most, in degrees from the seam's torch vector */
} Torch;

const Procedure *procedure_of(const Job *job);
Torch torch_of(const Job *job);
/* Which way is up, in the job's coordinates. The tilts count only for DOWN_TILTED. */
Vec3 upward(Down down, double tilt_x, double tilt_y);
Vec3 job_upward(const Job *job);

#endif
