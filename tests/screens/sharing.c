/* Several operators on one database, and lines that drop. */
#include "tests/screens/operator.h"

#include <stdlib.h>

#define TO_THICKNESS ENTER ENTER ENTER ENTER

static void log_in(const char *who)
{
    setenv("FITUP_OPERATOR", who, true);
}

static void a_conflict_names_who_changed_that_very_record(void **state)
{
    (void)state;
    Terminal *terminal = open_two_plates(VT100);
    terminal_press(terminal, ENTER "floor");
    log_in("Kim");
    run_ok("plate set tee base thickness=20");
    log_in("Lee");
    run_ok("plate set tee web thickness=9");
    press_and_see(terminal, SAVE, "Kim has changed this");
    press_and_see(terminal, SAVE, "1 floor 20");
}

static void a_change_elsewhere_shows_and_another_jobs_sends_nothing(void **state)
{
    (void)state;
    Terminal *terminal = open_two_plates(VT100);
    terminal_mark(terminal);
    run_ok("job new other kind=weldment");
    terminal_press(terminal, "~");
    assert_int_equal(terminal_received(terminal).length, 0);
    run_ok("plate set tee web name=rib");
    terminal_wait_for(terminal, "rib");
}

static void undo_asks_before_taking_anothers_step(void **state)
{
    (void)state;
    log_in("Kim");
    make_two_plates();
    run_ok("plate set tee base thickness=20");
    log_in("Lee");
    Terminal *terminal = open_job(VT100, "tee");
    press_and_see(terminal, "u", "This is Kim's change");
    assert_shows(terminal, "plate set tee base thickness=20");
    press_and_see(terminal, ENTER, "1 base 20");
    terminal_press(terminal, "u");
    log_in("Park");
    run_ok("plate set tee base thickness=30");
    press_and_see(terminal, CONFIRM, "This is Park's change");
    press_and_see(terminal, CONFIRM, "1 base 20");
    quit_job(terminal);
}

static void undo_asks_too_where_terminals_share_an_account(void **state)
{
    (void)state;
    Terminal *first = open_two_plates(VT100), *second = open_job(VT100, "tee");
    press_and_see(first, ENTER TO_THICKNESS "20" SAVE, "1 base 20");
    press_and_see(second, "u", "at terminal pts/");
    press_and_see(first, "u", "1 base 10");
}

static void the_history_says_what_each_step_changed(void **state)
{
    (void)state;
    make_two_plates();
    log_in("Kim");
    run_ok("plate set tee web width=120");
    Terminal *terminal = open_job(VT100, "tee");
    press_and_see(terminal, "9/History" ENTER, "Kim done plate set tee web width=120");
    assert_shows(terminal, "This step: changed blank 2 web.");
    press_and_see(terminal, ENTER, "blank 2 web changed");
}

static void drop_line(Terminal *terminal)
{
    terminal_hang_up(terminal);
    assert_int_equal(terminal_wait_exit(terminal), 0);
}

static Terminal *call_again(const char *form)
{
    Terminal *terminal = terminal_start(VT100);
    terminal_wait_for(terminal, "The line dropped");
    terminal_wait_idle(terminal);
    assert_shows(terminal, form);
    return terminal;
}

static void a_half_filled_form_is_offered_to_its_operator(void **state)
{
    (void)state;
    log_in("Kim");
    Terminal *terminal = open_two_plates(VT100);
    terminal_press(terminal, "nrib" ENTER ENTER "120" ENTER "40 +");
    drop_line(terminal);
    assert_int_equal(stored_rows("tee", "plates"), 2);
    log_in("Lee");
    drop_line(open_menus(VT100));
    log_in("Kim");
    drop_line(call_again("New plate"));
    terminal = call_again("job tee");
    press_and_see(terminal, ENTER, "Name [ rib ]");
    assert_shows(terminal, "[ 40 + ]");
    press_and_see(terminal, ENTER ENTER ENTER "45" SAVE, "3 rib");
    assert_near(stored_number("tee", "plates", 2, "area"), 120 * 45, 0);
    quit_job(terminal);
    assert_hides(open_menus(VT100), "The line dropped");
}

static void a_kept_form_still_notices_a_conflict(void **state)
{
    (void)state;
    log_in("Kim");
    Terminal *terminal = open_two_plates(VT100);
    terminal_press(terminal, ENTER "floor");
    drop_line(terminal);
    log_in("Lee");
    run_ok("plate set tee base thickness=20");
    log_in("Kim");
    terminal = call_again("Change plate");
    press_and_see(terminal, ENTER SAVE, "Lee has changed this");
    press_and_see(terminal, SAVE, "1 floor 20");
}

static void what_was_typed_is_told_if_its_record_is_gone(void **state)
{
    (void)state;
    Terminal *terminal = open_two_plates(VT100);
    terminal_press(terminal, ENTER "floor");
    drop_line(terminal);
    run_ok("plate delete tee base");
    terminal = open_menus(VT100);
    assert_shows(terminal, "its plate is gone");
    assert_shows(terminal, "name=floor");
}

static void a_templates_form_is_kept_and_can_be_thrown_away(void **state)
{
    (void)state;
    Terminal *terminal = open_menus(VT100);
    terminal_press(terminal, "t" ENTER "order-77");
    drop_line(terminal);
    terminal = call_again("New ");
    press_and_see(terminal, ENTER, "[ order-77 ]");
    drop_line(terminal);
    terminal = call_again("New ");
    press_and_see(terminal, CONFIRM, "There are no jobs yet");
    assert_hides(open_menus(VT100), "The line dropped");
}

static void a_backup_is_made_and_restored_under_an_open_screen(void **state)
{
    (void)state;
    Terminal *looking = open_two_plates(VT100), *office = open_menus(VT100);
    press_and_see(office, "m/Back up" ENTER "monday.db" SAVE, "Backed up to monday.db");
    run_ok("plate set tee web name=rib");
    terminal_wait_for(looking, "rib");
    press_and_see(office, "/to a backup" ENTER ENTER, "go back to what monday.db holds");
    press_and_see(office, CONFIRM, "Restored monday.db");
    terminal_wait_for(looking, "web");
    press_and_see(looking, ENTER TO_THICKNESS "20" SAVE, "1 base 20");
    quit_job(looking);
}

static void a_number_that_has_ceased_to_apply_is_kept_too(void **state)
{
    (void)state;
    Terminal *terminal = open_two_plates(VT100);
    press_and_see(terminal, "n" ENTER ENTER "345" ARROW_UP "d" ARROW_UP "lid", "Diameter");
    drop_line(terminal);
    terminal = call_again("New plate");
    press_and_see(terminal, ENTER, "Shape < disc >");
    press_and_see(terminal, ARROW_UP "/rect" ENTER, "Length [ 345 ]");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        terminal_test(a_conflict_names_who_changed_that_very_record),
        terminal_test(a_change_elsewhere_shows_and_another_jobs_sends_nothing),
        terminal_test(undo_asks_before_taking_anothers_step),
        terminal_test(undo_asks_too_where_terminals_share_an_account),
        terminal_test(the_history_says_what_each_step_changed),
        terminal_test(a_half_filled_form_is_offered_to_its_operator),
        terminal_test(a_kept_form_still_notices_a_conflict),
        terminal_test(what_was_typed_is_told_if_its_record_is_gone),
        terminal_test(a_templates_form_is_kept_and_can_be_thrown_away),
        terminal_test(a_backup_is_made_and_restored_under_an_open_screen),
        terminal_test(a_number_that_has_ceased_to_apply_is_kept_too),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
