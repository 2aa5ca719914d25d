/* Sub-assemblies: named groups of plates that are joined, copied and mirrored as a unit.
 *
 * A further use of one has plates of its own, each of which only says which plate it is `like`.
 * Their shapes, and the joints and grooves among them, are the original's. Records live in their
 * job. */
#ifndef FITUP_WELD_SUBASSEMBLY_H
#define FITUP_WELD_SUBASSEMBLY_H

#include "core/weld/plate.h"

typedef struct {
    Record record;
    const char *name;
    int like; /* the sub-assembly that it is a use of, or 0 */
    Answer mirrored;
} Subassembly;

/* Gives each use a plate for every plate of its original, and no others. */
bool subassemblies_match(Job *job, Error *error);

/* NULL for a plate that is in none. */
const Subassembly *subassembly_of(const Job *job, const Plate *plate);

Table *subassembly_table(Arena *arena, const Job *job);

#endif
