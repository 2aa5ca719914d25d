/* What keeps loose segments from being the outlines of parts. All are plain values. */
#ifndef FITUP_GEOM_SNAG_H
#define FITUP_GEOM_SNAG_H

#include "core/geom/vector.h"

typedef enum {
    SNAG_NONE,
    SNAG_GAP,       /* from `at` to `other` */
    SNAG_OVERSHOOT, /* a gap whose ends have run past each other */
    SNAG_STRAY,     /* a segment from `at` to `other` that joins nothing */
    SNAG_DEAD_END,  /* an end with no other to meet */
    SNAG_BRANCH,    /* more than two ends meet */
    SNAG_CROSSING,  /* of two loops, or they touch */
    SNAG_KNOT,      /* a loop crosses itself */
    SNAG_NO_AREA,
    SNAG_CROWDED, /* so much lies in one place that sorting it out would take too long */
} SnagKind;

typedef struct {
    SnagKind kind;
    Vec2 at, other;
} Snag;

#endif
