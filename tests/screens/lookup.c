/* Quick lookup, the shop's charts and the More menu. */
#include "tests/screens/operator.h"

static void grooves_are_drawn_as_the_thickness_is_typed(void **state)
{
    (void)state;
    Terminal *terminal = open_menus(VT100);
    press_and_see(terminal, "l" ENTER "1", "For plate 0 to 4 mm");
    press_and_see(terminal, "2", "Opening 60 deg (40 to 60 deg)");
    assert_shows(terminal, "\\######/");
    assert_shows(terminal, "Source: attributed to ISO 9692-1");
    assert_shows(terminal, "the shop's own procedure rules");
    press_times(terminal, ARROW_DOWN, 5);
    assert_shows(terminal, "2 x 10 deg, R6");
    press_and_see(terminal, ENTER "t", "1 of 3");
    assert_shows(terminal, "Single bevel Double bevel Fillet");
    press_and_see(terminal, ENTER "jis", "it has iso, gb, aws");
    terminal_press(terminal, ESCAPE);
    press_and_see(terminal, "f" ENTER, "Least leg 5, throat 3.54 mm");
    press_and_see(terminal, "0", "it must be more than 0");
    press_and_see(terminal, CTRL_U, "Fill in Thickness");
    press_and_see(terminal, "sqrt(625)", "Least leg 8");
    press_and_see(terminal, "q", "> Look up");
}

static void each_topic_has_a_letter_of_its_own(void **state)
{
    (void)state;
    static const char *const cases[][2] = {{"w" ENTER "316", "ER316L"},
                                           {"s" ENTER "6", "250 to 280 A"},
                                           {"b" ENTER "10", "Least r 15 mm"},
                                           {"p" ENTER, "PF vertical up"},
                                           {"t" ENTER "1500", "A 3, B 4, C 8, D 12"},
                                           {"h" ENTER "180" ENTER "24" ENTER "300", "0.691 kJ/mm"},
                                           {"c" ENTER "0,2" ENTER "0.6", "CEV 0.300"}};
    run_ok("demo");
    Terminal *terminal = open_menus((TerminalSetup){.arguments = "--read-only"});
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        terminal_press(terminal, "l");
        press_and_see(terminal, cases[i][0], cases[i][1]);
        press_times(terminal, ESCAPE, 2);
    }
}

static void a_job_in_an_inch_shop_can_look_up(void **state)
{
    (void)state;
    run_ok("shop set units=inch");
    Terminal *terminal = open_two_plates(VT100);
    /* An inch less 2 mm. */
    press_and_see(terminal, "Lf" ENTER "1", "Greatest leg 0.9213");
    terminal_resize(terminal, 40, 12);
    terminal_press(terminal, ESCAPE);
    terminal_press(terminal, "g" ENTER ARROW_DOWN);
    terminal_resize(terminal, 80, 24);
    press_times(terminal, ESCAPE, 2);
    quit_job(terminal);
}

static void a_chart_is_changed_saved_reset_and_imported(void **state)
{
    (void)state;
    Terminal *terminal = open_menus(VT100);
    press_and_see(terminal, "m/charts" ENTER "fillet" ENTER, "1 of 8");
    press_and_see(terminal, ENTER ENTER ENTER "4" SAVE, "1 aws 6 4 the shop's own");
    press_and_see(terminal, "n" ENTER "9" ENTER "6" SAVE, "9 shop 9 6");
    press_and_see(terminal, "w" SAVE, "Saved fillet-sizes.csv");
    assert_holds(sandbox_read("fillet-sizes.csv"), "\n9,shop,9,6,");
    press_and_see(terminal, "d", "Delete fillet size 9 (shop, 9, 6)?");
    press_and_see(terminal, CONFIRM, "of 8");
    press_and_see(terminal, "r", "come with fitup");
    press_and_see(terminal, CONFIRM, "1 aws 6 3 AWS");
    press_and_see(terminal, "Ifillet" ENTER SAVE, "9 shop 9 6");
    press_and_see(terminal, "u", "1 aws 6 3 AWS");
}

static void a_senseless_edit_is_refused_at_its_field(void **state)
{
    (void)state;
    Terminal *terminal = open_menus(VT100);
    terminal_press(terminal, "m/charts" ENTER ENTER ENTER);
    press_times(terminal, ENTER, 4);
    press_and_see(terminal, "9" SAVE, "> Thickness to [ 4 ] mm\n ! it must be at least 9 mm");
    press_and_see(terminal, "12" ENTER "-1" SAVE, "> Gap from [ -1 ] mm\n ! it must be at least 0");
    press_and_see(terminal, "1" SAVE, "1 Square iso i single 9 12");
}

static void a_search_of_the_menu_prefers_titles(void **state)
{
    (void)state;
    Terminal *terminal = open_two_plates(VT100);
    press_and_see(terminal, "9/cut l", "> Cutting Cut list");
    press_and_see(terminal, CTRL_U "mater", "> Shop Materials");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        terminal_test(grooves_are_drawn_as_the_thickness_is_typed),
        terminal_test(each_topic_has_a_letter_of_its_own),
        terminal_test(a_job_in_an_inch_shop_can_look_up),
        terminal_test(a_chart_is_changed_saved_reset_and_imported),
        terminal_test(a_senseless_edit_is_refused_at_its_field),
        terminal_test(a_search_of_the_menu_prefers_titles),
    };
    return cmocka_run_group_tests_name("lookup", tests, NULL, NULL);
}
