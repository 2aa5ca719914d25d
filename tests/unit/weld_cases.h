/* Tables of scripts with their worked answers, and the words that the answers are written in.
 * An answer is a list parted by ";", in any order, with numbers to three decimals. */
#ifndef FITUP_TESTS_WELD_CASES_H
#define FITUP_TESTS_WELD_CASES_H

#include "tests/unit/weld_script.h"

#include <string.h>

typedef struct {
    const char *script, *answer;
} Case;

/* As an answer: the script is refused, with these words in the message. */
#define REFUSED "refused: "

typedef void Describe(Text *out, const Job *job);

/* Nudged, so that a number such as 0.3875 rounds one way whatever its last bits are. */
static inline Figure rounded(double number)
{
    return figure(number + 7e-6, 3);
}

static inline void write_point(Text *out, Vec3 at, const char *then)
{
    text_printf(out, "%s,%s,%s%s", rounded(at.x).text, rounded(at.y).text, rounded(at.z).text,
                then);
}

/* "START to END torch VECTOR", and the length of a curved one. */
static inline void describe_welds(Text *out, const Job *job)
{
    EACH (const Link, link, &assembly_of(job)->links) {
        EACH (const Seam, weld, &link->welds) {
            write_point(out, weld->stations.items[0].at, " to ");
            write_point(out, LAST(&weld->stations).at, " torch ");
            write_point(out, weld->stations.items[0].torch, "");
            if (weld->stations.count > 2)
                text_printf(out, " length %s", rounded(seam_length(weld)).text);
            text_add(out, ";");
        }
    }
}

/* The cells of the columns that `keys` names with spaces between. Empty numbers are left out. */
static inline void write_rows(Text *out, const Job *job, const char *word, const char *keys)
{
    const Table *table = job_table_kind(job, word)->build(test_arena(), job);
    Strings wanted = string_split(test_arena(), keys, ' ');
    EACH (const Row, row, &table->rows) {
        EACH (const char *, key, &wanted) {
            const Column *column = table_column(table, *key);
            Cell cell = table_cell(table, row, (size_t)(column - table->columns));
            if (column->type == COLUMN_TEXT)
                text_printf(out, " %s", cell.text);
            else if (!isnan(cell.number))
                text_printf(out, " %s", rounded(cell.number).text);
        }
        text_add(out, ";");
    }
}

static inline int by_spelling(const void *a, const void *b)
{
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

static inline const char *sorted_answer(const char *answer)
{
    Strings parts = string_split(test_arena(), answer, ';'), items = {0};
    EACH (const char *, part, &parts) {
        const char *item = string_trim(test_arena(), *part);
        if (*item)
            PUSH(test_arena(), &items, item);
    }
    SORT(&items, by_spelling);
    return string_join(test_arena(), &items, "; ");
}

static inline const char *answer_of(const Job *job, Describe *describe)
{
    Text text = {.arena = test_arena()};
    describe(&text, job);
    return sorted_answer(text_string(&text));
}

static inline bool case_holds(const char *script, const char *answer, Describe *describe)
{
    Error error;
    const Job *job = script_try(script, &error);
    const char *got = job ? answer_of(job, describe) : error.message;
    bool holds = string_starts(answer, REFUSED) ? !job && strstr(got, answer + strlen(REFUSED))
                                                : job && string_equal(got, sorted_answer(answer));
    if (!holds)
        print_error("%s\n  gives  %s\n  wanted %s\n", script, got, sorted_answer(answer));
    return holds;
}

/* Each script carries on from `start`. All are tried, since the pattern of failures tells most. */
#define assert_cases(start, cases, describe) \
    assert_int_equal(failed_cases(start, cases, COUNT_OF(cases), describe), 0)

static inline int failed_cases(const char *start, const Case *cases, size_t count,
                               Describe *describe)
{
    int failed = 0;
    for (const Case *row = cases; row < cases + count; row++)
        failed += !case_holds(string_printf(test_arena(), "%s %s", start, row->script), row->answer,
                              describe);
    return failed;
}

#endif
