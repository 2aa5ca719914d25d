/* What a disc leaves of a profile once it has been along some paths, found by GEOS from the area
 * that it sweeps. Results live in the arena that was passed. */
#ifndef FITUP_GEOM_LEFTOVER_H
#define FITUP_GEOM_LEFTOVER_H

#include "core/geom/region.h"

/* In mm: how far the chords of a path may stray from it. */
#define LEFTOVER_CHORD 0.0002

/* Each has at least two points. GEOS is far quicker with many short ones than with one that keeps
 * coming back beside itself. */
typedef LIST(Polygon) DiscPaths;

typedef struct {
    double area;
    Polygon places; /* a point in each piece */
    bool missed;    /* the disc had room to take some of it... */
    Vec2 missed_at; /* ...as here */
} Leftover;

/* False if GEOS fails. */
bool leftover_of(Arena *arena, const Profile *profile, const DiscPaths *paths, double radius,
                 Leftover *leftover);

#endif
