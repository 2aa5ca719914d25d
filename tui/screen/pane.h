/* Pictures of a job in a patch of the screen. They live in `scratch`. */
#ifndef FITUP_SCREEN_PANE_H
#define FITUP_SCREEN_PANE_H

#include "core/view/camera.h"
#include "tui/screen/app.h"

typedef struct {
    const App *app;
    Arena *scratch;
    const Job *job;
    Focus focus;
    bool lightly;      /* marks the focus in as few cells as will do, for a slow line */
    const Box3 *stage; /* optional: see Scene */
} Pane;

Paper pane_paper(const App *app, Patch patch);
/* The job must be solved. With no camera, it is seen as suits the focus. */
void pane_scene(Pane pane, Patch patch, const Camera *camera);
/* A scene that is of no job. */
void pane_picture(const App *app, Arena *scratch, const Scene *scene, const Camera *camera,
                  Patch patch);
void pane_sketch(const App *app, Sketch *sketch, Patch patch);
/* False, with nothing drawn, where the focus has no flat figure. */
bool pane_figure(Pane pane, Patch patch);
/* The scene, and beside or below it the figure, if there is one and room for it. */
void pane_both(Pane pane, Patch patch);

#endif
