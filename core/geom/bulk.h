/* The volume of a body whose pieces may cut into each other. Nothing is left allocated. */
#ifndef FITUP_GEOM_BULK_H
#define FITUP_GEOM_BULK_H

#include "core/geom/solid.h"

/* The first piece is added, and `volumes` has the true one of each. Rays only find what share of a
 * piece takes effect, so the sum is exact where each counts whole. Elsewhere it is within 0.1 %. */
double bulk_of(const Piece *pieces, const double *volumes, size_t count);
/* What the others take from the first. It is far quicker where they take most of it, and good to
 * some 0.3 % of that rather than of what is left. */
double bulk_taken(const Piece *pieces, const double *volumes, size_t count);

#endif
