/* The solids of a solved design: a part is the union of what its elements add, less what they cut.
 * All lives in the job's arena. */
#ifndef FITUP_DESIGN_DETAIL_H
#define FITUP_DESIGN_DETAIL_H

#include "core/design/layout.h"
#include "core/design/part.h"
#include "core/kernel/recipe.h"

/* The material of one element. */
typedef struct {
    const Posed *posed;
    const Form *form;
} Lump;

typedef struct {
    const DesignPart *part;
    LIST(Lump) lumps;   /* what adds comes first, and of that the largest */
    LIST(Piece) pieces; /* one for each */
    size_t added;
    const BoxTree *tree; /* of the pieces */
    size_t elements;
    Strings undetailed; /* the names of its elements that are still lines or sheets */
    double volume;      /* NAN until solid_volume is asked */
} PartSolid;

typedef struct Detail {
    LIST(PartSolid) solids; /* in the order of the parts */
    const Form **forms;     /* for each element; NULL for one that has no detail, or cuts nothing */
} Detail;

const Detail *detail_of(const Job *job);
PartSolid *detail_solid(const Job *job, int part);
const Form *detail_form(const Job *job, const Posed *posed);
/* As posed_extent, but it knows how deep a hole goes. */
Vec2 detail_extent(const Job *job, const Posed *posed);

/* A prism on an element's outline, between two heights along its axis. No size is under `least`. */
const Form *posed_form(Arena *arena, const Posed *posed, Vec2 extent, bool detailed, double least);
Box3 posed_bounds(const Posed *posed, const Frame *axes);

/* Refuses one that still has lines or sheets in it, and names them. */
bool solid_check_detailed(Arena *arena, const PartSolid *solid, Error *error);
double solid_volume(PartSolid *solid);
/* Where a line runs through it. `found` is room to work in, and `spans` is emptied first. */
void solid_pierce(RayWork *work, const PartSolid *solid, Ray ray, Indexes *found, Spans *spans);

/* One part, or with `part` 0 all that have elements, each where it lies in the design. */
bool detail_recipe(Recipe *recipe, const Job *job, int part, Error *error);

#endif
