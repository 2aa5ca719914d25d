#include "store/rows.h"

#include "core/job/shop.h"
#include "core/kinds.h"

Table *store_jobs(Store *store, Arena *arena, JobState state, Error *error)
{
    static const Column columns[] = {
        {"name"}, {"kind"}, {"changed", .detail = true}, {"by", .detail = true}};
    Sql sql = sql_begin(
        store,
        "SELECT id, name, kind, " SQL_LOCAL(
            "at") ", who FROM job"
                  " LEFT JOIN step ON job = id AND seq = (SELECT max(seq) FROM step WHERE job = id "
                  "AND NOT undone)"
                  " WHERE kind <> 'shop' AND deleted = ? ORDER BY name COLLATE NOCASE");
    sql_int(&sql, state == JOBS_DELETED);
    return sql_table(&sql, arena, columns, COUNT_OF(columns), error);
}

bool store_find_job(Store *store, const char *name, JobState state, int *id, Error *error)
{
    Sql sql = sql_begin(
        store,
        state == JOBS_LIVE
            ? "SELECT id FROM job WHERE name = ? COLLATE NOCASE AND NOT deleted AND kind <> 'shop'"
            : "SELECT max(id) FROM job WHERE name = ? COLLATE NOCASE AND deleted");
    sql_text(&sql, name);
    *id = sql_row(&sql) ? sql_int_at(&sql, 0) : 0;
    return sql_end(&sql, error);
}

bool store_users(Store *store, Arena *arena, const Schema *schema, int id, Strings *names,
                 Error *error)
{
    Text query = {.arena = arena};
    text_add(&query, "SELECT name || iif(deleted, ' (deleted)', '') FROM job WHERE 0");
    for (const JobKind *const *kind = job_kinds; *kind; kind++)
        for (const Schema *const *user = (*kind)->schemas; *user; user++)
            EACH (const Field, field, &(*user)->fields)
                if (field->target == schema)
                    text_printf(&query, " OR id IN (SELECT job FROM %s WHERE %s = %d)",
                                (*user)->table, sql_column(arena, field->key), id);
    Sql sql = sql_begin(store, text_string(&query));
    while (sql_row(&sql))
        PUSH(arena, names, sql_text_at(&sql, arena, 0));
    return sql_end(&sql, error);
}

bool store_jobs_with(Store *store, Arena *arena, const Schema *const *schemas, Ids *jobs,
                     Error *error)
{
    Text query = {.arena = arena};
    text_add(&query, "SELECT id FROM job WHERE 0");
    for (; *schemas; schemas++)
        text_printf(&query, " OR EXISTS (SELECT 1 FROM %s WHERE job = job.id)", (*schemas)->table);
    Sql sql = sql_begin(store, text_string(&query));
    while (sql_row(&sql))
        PUSH(arena, jobs, sql_int_at(&sql, 0));
    return sql_end(&sql, error);
}

static Job *load_records(Store *store, Job *job, int id, Error *error)
{
    job->id = id;
    EACH (const Shelf, shelf, &job->shelves)
        if (!rows_load(store, job, shelf->schema, error))
            return NULL;
    return rows_load_revision(store, job, error) ? job : NULL;
}

static bool load_spent_ids(Store *store, Job *shop, Error *error)
{
    Sql sql = sql_begin(store, "SELECT id FROM spent_id WHERE name = ?");
    EACH (Shelf, shelf, &shop->shelves) {
        sql_text(&sql, shelf->schema->table);
        while (sql_row(&sql))
            shelf->spent = sql_int_at(&sql, 0);
    }
    return sql_end(&sql, error);
}

Job *store_load_shop(Store *store, Arena *arena, Error *error)
{
    Job *shop = job_new(arena, &shop_kind, "", NULL);
    return load_spent_ids(store, shop, error) ? load_records(store, shop, SHOP_JOB, error) : NULL;
}

Job *store_load(Store *store, Arena *arena, const Job *shop, int id, Error *error)
{
    Sql sql = sql_begin(store, "SELECT name, kind, deleted FROM job WHERE id = ?");
    sql_int(&sql, id);
    const JobKind *kind = sql_row(&sql) ? job_kind_named(sql_text_at(&sql, arena, 1)) : NULL;
    Job *job = kind ? job_new(arena, kind, sql_text_at(&sql, arena, 0), shop) : NULL;
    if (job)
        job->deleted = sql_int_at(&sql, 2);
    if (!sql_end(&sql, error))
        return NULL;
    if (job)
        return load_records(store, job, id, error);
    error_set(error, false, "", "the job is gone, or of a kind that this fitup does not know");
    return NULL;
}
