/* Charts: the shop's own reference tables, whose rows are records of the shop. Each starts from a
 * CSV file in help/charts, and is the shop's from then on: no upgrade touches it.
 * Tables live in the arena that was passed, and rows in the shop's. */
#ifndef FITUP_JOB_CHART_H
#define FITUP_JOB_CHART_H

#include "core/job/job.h"

#define SHOPS_OWN "the shop's own"

/* How a chart's Schema begins. */
#define CHART(fields_, Type, word_, noun_, table_)                                        \
    .word = (word_), .noun = (noun_), .table = (table_), .fields = FIELDS(fields_, Type), \
    .shop_wide = true, .is_chart = true

/* The last field of every chart. */
#define SOURCE_FIELD(Type)                                                                         \
    {                                                                                              \
        FIELD(Type, source, "source", "Source", FIELD_TEXT),                                       \
            .fallback = SHOPS_OWN,                                                                 \
            .help = "Where the figures come from. Once they are changed, they are the shop's own." \
    }

/* From the least to the greatest. Either may be empty. */
typedef struct {
    Formula from, to;
} Bounds;

static inline bool bounds_hold(Bounds bounds, double value)
{
    return value >= formula_or(bounds.from, -HUGE_VAL) - SAME_POINT &&
           value <= formula_or(bounds.to, HUGE_VAL) + SAME_POINT;
}

/* The shop's table whose rows are of this schema. */
const TableKind *chart_of(const Job *shop, const Schema *schema);

/* Its id, and its required and distinct fields: "3 (aws, 20, 6)". */
const char *chart_label(Arena *arena, const Job *shop, const Schema *schema, const void *row);

/* With a column for the id, and one for each field. */
Table *chart_table(Arena *arena, const Job *shop, const Schema *schema);

/* Puts the rows of a CSV text, in UTF-8, in place of all that the chart has. Columns that it does
 * not know are added to `unused`. A message names its line. */
bool chart_replace(Job *shop, const Schema *schema, const char *csv, Strings *unused, Error *error);
/* The same with the rows that come with fitup, less any for a material that the shop lacks. */
bool chart_reset(Job *shop, const Schema *schema, Error *error);

/* Gives a row the id `to`, which another has; those between move up or down by one. */
void chart_move(Job *shop, const Schema *schema, int id, int to);

/* For an evaluated shop: refuses a changed row that makes no sense. One that has the source of a
 * row that came with fitup, but not its figures, becomes the shop's own. */
bool chart_settle(Job *shop, const Schema *schema, Error *error);

#endif
