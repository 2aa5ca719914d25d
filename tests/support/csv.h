/* Reads the CSV that fitup writes, strictly: a ragged row or a stray quote fails the test, as does
 * asking for a cell that is not there. Everything lives in the test arena. */
#ifndef FITUP_TESTS_CSV_H
#define FITUP_TESTS_CSV_H

#include "core/base/text.h"

typedef struct {
    const char *source;
    Strings columns;
    LIST(Strings) rows; /* without the heading */
} Csv;

Csv csv_parse(const char *text);

const char *csv_text(const Csv *csv, size_t row, const char *column);
double csv_number(const Csv *csv, size_t row, const char *column);
/* The first row that has this text in the column. */
size_t csv_find(const Csv *csv, const char *column, const char *text);

#endif
