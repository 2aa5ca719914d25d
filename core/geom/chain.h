/* Chains loose segments, in any order and direction, into closed loops.
 * The loops live in the arena that was passed. */
#ifndef FITUP_GEOM_CHAIN_H
#define FITUP_GEOM_CHAIN_H

#include "core/geom/profile.h"
#include "core/geom/snag.h"

typedef LIST(Contour) Loops;

/* Every end must meet exactly one other, to the last bit: see mend.h. Loops come in the order of
 * their first segments and run anticlockwise from their leftmost corner. Pieces of one line or arc
 * become one segment, and a circle two half arcs. */
Snag chain_loops(Arena *arena, const Segments *segments, Loops *loops);

#endif
