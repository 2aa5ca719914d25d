#include "tests/support/csv.h"

#include "tests/support/check.h"

#include <stdlib.h>
#include <string.h>

static const char *read_quoted(const char **cursor)
{
    Text field = {.arena = test_arena()};
    const char *at = *cursor + 1;
    for (; at[0] != '"' || at[1] == '"'; at += *at == '"' ? 2 : 1) {
        assert_that(*at, "the CSV has a quote that is never closed: %s", *cursor);
        text_add_bytes(&field, at, 1);
    }
    *cursor = at + 1;
    return text_string(&field);
}

static const char *read_field(const char **at)
{
    if (**at == '"')
        return read_quoted(at);
    const char *start = *at;
    *at += strcspn(start, ",\"\n");
    return string_slice(test_arena(), start, (size_t)(*at - start));
}

static Strings read_row(const char **at)
{
    const char *start = *at;
    Strings row = {0};
    do {
        PUSH(test_arena(), &row, read_field(at));
        assert_that(**at == ',' || **at == '\n', "this is not a row of CSV: \"%s\"", start);
    } while (*(*at)++ == ',');
    return row;
}

Csv csv_parse(const char *text)
{
    Csv csv = {.source = text};
    csv.columns = read_row(&text);
    while (*text) {
        Strings row = read_row(&text);
        assert_that(row.count == csv.columns.count, "row %zu has %zu cells in:\n%s", csv.rows.count,
                    row.count, csv.source);
        PUSH(test_arena(), &csv.rows, row);
    }
    return csv;
}

const char *csv_text(const Csv *csv, size_t row, const char *column)
{
    assert_that(row < csv->rows.count, "there is no row %zu in:\n%s", row, csv->source);
    for (size_t i = 0; i < csv->columns.count; i++)
        if (string_equal(csv->columns.items[i], column))
            return csv->rows.items[row].items[i];
    fail_at(THIS_LINE, "there is no column \"%s\" in:\n%s", column, csv->source);
}

double csv_number(const Csv *csv, size_t row, const char *column)
{
    const char *text = csv_text(csv, row, column);
    char *end;
    double number = strtod(text, &end);
    assert_that(*text && !*end, "the %s of row %zu is not a number in:\n%s", column, row,
                csv->source);
    return number;
}

size_t csv_find(const Csv *csv, const char *column, const char *text)
{
    for (size_t row = 0; row < csv->rows.count; row++)
        if (string_equal(csv_text(csv, row, column), text))
            return row;
    fail_at(THIS_LINE, "no %s is \"%s\" in:\n%s", column, text, csv->source);
}
