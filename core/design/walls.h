/* Turns the walls of a design's part into the plates of a weldment. */
#ifndef FITUP_DESIGN_WALLS_H
#define FITUP_DESIGN_WALLS_H

#include "core/job/job.h"

/* Each plate lies where its wall does, with the holes that are square to it. One that reaches into
 * another is cut back to its face, and those that touch are joined. `notes` tell what was cut back
 * or left out, and live in the weldment's arena. It may leave the weldment half made if it fails.
 */
bool walls_to_plates(const Job *design, int part, Job *weldment, Strings *notes, Error *error);

#endif
