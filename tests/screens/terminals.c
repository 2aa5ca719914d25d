/* Windows that change, lines that drop, and letters that a terminal has or lacks. */
#include "tests/screens/everywhere.h"

#include "core/base/utf8.h"
#include "tests/support/stream.h"

#include <signal.h>
#include <stdlib.h>

enum {
    MOST_LOOKS = 5000
};

#define XON "\021"
#define XOFF "\023"

static void a_form_outlasts_resizing(TerminalSetup setup)
{
    Terminal *terminal = open_job(setup, "tee");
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

static void a_serial_line_without_a_size_is_80_by_24(TerminalSetup setup)
{
    setup.serial = true;
    Terminal *terminal = open_job(setup, "tee");
    assert_holds(terminal_row(terminal, 23), "q back");
    const char *before = terminal_screen(terminal);
    terminal_mark(terminal);
    terminal_press(terminal, CTRL_L);
    assert_holds(terminal_received(terminal).bytes, "base");
    assert_text(terminal_screen(terminal), before);
}

/* While the line is stopped the menus have a change to show, and must hold no lock. */
static void flow_control_is_left_to_the_line(TerminalSetup setup)
{
    Terminal *terminal = open_job(setup, "tee");
    assert_true(terminal_has_flow_control(terminal));
    terminal_press(terminal, ENTER "deck");
    terminal_type(terminal, XOFF SAVE);
    for (int looks = 0; !strstr(run_ok("table tee plates"), "deck"); looks++)
        assert_that(looks < MOST_LOOKS, "the form was not saved");
    run_ok("plate set tee web name=rib");
    terminal_type(terminal, XON CTRL_L);
    terminal_wait_for(terminal, "rib");
}

static void a_hang_up_in_a_form_ends_the_process(TerminalSetup setup)
{
    Terminal *terminal = open_job(setup, "tee");
    terminal_press(terminal, "nrib");
    terminal_hang_up(terminal);
    assert_int_equal(terminal_wait_exit(terminal), 0);
}

static void a_hang_up_anywhere_ends_the_process(void **state)
{
    (void)state;
    static const char *const places[] = {"", "nrib", "d", "?m", ":"};
    make_two_plates();
    for (size_t i = 0; i < COUNT_OF(places); i++) {
        /* The same operator would first be offered the form that was left. */
        setenv("FITUP_OPERATOR", string_printf(test_arena(), "operator %zu", i), true);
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

static void korean_names_keep_the_columns_straight(TerminalSetup setup)
{
    bool shows = !string_equal(setup.locale, "C");
    Terminal *terminal = open_job(setup, "tee");
    press_and_see(terminal, ENTER "바닥홀넬" BACKSPACE, shows ? "[ 바닥홀 ]" : "[ ?????? ]");
    assert_int_equal(terminal_cursor(terminal).column, column_of(terminal, HEADING_ROW, "[ ") + 8);
    press_and_see(terminal, SAVE, shows ? "1 바닥홀 10" : "1 ?????? 10");
    assert_int_equal(column_of(terminal, FIRST_ROW, "4.710"),
                     column_of(terminal, FIRST_ROW + 1, "1.884"));
    assert_holds(run_ok("table tee plates"), "바닥홀");
}

/* EUC-KR lacks 똠 and ä, and draws ° and Ω two cells wide. */
static void odd_letters_neither_drive_the_terminal_nor_shift_a_column(TerminalSetup setup)
{
    run_ok("plate set tee base name=\"a\\x1b[2J\\x07\\xc2\\x9b똠ä°Ωz\"");
    Terminal *terminal = open_job(setup, "tee");
    assert_shows(terminal, "1 a?[2J??");
    assert_shows(terminal, "z 10");
    assert_lacks(terminal_received(terminal).bytes, "\a");
    assert_int_equal(column_of(terminal, FIRST_ROW, "4.710"),
                     column_of(terminal, FIRST_ROW + 1, "1.884"));
}

/* 홀 in EUC-KR is also sound UTF-8, for another letter. */
static void the_shell_takes_the_terminal_and_gives_it_back(TerminalSetup setup)
{
    bool korean = !string_equal(setup.locale, "C");
    Terminal *terminal = open_job(setup, "tee");
    press_and_see(terminal, ARROW_DOWN ":", "The menus come back");
    press_and_see(terminal,
                  korean ? "plate set tee web name=홀판" ENTER : "plate set tee web name=rib" ENTER,
                  korean ? "Changed plate 2 홀판" : "Changed plate 2 rib");
    press_and_see(terminal, korean ? "plate set tee 홀" TAB : "plate set tee r" TAB,
                  korean ? "fitup> plate set tee 홀판\n" : "fitup> plate set tee rib\n");
    press_and_see(terminal, CTRL_U "quit" ENTER, korean ? "> 2 홀판" : "> 2 rib");
    assert_hides(terminal, "fitup>");
    press_and_see(terminal, ARROW_UP, "> 1 base");
    quit_job(terminal);
}

static void the_command_line_speaks_the_locale(void **state)
{
    (void)state;
    const char *file = encoded("홀.fitup", "EUC-KR").bytes;
    sandbox_write(file, "job new 바닥 kind=weldment");
    Terminal *terminal = terminal_start(
        (TerminalSetup){.locale = EUC_KR, .arguments = encoded("run 홀.fitup", "EUC-KR").bytes});
    assert_int_equal(terminal_wait_exit(terminal), 0);
    terminal = terminal_start((TerminalSetup){
        .locale = EUC_KR, .arguments = encoded("job rename 바닥 홀", "EUC-KR").bytes});
    assert_int_equal(terminal_wait_exit(terminal), 0);
    assert_shows(terminal, "홀");
    assert_holds(run_ok("job list"), "홀");
}

/* Neither bytes past 127, nor a shift to the line-drawing set. */
static bool sends_only_ascii(TerminalSetup setup)
{
    Terminal *terminal = open_job(setup, "tee");
    for (const char *key = "2691n"; *key; key++)
        terminal_press(terminal, (char[]){*key, '\0'});
    assert_shows(terminal, "New plate");
    Bytes sent = terminal_received(terminal);
    for (size_t i = 0; i < sent.length; i++)
        if (sent.bytes[i] & 0x80 || sent.bytes[i] == '\016' ||
            string_starts(sent.bytes + i, "\033(0"))
            return false;
    return true;
}

static void pure_ascii_is_the_floor_and_can_be_forced(TerminalSetup setup)
{
    bool has_font = !string_starts(setup.term, "vt") && !string_equal(setup.term, "linux");
    if (has_font && string_equal(setup.locale, "C.UTF-8")) {
        assert_false(sends_only_ascii(setup));
        run_ok("shop set lines=ascii");
    }
    assert_true(sends_only_ascii(setup));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        everywhere_test(a_form_outlasts_resizing),
        everywhere_test(a_serial_line_without_a_size_is_80_by_24),
        everywhere_test(flow_control_is_left_to_the_line),
        everywhere_test(a_hang_up_in_a_form_ends_the_process),
        everywhere_test(korean_names_keep_the_columns_straight),
        everywhere_test(odd_letters_neither_drive_the_terminal_nor_shift_a_column),
        everywhere_test(the_shell_takes_the_terminal_and_gives_it_back),
        everywhere_test(pure_ascii_is_the_floor_and_can_be_forced),
        terminal_test(a_hang_up_anywhere_ends_the_process),
        terminal_test(the_command_line_speaks_the_locale),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
