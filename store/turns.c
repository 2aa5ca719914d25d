/* Transactions, and waiting for those of other terminals. */
#include "store/file.h"

#include <sys/stat.h>

enum {
    /* Only a file that nobody has written to for so long is given up on. */
    PATIENCE_MS = 10 * 60 * 1000,
    GLANCE_MS = 200,
    LONGEST_NAP_MS = 8
};

/* SQLite's own handler sleeps ever longer, so in a crowd whoever came first is served last. */
static int wait_turn(void *owner, int tries)
{
    Store *store = owner;
    Waiting *waiting = &store->waiting;
    struct stat file;
    unsigned char chance;
    Error cancelled;
    time_t written = stat(store->path, &file) == 0 ? file.st_mtime : 0;
    if (!tries || written != waiting->last_written)
        waiting->idle_ms = 0;
    waiting->last_written = written;
    waiting->cancelled =
        !progress_goes_on(waiting->watcher, "Waiting for another terminal", 0, &cancelled);
    if (waiting->cancelled || waiting->idle_ms >= waiting->patience_ms)
        return false;
    sqlite3_randomness(sizeof chance, &chance);
    waiting->idle_ms += sqlite3_sleep(1 + chance % LONGEST_NAP_MS);
    return true;
}

void turns_take(Store *store)
{
    store->waiting.patience_ms = PATIENCE_MS;
    sqlite3_busy_handler(store->file, wait_turn, store);
}

/* Changes with every commit of another process. False if one is just under way. */
static bool turns_version(Store *store, int *version)
{
    sqlite3 *db = store->db;
    Error busy;
    store->db = store->file;
    store->waiting.patience_ms = GLANCE_MS;
    bool read = sql_ask(store, "PRAGMA data_version", version, &busy);
    store->waiting.patience_ms = PATIENCE_MS;
    store->db = db;
    return read;
}

static bool copy_is_stale(Store *store)
{
    int version;
    return store->db != store->file && turns_version(store, &version) && version != store->copied;
}

/* A newer fitup may have been at the file since it was opened. Asking also takes the lock. */
static bool lock(Store *store, Access access, Error *error)
{
    int format;
    /* A read that turned into a write would not wait its turn. */
    return sql_script(store, access == ACCESS_WRITE ? "BEGIN IMMEDIATE" : "BEGIN", error) &&
           format_read(store, &format, error);
}

bool store_begin(Store *store, Access access, const Progress *waiting, Error *error)
{
    if (access == ACCESS_WRITE && store->barred)
        return FAIL(error, "%s; nothing was changed", store->barred);
    if (copy_is_stale(store) && !file_prepare(store, error))
        return false;
    /* Only here is the wait shown: later a lock is held, which a stopped terminal would keep. */
    store->waiting.watcher = waiting;
    bool begun = lock(store, access, error);
    store->waiting.watcher = NULL;
    store->changes_before = sqlite3_total_changes(store->db);
    if (!begun)
        store_rollback(store);
    return begun;
}

bool store_has_written(const Store *store)
{
    return sqlite3_total_changes(store->db) != store->changes_before;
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
    int before = store->seen, now;
    if (turns_version(store, &now))
        store->seen = now;
    return store->seen != before;
}
