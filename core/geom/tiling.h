/* A flat profile cut into triangles, by GEOS. They live in the arena that was passed; no GEOS
 * object outlives a call. */
#ifndef FITUP_GEOM_TILING_H
#define FITUP_GEOM_TILING_H

#include "core/geom/profile.h"

/* Three corners for each triangle, anticlockwise. None crosses one of the straight `cuts`, and
 * neighbours share whole sides. Arcs become chords that stray by no more than `tolerance` and turn
 * by no more than 15 degrees. */
Polygon tiling_of(Arena *arena, const Profile *profile, const Segments *cuts, double tolerance);

#endif
