/* Triangular gussets in the angle of a joint, placed and welded from the joint alone.
 * They are ordinary plates, joints and grooves, and go into the job. */
#ifndef FITUP_WELD_BRACE_H
#define FITUP_WELD_BRACE_H

#include "core/weld/joint.h"

typedef enum {
    BRACE_WIDE_SIDE, /* where the plate beneath reaches further */
    BRACE_NARROW_SIDE,
    BRACE_BOTH_SIDES
} BraceSide;

/* A size without text is chosen to fit. */
typedef struct {
    Formula count;
    BraceSide side;
    Formula reach, height, thickness, clip;
} Bracing;

/* Gives the last gusset, or NULL. */
const Plate *brace_joint(Job *job, int joint, const Bracing *bracing, int line, Error *error);

#endif
