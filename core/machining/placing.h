/* Finds the places of a feature: on each place of its parent, in its pattern, or in line with its
 * leader. They live in the job's arena. */
#ifndef FITUP_MACHINING_PLACING_H
#define FITUP_MACHINING_PLACING_H

#include "core/machining/set.h"

/* What it sits on and its leader must have theirs. `room` is how many more the job may have. */
bool node_place(Arena *arena, Node *node, size_t *room, Error *error);

/* One of the six sides of a part, in the part's coordinates. */
Seating stock_seating(Arena *arena, const Workpiece *workpiece, Side side);

#endif
