/* Steps through the order of work: the job as it stands at each step, what to do, and the ticking
 * off of welds. Texts live in the arena that was passed. */
#ifndef FITUP_SCREEN_WALK_H
#define FITUP_SCREEN_WALK_H

#include "core/weld/order.h"
#include "tui/screen/screen.h"

/* From this step, or with 0 from the first that is not done. Gives the one that it was left at. */
int walk_run(App *app, int step);
void walk_resume(App *app);

/* Runs "plate VERB" or "weld VERB" on a step, with one more word if that has a value. Complains if
 * it fails. */
bool walk_command(App *app, const WorkStep *step, const char *verb, Word more);
/* "push 30 deg", for a lean that is given for the way the weld is made. */
const char *walk_lean_text(Arena *arena, Lean lean);

#endif
