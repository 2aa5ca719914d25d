/* The one table type: rows with typed columns, for every list that fitup shows or saves.
 *
 * A table lives in the arena that it was made in. Its columns and texts must outlive it. */
#ifndef FITUP_BASE_TABLE_H
#define FITUP_BASE_TABLE_H

#include "core/base/text.h"
#include "core/base/units.h"

typedef enum {
    COLUMN_TEXT,
    COLUMN_NUMBER
} ColumnType;

typedef struct {
    const char *key; /* in CSV, JSON and SQL: a promise to outside scripts */
    ColumnType type;
    Unit unit;
    const char *heading; /* a shorter name for the screen, or NULL */
    bool detail;         /* left out where a picture needs the room */
    bool wide;           /* it holds sentences, for which a screen makes room */
} Column;

typedef union {
    const char *text; /* NULL for none */
    double number;    /* NAN for none */
} Cell;

typedef struct {
    int id;       /* of the thing that the row stands for */
    int parts[2]; /* ids of what it is about, such as two plates, or 0 */
    const Cell *cells;
} Row;

typedef struct Table {
    Arena *arena;
    const Column *columns;
    size_t column_count;
    LIST(Row) rows;
    /* Set by a table too large to hold its cells, such as the matrix of a thousand plates. */
    Cell (*compute)(const void *source, const Row *row, size_t column);
    const void *source;
} Table;

/* Which rows to keep, and in what order. Zeroed, it keeps all as they are. */
typedef struct {
    const char *search; /* words that must all stand somewhere in the row */
    int part;
    const Column *sort;
    bool descending;
    Display display;    /* numbers are searched as they are shown */
    const Column *only; /* optional: a column that must hold `number` */
    double number;
    int parts[2]; /* each, unless 0, must be the same of a row's; `part` may be either */
} Query;

Table *table_new(Arena *arena, const Column *columns, size_t column_count);
/* Copies one cell for each column. */
void table_add(Table *table, Row row);

Cell table_cell(const Table *table, const Row *row, size_t column);
const Column *table_column(const Table *table, const char *key);
Table *table_select(Arena *arena, const Table *table, const Query *query);

#define TEXT_CELL(value) \
    {                    \
        .text = (value)  \
    }
#define NUMBER_CELL(value)        \
    {                             \
        .number = (double)(value) \
    }
#define VECTOR_CELLS(vector) \
    NUMBER_CELL((vector).x), NUMBER_CELL((vector).y), NUMBER_CELL((vector).z)

#endif
