#include "store/rows.h"

#include "core/job/chart.h"

static bool stock(Store *store, Job *shop, const TableKind *kind, Error *error)
{
    Sql sql = sql_begin(store, "INSERT OR IGNORE INTO stocked_chart VALUES (?)");
    sql_text(&sql, kind->word);
    sql_run(&sql);
    return sql_end(&sql, error) && (!sqlite3_changes(store->db) ||
                                    (chart_reset(shop, kind->chart, error) &&
                                     rows_save(store, shop, job_shelf(shop, kind->chart), error)));
}

bool rows_stock_charts(Store *store, Error *error)
{
    Arena *arena = arena_new();
    Job *shop = store_load_shop(store, arena, error);
    bool stocked = shop != NULL;
    for (const TableKind *kind = shop ? shop->kind->tables : NULL; stocked && kind->word; kind++)
        stocked = !kind->chart || stock(store, shop, kind, error);
    arena_free(arena);
    return stocked;
}
