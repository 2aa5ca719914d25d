#include "core/base/table.h"

#include <math.h>

Table *table_new(Arena *arena, const Column *columns, size_t column_count)
{
    Table *table = NEW(arena, Table);
    *table = (Table){.arena = arena, .columns = columns, .column_count = column_count};
    return table;
}

void table_add(Table *table, Row row)
{
    if (!table->compute)
        row.cells = arena_clone(table->arena, row.cells, table->column_count * sizeof(Cell));
    PUSH(table->arena, &table->rows, row);
}

Cell table_cell(const Table *table, const Row *row, size_t column)
{
    return table->compute ? table->compute(table->source, row, column) : row->cells[column];
}

const Column *table_column(const Table *table, const char *key)
{
    for (size_t i = 0; i < table->column_count; i++)
        if (string_equal_folded(table->columns[i].key, key))
            return &table->columns[i];
    return NULL;
}

static bool row_holds(const Table *table, const Row *row, const char *word, Display display)
{
    /* A computed table is found by its row headings alone. */
    size_t searched = table->compute ? 1 : table->column_count;
    for (size_t i = 0; i < searched; i++) {
        const Column *column = &table->columns[i];
        Cell cell = table_cell(table, row, i);
        if (column->type == COLUMN_TEXT) {
            if (cell.text && string_holds_folded(cell.text, word))
                return true;
        } else if (!isnan(cell.number) &&
                   string_starts(figure_shown(cell.number, column->unit, display).text, word)) {
            return true;
        }
    }
    return false;
}

static bool row_wanted(const Table *table, const Row *row, const Query *query, const Strings *words)
{
    if (query->part && row->parts[0] != query->part && row->parts[1] != query->part)
        return false;
    for (size_t i = 0; i < COUNT_OF(query->parts); i++)
        if (query->parts[i] && row->parts[i] != query->parts[i])
            return false;
    EACH (const char *const, word, words)
        if (**word && !row_holds(table, row, *word, query->display))
            return false;
    return true;
}

typedef struct {
    Row row;
    Cell key;
    ColumnType type;
    int sense;
    size_t place;
} Sortable;

/* Rounded, so that numbers which read alike keep their order. Empty cells come first. */
static double sort_value(double number)
{
    return isnan(number) ? -HUGE_VAL : round(number * 1e6);
}

static int by_key(const void *first, const void *second)
{
    const Sortable *a = first, *b = second;
    int order =
        a->type == COLUMN_TEXT
            ? string_natural_order(a->key.text ? a->key.text : "", b->key.text ? b->key.text : "")
            : ORDER(sort_value(a->key.number), sort_value(b->key.number));
    return order ? order * a->sense : ORDER(a->place, b->place);
}

static void sort_rows(Table *table, const Query *query)
{
    size_t column = (size_t)(query->sort - table->columns), count = table->rows.count;
    Sortable *rows = NEW_ARRAY(table->arena, Sortable, count);
    for (size_t i = 0; i < count; i++) {
        const Row *row = &table->rows.items[i];
        rows[i] = (Sortable){*row, table_cell(table, row, column), query->sort->type,
                             query->descending ? -1 : 1, i};
    }
    sort_items(rows, count, sizeof *rows, by_key);
    for (size_t i = 0; i < count; i++)
        table->rows.items[i] = rows[i].row;
}

static bool has_number(const Table *table, const Row *row, const Query *query)
{
    return !query->only ||
           table_cell(table, row, (size_t)(query->only - table->columns)).number == query->number;
}

Table *table_select(Arena *arena, const Table *table, const Query *query)
{
    Table *chosen = table_new(arena, table->columns, table->column_count);
    chosen->compute = table->compute;
    chosen->source = table->source;
    Strings words = string_split(arena, query->search ? query->search : "", ' ');
    EACH (const Row, row, &table->rows)
        if (has_number(table, row, query) && row_wanted(table, row, query, &words))
            PUSH(arena, &chosen->rows, *row);
    if (query->sort)
        sort_rows(chosen, query);
    return chosen;
}
