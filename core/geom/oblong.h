/* The smallest rectangle round a contour, at any angle. Nothing outlives the call. */
#ifndef FITUP_GEOM_OBLONG_H
#define FITUP_GEOM_OBLONG_H

#include "core/geom/profile.h"

typedef struct {
    double length, width; /* the length is the greater */
} Oblong;

/* The least in area, and of two such the less slender. It never falls short of an arc. */
Oblong oblong_round(const Contour *contour);

#endif
