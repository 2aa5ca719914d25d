/* A job as the script that rebuilds it. Results live in the arena or Text that was passed. */
#ifndef FITUP_JOB_DUMP_H
#define FITUP_JOB_DUMP_H

#include "core/job/job.h"

void job_dump(Text *out, const Job *job);
/* Without the records that log work. */
void job_dump_design(Text *out, const Job *job);
/* Whether they differ in nothing but those. */
bool jobs_are_alike(const Job *a, const Job *b);

/* What adds this record, after the command and the job: all but the defaults. */
Words record_words(Arena *arena, const Job *job, const Schema *schema, const void *record);

#endif
