/* The low-level equations of a design, on characteristic points and directions, with their exact
 * derivatives. All are plain values.
 *
 * The points of an element are worked out from its frame and its sizes. So its implicit equations,
 * such as that a wall is flat and square, hold at every step, and outrank all others. */
#ifndef FITUP_DESIGN_EQUATION_H
#define FITUP_DESIGN_EQUATION_H

#include "core/base/memory.h"
#include "core/geom/frame.h"

/* An angle counts as the arc that it makes at this radius, so that everything is in mm. */
#define LEVER 100.0

/* A mover's unknowns: it slides along the job's axes, turns about its own, and grows. */
enum {
    SLIDE = 0,
    TURN = 3,
    SPIN = 5,
    GROW = 6,
    SIZES = 2,
    UNKNOWNS = 8,
    RIGID = (1 << GROW) - 1,
    MOST_SITES = 3,
    GROUND = -1
};

/* What the solver places: an element, or in a mechanism a whole part. */
typedef struct {
    Frame frame;
    double sizes[SIZES];
    unsigned unknowns; /* a bit for each that it has */
} Mover;

typedef struct {
    double of[UNKNOWNS];
} PerUnknown;

/* A characteristic point with a direction, its z, and perhaps a length or a radius. It is given in
 * its mover's coordinates, as it would be if the mover's sizes were 0. */
typedef struct {
    int mover; /* or GROUND */
    Frame frame;
    Vec3 shifts[SIZES]; /* of the point, for each mm of a size */
    double size, growth[SIZES];
} Site;

/* A site as it now lies, in the job's coordinates. */
typedef struct {
    Site now;
    const Mover *mover; /* NULL if it cannot move */
} Locus;

/* One of the axes of a locus. */
typedef struct {
    const Locus *of;
    Vec3 way;
} Heading;

typedef struct {
    int mover;
    PerUnknown slopes;
} Term;

/* It holds when it misses by 0. Start it zeroed. */
typedef struct {
    double miss;
    int count;
    Term terms[MOST_SITES];
} Equation;

typedef LIST(Equation) Equations;

void mover_step(Mover *mover, const PerUnknown *step, double share);
Locus locus_of(const Site *site, const Mover *movers);

static inline Heading heading_of(const Locus *locus)
{
    return (Heading){locus, locus->now.frame.z};
}
/* The first or the second of the directions that are square to its axis. */
static inline Heading across(const Locus *locus, int which)
{
    return (Heading){locus, which ? locus->now.frame.y : locus->now.frame.x};
}

/* Each adds a measure to an equation. */
void equation_offset(Equation *equation, const Locus *point, const Locus *from, Heading along);
void equation_distance(Equation *equation, const Locus *point, const Locus *from);
/* From the line through `from` along its axis. */
void equation_reach(Equation *equation, const Locus *point, const Locus *from);
void equation_size(Equation *equation, const Locus *of, double times);
void equation_cosine(Equation *equation, Heading a, Heading b);
/* From 0 to half a turn. */
void equation_angle(Equation *equation, const Locus *a, const Locus *b);
/* How far a heading leans from an axis, toward one of the directions across that. It is 0 where
 * they run the same way, or with `sense` -1 opposite ways. Unlike a sine, it has a slope at a right
 * angle. */
void equation_lean(Equation *equation, Heading heading, const Locus *from, int which, double sense);

/* To the first order. `steps` has one for each mover. */
double term_change(const Term *term, const PerUnknown *step);
double equation_change(const Equation *equation, const PerUnknown *steps);

#endif
