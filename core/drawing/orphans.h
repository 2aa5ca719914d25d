/* Lines of one view that the other two have no place for. They are found with no search, and so
 * still tell something of a drawing that is beyond one. They live in the arena that was passed. */
#ifndef FITUP_DRAWING_ORPHANS_H
#define FITUP_DRAWING_ORPHANS_H

#include "core/drawing/views.h"

typedef struct {
    Aspect aspect;
    DrawnLine line;
} Orphan;

/* The longest first. */
typedef LIST(Orphan) Orphans;

Orphans orphans_find(Arena *arena, const DrawnViews *views, double tolerance);

/* A view whose lines find far more places if it is taken as seen from the other side, or NULL. */
const DrawnView *orphans_blame_view(const DrawnViews *views, double tolerance);

#endif
