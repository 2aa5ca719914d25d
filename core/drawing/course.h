/* A curve in space: a line or an arc, perhaps cast onto a carrier, which it borrows.
 * Stations live in the arena that was passed. */
#ifndef FITUP_DRAWING_COURSE_H
#define FITUP_DRAWING_COURSE_H

#include "core/drawing/carrier.h"

typedef struct {
    Frame frame;
    Segment path;        /* in the frame's XY */
    const Carrier *onto; /* along the frame's Z; NULL where the path is the course itself */
    bool smooth;         /* faces may meet along it with no line to show for it */
} Course;

typedef struct {
    double share;
    Vec3 at;
} Station;

typedef LIST(Station) Stations;

Vec3 course_point(const Course *course, double share);
bool course_is_straight(const Course *course);
/* Both ends of a stretch, and enough between for chords to keep within `sag` of it. */
Stations course_stations(Arena *arena, const Course *course, double from, double to, double sag);
/* The point of that stretch that is nearest to `point` when seen along `sight`, which may be zero.
 * Where `point` is beyond `reach` of the chords, it is only the nearest point of those. */
Station course_nearest(const Course *course, const Stations *stations, Vec3 point, Vec3 sight,
                       double reach);

/* Narrows the shares `from` and `to` of a straight line to the box. False if nothing is left. */
bool line_clip(Vec3 start, Vec3 end, Box3 box, double *from, double *to);

#endif
