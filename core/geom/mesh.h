/* A closed surface of triangles. It lives in the arena that it was made in. */
#ifndef FITUP_GEOM_MESH_H
#define FITUP_GEOM_MESH_H

#include "core/geom/boxtree.h"
#include "core/geom/facet.h"
#include "core/geom/profile.h"

/* Surfaces that truly touch may lie this far apart, or within each other, once they are facets. */
#define MESH_SLACK 0.15

typedef struct {
    Vec3 at;
    Vec3 middle; /* of the wall that it is on; without a wall, the same as `at` */
} MeshVertex;

typedef LIST(MeshVertex) MeshVertices;

typedef struct {
    size_t corners[3]; /* anticlockwise, seen from outside */
    size_t edges[3];   /* each from the corner of that number to the next */
    Vec3 normal;
} MeshTriangle;

typedef struct {
    size_t ends[2], triangles[2];
    Ridge ridge;
} MeshEdge;

/* What facets stand for: a plane that is square to the axis at its origin, or a cone round it. */
typedef struct {
    Ray axis;
    bool flat;
    double radius, slope; /* at the origin, and how that grows along the axis */
} MeshWall;

typedef struct Mesh {
    MeshVertices vertices;
    LIST(MeshTriangle) triangles;
    LIST(MeshEdge) edges;
    const BoxTree *tree;          /* of the triangles */
    double wall;                  /* the thickness of a draped blank, or 0 */
    const MeshWall *const *walls; /* by triangle, each NULL if it is not known; or NULL */
} Mesh;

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
    /* More creases, which pictures show: the middle of each bend, since a bend has no edge. */
    Segments folds;
} Draping;

/* Where two edges of the blank come together, as at a tube's seam, the mesh runs on unbroken.
 * A profile with no area gives a mesh with no triangles. */
const Mesh *mesh_drape(Arena *arena, const Draping *draping);

/* Takes over the vertices. Facets that meet steeply make a sharp edge, even if not marked so. */
Mesh *mesh_make(Arena *arena, MeshVertices vertices, const Facets *facets);

double mesh_volume(const Mesh *mesh);
/* The greatest dot product of `direction` with any of its points. */
double mesh_reach(const Mesh *mesh, Vec3 direction);

typedef struct {
    double distance;
    const MeshTriangle *triangle;
    bool entering;
} MeshCrossing;

/* Start it zeroed. */
typedef struct {
    MeshCrossing *items; /* in order along the line */
    size_t count, capacity;
    Indexes near; /* room to work in */
} MeshCrossings;

/* A line enters as often as it leaves, even through edges and corners. `crossings` is emptied
 * first, so it can be reused. */
void mesh_cross(Arena *arena, const Mesh *mesh, Ray ray, MeshCrossings *crossings);

static inline Vec3 mesh_corner(const Mesh *mesh, const MeshTriangle *triangle, int corner)
{
    return mesh->vertices.items[triangle->corners[corner]].at;
}

#endif
