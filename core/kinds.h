/* Every kind of job that a user can make. All are static. */
#ifndef FITUP_KINDS_H
#define FITUP_KINDS_H

#include "core/job/job.h"

/* Both are in the same order, and NULL ends both. */
extern const JobKind *const job_kinds[];
extern const Choice job_kind_choices[];

/* NULL for a word that names none. */
const JobKind *job_kind_named(const char *word);

#endif
