/* Flat figures with letters and dimensions: a plate's outline, a joint or a groove in section.
 * A sketch lives in its arena, and borrows its texts. */
#ifndef FITUP_VIEW_SKETCH_H
#define FITUP_VIEW_SKETCH_H

#include "core/geom/profile.h"
#include "core/view/canvas.h"

typedef enum {
    FILL_NONE,
    FILL_HATCH,
    FILL_WELD
} Fill;

typedef struct {
    Segment segment;
    Ink ink;
} SketchLine;

typedef struct {
    Polygon outline;
    Fill fill;
} SketchArea;

typedef struct {
    Vec2 at;
    Vec2 away; /* the side of `at` on which the text stands clear; zero centers it there */
    const char *text;
    Ink ink;
} SketchLabel;

/* |<-- text -->| below the figure or left of it, between two of its x or y values. */
typedef struct {
    bool upright;
    double from, to;
    const char *text;
} SketchDimension;

/* Start one as `Sketch sketch = {.arena = arena}`. */
typedef struct {
    Arena *arena;
    const char *title; /* on the top row, or NULL */
    LIST(SketchLine) lines;
    LIST(SketchArea) areas; /* filled only; their borders are lines of their own */
    LIST(SketchLabel) labels;
    LIST(SketchDimension) dimensions;
} Sketch;

void sketch_line(Sketch *sketch, Vec2 from, Vec2 to, Ink ink);
void sketch_contour(Sketch *sketch, const Contour *contour, Ink ink);
/* Draws its border too. */
void sketch_area(Sketch *sketch, const Vec2 *corners, size_t count, Fill fill);
void sketch_label(Sketch *sketch, SketchLabel label);
void sketch_dimension(Sketch *sketch, SketchDimension dimension);

/* As large as fits, in true proportion, with x to the right and y up. */
const Canvas *sketch_draw(const Sketch *sketch, Paper paper);

#endif
