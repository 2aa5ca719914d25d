/* The job card: all that the shop floor needs to cut, prepare, fit and weld a solved job.
 * It lives in the arena that was passed, and borrows from the job. */
#ifndef FITUP_WELD_JOBCARD_H
#define FITUP_WELD_JOBCARD_H

#include "core/format/document.h"
#include "core/job/job.h"

/* NULL for a job without plates, or if it is cancelled. */
const Document *jobcard_make(Arena *arena, const Job *job, const Progress *progress, Error *error);

#endif
