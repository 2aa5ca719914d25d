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

/* For any screen that begins with a Viewer. */
void viewer_look_from(Screen *screen);
#define VIEWPOINT_KEYS                                                                         \
    {"i",                                                                                      \
     'i',                                                                                      \
     .label = "iso",                                                                           \
     "From a corner, showing the whole job again",                                             \
     viewer_look_from,                                                                         \
     .argument = "iso"},                                                                       \
        {"t", 't', .label = "top", "From above", viewer_look_from, .argument = "top"},         \
        {"f", 'f', .label = "front", "From the front", viewer_look_from, .argument = "front"}, \
    {                                                                                          \
        "s", 's', .label = "side", "From the right", viewer_look_from, .argument = "side"      \
    }

#endif
