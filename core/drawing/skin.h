/* A rebuilt solid as triangles. They live in the arena that was passed. */
#ifndef FITUP_DRAWING_SKIN_H
#define FITUP_DRAWING_SKIN_H

#include "core/drawing/rebuilt.h"
#include "core/geom/mesh.h"

typedef struct {
    Points points;
    Indexes *chords; /* for each edge, the points along it */
    Facets facets;   /* anticlockwise, seen from outside */
    Indexes owners;  /* for each facet, its face */
} Skin;

bool skin_make(Arena *arena, const Rebuilt *solid, Skin *skin, Error *error);
/* For pictures. */
const Mesh *skin_mesh(Arena *arena, const Rebuilt *solid, const Skin *skin);

#endif
