/* A solved job as a whole, for people and programs outside. It is added to the Text passed. */
#ifndef FITUP_WELD_DRAWING_H
#define FITUP_WELD_DRAWING_H

#include "core/format/blueprint.h"
#include "core/job/job.h"

/* If not, there is nothing to write, and it says so. */
bool weldment_has_plates(const Job *job, Error *error);
/* The dimensioned sheet: plates labelled by id, and weld lines by W and theirs. The second line of
 * its title counts and weighs them. It lives in the arena that was passed. */
Blueprint *weldment_blueprint(Arena *arena, const Job *job);
/* That sheet, with the cut list. */
bool weldment_svg(Text *out, const Job *job, Error *error);
bool weldment_stl(Text *out, const Job *job, Error *error);

#endif
