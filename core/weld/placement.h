/* Places members by their joints, and tells which joints place and which close loops.
 * Works in the arena that was passed. */
#ifndef FITUP_WELD_PLACEMENT_H
#define FITUP_WELD_PLACEMENT_H

#include "core/weld/assembly.h"
#include "core/weld/seat.h"

void placement_solve(Arena *arena, Assembly *assembly);

/* For a measured joint. */
void link_grips(const Link *link, Grip *onto, Grip *plate);
/* Where a measured joint wants its new plate, given where the plate beneath is. */
Frame link_wanted_frame(const Link *link);

/* The nearest member from which both hang, or NULL if they are in different trees. */
const Member *common_ancestor(const Member *a, const Member *b);

#endif
