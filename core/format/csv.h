/* Tables as spreadsheets and people save them: any separator, quoted cells, a title above the
 * header, columns in any order. A table lives in the arena that was passed, and borrows the
 * columns. Messages name their line. */
#ifndef FITUP_FORMAT_CSV_H
#define FITUP_FORMAT_CSV_H

#include "core/base/error.h"
#include "core/base/text.h"

enum {
    CSV_MOST_ROWS = 100000,
    CSV_MOST_CELLS = 16384 /* in a row */
};

/* A column that is looked for. */
typedef struct {
    const char *key;
    const char *aliases; /* other headings, in lower case and parted by "|"; or NULL */
    bool required;
    bool numeric; /* a unit may follow its heading */
} CsvColumn;

typedef struct {
    int line;
    const char **cells; /* one for each column, trimmed; "" where there is none */
    bool total; /* by its first word. A sheet may sum every column, so that this looks like data */
} CsvRow;

typedef struct {
    Arena *arena;
    const CsvColumn *columns;
    size_t column_count;
    char separator;
    int header_line;    /* even on failure; 0 if nothing like a header was found */
    const char **units; /* for each column: what follows its heading, as "mm", or "" */
    LIST(CsvRow) rows;  /* without empty ones, comments and repeats of the header */
    Strings unused;     /* the headings of other columns */
} CsvTable;

/* `text` is UTF-8 with plain line ends, as decode_text gives it. Some column must be required. */
bool csv_read(Arena *arena, const char *text, const CsvColumn *columns, size_t column_count,
              CsvTable *table, Error *error);

/* "Length_[mm]" gives "length mm". */
const char *csv_plain_heading(Arena *arena, const char *heading);
bool csv_says_total(Arena *arena, const char *cell);
/* How many mm a unit of length is, by its name in lower case; 0 for any other word. */
double csv_unit_size(const char *name);

#endif
