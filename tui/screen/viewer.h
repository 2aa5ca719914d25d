/* The View page: the whole job, to turn, zoom and cut. The caller owns the Viewer. */
#ifndef FITUP_SCREEN_VIEWER_H
#define FITUP_SCREEN_VIEWER_H

#include "core/view/camera.h"
#include "tui/screen/screen.h"

typedef struct {
    Screen screen;
    Camera camera;
} Viewer;

/* `shared` are keys that all pages of this job have. */
void viewer_open(Viewer *viewer, App *app, const Binding *shared);

#endif
