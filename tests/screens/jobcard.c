/* Reading the job card, and writing it from the menus. */
#include "tests/screens/operator.h"

static void the_card_is_read_and_written(void **state)
{
    (void)state;
    Terminal *terminal = open_example(VT100, "four-plates");
    press_and_see(terminal, "9/job card" ENTER, "Job card: four-plates");
    assert_shows(terminal, "Revision 1, by ");
    press_and_see(terminal, ">", "| Inspected |");
    press_and_see(terminal, "x" SAVE, "Saved four-plates.txt.");
    assert_text(sandbox_read("four-plates.txt"), run_ok("export four-plates sheet"));
    press_and_see(terminal, "x" ENTER "w", "four-plates.html");
    press_and_see(terminal, SAVE, "Saved four-plates.html.");
    assert_holds(sandbox_read("four-plates.html"), "<h1>Job card: four-plates</h1>");
    terminal_press(terminal, "q");
    quit_job(terminal);
}

static void a_job_without_plates_has_no_card(void **state)
{
    (void)state;
    run_ok("job new bare kind=weldment");
    Terminal *terminal = open_job(VT100, "bare");
    press_and_see(terminal, "9/job card" ENTER, "bare has no plates yet");
    quit_job(terminal);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        terminal_test(the_card_is_read_and_written),
        terminal_test(a_job_without_plates_has_no_card),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
