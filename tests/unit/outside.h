/* Has another program judge a file in the sandbox. Results live in the test arena. */
#ifndef FITUP_TESTS_OUTSIDE_H
#define FITUP_TESTS_OUTSIDE_H

#include "tests/support/sandbox.h"

#include <stdlib.h>
#include <string.h>

static inline bool outside_succeeds(const char *command)
{
    return run_outside(command).status == 0;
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
    return assert_exit(run_outside(string_printf(test_arena(), "%s 2>&1", command)), 0, "");
}

/* The number that follows a label and a colon. */
static inline double outside_number(const char *report, const char *label)
{
    const char *at = strstr(report, label);
    at = at ? strchr(at, ':') : NULL;
    assert_that(at, "no %s in\n%s", label, report);
    return strtod(at + 1, NULL);
}

/* Asserts that ezdxf finds no fault, and gives what dxf_describe.py says. Debian's packages are for
 * its own python3, which need not be the first on the path. */
static inline const char *outside_ezdxf(const char *file)
{
    const char *python =
        outside_succeeds("python3 -c 'import ezdxf'") ? "python3" : "/usr/bin/python3";
    outside_require(string_printf(test_arena(), "%s -c 'import ezdxf'", python), "python3-ezdxf");
    sandbox_write("describe.py", sandbox_read(source_path("tests/unit/dxf_describe.py")));
    const char *report =
        outside_run(string_printf(test_arena(), "%s describe.py %s", python, file));
    assert_holds(report, "faults: 0\nunits: 4\n");
    return report;
}

/* Asserts that admesh finds this many shells of this volume, and nothing to fix. */
static inline void outside_admesh(const char *file, size_t count, double volume)
{
    static const char *const repairs[] = {"Total disconnected facets",
                                          "Degenerate facets",
                                          "Edges fixed",
                                          "Facets removed",
                                          "Facets added",
                                          "Facets reversed",
                                          "Backwards edges",
                                          "Normals fixed"};
    outside_require("admesh --version", "admesh");
    const char *report = outside_run(string_printf(test_arena(), "admesh %s", file));
    for (size_t i = 0; i < COUNT_OF(repairs); i++)
        assert_that(outside_number(report, repairs[i]) == 0, "%s", report);
    assert_near(outside_number(report, "Number of parts"), (double)count, 0);
    assert_near(outside_number(report, "Volume"), volume, 0.003 * volume);
}

#endif
