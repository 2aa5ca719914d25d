/* Every kind of job that a user can make. All are static. */
#ifndef FITUP_KINDS_H
#define FITUP_KINDS_H

#include "core/job/job.h"

/* Both are in the same order, and NULL ends both. */
extern const JobKind *const job_kinds[];
extern const Choice job_kind_choices[];

/* NULL for a word that names none. */
const JobKind *job_kind_named(const char *word);

/* The shop is kept as a job too, but nobody makes one. */
extern const JobKind shop_kind;

/* As a new database has it, with the materials and charts that come with fitup. Not yet solved. */
Job *shop_new(Arena *arena);

#endif
