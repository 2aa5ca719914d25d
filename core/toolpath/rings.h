/* The tracks that clear an area: rings round its walls and islands, the furthest from them first.
 * They live in the arena that was passed. */
#ifndef FITUP_TOOLPATH_RINGS_H
#define FITUP_TOOLPATH_RINGS_H

#include "core/base/progress.h"
#include "core/toolpath/follow.h"

typedef struct {
    const Milling *milling;
    const Barriers *barriers;
    Box2 window;        /* the cutter's axis need not leave it */
    const Sieve *sieve; /* optional: where within that it has work to do */
    double band;        /* how far from the walls there is anything to cut; HUGE_VAL for all */
    const Sieve *rest;  /* optional: where there is something beyond that, next to the band */
    const Progress *progress;
    double share; /* of the whole work that is done */
} Clearance;

/* Whatever the stepover, they leave nothing that the cutter can reach. */
bool rings_find(Arena *arena, const Clearance *clearance, Rings *rings, Error *error);

#endif
