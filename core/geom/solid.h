/* The one solid description: a body is a list of simple pieces, each added or subtracted in turn.
 *
 * No boundary is ever computed. A line through a body is cut into spans of material, and hidden
 * lines, sections and clashes all follow from those. A piece borrows its profile or mesh. */
#ifndef FITUP_GEOM_SOLID_H
#define FITUP_GEOM_SOLID_H

#include "core/geom/boxtree.h"
#include "core/geom/frame.h"
#include "core/geom/mesh.h"

/* A profile in the frame's XY plane, extruded from z = 0 to z = height. */
typedef struct {
    const Profile *profile;
    double height;
    Frame frame;
    bool subtracted;
    const Mesh *mesh; /* if set, the piece is this instead, and has no profile or height */
} Piece;

/* Where a line passes through a surface. */
typedef struct {
    double distance;
    Vec3 normal; /* out of the material */
    const Piece *piece;
} Pierce;

typedef struct {
    Pierce enter, leave;
} Span;

typedef LIST(Span) Spans;

double spans_length(const Spans *spans);

/* Room to work in, reused from one ray to the next. Start it as `{.arena = arena}`. */
typedef struct {
    Arena *arena;
    Crossings crossings;
    MeshCrossings facets;
    Spans piece, merged;
} RayWork;

/* The greatest dot product of `direction` with any point of the piece. */
double piece_reach(const Piece *piece, Vec3 direction);
/* The box around the piece, in the coordinates of `axes`. */
Box3 piece_bounds(const Piece *piece, const Frame *axes);

/* Adds the piece's stretches of the ray to `spans`, or takes them away if it is subtracted.
 * The spans stay in order and apart. */
void piece_apply(RayWork *work, const Piece *piece, Ray ray, Spans *spans);

#endif
