/* Faces that stop a push but not a pull. One collar lets a shaft slide out; two hold it. */
#ifndef FITUP_DESIGN_STOPS_H
#define FITUP_DESIGN_STOPS_H

#include "core/design/system.h"

/* The `side` of a tie that keeps two faces parallel, and lets the first only leave the second. */
#define ONE_SIDED 0

/* Those of the cluster's stops that no motion can open are made to hold both ways. */
void stops_settle(System *system, const Cluster *cluster);

#endif
