/* Puts the lines of a flat figure on a canvas, in ASCII or in braille dots as its paper says.
 *
 * A cell shows one line only, and the first to come keeps it: draw what matters most first.
 * A plot lives in the arena that was passed, and borrows its canvas. */
#ifndef FITUP_VIEW_PLOT_H
#define FITUP_VIEW_PLOT_H

#include "core/view/canvas.h"
#include "core/view/dab.h"

/* Where a figure, with y up, lies on a canvas. */
typedef struct {
    Vec2 corner;  /* the figure's point at the top left of the first cell */
    double scale; /* columns for each mm */
} Fit;

typedef struct {
    Arena *arena;
    Canvas *canvas;
    Fit fit;
    bool snapped; /* ends go to the middles of their cells: crisp corners, but uneven slopes */
    Dab *held;    /* by each cell */
    Dabs dabs;
} Plot;

/* The scale at which a size reaches from the middle of the first cell to that of the last. */
double fit_scale(Vec2 size, int columns, int rows);
/* A figure in the middle of a patch, with its left and lower bounds in the middles of cells. */
Fit fit_centered(Box2 figure, double scale, Patch patch);
/* From the figure to cells, in which dabs are measured, and back. Far points are brought near. */
Vec2 fit_to_cells(const Fit *fit, Vec2 point);
Vec2 fit_from_cells(const Fit *fit, Vec2 cells);

Plot plot_begin(Arena *arena, Canvas *canvas, Fit fit, bool snapped);
/* Where, in cells, a line that ends at this point is drawn to. */
Vec2 plot_place(const Plot *plot, Vec2 point);
void plot_line(Plot *plot, Vec2 from, Vec2 to, Ink ink);
/* Whether most of a line would fall on free cells, `gap` cells or more from any parallel line. */
bool plot_has_room(Plot *plot, Vec2 from, Vec2 to, double gap);
void plot_chord(Plot *plot, Vec2 from, Vec2 to, Ink ink);
void plot_speck(Plot *plot, Vec2 at, Ink ink);
/* Hatching, by the cell or by the line. It keeps off sloping lines, which look too much like it. */
void plot_shade(Plot *plot, int column, int row, char glyph);
void plot_hatch(Plot *plot, Vec2 from, Vec2 to);
/* A row of one character, marked, over all but the cells that `spared` is true for. */
void plot_over(Plot *plot, Vec2 from, Vec2 to, char glyph, const bool *spared);

#endif
