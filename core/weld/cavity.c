#include "core/weld/cavity.h"

Cavity cavity_of_groove(GrooveType type, const GrooveShape *shape, double gap, bool two_sided)
{
    double sides = two_sided ? 2 : 1, depth = lesser(shape->size, shape->thickness / sides);
    if (isnan(shape->angle))
        return (Cavity){depth, gap};
    return (Cavity){depth,
                    gap,
                    groove_cuts_both_plates(type) ? 2 : 1,
                    greater(0, depth - (shape->thickness - shape->root_face) / sides),
                    radians(type == GROOVE_V ? shape->angle / 2 : shape->angle),
                    isnan(shape->radius) ? 0 : shape->radius};
}

Cavity cavity_askew(Cavity square, double opening, double thickness)
{
    Cavity cavity = square;
    /* At the flank of an equal branch the faces lie level, but only at the weld line itself. */
    opening = CLAMP(opening, -radians(STEEPEST_WALL), radians(STEEPEST_WALL));
    /* The edge's lower corner keeps the joint's gap. */
    double corner_to_root = opening > 0 ? thickness - square.depth : square.depth;
    cavity.splay = tan(opening);
    cavity.gap = square.gap / cos(opening) + corner_to_root * fabs(cavity.splay);
    cavity.slope = CLAMP(square.slope - opening, 0, radians(STEEPEST_WALL));
    return cavity;
}

Cavity cavity_inside(Cavity cavity, GrooveType type)
{
    if (type == GROOVE_V) {
        cavity.walls = 1;
        cavity.slope = lesser(2 * cavity.slope, radians(STEEPEST_WALL));
    }
    return cavity;
}

Cavity cavity_of_fillet(double leg, double opening)
{
    return (Cavity){leg * cos(opening / 2), .walls = 2, .slope = opening / 2};
}

/* A wall up to some height: round its foot, and then straight on. */
typedef struct {
    double turn, straight;
} Climb;

static Climb climb(const Cavity *cavity, double height)
{
    double rise = cavity->walls ? greater(0, height - cavity->floor) : 0;
    double whole_turn = M_PI / 2 - cavity->slope, round = cavity->radius * (1 - cos(whole_turn));
    return rise < round ? (Climb){acos(1 - rise / cavity->radius)}
                        : (Climb){whole_turn, rise - round};
}

double cavity_setback(const Cavity *cavity, double height)
{
    Climb wall = climb(cavity, height);
    return cavity->radius * sin(wall.turn) + wall.straight * tan(cavity->slope);
}

double cavity_area(const Cavity *cavity, double height)
{
    Climb wall = climb(cavity, height);
    double radius = cavity->radius;
    double foot = radius * radius * (2 * wall.turn - sin(2 * wall.turn)) / 4;
    double flank = wall.straight * (radius * sin(wall.turn) + cavity_setback(cavity, height)) / 2;
    return (cavity->gap + cavity->splay * height / 2) * height + cavity->walls * (foot + flank);
}

static double height_filled(const Cavity *cavity, double area)
{
    double low = 0, high = cavity->depth;
    while (high - low > SAME_POINT / 100) {
        double middle = (low + high) / 2;
        *(cavity_area(cavity, middle) < area ? &low : &high) = middle;
    }
    return low;
}

static double width_at(const Cavity *cavity, double height)
{
    return cavity->gap + cavity->splay * height + cavity->walls * cavity_setback(cavity, height);
}

/* A bead is as wide as a square fillet of its section. A layer has as many as cover it. */
static int beads_in_layer(const Cavity *cavity, double bead, int laid, int passes)
{
    int beads = 1;
    while (laid && laid + beads < passes &&
           width_at(cavity, height_filled(cavity, (laid + beads) * bead)) >
               beads * 2 * sqrt(bead) + 1e-4)
        beads++;
    return beads;
}

Vec2 cavity_pass(const Cavity *cavity, int pass, int passes, double first_side)
{
    double bead = cavity_area(cavity, cavity->depth) / passes;
    if (bead <= 0)
        return vec2(0, cavity->depth);
    int laid = 0, beads;
    while (beads = beads_in_layer(cavity, bead, laid, passes), laid + beads <= pass)
        laid += beads;
    /* The root pass bridges the gap where the walls begin. */
    double height = laid ? height_filled(cavity, laid * bead) : cavity->floor;
    double middle =
        ((cavity->walls == 1 ? cavity_setback(cavity, height) : 0) - cavity->splay * height) / 2;
    double share = beads > 1 ? 0.5 - (double)(pass - laid) / (beads - 1) : 0;
    return vec2(middle + first_side * share * width_at(cavity, height), height);
}
