/* Questions about whole regions, answered by GEOS on finely flattened contours.
 * No GEOS object outlives a call. */
#ifndef FITUP_GEOM_REGION_H
#define FITUP_GEOM_REGION_H

#include "core/geom/profile.h"

typedef enum {
    FLAW_NONE,
    FLAW_NO_AREA,
    FLAW_CROSSES_ITSELF,
    FLAW_HOLE_OUTSIDE,
    FLAW_HOLE_CUTS_EDGE,
    FLAW_HOLES_OVERLAP,
} FlawKind;

typedef struct {
    FlawKind kind;
    size_t contour, other; /* indexes into the profile; `other` only where holes overlap */
    Vec2 at;               /* where a contour crosses itself */
} Flaw;

/* The first thing that keeps a profile from being one piece of plate. */
Flaw region_find_flaw(const Profile *profile);

typedef LIST(Profile) Profiles;

/* The width of a cut, in mm. */
#define REGION_KERF 0.001

/* The pieces that straight cuts leave, as polygons in the arena that was passed. Holes that are
 * nowhere near a cut are left out. */
Profiles region_split(Arena *arena, const Profile *profile, const Segments *cuts);

#endif
