/* The outline that a hollow's or an island's walls have, seen from the tool. */
#ifndef FITUP_MACHINING_RIM_H
#define FITUP_MACHINING_RIM_H

#include "core/base/text.h"
#include "core/recognize/graph.h"

/* As paths, in the frame's x and y. Walls that do not close give two: one that is closed round the
 * outside of the stock, and one that is closed straight. They live in the arena. */
Strings rim_outlines(Arena *arena, const Graph *graph, const FaceNodes *faces, const Frame *frame);
/* That of a flat floor, with no regard for what stands or is sunk within it; or NULL. */
const char *rim_of_floor(Arena *arena, const FaceNode *floor, const Frame *frame);

#endif
