/* The many things that keyboards send for one key. */
#include "tests/screens/everywhere.h"

#include <stdlib.h>

/* Each key that terminfo knows of, as "kcuu1=" and what it sends. */
static Strings keys_of(const char *term)
{
    const char *line = string_printf(
        test_arena(),
        "infocmp -1x %s | sed -n 's/^\t\\(k[a-zA-Z0-9]*=.*\\),$/\\1/p' | sed 's/\\\\E/\033/g'",
        term);
    const char *listed = assert_exit(run_outside(line), 0, "");
    assert_holds(listed, "kcuu1=\033");
    return string_split(test_arena(), listed, '\n');
}

static const char *key_named(const Strings *keys, const char *name)
{
    EACH (const char *const, key, keys)
        if (string_starts(*key, name))
            return *key + strlen(name);
    fail_at(THIS_LINE, "terminfo has no %s", name);
}

static void its_own_arrows_and_f1_work(TerminalSetup setup)
{
    Strings keys = keys_of(setup.term);
    Terminal *terminal = open_job(setup, "tee");
    press_and_see(terminal, key_named(&keys, "kcud1="), "2 of 2");
    press_and_see(terminal, key_named(&keys, "kcuu1="), "1 of 2");
    press_and_see(terminal, "\033[B", "2 of 2");
    press_and_see(terminal, "\033OA", "1 of 2");
    const char *const helps[] = {key_named(&keys, "kf1="), FUNCTION_1, "\033[11~", "\033[[A",
                                 "\033[28~"};
    terminal_press(terminal, "nabc");
    for (size_t i = 0; i < COUNT_OF(helps); i++) {
        press_and_see(terminal, helps[i], "New plate > Help");
        press_and_see(terminal, "q", "[ abc ]");
    }
}

/* The keypad types, help opens a page, and a mouse report is only the start of a sequence. */
static bool is_silent(const char *sequence)
{
    static const char *const others[] = {"\033OM",  "\033OP",   "\033[11~",
                                         "\033[[A", "\033[28~", "\033[<"};
    bool silent = sequence[0] == '\033' && !(sequence[1] == 'O' && sequence[2] >= 'j');
    for (size_t i = 0; i < COUNT_OF(others); i++)
        silent = silent && !string_equal(sequence, others[i]);
    return silent;
}

static void no_key_leaves_letters_behind(TerminalSetup setup)
{
    Strings keys = keys_of(setup.term);
    Text typed = {.arena = test_arena()};
    EACH (const char *, key, &keys)
        if (**key && is_silent(strchr(*key, '=') + 1))
            text_add(&typed, string_equal(strchr(*key, '='), "=\033^I") ? ESCAPE TAB
                                                                        : strchr(*key, '=') + 1);
    Terminal *terminal = open_menus(setup);
    press_and_see(terminal, string_printf(test_arena(), "/t%se\033[?1;2ce", text_string(&typed)),
                  "Search: tee\n");
}

/* All that PgDn, PgUp, Home, End, Delete and Shift-Tab do. */
static void plain_keys_stand_in_for_those_it_lacks(TerminalSetup setup)
{
    Terminal *terminal = open_job(setup, "tee");
    press_and_see(terminal, " ", "2 of 2");
    press_and_see(terminal, "\002", "1 of 2");
    press_and_see(terminal, ">", "2 of 2");
    press_and_see(terminal, "<", "1 of 2");
    press_and_see(terminal, "?", "On this screen");
    press_and_see(terminal, "qnxib\001\004r\005s", "[ ribs ]");
    press_and_see(terminal, TAB, "step 2 of");
    press_and_see(terminal, ARROW_UP, "step 1 of");
}

static void the_keypad_keeps_its_minus(TerminalSetup setup)
{
    Terminal *terminal = open_job(setup, "tee");
    terminal_press(terminal, "2n" TAB TAB TAB TAB TAB TAB TAB TAB TAB);
    terminal_type_keypad(terminal, "-12.5");
    terminal_wait_idle(terminal);
    assert_shows(terminal, "> Shear [ -12.5 ]");
    /* As a keypad sends -4.5 that is stuck in application mode. */
    press_and_see(terminal, CTRL_U "\033Om\033Ot\033On\033Ou", "> Shear [ -4.5 ]");
}

static void every_backspace_erases_and_every_enter_is_one(TerminalSetup setup)
{
    static const char *const enters[] = {"\r\n", "\n", "\r", "\033OM"};
    Terminal *terminal = open_job(setup, "tee");
    press_and_see(terminal, "nabcd\177", "[ abc ]");
    press_and_see(terminal, "\b", "[ ab ]");
    for (size_t i = 0; i < COUNT_OF(enters); i++)
        press_and_see(terminal, enters[i], string_printf(test_arena(), "step %zu of", i + 2));
}

static void one_escape_keeps_a_filled_form(TerminalSetup setup)
{
    Terminal *terminal = open_job(setup, "tee");
    terminal_press(terminal, "nrib");
    press_and_see(terminal, ESCAPE, "has not been saved");
    press_and_see(terminal, ENTER, "[ rib ]");
}

/* The program is seen to wait between the two halves. */
static void a_slow_line_may_split_an_arrow(TerminalSetup setup)
{
    setenv("ESCDELAY", "900000", true);
    Terminal *terminal = open_job(setup, "tee");
    unsetenv("ESCDELAY");
    press_and_see(terminal, ESCAPE, "tee > Plates");
    press_and_see(terminal, "[B", "2 of 2");
}

static void a_paste_confirms_nothing(TerminalSetup setup)
{
    Terminal *terminal = open_job(setup, "tee");
    press_and_see(terminal, "dy" CONFIRM ENTER, "Delete plate 1 base?");
    press_and_see(terminal, "yYd " ENTER, "1 base");
    assert_int_equal(stored_rows("tee", "plates"), 2);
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
        everywhere_test(its_own_arrows_and_f1_work),
        everywhere_test(no_key_leaves_letters_behind),
        everywhere_test(plain_keys_stand_in_for_those_it_lacks),
        everywhere_test(the_keypad_keeps_its_minus),
        everywhere_test(every_backspace_erases_and_every_enter_is_one),
        everywhere_test(one_escape_keeps_a_filled_form),
        everywhere_test(a_slow_line_may_split_an_arrow),
        everywhere_test(a_paste_confirms_nothing),
        terminal_test(escape_at_home_does_not_quit_but_ctrl_c_does),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
