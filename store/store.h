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

/* Makes the file if it is missing, and brings an older one up to date: in memory only, if it may
 * not be changed. Any other file, or one from a newer fitup, is refused untouched. NULL on failure.
 */
Store *store_open(const char *path, Access access, Error *error);
void store_close(Store *store);
/* Why it cannot be changed, or NULL. */
const char *store_barred(const Store *store);

/* Waits its turn, which `waiting` is told of and may cancel. */
bool store_begin(Store *store, Access access, const Progress *waiting, Error *error);
bool store_has_written(const Store *store);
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
    const char *terminal; /* NULL where there was none */
    const char *when;     /* these two only once it is stored */
    int step;
} Deed;

/* Saves what has changed in a solved job as one step, and its results for other programs. */
bool store_save(Store *store, Job *job, Deed deed, Error *error);
/* The products that now differ are put down to the revision of `cause`, unless that is NULL. */
bool store_save_results(Store *store, const Job *job, const Job *cause, Error *error);

typedef enum {
    UNDO,
    REDO
} Rewind;

/* The step that would be taken back, or made again. Fails if there is none. */
bool store_next_step(Store *store, Arena *arena, int job, Rewind way, Deed *deed, Error *error);
/* Does that, in the name of `who`. The job must then be loaded anew, and its results saved. */
bool store_rewind(Store *store, Arena *arena, int job, Rewind way, const char *who, Deed *deed,
                  Error *error);

/* Newest first. Columns step, when, who, state, what, changed, terminal, undone_by. */
Table *store_history(Store *store, Arena *arena, int job, Error *error);
/* The products that one step has changed. Columns what, name, how. */
Table *store_effects(Store *store, Arena *arena, int job, int step, Error *error);
/* Who last changed a record, by a step or by undoing one. NULL if nobody has. */
bool store_last_hand(Store *store, Arena *arena, int job, Handle record, const char **who,
                     Error *error);
/* Adds a text that stays the same for as long as the job does. */
bool store_job_state(Store *store, int job, Text *state, Error *error);

typedef struct {
    int id;           /* once it is stored; 0 for none */
    int job, subject; /* either may be 0 */
    const char *command, *title;
    const char *as_opened; /* the subject's words, or NULL */
    const char *when;      /* once it is stored */
    Words values;
} UnsavedForm;

bool store_keep_form(Store *store, const char *who, const UnsavedForm *form, Error *error);
/* That operator's newest. */
bool store_find_form(Store *store, Arena *arena, const char *who, UnsavedForm *form, Error *error);
bool store_drop_form(Store *store, int id, Error *error);

/* Writes the whole database into an empty file. */
bool store_copy_to(Store *store, const char *path, Error *error);
/* SQLite's integrity and foreign-key checks. */
bool store_verify(Store *store, Error *error);
/* Ends a transaction that was begun for writing, but keeps all others out until store_release. */
bool store_seize(Store *store, Error *error);
/* Puts all of a backup in its place, or nothing. Outside a transaction. */
bool store_replace(Store *store, Store *backup, Error *error);
void store_release(Store *store);

#endif
