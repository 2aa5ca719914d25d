/* The shell on a terminal: completion, history, and the way back to the menus. */
#include "tests/screens/operator.h"

static const char *prompt_line(const Terminal *terminal)
{
    return terminal_row(terminal, terminal_cursor(terminal).row);
}

#define press_for_line(terminal, keys, line) \
    (terminal_press(terminal, keys), assert_text(prompt_line(terminal), "fitup> " line))

static Terminal *open_shell(TerminalSetup setup)
{
    Terminal *terminal = terminal_start(setup);
    terminal_wait_for(terminal, "fitup>");
    terminal_wait_idle(terminal);
    return terminal;
}

static void quit_shell(Terminal *terminal)
{
    terminal_type(terminal, CTRL_U "quit" ENTER);
    assert_int_equal(terminal_wait_exit(terminal), 0);
}

static void tab_completes_commands_names_keys_and_choices(void **state)
{
    (void)state;
    run_ok("demo");
    Terminal *terminal = open_shell((TerminalSetup){.arguments = "shell"});
    press_for_line(terminal, "pla" TAB "se" TAB, "plate set");
    press_for_line(terminal, "ce" TAB "ba" TAB, "plate set center-frame base");
    press_for_line(terminal, "thi" TAB "25", "plate set center-frame base thickness=25");
    press_and_see(terminal, " material=st" TAB, "stainless");
    press_and_see(terminal, "e" TAB ENTER, "Changed plate 1");
    assert_near(stored_number("center-frame", "plates", 0, "thickness"), 25, 0);
    press_for_line(terminal, "plate copy center-frame rea" TAB,
                   "plate copy center-frame \"rear wall\"");
    quit_shell(terminal);
}

static void history_outlasts_the_shell(void **state)
{
    (void)state;
    Terminal *terminal = open_shell((TerminalSetup){.arguments = "shell"});
    terminal_press(terminal, "demo" ENTER);
    press_and_see(terminal, "job list" ENTER, "four-plates weldment");
    press_for_line(terminal, ARROW_UP ARROW_UP, "demo");
    quit_shell(terminal);
    terminal = open_shell((TerminalSetup){.arguments = "shell"});
    press_for_line(terminal, ARROW_UP, "job list");
    quit_shell(terminal);
}

static void the_menus_come_back_with_the_change(void **state)
{
    (void)state;
    Terminal *terminal = open_two_plates(VT100);
    press_and_see(terminal, ARROW_DOWN ":", "The menus come back");
    press_and_see(terminal, "plate set tee web thickness=12" ENTER, "Changed plate 2");
    press_and_see(terminal, "quit" ENTER, "> 2 web 12");
    assert_hides(terminal, "fitup>");
    press_and_see(terminal, ARROW_UP, "> 1 base");
    quit_job(terminal);
}

static void a_dumb_terminal_gets_the_shell(void **state)
{
    (void)state;
    run_ok("demo");
    Terminal *terminal = open_shell((TerminalSetup){.term = "dumb"});
    assert_shows(terminal, "cannot show the menus");
    press_and_see(terminal, "job list" ENTER, "center-frame weldment");
    assert_lacks(terminal_received(terminal).bytes, ESCAPE);
    quit_shell(terminal);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        terminal_test(tab_completes_commands_names_keys_and_choices),
        terminal_test(history_outlasts_the_shell),
        terminal_test(the_menus_come_back_with_the_change),
        terminal_test(a_dumb_terminal_gets_the_shell),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
