/* Follows a contact along any curve in space, by asking at one point after another.
 * The seams live in the arena that was passed. */
#ifndef FITUP_WELD_TRACE_H
#define FITUP_WELD_TRACE_H

#include "core/geom/sheet.h"
#include "core/weld/probe.h"

typedef struct {
    Touch (*touch)(void *shape, double share); /* in the job's coordinates, from 0 to 1 */
    void *shape;
    Seam model; /* says which rim it is */
    int edge;
} Tracing;

/* The contact is taken to change at most once between the `looks` and their middles. A seam has a
 * station at each of the `corners`, and as many more as its curve needs. */
void trace_seams(Arena *arena, const Tracing *tracing, const Shares *looks, const Shares *corners,
                 Seams *seams);

#endif
