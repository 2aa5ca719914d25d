/* The holes of a solved set, by part and side, as the machinist sees them. */
#ifndef FITUP_MACHINING_HOLE_TABLE_H
#define FITUP_MACHINING_HOLE_TABLE_H

#include "core/machining/set.h"

/* One end of a hole, from which it can be drilled, in its part's coordinates. */
typedef struct {
    const Node *node;
    double depth;
    Vec3 at, toward_tool;
    Side side, other; /* the latter is that of its other end, or SIDE_COUNT for a blind hole */
    bool is_exit;
    int number; /* on its side */
} Opening;

/* x runs to the right and y up, from the center of the side. A hole that goes through has a row on
 * both sides. A row's parts are its part and its feature. It lives in the arena that was passed. */
Table *mold_hole_table(Arena *arena, const Job *job);
/* That of a row's id, or NULL. */
const Opening *hole_opening(Arena *arena, const Job *job, int id);

#endif
