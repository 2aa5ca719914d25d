/* The outline that a hollow's or an island's walls have, seen from the tool. All lives in the arena
 * that was passed. */
#ifndef FITUP_MACHINING_RIM_H
#define FITUP_MACHINING_RIM_H

#include "core/base/text.h"
#include "core/geom/profile.h"
#include "core/recognize/graph.h"

/* In the frame's x and y, with the air on their left; none if they do not close. */
Segments rim_of_walls(Arena *arena, const FaceNodes *faces, const Frame *frame);
/* Of segments in a line. With `to_end` it has the last one's end too, even if that is the start. */
const char *rim_path(Arena *arena, const Segments *segments, bool to_end);

#endif
