/* Flat, folded and rolled sheets as recipes. All lives in the recipe's arena.
 *
 * Their faces are true planes, cylinders and cones. An edge that was cut square through the blank
 * and then curved with it is a ruled surface, through splines. */
#ifndef FITUP_KERNEL_RECIPE_SHEET_H
#define FITUP_KERNEL_RECIPE_SHEET_H

#include "core/geom/sheet.h"
#include "core/kernel/recipe.h"

/* Leaves one shape, and fills in the volume that it should have. Fails if it has no exact one. */
bool recipe_sheet(Recipe *recipe, const Sheet *sheet, const Frame *frame, Promise *promise,
                  Error *error);

#endif
