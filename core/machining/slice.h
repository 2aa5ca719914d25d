/* A block in section, with the forms of atomic features cut from it or standing on it.
 * Its x runs along the cut, and its y is the height. It lives in its arena. */
#ifndef FITUP_MACHINING_SLICE_H
#define FITUP_MACHINING_SLICE_H

#include "core/geom/form.h"
#include "core/view/sketch.h"

/* Start one as `{arena}`, with where it is cut. */
typedef struct {
    Arena *arena;
    bool across;         /* it runs along the features' y at x = 0, and not along their x */
    double at;           /* otherwise, its y */
    LIST(Contour) rings; /* material is what lies within an odd number of them */
} Slice;

/* A form as a shape makes it, on a face at this height. */
void slice_add(Slice *slice, const Form *form, double face);
/* Of all that it has so far. */
Box2 slice_bounds(const Slice *slice);
/* Puts the block round them, and draws and hatches what is left. */
void slice_sketch(Slice *slice, Box2 block, Sketch *sketch);

#endif
