/* Importing plates from the menus. */
#include "tests/screens/operator.h"
#include "tests/support/drawn.h"

static void the_preview_comes_first_and_the_cursor_finds_the_new_plates(void **state)
{
    (void)state;
    sandbox_write_bytes("lugs.dxf", dxf(ENTITIES(PLATE CIRCLE(30, 30, 9) BOX(200, 0, 270, 40))));
    Terminal *terminal = open_two_plates(VT100);
    press_and_see(terminal, "Ilugs" ENTER, "- 100 -");
    press_and_see(terminal, ARROW_DOWN, "- 70 -");
    press_and_see(terminal, ENTER SAVE, "does not say how thick");
    assert_int_equal(stored_rows("tee", "plates"), 2);
    press_and_see(terminal, "6" SAVE, "> 3 lugs 1 6");
    assert_shows(terminal, "Imported 2 plates.");
    assert_near(stored_number("tee", "plates", 3, "area"), 2800, 0);
    terminal_press(terminal, "u");
    assert_int_equal(stored_rows("tee", "plates"), 2);
    quit_job(terminal);
}

static void from_the_menu_it_ends_on_the_plates_page(void **state)
{
    (void)state;
    sandbox_write("list.csv", "name,length,width,thickness,quantity\nrib,90,50,5,3\n");
    Terminal *terminal = open_two_plates(VT100);
    press_and_see(terminal, "9/Import" ENTER, "list.csv");
    press_and_see(terminal, "list" ENTER, "1 rib 5 0 0 3");
    press_and_see(terminal, ENTER SAVE, "> 3 rib 5");
    assert_shows(terminal, "tee > Plates");
    quit_job(terminal);
}

static void one_part_can_be_taken_alone(void **state)
{
    (void)state;
    sandbox_write("list.csv", "name,length,width,thickness\nrib,90,50,5\nlid,70,50,4\n");
    Terminal *terminal = open_two_plates(VT100);
    press_and_see(terminal, "Ilist" ENTER ARROW_DOWN "o" SAVE, "Imported 1 plate.");
    press_and_see(terminal, "q", "> 3 lid 4");
    assert_int_equal(stored_rows("tee", "plates"), 3);
    quit_job(terminal);
}

static void a_refusal_is_answered_with_layers_and_gap(void **state)
{
    (void)state;
    sandbox_write_bytes("zed.dxf", dxf(ENTITIES("0 LWPOLYLINE " AT(0, 0) AT(100, 0) AT(100, 60) AT(
                                       0, 60) AT(0, 0.5) LINE(30, 0, 30, 60) "8 red ")));
    Terminal *terminal = open_two_plates(VT100);
    press_and_see(terminal, "Ized" ENTER, "gap of 0.5");
    assert_hides(terminal, "import all");
    press_and_see(terminal, "g1" SAVE, "layer red");
    press_and_see(terminal, "lred" ENTER "down" ENTER, "red bend-down");
    press_and_see(terminal, ESCAPE, "Closed 1 gap");
    press_and_see(terminal, ENTER "2" SAVE, "> 3 zed 2");
    assert_near(stored_number("tee", "bends", 0, "angle"), 90, 0);
    quit_job(terminal);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        terminal_test(the_preview_comes_first_and_the_cursor_finds_the_new_plates),
        terminal_test(from_the_menu_it_ends_on_the_plates_page),
        terminal_test(one_part_can_be_taken_alone),
        terminal_test(a_refusal_is_answered_with_layers_and_gap),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
