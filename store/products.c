/* Keeps a job's products, and notes in a step which of them it has changed. */
#include "store/rows.h"

static bool load_products(Store *store, int job, Products *products, Error *error)
{
    Arena *arena = products->arena;
    Sql sql = sql_begin(store, "SELECT sort, key, name, print FROM product WHERE job = ?");
    sql_int(&sql, job);
    while (sql_row(&sql))
        product_at(products, sql_text_at(&sql, arena, 0), sql_text_at(&sql, arena, 1),
                   sql_text_at(&sql, arena, 2))
            ->print = (uint64_t)sqlite3_column_int64(sql.statement, 3);
    return sql_end(&sql, error);
}

static bool apply_effects(Store *store, int job, const Effects *effects, Error *error)
{
    Sql put = sql_begin(store, "INSERT OR REPLACE INTO product VALUES (?, ?, ?, ?, ?)"),
        drop = sql_begin(store, "DELETE FROM product WHERE job = ? AND sort = ? AND key = ?");
    EACH (const Effect, effect, effects) {
        Sql *sql = effect->how == EFFECT_REMOVED ? &drop : &put;
        sql_int(sql, job);
        sql_text(sql, effect->product.sort);
        sql_text(sql, effect->product.key);
        if (sql == &put) {
            sql_text(sql, effect->product.name);
            sql_int(sql, (int64_t)effect->product.print);
        }
        sql_run(sql);
    }
    bool dropped = sql_end(&drop, error);
    return sql_end(&put, error) && dropped;
}

/* A step of the shop's may reach into many jobs, so there each product bears its job's name. */
static bool note_effects(Store *store, Arena *arena, const Job *job, const Job *cause,
                         const Effects *effects, Error *error)
{
    Sql sql = sql_begin(store, "INSERT INTO effect SELECT ?1, ?2, coalesce((SELECT max(seq) FROM"
                               " effect WHERE job = ?1 AND step = ?2), 0) + 1, ?3, ?4, ?5");
    EACH (const Effect, effect, effects) {
        const char *name = effect->product.name;
        sql_int(&sql, cause->id);
        sql_int(&sql, cause->revision.step);
        sql_text(&sql, effect->product.sort);
        sql_text(&sql, cause == job ? name : string_printf(arena, "%s: %s", job->name, name));
        sql_text(&sql, effect_words[effect->how]);
        sql_run(&sql);
    }
    return sql_end(&sql, error);
}

bool rows_save_products(Store *store, const Job *job, const Job *cause, Error *error)
{
    if (!job->kind->products)
        return true;
    Arena *arena = arena_new();
    Products before = {arena}, after = {arena};
    job->kind->products(&after, job);
    bool loaded = load_products(store, job->id, &before, error);
    Effects effects = products_compare(&before, &after);
    bool saved = loaded && apply_effects(store, job->id, &effects, error) &&
                 (!cause || note_effects(store, arena, job, cause, &effects, error));
    arena_free(arena);
    return saved;
}
