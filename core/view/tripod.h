/* The small figure that shows which way X, Y and Z run. The arena is only for working in. */
#ifndef FITUP_VIEW_TRIPOD_H
#define FITUP_VIEW_TRIPOD_H

#include "core/geom/frame.h"
#include "core/view/canvas.h"

/* In the first corner that has room. If none has, it covers one when `insist` is set, and is
 * otherwise left out. */
void tripod_draw(Arena *arena, Canvas *canvas, const Frame *axes, bool insist);

#endif
