/* Ways to bring a cluster's movers to where its ties hold. Each leaves them wherever it got to,
 * with the system's equations worked out for that place. */
#ifndef FITUP_DESIGN_NEWTON_H
#define FITUP_DESIGN_NEWTON_H

#include "core/design/system.h"

/* Newton-Raphson on the equations that are selected by priority. It goes in strides so short that
 * the movers follow an unbroken path from where they were, and so nothing flips. */
bool newton_follow(System *system, const Cluster *cluster);
/* The same. But where what should move cannot reach, as at a knee that is stretched straight, it
 * starts again, and all that is free is pulled along. */
bool newton_pull(System *system, const Cluster *cluster);
/* The same, for ties that held before their values changed. No stride may pass a dead center, and
 * where the values cannot hold on the straight way from the old to the new, they go round. */
bool newton_carry(System *system, const Cluster *cluster);

/* Damped least squares on all equations, for a start at which their slopes mislead. */
bool newton_descend(System *system, const Cluster *cluster);

#endif
