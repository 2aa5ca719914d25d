/* A straight line or a circular arc in the plane. All are plain values. */
#ifndef FITUP_GEOM_SEGMENT_H
#define FITUP_GEOM_SEGMENT_H

#include "core/geom/vector.h"

enum {
    NO_EDGE = -1
};

typedef struct {
    Vec2 from, to;
    double sweep; /* radians, anticlockwise; 0 for a line */
    Vec2 center;  /* of an arc */
    double radius;
    int edge; /* the lettered edge that it belongs to, or NO_EDGE */
} Segment;

Segment segment_make(Vec2 from, Vec2 to, double sweep, int edge);
Segment segment_reversed(const Segment *segment);
/* The stretch between two shares of its length, each from 0 to 1. */
Segment segment_part(const Segment *segment, double from, double to);

double segment_length(const Segment *segment);
Vec2 segment_point(const Segment *segment, double share);
Vec2 segment_tangent(const Segment *segment, double share);
/* From the end of one to the start of the next: radians, anticlockwise. */
double segment_turn(const Segment *before, const Segment *after);
/* The share at which it comes closest to a point. */
double segment_nearest(const Segment *segment, Vec2 point);
/* The greatest dot product of `direction` with any of its points. */
double segment_reach(const Segment *segment, Vec2 direction);
/* How many equal chords stay within `tolerance` of it. A half circle keeps to that while its radius
 * is under 10^9 times the tolerance. */
int segment_chords(const Segment *segment, double tolerance);

/* Where the endless line through `origin` along the unit `direction` crosses a segment of at most
 * half a turn. Fills up to two distances along the line and returns how many. An end that lies on
 * the line counts as right of it, so a closed contour is always crossed an even number of times. */
int segment_cross(const Segment *segment, Vec2 origin, Vec2 direction, double distances[2]);

#endif
