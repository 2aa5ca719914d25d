/* Sub-assemblies: named groups of plates that are joined, copied and mirrored as a unit.
 *
 * A further use of one has plates of its own, each of which only says which plate it is `like`.
 * Their shapes, and the joints and grooves among them, are the original's. One may lie within
 * another, and a use of that has the plates of both. Records live in their job. */
#ifndef FITUP_WELD_SUBASSEMBLY_H
#define FITUP_WELD_SUBASSEMBLY_H

#include "core/weld/plate.h"

typedef struct {
    Record record;
    const char *name;
    int like; /* the sub-assembly that it is a use of, or 0 */
    Answer mirrored;
    int within; /* the sub-assembly that it is part of, or 0 */
} Subassembly;

/* Gives each use a plate for every plate of its original, and no others. */
bool subassemblies_match(Job *job, Error *error);

/* NULL for a plate that is in none. */
const Subassembly *subassembly_of(const Job *job, const Plate *plate);
/* Whether `unit` is `outer`, or lies within it however deeply. Both are ids; an `outer` of 0 is the
 * whole job. */
bool subassembly_is_in(const Job *job, int unit, int outer);
/* The innermost that holds both, or 0. */
int subassembly_common(const Job *job, int a, int b);
/* 0 for none, 1 for one that lies within no other, and so on. */
int subassembly_depth(const Job *job, int unit);

Table *subassembly_table(Arena *arena, const Job *job);

#endif
