/* A flat region cut into triangles that have no corners but those given, so that it stays joined to
 * its neighbours. They live in the arena that was passed. */
#ifndef FITUP_GEOM_TRIANGULATE_H
#define FITUP_GEOM_TRIANGULATE_H

#include "core/geom/facet.h"
#include "core/geom/profile.h"

/* From one point to another, by their numbers, with the region on its left. */
typedef struct {
    size_t from, to;
} Border;

typedef LIST(Border) Borders;

/* Delaunay's triangles, anticlockwise. Points that are on no border must lie within the region.
 * False if the borders cross or do not close. */
bool triangulate(Arena *arena, const Polygon *points, Borders borders, Facets *facets);

#endif
