#include "core/format/report.h"

#include "core/base/utf8.h"

#include <math.h>
#include <string.h>

/* A nanometre: beyond any shop, yet short of the noise in a double. */
enum {
    EXACT_DECIMALS = 6
};

static bool is_empty(const Column *column, Cell cell)
{
    return column->type == COLUMN_TEXT ? !cell.text : !isfinite(cell.number);
}

static void measure_number(ColumnLayout *layout, int *whole, Figure number)
{
    int digits = (int)strcspn(number.text, ".");
    *whole = MAX(*whole, digits);
    layout->decimals = MAX(layout->decimals, (int)strlen(number.text) - digits - 1);
}

static ColumnLayout measure(const Table *table, size_t index, Display display, bool brief)
{
    const Column *column = &table->columns[index];
    ColumnLayout layout = {.heading = brief && column->heading ? column->heading : column->key};
    int whole = 0;
    /* Computed cells are single digits, and far too many to look at. */
    if (!table->compute || index == 0) {
        EACH (const Row, row, &table->rows) {
            Cell cell = table_cell(table, row, index);
            if (column->type == COLUMN_TEXT)
                whole = cell.text ? MAX(whole, utf8_cells(cell.text)) : whole;
            else if (isfinite(cell.number))
                measure_number(&layout, &whole, figure_shown(cell.number, column->unit, display));
        }
    }
    layout.width = MAX(utf8_cells(layout.heading), whole + layout.decimals + (layout.decimals > 0));
    return layout;
}

ColumnLayout *report_layout(Arena *arena, const Table *table, Display display, bool brief)
{
    ColumnLayout *layouts = NEW_ARRAY(arena, ColumnLayout, table->column_count);
    for (size_t i = 0; i < table->column_count; i++)
        layouts[i] = measure(table, i, display, brief);
    return layouts;
}

void report_cell(Text *out, const Table *table, const Row *row, size_t column,
                 const ColumnLayout *layout, Display display)
{
    const Column *about = &table->columns[column];
    Alignment alignment = about->type == COLUMN_TEXT ? ALIGN_LEFT : ALIGN_RIGHT;
    if (!row) {
        utf8_fit(out, layout->heading, layout->width, alignment);
        return;
    }
    Cell cell = table_cell(table, row, column);
    if (is_empty(about, cell))
        text_repeat(out, ' ', layout->width);
    else if (about->type == COLUMN_TEXT)
        utf8_fit(out, cell.text, layout->width, alignment);
    else
        utf8_fit(out,
                 figure_fixed(unit_shown(cell.number, about->unit, display), layout->decimals).text,
                 layout->width, alignment);
}

const char *report_units(Arena *arena, const Table *table, Display display)
{
    Strings names = {0};
    unsigned seen = 1U << UNIT_NONE | 1U << UNIT_MONEY;
    for (size_t i = 0; i < table->column_count; i++) {
        Unit unit = table->columns[i].unit;
        if (!(seen & 1U << unit))
            PUSH(arena, &names, unit_name(unit, display));
        seen |= 1U << unit;
    }
    return string_join(arena, &names, ", ");
}

static void write_text_row(Text *out, const Table *table, const Row *row,
                           const ColumnLayout *layouts, Display display)
{
    for (size_t i = 0; i < table->column_count; i++) {
        report_cell(out, table, row, i, &layouts[i], display);
        text_add(out, "  ");
    }
    text_end_line(out);
}

static void write_text(Text *out, const Table *table, Display display)
{
    const ColumnLayout *layouts = report_layout(out->arena, table, display, false);
    write_text_row(out, table, NULL, layouts, display);
    EACH (const Row, row, &table->rows)
        write_text_row(out, table, row, layouts, display);
    const char *units = report_units(out->arena, table, display);
    if (display != DISPLAY_MM && *units)
        text_printf(out, "(%s)\n", units);
}

static void write_csv_text(Text *out, const char *string)
{
    /* A spreadsheet would run a cell that starts like a formula; the apostrophe keeps it text. */
    bool formula = *string && strchr("=+-@\t\r", *string);
    bool quoted = string[strcspn(string, ",;\"\n")] != '\0';
    text_repeat(out, '"', quoted);
    text_repeat(out, '\'', formula);
    while (*string) {
        Rune rune = utf8_next(&string);
        text_repeat(out, '"', rune == '"');
        utf8_add(out, rune == '\n' ? rune : rune_shown(rune));
    }
    text_repeat(out, '"', quoted);
}

static void write_csv(Text *out, const Table *table)
{
    for (size_t i = 0; i < table->column_count; i++)
        text_printf(out, "%s%s", i ? "," : "", table->columns[i].key);
    text_add(out, "\n");
    EACH (const Row, row, &table->rows) {
        for (size_t i = 0; i < table->column_count; i++) {
            Cell cell = table_cell(table, row, i);
            text_repeat(out, ',', i > 0);
            if (table->columns[i].type == COLUMN_TEXT)
                write_csv_text(out, cell.text ? cell.text : "");
            else if (isfinite(cell.number))
                text_add(out, figure(cell.number, EXACT_DECIMALS).text);
        }
        text_add(out, "\n");
    }
}

void report_json_string(Text *out, const char *string)
{
    text_add(out, "\"");
    while (*string) {
        Rune rune = utf8_next(&string);
        text_repeat(out, '\\', rune == '"' || rune == '\\');
        if (rune == rune_shown(rune))
            utf8_add(out, rune);
        else
            text_printf(out, "\\u%04x", rune == RUNE_INVALID ? 0xFFFDU : rune);
    }
    text_add(out, "\"");
}

static void write_json_cell(Text *out, const Column *column, Cell cell)
{
    report_json_string(out, column->key);
    text_add(out, ": ");
    if (is_empty(column, cell))
        text_add(out, "null");
    else if (column->type == COLUMN_TEXT)
        report_json_string(out, cell.text);
    else
        text_add(out, figure(cell.number, EXACT_DECIMALS).text);
}

static void write_json(Text *out, const Table *table)
{
    text_add(out, "[");
    EACH (const Row, row, &table->rows) {
        text_add(out, row == table->rows.items ? "\n  {" : ",\n  {");
        for (size_t i = 0; i < table->column_count; i++) {
            text_add(out, i ? ", " : "");
            write_json_cell(out, &table->columns[i], table_cell(table, row, i));
        }
        text_add(out, "}");
    }
    text_add(out, table->rows.count ? "\n]\n" : "]\n");
}

void report_write(Text *out, const Table *table, Format format, Display display)
{
    if (format == FORMAT_CSV)
        write_csv(out, table);
    else if (format == FORMAT_JSON)
        write_json(out, table);
    else
        write_text(out, table, display);
}
