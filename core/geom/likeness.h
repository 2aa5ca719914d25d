/* Whether two sheets are the same part: whether one can be picked up, turned any way, and put down
 * in the other's place. How their outlines were divided into segments does not matter.
 * A likeness lives in the arena that it was made in, and borrows its sheet. */
#ifndef FITUP_GEOM_LIKENESS_H
#define FITUP_GEOM_LIKENESS_H

#include "core/geom/sheet.h"

/* Edges that stay this close together, in mm, are the same. */
#define LIKE_WITHIN 0.01
/* The gauges of like sheets differ by less than this. */
#define LIKE_GAUGES (10 * LIKE_WITHIN)

typedef struct {
    const Sheet *sheet;
    double gauge; /* a length that no turning changes; sorting by it brings like sheets together */
    double girth; /* of a seamless tube, whose blank may begin anywhere round it; otherwise 0 */
    Vec2 center;
    LIST(const Segment *) rim;
    Polygon landmarks; /* points that a like sheet has too; the first is the best to steer by */
} Likeness;

Likeness likeness_of(Arena *arena, const Sheet *sheet, bool seamless);
bool likeness_matches(const Likeness *a, const Likeness *b);

#endif
