/* Who changed what, and what came of it. */
#include "store/rows.h"

bool rows_load_revision(Store *store, Job *job, Error *error)
{
    Sql sql = sql_begin(
        store, "SELECT seq, who, " SQL_LOCAL(
                   "at") " FROM step WHERE job = ? AND NOT"
                         " undone AND (changes NOTNULL OR seq = 1) ORDER BY seq DESC LIMIT 1");
    sql_int(&sql, job->id);
    if (sql_row(&sql))
        job->revision = (Revision){sql_int_at(&sql, 0), sql_text_at(&sql, job->arena, 1),
                                   sql_text_at(&sql, job->arena, 2)};
    return sql_end(&sql, error);
}

/* No step's number is used twice, and those that are undone are always the last that can be. */
bool store_job_state(Store *store, int job, Text *state, Error *error)
{
    Sql sql = sql_begin(store, "SELECT max(seq), total(undone), max(at) FROM step WHERE job = ?");
    sql_int(&sql, job);
    if (sql_row(&sql) && sql_int_at(&sql, 0))
        text_printf(state, "%d:%d-%d@%s ", job, sql_int_at(&sql, 0), sql_int_at(&sql, 1),
                    sql_text_at(&sql, state->arena, 2));
    return sql_end(&sql, error);
}

static Effects read_effects(Sql *sql, Arena *arena, int job, int step)
{
    Effects effects = {0};
    sql_int(sql, job);
    sql_int(sql, step);
    while (sql_row(sql)) {
        const char *word = sql_text_at(sql, arena, 2);
        Effect effect = {{sql_text_at(sql, arena, 0), .name = sql_text_at(sql, arena, 1)}};
        while (effect.how < EFFECT_REMOVED && !string_equal(effect_words[effect.how], word))
            effect.how++;
        PUSH(arena, &effects, effect);
    }
    return effects;
}

static bool add_summaries(Store *store, Table *history, int job, Error *error)
{
    size_t column = (size_t)(table_column(history, "changed") - history->columns);
    Sql sql = sql_begin(
        store, "SELECT sort, name, how FROM effect WHERE job = ? AND step = ? ORDER BY seq");
    EACH (Row, row, &history->rows) {
        Arena *scratch = arena_new();
        Effects effects = read_effects(&sql, scratch, job, row->id);
        Cell *cells = arena_clone(history->arena, row->cells, history->column_count * sizeof(Cell));
        if (effects.count)
            cells[column].text = string_copy(history->arena, effects_summary(scratch, &effects));
        row->cells = cells;
        arena_free(scratch);
    }
    return sql_end(&sql, error);
}

Table *store_history(Store *store, Arena *arena, int job, Error *error)
{
    static const Column columns[] = {{"step", COLUMN_NUMBER},
                                     {"when"},
                                     {"who"},
                                     {"state"},
                                     {"what"},
                                     {"changed", .detail = true},
                                     {"terminal", .detail = true},
                                     {"undone_by", .detail = true}};
    Sql sql = sql_begin(store, "SELECT seq, seq, " SQL_LOCAL(
                                   "at") ", who, iif(undone, 'undone', 'done'),"
                                         " what, NULL, terminal, iif(undone, turned_by, NULL)"
                                         " FROM step WHERE job = ? ORDER BY seq DESC");
    sql_int(&sql, job);
    Table *history = sql_table(&sql, arena, columns, COUNT_OF(columns), error);
    return history && add_summaries(store, history, job, error) ? history : NULL;
}

Table *store_effects(Store *store, Arena *arena, int job, int step, Error *error)
{
    static const Column columns[] = {{"what"}, {"name"}, {"how"}};
    Sql sql = sql_begin(
        store, "SELECT seq, sort, name, how FROM effect WHERE job = ? AND step = ? ORDER BY seq");
    sql_int(&sql, job);
    sql_int(&sql, step);
    return sql_table(&sql, arena, columns, COUNT_OF(columns), error);
}

static bool is_about(sqlite3_changeset_iter *change, Arena *arena, Handle record)
{
    enum {
        ID_COLUMN = 1
    };
    const char *table, *own = record.schema->table;
    int columns, action;
    sqlite3_value *id = NULL;
    sqlite3changeset_op(change, &table, &columns, &action, NULL);
    if (!string_equal(table, own) && !string_equal(table, string_printf(arena, "%s_point", own)))
        return false;
    (action == SQLITE_INSERT ? sqlite3changeset_new : sqlite3changeset_old)(change, ID_COLUMN, &id);
    return id && sqlite3_value_int(id) == record.id;
}

static bool touches(Arena *arena, const void *changes, int size, Handle record)
{
    sqlite3_changeset_iter *change;
    bool found = false;
    if (sqlite3changeset_start(&change, size, arena_clone(arena, changes, (size_t)size)) !=
        SQLITE_OK)
        return false;
    while (!found && sqlite3changeset_next(change) == SQLITE_ROW)
        found = is_about(change, arena, record);
    sqlite3changeset_finalize(change);
    return found;
}

bool store_last_hand(Store *store, Arena *arena, int job, Handle record, const char **who,
                     Error *error)
{
    Sql sql =
        sql_begin(store, "SELECT coalesce(turned_by, who), changes FROM step WHERE job = ? AND"
                         " changes NOTNULL ORDER BY coalesce(turned_at, at) DESC, seq DESC");
    sql_int(&sql, job);
    *who = NULL;
    while (!*who && sql_row(&sql)) {
        const void *changes = sqlite3_column_blob(sql.statement, 1);
        if (touches(arena, changes, sqlite3_column_bytes(sql.statement, 1), record))
            *who = sql_text_at(&sql, arena, 0);
    }
    return sql_end(&sql, error);
}
