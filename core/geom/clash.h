/* Whether two pieces run into each other. Nothing outlives a call. */
#ifndef FITUP_GEOM_CLASH_H
#define FITUP_GEOM_CLASH_H

#include "core/geom/solid.h"

typedef struct {
    double
        depth; /* how thick the overlap is at its worst; 0 where they only touch, or not at all */
    Vec3 at;   /* its middle */
} Clash;

Clash clash_find(const Piece *a, const Piece *b);

#endif
