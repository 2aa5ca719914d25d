/* The pictures of a weldment: the assembly in space, and flat figures of plates and joints.
 * They live in the arena or sketch that was passed, and borrow from the job. */
#ifndef FITUP_WELD_FIGURE_H
#define FITUP_WELD_FIGURE_H

#include "core/weld/assembly.h"

Scene weldment_scene(Arena *arena, const Job *job, Focus focus);
bool weldment_figure(Sketch *sketch, const Job *job, Focus focus);

/* The joint that a focus is on, or on whose groove or weld line; otherwise NULL. */
const Link *focus_link(const Job *job, Focus focus);
/* Whether its id is that of a weld line. */
bool focus_is_weld(Focus focus);
/* As a marked line. */
void scene_add_seam(Arena *arena, Scene *scene, const Seam *seam);

#endif
