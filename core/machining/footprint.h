/* What each face of an imported solid covers, seen from a tool. All lives in the arena that was
 * passed. */
#ifndef FITUP_MACHINING_FOOTPRINT_H
#define FITUP_MACHINING_FOOTPRINT_H

#include "core/geom/remnant.h"
#include "core/machining/proof.h"

typedef struct {
    Cutout cutout;
    Box3 box; /* its top is the face's */
} Footprint;

typedef LIST(Footprint) Footprints;

/* In a right-handed frame whose z is toward the tool, and from the highest down. */
Footprints footprints_of(Arena *arena, const Proof *proof, const Frame *view);

/* Whether it is turned about an axis that lies this way. */
bool face_is_turned_about(const FaceNode *face, Vec3 way);

#endif
