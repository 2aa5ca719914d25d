/* A sheet rolled into a tube or a cone. All are plain values.
 *
 * Its axis is Z, and it stands on z = 0. `round` is the angle from its seam at +X, anticlockwise in
 * radians, and `up` the distance along its wall. The bottom face is inside. The blank is the
 * development of the wall's middle, with the foot of the seam at 0,0. */
#ifndef FITUP_GEOM_ROLL_H
#define FITUP_GEOM_ROLL_H

#include "core/geom/boxtree.h"
#include "core/geom/frame.h"

/* The lettered edges of its blank. */
typedef enum {
    ROLL_FOOT,
    ROLL_SEAM_END,
    ROLL_TOP,
    ROLL_SEAM_START
} RollEdge;

typedef struct {
    double radius; /* of the wall's middle, at its foot */
    double taper;  /* the radius that it loses for each mm up the wall */
    double slant;  /* the length of the wall */
    double length; /* overall, along the axis */
    double thickness;
} Roll;

/* From outside diameters and overall length. False if the wall leaves no bore, or no slope. */
bool roll_make(double foot_diameter, double top_diameter, double length, double thickness,
               Roll *roll);

Vec2 roll_blank_point(const Roll *roll, double round, double up);
/* And back, as (round, up). */
Vec2 roll_angles(const Roll *roll, Vec2 blank_point);

/* x runs round, y up the wall and z outward, from a point `height` above the inside. */
Frame roll_wall(const Roll *roll, double round, double up, double height);
/* As (round, up, height), with `round` from 0 to a whole turn. */
Vec3 roll_locate(const Roll *roll, Vec3 point);

/* How far along a ray it first comes in to the surface at `height`, carried on past the ends.
 * A ray that misses gives its nearest approach, and false. */
bool roll_hit(const Roll *roll, double height, Ray ray, double *distance);

#endif
