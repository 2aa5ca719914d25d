#include "store/rows.h"

/* The table's columns that the database keeps, in the database's order. */
static bool kept_columns(Store *store, Arena *arena, const char *stored, const Table *table,
                         Indexes *kept, Error *error)
{
    enum {
        OWN_COLUMNS = 2
    }; /* job and seq */
    Sql sql = sql_begin(store, string_printf(arena, "SELECT * FROM %s", stored));
    for (int i = OWN_COLUMNS; i < sqlite3_column_count(sql.statement); i++) {
        const Column *column = table_column(table, sqlite3_column_name(sql.statement, i));
        if (column)
            PUSH(arena, kept, (size_t)(column - table->columns));
    }
    return sql_end(&sql, error);
}

static bool insert_rows(Store *store, const Job *job, const char *stored, const Table *table,
                        const Indexes *kept, Error *error)
{
    Text query = {.arena = table->arena};
    text_printf(&query, "INSERT INTO %s VALUES (?, ?", stored);
    for (size_t i = 0; i < kept->count; i++)
        text_add(&query, ", ?");
    text_add(&query, ")");
    Sql sql = sql_begin(store, text_string(&query));
    EACH (const Row, row, &table->rows) {
        sql_int(&sql, job->id);
        sql_int(&sql, (int)(row - table->rows.items) + 1);
        EACH (const size_t, column, kept) {
            Cell cell = table_cell(table, row, *column);
            /* Rounded as in CSV, so that other programs see 0 and not 1e-17. */
            if (table->columns[*column].type == COLUMN_NUMBER)
                sql_number(&sql, round(cell.number * 1e6) / 1e6 + 0.0);
            else
                sql_text(&sql, cell.text);
        }
        sql_run(&sql);
    }
    return sql_end(&sql, error);
}

static bool save_table(Store *store, Arena *arena, const Job *job, const TableKind *kind,
                       Error *error)
{
    const Table *table = kind->build(arena, job);
    Indexes kept = {0};
    return sql_script(store,
                      string_printf(arena, "DELETE FROM %s WHERE job = %d", kind->stored, job->id),
                      error) &&
           kept_columns(store, arena, kind->stored, table, &kept, error) &&
           insert_rows(store, job, kind->stored, table, &kept, error);
}

bool store_save_results(Store *store, const Job *job, const Job *cause, Error *error)
{
    bool saved = true;
    for (const TableKind *kind = job->kind->tables; saved && kind->word; kind++) {
        Arena *arena = arena_new();
        saved = !kind->stored || save_table(store, arena, job, kind, error);
        arena_free(arena);
    }
    return saved && rows_save_products(store, job, cause, error);
}
