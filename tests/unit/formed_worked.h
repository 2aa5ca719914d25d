/* Tables of scripts whose answers are worked out in arithmetic, and the measures taken of them. */
#ifndef FITUP_TESTS_FORMED_WORKED_H
#define FITUP_TESTS_FORMED_WORKED_H

#include "tests/unit/weld_cases.h"

typedef LIST(double) Numbers;
typedef void Measuring(Numbers *out, const Job *job);

typedef struct {
    const char *script;
    const double *numbers;
    size_t count;
} Worked;

#define GIVES(...) (const double[]){__VA_ARGS__}, COUNT_OF(((const double[]){__VA_ARGS__}))

static inline const Member *last_member(const Job *job)
{
    return &LAST(&assembly_of(job)->members);
}

static inline void add_point(Numbers *out, Vec3 point)
{
    for (int axis = 0; axis < 3; axis++)
        PUSH(test_arena(), out, component(point, axis));
}

/* Row by row, from the columns that `keys` names with spaces between. */
static inline void add_cells(Numbers *out, const Job *job, const char *word, const char *keys)
{
    const Table *table = job_table_kind(job, word)->build(test_arena(), job);
    Strings wanted = string_split(test_arena(), keys, ' ');
    EACH (const Row, row, &table->rows) {
        EACH (const char *, key, &wanted) {
            size_t column = (size_t)(table_column(table, *key) - table->columns);
            PUSH(test_arena(), out, table_cell(table, row, column).number);
        }
    }
}

/* The low and the high corner of the box round the last plate, as it is formed and placed. */
static inline void last_box(Numbers *out, const Job *job)
{
    const Member *member = last_member(job);
    Box3 box = sheet_bounds(&member->blank.sheet, &member->piece.frame);
    add_point(out, box.low);
    add_point(out, box.high);
}

static inline int shortest_first(const void *a, const void *b)
{
    return ORDER(*(const double *)a, *(const double *)b);
}

static inline void weld_lengths(Numbers *out, const Job *job)
{
    add_cells(out, job, "welds", "length");
    SORT(out, shortest_first);
}

static inline void faults(Text *out, const Job *job)
{
    write_rows(out, job, "check", "kind plate_a plate_b");
}

static inline void touching(Text *out, const Job *job)
{
    write_rows(out, job, "touching", "type onto plate");
}

static inline const char *spelled(const double *numbers, size_t count)
{
    Text text = {.arena = test_arena()};
    for (size_t i = 0; i < count; i++)
        text_printf(&text, " %s", figure(numbers[i], 4).text);
    return text_string(&text);
}

static inline bool worked_holds(const char *script, const Worked *row, Measuring *measure,
                                double tolerance)
{
    Error error;
    Numbers got = {0};
    const Job *job = script_try(script, &error);
    if (job)
        measure(&got, job);
    bool holds = job && got.count == row->count;
    for (size_t i = 0; holds && i < got.count; i++)
        holds = fabs(got.items[i] - row->numbers[i]) <= tolerance;
    if (!holds)
        print_error("%s\n  gives %s\n  wanted%s\n", script,
                    job ? spelled(got.items, got.count) : error.message,
                    spelled(row->numbers, row->count));
    return holds;
}

/* Each script carries on from `start`. All are tried, since the pattern of failures tells most. */
#define assert_worked(start, rows, measure, tolerance) \
    assert_int_equal(failed_rows(start, rows, COUNT_OF(rows), measure, tolerance), 0)

static inline int failed_rows(const char *start, const Worked *rows, size_t count,
                              Measuring *measure, double tolerance)
{
    int failed = 0;
    for (const Worked *row = rows; row < rows + count; row++)
        failed += !worked_holds(string_printf(test_arena(), "%s %s", start, row->script), row,
                                measure, tolerance);
    return failed;
}

#endif
