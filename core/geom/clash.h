/* Whether two pieces run into each other, or one into itself. */
#ifndef FITUP_GEOM_CLASH_H
#define FITUP_GEOM_CLASH_H

#include "core/geom/solid.h"

typedef struct {
    /* How thick the overlap is at its worst; 0 where they only touch, or not at all. A mesh that
     * only touches may overlap by its chords' error, which is under MESH_SLACK. */
    double depth;
    Vec3 at; /* its middle; with a mesh, its thickest place */
} Clash;

Clash clash_find(const Piece *a, const Piece *b);

typedef LIST(Vec3) ClashPoints;

/* Points near a box where a mesh runs into itself by more than `allowed`, which must be under half
 * its wall. They live in the arena. */
ClashPoints clash_within(Arena *arena, const Mesh *mesh, Box3 near, double allowed);

#endif
