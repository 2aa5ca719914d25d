/* Runs the real program to its end, with no shell and no terminal, as an outside script would.
 * Lines are printf-style, and split as in a fitup script. Results live in the test arena. */
#ifndef FITUP_TESTS_RUN_H
#define FITUP_TESTS_RUN_H

#include "tests/support/check.h"
#include "tests/support/csv.h"

typedef struct {
    int status; /* the exit code, or 128 plus the signal */
    const char *out, *err;
    const char *line; /* what was run, for messages */
} Outcome;

/* `arguments` ends with NULL and leaves out the program. `input` may be NULL for none. */
Outcome run_argv(const char *input, const char *const *arguments);
Outcome run_with_input(const char *input, const char *format, ...) PRINTF_LIKE(2, 3);
#define run(...) run_with_input(NULL, __VA_ARGS__)

/* A line for /bin/sh, where other programs or a pipe are needed. "$FITUP" is the program. */
Outcome run_outside(const char *line);

/* Asserts the exit status and a part of standard error, and gives standard output. */
#define assert_exit(outcome, status, message) check_exit(THIS_LINE, outcome, status, message)

#define run_ok(...) assert_exit(run(__VA_ARGS__), 0, "")
#define run_fails(status, message, ...) assert_exit(run(__VA_ARGS__), status, message)
/* The format must be a literal. */
#define run_csv(...) csv_parse(run_ok("--format csv " __VA_ARGS__))

const char *check_exit(SourceLine where, Outcome outcome, int status, const char *message);

#endif
