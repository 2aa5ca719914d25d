/* G-code from the menus. */
#include "tests/screens/operator.h"

#define TO_THE_FORM "m/g-code" ENTER ENTER

/* 80 x 40, with a hole of 5. */
static void make_drawing(void)
{
    run_script("job new w kind=weldment\nplate add w lug length=80 width=40 thickness=5\n"
               "hole add w lug diameter=5 x=20 y=20\nexport w dxf -o lug.dxf\n");
}

static void a_dxf_becomes_a_program(void **state)
{
    (void)state;
    make_drawing();
    Terminal *terminal = open_menus(VT100);
    press_and_see(terminal, TO_THE_FORM, "> Cutter [ 6 ] mm");
    assert_shows(terminal, "The smallest round hole is 5 mm");
    press_and_see(terminal, "4" ENTER "5" SAVE, "Checked. Cuts");
    assert_shows(terminal, "X -2 to 82, Y -2 to 42, down to Z -5 mm");
    assert_shows(terminal, "**********");
    assert_false(sandbox_has("lug.ngc"));
    press_and_see(terminal, ENTER, "Saved lug.ngc");
    assert_text(sandbox_read("lug.ngc"), run_ok("toolpath lug.dxf tool=4 depth=5"));
}

static void the_form_keeps_its_answers_until_the_file_is_written(void **state)
{
    (void)state;
    make_drawing();
    sandbox_write("lug.ngc", "old");
    Terminal *terminal = open_menus(VT100);
    press_and_see(terminal, TO_THE_FORM ENTER "5" SAVE, "too big for 1 hole, that at X20 Y20");
    assert_shows(terminal, "! left uncut");
    terminal_press(terminal, "v");
    assert_hides(terminal, "*");
    press_and_see(terminal, "g", "G21 G17 G90");
    press_and_see(terminal, "qq", "Depth [ 5 ] mm");
    press_and_see(terminal, "4" SAVE, "end mill 4");
    assert_hides(terminal, "too big");
    press_and_see(terminal, ENTER, "lug.ngc already");
    press_and_see(terminal, ENTER, "Cutter [ 4 ] mm");
    assert_text(sandbox_read("lug.ngc"), "old");
}

static void a_plan_is_shown_set_up_by_set_up(void **state)
{
    (void)state;
    run_script("job new m kind=mold\npart add m P length=100 width=60 thickness=30\n"
               "feature add m tapping-hole thread=M8\n"
               "feature add m pocket length=40 width=30 depth=5 radius=6 side=bottom\n");
    Terminal *terminal = open_menus(VT100);
    press_and_see(terminal, ENTER "8/of the plan" ENTER, "> Part");
    press_and_see(terminal, SAVE, "program 1 of 2");
    press_and_see(terminal, "n", "P set-up 4");
    press_and_see(terminal, "r", "sawing of the stock: band saw");
    press_and_see(terminal, "q" ENTER, "Saved 2 files in m-gcode/");
    assert_holds(sandbox_read("m-gcode/P-set-up-4.ngc"), "Side up = ");
}

static void long_work_shows_progress_and_can_be_cancelled(void **state)
{
    (void)state;
    run_script("job new m kind=mold\npart add m P length=2000 width=2000 thickness=500\n"
               "feature add m pocket length=1900 width=1900 depth=400 radius=50 draft=5\n");
    Terminal *terminal = open_menus(VT100);
    press_and_see(terminal, ENTER "8/by levels" ENTER, "Side up");
    terminal_type(terminal, SAVE);
    terminal_wait_for(terminal, "   ] ");
    terminal_type(terminal, CTRL_C);
    terminal_wait_for(terminal, "was cancelled");
    assert_false(sandbox_has("m.ngc"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        terminal_test(a_dxf_becomes_a_program),
        terminal_test(the_form_keeps_its_answers_until_the_file_is_written),
        terminal_test(a_plan_is_shown_set_up_by_set_up),
        terminal_test(long_work_shows_progress_and_can_be_cancelled),
    };
    return cmocka_run_group_tests_name("G-code screens", tests, NULL, NULL);
}
