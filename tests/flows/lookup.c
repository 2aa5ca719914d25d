/* Searching, sorting and filtering tables, and the options of a view. */
#include "tests/flows/flow.h"

#include <string.h>

#define PLATES(words) run_column("id", "table center-frame plates " words)
#define WELDS(words) run_column("id", "table center-frame welds " words)

static void searches_for_all_the_words(void **state)
{
    (void)state;
    assert_text(PLATES("search=SLOPE"), "5|6");
    assert_text(PLATES("search='wall rear'"), "7");
    assert_text(PLATES("search=nothing"), "");
    assert_text(WELDS("search=73"), "8|12");
}

static void sorts_and_keeps_the_order_of_equals(void **state)
{
    (void)state;
    assert_text(PLATES("sort=name"), "1|4|2|5|7|3|6");
    assert_text(WELDS("sort=-length"), "1|2|3|4|6|10|7|11|8|12|5|9");
    run_refused(2, "no column \"weight\"", "table center-frame plates sort=weight");
}

static void filters_by_plate(void **state)
{
    (void)state;
    assert_text(WELDS("plate=2"), "1|2|5|6|7|8");
    assert_text(WELDS("plate='Rear Wall'"), "8|12");
    assert_text(WELDS("plate=3 search=100 sort=-z2"), "10|9");
    run_refused(1, "no plate \"9\"", "table center-frame welds plate=9");
}

static void assert_fits(const char *picture, size_t columns, size_t rows)
{
    Strings lines = string_split(test_arena(), picture, '\n');
    assert_in_range(lines.count - 1, rows / 2, rows);
    EACH (const char *, line, &lines) {
        assert_in_range(strlen(*line), 0, columns);
        for (const char *at = *line; *at; at++)
            assert_in_range(*at, ' ', '~');
    }
}

static void a_view_is_ascii_of_the_size_asked_for(void **state)
{
    (void)state;
    assert_fits(run_ok("view center-frame"), 80, 24);
    assert_fits(run_ok("view center-frame size=40x12"), 40, 12);
    assert_fits(run_ok("view center-frame size=160x60 zoom=3"), 160, 60);
    assert_holds(run_ok("view center-frame"), "700 x 750 x 560 mm");
}

static void each_view_option_changes_the_picture(void **state)
{
    (void)state;
    static const char *const options[] = {
        "from=iso",  "from=top",         "from=front",       "from=side", "from=back",
        "from=left", "from=bottom",      "from=three",       "turn=20",   "tilt=20",
        "zoom=2",    "zoom=2 pan-x=0.3", "zoom=2 pan-y=0.3", "section=x", "section=y"};
    const char *pictures[COUNT_OF(options)];
    for (size_t i = 0; i < COUNT_OF(options); i++) {
        pictures[i] = run_ok("view center-frame %s", options[i]);
        for (size_t k = 0; k < i; k++)
            assert_that(!string_equal(pictures[i], pictures[k]), "%s is like %s", options[i],
                        options[k]);
    }
}

static void a_view_shows_what_is_asked_for(void **state)
{
    (void)state;
    assert_holds(run_ok("view four-plates from=top plate=2"), "[2]");
    assert_holds(run_ok("view center-frame weld=4"), "###");
    assert_lacks(run_ok("view center-frame"), "###");
    assert_holds(run_ok("view center-frame section=y"), "y = 375");
    assert_holds(run_ok("view center-frame section=x at=span/2"), "x = 230");
    assert_holds(run_ok("view four-plates blank=floor"), " 300 ");
    assert_holds(run_ok("view four-plates groove=1,2"), "leg 5");
}

static void refuses_a_view_that_cannot_be(void **state)
{
    (void)state;
    run_refused(2, "size:", "view center-frame size=large");
    run_refused(1, "size:", "view center-frame size=5x5");
    run_refused(1, "from:", "view center-frame from=above");
    run_refused(1, "zoom:", "view center-frame zoom=0");
    run_refused(1, "no weld line 13", "view center-frame weld=13");
    run_refused(2, "at has no meaning", "view center-frame at=5");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        demo_test(searches_for_all_the_words),
        demo_test(sorts_and_keeps_the_order_of_equals),
        demo_test(filters_by_plate),
        demo_test(a_view_is_ascii_of_the_size_asked_for),
        demo_test(each_view_option_changes_the_picture),
        demo_test(a_view_shows_what_is_asked_for),
        demo_test(refuses_a_view_that_cannot_be),
    };
    return cmocka_run_group_tests_name("lookup", tests, NULL, NULL);
}
