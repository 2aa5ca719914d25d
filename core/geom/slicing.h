/* Where a plane cuts one piece. The profiles live in the arena that was passed. */
#ifndef FITUP_GEOM_SLICING_H
#define FITUP_GEOM_SLICING_H

#include "core/geom/remnant.h"
#include "core/geom/solid.h"

/* The plane is the knife's XY plane, and they are in its coordinates. */
Profiles piece_slice(Arena *arena, const Piece *piece, const Frame *knife);
Profiles mesh_slice(Arena *arena, const Piece *piece, const Frame *knife);

#endif
