/* From a drawing to a solid, in the menus. */
#include "tests/screens/operator.h"
#include "tests/support/sheet.h"

static void quit_home(Terminal *terminal)
{
    terminal_type(terminal, "q");
    assert_int_equal(terminal_wait_exit(terminal), 0);
}

static void a_sheet_is_corrected_and_becomes_a_job(void **state)
{
    (void)state;
    sheet_write("step.dxf", STEP_FRONT STEP_TOP STEP_RIGHT "@L2;" STEP_HIDDEN);
    Terminal *terminal = open_menus(VT100);
    press_and_see(terminal, "Dstep" ENTER, "No solid fits the drawing");
    assert_shows(terminal, "[1]");
    press_and_see(terminal, "l" ARROW_DOWN ENTER ARROW_DOWN ENTER, "hidden as told");
    press_and_see(terminal, ESCAPE, "One solid fits the drawing");
    press_and_see(terminal, "p", "front (x-z)");
    press_and_see(terminal, ENTER SAVE, "step > Parts");
    assert_near(stored_number("step", "explained", 0, "volume"), STEP_VOLUME, 0.01);
    quit_job(terminal);
}

static void views_and_angle_are_corrected(void **state)
{
    (void)state;
    sheet_write("step.dxf", STEP_SHEET);
    Terminal *terminal = open_menus(VT100);
    press_and_see(terminal, "Dstep" ENTER, "One solid fits the drawing");
    press_and_see(terminal, "o" ARROW_RIGHT SAVE, "No solid fits the drawing");
    press_and_see(terminal, "o" ARROW_RIGHT SAVE, "One solid fits the drawing");
    press_and_see(terminal, "v" ENTER "bottom" ENTER, "1 bottom");
    press_and_see(terminal, ESCAPE, "No solid fits the drawing");
    press_and_see(terminal, "q", "There are no jobs yet");
    quit_home(terminal);
}

static void files_are_added_for_the_other_views(void **state)
{
    (void)state;
    sheet_write("front.dxf", "r 0 0 30 10");
    sheet_write("top.dxf", "c 0 0 15");
    Terminal *terminal = open_menus(VT100);
    press_and_see(terminal, "Dfront" ENTER, "no two views");
    press_and_see(terminal, "atop" ENTER, "Third view");
    press_and_see(terminal, ESCAPE, "7068.58");
    terminal_press(terminal, "q");
    quit_home(terminal);
}

static void one_of_several_solids_is_picked(void **state)
{
    (void)state;
    sheet_write("plate.dxf", sheet_of_holes(2, 2, true));
    Csv solids = run_csv("reconstruct plate.dxf");
    Terminal *terminal = open_menus(VT100);
    press_and_see(terminal, "Dplate" ENTER, "Pick the");
    press_and_see(terminal, ARROW_DOWN ENTER SAVE, "plate > Parts");
    assert_near(stored_number("plate", "explained", 0, "volume"), csv_number(&solids, 1, "volume"),
                0.01);
    quit_job(terminal);
}

static void typed_views_grow_and_make_a_part(void **state)
{
    (void)state;
    run_script("job new bar kind=part\nline add bar top rectangle width=60 height=10\n");
    Terminal *terminal = open_menus(VT100);
    press_and_see(terminal, "/bar" ENTER, "Press D to type");
    press_and_see(terminal, "Dm", "needs two views");
    press_and_see(
        terminal,
        "qn" ARROW_LEFT ENTER ARROW_RIGHT ENTER ENTER "0,0" ENTER "60,0" ENTER "0,20" ENTER, "'-");
    press_and_see(terminal, SAVE, "2 front closed");
    assert_shows(terminal, "'-");
    press_and_see(terminal, "m", "6000");
    press_and_see(terminal, ENTER SAVE, "The solid has 6000 mm3");
    assert_shows(terminal, "bar > Parts");
    assert_near(stored_number("bar", "explained", 0, "volume"), 6000, 0.01);
    quit_job(terminal);
}

static void a_long_search_shows_progress_and_is_cancelled(void **state)
{
    (void)state;
    sheet_write("holes.dxf", sheet_of_holes(9, 9, true));
    Terminal *terminal = open_menus(VT100);
    terminal_type(terminal, "Dholes" ENTER);
    terminal_wait_for(terminal, "Esc cancel");
    terminal_type(terminal, ESCAPE);
    terminal_wait_for(terminal, "No solid was found");
    assert_shows(terminal, "ancelled");
    terminal_press(terminal, "q");
    quit_home(terminal);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        terminal_test(a_sheet_is_corrected_and_becomes_a_job),
        terminal_test(views_and_angle_are_corrected),
        terminal_test(files_are_added_for_the_other_views),
        terminal_test(one_of_several_solids_is_picked),
        terminal_test(typed_views_grow_and_make_a_part),
        terminal_test(a_long_search_shows_progress_and_is_cancelled),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
