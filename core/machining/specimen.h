/* A feature by itself, out of its part: its atomic features, sized and not placed.
 * They live in the arena that was passed, or in the job. */
#ifndef FITUP_MACHINING_SPECIMEN_H
#define FITUP_MACHINING_SPECIMEN_H

#include "core/machining/set.h"

Unit dim_unit(Dim dim);

/* Itself, or those that a functional feature starts with. The job need not be solved; there are
 * none if a size is missing. */
Nodes specimen_of(Arena *arena, const Job *job, const Feature *feature);
/* Those of a type at its usual sizes. `thread` is in threads. */
Nodes specimen_usual(Arena *arena, int type, Holds holds, int thread);

#endif
