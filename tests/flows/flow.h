/* What the flow tests share. Texts live in the test arena. */
#ifndef FITUP_TESTS_FLOW_H
#define FITUP_TESTS_FLOW_H

#include "tests/support/sandbox.h"

/* In a sandbox whose database has the examples. */
#define demo_test(test) cmocka_unit_test_setup_teardown(test, demo_setup, sandbox_teardown)
int demo_setup(void **state);

#define text_of(...) string_printf(test_arena(), __VA_ARGS__)

/* Asserts the exit status and a part of the message, and that the command printed no result and
 * left every byte of the database as it was. Gives the whole message. */
#define run_refused(status, message, ...) \
    check_refused(THIS_LINE, status, message, text_of(__VA_ARGS__))
const char *check_refused(SourceLine where, int status, const char *message, const char *line);

#define assert_unchanged(name, before) check_unchanged(THIS_LINE, name, before)
void check_unchanged(SourceLine where, const char *name, Bytes before);

/* Runs a script that has to succeed, and gives its results. */
#define run_script(text) assert_exit(run_with_input(text, "run -"), 0, "")

/* One column of a command's table, as "a|b|c". */
#define run_column(column, ...) column_of(run_csv(__VA_ARGS__), column)
const char *column_of(Csv table, const char *column);

/* A weldment's dump, and all its tables in JSON. `job` is spelled as in a script. */
const char *job_portrait(const char *job);

/* Asks SQLite itself, as another program would. Gives a line of "a|b|c" for each row. */
const char *sql(const char *file, const char *statements);
/* Statements whose answer is "ok\n". */
#define SOUNDNESS "PRAGMA integrity_check; PRAGMA foreign_key_check"

#endif
