/* What a mill is to do, in no control's language. Z0 is the top of the stock. A toolpath lives in
 * its arena, and borrows its texts. */
#ifndef FITUP_TOOLPATH_TOOLPATH_H
#define FITUP_TOOLPATH_TOOLPATH_H

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/toolpath/tool.h"

typedef enum {
    MOVE_STEP, /* begins a piece of work, with a tool and a speed */
    MOVE_RAPID,
    MOVE_FEED,
    /* Each of these works a hole from APPROACH_HEIGHT down, and ends at the safe height. */
    MOVE_DRILL,
    MOVE_PECK,
    MOVE_REAM,
    MOVE_TAP,
} MoveKind;

typedef struct {
    MoveKind kind;
    Vec3 to;
    double sweep; /* of a feed, in radians anticlockwise and at most half a turn; 0 for a line */
    double rate;  /* mm/min, or a step's rpm */
    const char *title; /* of a step */
    int tool;          /* likewise */
} Move;

/* Start one as `{arena, title, safe}`. */
typedef struct {
    Arena *arena;
    const char *title;
    double safe;     /* the height at which it goes from place to place */
    Strings remarks; /* for the head of the program */
    Tools tools;
    LIST(Move) moves;
    Vec3 at;
} Toolpath;

/* In mm above what is to be cut: a rapid comes no nearer. */
#define APPROACH_HEIGHT 1.0

/* A tool of the same name keeps its number. */
void toolpath_step(Toolpath *path, const char *title, const Tool *tool, double rpm);
void toolpath_retract(Toolpath *path);
/* Up, across and down, all in rapid. */
void toolpath_hop(Toolpath *path, Vec3 to);
void toolpath_feed(Toolpath *path, Vec3 to, double sweep, double feed);
/* `kind` MOVE_DRILL becomes MOVE_PECK where the hole is deep. */
void toolpath_hole(Toolpath *path, MoveKind kind, Vec3 bottom, double feed);
/* Takes a step back that has no moves, and says whether it had any. */
bool toolpath_end_step(Toolpath *path);
/* Refuses one that has grown beyond all reason. */
bool toolpath_has_room(const Toolpath *path, Error *error);

#endif
