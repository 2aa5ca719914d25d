#include "tui/command/session.h"

#include "core/job/param.h"
#include "core/job/shop.h"
#include "core/kinds.h"
#include "tui/command/system.h"

#include <stdarg.h>

Session session_open(Options options)
{
    Arena *arena = arena_new();
    return (Session){.options = options,
                     .arena = arena,
                     .format = options.format,
                     .out = {arena},
                     .notes = {arena}};
}

void session_close(Session *session)
{
    store_close(session->store);
    arena_free(session->arena);
}

void session_reset(Session *session)
{
    Store *store = session->store;
    Meter *meter = session->meter;
    if (store)
        store_rollback(store);
    arena_free(session->arena);
    *session = session_open(session->options);
    session->store = store;
    session->meter = meter;
}

Session session_trial(const Job *job)
{
    Session session = session_open((Options){0});
    session.trial = true;
    session.shop = job_clone(session.arena, job->shop ? job->shop : job);
    Error never;
    job_solve(session.shop, &never);
    if (job->shop) {
        PUSH(session.arena, &session.jobs, job_clone(session.arena, job));
        LAST(&session.jobs)->shop = session.shop;
    }
    return session;
}

Store *session_store(Session *session, Access access, Error *error)
{
    if (session->trial) {
        error_set(error, false, "", "this cannot be tried out beforehand");
        return NULL;
    }
    /* Asked each time, since a script begins its transaction before its commands are known. */
    if (access == ACCESS_WRITE && session->options.access == ACCESS_READ) {
        error_set(error, false, "", "this terminal is read-only; nothing was changed");
        return NULL;
    }
    if (!session->store) {
        const char *path = session->options.database;
        path = path ? path : usual_database(session->arena, session->options.access, error);
        session->store = path ? store_open(path, session->options.access, error) : NULL;
    }
    session->begun =
        session->begun || (session->store && store_begin(session->store, access, error));
    session->writing |= access == ACCESS_WRITE;
    return session->begun ? session->store : NULL;
}

static void unsolve_jobs(Session *session)
{
    EACH (Job *, loaded, &session->jobs)
        (*loaded)->model = NULL;
}

Job *session_shop(Session *session, Access access, Error *error)
{
    if (!session->trial && !session_store(session, access, error))
        return NULL;
    if (!session->shop)
        session->shop = store_load_shop(session->store, session->arena, error);
    /* An earlier line of a script may have changed what its jobs were solved with. */
    if (session->shop && !session->shop->model)
        unsolve_jobs(session);
    return session->shop && job_solve(session->shop, error) ? session->shop : NULL;
}

Job *session_reference(Session *session, Error *error)
{
    const char *path = session->options.database;
    Error homeless;
    path = path ? path : usual_database(session->arena, ACCESS_READ, &homeless);
    if (session->store || session->trial || (path && !file_is_missing(path)))
        return session_shop(session, ACCESS_READ, error);
    session_note(session,
                 "Note: there is no database%s%s, so these are the figures that come with fitup.",
                 path ? " " : "", path ? path : "");
    Job *shop = shop_new(session->arena);
    return job_solve(shop, error) ? shop : NULL;
}

bool session_find(Session *session, const char *name, JobState state, Job **job, Error *error)
{
    int id = 0;
    *job = NULL;
    EACH (Job *, loaded, &session->jobs)
        if (string_equal_folded((*loaded)->name, name) &&
            (*loaded)->deleted == (state == JOBS_DELETED))
            *job = *loaded;
    if (*job || session->trial)
        return true;
    if (!store_find_job(session->store, name, state, &id, error))
        return false;
    /* One that is loaded already has been renamed, deleted or restored since. */
    EACH (Job *, loaded, &session->jobs)
        id = (*loaded)->id == id ? 0 : id;
    if (!id)
        return true;
    *job = store_load(session->store, session->arena, session->shop, id, error);
    if (*job)
        PUSH(session->arena, &session->jobs, *job);
    return *job != NULL;
}

static void explain_missing(Session *session, const char *name, Error *error)
{
    Job *deleted;
    const Table *jobs =
        session->trial ? NULL : store_jobs(session->store, session->arena, JOBS_LIVE, error);
    Strings names = {0};
    for (size_t i = 0; jobs && i < jobs->rows.count; i++)
        PUSH(session->arena, &names, jobs->rows.items[i].cells[0].text);
    if (session_find(session, name, JOBS_DELETED, &deleted, error) && deleted)
        error_set(error, false, "", "the job \"%s\" was deleted; \"job restore\" brings it back",
                  name);
    else
        error_set(error, false, "", "there is no job \"%s\".%s", name,
                  names.count ? string_hint(session->arena, name, &names)
                              : " There are none yet: \"demo\" adds the examples.");
}

Job *session_job(Session *session, const char *name, Access access, Error *error)
{
    Job *job;
    if (!session_shop(session, access, error) ||
        !session_find(session, string_trim(session->arena, name), JOBS_LIVE, &job, error))
        return NULL;
    if (!job)
        explain_missing(session, name, error);
    return job;
}

bool session_check_name(Session *session, const char *name, const Job *except, Error *error)
{
    Job *twin;
    if (!session_shop(session, ACCESS_WRITE, error) ||
        !session_find(session, name, JOBS_LIVE, &twin, error))
        return false;
    return !twin || twin == except ||
           FAIL_AT(error, "name", "there is a job \"%s\" already", twin->name);
}

const char *session_job_name(const Session *session, const char *name)
{
    return string_equal_folded(name, session->alias.from) ? session->alias.to : name;
}

Job *session_reload(Session *session, Job *job, Error *error)
{
    const Job *fresh = job->shop
                           ? store_load(session->store, session->arena, job->shop, job->id, error)
                           : store_load_shop(session->store, session->arena, error);
    if (!fresh)
        return NULL;
    *job = *fresh;
    return job;
}

const Progress *session_progress(Session *session)
{
    if (session->begun && !session->writing) {
        store_rollback(session->store);
        session->begun = false;
    }
    return session->meter ? meter_start(session->meter) : NULL;
}

void session_note(Session *session, const char *format, ...)
{
    va_list args;
    va_start(args, format);
    text_vprintf(&session->notes, format, args);
    va_end(args);
    text_add(&session->notes, "\n");
}

void session_table(Session *session, const Table *table)
{
    report_write(&session->out, table, session->format, shop_settings(session->shop)->display);
}

static void note_warnings(Session *session, const Job *job)
{
    Strings warnings =
        job->kind->warnings ? job->kind->warnings(session->arena, job) : (Strings){0};
    EACH (const char *, warning, &warnings)
        session_note(session, "Warning: %s", *warning);
}

static bool save_job(Session *session, Job *job, Error *error)
{
    if (!job || !job->changed)
        return true;
    if (!job_solve(job, error))
        return false;
    note_warnings(session, job);
    return session->trial ||
           store_save(session->store, job, (Deed){operator_name(), session->deed}, error);
}

/* A job that is loaded may have changes of its own, which the stored one lacks. */
static bool follow_shop(Session *session, int id, Error *error)
{
    EACH (Job *, loaded, &session->jobs)
        if ((*loaded)->id == id && (*loaded)->changed)
            return true;
    Arena *arena = arena_new();
    Job *job = store_load(session->store, arena, session->shop, id, error);
    if (job)
        job->changed = true;
    bool followed = job && job_solve(job, error) && store_save_results(session->store, job, error);
    if (job && !followed) {
        error_prefix(error, "that would break job %s", job->name);
        error_blame(error, "");
    }
    arena_free(arena);
    return followed;
}

bool session_follow_shop(Session *session, const Job *before, Error *error)
{
    LIST(const Schema *) users = {0};
    Ids jobs = {0};
    for (const JobKind *const *kind = job_kinds; *kind; kind++)
        for (const Reliance *on = (*kind)->reliances; on && on->user; on++)
            if (jobs_differ(before, session->shop, on->used, on->key))
                PUSH(session->arena, &users, on->user);
    PUSH(session->arena, &users, NULL);
    if (!store_jobs_with(session->store, session->arena, users.items, &jobs, error))
        return false;
    unsolve_jobs(session);
    EACH (const int, id, &jobs)
        if (!follow_shop(session, *id, error))
            return false;
    return true;
}

/* A script may hand one job's name on to another, which must wait until the first is saved. */
static bool save_if_name_free(Session *session, Job *job, Error *error)
{
    int holder = 0;
    if (job->changed && !job->deleted && !session->trial &&
        !store_find_job(session->store, job->name, JOBS_LIVE, &holder, error))
        return false;
    return (holder && holder != job->id) || save_job(session, job, error);
}

static const Job *first_unsaved(const Session *session)
{
    EACH (Job *, job, &session->jobs)
        if ((*job)->changed && !session->trial)
            return *job;
    return NULL;
}

static bool save_shop(Session *session, Error *error)
{
    if (!session->shop || !session->shop->changed || session->trial)
        return save_job(session, session->shop, error);
    const Job *before = store_load_shop(session->store, session->arena, error);
    return before && save_job(session, session->shop, error) &&
           session_follow_shop(session, before, error);
}

bool session_save(Session *session, Error *error)
{
    if (!save_shop(session, error))
        return false;
    /* Each round saves at least one job, unless names go round in a circle. */
    for (size_t round = 0; round < session->jobs.count; round++) {
        EACH (Job *, job, &session->jobs)
            if (!save_if_name_free(session, *job, error))
                return false;
        if (!first_unsaved(session))
            return true;
    }
    const Job *stuck = first_unsaved(session);
    return !stuck || FAIL(error, "jobs cannot trade names in one step; rename \"%s\" separately",
                          stuck->name);
}

bool session_finish(Session *session, Error *error)
{
    if (!session_save(session, error))
        return false;
    /* Files first, so that a script whose file cannot be written changes nothing. */
    EACH (const OutputFile, file, &session->files) {
        const char *path =
            file->makes_folders ? with_folders(session->arena, file->path) : file->path;
        if (!file_write(session->arena, path, file->text, error))
            return false;
    }
    bool begun = session->begun;
    session->begun = false;
    return !begun || store_commit(session->store, error);
}
