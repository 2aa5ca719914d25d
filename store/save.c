#include "store/rows.h"

static bool save_head(Store *store, Job *job, Error *error)
{
    Sql sql =
        sql_begin(store, "INSERT INTO job (id, name, kind, deleted) VALUES (nullif(?, 0), ?, ?, ?)"
                         " ON CONFLICT (id) DO UPDATE SET name = excluded.name");
    sql_int(&sql, job->id);
    sql_text(&sql, job->name);
    sql_text(&sql, job->kind->word);
    sql_int(&sql, job->deleted);
    sql_run(&sql);
    job->id = job->id ? job->id : (int)sqlite3_last_insert_rowid(store->db);
    return sql_end(&sql, error);
}

static bool save_records(Store *store, Job *job, Error *error)
{
    if (!save_head(store, job, error))
        return false;
    EACH (const Shelf, shelf, &job->shelves)
        if (!rows_save(store, job, shelf, error))
            return false;
    return true;
}

/* A new step ends all chance to redo. Those that were undone stay, and keep their numbers. */
static bool add_step(Store *store, const Job *job, Deed deed, const void *changes, int size,
                     Error *error)
{
    Sql forget = sql_begin(store, "UPDATE step SET changes = NULL WHERE job = ? AND undone");
    sql_int(&forget, job->id);
    sql_run(&forget);
    if (!sql_end(&forget, error))
        return false;
    Sql sql = sql_begin(
        store, "INSERT INTO step (job, seq, who, at, what, changes, terminal) SELECT ?1,"
               " coalesce(max(seq), 0) + 1, ?2, " SQL_NOW ", ?3, ?4, ?5 FROM step WHERE job = ?1");
    sql_int(&sql, job->id);
    sql_text(&sql, deed.who);
    sql_text(&sql, deed.what);
    sql_blob(&sql, changes, size);
    sql_text(&sql, deed.terminal);
    sql_run(&sql);
    return sql_end(&sql, error);
}

static bool save_watched(Store *store, sqlite3_session *session, Job *job, Deed deed, Error *error)
{
    int status = sqlite3session_attach(session, "job"), size = 0;
    EACH (const Shelf, shelf, &job->shelves)
        status = status == SQLITE_OK ? rows_watch(session, job->arena, shelf->schema) : status;
    if (status != SQLITE_OK)
        return sql_explain(store, status, error);
    if (!save_records(store, job, error))
        return false;
    void *changes = NULL;
    status = sqlite3session_changeset(session, &size, &changes);
    bool saved = status == SQLITE_OK ? !size || add_step(store, job, deed, changes, size, error)
                                     : sql_explain(store, status, error);
    sqlite3_free(changes);
    return saved;
}

static bool save_edits(Store *store, Job *job, Deed deed, Error *error)
{
    sqlite3_session *session;
    int status = sqlite3session_create(store->db, "main", &session);
    if (status != SQLITE_OK)
        return sql_explain(store, status, error);
    bool saved = save_watched(store, session, job, deed, error);
    sqlite3session_delete(session);
    return saved;
}

static bool save_state(Store *store, const Job *job, Deed deed, Error *error)
{
    Sql sql = sql_begin(store, "UPDATE job SET deleted = ?1 WHERE id = ?2 AND deleted <> ?1");
    sql_int(&sql, job->deleted);
    sql_int(&sql, job->id);
    sql_run(&sql);
    return sql_end(&sql, error) &&
           (!sqlite3_changes(store->db) || add_step(store, job, deed, NULL, 0, error));
}

/* Making, deleting and restoring a job go into its history, but undo passes over them: it could
 * not go on from a job that it had taken off the list. */
static bool save_step(Store *store, Job *job, Deed deed, Error *error)
{
    if (!job->id)
        return save_records(store, job, error) && add_step(store, job, deed, NULL, 0, error);
    /* A name need only be free while its job is on the list. */
    if (job->deleted)
        return save_state(store, job, deed, error) && save_edits(store, job, deed, error);
    return save_edits(store, job, deed, error) && save_state(store, job, deed, error);
}

static void mark_saved(Job *job)
{
    job->changed = false;
    EACH (Shelf, shelf, &job->shelves) {
        shelf->deleted.count = 0;
        EACH_RECORD (Record, record, shelf)
            *record = (Record){.id = record->id};
    }
}

bool store_save(Store *store, Job *job, Deed deed, Error *error)
{
    int before = job->id ? job->revision.step : 0;
    if (!save_step(store, job, deed, error) || !rows_load_revision(store, job, error))
        return false;
    /* That all of a new job is new need not be said. */
    bool has_effects = before && job->revision.step != before;
    if (!store_save_results(store, job, has_effects ? job : NULL, error))
        return false;
    mark_saved(job);
    return true;
}
