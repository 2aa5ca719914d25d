/* Mends the slips of drawing: ends that all but meet, and lines drawn over one another.
 * The segments are changed in place, or replaced by a list in the arena that was passed. */
#ifndef FITUP_GEOM_MEND_H
#define FITUP_GEOM_MEND_H

#include "core/geom/profile.h"
#include "core/geom/snag.h"

typedef struct {
    size_t doubles; /* segments, or stretches of them, that were dropped */
    size_t gaps;    /* that were closed, those of mere rounding aside */
    double widest;
    Vec2 widest_at;
} Mending;

typedef struct {
    double same; /* any points this near are one point */
    double gap;  /* an end that meets nothing may move by less than this */
    double
        miss; /* loose ends that overlap by less than this have missed; by more, they are doubled */
} Tolerances;

/* Afterwards, ends that meet agree to the last bit, and segments are in the order of their `edge`.
 * No arc may sweep more than half a turn. */
Snag mend_segments(Arena *arena, Segments *segments, Tolerances tolerances, Mending *mending);

#endif
