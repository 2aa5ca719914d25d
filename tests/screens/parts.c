/* Importing a STEP file from the menus, and explaining its faces. */
#include "tests/screens/operator.h"
#include "tests/support/kernel.h"

static void make_file(void)
{
    need_kernel();
    run_script("job new m kind=mold\npart add m b length=100 width=60 thickness=30\n"
               "feature add m through-hole diameter=8 x=20\n");
    run_ok("export m step -o lug.step");
}

static void a_file_is_picked_and_its_job_opens(void **state)
{
    (void)state;
    make_file();
    Terminal *terminal = open_menus(VT100);
    press_and_see(terminal, "ilug" ENTER, "Harden to HRC");
    press_and_see(terminal, SAVE, "lug > Parts");
    assert_shows(terminal, "Imported 1 part with 1 feature");
    press_and_see(terminal, "7", "No face is unexplained");
    press_and_see(terminal, "g", "convex");
    terminal_press(terminal, ESCAPE);
    quit_job(terminal);
}

static void a_feature_is_made_for_an_unexplained_face(void **state)
{
    (void)state;
    make_file();
    run_script("import lug step lug.step\nfeature delete lug 1 confirm=yes\n");
    Terminal *terminal = open_menus(VT100);
    press_and_see(terminal, "/lug" ENTER, "lug > Parts");
    press_and_see(terminal, "7", "cylinder");
    press_and_see(terminal, "n" SAVE, "No face is unexplained");
    assert_near(stored_number("lug", "features", 0, "diameter"), 8, 0);
    assert_near(stored_number("lug", "explained", 0, "percent"), 100, 0.1);
    press_and_see(terminal, "8", "No faults found");
    quit_job(terminal);
}

static void an_import_from_more_opens_its_job_too(void **state)
{
    (void)state;
    make_file();
    Terminal *terminal = open_menus(VT100);
    press_and_see(terminal, "m/Import STEP" ENTER "lug" ENTER SAVE, "lug > Parts");
    quit_job(terminal);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        terminal_test(a_file_is_picked_and_its_job_opens),
        terminal_test(a_feature_is_made_for_an_unexplained_face),
        terminal_test(an_import_from_more_opens_its_job_too),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
