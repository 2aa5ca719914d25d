/* The process plan of a solved set. It is worked out when first asked for, and lives in the job's
 * arena. Rules choose the operations (rules.c), each gets a tool and a machine (equip.c), they are
 * put in order (sequence.c), and timed (timing.c). */
#ifndef FITUP_MACHINING_PLAN_H
#define FITUP_MACHINING_PLAN_H

#include "core/machining/charts.h"
#include "core/machining/override.h"
#include "core/machining/set.h"

/* What a rule, a tool and a time go by. Sums are over all its places. */
typedef struct {
    const Workpiece *workpiece;
    const Node *node; /* NULL for the part as a whole */
    const char *shape, *category, *material;
    double size, depth, corner, floor_radius;
    double reach;                              /* from where a holder can get to */
    double volume, floor_area, wall_area, rim; /* the last is the length round its walls */
    int count;
    Vec3 toward_tool;
    bool through, on_axis, sculpted; /* that last: it is neither flat nor upright */
} Subject;

typedef struct {
    const Subject *subject;
    PlanStage stage;
    Method method;
    const RuleRow *rule;      /* NULL if only an override asks for it */
    const Override *override; /* or NULL */
    bool hard;                /* the part has been hardened by then */
    bool first, last;         /* of those that cut the subject to size */
    double stock, leave;      /* on each face: what it takes off, NAN from the solid; and leaves */

    const ToolRow *tool; /* NULL where none is needed, or none fits */
    const char *tool_name;
    double diameter;           /* of the tool, or of the one that is missing */
    const MachineRow *machine; /* NULL where none fits */
    const char *missing;       /* what the shop lacks for it, or NULL */

    int setup;        /* counted from 1 in each part */
    Vec3 toward_tool; /* in that set-up */
    bool sets_up, changes_tool;

    double volume;                                 /* that it takes off */
    double speed, rpm, feed, cut_depth, cut_width; /* m/min, 1/min, mm/min; NAN without a formula */
    double setup_time, run_time, cost; /* the run is for one piece, and the cost for the lot */
} Operation;

typedef LIST(Operation) Operations;

typedef struct Plan {
    Operations *parts; /* by the index of the workpiece, each in order */
} Plan;

const Operations *plan_of(const Job *job, const Workpiece *workpiece);
/* How many of it are made. */
int workpiece_lot(const Job *job, const Workpiece *workpiece);
/* "top", or "top, slanted 18 deg". */
const char *direction_name(Arena *arena, Vec3 toward_tool);

/* The stages of making one. */
void rules_apply(const Job *job, const Workpiece *workpiece, Operations *operations);
bool subject_is_among(const Subject *subject, const char *shapes);
void operation_equip(const Job *job, Operation *operation);
void operations_sequence(Arena *arena, const Job *job, Operations *operations);
void operation_time(const Job *job, Operation *operation);
/* Adds to what is missing. */
void operation_lacks(Arena *arena, Operation *operation, const char *format, ...) PRINTF_LIKE(3, 4);

#endif
