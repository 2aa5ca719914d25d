/* Steps in which every mover that can help takes its share, as against those of echelon.h, which
 * move as few things as they can. Nothing outlives the call. */
#ifndef FITUP_DESIGN_SPREAD_H
#define FITUP_DESIGN_SPREAD_H

#include "core/design/system.h"

/* Sets the system's steps to the least that bring the taken equations to their goals. Damping makes
 * them shorter still, and lets the equations contradict each other. */
void spread_steps(System *system, const Cluster *cluster, double damping);

#endif
