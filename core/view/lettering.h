/* Words and dimension lines on a canvas that already has its lines.
 * Points are in columns and rows. Lettering lives in the arena that was passed. */
#ifndef FITUP_VIEW_LETTERING_H
#define FITUP_VIEW_LETTERING_H

#include "core/geom/vector.h"
#include "core/view/canvas.h"

typedef struct {
    Canvas *canvas;
    bool *taken; /* for each cell, whether it holds a word */
} Lettering;

Lettering lettering_begin(Arena *arena, Canvas *canvas);
/* False off the canvas. */
bool lettering_is_taken(const Lettering *lettering, int column, int row);
/* Whether a cell is empty, or holds only hatching. False off the canvas. */
bool lettering_is_clear(const Lettering *lettering, int column, int row);

void lettering_put(Lettering *lettering, int column, int row, const char *text, Ink ink);
/* Near a point and on the canvas; off lines and other words if there is room. `away` is the side
 * that it should stand on, with y up, or zero for right on the point. */
void lettering_beside(Lettering *lettering, Vec2 at, Vec2 away, const char *text, Ink ink);

/* |<-- text -->| along a row, between two columns. */
void lettering_width(Lettering *lettering, int row, int from, int to, const char *text);
/* The same down a column, with the text across it. */
void lettering_height(Lettering *lettering, int column, int from, int to, const char *text);

#endif
