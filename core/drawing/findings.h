/* What came of a drawing, as tables and pictures. They live in the arena that was passed, or the
 * sketch's. Rows are numbered from 1. */
#ifndef FITUP_DRAWING_FINDINGS_H
#define FITUP_DRAWING_FINDINGS_H

#include "core/base/table.h"
#include "core/drawing/print.h"
#include "core/drawing/reconstruct.h"
#include "core/view/scene.h"
#include "core/view/sketch.h"

Table *solution_table(Arena *arena, const Reconstruction *result);
Table *disagreement_table(Arena *arena, const Reconstruction *result);
/* `views` is the reading that gives the figures their roles, or NULL. */
Table *print_figure_table(Arena *arena, const Print *print, const DrawnViews *views);
Table *linestyle_table(Arena *arena, const LineStyles *styles);
void reconstruction_write_json(Text *out, const Reconstruction *result);

/* "front view, from 0,10 to 20,10: a visible line is missing" */
const char *disagreement_text(Arena *arena, const Disagreement *disagreement);

void sketch_shifted(Sketch *sketch, Segment segment, Vec2 shift, Ink ink);
/* The views in third angle, named, wherever they were on paper. It gives how far each has been
 * moved, by its aspect. */
void views_sketch(Sketch *sketch, const DrawnViews *views, Vec2 shifts[ASPECT_COUNT]);
/* With one disagreement marked, by its number, or with all of them for 0. */
void disagreement_sketch(Sketch *sketch, const Reconstruction *result, size_t number);
/* The whole sheet, with its figures' numbers, and one of them marked. */
void print_sketch(Sketch *sketch, const Print *print, size_t number);
bool solution_scene(Arena *arena, const Solution *solution, Scene *scene, Error *error);

#endif
