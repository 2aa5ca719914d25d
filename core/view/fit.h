/* Where a flat figure, with y up, lies on a canvas. All are plain values. */
#ifndef FITUP_VIEW_FIT_H
#define FITUP_VIEW_FIT_H

#include "core/geom/vector.h"
#include "core/view/canvas.h"

/* In cells. It settles, the same way everywhere, what falls exactly between two cells. */
#define TIE_BREAK 1e-4

typedef struct {
    Vec2 corner;  /* the figure's point at the top left of the first cell */
    double scale; /* columns for each mm */
} Fit;

/* The scale at which a size reaches from the middle of the first cell to that of the last. */
double fit_scale(Vec2 size, int columns, int rows);
/* A figure in the middle of a patch, with its left and lower bounds in the middles of cells. */
Fit fit_centered(Box2 figure, double scale, Patch patch);
/* To columns from the left and rows from the top, and back. Far points are brought nearer. */
Vec2 fit_to_cells(const Fit *fit, Vec2 point);
Vec2 fit_from_cells(const Fit *fit, Vec2 cells);

#endif
