/* How parts that are tied together can move: not for an instant, but some way. It lives in the
 * system's arena.
 *
 * The slopes at one position mislead: a rocker rests at the end of its swing, and three hinges in a
 * line seem to give. So the parts are moved a little, twice, and looked at there too. */
#ifndef FITUP_DESIGN_MOBILITY_H
#define FITUP_DESIGN_MOBILITY_H

#include "core/design/freedom.h"
#include "core/design/system.h"

/* How the second of two movers can move, in the coordinates of the first. */
typedef struct {
    int movers[2];
    Freedom freedom;
    bool wanders; /* its axes or lines change as it goes, as those of a coupler do */
} Relative;

/* What a cluster comes to. */
typedef struct {
    int mobility, equations, redundant;
} Tally;

/* Fills in the relatives, and gives a tally for each cluster. The movers are left as they were. */
const Tally *mobility_find(System *system, const Clusters *clusters, Relative *relatives,
                           size_t count);

#endif
