/* Weldments that are built by keys alone. */
#include "tests/screens/operator.h"

/* The web's faces are at y = 200/2 -+ 8/2, on top of the base at z = 10. */
static void assert_tee_welds(Terminal *terminal)
{
    press_and_see(terminal, "3", "tee > Weld lines");
    assert_shows(terminal, "1 1 2 0 96 10 300 96 10 0 -0.707 0.707 300\n");
    assert_shows(terminal, "2 1 2 0 104 10 300 104 10 0 0.707 0.707 300\n");
    press_and_see(terminal, "4", "1 2 double fillet 1");
    press_and_see(terminal, "5", "1 0 2\n 2 2 0\n");
}

static void build_tee(TerminalSetup setup)
{
    Terminal *terminal = open_menus(setup);
    assert_shows(terminal, "There are no jobs yet");
    press_and_see(terminal, "ntee" SAVE, "This job has no plates yet");
    press_and_see(terminal,
                  "nbase" ENTER ENTER "300" ENTER "200" ENTER "10" ENTER ENTER ENTER ENTER,
                  "1 base 10 4.71");
    press_and_see(terminal, "nweb" ENTER ENTER "300" ENTER "100" ENTER "8" SAVE, "2 web 8 1.884");
    press_and_see(terminal, "j", "New plate < 2 web >");
    press_and_see(terminal, SAVE, "Groove < fillet >");
    press_and_see(terminal, SAVE, "300 x 200 x 110 mm");
    assert_tee_welds(terminal);
    quit_job(terminal);

    terminal = open_job(setup, "tee");
    assert_tee_welds(terminal);
    quit_job(terminal);
}

static void a_welded_tee_on_a_vt100(void **state)
{
    (void)state;
    build_tee(VT100);
}

static void a_welded_tee_on_an_xterm(void **state)
{
    (void)state;
    build_tee(XTERM);
}

static void every_quick_shape_has_its_area(void **state)
{
    (void)state;
    static const struct {
        const char *keys;
        double area;
    } shapes[] = {
        {ENTER "60" ENTER "40", 60 * 40},
        {" " ENTER "60" ENTER "40", 60 * 40 / 2.0},
        {"  " ENTER "60" ENTER "40" ENTER "20", (60 + 20) / 2.0 * 40},
        {"   " ENTER "60", M_PI * 30 * 30},
        {"    " ENTER "60" ENTER "20", M_PI * (30 * 30 - 10 * 10)},
    };
    run_ok("job new shapes kind=weldment");
    Terminal *terminal = open_job(VT100, "shapes");
    for (size_t i = 0; i < COUNT_OF(shapes); i++) {
        press_and_see(terminal, string_printf(test_arena(), "n" ENTER "%s" SAVE, shapes[i].keys),
                      "Added plate");
        assert_near(stored_number("shapes", "plates", i, "area"), shapes[i].area, 0.01);
    }
    quit_job(terminal);
}

static void an_outline_is_drawn_as_it_grows(void **state)
{
    (void)state;
    Terminal *terminal = open_two_plates(VT100);
    press_and_see(terminal, "n" ENTER, "top face");
    press_and_see(terminal, "f" ENTER, "< free outline >");
    assert_hides(terminal, "top face");
    assert_hides(terminal, " mm\n");
    press_and_see(terminal, "0,0" ENTER "100,0" ENTER, "the outline so far");
    assert_shows(terminal, " A");
    assert_hides(terminal, " B\n");
    press_and_see(terminal, "100,80" ENTER, " B\n");
    press_and_see(terminal, "7,7" ENTER BACKSPACE, "Points [ 7,7 ]");
    press_and_see(terminal, CTRL_U "0,40" ENTER ENTER, "[ 4 points ]");
    press_and_see(terminal, SAVE, "Added plate 3");
    assert_near(stored_number("tee", "plates", 2, "area"), (80 + 40) / 2.0 * 100, 0.01);
    quit_job(terminal);
}

static void a_hole_takes_its_area_away(void **state)
{
    (void)state;
    Terminal *terminal = open_two_plates(VT100);
    press_and_see(terminal, "hn" ENTER "150" ENTER "100" ENTER "40" SAVE, "Added hole");
    assert_near(stored_number("tee", "plates", 0, "area"), 300 * 200 - M_PI * 20 * 20, 0.01);
}

static void each_joint_type_sets_the_plate_its_own_way(void **state)
{
    (void)state;
    /* In y the base is 200, and in z 10; the web adds its width of 100 or its thickness of 8. */
    static const char *const joints[][2] = {
        {"", "300 x 200 x 110 mm"},
        {"b", "300 x 300 x 10 mm"},
        {"l" TAB TAB TAB TAB TAB TAB TAB "25", "300 x 275 x 18 mm"},
        {"c", "300 x 200 x 110 mm"},
        {"cc", "300 x 208 x 110 mm"}};
    Terminal *terminal = open_two_plates(VT100);
    for (size_t i = 0; i < COUNT_OF(joints); i++) {
        press_and_see(terminal, string_printf(test_arena(), "2n%s" SAVE, joints[i][0]),
                      "New groove");
        press_and_see(terminal, ESCAPE, "It is not welded");
        assert_shows(terminal, joints[i][1]);
        press_and_see(terminal, "u", "There are no joints yet");
    }
    quit_job(terminal);
}

static void a_plate_is_repeated_copied_and_mirrored(void **state)
{
    (void)state;
    Terminal *terminal = open_two_plates(VT100);
    press_and_see(terminal, ARROW_DOWN "r", "join it first");
    terminal_press(terminal, ESCAPE);
    press_and_see(terminal, "j" TAB TAB TAB TAB TAB TAB "100" SAVE SAVE "r2" ENTER ENTER "30" SAVE,
                  "4 of 4");
    assert_near(stored_number("tee", "welds", 5, "y1"), 104 + 2 * 30, 1e-6);
    press_and_see(terminal, "cspare" SAVE, "5 spare 8 1.884");
    press_and_see(terminal, "xother hand" SAVE, "6 other hand 8 1.884");
    press_and_see(terminal, "8", "Plate 5 spare is joined to nothing");
    quit_job(terminal);
}

static void touching_plates_are_offered_as_a_joint(void **state)
{
    (void)state;
    run_ok("demo");
    run_ok("joint delete center-frame 1,7 confirm=yes");
    Terminal *terminal = open_job(VT100, "center-frame");
    press_and_see(terminal, "2t", "> 1 7");
    press_and_see(terminal, ENTER, "Joint < (1,7) rear wall");
    press_and_see(terminal, SAVE, "All plates that touch have their joints");
    assert_near(stored_number("center-frame", "matrix", 0, "7"), 2, 0);
}

static void a_gusset_needs_only_its_joint(void **state)
{
    (void)state;
    Terminal *terminal = open_two_plates(VT100);
    press_and_see(terminal, "jc" SAVE SAVE "2", "corner-1");
    /* The web would hide it from the front. */
    press_and_see(terminal, "b", "[3]");
    press_and_see(terminal, ENTER ENTER "90" ENTER "60" SAVE, "Added and welded plate 3 gusset");
    /* In the middle of 300, from the web's 8 and a clip of as much, to 8 + 90. */
    press_and_see(terminal, "3", "1 3 146 16 10 146 98 10");
    quit_job(terminal);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        terminal_test(a_welded_tee_on_a_vt100),
        terminal_test(a_welded_tee_on_an_xterm),
        terminal_test(every_quick_shape_has_its_area),
        terminal_test(an_outline_is_drawn_as_it_grows),
        terminal_test(a_hole_takes_its_area_away),
        terminal_test(each_joint_type_sets_the_plate_its_own_way),
        terminal_test(a_plate_is_repeated_copied_and_mirrored),
        terminal_test(touching_plates_are_offered_as_a_joint),
        terminal_test(a_gusset_needs_only_its_joint),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
