/* The edges of a flat region, filed so that a cutter can quickly ask how near it is to them.
 * Walls live in the arena that was passed. */
#ifndef FITUP_TOOLPATH_WALLS_H
#define FITUP_TOOLPATH_WALLS_H

#include "core/geom/boxtree.h"
#include "core/geom/region.h"

typedef struct {
    Arena *arena;
    LIST(Contour) loops; /* material is on their left */
    Segments segments;   /* of all the loops */
    bool endless;        /* the material lies round the profiles, and they are hollows in it */
    const BoxTree *tree;
    Indexes near; /* room to work in */
    size_t lucky; /* the segment that was last found near, and may well be near the next point */
} Walls;

Walls *walls_round(Arena *arena, const Profiles *parts);
Walls *walls_within(Arena *arena, const Profiles *hollows);

bool walls_hold(Walls *walls, Vec2 point);
/* Whether any is less than `reach` away. */
bool walls_near(Walls *walls, Vec2 point, double reach);
/* Whether the material of `inner` is all among that of `outer`, judged at points along both. */
bool walls_cover(Walls *outer, Walls *inner);

/* Material, and how far from it a cutter's axis must stay. */
typedef struct {
    Walls *walls;
    double reach;
} Barrier;

typedef LIST(Barrier) Barriers;

/* Whether a point is outside them all, and further than their reach and `extra`. */
bool barriers_free(const Barriers *barriers, Vec2 point, double extra);
/* The same for all of a way. */
bool barriers_let_pass(const Barriers *barriers, const Segment *way);

#endif
