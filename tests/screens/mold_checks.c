/* A mold's holes, its check and its template, by keys alone. */
#include "tests/screens/operator.h"

static Terminal *open_cooled_plate(void)
{
    run_script("job new m kind=mold\n"
               "part add m A length=100 width=80 thickness=30 material=S50C\n"
               "feature add m eject-pin-hole ejector diameter=6 x=20 y=10\n"
               "feature add m cooling-channel water diameter=8\n");
    Terminal *terminal = open_menus(VT100);
    press_and_see(terminal, "/m" ENTER, "> Parts");
    return terminal;
}

static void go_to_check(Terminal *terminal)
{
    const char *tab = strstr(row_words(terminal, 1), " Check");
    press_and_see(terminal, string_slice(test_arena(), tab - 1, 1), "> Check");
}

static void holes_are_shown_side_by_side(void **state)
{
    (void)state;
    Terminal *terminal = open_cooled_plate();
    press_and_see(terminal, "3", "> A top 20 10 6 30");
    assert_shows(terminal, "eject-pin-hole ejector, H7, through to the bottom.");
    press_and_see(terminal, TAB, "> A bottom -20 10 6 30");
    press_and_see(terminal, TAB ENTER, "[ water ]");
    press_and_see(terminal, ESCAPE, "> A left 0 0 8 100");
    quit_job(terminal);
}

static void a_thin_wall_is_shown_until_it_is_allowed(void **state)
{
    (void)state;
    Terminal *terminal = open_cooled_plate();
    go_to_check(terminal);
    assert_shows(terminal, "3 water in A has a wall of 3 mm to 1 ejector");
    press_and_see(terminal, "e", "[ water ]");
    press_and_see(terminal, ESCAPE, "> Check");
    press_and_see(terminal, "l", "Least wall");
    press_and_see(terminal, ENTER "3" SAVE, "No faults found.");
    quit_job(terminal);
}

static void a_mold_base_comes_from_the_gallery(void **state)
{
    (void)state;
    Terminal *terminal = open_menus(VT100);
    press_and_see(terminal, "tmold" ENTER, "Cavity plate");
    press_and_see(terminal, ENTER "400" ENTER "450" SAVE, "at most 400 mm");
    /* 25 + 80 + 38 + 50 + 50 + 25 high, and 300 + 50 wide. */
    press_and_see(terminal, CTRL_U "300" SAVE, "400 x 350 x 268 mm");
    assert_shows(terminal, "> Parts");
    go_to_check(terminal);
    assert_shows(terminal, "No faults found.");
    quit_job(terminal);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        terminal_test(holes_are_shown_side_by_side),
        terminal_test(a_thin_wall_is_shown_until_it_is_allowed),
        terminal_test(a_mold_base_comes_from_the_gallery),
    };
    return cmocka_run_group_tests_name("mold checks", tests, NULL, NULL);
}
