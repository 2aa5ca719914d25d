/* A table on the screen: headings and a first column that stay, and rows that scroll both ways.
 * A grid borrows its table, and lives in the arena that grid_set was given. */
#ifndef FITUP_WIDGET_GRID_H
#define FITUP_WIDGET_GRID_H

#include "core/format/report.h"
#include "tui/widget/tty.h"

/* Zeroed, it stands at the top left. */
typedef struct {
    const Table *table;
    const ColumnLayout *layouts;
    Display display;
    bool by_cell;                /* the cursor is on a cell, not a whole row */
    bool brief;                  /* leaves out the columns that are details */
    size_t row, column;          /* the cursor */
    size_t top_row, left_column; /* the first that scroll */
    Patch patch;                 /* where it was last drawn */
    bool overflows;              /* there was more to the right */
} Grid;

/* Keeps the cursor's place as far as it can. */
void grid_set(Arena *arena, Grid *grid, const Table *table, Display display);
/* NULL in an empty table. */
const Row *grid_row(const Grid *grid);
void grid_go_to(Grid *grid, int id);
/* What it needs to show all columns, or the brief ones. */
int grid_width(const Grid *grid, bool brief);

/* False for a key that is not about moving. */
bool grid_move(Grid *grid, Key key);
/* The row at this row of the screen; false if there is none. */
bool grid_row_at(const Grid *grid, int screen_row, size_t *row);

/* Gives the cursor's place on the screen. */
Patch grid_draw(Arena *scratch, const Tty *tty, Grid *grid, Patch patch);

#endif
