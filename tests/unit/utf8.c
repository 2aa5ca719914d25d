/* Reading UTF-8, and keeping columns straight. Widths are those of Unicode's tables. */
#include "core/base/utf8.h"
#include "tests/support/check.h"

static void every_character_survives_a_round_trip(void **state)
{
    (void)state;
    Text text = {.arena = test_arena()};
    for (Rune rune = 1; rune <= 0x10FFFF; rune = rune == 0xD7FF ? 0xE000 : rune + 1) {
        text.length = 0;
        utf8_add(&text, rune);
        const char *at = text_string(&text);
        assert_that(utf8_next(&at) == rune && !*at, "U+%04X", rune);
    }
}

static void agrees_with_the_compiler(void **state)
{
    (void)state;
    static const Rune runes[] = {U'a', U'é', U'판', U'🔧'};
    Text text = {.arena = test_arena()};
    for (size_t i = 0; i < COUNT_OF(runes); i++)
        utf8_add(&text, runes[i]);
    assert_text(text_string(&text), u8"aé판🔧");
}

static void steps_over_malformed_bytes_one_by_one(void **state)
{
    (void)state;
    static const char *const malformed[] = {
        "\x80",
        "\xFF", /* no character starts so */
        "\xC3",
        "\xED\x8C",
        "\xC3(", /* cut short */
        "\xC0\xAF",
        "\xE0\x9F\xBF",
        "\xF0\x8F\xBF\xBF", /* longer than need be */
        "\xF4\x90\x80\x80",
        "\xED\xA0\x80", /* not characters */
    };
    for (size_t i = 0; i < COUNT_OF(malformed); i++) {
        const char *at = malformed[i];
        assert_that(!utf8_valid(at) && utf8_next(&at) == RUNE_INVALID && at == malformed[i] + 1,
                    "example %zu", i);
    }
}

static void measures_in_cells(void **state)
{
    (void)state;
    static const struct {
        const char *text;
        int cells;
    } examples[] = {
        {"", 0},
        {"Träger", 6},
        {"바닥판 1", 8},
        {"板Ａ🔧", 6},
        {"e\u0301", 1},
        {"\u1111\u1161\u11AB", 2},
        {"\u30AB\u3099", 2},
        {"\uFEFFa\u200E\u2060", 1},
        {"\033\xFF", 2},
    };
    for (size_t i = 0; i < COUNT_OF(examples); i++)
        assert_that(utf8_cells(examples[i].text) == examples[i].cells, "example %zu", i);
}

static void fits_to_exactly_the_width(void **state)
{
    (void)state;
    static const struct {
        const char *text;
        int cells;
        const char *left, *right;
    } examples[] = {
        {"rib", 5, "rib  ", "  rib"},
        {"rib", 3, "rib", "rib"},
        {"rib", 2, "r~", "r~"},
        {"rib", 1, "~", "~"},
        {"rib", 0, "", ""},
        {"", 2, "  ", "  "},
        {"판", 3, "판 ", " 판"},
        {"판", 1, "~", "~"},
        {"바닥판", 5, "바닥~", "바닥~"},
        {"바닥판", 4, "바~ ", "바~ "},
        {"a\n\033", 4, "a?? ", " a??"},
    };
    for (size_t i = 0; i < COUNT_OF(examples); i++) {
        Text left = {.arena = test_arena()}, right = left;
        utf8_fit(&left, examples[i].text, examples[i].cells, ALIGN_LEFT);
        utf8_fit(&right, examples[i].text, examples[i].cells, ALIGN_RIGHT);
        assert_text(text_string(&left), examples[i].left);
        assert_text(text_string(&right), examples[i].right);
    }
}

static void nothing_drives_the_terminal(void **state)
{
    (void)state;
    assert_text(utf8_harmless(test_arena(), "\033[2J\a\t\r\177\n판"), "?[2J????\n판");
    assert_text(utf8_harmless(test_arena(), "\xC2\x9B|\x9B|\xE2\x80\xA8"), "?|?|?");
    assert_int_equal(rune_shown(0x202E), RUNE_STAND_IN);
}

static void wraps_at_spaces_and_line_ends(void **state)
{
    (void)state;
    static const struct {
        const char *text;
        int cells;
        const char *lines;
    } examples[] = {
        {"one two three", 7, "one two|three"},
        {"one two three", 6, "one|two|three"},
        {"a\n\n  b\n", 9, "a||  b"},
        {"abcdefg", 3, "abc|def|g"},
        {"바닥판", 5, "바닥|판"},
        {"바닥", 1, "바|닥"},
        {"one\ntwo", 3, "one|two"},
        {"one \ntwo", 3, "one|two"},
        {"one   two", 3, "one|two"},
        {"", 3, ""},
    };
    for (size_t i = 0; i < COUNT_OF(examples); i++) {
        Strings lines = utf8_wrap(test_arena(), examples[i].text, examples[i].cells);
        assert_text(string_join(test_arena(), &lines, "|"), examples[i].lines);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_character_survives_a_round_trip),
        cmocka_unit_test(agrees_with_the_compiler),
        cmocka_unit_test(steps_over_malformed_bytes_one_by_one),
        cmocka_unit_test(measures_in_cells),
        cmocka_unit_test(fits_to_exactly_the_width),
        cmocka_unit_test(nothing_drives_the_terminal),
        cmocka_unit_test(wraps_at_spaces_and_line_ends),
    };
    return cmocka_run_group_tests_name("utf8", tests, NULL, NULL);
}
