/* A picture as a grid of character cells, each twice as tall as it is wide.
 * It lives in the arena that it was made in. */
#ifndef FITUP_VIEW_CANVAS_H
#define FITUP_VIEW_CANVAS_H

#include "core/base/units.h"
#include "core/base/utf8.h"

/* What a cell shows, for a screen to colour. A picture must read without it. */
typedef enum {
    INK_LINE,
    INK_FAINT,
    INK_LABEL,
    INK_MARKED
} Ink;

typedef enum {
    GLYPHS_ASCII,
    GLYPHS_BRAILLE
} Glyphs;

typedef struct {
    Rune rune; /* 0 in the second cell of a wide letter */
    Ink ink;
} CanvasCell;

/* What a picture is drawn on. Any size will do, down to none. */
typedef struct {
    int columns, rows;
    Glyphs glyphs;
    Display display;
} Paper;

typedef struct {
    Paper paper;
    CanvasCell *cells; /* row by row, from the top */
} Canvas;

/* Some cells of a canvas, which may reach beyond it. */
typedef struct {
    int column, row, columns, rows;
} Patch;

/* Filled with spaces. */
Canvas *canvas_new(Arena *arena, Paper paper);

/* NULL off the canvas. */
CanvasCell *canvas_cell(const Canvas *canvas, int column, int row);
/* These drop what falls off the canvas, and never leave half of a wide letter. */
void canvas_put(Canvas *canvas, int column, int row, Rune rune, Ink ink);
void canvas_text(Canvas *canvas, int column, int row, const char *text, Ink ink);
/* A narrow character, but only into an empty cell. */
void canvas_fill_in(Canvas *canvas, int column, int row, Rune rune, Ink ink);
/* Replaces all that lies under `piece`. */
void canvas_paste(Canvas *canvas, int column, int row, const Canvas *piece);

/* Adds one line for each row, without trailing spaces. */
void canvas_write(Text *out, const Canvas *canvas);

#endif
