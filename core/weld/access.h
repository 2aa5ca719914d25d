/* Whether a torch can follow a weld line among the plates that are in place.
 * A tester and its answers live in the arenas that were passed. */
#ifndef FITUP_WELD_ACCESS_H
#define FITUP_WELD_ACCESS_H

#include "core/weld/bead.h"

typedef enum {
    REACH_CLEAR,
    REACH_LEANED,  /* it clears only if leaned otherwise than was wanted */
    REACH_BLOCKED, /* it fits at no lean */
    REACH_SHUT_IN, /* it fits, but there is no way in for it */
} Reach;

typedef struct {
    double from, to; /* along the weld line */
    Reach reach;
    Lean lean;
    const Member *in_the_way; /* NULL where it is clear */
} Stretch;

typedef LIST(Stretch) Stretches;

/* A plate is in place if its rank is at most `stage`. A weld's own two always are. */
typedef struct {
    const int *ranks; /* by the index of the member */
    int stage;
} Standing;

typedef struct Tester Tester;

Tester *access_tester(Arena *arena, const Job *job);
/* The stretches cover the line, in order. */
Stretches access_test(Arena *arena, Tester *tester, const Bead *bead, Lean wanted,
                      Standing standing);
/* Whether more than this length is out of reach. It looks no further than it must. */
bool access_loses(Tester *tester, const Bead *bead, Standing standing, double length);
/* The members that stopped the torch in the last test, at any lean or on any way in. */
const Indexes *access_hindrances(const Tester *tester);

/* The plate that the torch would touch with its wire at `tip`, or NULL. The wire may lie in the
 * weld's own plates, as it does in their groove. */
const Member *access_pose(Tester *tester, const Bead *bead, Vec3 tip, Vec3 axis, Standing standing);

/* Whether no plate lies ahead on a line. */
bool access_is_open(Tester *tester, Ray ray, Standing standing);

static inline bool stretch_is_lost(const Stretch *stretch)
{
    return stretch->reach >= REACH_BLOCKED;
}

double stretches_lost(const Stretches *stretches);

#endif
