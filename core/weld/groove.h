/* Grooves: how a joint is prepared and welded. A joint has at most one. Records live in their job.
 */
#ifndef FITUP_WELD_GROOVE_H
#define FITUP_WELD_GROOVE_H

#include "core/weld/joint.h"

typedef enum {
    GROOVE_FILLET,
    GROOVE_I,
    GROOVE_V,
    GROOVE_BEVEL,
    GROOVE_U,
    GROOVE_J
} GrooveType;
typedef enum {
    SIDE_SINGLE,
    SIDE_DOUBLE
} GrooveSide;
typedef enum {
    ON_TOP,
    ON_BOTTOM,
    ON_INSIDE,
    ON_OUTSIDE,
    ON_PLATE_EDGE,
    ON_ONTO_EDGE
} WeldOn;
typedef enum {
    IN_SHOP,
    ON_SITE
} WeldPlace;

enum {
    MOST_PASSES = 500,
    STEEPEST_WALL = 75 /* degrees */
};

typedef struct {
    Record record;
    int joint;
    GrooveType type;
    GrooveSide side;
    WeldOn on;
    Formula passes, size, angle, root_face, radius, from, to;
    int edge;
    Formula stitch, pitch;
    Answer staggered, all_round;
    WeldPlace place;
    Formula current, voltage, speed, work_angle, travel_angle;
    Answer force;
} Groove;

extern const Schema groove_schema;
extern const Choice groove_types[], groove_sides[], weld_ons[], weld_places[];

static inline bool groove_cuts_both_plates(GrooveType type)
{
    return type == GROOVE_V || type == GROOVE_U;
}

static inline bool groove_is_prepared(GrooveType type)
{
    return type > GROOVE_I;
}
static inline bool groove_is_hollowed(GrooveType type)
{
    return type == GROOVE_U || type == GROOVE_J;
}

/* These also take a groove that is half made. Its joint is never NULL. */
const Joint *groove_joint(const Job *job, const Groove *groove);
bool groove_has_edge(const Job *job, const Groove *groove, int edge);
double groove_edge_thickness(const Job *job, const Groove *groove);

bool groove_can_be_on(const Joint *joint, WeldOn on);
/* Whether a fillet on so many sides can go all round. */
bool groove_can_close(const Joint *joint, GrooveSide side);
/* The chart's for a thickness, but no more than the thinner plate. NAN if it has none. */
double groove_least_leg(const Job *job, double thickness, double thinner);

/* Whether a shop would offer it for this joint. */
bool groove_is_usual(JointType joint, GrooveType type);
/* "continuous", "stitch", "staggered" or "all-round". */
const char *groove_run(const Groove *groove);

/* A groove's dimensions, with those of the shop's charts where the user gave none; NAN where it has
 * none. */
typedef struct {
    double size; /* a fillet's leg, or how deep the weld goes from each side */
    double angle, root_face, radius;
    double thickness; /* of the edge that is prepared */
    int passes;       /* on each side */
} GrooveShape;

Groove *groove_of(const Job *job, const Joint *joint);

/* Of the edge that is prepared, and of the two plates. */
typedef struct {
    double prepared, thinner, thicker;
} Thicknesses;

/* Refuses a groove that cannot be made on its joint, with the reason. Leaves the passes at 0. */
bool groove_shape(const Job *job, const Groove *groove, Thicknesses plates, GrooveShape *shape,
                  Error *error);

#endif
