/* The sizes of a machining feature, whether it was entered or recognized. They borrow their thread
 * and their outline. */
#ifndef FITUP_GEOM_SIZES_H
#define FITUP_GEOM_SIZES_H

#include "core/geom/form.h"

typedef enum {
    DIM_DIAMETER,
    DIM_SIDES,
    DIM_LENGTH,
    DIM_WIDTH,
    DIM_DEPTH,
    DIM_HEIGHT,
    DIM_BORE,
    DIM_BORE_WIDTH,
    DIM_BORE_DEPTH,
    DIM_ANGLE,
    DIM_RADIUS,
    DIM_FLOOR_RADIUS,
    DIM_DRAFT,
    DIM_POINT,
    DIM_COUNT
} Dim;

/* A feature's sizes, with nothing left to be looked up. One that it lacks is 0. */
typedef struct {
    double of[DIM_COUNT];
    bool through; /* its depth is then as far as the stock goes */
    const struct Thread *thread;
    const Contour *outline; /* it need not close, if it is the line of an edge */
} Sizes;

#endif
