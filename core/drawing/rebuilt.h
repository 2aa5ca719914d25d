/* A solid that was rebuilt from a drawing: faces on exact surfaces, and the edges between them.
 * It lives in the arena that was passed, and borrows nothing. */
#ifndef FITUP_DRAWING_REBUILT_H
#define FITUP_DRAWING_REBUILT_H

#include "core/drawing/tile.h"
#include "core/kernel/brep.h"

typedef struct {
    Points points; /* an odd number: the ends of short stretches, each with its middle between */
    size_t ends[2];
    size_t faces[2]; /* on its left and its right, seen from outside */
    bool inner[2];   /* it is round a hole in that face */
    bool straight;
} RebuiltEdge;

typedef struct {
    Carrier carrier;
    bool flipped; /* the carrier's normal points into the material */
    Rings rings;  /* of darts, as a tile's are */
    double area;
} RebuiltFace;

typedef struct {
    Points vertices;
    LIST(RebuiltEdge) edges;
    LIST(RebuiltFace) faces;
    Vec3 size; /* it reaches from the origin to here */
    double volume, tolerance;
} Rebuilt;

/* Fails unless the chosen tiles close round one body, and nowhere touch or cut each other. Then
 * `culprits` are some that cannot all be faces. */
bool rebuilt_make(Arena *arena, const Study *study, const Tiling *tiling, const bool *chosen,
                  Rebuilt *solid, Indexes *culprits);

/* Out of the material. */
Vec3 rebuilt_normal(const RebuiltFace *face, Vec3 point);

#endif
