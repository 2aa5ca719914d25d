/* The assembly check: loops that do not close, plates that run into each other or hang loose.
 * Tables live in the arena that was passed. */
#ifndef FITUP_WELD_CHECK_H
#define FITUP_WELD_CHECK_H

#include "core/job/job.h"

/* One row for each fault; none for a sound job. */
Table *check_table(Arena *arena, const Job *job);
/* One row for each joint that closes a loop, sound or not. */
Table *loop_table(Arena *arena, const Job *job);

#endif
