/* cmocka, the assertions that it lacks, and memory that a test need not free. */
#ifndef FITUP_TESTS_CHECK_H
#define FITUP_TESTS_CHECK_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "core/base/text.h"
#include "core/geom/vector.h"

/* Lasts until the test program ends. */
Arena *test_arena(void);

typedef struct {
    const char *file;
    int line;
} SourceLine;

#define THIS_LINE ((SourceLine){__FILE__, __LINE__})

/* Fails the test, or ends a program that is not running one. Unlike cmocka's fail_msg, it prints
 * a message of any length, and the compiler knows that it does not return. */
_Noreturn void fail_at(SourceLine where, const char *format, ...) PRINTF_LIKE(2, 3);

/* The printf-style message can say which row of a table failed. */
#define assert_that(condition, ...) ((condition) ? (void)0 : fail_at(THIS_LINE, __VA_ARGS__))

/* NAN is near nothing. Vectors must agree to within SAME_POINT. */
#define assert_near(value, expected, tolerance) \
    check_near(THIS_LINE, #value, value, expected, tolerance)
#define assert_vec2(value, expected) \
    check_vec3(THIS_LINE, #value, lift(value, 0), lift(expected, 0))
#define assert_vec3(value, expected) check_vec3(THIS_LINE, #value, value, expected)

/* Each prints the whole text when it fails, as it does for NULL. */
#define assert_text(text, expected) check_text(THIS_LINE, text, expected)
#define assert_holds(text, part) check_part(THIS_LINE, text, part, true)
#define assert_lacks(text, part) check_part(THIS_LINE, text, part, false)

void check_near(SourceLine where, const char *what, double value, double expected,
                double tolerance);
void check_vec3(SourceLine where, const char *what, Vec3 value, Vec3 expected);
void check_text(SourceLine where, const char *text, const char *expected);
void check_part(SourceLine where, const char *text, const char *part, bool wanted);

#endif
