/* Which cells a straight line takes, and which ASCII character looks most like it in each.
 *
 * Points are in cells: x counts columns from the left and y rows from the top, so that (0.5, 0.5)
 * is the middle of the first cell. Dabs live in the arena that was passed. */
#ifndef FITUP_VIEW_DAB_H
#define FITUP_VIEW_DAB_H

#include "core/base/memory.h"
#include "core/geom/vector.h"

typedef struct {
    int column, row;
    char glyph;
    Vec2 at, along; /* where the line passes, and its unit direction */
    bool square;    /* the line is level or upright */
    bool end;       /* this is its first or last cell */
} Dab;

typedef LIST(Dab) Dabs;

/* Each empties `dabs` first. A line takes the cells of its ends, unless it barely
 * enters them. A chord takes only those whose middle it passes, so that the chords of a curve do
 * not thicken where they join. */
void dabs_of_line(Arena *arena, Vec2 from, Vec2 to, Dabs *dabs);
void dabs_of_chord(Arena *arena, Vec2 from, Vec2 to, Dabs *dabs);

#endif
