/* The title block of a sheet and the legend that stands on it, added to the Text that was passed.
 * Each grows up from its bottom right corner, and returns the box that it fills. The arena is only
 * for working in. */
#ifndef FITUP_FORMAT_TITLEBLOCK_H
#define FITUP_FORMAT_TITLEBLOCK_H

#include "core/base/table.h"
#include "core/format/svg.h"

/* Its lowest row, which titleblock_state fills once the scale is known, stays empty. */
Box2 titleblock_draw(Text *out, Arena *arena, const Strings *lines, Vec2 corner, double width);
/* The scale, the unit, and the symbol of third angle projection. */
void titleblock_state(Text *out, Arena *arena, Box2 block, const char *scale, Display display);

/* As wide as `room`, and no higher. */
Box2 legend_draw(Text *out, Arena *arena, const Table *table, Display display, Box2 room);

#endif
