/* The terminal, through curses: what it can do, and drawing on it. Nothing else includes curses.
 * The caller owns the Tty, and closes it. Whatever falls off the screen is dropped. */
#ifndef FITUP_WIDGET_TTY_H
#define FITUP_WIDGET_TTY_H

#include "core/view/canvas.h"
#include "tui/widget/keys.h"

typedef struct {
    void *screen; /* curses' own */
    Keyboard keyboard;
    int columns, rows;
    bool lean;  /* no colour, or a slow line: every byte counts */
    bool fine;  /* line and braille characters will show */
    bool ascii; /* the user wants none of those */
    bool mouse;
} Tty;

typedef enum {
    STYLE_PLAIN,
    STYLE_FAINT,
    STYLE_STRONG,
    STYLE_TITLE,
    STYLE_CURSOR,
    STYLE_KEY,
    STYLE_LABEL,
    STYLE_MARKED,
    STYLE_ERROR
} Style;

/* False for a terminal that cannot place its cursor. */
bool tty_open(Tty *tty);
/* Between these two the terminal is as the shell had it. */
void tty_leave(Tty *tty);
void tty_resume(Tty *tty);
void tty_free(Tty *tty);

/* Asks the size again, and has the whole screen sent anew. */
void tty_refit(Tty *tty);
/* From then until the next frame. */
bool tty_is_wiped(void);

/* A frame is drawn between these two; only what differs from the last is sent. */
void draw_begin(void);
/* The cursor shows only where text is typed, but a VT100's cannot be hidden. */
void draw_end(int cursor_row, int cursor_column, bool typing);

/* At most `width` cells. Gives the column after them. */
int draw_text(int row, int column, int width, const char *text, Style style);
void draw_rule(const Tty *tty, int row, int column, int width);
void draw_upright_rule(const Tty *tty, int row, int column, int height);
/* `plainly` leaves out all styles. */
void draw_canvas(const Canvas *canvas, int row, int column, bool plainly);

Glyphs tty_glyphs(const Tty *tty);

#endif
