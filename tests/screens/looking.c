/* Pictures and help. */
#include "tests/screens/operator.h"

/* The mean column of the weld's mark in the picture, which is all that is left of `edge`. */
static double mark_column(const Terminal *terminal, int edge)
{
    int sum = 0, count = 0;
    for (int row = FIRST_ROW; row < 21; row++) {
        const char *text = terminal_row(terminal, row);
        for (int column = 0; column < edge && text[column]; column++) {
            sum += text[column] == '#' ? column : 0;
            count += text[column] == '#';
        }
    }
    assert_that(count, "no weld is marked:\n%s", terminal_screen(terminal));
    return (double)sum / count;
}

static void the_chosen_weld_is_marked_and_shown_in_section(void **state)
{
    (void)state;
    enum {
        SECTION_AT = 45
    };
    Terminal *terminal = open_example(VT100, "center-frame");
    press_and_see(terminal, "3" ARROW_DOWN ARROW_DOWN ARROW_DOWN ENTER, "double fillet, 3 passes");
    assert_shows(terminal, "From 500, 0, 20 to 500, 750, 20. Torch 0.707, 0, 0.707");
    assert_shows(terminal, "fillet, leg");
    double on_the_right = mark_column(terminal, SECTION_AT);
    press_and_see(terminal, ARROW_DOWN, "From 20, 100, 20 to 20, 100, 100");
    assert_true(mark_column(terminal, SECTION_AT) < on_the_right);
    press_and_see(terminal, ARROW_DOWN ARROW_DOWN ARROW_DOWN, "single U, 2 passes");
    press_and_see(terminal, "q", "8 of 12");
    quit_job(terminal);
}

static const char *picture_of(const Terminal *terminal)
{
    return strchr(terminal_screen(terminal), '\n');
}

static void every_view_key_changes_the_picture_and_i_brings_it_back(void **state)
{
    (void)state;
    static const char *const keys[][2] = {
        {"t", "top"},          {"f", "front"}, {"s", "side"},
        {"a", "three views"},  {"+", "x1.4"},  {ARROW_LEFT, "turn -15"},
        {ARROW_UP, "tilt 15"}, {"-", "x0.7"},  {"h", "iso"},
        {"j", "iso"},          {"k", "iso"},   {"l", "iso"}};
    Terminal *terminal = open_example(VT100, "center-frame");
    press_and_see(terminal, "6", "700 x 750 x 560 mm");
    const char *whole = picture_of(terminal);
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        terminal_press(terminal, keys[i][0]);
        assert_holds(terminal_row(terminal, 0), keys[i][1]);
        assert_string_not_equal(picture_of(terminal), whole);
        terminal_press(terminal, "i");
        assert_text(picture_of(terminal), whole);
    }
    quit_job(terminal);
}

static void a_cut_starts_in_the_middle_and_moves(void **state)
{
    (void)state;
    Terminal *terminal = open_example(VT100, "center-frame");
    press_and_see(terminal, "6c", "cut at x 250"); /* the base runs from -100 to 600 */
    press_and_see(terminal, "]", "cut at x 285");
    press_and_see(terminal, "c", "cut at y 375");
    press_and_see(terminal, "c", "cut at z 280");
    terminal_press(terminal, "c");
    assert_hides(terminal, "cut at");
}

static void a_cut_is_measured_and_saved_and_the_view_has_more_ways(void **state)
{
    (void)state;
    run_script("job new j kind=weldment\nplate add j p length=200 width=100 thickness=8\n");
    Terminal *terminal = open_job(VT100, "j");
    press_and_see(terminal, "6c", "area 800 mm2");
    press_and_see(terminal, "w", "< x >");
    press_and_see(terminal, SAVE, "j.dxf");
    assert_holds(run_ok("inspect j.dxf"), "800");
    press_and_see(terminal, "ccce", "rho 336"); /* one and a half diagonals */
    press_and_see(terminal, ">", "rho 475");
    assert_hides(terminal, ". . .");
    press_and_see(terminal, "d", ". .");
}

static void every_page_has_help_and_says_what_to_do_when_empty(void **state)
{
    (void)state;
    run_ok("job new empty kind=weldment");
    Terminal *terminal = open_job(VT100, "empty");
    for (char page[] = "1"; *page <= '9'; ++*page) {
        press_and_see(terminal, page, *page <= '7' ? "ress " : "? help");
        const char *before = terminal_screen(terminal);
        press_and_see(terminal, "?", "On this screen");
        terminal_press(terminal, "q");
        assert_text(terminal_screen(terminal), before);
    }
    quit_job(terminal);
}

static void the_manual_is_read_inside_the_menus(void **state)
{
    (void)state;
    Terminal *terminal = open_menus(VT100);
    press_and_see(terminal, "?", "Getting started");
    press_and_see(terminal, "m", "> Manual");
    press_and_see(terminal, "numbers" ENTER, "Numbers, parameters and units");
    assert_shows(terminal, "more below");
    press_and_see(terminal, ">", "Materials");
    assert_hides(terminal, "more below");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        terminal_test(the_chosen_weld_is_marked_and_shown_in_section),
        terminal_test(every_view_key_changes_the_picture_and_i_brings_it_back),
        terminal_test(a_cut_starts_in_the_middle_and_moves),
        terminal_test(a_cut_is_measured_and_saved_and_the_view_has_more_ways),
        terminal_test(every_page_has_help_and_says_what_to_do_when_empty),
        terminal_test(the_manual_is_read_inside_the_menus),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
