/* The shop's database: one SQLite file.
 *
 * The caller closes the store. Loaded jobs and tables live in the arena that was passed, and hold
 * no lock. Every other call belongs between store_begin and store_commit or store_rollback. */
#ifndef FITUP_STORE_STORE_H
#define FITUP_STORE_STORE_H

#include "core/job/search.h"

typedef struct Store Store;

typedef enum {
    ACCESS_READ,
    ACCESS_WRITE
} Access;

/* Makes the file if it is missing, and brings an older one up to date. Any other file, or one from
 * a newer fitup, is refused untouched. NULL on failure. */
Store *store_open(const char *path, Access access, Error *error);
void store_close(Store *store);

bool store_begin(Store *store, Access access, Error *error);
/* Rolls back if it fails. */
bool store_commit(Store *store, Error *error);
void store_rollback(Store *store);

/* Whether another process has committed since this was last asked. Needs no transaction. */
bool store_changed_elsewhere(Store *store);

typedef enum {
    JOBS_LIVE,
    JOBS_DELETED
} JobState;

/* Columns name, kind, changed, by. */
Table *store_jobs(Store *store, Arena *arena, JobState state, Error *error);
/* 0 where there is none. Of several deleted jobs, the newest. */
bool store_find_job(Store *store, const char *name, JobState state, int *id, Error *error);
/* The names of the jobs that use a record of the shop's, deleted ones too. */
bool store_users(Store *store, Arena *arena, const Schema *schema, int id, Strings *names,
                 Error *error);

/* The ids of the jobs, deleted ones too, that have records of any of these schemas. NULL ends them.
 */
bool store_jobs_with(Store *store, Arena *arena, const Schema *const *schemas, Ids *jobs,
                     Error *error);

/* Adds all that the jobs on the list can be found by, as search_find takes it. */
bool store_catalogue(Store *store, Arena *arena, Findables *catalogue, Error *error);

/* Not yet solved. NULL on failure. */
Job *store_load_shop(Store *store, Arena *arena, Error *error);
Job *store_load(Store *store, Arena *arena, const Job *shop, int id, Error *error);

typedef struct {
    const char *who, *what;
} Deed;

/* Saves what has changed in a solved job as one step, and its results for other programs. */
bool store_save(Store *store, Job *job, Deed deed, Error *error);
bool store_save_results(Store *store, const Job *job, Error *error);

typedef enum {
    UNDO,
    REDO
} Rewind;

/* Takes back the job's last step, or takes it again, and says which that was. The job must then be
 * loaded anew, and its results saved. */
bool store_rewind(Store *store, Arena *arena, int job, Rewind way, Deed *deed, Error *error);
/* Newest first. Columns step, when, who, state, what. */
Table *store_history(Store *store, Arena *arena, int job, Error *error);

#endif
