/* One view of a scene on a canvas of its own: lines, hatching, labels, traces and callouts.
 * The canvas lives in the arena that was passed. */
#ifndef FITUP_VIEW_PANE_H
#define FITUP_VIEW_PANE_H

#include "core/view/camera.h"
#include "core/view/fit.h"
#include "core/view/scene.h"

typedef struct {
    Canvas *canvas;
    bool crowded; /* so many bodies show that some of their lines had to be left out */
} Pane;

/* `fit` stands in for the camera's zoom and pan. */
Pane pane_draw(Arena *arena, const Scene *scene, const Camera *camera, Fit fit, Paper paper);

#endif
