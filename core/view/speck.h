/* Circles of only a few cells. Drawn from chords, each would come out differently and none round,
 * so they are stamped. Nothing is allocated. */
#ifndef FITUP_VIEW_SPECK_H
#define FITUP_VIEW_SPECK_H

#include "core/geom/vector.h"
#include "core/view/canvas.h"

/* The middle and the size are in columns and rows. */
void speck_draw(Canvas *canvas, Vec2 middle, Vec2 size, Ink ink);

#endif
