/* Building, splitting and comparing strings. */
#include "core/base/text.h"
#include "tests/support/check.h"

#include <string.h>

static void builds_text(void **state)
{
    (void)state;
    Text text = {.arena = test_arena()};
    text_add_bytes(&text, NULL, 0);
    text_repeat(&text, 'x', -1);
    assert_text(text_string(&text), "");
    text_add_bytes(&text, "ribs", 3);
    text_repeat(&text, '.', 2);
    text_printf(&text, "%3d  ", 12);
    text_end_line(&text);
    text_add(&text, text_string(&text));
    assert_text(text_string(&text), "rib.. 12\nrib.. 12\n");
}

static void formats_at_any_length(void **state)
{
    (void)state;
    assert_text(string_printf(test_arena(), "%s", ""), "");
    for (int width = 1; width < 600; width++) {
        const char *padded = string_printf(test_arena(), "%*d", width, 7);
        assert_int_equal(strlen(padded), width);
        assert_int_equal(padded[width - 1], '7');
    }
}

static void splits_trims_and_lowers(void **state)
{
    (void)state;
    Arena *arena = test_arena();
    Strings parts = string_split(arena, ",a,,b c,", ',');
    assert_text(string_join(arena, &parts, "><"), "><a><><b c><");
    assert_int_equal(string_split(arena, "", ',').count, 1);
    assert_text(string_join(arena, &(Strings){0}, ","), "");
    assert_text(string_trim(arena, " \t a b\r\n"), "a b");
    assert_text(string_trim(arena, "  "), "");
    assert_text(string_lower(arena, "@AZ[ Ä"), "@az[ Ä");
}

static void compares_with_and_without_case(void **state)
{
    (void)state;
    assert_true(string_equal(NULL, NULL));
    assert_false(string_equal("", NULL) || string_equal(NULL, "") || string_equal("a", "A"));
    assert_true(string_equal_folded("Rib", "rIB") && string_equal_folded(NULL, NULL));
    assert_false(string_equal_folded("rib", "ribs") || string_equal_folded("ribs", "rib"));
    assert_false(string_equal_folded("", NULL) || string_equal_folded(NULL, ""));
    assert_true(string_starts("rib", "ri") && string_starts_folded("rib", "RI"));
    assert_false(string_starts("rib", "RI") || string_starts_folded("ri", "rib"));
    assert_true(string_holds_folded("Side RIB", "rib") && string_holds_folded("", ""));
    assert_false(string_holds_folded("Side RIB", "ribs"));
}

static void orders_as_people_do(void **state)
{
    (void)state;
    static const char *const rising[] = {
        "",
        "0",
        "9",
        "10",
        "99999999999999999998",
        "99999999999999999999",
        "100000000000000000000",
        "Base",
        "rib",
        "rib 2",
        "Rib 2a",
        "rib 003",
        "RIB 10",
        "ribs",
        "판",
    };
    for (size_t i = 0; i < COUNT_OF(rising); i++)
        for (size_t k = 0; k < COUNT_OF(rising); k++)
            assert_that(ORDER(string_natural_order(rising[i], rising[k]), 0) == ORDER(i, k),
                        "\"%s\" against \"%s\"", rising[i], rising[k]);
    assert_int_equal(string_natural_order("Rib 07", "rib 7"), 0);
}

static void reads_counts(void **state)
{
    (void)state;
    static const char *const refused[] = {"", "-1", "+1", " 1", "1 ", "1.0", "1000000000"};
    int count = 0;
    assert_true(string_to_count("010", &count) && count == 10);
    assert_true(string_to_count("999999999", &count) && count == 999999999);
    for (size_t i = 0; i < COUNT_OF(refused); i++)
        assert_that(!string_to_count(refused[i], &count), "\"%s\" is taken", refused[i]);
}

static void hints_at_the_nearest_word(void **state)
{
    (void)state;
    static const char *const slips[][2] = {
        {"plat", "plate"},  {"plaate", "plate"},       {"plute", "plate"},    {"palte", "plate"},
        {"PALTE", "plate"}, {"thikcnes", "thickness"}, {"groves", "grooves"},
    };
    Strings known = string_split(test_arena(), "plate thickness groove grooves id", ' ');
    for (size_t i = 0; i < COUNT_OF(slips); i++)
        assert_text(string_hint(test_arena(), slips[i][0], &known),
                    string_printf(test_arena(), " Did you mean \"%s\"?", slips[i][1]));
    assert_text(string_hint(test_arena(), "plum", &known), "");
    assert_text(string_hint(test_arena(), "it", &known), "");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(builds_text),
        cmocka_unit_test(formats_at_any_length),
        cmocka_unit_test(splits_trims_and_lowers),
        cmocka_unit_test(compares_with_and_without_case),
        cmocka_unit_test(orders_as_people_do),
        cmocka_unit_test(reads_counts),
        cmocka_unit_test(hints_at_the_nearest_word),
    };
    return cmocka_run_group_tests_name("text", tests, NULL, NULL);
}
