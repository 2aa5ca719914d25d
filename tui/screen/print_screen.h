/* The screens on which the user corrects how a drawing's files are read. They change the words,
 * whose texts then live in the arena that those name. */
#ifndef FITUP_SCREEN_PRINT_SCREEN_H
#define FITUP_SCREEN_PRINT_SCREEN_H

#include "tui/command/drawing.h"
#include "tui/screen/app.h"

typedef struct {
    Arena *arena;
    FlatFile file;
    DrawingWords drawing;
} PrintWords;

/* Which figure is which view. */
void print_correct_views(App *app, PrintWords *words, const Print *print);
/* Which layers and linetypes are visible edges, hidden ones, or neither. */
void print_correct_lines(App *app, PrintWords *words, const Print *print);
/* The projection, the unit, the scale and the rest. */
void print_correct_options(App *app, PrintWords *words);

/* As "import drawing" takes them, all but the first file. */
Words print_spell(const App *app, const PrintWords *words);

#endif
