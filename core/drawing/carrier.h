/* A surface that faces may lie on. A curved one spans a quarter turn at most, so a line of sight
 * meets it once, and its outlines in the views are its borders. All are plain values. */
#ifndef FITUP_DRAWING_CARRIER_H
#define FITUP_DRAWING_CARRIER_H

#include "core/geom/frame.h"
#include "core/geom/profile.h"

typedef enum {
    CARRIER_PLANE,  /* the frame's XY, without end */
    CARRIER_RULED,  /* the profile in the frame's XY, swept along Z */
    CARRIER_TURNED, /* the profile in XZ, running away from the axis, turned from X to Y */
} CarrierKind;

typedef struct {
    CarrierKind kind;
    Frame frame; /* but for a plane's, it lies along the part's axes */
    Segment profile;
    int curve;   /* of a ruled one: the free curve that it is a piece of, or 0 */
    double snap; /* a line of sight that passes this near to its outline touches it */
    Box3 box;
} Carrier;

/* A map of it that is anticlockwise when its normal points at the viewer, and the way back. */
Vec2 carrier_map(const Carrier *carrier, Vec3 point);
Vec3 carrier_point(const Carrier *carrier, Vec2 mapped);
Vec3 carrier_normal(const Carrier *carrier, Vec3 point);

/* From the whole surface that it is a part of, with a sign for the side. */
double carrier_gap(const Carrier *carrier, Vec3 point);
bool carrier_holds(const Carrier *carrier, Vec3 point, double tolerance);

bool carrier_is_edge_on(const Carrier *carrier, Vec3 sight);
/* Where the line through a point along an axis meets it, if it does; if not, a point near it. */
Vec3 carrier_pierce(const Carrier *carrier, Vec3 through, Vec3 sight);

typedef struct {
    Vec2 at[2];
    int count;
    bool tangent;
} Meeting;

/* Of the whole lines or circles that two segments are on. */
Meeting courses_meet(const Segment *a, const Segment *b, double tolerance);
/* With a sign for the side. */
double course_gap(const Segment *segment, Vec2 point);

#endif
