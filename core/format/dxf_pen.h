/* Draws what a DXF describes in its own axes as lines and arcs on the XY plane, in mm.
 * The segments live in the pen's arena. */
#ifndef FITUP_FORMAT_DXF_PEN_H
#define FITUP_FORMAT_DXF_PEN_H

#include "core/base/error.h"
#include "core/geom/nurbs.h"

enum {
    DXF_MOST_SEGMENTS = 1000000
};

/* Unlike those of a Frame, the axes may be scaled and skewed. */
typedef struct {
    Vec3 x, y, z, origin;
} Affine;

Vec3 affine_direction(const Affine *affine, Vec3 local);
Vec3 affine_point(const Affine *affine, Vec3 local);
Affine affine_compose(const Affine *outer, const Affine *inner);
/* The axes of an entity with this extrusion direction, by DXF's arbitrary axis algorithm. */
Affine affine_extruded(Vec3 normal);
/* Turns a plane with this normal to lie level, as it is seen from above, the front or the right. */
Affine affine_levelling(Vec3 normal);

typedef struct {
    Arena *arena;
    Affine axes;
    Segments segments;
    size_t drawn;         /* so far, counting those that were taken out of `segments` */
    int edge;             /* the last one's; all the arcs of a curve share theirs */
    bool tilted;          /* something did not lie level, and was drawn as seen from above */
    Vec3 longest, normal; /* of the directions drawn so far, and to the plane that they best span */
    size_t guessed;       /* splines that had only their fit points */
    Error *error;
} Pen;

/* Points are in the pen's axes. Each fails beyond FARTHEST_POINT or DXF_MOST_SEGMENTS. */
bool pen_line(Pen *pen, Vec3 from, Vec3 to);
/* `bulge` is the tangent of a quarter of the sweep. */
bool pen_bulge(Pen *pen, Vec3 from, Vec3 to, double bulge);
/* center + u cos(t) + v sin(t), for t from `start` through `sweep`, which is at most a turn. */
bool pen_conic(Pen *pen, Vec3 center, Vec3 u, Vec3 v, double start, double sweep);
/* `points` stand in for the spline's own. */
bool pen_nurbs(Pen *pen, Nurbs nurbs, const Vec3 *points);

#endif
