/* Takes off what the features that are kept have left standing, level by level: round bosses, over
 * floors of several heights, and outside the part's outline. */
#ifndef FITUP_MACHINING_CLEARING_H
#define FITUP_MACHINING_CLEARING_H

#include "core/machining/trial.h"

/* Each works from the way that has most to gain, and so on until none has any. */
void clear_from_sides(Bench *bench);
/* These come square to sloping faces, and along sloping bores. */
void clear_from_slopes(Bench *bench);

#endif
