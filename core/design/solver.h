/* The selective solving method: ties come before wishes, each in their order, and what neither
 * settles stays as it lies. Results live in the system's arena. */
#ifndef FITUP_DESIGN_SOLVER_H
#define FITUP_DESIGN_SOLVER_H

#include "core/design/system.h"

/* Ties that cannot all hold, in their order. */
typedef struct {
    Ids ties;
    int crushed; /* a mover that they would shrink to nothing, or -1 */
    bool
        is_narrowed; /* without any one of them, the rest can hold; else it took too long to tell */
} Conflict;

typedef LIST(PerUnknown) Plays;

/* Moves the movers of a prepared system, and counts each tie's equations. `plays`, one for each
 * mover, gets the ways in which it can still move by itself. */
bool solver_solve(System *system, Plays *plays, Conflict *conflict);

/* Finds the few earlier ties that say all that a dropped one does. False if too many to name. */
bool solver_repeated(System *system, int tie, Ids *repeated);

#endif
