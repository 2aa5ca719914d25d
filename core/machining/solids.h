/* A set's parts as exact solids. All lives in the recipe's arena. */
#ifndef FITUP_MACHINING_SOLIDS_H
#define FITUP_MACHINING_SOLIDS_H

#include "core/job/job.h"
#include "core/kernel/recipe.h"

/* One part in its own coordinates, or with `part` 0 all of them in their places. */
bool set_solids(Recipe *recipe, const Job *job, int part, Error *error);
/* Each of those is made of its stock and features, so an imported one may lack faces. */
Strings set_solid_warnings(Arena *arena, const Job *job, int part);
/* The solids that were imported, whatever their features say. It is added to the Text. */
bool set_stl(Text *out, const Job *job, Error *error);

#endif
