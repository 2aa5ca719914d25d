/* The cut list, mass and edge preparation pages, and exporting from the menus. */
#include "tests/screens/operator.h"
#include "tests/support/kernel.h"

/* 300 x 200, two of 150 x 120 and 300 x 120, all 10 thick, are 10.362 kg of steel. */
static void the_cut_list_has_its_totals_and_exports(void **state)
{
    (void)state;
    Terminal *terminal = open_example(VT100, "four-plates");
    press_and_see(terminal, "9/like plates" ENTER, "M2 2 left wall steel 10 150 120 1.413 2.826");
    assert_shows(terminal, "In all: 4 plates, 10.362 kg.");
    press_and_see(terminal, "x" SAVE, "Saved four-plates.dxf.");
    assert_int_equal(run_csv("inspect four-plates.dxf").rows.count, 3);
    press_and_see(terminal, "x" ENTER ARROW_RIGHT, "four-plates-floor.dxf");
    press_and_see(terminal, SAVE, "Saved four-plates-floor.dxf.");
    assert_int_equal(run_csv("inspect four-plates-floor.dxf").rows.count, 1);
    press_and_see(terminal, "x" ENTER ENTER "blanks/" SAVE, "Saved 3 files in blanks/.");
    assert_true(sandbox_has("blanks/M3-back-wall.dxf"));
    press_and_see(terminal, "x" ENTER ENTER "blanks" SAVE, "There are 3 of these files already");
    terminal_press(terminal, ENTER "q");
    quit_job(terminal);
}

static void an_export_writes_over_a_file_only_when_confirmed(void **state)
{
    (void)state;
    sandbox_write("tee.stl", "mine");
    Terminal *terminal = open_two_plates(VT100);
    press_and_see(terminal, "9/export" ENTER ARROW_RIGHT, "tee.stl");
    assert_hides(terminal, "Plate <");
    press_and_see(terminal, SAVE, "There is a file tee.stl already");
    terminal_press(terminal, ENTER);
    assert_text(sandbox_read("tee.stl"), "mine");
    terminal_press(terminal, "/export" ENTER ARROW_RIGHT SAVE);
    press_and_see(terminal, CONFIRM, "Saved tee.stl.");
    assert_holds(sandbox_read("tee.stl"), "endsolid tee");
    press_and_see(terminal, "/export" ENTER ENTER ENTER "no/such.dxf" SAVE, "write no/such.dxf");
    quit_job(terminal);
}

static void one_part_of_a_mold_is_exported_as_a_solid(void **state)
{
    (void)state;
    need_kernel();
    run_script("job new die kind=mold\n"
               "part add die A length=10 width=20 thickness=30 material=S50C\n"
               "part add die B length=10 width=20 thickness=5 material=S50C on=A\n");
    Terminal *terminal = open_menus(VT100);
    press_and_see(terminal, "/die" ENTER, "> Parts");
    press_and_see(terminal, "8/export" ENTER ARROW_RIGHT ARROW_RIGHT ENTER ARROW_RIGHT,
                  "die-A.step");
    terminal_type(terminal, SAVE);
    terminal_wait_for(terminal, "Saved die-A.step.");
    assert_near(step_volume("die-A.step"), 6000, 1e-6);
    quit_job(terminal);
}

static void mass_and_edges_are_under_more(void **state)
{
    (void)state;
    make_two_plates();
    run_ok("joint add tee tee onto=base plate=web match=middle");
    run_ok("groove add tee 1,2 bevel double");
    Terminal *terminal = open_job(VT100, "tee");
    /* z = (600 x 5 + 240 x 60) / 840 */
    press_and_see(terminal, "9/gravity" ENTER, "2 6.594 150 100 20.71 0");
    press_and_see(terminal, "q/edge prep" ENTER, "2 web A both bevel 50 3 2 300 1");
    terminal_press(terminal, "q");
    quit_job(terminal);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        terminal_test(the_cut_list_has_its_totals_and_exports),
        terminal_test(an_export_writes_over_a_file_only_when_confirmed),
        terminal_test(one_part_of_a_mold_is_exported_as_a_solid),
        terminal_test(mass_and_edges_are_under_more),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
