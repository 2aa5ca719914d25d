#include "store/rows.h"

typedef struct {
    int seq, size;
    void *changes;
} StoredStep;

static bool find_step(Store *store, Arena *arena, int job, Rewind way, StoredStep *step, Deed *deed,
                      Error *error)
{
    Sql sql = sql_begin(store, way == UNDO ? "SELECT seq, who, what, changes FROM step"
                                             " WHERE job = ? AND changes NOTNULL AND NOT undone"
                                             " ORDER BY seq DESC LIMIT 1"
                                           : "SELECT seq, who, what, changes FROM step"
                                             " WHERE job = ? AND undone ORDER BY seq LIMIT 1");
    sql_int(&sql, job);
    if (sql_row(&sql)) {
        const void *changes = sqlite3_column_blob(sql.statement, 3);
        int size = sqlite3_column_bytes(sql.statement, 3);
        *step = (StoredStep){sql_int_at(&sql, 0), size, arena_clone(arena, changes, (size_t)size)};
        *deed = (Deed){sql_text_at(&sql, arena, 1), sql_text_at(&sql, arena, 2)};
    }
    return sql_end(&sql, error) &&
           (step->size || FAIL(error, "there is nothing to %s", way == UNDO ? "undo" : "redo"));
}

static int give_up(void *context, int conflict, sqlite3_changeset_iter *change)
{
    (void)context, (void)conflict, (void)change;
    return SQLITE_CHANGESET_ABORT;
}

bool store_rewind(Store *store, Arena *arena, int job, Rewind way, Deed *deed, Error *error)
{
    StoredStep step = {0};
    if (!find_step(store, arena, job, way, &step, deed, error))
        return false;
    int status =
        sqlite3changeset_apply_v2(store->db, step.size, step.changes, NULL, give_up, NULL, NULL,
                                  NULL, way == UNDO ? SQLITE_CHANGESETAPPLY_INVERT : 0);
    if (status == SQLITE_ABORT || status == SQLITE_CONSTRAINT)
        return FAIL(
            error,
            "\"%s\" cannot be %s: a name that it needs is taken, or a material is gone or in use",
            deed->what, way == UNDO ? "undone" : "redone");
    if (status != SQLITE_OK)
        return sql_explain(store, status, error);
    Sql sql = sql_begin(store, "UPDATE step SET undone = ? WHERE job = ? AND seq = ?");
    sql_int(&sql, way == UNDO);
    sql_int(&sql, job);
    sql_int(&sql, step.seq);
    sql_run(&sql);
    return sql_end(&sql, error);
}

bool rows_load_revision(Store *store, Job *job, Error *error)
{
    Sql sql = sql_begin(store, "SELECT seq, who, strftime('%Y-%m-%d %H:%M', at, 'localtime')"
                               " FROM step WHERE job = ? AND NOT undone ORDER BY seq DESC LIMIT 1");
    sql_int(&sql, job->id);
    if (sql_row(&sql))
        job->revision = (Revision){sql_int_at(&sql, 0), sql_text_at(&sql, job->arena, 1),
                                   sql_text_at(&sql, job->arena, 2)};
    return sql_end(&sql, error);
}

Table *store_history(Store *store, Arena *arena, int job, Error *error)
{
    static const Column columns[] = {
        {"step", COLUMN_NUMBER}, {"when"}, {"who"}, {"state"}, {"what"}};
    Sql sql = sql_begin(store, "SELECT seq, seq, strftime('%Y-%m-%d %H:%M', at, 'localtime'), who, "
                               "iif(undone, 'undone', 'done'), what"
                               " FROM step WHERE job = ? ORDER BY seq DESC");
    sql_int(&sql, job);
    return sql_table(&sql, arena, columns, COUNT_OF(columns), error);
}
