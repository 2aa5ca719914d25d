/* Deleting, undoing, sharing a database, and not being allowed to change it. */
#include "tests/screens/operator.h"

#define TO_THICKNESS ENTER ENTER ENTER ENTER

static void a_delete_says_what_depends_on_it(void **state)
{
    (void)state;
    Terminal *terminal = open_example(VT100, "center-frame");
    press_and_see(terminal, ">d", "Delete plate 7 rear wall?");
    assert_shows(terminal, "joint (2,7)");
    assert_shows(terminal, "groove (3,7)");
    press_and_see(terminal, ENTER, "7 of 7");
    terminal_press(terminal, "d");
    press_and_see(terminal, CONFIRM, "6 of 6");
    assert_int_equal(stored_rows("center-frame", "grooves"), 8);
    quit_job(terminal);
}

static void queued_keys_cannot_confirm_a_delete(void **state)
{
    (void)state;
    Terminal *terminal = open_two_plates(VT100);
    press_and_see(terminal, "d" CONFIRM "y" ENTER, "> Keep it");
    press_and_see(terminal, "yYdj" ENTER, "1 of 2");
    assert_int_equal(stored_rows("tee", "plates"), 2);
}

static void a_deleted_job_can_be_restored(void **state)
{
    (void)state;
    make_two_plates();
    Terminal *terminal = open_menus(VT100);
    press_and_see(terminal, "d", "Delete job tee?");
    press_and_see(terminal, CONFIRM, "There are no jobs yet");
    press_and_see(terminal, "m/Restore" ENTER ENTER "q" ENTER, "2 web 8");
    quit_job(terminal);
}

static void undo_and_redo_survive_a_restart(void **state)
{
    (void)state;
    Terminal *terminal = open_two_plates(VT100);
    press_and_see(terminal, ENTER TO_THICKNESS "20" SAVE, "1 base 20 9.42");
    assert_shows(terminal, "u undo");
    quit_job(terminal);
    terminal = open_job(VT100, "tee");
    press_and_see(terminal, "u", "1 base 10 4.71");
    quit_job(terminal);
    terminal = open_job(VT100, "tee");
    press_and_see(terminal, "U", "1 base 20 9.42");
    quit_job(terminal);
}

static void the_second_operator_is_told_and_keeps_the_typing(void **state)
{
    (void)state;
    Terminal *first = open_two_plates(VT100), *second = open_job(VT100, "tee");
    terminal_press(second, ENTER "floor");
    press_and_see(first, ENTER TO_THICKNESS "20" SAVE, "1 base 20");
    press_and_see(second, SAVE, "has changed this since you opened it");
    assert_hides(second, "Someone");
    assert_shows(second, "Name [ floor ]");
    press_and_see(second, SAVE, "1 floor 20");
    terminal_wait_for(first, "floor");
    quit_job(first);
    quit_job(second);
}

static void a_record_may_be_deleted_under_its_form(void **state)
{
    (void)state;
    Terminal *terminal = open_two_plates(VT100);
    terminal_press(terminal, ARROW_DOWN ENTER "rib");
    run_ok("plate delete tee web confirm=yes");
    press_and_see(terminal, SAVE, "has deleted this since you opened it");
    assert_shows(terminal, "Name [ rib ]");
    assert_int_equal(stored_rows("tee", "plates"), 1);
}

static void a_read_only_terminal_looks_but_changes_nothing(void **state)
{
    (void)state;
    static const char *const changes[] = {"n", ENTER, "d", "c", "j", "u", "qd", "n"};
    make_two_plates();
    Bytes before = sandbox_read_bytes("shop.db");
    Terminal *terminal = open_job((TerminalSetup){.arguments = "--read-only"}, "tee");
    assert_shows(terminal, "1 of 2 read-only");
    for (size_t i = 0; i < COUNT_OF(changes); i++)
        press_and_see(terminal, changes[i], "This terminal is read-only");
    press_and_see(terminal, ENTER "6", "> View");
    quit_job(terminal);
    Bytes after = sandbox_read_bytes("shop.db");
    assert_int_equal(after.length, before.length);
    assert_memory_equal(after.bytes, before.bytes, before.length);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        terminal_test(a_delete_says_what_depends_on_it),
        terminal_test(queued_keys_cannot_confirm_a_delete),
        terminal_test(a_deleted_job_can_be_restored),
        terminal_test(undo_and_redo_survive_a_restart),
        terminal_test(the_second_operator_is_told_and_keeps_the_typing),
        terminal_test(a_record_may_be_deleted_under_its_form),
        terminal_test(a_read_only_terminal_looks_but_changes_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
