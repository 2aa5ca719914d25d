/* Copies of the whole database, made and put back while terminals work on it. */
#include "store/file.h"

bool store_copy_to(Store *store, const char *path, Error *error)
{
    sqlite3 *copy;
    int status = file_connect(store->arena, path, SQLITE_OPEN_READWRITE, &copy);
    if (status == SQLITE_OK)
        status = sqlite3_exec(copy, "PRAGMA journal_mode = OFF", NULL, NULL, NULL);
    if (status == SQLITE_OK)
        status = file_copy(store->db, copy);
    sqlite3_close(copy);
    return status == SQLITE_OK || FAIL(error, "%s", sqlite3_errstr(status));
}

bool store_verify(Store *store, Error *error)
{
    int faults;
    return sql_ask(
               store,
               "SELECT (SELECT count(*) FROM pragma_integrity_check WHERE integrity_check <> 'ok')"
               " + (SELECT count(*) FROM pragma_foreign_key_check)",
               &faults, error) &&
           (!faults || sql_explain(store, SQLITE_CORRUPT, error));
}

bool store_seize(Store *store, Error *error)
{
    return sql_script(store, "PRAGMA locking_mode = EXCLUSIVE; COMMIT; BEGIN EXCLUSIVE; COMMIT",
                      error);
}

bool store_replace(Store *store, Store *backup, Error *error)
{
    int status = file_copy(backup->db, store->db);
    return status == SQLITE_OK || sql_explain(store, status, error);
}

void store_release(Store *store)
{
    /* The lock goes only with the next reading. */
    sqlite3_exec(store->db, "PRAGMA locking_mode = NORMAL; SELECT 1 FROM job", NULL, NULL, NULL);
}
