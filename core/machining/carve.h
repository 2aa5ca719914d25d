/* Gives each place of an atomic feature its solid. All lives in the arena that was passed. */
#ifndef FITUP_MACHINING_CARVE_H
#define FITUP_MACHINING_CARVE_H

#include "core/machining/set.h"

/* Places that have the same room share one. Also settles the depth of one that goes through. */
bool node_carve(Arena *arena, Node *node, Error *error);

#endif
