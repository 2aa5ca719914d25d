/* A set's parts as exact solids. All lives in the recipe's arena. */
#ifndef FITUP_MACHINING_SOLIDS_H
#define FITUP_MACHINING_SOLIDS_H

#include "core/job/job.h"
#include "core/kernel/recipe.h"

/* One part in its own coordinates, or with `part` 0 all of them in their places. */
bool set_solids(Recipe *recipe, const Job *job, int part, Error *error);

#endif
