/* The many things that keyboards send for one key. */
#include "tests/screens/operator.h"

static void the_keypad_keeps_its_minus(void **state)
{
    (void)state;
    const TerminalSetup setups[] = {VT100, XTERM};
    make_two_plates();
    for (size_t i = 0; i < COUNT_OF(setups); i++) {
        Terminal *terminal = open_job(setups[i], "tee");
        terminal_press(terminal, "2n" TAB TAB TAB TAB TAB TAB TAB TAB TAB);
        terminal_type_keypad(terminal, "-12.5");
        terminal_wait_idle(terminal);
        assert_shows(terminal, "> Shear [ -12.5 ]");
        /* As a keypad sends -4.5 that is stuck in application mode. */
        press_and_see(terminal, CTRL_U "\033Om\033Ot\033On\033Ou", "> Shear [ -4.5 ]");
    }
}

static void both_backspaces_erase(void **state)
{
    (void)state;
    Terminal *terminal = open_menus(VT100);
    press_and_see(terminal, "nabcd\177", "[ abc ]");
    press_and_see(terminal, "\b", "[ ab ]");
}

static void every_enter_is_one_enter(void **state)
{
    (void)state;
    static const char *const enters[] = {"\r\n", "\n", "\r", "\033OM"};
    Terminal *terminal = open_two_plates(VT100);
    press_and_see(terminal, "n", "step 1 of");
    for (size_t i = 0; i < COUNT_OF(enters); i++)
        press_and_see(terminal, enters[i], string_printf(test_arena(), "step %zu of", i + 2));
}

static void every_f1_is_help(void **state)
{
    (void)state;
    static const char *const keys[] = {FUNCTION_1, "\033[11~", "\033[[A", "\033[28~"};
    Terminal *terminal = open_menus(XTERM);
    terminal_press(terminal, "nabc");
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        press_and_see(terminal, keys[i], "New job > Help");
        press_and_see(terminal, "q", "[ abc ]");
    }
}

static void unknown_sequences_are_swallowed_whole(void **state)
{
    (void)state;
    Terminal *terminal = open_menus(VT100);
    press_and_see(terminal, "na\033[15~b\033[1;5Pc\033OSd\033[[Ee\033[?1;2cf", "[ abcdef ]");
}

static void arrows_work_in_both_modes(void **state)
{
    (void)state;
    Terminal *terminal = open_example(VT100, "center-frame");
    press_and_see(terminal, "\033[B\033OB", "3 of 7");
    press_and_see(terminal, "\033[A", "2 of 7");
}

static void escape_at_home_does_not_quit_but_ctrl_c_does(void **state)
{
    (void)state;
    Terminal *terminal = open_two_plates(VT100);
    press_times(terminal, ESCAPE, 2);
    assert_shows(terminal, "Press q to quit");
    terminal_press(terminal, ENTER "6");
    terminal_type(terminal, CTRL_C);
    assert_int_equal(terminal_wait_exit(terminal), 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        terminal_test(the_keypad_keeps_its_minus),
        terminal_test(both_backspaces_erase),
        terminal_test(every_enter_is_one_enter),
        terminal_test(every_f1_is_help),
        terminal_test(unknown_sequences_are_swallowed_whole),
        terminal_test(arrows_work_in_both_modes),
        terminal_test(escape_at_home_does_not_quit_but_ctrl_c_does),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
