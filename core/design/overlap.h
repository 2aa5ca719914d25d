/* Where the parts of a solved design run into each other, or fall apart.
 * Results live in the arena that was passed. */
#ifndef FITUP_DESIGN_OVERLAP_H
#define FITUP_DESIGN_OVERLAP_H

#include "core/design/detail.h"

/* Two elements of different parts, which share space that no hole clears. */
typedef struct {
    const Element *elements[2];
    Vec3 at;
} Overlap;

typedef LIST(Overlap) Overlaps;

bool overlaps_find(Arena *arena, const Job *job, const Progress *progress, Overlaps *overlaps,
                   Error *error);

/* An element whose material does not hang together with the part's largest; NULL if all do. */
const Element *solid_stray(const PartSolid *solid);

#endif
