/* One transaction's worth of work: the jobs that commands have loaded and changed, and what they
 * have to say. Nothing is stored, printed or written to a file until all has gone well.
 *
 * The caller closes the session. All that it hands out lives in its arena, until session_reset. */
#ifndef FITUP_COMMAND_SESSION_H
#define FITUP_COMMAND_SESSION_H

#include "core/format/report.h"
#include "core/job/edit.h"
#include "store/store.h"
#include "tui/command/meter.h"

/* Where and how fitup was started. It outlives the session. */
typedef struct {
    const char *database; /* NULL for the usual place */
    Access access;
    Format format;
    bool ascii;
    const char *kiosk; /* its folder, or NULL */
} Options;

typedef struct {
    const char *path, *text;
    bool makes_folders; /* those of its path that are missing */
} OutputFile;

/* While a template runs, the name that its script gives the job stands for the new job's. */
typedef struct {
    const char *from, *to;
} Alias;

typedef struct {
    Options options;
    Store *store; /* opened when first needed */
    bool begun, writing;
    /* A writer lets others in during long work. If one has changed its jobs, it is `overtaken`. */
    const char *left_as;
    bool overtaken, keeps_turn;
    Meter *meter; /* NULL where nobody watches */

    Arena *arena;
    Job *shop;
    LIST(Job *) jobs;
    bool trial;      /* works on the jobs that it was given, and never on the database */
    int line, depth; /* in a script */
    size_t inner_lines, inner_bytes; /* of the scripts that scripts have run */
    Alias alias;
    const char *deed; /* the command, as the history will show it */

    Format format;
    Text out;   /* results */
    Text notes; /* messages */
    LIST(OutputFile) files;
    bool found_faults; /* a check did, so the exit status is 1 */
    Handle made;       /* the record that was last added or changed */
} Session;

Session session_open(Options options);
void session_close(Session *session);
/* Rolls back, and forgets everything but the open database and the meter. */
void session_reset(Session *session);

/* A session for trying a command out on a clone of a job, which must outlive it. */
Session session_trial(const Job *job);

/* Opens the database, unless it is open. `options.access` then says if it can be changed. */
bool session_connect(Session *session, Error *error);
/* Begins the transaction, unless it has begun. A trial has no store. NULL on failure. */
Store *session_store(Session *session, Access access, Error *error);
Job *session_shop(Session *session, Access access, Error *error);
/* The shop, for reading. Where there is no database, none is made, and a new shop stands in. */
Job *session_reference(Session *session, Error *error);
Job *session_job(Session *session, const char *name, Access access, Error *error);
/* A job in that state, or NULL, which is no failure. */
bool session_find(Session *session, const char *name, JobState state, Job **job, Error *error);
/* Fails if a job on the list, other than `except`, bears this name. */
bool session_check_name(Session *session, const char *name, const Job *except, Error *error);
/* The name of the job that a command means by this one. */
const char *session_job_name(const Session *session, const char *name);
/* Has the loaded jobs worked out anew when they are next needed. */
void session_unsolve(Session *session);
/* Drops a job that the store has changed beneath it, and loads it again. */
Job *session_reload(Session *session, Job *job, Error *error);

/* For long work on jobs that are loaded. The transaction ends here, so that no writer has to wait
 * for the work, unless it is a script's or has written. */
const Progress *session_progress(Session *session);
/* After a failure: resets a session that was overtaken, so that the work can be done once more,
 * this time with all others waiting. */
bool session_try_again(Session *session);

void session_note(Session *session, const char *format, ...) PRINTF_LIKE(2, 3);
void session_table(Session *session, const Table *table);

/* Works out again the jobs that rely on anything in which the shop differs from what it was, and
 * fails if one can no longer be made. `cause` is as for store_save_results. */
bool session_follow_shop(Session *session, const Job *before, const Job *cause, Error *error);
/* Solves and saves the jobs that have changed. */
bool session_save(Session *session, Error *error);
/* Saves, commits and writes the files. */
bool session_finish(Session *session, Error *error);

#endif
