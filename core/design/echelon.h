/* Sparse Gaussian elimination that takes one equation at a time, and tells of each whether it adds
 * anything to those before it. It lives in the arena that it was made with.
 *
 * Movers are ranked. An equation is given to the highest in it that has an unknown left to answer
 * it, and is reduced no further. So what hangs on other things moves first, and a chain of a
 * thousand costs a thousand times what one link does. */
#ifndef FITUP_DESIGN_ECHELON_H
#define FITUP_DESIGN_ECHELON_H

#include "core/design/equation.h"

typedef struct Echelon Echelon;

Echelon *echelon_new(Arena *arena, const Mover *movers, const int *ranks, size_t count);
/* Forgets all equations. Those to come are about these movers, in order of rank, and no others. */
void echelon_reset(Echelon *echelon, const int *movers, size_t count);
/* Asks for a step that changes the equation by `change`. False, and dropped, if those before it
 * have settled what it does. */
bool echelon_add(Echelon *echelon, const Equation *equation, double change);

/* A bit for each of a mover's unknowns that no equation was given to. */
unsigned echelon_free(const Echelon *echelon, int mover);

/* Which way round a mover sits in its ties: the sign of the determinant of the equations that fell
 * to it. Two can be compared if they are of the same equations and unknowns. */
typedef struct {
    unsigned equations, unknowns; /* a hash, and a bit for each */
    bool is_left;
} Hand;

Hand echelon_hand(const Echelon *echelon, int mover);

/* Sets the step of each of its movers. Free unknowns stay as they are. */
void echelon_solve(const Echelon *echelon, PerUnknown *steps);
/* The same for a step of 1 in a free unknown, which changes no equation. */
void echelon_play(const Echelon *echelon, int mover, int unknown, PerUnknown *steps);
/* Only that mover's share of it. */
PerUnknown echelon_own_play(const Echelon *echelon, int mover, int unknown);

#endif
