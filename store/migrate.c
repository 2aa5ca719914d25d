/* Brings a database up to the newest format. */
#include "store/file.h"
#include "store/rows.h"

#include "core/base/embedded.h"
#include "core/job/param.h"

/* The script for each format, in order. Each starts from the one before. */
extern const Embedded formats[];

int format_newest(void)
{
    int count = 0;
    while (formats[count].name)
        count++;
    return count;
}

bool format_check(const char *path, uint32_t format, Error *error)
{
    return format <= (uint32_t)format_newest() ||
           FAIL(error,
                "%s comes from a newer fitup (format %u; this one reads up to %d), and was left "
                "untouched",
                path, format, format_newest());
}

bool format_read(Store *store, int *format, Error *error)
{
    return sql_ask(store, "PRAGMA user_version", format, error) &&
           format_check(store->path, (uint32_t)*format, error);
}

/* A job that is damaged must not keep the others from being opened. It keeps its old results. */
static bool renew_job(Store *store, const Job *shop, int id, Error *error)
{
    Arena *arena = arena_new();
    Error damaged;
    Job *job = store_load(store, arena, shop, id, &damaged);
    bool renewed = !job || !job_solve(job, &damaged) || store_save_results(store, job, NULL, error);
    arena_free(arena);
    return renewed;
}

/* The new format may keep results that the old one did not. */
static bool renew_results(Store *store, Error *error)
{
    Arena *arena = arena_new();
    Ids jobs = {0};
    Sql sql = sql_begin(store, "SELECT id FROM job WHERE kind <> 'shop'");
    while (sql_row(&sql))
        PUSH(arena, &jobs, sql_int_at(&sql, 0));
    Job *shop = sql_end(&sql, error) ? store_load_shop(store, arena, error) : NULL;
    bool renewed = shop && job_solve(shop, error);
    EACH (const int, id, &jobs)
        renewed = renewed && renew_job(store, shop, *id, error);
    arena_free(arena);
    return renewed;
}

static bool run_scripts(Store *store, Error *error)
{
    int format;
    /* Read again, now under the lock: another terminal may have got there first. */
    if (!format_read(store, &format, error))
        return false;
    if (format == format_newest())
        return true;
    for (; format < format_newest(); format++)
        if (!sql_script(store, formats[format].text, error))
            return false;
    return rows_stock_charts(store, error) && (store->barred || renew_results(store, error)) &&
           sql_script(store,
                      string_printf(store->arena,
                                    "PRAGMA application_id = %d; PRAGMA user_version = %d",
                                    APPLICATION_ID, format),
                      error);
}

bool format_migrate(Store *store, Error *error)
{
    bool done = sql_script(store, "BEGIN IMMEDIATE", error) && run_scripts(store, error) &&
                store_commit(store, error);
    store_rollback(store);
    return done;
}
