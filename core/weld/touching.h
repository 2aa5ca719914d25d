/* Plates that touch but have no joint yet, as joints that could be made.
 * Results live in the arena that was passed. */
#ifndef FITUP_WELD_TOUCHING_H
#define FITUP_WELD_TOUCHING_H

#include "core/weld/joint.h"

typedef struct {
    JointType type;
    int onto, plate;
    double length, gap;
} Touching;

typedef LIST(Touching) Touchings;

Touchings touching_find(Arena *arena, const Job *job);
Table *touching_table(Arena *arena, const Job *job);

/* Adds it to the job as a joint that places nothing. */
bool touching_accept(Job *job, const Touching *touching, int line, Error *error);

#endif
