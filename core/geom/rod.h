/* Whether a cylinder, such as a torch or a tool, touches the surface of a piece.
 * Nothing outlives a call but the room in `near`, which lives in the arena. */
#ifndef FITUP_GEOM_ROD_H
#define FITUP_GEOM_ROD_H

#include "core/geom/solid.h"

typedef struct {
    Vec3 start, axis; /* a unit vector */
    double length, radius;
} Rod;

Box3 rod_bounds(const Rod *rod);
/* Exact, but for arcs, which are taken as chords within 0.05 mm. */
bool rod_meets(Arena *arena, const Rod *rod, const Piece *piece, Indexes *near);

#endif
