/* The page of the robot's path, and exporting from it. */
#include "tests/screens/operator.h"

static void the_path_is_shown_and_exported(void **state)
{
    (void)state;
    make_two_plates();
    run_ok("joint add tee tee onto=base plate=web center-line=100 match=middle");
    run_ok("groove add tee 1,2 fillet double size=6 passes=1");
    Terminal *terminal = open_job(VT100, "tee");
    press_and_see(terminal, "9/robot path" ENTER, "Fit and tack: 1 base, 2 web.");
    press_and_see(terminal, "/start" ENTER, "1 1 start 0 96 10");
    assert_hides(terminal, "####");
    press_and_see(terminal, "v", "####");
    assert_shows(terminal, "300 x 200 x 110 mm");
    assert_shows(terminal, "[start]");
    press_and_see(terminal, "x", "Robot CSV");
    press_and_see(terminal, SAVE, "Saved job_tee.csv.");
    assert_text(sandbox_read("job_tee.csv"), run_ok("export tee csv"));
    press_and_see(terminal, "x" ARROW_RIGHT ENTER "2" SAVE, "Saved job_tee_w2.mod.");
    assert_text(sandbox_read("job_tee_w2.mod"), run_ok("export tee rapid weld=2"));
    press_and_see(terminal, "x" ENTER "9" SAVE, "no weld line 9");
}

static void a_program_with_warnings_is_written_only_when_confirmed(void **state)
{
    (void)state;
    make_two_plates();
    run_ok("joint add tee tee onto=base plate=web center-line=100 match=middle");
    run_ok("groove add tee 1,2 fillet double size=6 passes=1");
    run_ok("welding set tee down=top");
    Terminal *terminal = open_job(VT100, "tee");
    terminal_press(terminal, "9/robot path" ENTER);
    press_and_see(terminal, "x" ARROW_RIGHT ARROW_RIGHT SAVE, "pass 1 is not clear");
    terminal_press(terminal, ENTER);
    assert_false(sandbox_has("job_tee.src"));
    terminal_press(terminal, "x" ARROW_RIGHT ARROW_RIGHT SAVE);
    press_and_see(terminal, CONFIRM, "Saved job_tee.src.");
    assert_holds(sandbox_read("job_tee.src"), "It has 2 warnings");
    terminal_press(terminal, "q");
    quit_job(terminal);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        terminal_test(the_path_is_shown_and_exported),
        terminal_test(a_program_with_warnings_is_written_only_when_confirmed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
