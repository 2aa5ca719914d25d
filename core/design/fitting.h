/* Ready-made steps of a design. Each adds ordinary elements, constraints and connections, which can
 * then be changed like any others. They live in the job's arena, which must also outlast the
 * formulas that are passed. A step that fails may leave the job half changed. */
#ifndef FITUP_DESIGN_FITTING_H
#define FITUP_DESIGN_FITTING_H

#include "core/design/connection.h"
#include "core/design/constraint.h"

typedef struct {
    Job *job; /* solved */
    int on;   /* the element that the step builds on, and then the one for the next step */
    int line; /* of the script that asks for it, or 0 */
    Ids made; /* the elements that it has added */
} Fitting;

/* A wall that stands square on another, all along one of its edges. */
typedef struct {
    int edge; /* from A = 1, or 0 for one that has no wall yet */
    Formula height, thickness, inset;
    Answer hangs; /* from the back */
    const char *name;
} Upstand;

/* The corners come first, in the order of their spots. */
typedef enum {
    DRILL_ALL_CORNERS = 4,
    DRILL_CENTER
} DrillPlace;

typedef struct {
    DrillPlace place;
    Formula along, across, diameter;
} Drilling;

typedef struct {
    int wall; /* or 0 for each that the shaft passes */
    ConnectionType fit;
} Boring;

typedef enum {
    COLLAR_INNER,
    COLLAR_OUTER,
    COLLAR_BOTH
} CollarSide;

typedef struct {
    int wall; /* or 0 for each that the shaft can slide in */
    CollarSide side;
    Formula diameter, thickness;
} Collaring;

typedef struct {
    Formula diameter, thickness, from_start;
    ConnectionType fit;
    const char *name;
} Wheel;

/* A base, and on it two walls that carry the shaft. They are made a new part, and so is a
 * shaft that is in none. */
typedef struct {
    Formula span, below, above, width, thickness;
    ConnectionType fit;
} Bracket;

/* A shaft square through a wall and those in line with it. What is in no part is given one. */
typedef struct {
    Formula height, along; /* from edges A and D; empty for the middle */
    Formula diameter, out;
    Answer alone; /* through no other wall */
    ConnectionType fit;
    const char *name;
} Axle;

/* On a wall. */
bool fitting_stand(Fitting *work, const Upstand *upstand, Error *error);
bool fitting_drill(Fitting *work, const Drilling *drilling, Error *error);
bool fitting_axle(Fitting *work, const Axle *axle, Error *error);
/* On a shaft. */
bool fitting_bracket(Fitting *work, const Bracket *bracket, Error *error);
bool fitting_bore(Fitting *work, const Boring *boring, Error *error);
bool fitting_collar(Fitting *work, const Collaring *collaring, Error *error);
bool fitting_wheel(Fitting *work, const Wheel *wheel, Error *error);

/* A wall that stands on this element, one of a pair if there is any; or 0. */
int fitting_upright_wall(const Job *job, int base);
/* The shaft whose bearings let one part slide in the other, or 0. */
int fitting_loose_shaft(const Job *job, int part, int other);

#endif
