/* A job as the script that rebuilds it. Results live in the arena or Text that was passed. */
#ifndef FITUP_JOB_DUMP_H
#define FITUP_JOB_DUMP_H

#include "core/job/job.h"

void job_dump(Text *out, const Job *job);

/* What adds this record, after the command and the job: all but the defaults. */
Words record_words(Arena *arena, const Job *job, const Schema *schema, const void *record);

#endif
