/* Puts the lines of a flat figure on a canvas, in ASCII or in braille dots as its paper says.
 *
 * A cell shows one line only, and the first to come keeps it: draw what matters most first.
 * A plot lives in the arena that was passed, and borrows its canvas. */
#ifndef FITUP_VIEW_PLOT_H
#define FITUP_VIEW_PLOT_H

#include "core/view/dab.h"
#include "core/view/fit.h"

typedef struct {
    Arena *arena;
    Canvas *canvas;
    Fit fit;
    bool snapped; /* ends go to the middles of their cells: crisp corners, but uneven slopes */
    Dab *held;    /* by each cell */
    Dabs dabs;
} Plot;

Plot plot_begin(Arena *arena, Canvas *canvas, Fit fit, bool snapped);
/* Where, in cells, a line that ends at this point is drawn to. */
Vec2 plot_place(const Plot *plot, Vec2 point);
void plot_line(Plot *plot, Vec2 from, Vec2 to, Ink ink);
/* Whether most of a line would fall on free cells, `gap` cells or more from any parallel line. */
bool plot_has_room(Plot *plot, Vec2 from, Vec2 to, double gap);
/* One of many short lines along a curve about `center`. */
void plot_chord(Plot *plot, Vec2 from, Vec2 to, Vec2 center, Ink ink);
/* A circle or an ellipse of a few cells, such as a bolt hole. It takes empty cells only. */
void plot_speck(Plot *plot, Box2 around, Ink ink);
/* A hidden line. It keeps off the cells of other lines, and from running close beside one. */
void plot_dashes(Plot *plot, Vec2 from, Vec2 to);
/* Hatching, by the cell or by the line. It keeps off sloping lines, which look too much like it. */
void plot_shade(Plot *plot, int column, int row, char glyph);
void plot_hatch(Plot *plot, Vec2 from, Vec2 to);
/* A row of one character, marked, over all but the cells that `spared` is true for. */
void plot_over(Plot *plot, Vec2 from, Vec2 to, char glyph, const bool *spared);

#endif
