/* Dimensions an element from the datum planes, as it lies. Records live in their job. */
#ifndef FITUP_DESIGN_HOLD_H
#define FITUP_DESIGN_HOLD_H

#include "core/job/job.h"

/* Adds constraints for just the freedoms that it has left in the solved job, and gives their ids.
 * Without three datums that cross, some may remain. `line` is the script's, or 0. */
Ids hold_element(Job *job, int element, int line);

#endif
