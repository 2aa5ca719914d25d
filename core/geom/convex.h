/* Convex solids, and the least distance between two. Round ones are exact, and have no facets.
 * A convex borrows its form; lists live in the arena that was passed. */
#ifndef FITUP_GEOM_CONVEX_H
#define FITUP_GEOM_CONVEX_H

#include "core/geom/form.h"

/* Distances are good to this, in mm. */
#define CONVEX_PRECISION 1e-4
/* Where arcs must become chords, these stray by no more than this. */
#define CONVEX_CHORDS 0.004

/* A whole form, or else a triangle that is swept along a vector. */
typedef struct {
    Frame frame;
    const Form *form; /* its own frame is part of that one already */
    Vec3 corners[3], sweep;
} Convex;

typedef LIST(Convex) Convexes;

/* Each adds to the list. A form that is neither convex nor a prism gives only its skin. */
void convexes_of_form(Arena *arena, const Form *form, const Frame *into, Convexes *convexes);
void convexes_of_skin(Arena *arena, const Form *form, const Frame *into, Convexes *convexes);
/* The profile, extruded from the frame's XY plane. The height may be 0. */
void convexes_of_profile(Arena *arena, const Profile *profile, const Frame *frame, double height,
                         Convexes *convexes);

/* Its point that has the greatest dot product with `direction`. */
Vec3 convex_extreme(const Convex *convex, Vec3 direction);
Box3 convex_bounds(const Convex *convex);

typedef struct {
    double distance; /* 0 where they touch or overlap */
    Vec3 at;         /* the point of the first that is nearest, or that they share */
} Nearness;

Nearness convex_nearness(const Convex *a, const Convex *b);

#endif
