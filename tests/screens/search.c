/* Search from the home screen. */
#include "tests/screens/operator.h"

static void enter_goes_to_what_was_found(void **state)
{
    (void)state;
    run_ok("demo");
    Terminal *terminal = open_menus(VT100);
    press_and_see(terminal, "/upper sl", "center-frame plate upper slope");
    press_and_see(terminal, ENTER, "center-frame > Plates");
    assert_shows(terminal, "> 6 upper slope");
    press_and_see(terminal, "q/u groove" ENTER, "center-frame > Grooves");
    assert_shows(terminal, "> 2 7 single u");
    quit_job(terminal);
}

static void a_jobs_name_comes_before_what_is_inside(void **state)
{
    (void)state;
    make_two_plates();
    run_script("job new webbing kind=weldment\njob new \"wide web\" kind=weldment\n");
    Terminal *terminal = open_menus(VT100);
    press_and_see(terminal, "/web", "tee plate web");
    press_and_see(terminal, ENTER, "webbing > Plates");
    press_and_see(terminal, "q/web" ARROW_DOWN ARROW_DOWN ENTER, "> 2 web");
    press_and_see(terminal, "q/zinc", "No row holds that.");
    terminal_press(terminal, CTRL_U "web" ENTER);
    quit_job(terminal);
}

static void a_change_made_inside_a_job_is_found_at_home(void **state)
{
    (void)state;
    make_two_plates();
    Terminal *terminal = open_menus(VT100);
    press_and_see(terminal, "/base" ENTER, "> 1 base");
    terminal_press(terminal, ENTER "sole" SAVE);
    press_and_see(terminal, "q/base", "No row holds that.");
    press_and_see(terminal, CTRL_U "sole" ENTER, "> 1 sole");
    quit_job(terminal);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        terminal_test(enter_goes_to_what_was_found),
        terminal_test(a_jobs_name_comes_before_what_is_inside),
        terminal_test(a_change_made_inside_a_job_is_found_at_home),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
