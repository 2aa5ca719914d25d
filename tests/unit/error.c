/* Errors, and the context that they gather on their way out. */
#include "core/base/error.h"
#include "tests/support/check.h"

#include <string.h>

static void gathers_context(void **state)
{
    (void)state;
    Error error;
    assert_false(FAIL_AT(&error, "thickness", "at least %d mm", 3));
    error_prefix(&error, "plate %d", 2);
    assert_text(error.message, "plate 2: at least 3 mm");
    assert_text(error.field, "thickness");
    assert_false(error.usage);
}

static void a_new_error_may_quote_the_old(void **state)
{
    (void)state;
    Error error = {.field = "width", .line = 7, .message = "too wide"};
    assert_false(FAIL_USAGE(&error, "(%s)", error.message));
    assert_text(error.message, "(too wide)");
    assert_true(error.usage && !error.line && !error.field[0]);
}

static void a_long_context_leaves_room_for_the_reason(void **state)
{
    (void)state;
    Error error = {.message = "too wide"};
    error_prefix(&error, "%5000s", "");
    assert_holds(error.message, ": too wide");
    error_prefix(&error, "%5000s", "");
    assert_int_equal(strlen(error.message), sizeof error.message - 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(gathers_context),
        cmocka_unit_test(a_new_error_may_quote_the_old),
        cmocka_unit_test(a_long_context_leaves_room_for_the_reason),
    };
    return cmocka_run_group_tests_name("error", tests, NULL, NULL);
}
