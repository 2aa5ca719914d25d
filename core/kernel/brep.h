/* Solids as fitup-kernel describes them: faces, the edges between them, and perhaps triangles.
 * All lives in the arena that was passed, and is in mm.
 *
 * The kernel's reply is lines of words. Faces are counted from 0 in each solid.
 *     loose COUNT, first, if there are faces that are of no solid
 *     solid VOLUME
 *     face ENTITY KIND AREA RADIUS SECOND ORIGIN AXIS POINT NORMAL
 *     edge (FACE INNER NORMAL) x 2, MIDDLE TANGENT COUNT POINT...
 *     triangle FACE POINT POINT POINT
 *     end, or else: refused WORDS */
#ifndef FITUP_KERNEL_BREP_H
#define FITUP_KERNEL_BREP_H

#include "core/base/error.h"
#include "core/geom/frame.h"

typedef enum {
    SURFACE_PLANE,
    SURFACE_CYLINDER,
    SURFACE_CONE,
    SURFACE_SPHERE,
    SURFACE_TORUS,
    SURFACE_FREE
} SurfaceKind;

extern const char *const surface_words[SURFACE_FREE + 1];

typedef struct {
    SurfaceKind kind;
    Vec3 origin, axis; /* a plane's axis is its normal, out of the material */
    double radius;     /* a cone's at its origin; a torus's greater */
    double second;     /* how a cone's radius grows along its axis; a torus's lesser radius */
    bool hollow;       /* the material is outside the curve */
} Surface;

typedef struct {
    int entity; /* the N of "#N = ADVANCED_FACE", or 0 */
    Surface surface;
    double area;
    Vec3 point, normal; /* somewhere on its surface, but perhaps in a hole */
} BrepFace;

typedef LIST(Vec3) Points;

/* It runs with its first face on the left, seen from outside. */
typedef struct {
    size_t faces[2];
    bool inner[2];   /* it is on a hole in that face */
    Vec3 normals[2]; /* at its middle */
    Vec3 middle, tangent;
    Points points;
} BrepEdge;

typedef struct {
    size_t face;
    Vec3 corners[3];
} BrepTriangle;

typedef struct {
    double volume;
    LIST(BrepFace) faces;
    LIST(BrepEdge) edges;
    LIST(BrepTriangle) triangles;
} Brep;

typedef struct {
    Brep *items;
    size_t count, capacity;
    size_t loose; /* how many faces of the file are of no solid */
} Breps;

/* For what is left of a reply that is not as it should be: fails with the kernel's own refusal, if
 * there is one, and else as nonsense. Always false. */
bool reply_fails(Arena *arena, const char *rest, Error *error);

/* Fails with the kernel's own refusal, or if the reply is cut short or makes no sense. */
bool breps_read(Arena *arena, const char *reply, Breps *breps, Error *error);

/* Puts it into the coordinates of `axes`. */
void brep_move(Brep *brep, const Frame *axes);

#endif
