/* Where a measured joint puts its new plate. All are plain values. */
#ifndef FITUP_WELD_SEAT_H
#define FITUP_WELD_SEAT_H

#include "core/geom/frame.h"
#include "core/weld/blank.h"
#include "core/weld/joint.h"

/* One of a joint's two plates, held by the edge that the joint names. */
typedef struct {
    Datum datum;
    double depth, thickness;
} Grip;

Grip grip_of(const Blank *blank, int edge, double thickness);

/* The new plate seen along the seam. x runs in from the edge of the plate beneath, y up from its
 * face. The plate fills corner + rise * (0..depth) + across * (0..thickness). */
typedef struct {
    Vec2 corner, rise, across;
} Seat;

Seat seat_section(const Joint *joint, const Grip *onto, const Grip *plate);
/* From the edge of the plate beneath. */
double seat_center_line(const Joint *joint, const Grip *onto);

/* The new plate's frame, in the coordinates of the plate beneath. */
Frame seat_frame(const Joint *joint, const Grip *onto, const Grip *plate);

#endif
