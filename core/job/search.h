/* Search across jobs. Results live in the arena that was passed, and borrow from the catalogue. */
#ifndef FITUP_JOB_SEARCH_H
#define FITUP_JOB_SEARCH_H

#include "core/job/job.h"

/* A job's name, or a text within the job. */
typedef struct {
    int job;
    const char *job_name, *text;
    const Searchable *source; /* NULL for the name */
    int record;               /* the first that has this text */
} Findable;

typedef LIST(Findable) Findables;

/* The catalogue has each job's name, followed by all that is in that job.
 *
 * First come the jobs whose names hold every word. Then, of each job that holds every word
 * somewhere, the texts that hold most. */
Findables search_find(Arena *arena, const Findables *catalogue, const char *words);

/* Columns job, what, matched. A row's id is its job's. */
Table *search_table(Arena *arena, const Findables *hits);

#endif
