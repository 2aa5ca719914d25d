/* The end of a session's work: saving the jobs, and writing the files. */
#include "tui/command/session.h"

#include "core/job/param.h"
#include "core/kinds.h"
#include "tui/command/files.h"
#include "tui/command/system.h"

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
           store_save(session->store, job, (Deed){operator_name(), session->deed, terminal_name()},
                      error);
}

/* A job that is loaded may have changes of its own, which the stored one lacks. */
static bool follow_shop(Session *session, int id, const Job *cause, Error *error)
{
    EACH (Job *, loaded, &session->jobs)
        if ((*loaded)->id == id && (*loaded)->changed)
            return true;
    Arena *arena = arena_new();
    Job *job = store_load(session->store, arena, session->shop, id, error);
    if (job)
        job->changed = true;
    bool followed =
        job && job_solve(job, error) && store_save_results(session->store, job, cause, error);
    if (job && !followed) {
        error_prefix(error, "that would break job %s", job->name);
        error_blame(error, "");
    }
    arena_free(arena);
    return followed;
}

bool session_follow_shop(Session *session, const Job *before, const Job *cause, Error *error)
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
    session_unsolve(session);
    EACH (const int, id, &jobs)
        if (!follow_shop(session, *id, cause, error))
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
    Job *shop = session->shop;
    if (!shop || !shop->changed || session->trial)
        return save_job(session, shop, error);
    int step = shop->revision.step;
    const Job *before = store_load_shop(session->store, session->arena, error);
    return before && save_job(session, shop, error) &&
           session_follow_shop(session, before, shop->revision.step != step ? shop : NULL, error);
}

bool session_save(Session *session, Error *error)
{
    if ((session->left_as && !session_store(session, ACCESS_WRITE, error)) ||
        !save_shop(session, error))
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

static bool draft_files(Session *session, Outgoing *drafts, Error *error)
{
    EACH (const OutputFile, file, &session->files) {
        const char *path =
            file->makes_folders ? with_folders(session->arena, file->path) : file->path;
        if (!outgoing_text(session->arena, path, file->text, drafts++, error))
            return false;
    }
    return true;
}

/* Files are written before the commit and appear after it, so that neither happens alone. */
bool session_finish(Session *session, Error *error)
{
    if (!session_save(session, error))
        return false;
    if (!session->writing)
        session_progress(session);
    Outgoing *drafts = arena_alloc(session->arena, session->files.count, sizeof *drafts);
    bool done = draft_files(session, drafts, error) &&
                (!session->begun || store_commit(session->store, error));
    if (done)
        session->begun = false;
    for (size_t i = 0; i < session->files.count; i++) {
        done = done && outgoing_place(&drafts[i], error);
        outgoing_drop(&drafts[i]);
    }
    return done;
}
