/* The Order and Torch access pages, stepping through, and the progress of long planning. */
#include "tests/screens/operator.h"

static Terminal *open_template(const char *template)
{
    run_ok("job new j template=%s", template);
    return open_job(VT100, "j");
}

static void a_step_is_pinned_and_unpinned(void **state)
{
    (void)state;
    Terminal *terminal = open_template("t-beam");
    press_and_see(terminal, "3r" ARROW_DOWN, "Why: held by 1 flange.");
    press_and_see(terminal, "p9" SAVE, "there are only 4");
    press_and_see(terminal, "p1" SAVE, "> 1 fit 2 web");
    assert_near(stored_number("j", "order", 0, "plate_a"), 2, 0);
    press_and_see(terminal, "x", "> 1 fit 1 flange");
    press_and_see(terminal, "u", "> 1 fit 2 web");
    terminal_press(terminal, "q");
    quit_job(terminal);
}

static void welds_are_ticked_off_and_the_walk_resumes(void **state)
{
    (void)state;
    Terminal *terminal = open_template("i-girder");
    press_and_see(terminal, "3t", "Fit and tack 1 bottom flange");
    assert_shows(terminal, "3000 x 300 x 20 mm");
    press_and_see(terminal, ARROW_DOWN, "3000 x 300 x 580 mm");
    press_and_see(terminal, ARROW_DOWN ARROW_DOWN, "[ ] not done");
    assert_shows(terminal, "[start]");
    press_and_see(terminal, "tJo" SAVE, "step 5 of 7");
    press_and_see(terminal, "t" ARROW_UP, "[x] Jo, 2");
    press_and_see(terminal, "q9/step thr" ENTER, "step 6 of 7");
    Csv order = run_csv("table j order");
    assert_text(csv_text(&order, 3, "by"), "Jo");
    assert_text(csv_text(&order, 5, "by"), "");
    press_and_see(terminal, ARROW_UP "x", "[ ] not done");
    terminal_press(terminal, "q");
    quit_job(terminal);
}

static void a_weld_that_changes_unseen_is_not_ticked_off(void **state)
{
    (void)state;
    Terminal *terminal = open_template("t-beam");
    press_and_see(terminal, "3t>t", "Welder");
    run_ok("param set j length=2500");
    press_and_see(terminal, "Jo" SAVE, "nothing was ticked off");
    assert_lacks(run_ok("dump j"), "tick");
    terminal_press(terminal, "q");
    quit_job(terminal);
}

static void what_is_out_of_reach_is_said_and_drawn(void **state)
{
    (void)state;
    run_ok("job new j template=box-girder");
    run_ok("groove add j \"top flange,diaphragm 2\" fillet double");
    Terminal *terminal = open_job(VT100, "j");
    press_and_see(terminal, "3r", "The torch cannot reach");
    press_and_see(terminal, "av", "leaves the torch no way in");
    assert_shows(terminal, "[here]");
    press_and_see(terminal, ENTER, "Torch: out of reach");
    terminal_press(terminal, "qqq");
    quit_job(terminal);
}

/* So fine a torch is tried so often that no machine would finish in a moment. */
static void make_slow_job(void)
{
    run_ok(
        "job new j template=stiffened-panel stiffeners=30 ribs=3 rib_spacing=100000 spacing=20000");
    run_ok("welding set j nozzle=2");
}

static void planning_is_cancelled_in_the_menus(void **state)
{
    (void)state;
    static const char *const stops[] = {ESCAPE, CTRL_C};
    make_slow_job();
    Terminal *terminal = open_job(VT100, "j");
    terminal_press(terminal, "3");
    for (size_t i = 0; i < COUNT_OF(stops); i++) {
        terminal_type(terminal, i ? "t" : "r");
        terminal_wait_for(terminal, "Esc cancel");
        terminal_type(terminal, stops[i]);
        terminal_wait_for(terminal, "Cancelled.");
        terminal_wait_idle(terminal);
        assert_hides(terminal, "Esc cancel");
        assert_shows(terminal, "j > Weld lines mm");
    }
    quit_job(terminal);
}

static void planning_holds_no_lock_and_the_shell_survives_its_end(void **state)
{
    (void)state;
    make_slow_job();
    Terminal *terminal = terminal_start((TerminalSetup){.arguments = "shell"});
    terminal_wait_for(terminal, "fitup>");
    terminal_type(terminal, "table j order" ENTER);
    terminal_wait_for(terminal, "] Testing the torch");
    run_ok("job new other kind=weldment");
    terminal_type(terminal, CTRL_C);
    terminal_wait_for(terminal, "it was cancelled");
    press_and_see(terminal, "job list" ENTER, "other weldment");
    assert_hides(terminal, "Testing the torch");
    terminal_type(terminal, "quit" ENTER);
    assert_int_equal(terminal_wait_exit(terminal), 0);
}

static void a_cancelled_script_changes_nothing(void **state)
{
    (void)state;
    make_slow_job();
    sandbox_write("s.fitup", "weld tick j 1\ntable j order -o order.txt\n");
    Terminal *terminal = terminal_start((TerminalSetup){.arguments = "run s.fitup"});
    terminal_wait_for(terminal, "] Testing the torch");
    terminal_type(terminal, CTRL_C);
    assert_int_equal(terminal_wait_exit(terminal), 1);
    assert_false(sandbox_has("order.txt"));
    assert_lacks(run_ok("dump j"), "tick");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        terminal_test(a_step_is_pinned_and_unpinned),
        terminal_test(welds_are_ticked_off_and_the_walk_resumes),
        terminal_test(a_weld_that_changes_unseen_is_not_ticked_off),
        terminal_test(what_is_out_of_reach_is_said_and_drawn),
        terminal_test(planning_is_cancelled_in_the_menus),
        terminal_test(planning_holds_no_lock_and_the_shell_survives_its_end),
        terminal_test(a_cancelled_script_changes_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
