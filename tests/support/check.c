#include "tests/support/check.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

Arena *test_arena(void)
{
    /* Still reachable at exit, so no leak checker counts it. */
    static Arena *arena;
    if (!arena)
        arena = arena_new();
    return arena;
}

void fail_at(SourceLine where, const char *format, ...)
{
    va_list args;
    fflush(stdout);
    va_start(args, format);
    vfprintf(stderr, format, args);
    va_end(args);
    fputc('\n', stderr);
    _fail(where.file, where.line);
    abort();
}

void check_near(SourceLine where, const char *what, double value, double expected, double tolerance)
{
    if (!(fabs(value - expected) <= tolerance))
        fail_at(where, "%s is %.12g, not within %g of %.12g", what, value, tolerance, expected);
}

void check_vec3(SourceLine where, const char *what, Vec3 value, Vec3 expected)
{
    if (!(distance3(value, expected) <= SAME_POINT))
        fail_at(where, "%s is (%.12g, %.12g, %.12g), not (%.12g, %.12g, %.12g)", what, value.x,
                value.y, value.z, expected.x, expected.y, expected.z);
}

void check_text(SourceLine where, const char *text, const char *expected)
{
    if (!text || strcmp(text, expected) != 0)
        fail_at(where, "expected:\n\"%s\"\nfound:\n\"%s\"", expected, text ? text : "(null)");
}

void check_part(SourceLine where, const char *text, const char *part, bool wanted)
{
    if (!text || (strstr(text, part) != NULL) != wanted)
        fail_at(where, "\"%s\" should %sstand in:\n%s", part, wanted ? "" : "not ",
                text ? text : "(null)");
}
