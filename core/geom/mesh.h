/* A closed surface of triangles. It lives in the arena that it was made in. */
#ifndef FITUP_GEOM_MESH_H
#define FITUP_GEOM_MESH_H

#include "core/geom/profile.h"

typedef struct Mesh Mesh;

/* A blank, and how it lies in space once it is bent or rolled. */
typedef struct {
    const Profile *profile;
    double thickness;
    /* Straight lines on the blank, close enough that it is all but flat between them. They may
     * reach beyond it and cross one another. */
    Segments creases;
    /* Of a point of the blank, from 0 at its bottom face to `thickness`. It keeps handedness.
     * NULL leaves the blank flat. */
    Vec3 (*place)(const void *shape, Vec2 point, double height);
    const void *shape;
    double tolerance; /* of the chords of the profile's arcs */
} Draping;

/* Where two edges of the blank come together, as at a tube's seam, the mesh runs on unbroken. */
const Mesh *mesh_drape(Arena *arena, const Draping *draping);

#endif
