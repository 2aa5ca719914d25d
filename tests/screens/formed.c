/* Bends, tubes, splines and sub-assemblies, by keys alone. */
#include "tests/screens/operator.h"

static void an_angle_is_made_by_its_outside_sizes(void **state)
{
    (void)state;
    run_ok("job new j kind=weldment");
    Terminal *terminal = open_job(VT100, "j");
    press_and_see(terminal, "nangle" ENTER "b", "< bent section >");
    press_and_see(terminal, ENTER "60" ENTER "90" ENTER "4" SAVE "b",
                  "There are no bends here yet");
    press_and_see(terminal, "n", "< by the next leg >");
    /* 60 + 40 - 2 (4 + 4) + (4 + 0.38 x 4) pi / 2 */
    press_and_see(terminal, ENTER "40" ENTER, "end on; the blank is 92.67 long");
    press_and_see(terminal, SAVE, "60 x 90 x 40 mm");
    assert_shows(terminal, "leg 2");
    press_and_see(terminal, "i", "allowance 8.67 mm");
    press_and_see(terminal, "q" ENTER, "Change bend");
    press_and_see(terminal, ENTER ENTER ENTER ENTER ENTER "2" SAVE, "may crack");
    assert_near(stored_number("j", "bends", 0, "radius"), 2, 0);
}

static void a_joint_asks_for_a_leg_only_of_a_bent_plate(void **state)
{
    (void)state;
    Terminal *terminal = open_example(VT100, "pipe-stand");
    press_and_see(terminal, "2" ENTER, "On its leg [ 2 ]");
    assert_shows(terminal, "< C-Tee II, tube end >");
    assert_shows(terminal, "More options");
    press_and_see(terminal, ESCAPE, "Enter change");
    press_and_see(terminal, ARROW_DOWN ARROW_DOWN ARROW_DOWN ENTER, "Round the tube");
    assert_hides(terminal, "leg");
    assert_hides(terminal, "Face");
}

static void a_branch_is_cut_to_its_saddle(void **state)
{
    (void)state;
    run_ok("job new j kind=weldment");
    Terminal *terminal = open_job(VT100, "j");
    press_and_see(terminal, "nmain" ENTER "/tube" ENTER, "< tube >");
    press_and_see(terminal, SAVE, "1 main");
    run_script("plate set j main diameter=100 length=300 thickness=5\n"
               "plate add j branch shape=tube diameter=60 length=120 thickness=4\n");
    press_and_see(terminal, "2n", "< C-Tee II, tube end >");
    press_and_see(terminal, SAVE, "New groove");
    press_and_see(terminal, SAVE, "220 x 100 x 300 mm");
    press_and_see(terminal, "3o", "> Weld points");
    press_and_see(terminal, "q9/Saddle" ENTER, "Saddle templates");
    /* At its side, the bore of radius 26 meets the wall 50 - sqrt(50^2 - 26^2) further on. */
    assert_shows(terminal, "127.29");
}

static void a_spline_is_typed_point_by_point(void **state)
{
    (void)state;
    Terminal *terminal = open_two_plates(VT100);
    press_and_see(terminal, "n" ENTER "f" ENTER "0,0" ENTER "100,0" ENTER "via 50,40" ENTER,
                  "the outline so far");
    press_and_see(terminal, SAVE, "Added plate 3");
    assert_near(stored_number("tee", "plates", 2, "area"), 100 * 40 * 5 / 8.0, 1);
    quit_job(terminal);
}

static void a_unit_is_made_mirrored_and_joined(void **state)
{
    (void)state;
    make_two_plates();
    run_ok("joint add tee tee onto=base plate=web");
    Terminal *terminal = open_job(VT100, "tee");
    press_and_see(terminal, "9/Sub-ass" ENTER, "There are no sub-assemblies yet");
    press_and_see(terminal, "nfoot" ENTER "/base" ENTER SAVE, "Made sub-assembly foot");
    press_and_see(terminal, "cleft" ENTER "y" SAVE, "left foot 2");
    press_and_see(terminal, "q2nb", "New plate < 3 left/base >");
    press_and_see(terminal, SAVE, "New groove");
    press_and_see(terminal, SAVE "7", "> [foot] 1 base");
    assert_shows(terminal, "`- [left, mirrored] 3 left/base");
    assert_shows(terminal, "300 x 400 x 110 mm");
    press_and_see(terminal, "8", "No faults found");
    quit_job(terminal);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        terminal_test(an_angle_is_made_by_its_outside_sizes),
        terminal_test(a_joint_asks_for_a_leg_only_of_a_bent_plate),
        terminal_test(a_branch_is_cut_to_its_saddle),
        terminal_test(a_spline_is_typed_point_by_point),
        terminal_test(a_unit_is_made_mirrored_and_joined),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
