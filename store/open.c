#include "store/file.h"

#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    HEADER_BYTES = 100,
    VERSION_AT = 60,
    APPLICATION_AT = 68,
};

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
    return format_check(path, header_number(header + VERSION_AT), error);
}

static const char *folder_of(Arena *arena, const char *path)
{
    return dirname(string_copy(arena, path));
}

/* SQLite would let only its maker write to it. A folder that hands its group down to new files, and
 * that the group may write to, is meant to be shared. A failure shows when the file is opened. */
static void make_if_missing(Arena *arena, const char *path)
{
    const mode_t shared = S_ISGID | S_IWGRP;
    struct stat folder, file;
    int made = open(path, O_WRONLY | O_CREAT | O_EXCL, 0666);
    if (made < 0)
        return;
    if (stat(folder_of(arena, path), &folder) == 0 && (folder.st_mode & shared) == shared &&
        fstat(made, &file) == 0)
        fchmod(made, file.st_mode | S_IRGRP | S_IWGRP);
    close(made);
}

static const char *why_barred(const Store *store, Access wanted)
{
    if (wanted == ACCESS_READ)
        return "this terminal is read-only";
    if (sqlite3_db_readonly(store->file, "main"))
        return string_printf(store->arena, "the database %s is read-only for this user",
                             store->path);
    const char *folder = folder_of(store->arena, sqlite3_db_filename(store->file, "main"));
    return access(folder, W_OK) == 0
               ? NULL
               : string_printf(store->arena,
                               "the database's folder %s is read-only for this user, and a change "
                               "needs a journal there",
                               folder);
}

int file_connect(Arena *arena, const char *path, int flags, sqlite3 **db)
{
    /* The folder keeps SQLite from reading "file:..." or ":memory:" as anything but a name. */
    const char *name = string_printf(arena, "%s%s", *path == '/' ? "" : "./", path);
    return sqlite3_open_v2(name, db, flags | SQLITE_OPEN_NOMUTEX, NULL);
}

int file_copy(sqlite3 *from, sqlite3 *to)
{
    sqlite3_backup *backup = sqlite3_backup_init(to, "main", from, "main");
    if (!backup)
        return sqlite3_errcode(to);
    int stepped = sqlite3_backup_step(backup, -1), finished = sqlite3_backup_finish(backup);
    return stepped == SQLITE_DONE ? finished : stepped;
}

/* SQLite notices missing pages, but would fill up a last one that is cut short with zeros. */
static bool check_whole(Store *store, Error *error)
{
    int page;
    struct stat file;
    return sql_ask(store, "PRAGMA page_size", &page, error) &&
           (stat(store->path, &file) != 0 || !page || file.st_size % page == 0 ||
            sql_explain(store, SQLITE_CORRUPT, error));
}

/* Under a lock, so that no other terminal is halfway through a write. */
static bool inspect(Store *store, int *format, Error *error)
{
    bool sound = sql_script(store, "BEGIN", error) && format_read(store, format, error) &&
                 check_whole(store, error) &&
                 sql_ask(store, "PRAGMA data_version", &store->copied, error);
    store_rollback(store);
    return sound;
}

static bool set_up(Store *store, Error *error)
{
    return sql_script(
        store, "PRAGMA foreign_keys = ON; PRAGMA synchronous = FULL; PRAGMA trusted_schema = OFF",
        error);
}

static bool work_on_copy(Store *store, Error *error)
{
    int status = sqlite3_open(":memory:", &store->db);
    status = status == SQLITE_OK ? file_copy(store->file, store->db) : status;
    return status == SQLITE_OK ? set_up(store, error) : sql_explain(store, status, error);
}

static void drop_copy(Store *store)
{
    if (store->db != store->file)
        sqlite3_close(store->db);
    store->db = store->file;
}

bool file_prepare(Store *store, Error *error)
{
    int format;
    drop_copy(store);
    if (!set_up(store, error) || !inspect(store, &format, error))
        return false;
    return format == format_newest() ||
           ((!store->barred || work_on_copy(store, error)) && format_migrate(store, error));
}

/* Even a reader opens the file for writing if it may, to roll back what a killed writer left. */
static bool connect_to(Store *store, Access access, Error *error)
{
    int status = file_connect(store->arena, store->path, SQLITE_OPEN_READWRITE, &store->file);
    store->db = store->file;
    if (status != SQLITE_OK)
        return sql_explain(store, status, error);
    turns_take(store);
    store->barred = why_barred(store, access);
    return !store->barred || sql_script(store, "PRAGMA query_only = ON", error);
}

Store *store_open(const char *path, Access access, Error *error)
{
    if (!check_file(path, access, error))
        return NULL;
    Arena *arena = arena_new();
    Store *store = NEW(arena, Store);
    *store = (Store){.arena = arena, .path = string_copy(arena, path)};
    if (access == ACCESS_WRITE)
        make_if_missing(arena, path);
    if (connect_to(store, access, error) && file_prepare(store, error))
        return store;
    store_close(store);
    return NULL;
}

void store_close(Store *store)
{
    if (!store)
        return;
    drop_copy(store);
    sqlite3_close(store->file);
    arena_free(store->arena);
}

const char *store_barred(const Store *store)
{
    return store->barred;
}
