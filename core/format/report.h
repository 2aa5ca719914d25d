/* Writes a table as text, CSV or JSON. Results live in the arena or Text that was passed. */
#ifndef FITUP_FORMAT_REPORT_H
#define FITUP_FORMAT_REPORT_H

#include "core/base/table.h"

typedef enum {
    FORMAT_TEXT,
    FORMAT_CSV,
    FORMAT_JSON
} Format;

/* Text follows `display`; CSV and JSON are for programs, and always in mm. */
void report_write(Text *out, const Table *table, Format format, Display display);

/* How one column is set as text. The screen and the text format share it. */
typedef struct {
    const char *heading;
    int width, decimals;
} ColumnLayout;

/* One layout for each column. `brief` prefers the columns' short headings. */
ColumnLayout *report_layout(Arena *arena, const Table *table, Display display, bool brief);

/* Adds one cell, or the heading where `row` is NULL, in exactly the layout's width. */
void report_cell(Text *out, const Table *table, const Row *row, size_t column,
                 const ColumnLayout *layout, Display display);

/* The units of the table's numbers, such as "mm, kg". */
const char *report_units(Arena *arena, const Table *table, Display display);

void report_json_string(Text *out, const char *string);

#endif
