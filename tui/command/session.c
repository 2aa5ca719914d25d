#include "tui/command/session.h"

#include "core/job/param.h"
#include "core/job/shop.h"
#include "core/kinds.h"
#include "tui/command/files.h"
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

bool session_connect(Session *session, Error *error)
{
    Options *options = &session->options;
    if (session->store)
        return true;
    const char *path = options->database ? options->database
                                         : usual_database(session->arena, options->access, error);
    session->store = path ? store_open(path, options->access, error) : NULL;
    if (!session->store)
        return false;
    options->access = store_barred(session->store) ? ACCESS_READ : ACCESS_WRITE;
    const char *mount = network_mount(path);
    if (mount)
        session_note(session,
                     "Warning: %s is on a network mount (%s), whose locks may fail and damage it. "
                     "Keep it on a local disk, and log in there.",
                     path, mount);
    return true;
}

/* What the work hangs on: the shop, the jobs that are loaded, and the names of new ones. */
static const char *state_of_jobs(Session *session, Error *error)
{
    Text state = {.arena = session->arena};
    if (session->shop && !store_job_state(session->store, session->shop->id, &state, error))
        return NULL;
    EACH (Job *, job, &session->jobs) {
        int id = (*job)->id;
        if ((!id && !store_find_job(session->store, (*job)->name, JOBS_LIVE, &id, error)) ||
            !store_job_state(session->store, id, &state, error))
            return NULL;
    }
    return text_string(&state);
}

static bool begin(Session *session, Error *error)
{
    session->begun = store_begin(session->store, session->writing ? ACCESS_WRITE : ACCESS_READ,
                                 session->meter ? meter_start(session->meter) : NULL, error);
    if (!session->begun || !session->left_as)
        return session->begun;
    const char *state = state_of_jobs(session, error);
    session->overtaken = state && !string_equal(state, session->left_as);
    session->left_as = NULL;
    return state && (!session->overtaken || FAIL(error, "another terminal has changed the job"));
}

static bool check_access(const Session *session, Access access, Error *error)
{
    return access == ACCESS_READ || session->options.access == ACCESS_WRITE ||
           FAIL(error, "%s; nothing was changed",
                session->store ? store_barred(session->store) : "this terminal is read-only");
}

Store *session_store(Session *session, Access access, Error *error)
{
    if (session->trial) {
        error_set(error, false, "", "this cannot be tried out beforehand");
        return NULL;
    }
    /* Asked each time, since a script begins its transaction before its commands are known. */
    if (!check_access(session, access, error) || !session_connect(session, error))
        return NULL;
    session->writing |= access == ACCESS_WRITE;
    return session->begun || begin(session, error) ? session->store : NULL;
}

void session_unsolve(Session *session)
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
        session_unsolve(session);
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

static void let_others_in(Session *session)
{
    Error unread;
    if (!session->begun)
        return;
    if (session->writing) {
        if (session->keeps_turn || session->depth || store_has_written(session->store))
            return;
        session->left_as = state_of_jobs(session, &unread);
        if (!session->left_as)
            return;
    }
    store_rollback(session->store);
    session->begun = false;
}

const Progress *session_progress(Session *session)
{
    let_others_in(session);
    return session->meter ? meter_start(session->meter) : NULL;
}

bool session_try_again(Session *session)
{
    if (!session->overtaken)
        return false;
    session_reset(session);
    session->keeps_turn = true;
    return true;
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
