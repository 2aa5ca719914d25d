/* The groove form's proposals and warnings, and the pages about what welding takes. */
#include "tests/screens/operator.h"

static Terminal *open_joined(const char *joint, const char *groove)
{
    make_two_plates();
    run_ok("joint add tee %s onto=base plate=web", joint);
    if (groove)
        run_ok("groove add tee 1,2 %s", groove);
    return open_job(VT100, "tee");
}

static void empty_fields_say_what_they_come_to(void **state)
{
    (void)state;
    Terminal *terminal = open_joined("butt", NULL);
    press_and_see(terminal, "2g", "Groove < V >");
    assert_shows(terminal, "Angle [ usual: 60 deg ]");
    assert_shows(terminal, "Size [ usual: 8 mm ]");
    assert_shows(terminal, "* the chart's root gap is 1 to 4 mm,");
    press_and_see(terminal, "u", "Radius [ usual: 6 mm ]");
    assert_shows(terminal, "Angle [ usual: 10 deg ]");
    assert_shows(terminal, "[ Save ]");
    press_and_see(terminal, SAVE, "not 8 mm");
    quit_job(terminal);
}

static void a_small_fillet_is_warned_of_and_kept(void **state)
{
    (void)state;
    Terminal *terminal = open_joined("tee", NULL);
    press_and_see(terminal, "2g", "Size [ usual: 5 mm ]");
    assert_hides(terminal, "too small");
    press_and_see(terminal, ENTER ENTER ENTER "12", "Passes [ usual: 3 ]");
    press_and_see(terminal, CTRL_U "3", "* a leg of 3 mm is too small");
    press_and_see(terminal, SAVE, "Warning: Groove (1,2): a leg of 3 mm");
    press_and_see(terminal, "8", "undersized-fillet");
    press_and_see(terminal, "4" ENTER, "* a leg of 3 mm is too small");
    run_ok("check tee");
}

static void stitches_are_asked_for_step_by_step(void **state)
{
    (void)state;
    Terminal *terminal = open_joined("tee", NULL);
    press_and_see(terminal, "2g", "All round < no >");
    assert_hides(terminal, "Pitch");
    press_and_see(terminal, ENTER ENTER ENTER ENTER "60" ENTER, "Pitch [ 120 ]");
    assert_hides(terminal, "All round");
    press_and_see(terminal, ENTER "y" SAVE "3", "1 of 5");
    quit_job(terminal);
}

static void a_weld_shows_what_it_takes(void **state)
{
    (void)state;
    Terminal *terminal = open_joined("tee", "fillet double size=6");
    /* 18 x 300 mm3 of steel, by the row for 9 mm: 0.8 x 30.5 x 290 x 60 / 375000 */
    press_and_see(terminal, "3" ENTER, "throat 4.24 mm, metal 0.042 kg");
    assert_shows(terminal, "PB, horizontal fillet: 290 A, 30.5 V, 375 mm/min, 1.132 kJ/mm.");
    press_and_see(terminal, "qc", "PB 1 290 30.5 375");
    assert_shows(terminal, "Settings: row for 9 mm fillet.");
    press_and_see(terminal, "qm", "In all: 600 mm, metal 0.085 kg, filler 0.089 kg, arc 1.6 min.");
    press_and_see(terminal, "t", "> Welding totals");
    press_and_see(terminal, "qe", "> Welding set-up");
    press_and_see(terminal, ARROW_RIGHT SAVE, "Changed");
    press_and_see(terminal, "qm", "no figure for the time");
    press_and_see(terminal, ENTER, "Settings: no figure for steel, 8 mm, smaw.");
}

static void the_job_is_set_down_by_its_row(void **state)
{
    (void)state;
    Terminal *terminal = open_joined("tee face=bottom", "fillet double");
    press_and_see(terminal, "9/set it down" ENTER, "> top 100 0 best");
    press_and_see(terminal, ARROW_DOWN ENTER, "> front 50 300 now");
    assert_shows(terminal, "300 x 110 x 200 mm");
    press_and_see(terminal, ARROW_UP ENTER, "> top 100 0 best, now");
    assert_near(stored_number("tee", "totals", 0, "flat_percent"), 100, 0);
    press_and_see(terminal, "u", "front 50 300 now");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        terminal_test(empty_fields_say_what_they_come_to),
        terminal_test(a_small_fillet_is_warned_of_and_kept),
        terminal_test(stitches_are_asked_for_step_by_step),
        terminal_test(a_weld_shows_what_it_takes),
        terminal_test(the_job_is_set_down_by_its_row),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
