/* The smallest rectangle round a contour, at any angle. Nothing outlives the call. */
#ifndef FITUP_GEOM_OBLONG_H
#define FITUP_GEOM_OBLONG_H

#include "core/geom/profile.h"

typedef struct {
    double length, width; /* the length is the greater */
} Oblong;

/* The least in perimeter: the least in area would lay a gusset on its long edge, whereas a shop
 * knows it by its legs. It never falls short of an arc. */
Oblong oblong_round(const Contour *contour);

#endif
