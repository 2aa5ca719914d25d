/* Adding, changing and deleting records. Each marks what it touches, for the store to save.
 * `line` is the script's line that asks for it, or 0. Results live in the job's arena. */
#ifndef FITUP_JOB_EDIT_H
#define FITUP_JOB_EDIT_H

#include "core/job/job.h"

/* A new job that has the one record of each single schema, with its defaults. */
Job *edit_new_job(Arena *arena, const JobKind *kind, const char *name, const Job *shop);
Job *edit_copy_job(Arena *arena, const Job *job, const char *name);
void edit_touch(Job *job);

/* Beside the schema's keys, takes id=N. NULL on failure. */
void *edit_add(Job *job, const Schema *schema, const Words *words, int line, Error *error);
/* Adds a copy of `model` under the next id. NULL on failure. */
void *edit_add_like(Job *job, const Schema *schema, const void *model, int line, Error *error);
bool edit_change(Job *job, const Schema *schema, int id, const Words *words, int line,
                 Error *error);

/* The record, and all that refer to it, however indirectly. */
Handles edit_dependents(const Job *job, Handle record);
/* Deletes its dependents with it. */
void edit_delete(Job *job, Handle record);

#endif
