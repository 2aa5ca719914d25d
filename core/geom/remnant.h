/* What is left of a flat region once cutouts are taken out of it, with its arcs still arcs. It is
 * found by GEOS, and lives in the arena that was passed; no GEOS object outlives a call. */
#ifndef FITUP_GEOM_REMNANT_H
#define FITUP_GEOM_REMNANT_H

#include "core/geom/region.h"

typedef struct {
    Segments border; /* closed loops, in any order; one within another is a hole */
    double margin;   /* it is larger by this all round */
} Cutout;

typedef LIST(Cutout) Cutouts;

/* In mm: how far the chords that GEOS is given stray from their arcs; and the narrowest remnant. */
#define REMNANT_CHORD 0.002
#define REMNANT_SLIVER 0.02
#define REMNANT_FILM 0.001

Profiles remnants_of(Arena *arena, const Profile *profile, const Cutouts *cutouts);
Profiles remnants_within(Arena *arena, const Profile *profile, Box2 box);

typedef struct {
    Profile profile;
    bool subtracted;
} Ply;

typedef LIST(Ply) Plies;

/* Each is added or taken away in turn. Remnants as narrow as REMNANT_FILM are kept, and one may
 * borrow a ply's contours. */
Profiles remnants_of_plies(Arena *arena, const Plies *plies);

#endif
