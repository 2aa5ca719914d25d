/* The surfaces that a drawing's lines suggest. They live in the study's arena. */
#ifndef FITUP_DRAWING_CARRIERS_H
#define FITUP_DRAWING_CARRIERS_H

#include "core/drawing/carrier.h"
#include "core/drawing/linework.h"

typedef LIST(Carrier) Carriers;

/* Every line as a plane seen edge on, every arc as a cylinder seen end on, and what is turned about
 * the centers of arcs: cones, rounds and balls. */
Carriers carriers_suggested(Study *study);
/* Unless it is there. */
void carriers_add_plane(const Study *study, Carriers *carriers, Vec3 point, Vec3 normal);
/* The ruled surface through one of a view's free curves. */
void carriers_add_curve(const Study *study, Carriers *carriers, const Linework *view, int curve);

#endif
