/* Draws a scene: hidden lines removed, with labels, axes and overall sizes.
 *
 * Pieces give candidate edges (edge, cut, ridge), rays tell what shows (sight, judge), and those
 * become flat strokes (stroke, hatch), which are put into cells (plot) and lettered (label).
 * The canvas lives in the arena that was passed. */
#ifndef FITUP_VIEW_PICTURE_H
#define FITUP_VIEW_PICTURE_H

#include "core/view/camera.h"
#include "core/view/canvas.h"
#include "core/view/scene.h"

const Canvas *picture_draw(Arena *arena, const Scene *scene, const Camera *camera, Paper paper);

#endif
