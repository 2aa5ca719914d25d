/* The holes of a solved set, by part and side, as the machinist sees them. */
#ifndef FITUP_MACHINING_HOLE_TABLE_H
#define FITUP_MACHINING_HOLE_TABLE_H

#include "core/job/job.h"

/* x runs to the right and y up, from the center of the side. A hole that goes through has a row on
 * both sides. A row's parts are its part and its feature. It lives in the arena that was passed. */
Table *mold_hole_table(Arena *arena, const Job *job);

#endif
