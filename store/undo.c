#include "store/rows.h"

bool store_next_step(Store *store, Arena *arena, int job, Rewind way, Deed *deed, Error *error)
{
    Sql sql = sql_begin(store, "SELECT who, what, terminal, " SQL_LOCAL(
                                   "at") ", seq FROM step"
                                         " WHERE job = ?1 AND changes NOTNULL AND undone = ?2"
                                         " ORDER BY iif(undone, seq, -seq) LIMIT 1");
    sql_int(&sql, job);
    sql_int(&sql, way == REDO);
    bool found = sql_row(&sql);
    if (found)
        *deed =
            (Deed){sql_text_at(&sql, arena, 0), sql_text_at(&sql, arena, 1),
                   sql_text_at(&sql, arena, 2), sql_text_at(&sql, arena, 3), sql_int_at(&sql, 4)};
    return sql_end(&sql, error) &&
           (found || FAIL(error, "there is nothing to %s", way == UNDO ? "undo" : "redo"));
}

static int give_up(void *context, int conflict, sqlite3_changeset_iter *change)
{
    (void)context, (void)conflict, (void)change;
    return SQLITE_CHANGESET_ABORT;
}

static bool apply_step(Store *store, Arena *arena, int job, Rewind way, const Deed *deed,
                       Error *error)
{
    Sql sql = sql_begin(store, "SELECT changes FROM step WHERE job = ? AND seq = ?");
    sql_int(&sql, job);
    sql_int(&sql, deed->step);
    const void *stored = sql_row(&sql) ? sqlite3_column_blob(sql.statement, 0) : NULL;
    int size = stored ? sqlite3_column_bytes(sql.statement, 0) : 0;
    void *changes = arena_clone(arena, stored, (size_t)size);
    if (!sql_end(&sql, error))
        return false;
    int status = sqlite3changeset_apply_v2(store->db, size, changes, NULL, give_up, NULL, NULL,
                                           NULL, way == UNDO ? SQLITE_CHANGESETAPPLY_INVERT : 0);
    if (status == SQLITE_ABORT || status == SQLITE_CONSTRAINT)
        return FAIL(
            error,
            "\"%s\" cannot be %s: a name that it needs is taken, or a material is gone or in use",
            deed->what, way == UNDO ? "undone" : "redone");
    return status == SQLITE_OK || sql_explain(store, status, error);
}

bool store_rewind(Store *store, Arena *arena, int job, Rewind way, const char *who, Deed *deed,
                  Error *error)
{
    if (!store_next_step(store, arena, job, way, deed, error) ||
        !apply_step(store, arena, job, way, deed, error))
        return false;
    Sql sql = sql_begin(store, "UPDATE step SET undone = ?, turned_by = ?, turned_at = " SQL_NOW
                               " WHERE job = ? AND seq = ?");
    sql_int(&sql, way == UNDO);
    sql_text(&sql, who);
    sql_int(&sql, job);
    sql_int(&sql, deed->step);
    sql_run(&sql);
    return sql_end(&sql, error);
}
