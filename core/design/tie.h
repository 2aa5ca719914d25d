/* Ties: constraints as the solver sees them, and the equations that each comes to.
 * Equations live in the arena that was passed. */
#ifndef FITUP_DESIGN_TIE_H
#define FITUP_DESIGN_TIE_H

#include "core/design/equation.h"

typedef struct Writing Writing;
typedef void Expansion(Writing *writing);

typedef struct {
    Expansion *expand;
    Site sites[MOST_SITES]; /* of those that can move, the first moves by choice */
    int site_count;
    double value; /* in mm or degrees */
    double side;  /* 1 or -1 */
    bool is_new;  /* so the movers may lie nowhere near it */
    bool is_open; /* its side is to be the one that they lie on, when its turn comes */

    int equations, dropped; /* once it is solved: how many, and how many of them add nothing */
} Tie;

void tie_expand(Arena *arena, const Tie *tie, const Mover *movers, Equations *equations);
/* What its value would have to be for it to hold as things lie; less than 0 on the other side. */
double tie_measure(const Tie *tie, const Mover *movers, bool is_angle);

/* "Flat" is a face, or the plane of a circle; "aligned" axes are parallel. */
Expansion same_point, point_on_line, point_on_flat, point_on_circle, point_on_cylinder,
    line_on_line, line_on_flat, flat_on_flat, circle_on_circle, line_through_point,
    flat_through_point, flat_through_line, circle_through_point;
Expansion point_from_point, point_from_line, point_from_flat, point_inside_edge, line_from_line,
    line_from_flat, flat_from_flat, flat_from_point;
Expansion axes_aligned, axes_square, axes_at_angle, line_slopes_to_flat;
Expansion same_center, line_touches_circle, circle_touches_line, round_touches_flat, circles_touch,
    circles_touch_inside, cylinders_touch;
Expansion point_between, points_mirrored, same_size, has_length, has_diameter, same_frame;
/* For mechanisms: the first site may only slide along the second's axis; it is driven round it. */
Expansion slides_along, turned_by;

#endif
