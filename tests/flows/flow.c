#include "tests/flows/flow.h"

#include <sqlite3.h>
#include <string.h>

int demo_setup(void **state)
{
    sandbox_setup(state);
    run_ok("demo");
    return 0;
}

static bool is_unchanged(const char *name, Bytes before)
{
    Bytes now = sandbox_read_bytes(name);
    return now.length == before.length && memcmp(now.bytes, before.bytes, now.length) == 0 &&
           !sandbox_has(text_of("%s-journal", name));
}

void check_unchanged(SourceLine where, const char *name, Bytes before)
{
    if (!is_unchanged(name, before))
        fail_at(where, "%s has changed", name);
}

const char *check_refused(SourceLine where, int status, const char *message, const char *line)
{
    Bytes before = sandbox_read_bytes("shop.db");
    Outcome outcome = run("%s", line);
    check_text(where, check_exit(where, outcome, status, message), "");
    if (!is_unchanged("shop.db", before))
        fail_at(where, "fitup %s\nchanged the database", line);
    return outcome.err;
}

const char *column_of(Csv table, const char *column)
{
    Strings cells = {0};
    for (size_t row = 0; row < table.rows.count; row++)
        PUSH(test_arena(), &cells, csv_text(&table, row, column));
    return string_join(test_arena(), &cells, "|");
}

const char *job_portrait(const char *job)
{
    static const char *const tables[] = {"plates",    "joints",  "welds", "grooves", "matrix",
                                         "adjacency", "tree",    "check", "loops",   "touching",
                                         "holes",     "corners", "params"};
    Text script = {.arena = test_arena()};
    text_printf(&script, "dump %s\n", job);
    for (size_t i = 0; i < COUNT_OF(tables); i++)
        text_printf(&script, "table %s %s --format json\n", job, tables[i]);
    return run_script(text_string(&script));
}

static int add_row(void *rows, int count, char **cells, char **columns)
{
    (void)columns;
    for (int i = 0; i < count; i++)
        text_printf(rows, "%s%c", cells[i] ? cells[i] : "", i + 1 < count ? '|' : '\n');
    return 0;
}

const char *sql(const char *file, const char *statements)
{
    sqlite3 *db;
    Text rows = {.arena = test_arena()};
    bool done = sqlite3_open(sandbox_path(file), &db) == SQLITE_OK &&
                sqlite3_exec(db, statements, add_row, &rows, NULL) == SQLITE_OK;
    const char *fault = string_copy(test_arena(), sqlite3_errmsg(db));
    sqlite3_close(db);
    assert_that(done, "%s\n%s", statements, fault);
    return text_string(&rows);
}
