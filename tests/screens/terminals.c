/* Windows that change, lines that drop, and letters that a terminal has or lacks. */
#include "tests/screens/operator.h"

#include "core/base/utf8.h"

#include <signal.h>

static void a_form_outlasts_resizing(void **state)
{
    (void)state;
    Terminal *terminal = open_two_plates(XTERM);
    terminal_press(terminal, "nrib");
    terminal_resize(terminal, 30, 8);
    terminal_wait_for(terminal, "too small");
    terminal_press(terminal, "blind" SAVE);
    terminal_resize(terminal, 120, 40);
    terminal_wait_for(terminal, "Esc cancel");
    terminal_wait_idle(terminal);
    assert_holds(terminal_row(terminal, 39), "Esc cancel");
    assert_shows(terminal, "Name [ rib ]");
    press_and_see(terminal, SAVE, "Added plate 3 rib");
    quit_job(terminal);
}

static void a_serial_line_without_a_size_is_80_by_24(void **state)
{
    (void)state;
    Terminal *terminal = open_two_plates((TerminalSetup){.serial = true});
    assert_holds(terminal_row(terminal, 23), "q back");
    const char *before = terminal_screen(terminal);
    terminal_mark(terminal);
    terminal_press(terminal, CTRL_L);
    assert_holds(terminal_received(terminal).bytes, "base");
    assert_text(terminal_screen(terminal), before);
}

static void a_hang_up_ends_the_process(void **state)
{
    (void)state;
    static const char *const places[] = {"", "nrib", "d", "?m", ":"};
    make_two_plates();
    for (size_t i = 0; i < COUNT_OF(places); i++) {
        Terminal *terminal = open_job(VT100, "tee");
        terminal_press(terminal, places[i]);
        terminal_hang_up(terminal);
        int status = terminal_wait_exit(terminal);
        assert_that(status == 0 || status == 128 + SIGHUP, "status %d after \"%s\"", status,
                    places[i]);
    }
    assert_int_equal(stored_rows("tee", "plates"), 2);
}

static int column_of(const Terminal *terminal, int row, const char *part)
{
    const char *text = terminal_row(terminal, row);
    assert_holds(text, part);
    return utf8_cells(string_slice(test_arena(), text, (size_t)(strstr(text, part) - text)));
}

static void korean_names_keep_the_columns_straight(void **state)
{
    (void)state;
    Terminal *terminal = open_two_plates(XTERM);
    press_and_see(terminal, ENTER "바닥판넬" BACKSPACE, "[ 바닥판 ]");
    assert_int_equal(terminal_cursor(terminal).column, column_of(terminal, HEADING_ROW, "바") + 6);
    press_and_see(terminal, SAVE, "1 바닥판 10");
    assert_int_equal(column_of(terminal, FIRST_ROW, "4.710"),
                     column_of(terminal, FIRST_ROW + 1, "1.884"));
    quit_job(terminal);

    terminal = open_job(VT100, "tee");
    assert_shows(terminal, "1 ?????? 10");
    assert_int_equal(column_of(terminal, FIRST_ROW, "4.710"),
                     column_of(terminal, FIRST_ROW + 1, "1.884"));
}

/* Neither bytes past 127, nor a shift to the line-drawing set. */
static bool sends_only_ascii(TerminalSetup setup)
{
    Terminal *terminal = open_job(setup, "center-frame");
    for (const char *key = "23456789"
                           "1n";
         *key; key++)
        terminal_press(terminal, (char[]){*key, '\0'});
    assert_shows(terminal, "New plate");
    Bytes sent = terminal_received(terminal);
    for (size_t i = 0; i < sent.length; i++)
        if (sent.bytes[i] & 0x80 || sent.bytes[i] == '\016' ||
            string_starts(sent.bytes + i, "\033(0"))
            return false;
    return true;
}

static void pure_ascii_is_the_floor_and_can_be_forced(void **state)
{
    (void)state;
    run_ok("demo");
    assert_true(sends_only_ascii(VT100));
    assert_true(sends_only_ascii((TerminalSetup){.term = "xterm-256color"}));
    assert_false(sends_only_ascii(XTERM));
    run_ok("shop set lines=ascii");
    assert_true(sends_only_ascii(XTERM));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        terminal_test(a_form_outlasts_resizing),
        terminal_test(a_serial_line_without_a_size_is_80_by_24),
        terminal_test(a_hang_up_ends_the_process),
        terminal_test(korean_names_keep_the_columns_straight),
        terminal_test(pure_ascii_is_the_floor_and_can_be_forced),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
