/* The cut list: a solved job's plates, with like ones gathered into lots.
 * All lives in the arena that was passed, and borrows from the job. */
#ifndef FITUP_WELD_CUTLIST_H
#define FITUP_WELD_CUTLIST_H

#include "core/weld/assembly.h"

/* Plates of one material that can stand in for one another. */
typedef struct {
    const char *mark;
    LIST(const Member *) members; /* in order of id; never empty */
} Lot;

typedef LIST(Lot) Lots;

/* In order of their first plates. */
Lots lots_find(Arena *arena, const Job *job);
/* A single plate keeps its lot's mark, but lies as it was entered, and is wanted once. */
Lots lots_only(Arena *arena, const Lots *lots, int plate);
/* "M2 left wall" */
const char *lot_title(Arena *arena, const Lot *lot);
const char *lot_material(const Job *job, const Lot *lot);

Table *cut_list_table(Arena *arena, const Job *job);

#endif
