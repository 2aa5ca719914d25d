/* How a blank lies in space: flat, folded along lines, or rolled.
 * A sheet lives in the arena that it was made in, and borrows its profile. */
#ifndef FITUP_GEOM_SHEET_H
#define FITUP_GEOM_SHEET_H

#include "core/geom/mesh.h"
#include "core/geom/roll.h"

/* One stretch of a bend's center line, from edge to edge of the blank. */
typedef struct {
    Vec2 start, along;
    double length;
    double angle; /* radians; more than 0 is toward the top face */
    double radius, allowance;
    size_t bend;       /* its number among the plate's bends */
    size_t near, far;  /* the legs on its right and left; the near one is nearer the first */
    double overrun[2]; /* how far the bend carries on, before the start and after the end */
} Fold;

/* A flat part of a folded sheet. */
typedef struct {
    Profile region; /* up to the center lines of its folds; most holes are left out */
    Frame frame;    /* from the blank to the sheet */
} Leg;

typedef enum {
    SHEET_FLAT,
    SHEET_FOLDED,
    SHEET_ROLLED
} SheetForm;

typedef struct {
    SheetForm form;
    const Profile *profile;
    double thickness;
    LIST(Fold) folds; /* each after the one that leads to its near leg */
    LIST(Leg) legs;   /* the first stays where it lies in the blank */
    Roll roll;
} Sheet;

/* Sets the folds' overruns and the legs' frames. */
void sheet_fold_up(Sheet *sheet);
/* The leg that a point of the blank is on, or nearest to. */
size_t sheet_leg_at(const Sheet *sheet, Vec2 point);
/* From its center line toward its far leg. */
double fold_distance(const Fold *fold, Vec2 point);
bool fold_holds(const Fold *fold, Vec2 point);
/* A point of the line that it curves round, in the blank's coordinates as its near leg has them. */
Vec3 fold_axis(const Sheet *sheet, const Fold *fold);

/* The frame that takes the blank into space near a point of it; z is the height above the bottom
 * face. It is exact on the line through the thickness there. */
Frame sheet_tangent(const Sheet *sheet, Vec2 point);
Vec3 sheet_point(const Sheet *sheet, Vec3 blank_point);
/* And back, by the nearest part of the sheet. */
Vec3 sheet_locate(const Sheet *sheet, Vec3 point);

/* Shares of a segment of the blank, between which it is all but straight in space, or an arc of a
 * few degrees. They rise from 0 to 1. */
typedef LIST(double) Shares;
Shares sheet_divide(Arena *arena, const Sheet *sheet, const Segment *segment);
void shares_sort(Shares *shares);

/* Round the sheet once `frame` has placed it, to within a tenth of a mm. */
Box3 sheet_bounds(const Sheet *sheet, const Frame *frame);
const Mesh *sheet_mesh(Arena *arena, const Sheet *sheet);

#endif
