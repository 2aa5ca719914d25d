/* Sorts closed loops into profiles: a loop in an outline is a hole, and one in a hole is an outline
 * again. All lives in the arena that was passed, and borrows the loops. */
#ifndef FITUP_GEOM_NEST_H
#define FITUP_GEOM_NEST_H

#include "core/geom/chain.h"

typedef struct {
    LIST(Profile) profiles; /* in the order of their outlines; each passes region_find_flaw */
    struct NestIndex *index;
} Nest;

Snag nest_loops(Arena *arena, const Loops *loops, Nest *nest);

/* The profile that has material at a point, or NULL. */
const Profile *nest_profile_at(const Nest *nest, Vec2 point);

#endif
