/* Entering a mold from the menus. */
#include "tests/screens/operator.h"

static Terminal *open_mold(void)
{
    run_script("job new m kind=mold\n"
               "part add m plate length=250 width=200 thickness=50\n"
               "part add m core length=140 width=100 thickness=40 on=plate\n"
               "feature add m core-cavity cavity part=core length=60 width=40 depth=15\n"
               "feature add m eject-pin-hole pin parent=cavity diameter=5 x=20\n"
               "feature add m runner-gate runner part=core length=30 width=6 x=50\n");
    Terminal *terminal = open_menus(VT100);
    press_and_see(terminal, ENTER "2", "m > Features");
    return terminal;
}

static void go_to(Terminal *terminal, int row)
{
    terminal_press(terminal, "<");
    press_times(terminal, ARROW_DOWN, row);
}

enum {
    CAVITY_ROW = 2,
    POCKET_ROW,
    PIN_ROW
};

static const char *stored(int feature, const char *column)
{
    Csv csv = run_csv("table m features feature=%d", feature);
    return csv_text(&csv, 0, column);
}

static void a_bolt_hole_asks_for_little_more_than_where(void **state)
{
    (void)state;
    Terminal *terminal = open_menus(VT100);
    press_and_see(terminal, "nm" ENTER ARROW_RIGHT SAVE,
                  "1 Parts 2 Features 3 Holes 4 Plan 5 Totals 6 View 7 Check 8 More");
    press_and_see(terminal, "n" SAVE "2", "Press n for its first");
    press_and_see(terminal, "nbolt", "fastening assembly-bolt-hole");
    assert_shows(terminal, "holds the plates together");
    assert_shows(terminal, "/ /");
    press_and_see(terminal, ENTER, "> Holds");
    assert_shows(terminal, "Thread < M10 >");
    assert_shows(terminal, "usual: 20 mm");
    assert_hides(terminal, "Follows");
    press_and_see(terminal, "i", "Depth [ through ]");
    press_and_see(terminal, ENTER ENTER, "Or type \"through\"");
    press_and_see(terminal, ENTER ENTER "40" SAVE, "- counterbore");
    assert_shows(terminal, "M10, through, x 40, y 0");
    assert_text(stored(2, "diameter"), "11");
    quit_job(terminal);
}

static void children_and_brothers_land_where_they_belong(void **state)
{
    (void)state;
    Terminal *terminal = open_mold();
    go_to(terminal, CAVITY_ROW);
    press_and_see(terminal, "nround-pocket" ENTER, "Sits < on its floor >");
    press_and_see(terminal, "20" ENTER "through" SAVE, "sits on the floor of 1 cavity");
    assert_text(stored(7, "parent"), "2");
    assert_text(stored(7, "depth"), "25");
    go_to(terminal, POCKET_ROW);
    press_and_see(terminal, "b", "round-pocket");
    assert_hides(terminal, "core-cavity");
    press_and_see(terminal, "dish" ENTER, "Sits < beside it >");
    press_and_see(terminal, SAVE, "- dish");
    assert_text(stored(8, "parent"), "1");
    quit_job(terminal);
}

static void a_move_offers_only_what_fits(void **state)
{
    (void)state;
    Terminal *terminal = open_mold();
    go_to(terminal, POCKET_ROW);
    press_and_see(terminal, "m", "Move 1 cavity onto");
    assert_shows(terminal, "runner");
    assert_hides(terminal, "pin");
    press_and_see(terminal, "plate" ENTER, "Part < plate >");
    assert_hides(terminal, "Length");
    press_and_see(terminal, SAVE, "Moved feature 1 cavity");
    assert_text(stored(4, "part"), "plate");
    terminal_press(terminal, "u");
    assert_text(stored(4, "part"), "core");
    quit_job(terminal);
}

static void a_pin_is_copied_carried_on_and_deleted(void **state)
{
    (void)state;
    Terminal *terminal = open_mold();
    go_to(terminal, PIN_ROW);
    press_and_see(terminal, "t" ENTER, "Follows < 3 pin >");
    assert_shows(terminal, "usual: 5 mm");
    press_and_see(terminal, ARROW_LEFT SAVE, "eject-pin-hole for pin");
    assert_text(stored(8, "diameter"), "6");
    go_to(terminal, PIN_ROW + 2);
    press_and_see(terminal, "crunner" ENTER SAVE, "Added feature 9 pin 2");
    assert_text(stored(9, "parent"), "5");
    go_to(terminal, PIN_ROW + 3);
    press_and_see(terminal, "d", "Delete feature 3 pin?");
    assert_shows(terminal, "feature 7 eject-pin-hole");
    terminal_press(terminal, CONFIRM);
    assert_int_equal(stored_rows("m", "features"), 6);
    quit_job(terminal);
}

static void an_impossible_size_is_told_at_its_field(void **state)
{
    (void)state;
    Terminal *terminal = open_mold();
    const char *before = run_ok("dump m");
    go_to(terminal, POCKET_ROW);
    press_and_see(terminal, ENTER, "Depth [ usual: 15 mm ]");
    press_and_see(terminal, ENTER ENTER ENTER ENTER ENTER "25" SAVE, "> Radius");
    assert_shows(terminal, "! ");
    assert_text(run_ok("dump m"), before);
}

static void search_opens_the_tree_at_a_feature(void **state)
{
    (void)state;
    Terminal *terminal = open_mold();
    press_and_see(terminal, "q/runner" ENTER, "> + runner (runner-gate)");
    press_and_see(terminal, "9", "New part");
    assert_hides(terminal, "Weld");
    press_and_see(terminal, "/joint", "No row holds that");
}

static void a_type_that_cannot_be_a_child_goes_on_the_part(void **state)
{
    (void)state;
    Terminal *terminal = open_mold();
    press_and_see(terminal, "<npocket" ENTER SAVE, "Added feature 7 pocket");
    press_and_see(terminal, "nassembly-bolt" ENTER, "Parent < the stock >");
    press_and_see(terminal, ENTER ENTER ENTER, "cut at y");
    /* A section would not show both x and y. */
    press_and_see(terminal, ENTER "80", "+---x");
    assert_hides(terminal, "cut at");
    press_and_see(terminal, SAVE, "Added feature 8");
    assert_text(stored(8, "parent"), "");
    quit_job(terminal);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        terminal_test(a_bolt_hole_asks_for_little_more_than_where),
        terminal_test(children_and_brothers_land_where_they_belong),
        terminal_test(a_move_offers_only_what_fits),
        terminal_test(a_pin_is_copied_carried_on_and_deleted),
        terminal_test(an_impossible_size_is_told_at_its_field),
        terminal_test(search_opens_the_tree_at_a_feature),
        terminal_test(a_type_that_cannot_be_a_child_goes_on_the_part),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
