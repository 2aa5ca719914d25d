/* Places members by their joints, and tells which joints place and which close loops.
 * Works in the arena that was passed. */
#ifndef FITUP_WELD_PLACEMENT_H
#define FITUP_WELD_PLACEMENT_H

#include "core/weld/assembly.h"

void placement_solve(Arena *arena, Assembly *assembly);

/* One point, as each of a loop's two chains places it. */
typedef struct {
    double gap; /* NAN where the plates no longer face each other at all */
    Vec3 by_plate, by_onto;
} Misfit;

/* Where a measured joint's new plate is furthest from where the joint wants it. */
Misfit link_misfit(const Link *link);

/* The nearest member from which both hang, or NULL if they are in different trees. */
const Member *common_ancestor(const Member *a, const Member *b);

#endif
