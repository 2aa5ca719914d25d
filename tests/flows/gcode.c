/* G-code by command: from a drawing, a section, a solid and a plan. */
#include "tests/flows/plans.h"

#include <string.h>

/* 80 x 40 about X1000 Y0, with a hole of 10 in its middle, and one of 3. */
static void make_drawing(void)
{
    sandbox_write(
        "plate.dxf",
        "0\nSECTION\n2\nENTITIES\n0\nLWPOLYLINE\n90\n4\n70\n1\n10\n960\n20\n-20\n10\n1040\n"
        "20\n-20\n10\n1040\n20\n20\n10\n960\n20\n20\n0\nCIRCLE\n10\n1000\n20\n0\n40\n5\n"
        "0\nCIRCLE\n10\n1030\n20\n0\n40\n1.5\n0\nENDSEC\n0\nEOF\n");
}

static void what_is_left_is_a_warning(void **state)
{
    (void)state;
    make_drawing();
    Outcome outcome = run("toolpath plate.dxf tool=6 depth=3 entry=plunge -o plate.ngc");
    assert_exit(outcome, 0, "too big for 1 hole, that at X1030 Y0");
    assert_holds(outcome.err, "states no unit");
    assert_holds(outcome.err, text_of("Cuts %.0f mm", 240 + M_PI * (6 + 4) + 2 * 4));
    assert_holds(sandbox_read("plate.ngc"), "from X960 Y-20 to X1040 Y20");
    assert_holds(sandbox_read("plate.ngc"), "G1 X1040");
    assert_false(sandbox_has("shop.db"));
}

static void small_holes_can_be_drilled_and_zero_moved(void **state)
{
    (void)state;
    make_drawing();
    Outcome outcome = run("toolpath plate.dxf tool=6 depth=3 drill=4 zero=corner safe=25");
    assert_lacks(outcome.err, "Warning");
    /* 3, the point of 1.5 / tan 59, and 0.5. */
    assert_holds(assert_exit(outcome, 0, ""), "G81 X70 Y20 Z-4.401 R1");
    assert_holds(outcome.out, "H1 Z25\n");
    assert_holds(run_ok("toolpath plate.dxf tool=6 depth=3 drill=4 zero=middle"), "G81 X30 Y0 ");
}

static void bad_orders_write_nothing(void **state)
{
    (void)state;
    static const char *const orders[][2] = {
        {"depth=3", "tool is missing"},
        {"tool=6", "depth is missing"},
        {"tool=0 depth=3", "tool"},
        {"tool=6 depth=-3", "depth"},
        {"tool=6 depth=3 feed=0", "feed"},
        {"tool=6 depth=3 post=heidenhain", "grbl"},
        {"tool=6 depth=3 tabs=2 tab-height=3", "under the depth"},
        {"tool=12 depth=3 cut=holes", "fits into none"},
        {"tool=0.1 depth=1000 pass=0.01", "take a larger cutter or deeper passes"}};
    make_drawing();
    for (size_t i = 0; i < COUNT_OF(orders); i++) {
        Outcome outcome = run("toolpath plate.dxf %s -o plate.ngc", orders[i][0]);
        assert_that(outcome.status == 1 || outcome.status == 2, "%s", orders[i][0]);
        assert_holds(outcome.err, orders[i][1]);
        assert_false(sandbox_has("plate.ngc"));
    }
}

static void a_section_is_cut_round(void **state)
{
    (void)state;
    make_part(SOFT, "through-hole diameter=20");
    run_fails(0, text_of("Cuts %.0f mm", 700 + M_PI * (10 + 10) + 2 * 3),
              "toolpath section m tool=10 depth=2 entry=plunge");
    run_fails(0, text_of("Cuts %.0f mm", 2 * (2 * (90 + 40) + M_PI * 10 + 3)),
              "toolpath section m section=y tool=10 depth=2 entry=plunge");
    run_refused(1, "no material at z = 500", "toolpath section m at=500 tool=10 depth=2");
}

static void levels_stop_on_each_floor(void **state)
{
    (void)state;
    make_part(SOFT, "pocket length=40 width=30 depth=7 radius=6|"
                    "pocket length=20 width=20 depth=3 radius=0 x=60");
    Outcome outcome = run("toolpath levels m tool=10 pass=4 depth=20 entry=plunge");
    const char *program = assert_exit(outcome, 0, "is out of the reach of end mill 10");
    assert_holds(program, "G1 Z-3");
    assert_holds(program, "G1 Z-7");
    assert_lacks(program, "Z-8");
    assert_holds(program, "X65");
    assert_lacks(program, "X66");
    assert_lacks(program, "X105");
    run_refused(1, "nothing to cut from the bottom",
                "toolpath levels m tool=10 side=bottom depth=20");
}

static void a_tap_follows_its_drill_at_its_pitch(void **state)
{
    (void)state;
    make_part(SOFT, "tapping-hole thread=M8 x=30 y=-20");
    run_ok("operation set m P 4 rpm=400");
    Outcome outcome = run("export m gcode");
    const char *program = assert_exit(outcome, 0, "P 1 sawing of the stock: band saw");
    assert_holds(program, "(- T1 = drill 6.8)\n(- T2 = tap M8, in a floating holder)");
    assert_holds(program, "Stock 200 x 150 x 40 mm");
    assert_holds(program, text_of("S%.0f M3", figure_for("drilling", "rpm")));
    /* A turn short of the hole's 16. */
    assert_holds(strstr(program, "S400 M3"), "G84 X30 Y-20 Z-14.75 R1 F500\n");
    outcome = run("export m gcode post=grbl");
    assert_lacks(assert_exit(outcome, 0, "this control cannot tap"), "G84");
    assert_holds(outcome.out, "Operation 4 tapping");
}

static void each_set_up_has_its_program(void **state)
{
    (void)state;
    make_part(SOFT, "pocket length=40 width=30 depth=7 radius=6|"
                    "hole diameter=8 depth=10 point=118 side=bottom x=50 y=20");
    run_ok("operation set m P 3 feed=321 rpm=1234");
    run_refused(1, "there are 2 programs", "export m gcode");
    run_fails(0, "Saved 2 files", "export m gcode post=fanuc safe=40 -o out");
    const char *first = sandbox_read("out/P-set-up-3.nc"),
               *second = sandbox_read("out/P-set-up-4.nc");
    assert_holds(first, "S1234 M3");
    assert_holds(first, "F321.");
    assert_holds(first, "H1 Z40.\n");
    bool top_first = strstr(first, "SIDE UP = TOP");
    const char *below = top_first ? second : first;
    assert_holds(top_first ? first : second, "Z-7.");
    assert_holds(below, "SIDE UP = BOTTOM");
    assert_holds(below, "Z-12.403 ");
    assert_text(run_ok("export m gcode post=fanuc safe=40 setup=4"), second);
    run_refused(1, "no such set-up", "export m gcode setup=9");
}

/* The program's axes must be the part's, turned and never mirrored. */
static void a_hole_lies_where_the_head_of_the_program_says(void **state)
{
    (void)state;
    static const char *const sides[] = {"top", "bottom", "front", "back", "left", "right"};
    static const Vec3 outward[] = {{0, 0, 1}, {0, 0, -1}, {0, -1, 0},
                                   {0, 1, 0}, {-1, 0, 0}, {1, 0, 0}};
    static const Vec3 places[] = {{30, 10, 0}, {30, 0, 10}, {0, 30, 10}};
    make_part(SOFT, "hole h diameter=8 depth=10 point=118 x=30 y=10");
    for (size_t up = 0; up < COUNT_OF(sides); up++) {
        run_ok("feature set m h side=%s", sides[up]);
        const char *program = run_ok("export m gcode");
        Vec3 x = {0}, y = {0};
        for (size_t i = 0; i < COUNT_OF(sides); i++) {
            x = strstr(program, text_of("+X = %s", sides[i])) ? outward[i] : x;
            y = strstr(program, text_of("+Y = %s", sides[i])) ? outward[i] : y;
        }
        assert_holds(program, text_of("Side up = %s", sides[up]));
        assert_vec3(cross3(x, y), outward[up]);
        assert_holds(program, text_of("G81 X%g Y%g Z-12.403 ", dot3(places[up / 2], x),
                                      dot3(places[up / 2], y)));
    }
}

static void a_tool_that_would_harm_the_part_is_left_out(void **state)
{
    (void)state;
    make_part(SOFT, "hole small diameter=6 depth=10 point=118|"
                    "hole large diameter=12 depth=10 point=118 x=40");
    Csv operations = plan();
    run_ok("operation set m P %zu tool='drill 10'", csv_find(&operations, "name", "small") + 1);
    Outcome outcome = run("export m gcode");
    const char *program = assert_exit(outcome, 0, "drill 10 would go into the part");
    assert_holds(program, "G81 X40 Y0");
    assert_lacks(program, "G81 X0 Y0");
    assert_holds(program, "T1 = drill 12");
}

static void a_hole_through_one_wall_is_not_drilled_from_behind(void **state)
{
    (void)state;
    make_part(SOFT, "pocket length=40 width=30 depth=7 radius=6 side=bottom x=-60|"
                    "hole diameter=20 depth=60 point=118 side=front|"
                    "through-hole diameter=6 sunk=0 span=15 y=-50");
    Outcome outcome = run("export m gcode -o out");
    assert_exit(outcome, 0, "Saved 3 files");
    assert_lacks(outcome.err, "left out");
}

static void a_start_hole_lies_within_its_outline(void **state)
{
    (void)state;
    make_part(SOFT, "outline-pocket depth=through points='20,10; 52,10; 52,42; 20,42'");
    assert_holds(planned("process"), "wire-edm");
    assert_holds(run_ok("export m gcode"), " X36 Y26 Z-4");
}

static void round_floors_and_slopes_are_roughed_and_finished(void **state)
{
    (void)state;
    make_part(SOFT, "round-pocket diameter=40 depth=9 floor-radius=4|slope width=30 angle=10");
    Outcome outcome = run("export m gcode");
    assert_holds(assert_exit(outcome, 0, "Cuts "), "Z-9");
    assert_lacks(outcome.err, "left out");
}

static void a_countersink_goes_as_deep_as_its_cone(void **state)
{
    (void)state;
    make_part(SOFT, "countersink diameter=8 bore=16 angle=90");
    const char *program = run_ok("export m gcode");
    assert_holds(program, "of 90 degrees");
    assert_holds(program, "G81 X0 Y0 Z-8 R1");
}

static void a_fault_of_the_mold_is_a_warning(void **state)
{
    (void)state;
    make_part(SOFT, "pocket length=120 width=80 depth=20 radius=8|"
                    "cooling-channel side=left diameter=8 x=38");
    run_fails(0, "The check of m finds 1 fault", "export m gcode -o out/");
}

static void names_cannot_give_orders(void **state)
{
    (void)state;
    run_script("job new 'a) M3 (MSG,b' kind=mold\n"
               "part add 'a) M3 (MSG,b' '../x)G0Z-9%' length=50 width=50 thickness=20\n"
               "feature add 'a) M3 (MSG,b' hole ');G1 Z-9' diameter=8 depth=10 point=118\n");
    run_ok("export 'a) M3 (MSG,b' gcode -o out/");
    const char *program = sandbox_read("out/x-G0Z-9-set-up-3.ngc");
    assert_holds(program, "(- a M3 MSG,b, ../x G0Z-9 set-up 3");
    assert_holds(program, "(- 3 drilling of 1 G1 Z-9)\n");
}

static void a_blank_is_cut_through_its_thickness(void **state)
{
    (void)state;
    run_script("job new w kind=weldment\nplate add w base length=100 width=50 thickness=7\n");
    Outcome outcome = run("export w gcode tool=10 pass=7 entry=plunge");
    assert_holds(assert_exit(outcome, 0, text_of("Cuts %.0f mm", 300 + M_PI * 10 + 8)), "G1 Z-7 ");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        sandbox_test(what_is_left_is_a_warning),
        sandbox_test(small_holes_can_be_drilled_and_zero_moved),
        sandbox_test(bad_orders_write_nothing),
        sandbox_test(a_section_is_cut_round),
        sandbox_test(levels_stop_on_each_floor),
        sandbox_test(a_tap_follows_its_drill_at_its_pitch),
        sandbox_test(each_set_up_has_its_program),
        sandbox_test(a_hole_lies_where_the_head_of_the_program_says),
        sandbox_test(a_tool_that_would_harm_the_part_is_left_out),
        sandbox_test(a_hole_through_one_wall_is_not_drilled_from_behind),
        sandbox_test(a_start_hole_lies_within_its_outline),
        sandbox_test(round_floors_and_slopes_are_roughed_and_finished),
        sandbox_test(a_countersink_goes_as_deep_as_its_cone),
        sandbox_test(a_fault_of_the_mold_is_a_warning),
        sandbox_test(names_cannot_give_orders),
        sandbox_test(a_blank_is_cut_through_its_thickness),
    };
    return cmocka_run_group_tests_name("G-code", tests, NULL, NULL);
}
