/* The edges that must be cut for their grooves before the plates are fitted.
 * The table lives in the arena that was passed. */
#ifndef FITUP_WELD_PREPARATION_H
#define FITUP_WELD_PREPARATION_H

#include "core/job/job.h"

Table *preparation_table(Arena *arena, const Job *job);

#endif
