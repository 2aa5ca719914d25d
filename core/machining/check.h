/* The check of a solved set: what cannot be made, would leak, or would not go together. */
#ifndef FITUP_MACHINING_CHECK_H
#define FITUP_MACHINING_CHECK_H

#include "core/job/job.h"

/* One row for each fault or warning; none for a sound set. A row's parts are its first part and its
 * first feature. It lives in the arena that was passed. */
Table *mold_check_table(Arena *arena, const Job *job);

#endif
