/* Closed contours of lines and arcs, and the flat regions that they bound.
 * Their segments live in the arena that was passed. */
#ifndef FITUP_GEOM_PROFILE_H
#define FITUP_GEOM_PROFILE_H

#include "core/base/memory.h"
#include "core/geom/segment.h"

typedef LIST(Segment) Segments;

typedef struct {
    Segments segments;
    Box2 bounds;
} Contour;

/* The outline first, anticlockwise, then the holes, clockwise: material is always on the left. */
typedef LIST(Contour) Profile;

typedef LIST(Vec2) Polygon;

/* Drops a segment of no length, and halves an arc of more than half a turn. */
void contour_add(Arena *arena, Contour *contour, Segment segment);
Contour contour_circle(Arena *arena, Vec2 center, double radius, int edge);
/* Corners in order, lettered from edge 0. */
Contour contour_polygon(Arena *arena, const Vec2 *corners, size_t count);
Contour contour_reversed(Arena *arena, const Contour *contour);
/* With (1, 0) taken to `x` and (0, 1) to `y`, which may mirror it, and then shifted. */
Contour contour_moved(Arena *arena, const Contour *contour, Vec2 x, Vec2 y, Vec2 shift);

bool contour_is_circle(const Contour *contour);
/* Positive when anticlockwise. */
double contour_area(const Contour *contour);
double contour_length(const Contour *contour);
/* The greatest dot product of `direction` with any of its points. */
double contour_reach(const Contour *contour, Vec2 direction);
/* Its corners, and points on its arcs so that no chord strays by more than `tolerance`. */
Polygon contour_flatten(Arena *arena, const Contour *contour, double tolerance);

/* Turns the contour to run as its place demands: the first is the outline, the rest are holes. */
void profile_add(Arena *arena, Profile *profile, const Contour *contour);
double profile_area(const Profile *profile);
bool profile_contains(const Profile *profile, Vec2 point);

typedef struct {
    double distance;
    const Segment *segment;
} Crossing;

/* In order along the line. Material lies between the first and second, third and fourth... */
typedef LIST(Crossing) Crossings;

/* Crosses the profile with an endless line. `crossings` is emptied first, so it can be reused. */
void profile_cross(Arena *arena, const Profile *profile, Vec2 origin, Vec2 direction,
                   Crossings *crossings);
/* The unit normal out of the material, at a point on one of a profile's segments. */
Vec2 profile_normal(const Segment *segment, Vec2 point);

#endif
