#include "store/rows.h"

#include "core/base/embedded.h"

#include <errno.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

enum {
    APPLICATION_ID = 0x46495455, /* "FITU" */
    PATIENCE_MS = 120000,
    HEADER_BYTES = 100,
    VERSION_AT = 60,
    APPLICATION_AT = 68,
};

/* The script for each format, in order. Each starts from the one before. */
extern const Embedded formats[];

static int newest_format(void)
{
    int count = 0;
    while (formats[count].name)
        count++;
    return count;
}

static bool check_format(const char *path, uint32_t format, Error *error)
{
    return format <= (uint32_t)newest_format() ||
           FAIL(error,
                "%s comes from a newer fitup (format %u; this one reads up to %d), and was left "
                "untouched",
                path, format, newest_format());
}

static uint32_t header_number(const unsigned char *at)
{
    return (uint32_t)at[0] << 24 | (uint32_t)at[1] << 16 | (uint32_t)at[2] << 8 | at[3];
}

/* Looked at before SQLite is let near it, since even opening another program's database can write
 * to it. */
static bool check_file(const char *path, Access access, Error *error)
{
    unsigned char header[HEADER_BYTES];
    FILE *file = fopen(path, "rb");
    if (!file)
        return (errno == ENOENT && access == ACCESS_WRITE) ||
               FAIL(error, "cannot open the database %s: %s", path, strerror(errno));
    size_t length = fread(header, 1, sizeof header, file);
    int fault = ferror(file) ? errno : 0;
    fclose(file);
    if (fault)
        return FAIL(error, "cannot read the database %s: %s", path, strerror(fault));
    if (length == 0 && access == ACCESS_WRITE)
        return true;
    if (length < sizeof header || memcmp(header, "SQLite format 3", 16) != 0 ||
        header_number(header + APPLICATION_AT) != APPLICATION_ID)
        return FAIL(error, "%s is not a fitup database, and was left untouched", path);
    return check_format(path, header_number(header + VERSION_AT), error);
}

static bool read_pragma(Store *store, const char *text, int *value, Error *error)
{
    Sql sql = sql_begin(store, text);
    *value = sql_row(&sql) ? sql_int_at(&sql, 0) : 0;
    return sql_end(&sql, error);
}

static bool read_format(Store *store, int *format, Error *error)
{
    return read_pragma(store, "PRAGMA user_version", format, error) &&
           check_format(store->path, (uint32_t)*format, error);
}

/* SQLite notices missing pages, but would fill up a last one that is cut short with zeros. */
static bool check_whole(Store *store, Error *error)
{
    int page;
    struct stat file;
    return read_pragma(store, "PRAGMA page_size", &page, error) &&
           (stat(store->path, &file) != 0 || !page || file.st_size % page == 0 ||
            sql_explain(store, SQLITE_CORRUPT, error));
}

/* Under a lock, so that no other terminal is halfway through a write. */
static bool inspect(Store *store, int *format, Error *error)
{
    bool sound = store_begin(store, ACCESS_READ, error) && read_format(store, format, error) &&
                 check_whole(store, error);
    store_rollback(store);
    return sound;
}

static bool migrate(Store *store, Error *error)
{
    int format;
    /* Read again, now under the lock: another terminal may have got there first. */
    if (!read_format(store, &format, error))
        return false;
    for (; format < newest_format(); format++)
        if (!sql_script(store, formats[format].text, error))
            return false;
    return rows_stock_charts(store, error) &&
           sql_script(store,
                      string_printf(store->arena,
                                    "PRAGMA application_id = %d; PRAGMA user_version = %d",
                                    APPLICATION_ID, format),
                      error);
}

static bool prepare(Store *store, Error *error)
{
    int format;
    sqlite3_busy_timeout(store->db, PATIENCE_MS);
    if (!sql_script(
            store,
            "PRAGMA foreign_keys = ON; PRAGMA synchronous = FULL; PRAGMA trusted_schema = OFF",
            error) ||
        !inspect(store, &format, error))
        return false;
    if (format == newest_format())
        return true;
    if (store->read_only)
        return FAIL(error, "%s comes from an older fitup; open it once without --read-only",
                    store->path);
    return store_begin(store, ACCESS_WRITE, error) && migrate(store, error) &&
           store_commit(store, error);
}

Store *store_open(const char *path, Access access, Error *error)
{
    if (!check_file(path, access, error))
        return NULL;
    Arena *arena = arena_new();
    Store *store = NEW(arena, Store);
    *store = (Store){
        .arena = arena, .path = string_copy(arena, path), .read_only = access == ACCESS_READ};
    /* The folder keeps SQLite from reading "file:..." or ":memory:" as anything but a name. */
    const char *name = string_printf(arena, "%s%s", *path == '/' ? "" : "./", path);
    int flags =
        store->read_only ? SQLITE_OPEN_READONLY : SQLITE_OPEN_READWRITE | SQLITE_OPEN_CREATE;
    int status = sqlite3_open_v2(name, &store->db, flags | SQLITE_OPEN_NOMUTEX, NULL);
    if (status == SQLITE_OK ? prepare(store, error) : sql_explain(store, status, error))
        return store;
    store_close(store);
    return NULL;
}

void store_close(Store *store)
{
    if (!store)
        return;
    sqlite3_close(store->db);
    arena_free(store->arena);
}

bool store_begin(Store *store, Access access, Error *error)
{
    if (access == ACCESS_WRITE && store->read_only)
        return FAIL(error, "the database %s is open for reading only", store->path);
    /* A read that turned into a write would not wait its turn. */
    return sql_script(store, access == ACCESS_WRITE ? "BEGIN IMMEDIATE" : "BEGIN", error);
}

bool store_commit(Store *store, Error *error)
{
    bool done = sql_script(store, "COMMIT", error);
    store_rollback(store);
    return done;
}

void store_rollback(Store *store)
{
    if (!sqlite3_get_autocommit(store->db))
        sqlite3_exec(store->db, "ROLLBACK", NULL, NULL, NULL);
}

bool store_changed_elsewhere(Store *store)
{
    int before = store->data_version, now;
    Error busy;
    /* A screen must not hang on a writer just to ask. */
    sqlite3_busy_timeout(store->db, 0);
    if (read_pragma(store, "PRAGMA data_version", &now, &busy))
        store->data_version = now;
    sqlite3_busy_timeout(store->db, PATIENCE_MS);
    return store->data_version != before;
}
