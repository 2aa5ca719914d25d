/* Sets each body's label where that body can be seen. The arena is only for working in. */
#ifndef FITUP_VIEW_LABEL_H
#define FITUP_VIEW_LABEL_H

#include "core/view/lettering.h"
#include "core/view/plot.h"
#include "core/view/stroke.h"

/* A label goes on the body's most open face, or else on its longest line, or else is left out.
 * That of a marked body is in brackets, and is left out only if the body is outside the window. */
void label_bodies(Arena *arena, Lettering *lettering, const Fit *fit, const Scene *scene,
                  Sight *sight, const Strokes *strokes);

#endif
