/* The operation sheet: all that the shop floor needs to make the parts of a solved set.
 * It lives in the arena that was passed, and borrows from the job. */
#ifndef FITUP_MACHINING_OPSHEET_H
#define FITUP_MACHINING_OPSHEET_H

#include "core/format/document.h"
#include "core/machining/plan.h"

/* Of one part, or with 0 of all. NULL for a job without parts. */
const Document *opsheet_make(Arena *arena, const Job *job, int part, Error *error);

/* What an operation is to make: "4 x hole, dia 8, 20 deep, H7, Ra 0.8". */
const char *subject_brief(Arena *arena, const Subject *subject, Display display);

#endif
