/* Grooves: how a joint is prepared and welded. A joint has at most one. Records live in their job.
 */
#ifndef FITUP_WELD_GROOVE_H
#define FITUP_WELD_GROOVE_H

#include "core/weld/joint.h"
#include "core/weld/seam.h"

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

typedef struct {
    Record record;
    int joint;
    GrooveType type;
    GrooveSide side;
    WeldOn on;
    Formula passes, size, angle, root_face, radius, from, to;
    int edge;
    Answer force;
} Groove;

extern const Schema groove_schema;
extern const Choice groove_types[], groove_sides[], weld_ons[];

/* A groove's dimensions, with the usual ones where the user gave none; NAN where it has none. */
typedef struct {
    double size; /* a fillet's leg, or how deep the weld goes from each side */
    double angle, root_face, radius;
    double thickness; /* of the edge that is prepared */
} GrooveShape;

Groove *groove_of(const Job *job, const Joint *joint);

/* Of the edge that is prepared, and of the two plates. */
typedef struct {
    double prepared, thinner, thicker;
} Thicknesses;

/* Refuses a groove that cannot be made on its joint, with the reason. */
bool groove_shape(const Job *job, const Groove *groove, Thicknesses plates, GrooveShape *shape,
                  Error *error);

/* The stretches of these seams that the groove's side, `from` and `to` leave, in the arena that was
 * passed. The caller narrows them to the groove's `edge` first. */
Seams groove_seams(Arena *arena, const Groove *groove, const Seams *seams);

#endif
