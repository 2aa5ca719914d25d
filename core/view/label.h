/* Sets each body's label where that body can be seen. The arena is only for working in. */
#ifndef FITUP_VIEW_LABEL_H
#define FITUP_VIEW_LABEL_H

#include "core/view/fit.h"
#include "core/view/lettering.h"
#include "core/view/stroke.h"

/* What was drawn, and so where the bodies are. */
typedef struct {
    const Scene *scene;
    Sight *sight;
    const Strokes *strokes; /* the most telling first */
    Fit fit;
    bool crowded; /* then only bodies with room to spare are labelled */
} Drawn;

/* A label goes on the body's most open face, or else on one of its lines, or else is left out.
 * That of a marked body is in brackets, and is left out only if the body is outside the window. */
void label_bodies(Arena *arena, Lettering *lettering, const Drawn *drawn);

#endif
