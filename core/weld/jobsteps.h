/* The order of work as a welder reads it, with directions in the words of the views.
 * Tables live in the arena that was passed, and borrow from the job. */
#ifndef FITUP_WELD_JOBSTEPS_H
#define FITUP_WELD_JOBSTEPS_H

#include "core/weld/legend.h"

/* Columns step, done, what, side, toward, length, position, section, setting, by, remark. */
Table *jobsteps_table(Arena *arena, const Job *job, const Legend *legend);
/* What no torch can reach, measured from where its weld is begun.
 * Columns step, what, from, to, why. */
Table *jobsteps_lost(Arena *arena, const Job *job);

#endif
