/* Where a groove that can be made departs from the shop's charts, or from what was asked.
 * Messages are clauses that do not name the groove. They live in the arena that was passed. */
#ifndef FITUP_WELD_CAUTION_H
#define FITUP_WELD_CAUTION_H

#include "core/weld/assembly.h"

typedef struct {
    const char *kind;
    const char *field; /* the key of the groove's field that would mend it */
    const char *message;
} Caution;

typedef LIST(Caution) Cautions;

/* Of a solved link: its fillet's size, its stitches, and its way round. */
Cautions cautions_find(Arena *arena, const Job *job, const Link *link);

/* What is unusual about this type on this joint, or NULL. */
const char *caution_on_choice(Arena *arena, const Job *job, const Groove *groove);

#endif
