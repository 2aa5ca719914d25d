/* Holds a program that was read back against what it is to make.
 *
 * Nothing here uses the offsets, sections or toolpath from which the program came: a flat part is
 * judged by plain distances and by GEOS, and a solid by rays. A gouge, a rapid through stock, or
 * anything left that the tool could have reached is a failure. What it cannot reach is only noted.
 * A verdict lives in the arena that was passed. */
#ifndef FITUP_TOOLPATH_VERIFY_H
#define FITUP_TOOLPATH_VERIFY_H

#include "core/base/progress.h"
#include "core/base/units.h"
#include "core/geom/region.h"
#include "core/toolpath/playback.h"
#include "core/view/scene.h"

/* In mm: how far a cutter may be in a flat part, and in a solid. */
#define FLAT_GOUGE 0.005
#define SOLID_GOUGE 0.0099

#define CHECKING "Checking the program"

typedef struct {
    const Profiles *shapes;
    bool pockets; /* the shapes are to be cleared, and the part is all round them */
    double depth;
    double radius; /* of the end mill */
    double drill;  /* round holes up to this diameter are drilled */
    /* Material is to stay at each of these, up to a height, and may stay within a radius. */
    Polygon tabs;
    double tab_top, tab_radius;
} FlatAim;

static inline Box3 body_bounds(Body body)
{
    return scene_bounds(&(Scene){{&body, 1}}, &FRAME_IDENTITY);
}

/* What one tool is to take from one place of a solid. */
typedef struct {
    const char *name;
    Tool tool;
    Vec3 bottom; /* of a hole */
    Body waste;  /* of a mill */
    double floor, leave, pass;
    bool last; /* no later one takes what it leaves */
} Duty;

/* A body, and how far its facets may lie from its true walls. */
typedef struct {
    Body body;
    double slack;
} Model;

typedef struct {
    LIST(Model)
    models; /* of the same part: it is cut to the first; mills keep out of all, and hole tools out
               of the last */
    LIST(Duty) duties;
} SolidAim;

typedef struct {
    Strings warnings;          /* whole sentences */
    Polygon places;            /* where something is left */
    double edge, area, volume; /* how much of it; each only where that is how it is measured */
} Verdict;

/* For any program: rapids, and what hole tools must not do. */
bool verify_motions(const Playback *playback, const Progress *progress, Error *error);
bool verify_flat(Arena *arena, const Playback *playback, const FlatAim *aim,
                 const Progress *progress, Verdict *verdict, Error *error);
bool verify_solid(Arena *arena, const Playback *playback, const SolidAim *aim,
                  const Progress *progress, Verdict *verdict, Error *error);

/* The part of verify_flat that is for the floors of pockets. */
bool verify_floors(Arena *arena, const Playback *playback, const FlatAim *aim,
                   const Progress *progress, Verdict *verdict, Error *error);
/* "X12.5 Y-3" */
Figure place_text(Vec2 at);

#endif
