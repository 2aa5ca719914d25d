/* Rounding, clipping and scalloping the corners of an outline.
 * Results live in the arena that was passed. */
#ifndef FITUP_WELD_CORNER_H
#define FITUP_WELD_CORNER_H

#include "core/weld/plate.h"

/* How the corner at the start of a segment is cut. An outline has one for each segment. */
typedef struct {
    CornerStyle style;
    double size;
} CornerCut;

/* Sets `cut` on the corners that `which` names: "all", "A-B C-D" or "A". Only a corner between two
 * straight edges can be cut: "all" passes over the others, and naming one is refused. */
bool corners_choose(Arena *arena, const Segments *edges, const char *which, CornerCut cut,
                    CornerCut *cuts, Error *error);
bool corners_cut(Arena *arena, const Segments *edges, const CornerCut *cuts, Contour *outline,
                 Error *error);

#endif
