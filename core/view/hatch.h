/* The hatching on the faces that a section cuts. It lives in the arena that was passed. */
#ifndef FITUP_VIEW_HATCH_H
#define FITUP_VIEW_HATCH_H

#include "core/view/stroke.h"

/* Lines that rise one grain for each grain across and lie `pitch` grains apart, counted from the
 * window's top left corner. Every second body's lines fall instead, to tell neighbours apart. */
Strokes strokes_of_hatch(Arena *arena, Sight *sight, int pitch);

#endif
