/* Forms: their faults, their units, and leaving them. */
#include "tests/screens/operator.h"

#define TO_LENGTH ENTER ENTER
#define TO_THICKNESS TO_LENGTH ENTER ENTER

static void a_fault_stands_at_its_field_and_the_text_stays(void **state)
{
    (void)state;
    Terminal *terminal = open_two_plates(VT100);
    terminal_press(terminal, "nrib" TO_THICKNESS "0" ENTER);
    int row = terminal_cursor(terminal).row;
    assert_holds(row_words(terminal, row), "> Thickness [ 0 ] mm");
    assert_holds(row_words(terminal, row + 1), "! it must be more than 0");
    press_and_see(terminal, CTRL_U "2*tt" ARROW_UP ARROW_UP SAVE, "> Thickness [ 2*tt ]");
    assert_holds(row_words(terminal, row + 1), "no parameter \"tt\"");
    assert_shows(terminal, "Name [ rib ]");
    assert_int_equal(stored_rows("tee", "plates"), 2);
    press_and_see(terminal, BACKSPACE BACKSPACE "3", "= 6 mm");
    press_and_see(terminal, SAVE, "3 rib 6");
    quit_job(terminal);
}

static void a_crossed_outline_is_refused_at_its_points(void **state)
{
    (void)state;
    Terminal *terminal = open_two_plates(VT100);
    terminal_press(terminal,
                   "n" ENTER "f" ENTER "0,0" ENTER "90,60" ENTER "90,0" ENTER "0,50" SAVE);
    assert_shows(terminal, "> Points");
    assert_shows(terminal, "cross");
    assert_shows(terminal, "90,60");
    assert_int_equal(stored_rows("tee", "plates"), 2);
}

static void a_hole_that_does_not_fit_still_shows_its_plate(void **state)
{
    (void)state;
    Terminal *terminal = open_two_plates(VT100);
    press_and_see(terminal, "hn" ENTER "900" SAVE, "! the hole at 900,");
    assert_shows(terminal, "1 base, top face");
    assert_int_equal(stored_rows("tee", "holes"), 0);
}

static void a_refused_groove_is_not_pictured_as_another(void **state)
{
    (void)state;
    Terminal *terminal = open_two_plates(VT100);
    press_and_see(terminal, "2ncc" SAVE, "fillet, leg");
    press_and_see(terminal, "u", "! U cannot be made on a Corner II");
    assert_hides(terminal, "fillet, leg");
    assert_shows(terminal, "300 x 208 x 110 mm");
}

static void one_escape_never_discards_a_filled_form(void **state)
{
    (void)state;
    Terminal *terminal = open_two_plates(VT100);
    terminal_press(terminal, "nrib");
    press_and_see(terminal, ESCAPE, "This form has not been saved");
    press_and_see(terminal, ESCAPE, "Name [ rib ]");
    terminal_press(terminal, ESCAPE);
    press_and_see(terminal, ENTER, "Name [ rib ]");
    terminal_type(terminal, CTRL_C);
    terminal_wait_for(terminal, "This form has not been saved");
    press_and_see(terminal, CONFIRM, "1 of 2");
    quit_job(terminal);
}

static void an_untouched_form_is_left_at_once(void **state)
{
    (void)state;
    Terminal *terminal = open_two_plates(VT100);
    press_and_see(terminal, ENTER, "Change plate");
    press_and_see(terminal, ESCAPE, "1 of 2");
}

static void an_inch_shop_types_and_reads_inches(void **state)
{
    (void)state;
    make_two_plates();
    Terminal *terminal = open_menus(VT100);
    terminal_press(terminal, "m/Shop settings" ENTER "i" SAVE "q" ENTER);
    press_and_see(terminal, "nbar" TO_LENGTH "10" ENTER "50.8mm", "= 2 in");
    press_and_see(terminal, ENTER "1 1/2" SAVE, "3 bar 1.5");
    assert_near(stored_number("tee", "plates", 2, "thickness"), 38.1, 1e-9);
    assert_near(stored_number("tee", "plates", 2, "area"), 254 * 50.8, 1e-3);
    press_and_see(terminal, ENTER, "Length [ 10 ] in");
    assert_shows(terminal, "Width [ 50.8mm ] |");
    assert_shows(terminal, "Thickness [ 1 1/2 ] in");
    press_and_see(terminal, TO_THICKNESS "3/8" SAVE, "3 bar 0.375");
}

static void inches_that_are_only_shown_do_not_round_the_plate(void **state)
{
    (void)state;
    run_ok("shop set units=inch");
    Terminal *terminal = open_two_plates(VT100);
    press_and_see(terminal, ENTER "floor" TO_THICKNESS SAVE, "1 floor 0.39");
    assert_near(stored_number("tee", "plates", 0, "thickness"), 10, 0);
}

static void a_new_material_can_be_chosen(void **state)
{
    (void)state;
    Terminal *terminal = open_two_plates(VT100);
    press_and_see(terminal, "9/Materials" ENTER "ncopper" ENTER "9000" SAVE, "copper 9000");
    press_and_see(terminal, "q1" ENTER TO_THICKNESS ENTER "cop" ENTER, "Material < copper >");
    press_and_see(terminal, SAVE, "1 base 10 5.4"); /* 0.3 * 0.2 * 0.01 * 9000 */
    quit_job(terminal);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        terminal_test(a_fault_stands_at_its_field_and_the_text_stays),
        terminal_test(a_crossed_outline_is_refused_at_its_points),
        terminal_test(a_hole_that_does_not_fit_still_shows_its_plate),
        terminal_test(a_refused_groove_is_not_pictured_as_another),
        terminal_test(one_escape_never_discards_a_filled_form),
        terminal_test(an_untouched_form_is_left_at_once),
        terminal_test(an_inch_shop_types_and_reads_inches),
        terminal_test(inches_that_are_only_shown_do_not_round_the_plate),
        terminal_test(a_new_material_can_be_chosen),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
