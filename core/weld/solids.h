/* A weldment's plates as exact solids. All lives in the recipe's arena. */
#ifndef FITUP_WELD_SOLIDS_H
#define FITUP_WELD_SOLIDS_H

#include "core/job/job.h"
#include "core/kernel/recipe.h"

/* Each plate in its place, with square edges and no welds. */
bool weldment_solids(Recipe *recipe, const Job *job, Error *error);

#endif
