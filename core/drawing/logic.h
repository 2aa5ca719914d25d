/* Finds values for true-or-false variables that satisfy a set of clauses, learning from each
 * conflict. It lives in the arena that it was made in. */
#ifndef FITUP_DRAWING_LOGIC_H
#define FITUP_DRAWING_LOGIC_H

#include "core/base/memory.h"

typedef struct Logic Logic;

/* A variable's number, from 1, or minus that for its denial. */
typedef int Literal;
typedef LIST(Literal) Literals;

typedef enum {
    LOGIC_SOLVED,
    LOGIC_IMPOSSIBLE,
    LOGIC_UNDECIDED
} LogicVerdict;

/* It starts with the variables 1 to `choices`, on which the rest are expected to hang. */
Logic *logic_new(Arena *arena, size_t choices);
Literal logic_variable(Logic *logic);
/* At least one of these must hold. It forgets the last solution. */
void logic_require(Logic *logic, const Literal *literals, size_t count);

/* Grants each wish that can be granted along with those before it. After a short spell of work it
 * returns undecided, and goes on if it is called again with the same wishes. */
LogicVerdict logic_solve(Logic *logic, const Literals *wishes);
/* Forgets the last solution, so that other wishes may be tried. */
void logic_restart(Logic *logic);
bool logic_holds(const Logic *logic, Literal literal);
/* How many clauses it has looked at. */
size_t logic_steps(const Logic *logic);

#endif
