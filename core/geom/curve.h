/* Smooth curves as lines and arcs, which is all that a contour holds.
 * The segments are added to a list in the arena that was passed. */
#ifndef FITUP_GEOM_CURVE_H
#define FITUP_GEOM_CURVE_H

#include "core/geom/profile.h"

typedef struct {
    Vec2 (*point)(const void *shape, double at);
    const void *shape;
    double tolerance; /* how far the segments may stray from it */
    int edge;         /* that they all belong to */
} Curve;

/* A stretch should be one smooth span, such as between two knots: a wiggle that is much shorter
 * than the stretch can be missed. */
void curve_fit(Arena *arena, const Curve *curve, double from, double to, Segments *segments);

/* The cubic spline through two or more points, no two neighbours alike, with chord length as its
 * parameter. A closed one runs smoothly back into its first point. */
typedef struct {
    const Polygon *points;
    bool closed;
    Vec2 start, end; /* the directions in which an open one runs there; zero for a natural end */
} Spline;

/* A Bezier curve, by its control points. */
typedef struct {
    Vec2 points[4];
} Cubic;

typedef LIST(Cubic) Cubics;

/* One for each span between two points. */
Cubics curve_cubics(Arena *arena, const Spline *spline);

/* Fits the spline through the points; an open one has natural ends. */
void curve_spline(Arena *arena, const Polygon *points, bool closed, double tolerance, int edge,
                  Segments *segments);

#endif
