/* A welding robot's program in no maker's language, and its writers. A program borrows its texts;
 * what is written goes to the Text or arena that was passed.
 *
 * A pose has its origin at the end of the wire, z along the wire toward the work, and x as nearly
 * the way of travel as that allows. It is right-handed. */
#ifndef FITUP_FORMAT_PROGRAM_H
#define FITUP_FORMAT_PROGRAM_H

#include "core/base/text.h"
#include "core/geom/frame.h"

typedef enum {
    ACT_NOTE,
    ACT_STOP, /* until the operator starts it again */
    ACT_HOME,
    /* The rest have a pose. */
    ACT_ENTER, /* from home, by any way */
    ACT_TRAVEL,
    ACT_APPROACH,
    ACT_START, /* the arc is struck on arrival */
    ACT_LINE,
    ACT_VIA, /* a point on the way of the ACT_ARC that comes next */
    ACT_ARC,
    ACT_RETREAT
} ActKind;

/* In mm/min, A and V; NAN where it is not known. */
typedef struct {
    double speed, current, voltage;
} Schedule;

typedef struct {
    ActKind kind;
    Frame pose;
    bool ends_run;            /* the arc is put out on arrival */
    const char *text;         /* of a note or a stop */
    int weld, pass;           /* that it serves, or 0 */
    const Schedule *schedule; /* from a start to the end of its run */
} Act;

typedef struct Program {
    const char *title;
    const char *name; /* from program_name */
    LIST(Act) acts;
    Strings warnings; /* each is among the acts too */
} Program;

/* In mm/s, with the arc out. */
enum {
    TRAVEL_SPEED = 200,
    APPROACH_SPEED = 50
};

static inline bool act_has_pose(const Act *act)
{
    return act->kind >= ACT_ENTER;
}

/* An identifier that every controller takes. `weld` is 0 for the whole job. */
const char *program_name(Arena *arena, const char *job, int weld);
/* Short lines of printable ASCII, each after `lead`. */
void program_comment(Text *out, const char *lead, const char *words);
/* The comment that opens every program. */
void program_preface(Text *out, const char *lead, const Program *program);

/* Every schedule must have its speed. */
void rapid_write(Text *out, const Program *program);
void krl_write(Text *out, const Program *program);

#endif
