/* The points where segments end, and which ends meet there to the last bit.
 * Junctions live in the arena that was passed, and point into the list of segments. */
#ifndef FITUP_GEOM_JUNCTION_H
#define FITUP_GEOM_JUNCTION_H

#include "core/geom/profile.h"

typedef struct {
    Vec2 at;
    Segment *segment;
    bool last; /* the segment's `to`, not its `from` */
} End;

typedef struct {
    Vec2 at;
    const End *ends;
    size_t count;
} Junction;

typedef LIST(Junction) Junctions;

/* In the order of their points. */
Junctions junctions_find(Arena *arena, const Segments *segments);
/* Takes the segments' ends along. An arc keeps its sweep. */
void junction_move(Junction *junction, Vec2 to);

/* From left to right, then upward: -1, 0 or 1. */
static inline int point_order(Vec2 a, Vec2 b)
{
    return a.x != b.x ? ORDER(a.x, b.x) : ORDER(a.y, b.y);
}

#endif
