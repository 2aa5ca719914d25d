/* B-splines in the plane, rational or not. A spline borrows its points and knots; segments are
 * added to a list in the arena that was passed. */
#ifndef FITUP_GEOM_NURBS_H
#define FITUP_GEOM_NURBS_H

#include "core/geom/profile.h"

enum {
    NURBS_HIGHEST_DEGREE = 25
};

typedef struct {
    size_t degree;
    const Vec2 *points;
    const double *weights; /* one for each point */
    size_t count;
    const double *knots;
    size_t knot_count;
} Nurbs;

/* What is wrong with it, as a static phrase, or NULL. The rest needs a sound one. */
const char *nurbs_fault(const Nurbs *nurbs);

/* How many spans it has between knots, empty ones included. */
static inline size_t nurbs_spans(const Nurbs *nurbs)
{
    return nurbs->count - nurbs->degree;
}

/* Adds one span as lines and arcs. */
void nurbs_fit(Arena *arena, const Nurbs *nurbs, size_t span, double tolerance, int edge,
               Segments *segments);

#endif
