/* Which of many segments come near one another, and how near. Nothing outlives a call. */
#ifndef FITUP_GEOM_NEARBY_H
#define FITUP_GEOM_NEARBY_H

#include "core/geom/profile.h"
#include "core/geom/snag.h"

typedef struct {
    double distance;
    Vec2 at; /* on the segment; of two, on the first */
} Approach;

Approach approach_point(const Segment *segment, Vec2 point);
Approach approach_segments(const Segment *a, const Segment *b);
/* Where the whole lines or circles of two segments cut; if they miss, where they come closest.
 * `points` are left alone by parallel ones, and by a straight `b` that ends short of `a`. */
void cut_carriers(const Segment *a, const Segment *b, Vec2 points[2]);

/* Gets the indexes of two segments, the smaller first. */
typedef void PairVisitor(void *context, size_t a, size_t b);

/* Visits every pair within `reach`, some more than once, and some that are further apart.
 * It gives up with SNAG_CROWDED where the pairs far outnumber the segments. */
Snag nearby_pairs(const Segments *segments, double reach, PairVisitor *visit, void *context);

/* The box around a segment, as a box tree takes it. */
Box3 nearby_box(const Segment *segment);

static inline Box3 box_around(Vec2 point, double reach)
{
    return box3_grown((Box3){lift(point, 0), lift(point, 0)}, reach);
}

#endif
