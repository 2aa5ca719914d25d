/* The Plan and Totals pages, an operation's card, the sheet, and moving a rule. */
#include "tests/screens/operator.h"

static Terminal *open_plan(void)
{
    run_script("job new m kind=mold\npart add m P length=200 width=150 thickness=40 material=S50C\n"
               "feature add m tapping-hole bolt thread=M8 part=P\n");
    Terminal *terminal = open_menus(VT100);
    press_and_see(terminal, "/m" ENTER "4", "sawing");
    return terminal;
}

static const char *stored_text(size_t row, const char *key)
{
    Csv operations = run_csv("table m operations");
    return csv_text(&operations, row, key);
}

static void an_operation_is_shown_and_overridden(void **state)
{
    (void)state;
    Terminal *terminal = open_plan();
    press_and_see(terminal, ARROW_DOWN ARROW_DOWN ARROW_DOWN, "machining center, tap M8");
    press_and_see(terminal, ENTER, "P 4, tapping of bolt: tapped-hole, M8, depth 16.");
    press_and_see(terminal, "e", "Change operation 4, tapping");
    press_times(terminal, ARROW_DOWN, 5);
    press_and_see(terminal, "400" SAVE, "rpm 400, feed 500 mm/min");
    press_and_see(terminal, "qmfive" ENTER, "override");
    assert_text(stored_text(3, "machine"), "five-axis mill");
    terminal_press(terminal, "x");
    assert_text(stored_text(3, "rule"), "tap");
    quit_job(terminal);
}

static void an_operation_is_left_out_brought_back_and_added(void **state)
{
    (void)state;
    Terminal *terminal = open_plan();
    press_and_see(terminal, ARROW_DOWN ARROW_DOWN ARROW_DOWN "d", "nothing cuts its thread");
    press_and_see(terminal, "O", "process=none");
    press_and_see(terminal, "d", "Delete override");
    press_and_see(terminal, CONFIRM, "Nothing is overridden");
    press_and_see(terminal, "qn" SAVE, "polishing");
    assert_text(stored_text(3, "process"), "tapping");
    assert_text(stored_text(4, "rule"), "planner");
    quit_job(terminal);
}

static void totals_and_the_sheet_follow_the_lot(void **state)
{
    (void)state;
    Terminal *terminal = open_plan();
    press_and_see(terminal, "5e10" SAVE, "set m 10 3 65");
    press_and_see(terminal, "p", "Pieces 10");
    terminal_press(terminal, "q");
    quit_job(terminal);
}

static void a_rule_is_moved_to_the_top(void **state)
{
    (void)state;
    Terminal *terminal = open_plan();
    press_and_see(terminal, "8/shop charts" ENTER "planning" ENTER, "saw-stock");
    press_and_see(terminal, ARROW_DOWN "m" SAVE, "> 1 turn-bar");
    assert_shows(terminal, "2 saw-stock");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        terminal_test(an_operation_is_shown_and_overridden),
        terminal_test(an_operation_is_left_out_brought_back_and_added),
        terminal_test(totals_and_the_sheet_follow_the_lot),
        terminal_test(a_rule_is_moved_to_the_top),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
