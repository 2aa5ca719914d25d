/* The process plan of a solved set. It is worked out when first asked for, and lives in the job's
 * arena. Rules choose the operations (rules.c), each gets a tool (tooling.c) and a machine
 * (equip.c), what falls short is noted (review.c), they are put in order (sequence.c), and timed
 * (timing.c). */
#ifndef FITUP_MACHINING_PLAN_H
#define FITUP_MACHINING_PLAN_H

#include "core/machining/charts.h"
#include "core/machining/override.h"
#include "core/machining/set.h"

/* What a rule, a tool and a time go by: a part, or those places of an atomic feature that are
 * worked from one direction. Sums are over all these places. */
typedef struct Subject {
    const Workpiece *workpiece;
    const Node *node;            /* NULL for the part as a whole */
    const struct Subject *above; /* whose face it sits on, or NULL */
    int nth;                     /* among those of its feature, from 0 */
    const char *shape, *category, *material;
    double size, depth, corner, floor_radius;
    double reach;                              /* from where a holder can get to */
    double volume, floor_area, wall_area, rim; /* the last is the length round its walls */
    int count;
    int grade;
    double finish; /* Ra; HUGE_VAL if none is asked for */
    Vec3 toward_tool;
    bool hole, through, on_axis;
    bool curved_floor, curved; /* the latter: some face of it is neither flat nor upright */
} Subject;

typedef struct {
    const Subject *subject;
    PlanStage stage;
    Method method;            /* NO_WORK only stands for a feature that nothing makes */
    const RuleRow *rule;      /* NULL if only an override asks for it */
    const Override *override; /* or NULL */
    bool hard;                /* the part has been hardened by then */
    bool first, last;         /* of those that cut the subject to size */
    bool opens;               /* it only makes the hole in which a wire or a cutter starts */
    bool spares_corners;      /* a later one clears them */
    double stock, leave;      /* on each face: what it takes off, and leaves; NAN for none */

    const ToolRow *tool; /* NULL where none is needed, or none fits */
    const char *tool_name;
    double diameter;           /* of the tool, or of the one that is missing */
    const MachineRow *machine; /* NULL where none fits */
    const char *missing;       /* what the shop or the plan lacks for it, or NULL */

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

/* In mm. */
#define SAME_SIZE 0.005
#define START_HOLE 6.0    /* the widest that is made for a wire */
#define SPARED_CORNER 5.0 /* the radius that is left for a later stage */

const Operations *plan_of(const Job *job, const Workpiece *workpiece);
/* How many of it are made. */
int workpiece_lot(const Job *job, const Workpiece *workpiece);
/* For the whole lot. */
double operation_minutes(const Job *job, const Operation *operation);
/* By its name, or a set's with a size after it, which is otherwise NAN. NULL if there is none. */
const ToolRow *tool_named(Arena *arena, const Job *job, const char *name, double *size);
/* "top", or "top, 18 deg to the left". */
const char *direction_name(Arena *arena, Vec3 toward_tool);
/* The first operation that it settles; NULL if it leaves one out, or names none that there is. */
const Operation *operation_settled_by(const Job *job, const Override *override);

/* Each is never NULL: all is empty in an override that is not there, and 0 in a part's sizes. */
const Override *operation_override(const Operation *operation);
const Sizes *subject_sizes(const Subject *subject);

/* The stages of making a plan. `chain` is all the operations of one subject, by stage. */
Operations rules_apply(const Job *job, const Subject *subject);
bool subject_is_among(const Subject *subject, const char *shapes);
void operation_choose_tool(const Job *job, Operation *operation);
void chain_equip(const Job *job, Operations *chain);
void chain_review(Arena *arena, Operations *chain);
void operations_sequence(Arena *arena, Operations *operations);
void operation_time(const Job *job, Operation *operation);
/* Adds to what is missing. */
void operation_lacks(Arena *arena, Operation *operation, const char *format, ...) PRINTF_LIKE(3, 4);

#endif
