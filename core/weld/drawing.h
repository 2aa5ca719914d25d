/* A solved job as a whole, for people and programs outside. It is added to the Text passed. */
#ifndef FITUP_WELD_DRAWING_H
#define FITUP_WELD_DRAWING_H

#include "core/job/job.h"

/* The dimensioned sheet: plates labelled by id, weld lines by W and theirs, and the cut list. */
void weldment_svg(Text *out, const Job *job);
bool weldment_stl(Text *out, const Job *job, Error *error);

#endif
