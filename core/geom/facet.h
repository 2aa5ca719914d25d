/* Triangles over numbered points, and how they hang together.
 * Results live in the arena that was passed. */
#ifndef FITUP_GEOM_FACET_H
#define FITUP_GEOM_FACET_H

#include "core/base/memory.h"
#include "core/geom/vector.h"

#include <stdint.h>

/* What the line between two triangles is on the real part. */
typedef enum {
    RIDGE_NONE,
    RIDGE_FOLD, /* the middle of a bend */
    RIDGE_SHARP
} Ridge;

/* Side i runs from corner i to the next. Among facets, that of facet f is side number 3 f + i. */
typedef struct {
    size_t corners[3];
    Ridge ridges[3];
} Facet;

typedef LIST(Facet) Facets;

#define NO_PARTNER SIZE_MAX

/* For each side, the number of one that runs back between the same corners, or NO_PARTNER. */
size_t *facets_pair(Arena *arena, const Facets *facets);

/* Makes one corner of all the points that lie within `reach` of each other, and drops the facets
 * that collapse. A closed surface stays closed. The arena is only for working in. */
void facets_fuse(Arena *arena, Facets *facets, const Vec3 *points, size_t count, double reach);

#endif
