/* Where a measured joint puts its new plate. All are plain values. */
#ifndef FITUP_WELD_SEAT_H
#define FITUP_WELD_SEAT_H

#include "core/geom/frame.h"
#include "core/weld/grip.h"
#include "core/weld/joint.h"

/* The new plate seen along the seam. x runs in from the edge of the plate beneath, y up from its
 * face. The plate fills corner + rise * (0..depth) + across * (0..thickness). */
typedef struct {
    Vec2 corner, rise, across;
} Seat;

Seat seat_section(const Joint *joint, const Grip *onto, const Grip *plate);
/* From the edge of the plate beneath. */
double seat_center_line(const Joint *joint, const Grip *onto);

/* The lined-up point, on the blank of the plate beneath. */
Vec2 seat_pivot(const Joint *joint, const Grip *onto);
/* The frame that brings a plate's edge to the x axis of `seated`, with the plate toward its y. */
Frame seat_hold(Frame seated, const Grip *plate);

/* The new plate's frame, in the coordinates of the plate beneath. */
Frame seat_frame(const Joint *joint, const Grip *onto, const Grip *plate);

#endif
