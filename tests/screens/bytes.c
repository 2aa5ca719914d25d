/* What the menus cost on a VT100's slow line. */
#include "tests/screens/traffic.h"

static void assert_within(Move move, size_t budget)
{
    assert_that(move.bytes <= budget, "%zu bytes for the move to:\n%s", move.bytes, move.screen);
}

static void assert_moves_cheap(Terminal *terminal)
{
    DearestMoves dearest = move_everywhere(terminal);
    assert_true(dearest.plain.bytes > 0);
    assert_within(dearest.plain, MOVE_BUDGET);
    assert_within(dearest.sideways, SIDEWAYS_BUDGET);
    quit_job(terminal);
}

static void the_first_screens_are_cheap(void **state)
{
    (void)state;
    run_ok("demo");
    Terminal *terminal = open_menus((TerminalSetup){.serial = true});
    assert_in_range(terminal_received(terminal).length, 1, FIRST_SCREEN_BUDGET);
    assert_in_range(cost_of(terminal, ENTER), 1, FIRST_SCREEN_BUDGET);
    assert_shows(terminal, "center-frame > Plates");
}

static void moves_in_the_center_frame_are_cheap(void **state)
{
    (void)state;
    assert_moves_cheap(open_example(VT100, "center-frame"));
}

static void moves_in_the_four_plates_are_cheap(void **state)
{
    (void)state;
    assert_moves_cheap(open_example(VT100, "four-plates"));
}

static void moves_that_scroll_are_cheap(void **state)
{
    (void)state;
    make_deck();
    assert_moves_cheap(open_job(VT100, "deck"));
}

static void the_move_that_clears_a_message_is_cheap(void **state)
{
    (void)state;
    Terminal *terminal = open_two_plates(VT100);
    press_and_see(terminal, "c" SAVE, "Added plate 3");
    assert_in_range(cost_of(terminal, ARROW_UP), 1, MOVE_BUDGET);
    assert_hides(terminal, "Added");
}

/* A sequence that means nothing sends the menus round the same loop as their idle timer. */
static void nothing_is_sent_while_nothing_changes(void **state)
{
    (void)state;
    Terminal *terminal = open_example(VT100, "center-frame");
    assert_int_equal(cost_of(terminal, "\033[99~"), 0);
    run_ok("param set four-plates t=12");
    assert_int_equal(cost_of(terminal, "\033[99~"), 0);
    run_ok("param set center-frame t=25");
    press_and_see(terminal, "\033[99~", "1 base 25");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        terminal_test(the_first_screens_are_cheap),
        terminal_test(moves_in_the_center_frame_are_cheap),
        terminal_test(moves_in_the_four_plates_are_cheap),
        terminal_test(moves_that_scroll_are_cheap),
        terminal_test(the_move_that_clears_a_message_is_cheap),
        terminal_test(nothing_is_sent_while_nothing_changes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
