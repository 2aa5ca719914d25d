#include "store/sql.h"

Sql sql_begin(Store *store, const char *text)
{
    Sql sql = {.store = store};
    sql.status = sqlite3_prepare_v2(store->db, text, -1, &sql.statement, NULL);
    return sql;
}

void sql_int(Sql *sql, int64_t value)
{
    if (sql->status == SQLITE_OK)
        sql->status = sqlite3_bind_int64(sql->statement, ++sql->bound, value);
}

void sql_number(Sql *sql, double value)
{
    if (sql->status == SQLITE_OK)
        sql->status = sqlite3_bind_double(sql->statement, ++sql->bound, value);
}

void sql_text(Sql *sql, const char *value)
{
    if (sql->status == SQLITE_OK)
        sql->status = sqlite3_bind_text(sql->statement, ++sql->bound, value, -1,
                                        SQLITE_TRANSIENT); // NOLINT(performance-no-int-to-ptr)
}

void sql_blob(Sql *sql, const void *bytes, int size)
{
    if (sql->status == SQLITE_OK)
        sql->status = sqlite3_bind_blob(sql->statement, ++sql->bound, bytes, size, SQLITE_STATIC);
}

bool sql_row(Sql *sql)
{
    if (sql->status != SQLITE_OK)
        return false;
    if (sqlite3_step(sql->statement) == SQLITE_ROW)
        return true;
    sql->status = sqlite3_reset(sql->statement);
    sql->bound = 0;
    return false;
}

void sql_run(Sql *sql)
{
    while (sql_row(sql)) {
    }
}

bool sql_end(Sql *sql, Error *error)
{
    bool done = sql->status == SQLITE_OK || sql_explain(sql->store, sql->status, error);
    sqlite3_finalize(sql->statement);
    return done;
}

int sql_int_at(const Sql *sql, int column)
{
    return sqlite3_column_int(sql->statement, column);
}

const char *sql_text_at(const Sql *sql, Arena *arena, int column)
{
    const char *text = (const char *)sqlite3_column_text(sql->statement, column);
    return text ? string_copy(arena, text) : NULL;
}

Table *sql_table(Sql *sql, Arena *arena, const Column *columns, size_t count, Error *error)
{
    Table *table = table_new(arena, columns, count);
    Cell *cells = NEW_ARRAY(arena, Cell, count);
    while (sql_row(sql)) {
        for (int i = 0; i < (int)count; i++) {
            if (columns[i].type == COLUMN_TEXT)
                cells[i].text = sql_text_at(sql, arena, i + 1);
            else
                cells[i].number = sqlite3_column_double(sql->statement, i + 1);
        }
        table_add(table, (Row){.id = sql_int_at(sql, 0), .cells = cells});
    }
    return sql_end(sql, error) ? table : NULL;
}

bool sql_ask(Store *store, const char *text, int *answer, Error *error)
{
    Sql sql = sql_begin(store, text);
    *answer = sql_row(&sql) ? sql_int_at(&sql, 0) : 0;
    return sql_end(&sql, error);
}

bool sql_script(Store *store, const char *text, Error *error)
{
    int status = sqlite3_exec(store->db, text, NULL, NULL, NULL);
    return status == SQLITE_OK || sql_explain(store, status, error);
}

bool sql_explain(const Store *store, int status, Error *error)
{
    static const char *const meanings[] = {
        [SQLITE_BUSY] = "is held by a program that has stopped working; nothing was changed",
        [SQLITE_READONLY] = "cannot be written by this user; nothing was changed",
        [SQLITE_IOERR] = "could not be read or written; nothing was changed",
        [SQLITE_CORRUPT] = "is damaged",
        [SQLITE_FULL] = "is on a full disk; nothing was changed",
        [SQLITE_CANTOPEN] = "cannot be opened",
        [SQLITE_NOTADB] = "is not a fitup database",
    };
    size_t code = (size_t)status & 0xFF;
    if (code == SQLITE_BUSY && store->waiting.cancelled)
        return FAIL(error, CANCELLED);
    if (sqlite3_extended_errcode(store->db) == SQLITE_READONLY_ROLLBACK)
        return FAIL(error,
                    "a terminal was cut off while it changed the database %s; it can be read again "
                    "once anyone who may write to it has opened it",
                    store->path);
    if (code < COUNT_OF(meanings) && meanings[code])
        return FAIL(error, "the database %s %s", store->path, meanings[code]);
    return FAIL(error, "the database %s reports: %s", store->path, sqlite3_errmsg(store->db));
}

const char *sql_column(Arena *arena, const char *key)
{
    char *name = string_printf(arena, "\"%s\"", key);
    for (char *at = name; *at; at++)
        if (*at == '-')
            *at = '_';
    return name;
}
