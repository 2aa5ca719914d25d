/* A rebuilt solid in the words that the rest of fitup knows solids by.
 * Results live in the arena that was passed, or the recipe's. */
#ifndef FITUP_DRAWING_HANDOVER_H
#define FITUP_DRAWING_HANDOVER_H

#include "core/drawing/rebuilt.h"
#include "core/kernel/recipe.h"

/* On one line, as the kernel would describe it (core/kernel/brep.h), but with no need of that.
 * Its faces are numbered from 1. NULL on failure. */
const char *rebuilt_describe(Arena *arena, const Rebuilt *solid, Error *error);

/* Adds it as a finished solid, on its exact surfaces. */
bool rebuilt_recipe(Recipe *recipe, const Rebuilt *solid, const char *name, Error *error);

#endif
