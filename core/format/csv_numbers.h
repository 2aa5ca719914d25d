/* The numbers in a table's cells, however they are spelled: 1200.5, 1.200,5, 1 200, 3/8", 12 mm.
 * Scratch texts go to the arena that was passed. */
#ifndef FITUP_FORMAT_CSV_NUMBERS_H
#define FITUP_FORMAT_CSV_NUMBERS_H

#include "core/base/expression.h"
#include "core/format/csv.h"

/* What a table's numbers show of their decimal mark. */
typedef enum {
    DECIMALS_UNKNOWN, /* nothing, or they disagree */
    DECIMALS_POINT,
    DECIMALS_COMMA,
    DECIMALS_LIKELY_POINT /* nothing, but commas part its cells: enough for 1.200, not for 1,200 */
} Decimals;

Decimals csv_decimals(const CsvTable *table);

/* A number such as 1.200 is refused unless `decimals` settles it. So is arithmetic, which in
 * a cell is more likely a date or a range. */
bool csv_quantity(Arena *arena, const char *cell, Decimals decimals, Quantity *quantity,
                  Error *error);

#endif
