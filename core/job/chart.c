#include "core/job/chart.h"

#include "core/base/embedded.h"
#include "core/format/csv_numbers.h"
#include "core/job/param.h"

/* Each is named as its table is. */
extern const Embedded shipped_charts[];

enum {
    MOST_ROWS = 2000,
    DECIMALS = 9
};

const TableKind *chart_of(const Job *shop, const Schema *schema)
{
    const TableKind *kind = (shop->shop ? shop->shop : shop)->kind->tables;
    while (kind->chart != schema)
        kind++;
    return kind;
}

const char *chart_label(Arena *arena, const Job *shop, const Schema *schema, const void *row)
{
    Strings values = {0};
    EACH (const Field, field, &schema->fields) {
        const char *value = field_write(arena, field, shop, row);
        if (field->flags & (REQUIRED | DISTINCT) && field_applies(field, shop, row))
            PUSH(arena, &values, *value ? value : field->if_empty);
    }
    return string_printf(arena, "%d (%s)", ((const Record *)row)->id,
                         string_join(arena, &values, ", "));
}

static const char *key_parted_by(Arena *arena, const Field *field, const char *separator)
{
    Strings words = string_split(arena, field->key, '-');
    return string_join(arena, &words, separator);
}

static Cell cell_of(Arena *arena, const Job *shop, const Field *field, const void *record)
{
    const char *text =
        field_applies(field, shop, record) ? field_write(arena, field, shop, record) : "";
    if (field->type == FIELD_NUMBER)
        return (Cell)NUMBER_CELL(*text ? MEMBER_OF(Formula, record, field).value : NAN);
    return (Cell)TEXT_CELL(*text ? text : field->type == FIELD_REF ? field->if_empty : NULL);
}

Table *chart_table(Arena *arena, const Job *shop, const Schema *schema)
{
    const Fields *fields = &schema->fields;
    Column *columns = NEW_ARRAY(arena, Column, fields->count + 1), *column = columns;
    *column = (Column){"id", COLUMN_NUMBER};
    EACH (const Field, field, fields)
        *++column = (Column){key_parted_by(arena, field, "_"),
                             field->type == FIELD_NUMBER ? COLUMN_NUMBER : COLUMN_TEXT, field->unit,
                             key_parted_by(arena, field, " ")};
    Table *table = table_new(arena, columns, fields->count + 1);
    Cell *cells = NEW_ARRAY(arena, Cell, fields->count + 1);
    const Shelf *rows = job_shelf(shop, schema);
    EACH_RECORD (const Record, row, rows) {
        cells[0].number = row->id;
        for (size_t i = 0; i < fields->count; i++)
            cells[i + 1] = cell_of(arena, shop, &fields->items[i], row);
        table_add(table, (Row){row->id, .cells = cells});
    }
    return table;
}

static bool agree_in(const Field *field, const void *a, const void *b)
{
    if (field->type == FIELD_NUMBER)
        return formula_or(MEMBER_OF(Formula, a, field), HUGE_VAL) ==
               formula_or(MEMBER_OF(Formula, b, field), HUGE_VAL);
    if (field->type == FIELD_CHOICE || field->type == FIELD_REF)
        return MEMBER_OF(int, a, field) == MEMBER_OF(int, b, field);
    return string_equal_folded(MEMBER_OF(const char *, a, field),
                               MEMBER_OF(const char *, b, field));
}

static bool check_distinct(const Job *shop, const Schema *schema, const Record *row, Error *error)
{
    const Shelf *rows = job_shelf(shop, schema);
    Strings keys = {0};
    EACH (const Field, field, &schema->fields)
        if (field->flags & DISTINCT)
            PUSH(shop->arena, &keys, field->key);
    for (size_t i = 0; keys.count && i < rows->records.count; i++) {
        const Record *other = shelf_at(rows, i);
        bool same = other != row;
        EACH (const Field, field, &schema->fields)
            same = same && (!(field->flags & DISTINCT) || agree_in(field, row, other));
        if (same)
            return FAIL_AT(error, LAST(&keys), "%s: row %d has that %s already", LAST(&keys),
                           other->id, string_join(shop->arena, &keys, " and "));
    }
    return true;
}

static bool check_row(const Job *shop, const Schema *schema, const Record *row, Error *error)
{
    return (!schema->check || schema->check(shop->arena, row, error)) &&
           check_distinct(shop, schema, row, error);
}

/* A CSV text on its way into a chart. Its columns are the schema's fields, and then the id, which
 * is passed over: rows are numbered as they stand. */
typedef struct {
    Job *shop;
    const Schema *schema;
    CsvTable table;
    Decimals decimals;
} Intake;

/* Some sheets give the units in a row of their own, under the header, with a dash for none. */
static void take_unit_row(CsvTable *table)
{
    const char **units = NEW_ARRAY(table->arena, const char *, table->column_count);
    for (size_t i = 0; i < table->column_count; i++) {
        const char *cell = table->rows.items->cells[i];
        units[i] = csv_plain_heading(table->arena, cell);
        if (*units[i] && (!table->columns[i].numeric || is_digit(*units[i])))
            return;
        units[i] = *units[i] ? units[i] : table->units[i];
    }
    table->units = units;
    table->rows.items++;
    table->rows.count--;
}

static bool intake_open(Intake *intake, const char *csv, Error *error)
{
    Arena *arena = intake->shop->arena;
    const Fields *fields = &intake->schema->fields;
    CsvColumn *columns = NEW_ARRAY(arena, CsvColumn, fields->count + 1), *column = columns;
    EACH (const Field, field, fields)
        *column++ =
            (CsvColumn){key_parted_by(arena, field, "_"), key_parted_by(arena, field, " "),
                        field->flags & REQUIRED && !field->applies, field->type == FIELD_NUMBER};
    *column = (CsvColumn){"id"};
    if (!csv_read(arena, csv, columns, fields->count + 1, &intake->table, error))
        return false;
    if (intake->table.rows.count)
        take_unit_row(&intake->table);
    intake->decimals = csv_decimals(&intake->table);
    return intake->table.rows.count <= MOST_ROWS ||
           FAIL(error, "a chart has at most %d rows", MOST_ROWS);
}

static bool read_number(const Intake *intake, size_t column, const char **cell, Error *error)
{
    Arena *arena = intake->shop->arena;
    const Field *field = &intake->schema->fields.items[column];
    const char *unit = intake->table.units[column];
    Quantity quantity;
    double size = *unit && field->unit == UNIT_LENGTH ? csv_unit_size(unit) : 1;
    /* A heading's "mm/min" arrives as "mm min". */
    Strings own = string_split(arena, unit_name(field->unit, DISPLAY_MM), '/');
    if (size == 0)
        return FAIL(error, "\"%s\" in its heading is no unit of length", unit);
    if (*unit && field->unit != UNIT_LENGTH &&
        !string_equal_folded(unit, string_join(arena, &own, " ")))
        return FAIL(error, "its heading says \"%s\", but it is to be in %s", unit,
                    field->unit ? unit_name(field->unit, DISPLAY_MM) : "no unit");
    if (!csv_quantity(arena, *cell, intake->decimals, &quantity, error))
        return false;
    if (quantity.units != UNITS_BARE && field->unit != UNIT_LENGTH)
        return FAIL(error, "\"%.40s\" is to be a plain number", *cell);
    size = quantity.units == UNITS_BARE ? size : 1;
    *cell = string_copy(arena, figure(quantity.value * size, DECIMALS).text);
    return true;
}

static bool read_row(const Intake *intake, const CsvRow *row, Error *error)
{
    Job *shop = intake->shop;
    const Fields *fields = &intake->schema->fields;
    Words words = {0};
    if (row->total)
        return FAIL(error, "it is a total, and no row of a chart; take it out");
    for (size_t i = 0; i < fields->count; i++) {
        const Field *field = &fields->items[i];
        const char *cell = row->cells[i];
        if (!*cell || string_equal_folded(cell, field->if_empty))
            continue;
        if (field->type == FIELD_NUMBER && !read_number(intake, i, &cell, error)) {
            error_prefix(error, "%s", field->key);
            return false;
        }
        PUSH(shop->arena, &words, (Word){field->key, cell});
    }
    Record *record = edit_add(shop, intake->schema, &words, 0, error);
    return record && fields_evaluate(fields, shop, record, error) &&
           check_row(shop, intake->schema, record, error);
}

static bool names_known_things(const Intake *intake, const CsvRow *row)
{
    const Fields *fields = &intake->schema->fields;
    Error unknown;
    for (size_t i = 0; i < fields->count; i++)
        if (fields->items[i].type == FIELD_REF && *row->cells[i] &&
            !job_find(intake->shop->arena, intake->shop, fields->items[i].target, row->cells[i],
                      &unknown))
            return false;
    return true;
}

static bool take_in(Intake *intake, const char *csv, bool lenient, Error *error)
{
    Shelf *shelf = job_shelf(intake->shop, intake->schema);
    if (!intake_open(intake, csv, error))
        return false;
    edit_touch(intake->shop);
    while (shelf->records.count)
        edit_delete(intake->shop, (Handle){intake->schema, LAST(&shelf->records)->id});
    EACH (const CsvRow, row, &intake->table.rows) {
        if ((lenient && !names_known_things(intake, row)) || read_row(intake, row, error))
            continue;
        error_prefix(error, "line %d", row->line);
        error_blame(error, "");
        error->usage = false;
        return false;
    }
    return true;
}

bool chart_replace(Job *shop, const Schema *schema, const char *csv, Strings *unused, Error *error)
{
    Intake intake = {shop, schema};
    bool done = take_in(&intake, csv, false, error);
    *unused = intake.table.unused;
    return done && (intake.table.rows.count ||
                    FAIL(error, "line %d: no rows follow the header", intake.table.header_line));
}

static const char *shipped_text(const Job *shop, const Schema *schema)
{
    const Embedded *shipped = shipped_charts;
    while (!string_equal(shipped->name, chart_of(shop, schema)->word))
        shipped++;
    return shipped->text;
}

bool chart_reset(Job *shop, const Schema *schema, Error *error)
{
    return take_in(&(Intake){shop, schema}, shipped_text(shop, schema), true, error);
}

void chart_move(Job *shop, const Schema *schema, int id, int to)
{
    Shelf *shelf = job_shelf(shop, schema);
    size_t first = shelf_place(shelf, MIN(id, to)),
           count = shelf_place(shelf, MAX(id, to)) - first + 1;
    Record **rows =
        arena_clone(shop->arena, shelf->records.items + first, count * sizeof(Record *));
    Error never;
    for (size_t i = 0; i < count; i++)
        job_remove(shop, schema, rows[i]->id);
    for (size_t i = 0; i < count; i++) {
        const Record *source = rows[(to < id ? i + count - 1 : i + 1) % count];
        Record *row = arena_clone(shop->arena, source, schema->fields.size);
        *row = (Record){rows[i]->id, source->line, true};
        job_insert(shop, schema, row, &never);
    }
    edit_touch(shop);
}

static bool has_same_figures(const Table *table, const Row *a, const Row *b)
{
    for (size_t i = 1; i < table->column_count; i++) {
        Cell x = a->cells[i], y = b->cells[i];
        if (table->columns[i].type == COLUMN_TEXT
                ? !string_equal(x.text, y.text)
                : x.number != y.number && !(isnan(x.number) && isnan(y.number)))
            return false;
    }
    return true;
}

/* The file has rows that the table lacks, where the shop has renamed a material. */
static bool borrows_source(const CsvTable *file, const Table *shipped, const Row *row)
{
    size_t source = shipped->column_count - 1;
    EACH (const Row, original, &shipped->rows)
        if (has_same_figures(shipped, original, row))
            return false;
    EACH (const CsvRow, original, &file->rows)
        if (string_equal(original->cells[source - 1], row->cells[source].text))
            return true;
    return false;
}

static void disown_changes(Job *shop, const Schema *schema)
{
    Arena *arena = arena_new();
    Intake fresh = {job_clone(arena, shop), schema};
    Error never;
    take_in(&fresh, shipped_text(shop, schema), true, &never);
    const Table *shipped = chart_table(arena, fresh.shop, schema),
                *own = chart_table(arena, shop, schema);
    EACH (const Row, row, &own->rows) {
        Record *record = job_record(shop, schema, row->id);
        if (record->changed && borrows_source(&fresh.table, shipped, row))
            MEMBER(const char *, record, &LAST(&schema->fields)) = SHOPS_OWN;
    }
    arena_free(arena);
}

bool chart_settle(Job *shop, const Schema *schema, Error *error)
{
    const Shelf *rows = job_shelf(shop, schema);
    EACH_RECORD (const Record, row, rows)
        if (row->changed && !check_row(shop, schema, row, error))
            return job_blame(shop, schema, row, error);
    if (shelf_has_changed(rows))
        disown_changes(shop, schema);
    return true;
}
