/* Fine lines made of braille dots, two across and four down in each cell. Nothing is allocated. */
#ifndef FITUP_VIEW_BRAILLE_H
#define FITUP_VIEW_BRAILLE_H

#include "core/geom/vector.h"
#include "core/view/canvas.h"

/* The ends are in columns and rows. Cells that hold anything but dots are left alone. */
void braille_line(Canvas *canvas, Vec2 from, Vec2 to, Ink ink);

#endif
