/* Designs from an empty job, by keys alone on a VT100. */
#include "tests/screens/operator.h"

#define keys(terminal, ...) terminal_press(terminal, string_printf(test_arena(), __VA_ARGS__))

/* Picks from a field's list by typing, and goes on to the next field. */
static void pick(Terminal *terminal, const char *words)
{
    keys(terminal, "/%s" ENTER ENTER, words);
}

/* `answers` are typed one for each field after the part. */
static void add_element(Terminal *terminal, const char *type, const char *name, const char *part,
                        const char *answers)
{
    keys(terminal, "n");
    pick(terminal, type);
    keys(terminal, "%s" ENTER, name);
    pick(terminal, part);
    press_and_see(terminal, string_printf(test_arena(), "%s" SAVE, answers), "Added element");
}

/* A form's picks, parted by commas; "=" leads a number. */
static void fill(Terminal *terminal, const char *key, const char *picks)
{
    Strings words = string_split(test_arena(), picks, ',');
    terminal_press(terminal, key);
    EACH (const char *, word, &words) {
        if (**word == '=')
            keys(terminal, "%s" ENTER, *word + 1);
        else
            pick(terminal, *word);
    }
    press_and_see(terminal, SAVE, "Added ");
}

static void constrain(Terminal *terminal, const char *sentences)
{
    Strings each = string_split(test_arena(), sentences, ';');
    EACH (const char *, sentence, &each)
        fill(terminal, "c", *sentence);
}

static void sketch_holes_and_shaft(Terminal *terminal)
{
    add_element(terminal, "through", "bolt-hole-1", "bracket", ENTER "9");
    constrain(terminal, "center,lies on,datum-1");
    assert_shows(terminal, "can still slide along X and Y");
    constrain(terminal, "axis,is square,datum-1;center,is a distance,datum-2,face,=DP1;center,is a "
                        "distance,datum-3,face,=DP2");
    assert_shows(terminal, "placed.");
    for (int i = 0; i < 3; i++)
        fill(terminal, "y" ENTER, i == 1 ? "datum-2" : "datum-3");
    add_element(terminal, "shaft", "shaft", "shaft", "x" ENTER "160" ENTER "16");
    constrain(terminal,
              "center,lies on,datum-3;axis,lies on,datum-2;axis,is a distance,datum-1,face,=DP3");
    add_element(terminal, "circular", "gear-disk", "gear", ENTER "70" ENTER "6" ENTER "6");
    constrain(terminal, "rim,lies on,datum-3;center,lies on,shaft,axis");
    add_element(terminal, "through", "gear-hole", "gear", "");
    constrain(terminal, "center,lies on,gear-disk;axis,lies on,shaft,axis");
}

static void sketch_bracket(Terminal *terminal)
{
    add_element(terminal, "rectangular", "base", "bracket", ENTER ENTER ENTER ENTER "10");
    constrain(terminal, "face,lies on,datum-1;corner A-B,mirrors,base,corner B-C,datum-2;"
                        "corner A-B,mirrors,base,corner D-A,datum-3;"
                        "corner B-C,is a distance,datum-2,face,=DP1+20;corner B-C,is a "
                        "distance,datum-3,face,=DP2+30");
    add_element(terminal, "rectangular", "left-wall", "bracket", "x" ENTER ENTER ENTER "10");
    constrain(terminal, "corner D-A,lies on,base,corner D-A;corner A-B,lies on,base,corner C-D;"
                        "face,is parallel,datum-3;corner B-C,is a distance,datum-1,face,=DP3+25");
    add_element(terminal, "rectangular", "right-wall", "bracket", "x" ENTER ENTER ENTER ENTER "10");
    constrain(terminal, "corner D-A,lies on,base,corner A-B;corner A-B,lies on,base,corner B-C;"
                        "face,is parallel,datum-3;edge B,is the size,left-wall,edge B");
    add_element(terminal, "through", "shaft-hole-1", "bracket", "");
    constrain(terminal, "center,lies on,left-wall;axis,lies on,shaft,axis");
    add_element(terminal, "through", "shaft-hole-2", "bracket", "");
    constrain(terminal, "center,lies on,right-wall;axis,lies on,shaft,axis");
}

static void the_gear_shaft_is_built_from_the_menus(void **state)
{
    (void)state;
    Terminal *terminal = open_menus(VT100);
    press_and_see(terminal, "nmine" ENTER "d" SAVE, "three datum");
    press_and_see(terminal, "b", "datum-1 is z = 0");
    press_and_see(terminal,
                  "pnDP1" ENTER ENTER "40" SAVE "nDP2" ENTER ENTER "30" SAVE "nDP3" ENTER ENTER
                  "60" SAVE,
                  "DP3");
    press_and_see(terminal, "q3nbracket" SAVE "nshaft" SAVE "ngear" SAVE "1", "> Elements");
    sketch_holes_and_shaft(terminal);
    sketch_bracket(terminal);
    fill(terminal, "4n", "bearing,shaft,shaft-hole-1");
    fill(terminal, "n", "bearing,shaft,shaft-hole-2");
    fill(terminal, "n", "press,shaft,gear-hole");
    fill(terminal, "5n", "bracket,shaft,revolute");
    press_and_see(terminal, "7", "the shaft can also slide along X");
    terminal_press(terminal, "1");
    add_element(terminal, "circular", "collar-1", "shaft", "x" ENTER "26" ENTER "6");
    constrain(terminal, "face,lies on,left-wall,front;center,lies on,shaft,axis");
    add_element(terminal, "circular", "collar-2", "shaft", "x" ENTER "26" ENTER ENTER "6");
    constrain(terminal, "face,lies on,right-wall,back;center,lies on,shaft,axis");
    fill(terminal, "4n", "stop,collar-1,left-wall");
    fill(terminal, "n", "stop,collar-2,right-wall");
    press_and_see(terminal, "7", "No faults found.");
    press_and_see(terminal, "6", "160 x 120 x 105 mm");
    press_and_see(terminal, "x", "160 x 120 x 95 mm");
    quit_job(terminal);
    run_ok("demo");
    assert_text(run_ok("table mine elements"), run_ok("table gear-shaft elements"));
}

/* As in the tutorial, with the names and sizes that fitup suggests. */
static void a_shaft_in_two_walls_takes_few_keys(void **state)
{
    (void)state;
    Terminal *terminal = open_menus(VT100);
    press_and_see(terminal, "nroller" ENTER "d" SAVE, "Press n for a wall or a shaft");
    press_and_see(terminal, "ns" ENTER ENTER ENTER ENTER "160" ENTER "16" SAVE, "h hold");
    press_and_see(terminal, "h", "shaft-1 is fully placed");
    press_and_see(terminal, "t" ENTER SAVE, "Added base-1, wall-1, bore-1, wall-2, bore-2");
    assert_shows(terminal, "[shaft-1]");
    press_and_see(terminal, "5" ENTER SAVE, "c add collars");
    press_and_see(terminal, "mn", "shaft can slide along X.");
    press_and_see(terminal, ARROW_RIGHT ARROW_RIGHT, "10 mm");
    press_and_see(terminal, "qc" SAVE "7", "No faults found.");
    press_and_see(terminal, "2" ARROW_DOWN ENTER "75" SAVE, "lies 75 mm from datum-1");
    press_and_see(terminal, "6x", "x solids");
    quit_job(terminal);
    assert_holds(run_ok("table roller elements --format csv"),
                 "base-1,rectangular-wall,bracket,0,0,15,");
}

static void a_shaft_is_run_through_walls_that_came_first(void **state)
{
    (void)state;
    Terminal *terminal = open_menus(VT100);
    press_and_see(terminal, "nroller" ENTER "d" SAVE "n" SAVE "h", "wall-1 is fully placed");
    press_and_see(terminal, "t" ENTER SAVE "t" ENTER SAVE, "Added wall-3");
    press_and_see(terminal, "t" ARROW_DOWN ARROW_DOWN ARROW_DOWN ENTER "60" SAVE,
                  "! that is off the wall");
    press_and_see(terminal,
                  "\x15"
                  "45" SAVE,
                  "Added shaft-1, bore-1, bore-2");
    press_and_see(terminal, "t" ARROW_DOWN ENTER SAVE, "! shaft-1 has its hole in each");
    press_and_see(terminal, ESCAPE, "> shaft-1");
    press_and_see(terminal, "5" ENTER SAVE, "the shaft can also slide");
    press_and_see(terminal, "c" SAVE "7", "No faults found.");
    quit_job(terminal);
    assert_holds(run_ok("table roller elements --format csv"), "shaft-1,shaft,shaft,0,0,45,0,100,");
}

static void a_frame_is_built_wall_by_wall(void **state)
{
    (void)state;
    Terminal *terminal = open_menus(VT100);
    press_and_see(terminal, "nmine" ENTER "d" SAVE, "Press n for a wall or a shaft");
    press_and_see(terminal,
                  "ns" ENTER ENTER ENTER "x" ENTER "160" ENTER "16" ENTER ENTER ENTER "60" SAVE,
                  "h hold");
    press_and_see(terminal, "h", "shaft-1 is fully placed");
    press_and_see(terminal, "n" ENTER ENTER ENTER ENTER "120" ENTER "80" ENTER ENTER "10" SAVE "h",
                  "wall-1 is fully placed");
    press_and_see(terminal, "t" ENTER "b" ENTER "85" ENTER "10" SAVE, "Added wall-2");
    press_and_see(terminal, "t" ENTER "d" ENTER "85" ENTER "10" SAVE, "Added wall-3");
    press_and_see(terminal, "gframe" SAVE, "Put wall-1, wall-2, wall-3 in part frame");
    press_times(terminal, ARROW_UP, 4);
    press_and_see(terminal, "t" ARROW_DOWN ENTER SAVE, "Added bore-1, bore-2");
    press_and_see(terminal, "gaxle" SAVE "5" ENTER SAVE "7", "the axle can also slide along X");
    press_and_see(terminal, "c" SAVE, "Added collar-1, collar-2");
    press_and_see(terminal, "6", "x skeleton");
    assert_shows(terminal, "160 x 80 x 95 mm");
    quit_job(terminal);
    assert_text(run_ok("check mine"), "No faults found.\n");
}

static Terminal *open_design(const char *name)
{
    run_ok("demo");
    Terminal *terminal = open_menus(VT100);
    press_and_see(terminal, string_printf(test_arena(), "/%s" ENTER, name), "> Elements");
    return terminal;
}

static void the_form_offers_what_fits_and_names_a_conflict(void **state)
{
    (void)state;
    Terminal *terminal = open_design("four-bar");
    press_times(terminal, ARROW_DOWN, 3);
    press_and_see(terminal, "c/", "start face");
    assert_hides(terminal, "corner");
    press_and_see(terminal, "center" ENTER ENTER "/", "mirrors");
    assert_hides(terminal, "is parallel to");
    press_and_see(terminal, "is in from" ENTER ENTER "/", "ground-bar");
    assert_hides(terminal, "datum-1");
    press_and_see(terminal, "ground-bar" ENTER ENTER ENTER, "it repeats 10");
    press_and_see(terminal, "9" ENTER, "these constraints clash");
    terminal_press(terminal, ESCAPE);
    press_and_see(terminal, CONFIRM, "> pin-a");
    quit_job(terminal);
}

static void a_mechanism_is_stepped_until_it_locks(void **state)
{
    (void)state;
    Terminal *terminal = open_design("four-bar");
    press_and_see(terminal, "5m", "Against ground, crank can turn about Z.");
    const char *start = terminal_screen(terminal);
    press_and_see(terminal, ARROW_RIGHT ARROW_RIGHT, "30 deg");
    assert_string_not_equal(strchr(terminal_screen(terminal), '\n'), strchr(start, '\n'));
    press_times(terminal, ARROW_RIGHT, 22);
    assert_text(terminal_screen(terminal), start);
    press_and_see(terminal, "q" ARROW_DOWN ARROW_DOWN ARROW_DOWN "m" ARROW_LEFT, "It locks here");
    terminal_press(terminal, "q");
    quit_job(terminal);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        terminal_test(the_gear_shaft_is_built_from_the_menus),
        terminal_test(a_shaft_in_two_walls_takes_few_keys),
        terminal_test(a_shaft_is_run_through_walls_that_came_first),
        terminal_test(a_frame_is_built_wall_by_wall),
        terminal_test(the_form_offers_what_fits_and_names_a_conflict),
        terminal_test(a_mechanism_is_stepped_until_it_locks),
    };
    return cmocka_run_group_tests_name("design screens", tests, NULL, NULL);
}
