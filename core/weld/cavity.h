/* The section that a weld fills on one side of its joint, without a cap, and where each pass goes
 * in it. A fillet is a V that stands on its weld line. All are plain values. */
#ifndef FITUP_WELD_CAVITY_H
#define FITUP_WELD_CAVITY_H

#include "core/weld/groove.h"

/* Heights count from the root. */
typedef struct {
    double depth, gap;
    int walls;     /* that are prepared: 0, 1 or 2 */
    double floor;  /* the height at which they begin */
    double slope;  /* from upright, in radians */
    double radius; /* at their foot */
    double splay;  /* how far a face that lies askew falls away, for each mm of height */
} Cavity;

/* `two_sided` where the thickness is shared with a groove from the other face. */
Cavity cavity_of_groove(GrooveType type, const GrooveShape *shape, double gap, bool two_sided);
/* The same groove in an edge that stands askew on a face, `opening` radians more than square. Its
 * wall is cut so that the two still make the groove's angle. */
Cavity cavity_askew(Cavity square, double opening, double thickness);
/* The same groove in an inside angle, where the other plate has a face. Only a U is gouged into
 * that: a V has its whole angle on the plate that stands. */
Cavity cavity_inside(Cavity cavity, GrooveType type);
/* `opening` is the angle between the faces, in radians. */
Cavity cavity_of_fillet(double leg, double opening);

/* How far a prepared wall stands back from the square edge. */
double cavity_setback(const Cavity *cavity, double height);
/* Of all that lies below a height. */
double cavity_area(const Cavity *cavity, double height);

/* Where the wire aims for a pass, counted from 0: y is the height, and x counts from the middle of
 * the gap toward the wall that is always prepared. Passes are equal, and are laid in layers from
 * the side that `first_side`, 1 or -1, names. */
Vec2 cavity_pass(const Cavity *cavity, int pass, int passes, double first_side);

#endif
