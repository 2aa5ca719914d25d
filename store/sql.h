/* The store's own short way with SQLite. Not for use outside store/.
 *
 * A statement remembers its first failure and does nothing after it, so a run of calls needs one
 * check: sql_end, which also frees it. */
#ifndef FITUP_STORE_SQL_H
#define FITUP_STORE_SQL_H

#include "store/store.h"

#include <sqlite3.h>
#include <time.h>

/* For another terminal's lock. */
typedef struct {
    const Progress *watcher;
    int patience_ms, idle_ms;
    time_t last_written;
    bool cancelled;
} Waiting;

struct Store {
    sqlite3 *file;
    sqlite3
        *db; /* the file; or, where an older one may not be changed, a copy brought up to date */
    Arena *arena;
    const char *path;
    const char *barred; /* why it cannot be changed, or NULL */
    int seen, copied;   /* the file's data version when last asked, and when it was copied */
    int changes_before; /* this transaction */
    Waiting waiting;
};

/* As times are stored, and as a stored one is shown. */
#define SQL_NOW "strftime('%Y-%m-%dT%H:%M:%SZ')"
#define SQL_LOCAL(column) "strftime('%Y-%m-%d %H:%M', " column ", 'localtime')"

typedef struct {
    Store *store;
    sqlite3_stmt *statement;
    int status, bound;
} Sql;

Sql sql_begin(Store *store, const char *text);
/* Each binds the next parameter. Texts are copied; NULL and NAN bind as NULL. */
void sql_int(Sql *sql, int64_t value);
void sql_number(Sql *sql, double value);
void sql_text(Sql *sql, const char *value);
void sql_blob(Sql *sql, const void *bytes, int size);
/* False after the last row; the statement can then be bound and run again. */
bool sql_row(Sql *sql);
void sql_run(Sql *sql);
bool sql_end(Sql *sql, Error *error);

int sql_int_at(const Sql *sql, int column);
/* NULL for NULL. */
const char *sql_text_at(const Sql *sql, Arena *arena, int column);
/* The rows that are left, with their first column as the id and the rest as cells. */
Table *sql_table(Sql *sql, Arena *arena, const Column *columns, size_t count, Error *error);

/* The number that a query without parameters gives, or 0. */
bool sql_ask(Store *store, const char *text, int *answer, Error *error);
/* Runs statements that take no parameters. */
bool sql_script(Store *store, const char *text, Error *error);
/* Says what an SQLite status means to the operator. Returns false. */
bool sql_explain(const Store *store, int status, Error *error);
/* A field's key as a quoted column name. */
const char *sql_column(Arena *arena, const char *key);

#endif
