/* The programs of a process plan: one for each set-up on a mill, with the plan's tools and feeds.
 * They live in the arena that was passed, and borrow from the job, which must be solved. */
#ifndef FITUP_TOOLPATH_SETUPS_H
#define FITUP_TOOLPATH_SETUPS_H

#include "core/job/job.h"
#include "core/toolpath/tape.h"

typedef struct {
    int part, setup; /* each 0 for all */
    Post post;
    double safe;
} PlanWork;

/* An operation that would cut into the part is left out, with a warning. A program that fails its
 * check even so is withheld, and the others are still made. */
bool setups_tapes(Arena *arena, const Job *job, const PlanWork *work, const Progress *progress,
                  Tapes *tapes, Error *error);

#endif
