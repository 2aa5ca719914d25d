/* Where a sketch goes on its paper, so that its labels and dimensions have room.
 * A layout lives in the arena that was passed, and borrows the sketch's texts. */
#ifndef FITUP_VIEW_LAYOUT_H
#define FITUP_VIEW_LAYOUT_H

#include "core/view/fit.h"
#include "core/view/sketch.h"

/* Cells that are kept free on each side of the figure. */
typedef struct {
    int left, right, above, below;
} Margins;

typedef struct {
    /* A copy in which whatever was too thin to have an inside is a cell or two thick, so that a
     * plate seen edge on is still a box. Nothing else is out of proportion. */
    Sketch sketch;
    Box2 figure;
    Fit fit;
    Margins labels; /* the dimensions lie beyond these */
} Layout;

Layout layout_sketch(Arena *arena, const Sketch *sketch, Paper paper);

/* The width that an upright dimension takes. */
int dimension_columns(const SketchDimension *dimension);

#endif
