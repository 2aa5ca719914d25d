/* The candidate faces of a drawing: the smallest regions into which the candidate edges divide each
 * carrier. They live in the study's arena, and borrow the wire. */
#ifndef FITUP_DRAWING_TILE_H
#define FITUP_DRAWING_TILE_H

#include "core/drawing/wire.h"

/* A dart is an edge with a direction: twice its number, and one more if it is run backward.
 * A ring is darts end to end, with its tile on their left. */
typedef LIST(Indexes) Rings;

typedef struct {
    const Carrier *carrier;
    Rings rings;            /* the outer one first */
    LIST(Polygon) outlines; /* of the rings, on the carrier's map */
    Box3 box;
} Tile;

typedef LIST(Tile) Tiles;

/* A tile at one of its edges. */
typedef struct {
    size_t tile, dart;
    const Carrier *carrier;
    Vec3 normal, inward; /* at the edge's middle */
} Wing;

typedef LIST(Wing) Wings;

typedef struct {
    const Wire *wire;
    Tiles tiles;
    Wings *wings; /* for each edge; none for a ghost */
} Tiling;

typedef enum {
    SEAM_NONE,   /* one surface runs on */
    SEAM_SMOOTH, /* a tangent */
    SEAM_SHARP,
    SEAM_FOLDED /* they lie on each other, as no two faces of a part do */
} SeamKind;

/* Ghosts are removed until every edge that is left could join two faces. */
bool tiling_build(Study *study, const Wire *wire, Tiling *tiling);
/* Adds the regions that these edges enclose on a carrier. */
void tiles_trace(Arena *arena, const Wire *wire, const Carrier *carrier, Indexes edges,
                 Tiles *tiles);

SeamKind wings_seam(const Wing *a, const Wing *b);
/* For a point of its carrier. */
bool tile_contains(const Tile *tile, Vec3 point);

static inline size_t dart_start(const Wire *wire, size_t dart)
{
    return wire->edges.items[dart / 2].ends[dart % 2];
}

#endif
