/* Which stretches of a joint's seams its groove welds: sides, from and to, stitches, and round the
 * ends. The weld lines live in the arena that was passed. */
#ifndef FITUP_WELD_EXTENT_H
#define FITUP_WELD_EXTENT_H

#include "core/weld/assembly.h"

/* The link must have its contact, its groove and that groove's shape. */
bool extent_find(Arena *arena, const Link *link, Seams *welds, Error *error);

#endif
