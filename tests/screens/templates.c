/* From the home screen to a job by way of a template, and from a job to a template. */
#include "tests/screens/operator.h"

enum {
    MOST_KEYS = 39
};

/* An arrow is one key, though it is sent as three bytes. */
static size_t keys_in(const char *keys)
{
    size_t count = 0;
    for (; *keys; keys += *keys == *ESCAPE ? 3 : 1)
        count++;
    return count;
}

/* With a name, every question answered, and nothing but Enter to get on. */
static void each_reaches_its_weld_table_in_under_forty_keys(void **state)
{
    (void)state;
    static const struct {
        const char *pick, *answers, *position;
    } ways[] = {
        {"", "1500\r150\r250\r12\r8\r", "1 of 2"},
        {ARROW_DOWN, "6000\r250\r800\r25\r12\r", "1 of 4"},
        {"box", "4000\r400\r500\r16\r8\r2\r", "1 of 16"},
        {"gus", "300\r200\r250\r12\r18\r3\r", "1 of 13"},
        {"pip", "273\r800\r140\r8\r15\r22\r", "1 of 4"},
        {"tan", "2000\r3000\r8\r15\r219\r400\r", "1 of 6"},
        {"sti", "3\r2\r400\r500\r120\r8\r", "1 of 30"},
    };
    Terminal *terminal = open_menus(VT100);
    for (size_t i = 0; i < COUNT_OF(ways); i++) {
        const char *keys = string_printf(test_arena(), "t%s" ENTER "j%zu" ENTER "%s" ENTER "3",
                                         ways[i].pick, i, ways[i].answers);
        assert_true(keys_in(keys) <= MOST_KEYS);
        press_and_see(terminal, keys, string_printf(test_arena(), "j%zu > Weld lines", i));
        assert_holds(row_words(terminal, 0), ways[i].position);
        press_and_see(terminal, "q", "fitup jobs");
    }
    assert_near(stored_number("j0", "welds", 1, "length"), 1500, 1e-6);
}

static void the_picture_follows_the_answers_and_a_bad_one_is_marked(void **state)
{
    (void)state;
    Terminal *terminal = open_menus(VT100);
    press_and_see(terminal, "t" ENTER, "2000 x 200 x 300 mm");
    press_and_see(terminal, ENTER "900" ENTER, "900 x 200 x 300 mm");
    press_and_see(terminal, "15" ENTER SAVE, "> Width [ 15 ] mm");
    assert_holds(row_words(terminal, 5), "! it must be at least 20 mm");
    assert_int_equal(run_csv("job list").rows.count, 0);
    press_and_see(terminal, "150" SAVE, "t-beam > Plates");
    assert_shows(terminal, "900 x 150 x 300 mm");
    press_and_see(terminal, "qt" ENTER, "Name [ t-beam-2 ]");
}

static void an_inch_shop_answers_in_inches(void **state)
{
    (void)state;
    run_ok("shop set units=inch");
    Terminal *terminal = open_menus(VT100);
    press_and_see(terminal, "t" ENTER ENTER "100" SAVE, "t-beam > Plates");
    assert_near(stored_number("t-beam", "welds", 0, "length"), 2540, 1e-6);
}

static void a_job_is_saved_as_a_template_used_and_deleted(void **state)
{
    (void)state;
    Terminal *terminal = open_example(VT100, "four-plates");
    press_and_see(terminal, "9/as a template" ENTER, "Save as a template");
    press_and_see(terminal, "corner" SAVE, "Saved template corner");
    press_and_see(terminal, "qtcorner", "Like job four-plates.");
    press_and_see(terminal, ENTER SAVE, "corner > Plates");
    assert_int_equal(stored_rows("corner", "plates"), 4);
    press_and_see(terminal, "qm/our templ" ENTER, "corner Like job four-plates.");
    terminal_press(terminal, "d");
    press_and_see(terminal, CONFIRM, "The shop has no templates of its own.");
    press_and_see(terminal, "u", "corner Like job four-plates.");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        terminal_test(each_reaches_its_weld_table_in_under_forty_keys),
        terminal_test(the_picture_follows_the_answers_and_a_bad_one_is_marked),
        terminal_test(an_inch_shop_answers_in_inches),
        terminal_test(a_job_is_saved_as_a_template_used_and_deleted),
    };
    return cmocka_run_group_tests_name("templates", tests, NULL, NULL);
}
