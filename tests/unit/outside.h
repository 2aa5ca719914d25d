/* Has another program judge a file in the sandbox. Results live in the test arena. */
#ifndef FITUP_TESTS_OUTSIDE_H
#define FITUP_TESTS_OUTSIDE_H

#include "tests/support/sandbox.h"

#include <stdlib.h>
#include <string.h>

static inline bool outside_succeeds(const char *command)
{
    return system(string_printf(test_arena(), "%s >outside.txt 2>&1", command)) == 0;
}

/* Skips the test, saying so, unless the command succeeds. */
static inline void outside_require(const char *command, const char *package)
{
    if (outside_succeeds(command))
        return;
    print_message("skipped: %s is not installed\n", package);
    skip();
}

/* All that it prints. It must succeed. */
static inline const char *outside_run(const char *command)
{
    assert_that(outside_succeeds(command), "%s\n%s", command, sandbox_read("outside.txt"));
    return sandbox_read("outside.txt");
}

/* The number that follows a label and a colon. */
static inline double outside_number(const char *report, const char *label)
{
    const char *at = strstr(report, label);
    at = at ? strchr(at, ':') : NULL;
    assert_that(at, "no %s in\n%s", label, report);
    return strtod(at + 1, NULL);
}

#endif
