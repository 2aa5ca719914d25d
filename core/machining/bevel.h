/* Makes features of the faces that break an edge: chamfers, fillets and coves that run along lines
 * and arcs. Those that run on into each other are one feature. */
#ifndef FITUP_MACHINING_BEVEL_H
#define FITUP_MACHINING_BEVEL_H

#include "core/machining/trial.h"

/* Of the faces that are not made yet. A straight one is left if it is wider or deeper than `most`,
 * or unless that is HUGE_VAL, if it is stubby.
 */
void bevels_cut(Bench *bench, double most);
/* Whether a straight bevel runs smoothly on into a curved one, and so belongs with that. */
bool bevel_runs_on(const FaceNode *face);

#endif
