/* How a joint holds one of its plates: by an edge, on one leg if it is bent. All are plain values.
 */
#ifndef FITUP_WELD_GRIP_H
#define FITUP_WELD_GRIP_H

#include "core/weld/blank.h"

/* On a bent plate, the edge and the depth are those of the leg, by its outside sizes. */
typedef struct {
    Datum datum;
    double depth, thickness;
    Frame leg; /* from the blank to the formed plate */
} Grip;

/* Legs count from 1; with 0, it is the first that the edge is on. False if the edge is not on it.
 */
bool grip_find(const Blank *blank, int edge, int leg, Grip *grip);

#endif
