/* The motion check: how the parts of a solved design can move, as their connections leave them.
 * It lives in the job's arena.
 *
 * Each part is a rigid mover, and each connection a tie, whose equations' slopes are the screws
 * that it bears. They are eliminated all together, so a closed loop needs no care of its own. */
#ifndef FITUP_DESIGN_MECHANISM_H
#define FITUP_DESIGN_MECHANISM_H

#include "core/design/freedom.h"
#include "core/design/system.h"

/* Two parts that are connected, or for which a motion is wanted. */
typedef struct {
    int id; /* that of the wanted motion, or else one that no record can have */
    int part, other;
    const WantedMotion *wanted; /* or NULL */
    Freedom freedom;            /* of the other, as the part sees it */
    Ways ways;
} Pairing;

/* Parts that hang together. The first stands still. */
typedef struct {
    Ids parts;
    int mobility, equations, redundant;
} Linkage;

typedef struct Mechanism {
    LIST(Pairing) pairings;
    LIST(Linkage) linkages;
    System system; /* its movers are in the order of the parts */
} Mechanism;

const Mechanism *mechanism_of(const Job *job);
/* NULL if there is none. */
const Pairing *mechanism_pairing(const Job *job, int id);

static inline bool pairing_is_wrong(const Pairing *pairing)
{
    return pairing->wanted && pairing->wanted->wanted != pairing->ways.type;
}

/* The mechanism, driven at one pairing in one of its ways. */
typedef struct {
    Frame *moves;   /* for each part, in their order: from where it was designed to where it is */
    double reached; /* in degrees or mm; short of what was asked, where it locks */
} Travel;

/* `way` is as in ways_direction. It lives in the arena that was passed. */
Travel mechanism_travel(Arena *arena, const Job *job, const Pairing *pairing, int way, double by);

#endif
