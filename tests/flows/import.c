/* Plates come into a job from a file whole or not at all. */
#include "tests/flows/flow.h"
#include "tests/support/drawn.h"

#include <math.h>

#define LIST_HEADER "name,length,width,thickness,material,quantity\n"
#define DSTV_HEADER(code)                                         \
    "ST\n  job\n  D1\n  1\n  P7\n  St 52-3\n  2\n  PL10\n  " code \
    "\n  200\n  100\n  0\n  0\n  10\n  0\n  78.5\n  2\n  0\n  0\n  0\n  0\n\n\n\n\n"

static void a_list_brings_quantities_and_materials(void **state)
{
    (void)state;
    sandbox_write("a.csv", LIST_HEADER "base,400,250,12,S355,\nrib,100,80,1/2\",steel,2\n");
    assert_exit(run("import new plates a.csv"), 0, "S355; it was added as steel");
    assert_text(run_column("name", "table new plates"), "base|rib|rib (2)");
    assert_text(run_column("material", "table new plates"), "S355|steel|steel");
    assert_text(run_column("thickness", "table new plates"), "12|12.7|12.7");
    Csv plates = run_csv("table new plates");
    assert_near(csv_number(&plates, 0, "mass"), 0.4 * 0.25 * 0.012 * 7850, 1e-6);
    assert_exit(run("import new plates a.csv part=1 material=steel thickness=5"), 0, "base (2)");
    assert_text(run_column("material", "table new plates"), "S355|steel|steel|steel");
    assert_text(run_column("thickness", "table new plates"), "12|12.7|12.7|5");
}

static void rows_of_one_name_are_numbered_on(void **state)
{
    (void)state;
    sandbox_write("a.csv", LIST_HEADER "a,90,50,5,,2\na (3),90,50,5,,\nA,90,50,5,,\n");
    assert_exit(run("import new plates a.csv"), 0, "the new one is A (4)");
    assert_text(run_column("name", "table new plates"), "a|a (2)|a (3)|A (4)");
}

static void a_fault_anywhere_imports_nothing(void **state)
{
    (void)state;
    sandbox_write("size.csv", LIST_HEADER "a,90,50,5,S355,1\nb,90,wide,5,S355,1\n");
    sandbox_write("grade.csv", LIST_HEADER "a,90,50,5,S355,1\nb,90,50,5,cheese,1\n");
    sandbox_write("many.csv", LIST_HEADER "a,90,50,5,S355,20001\n");
    sandbox_write("beam.nc1", DSTV_HEADER("I") "EN\n");
    sandbox_write_bytes("gap.dxf", dxf(ENTITIES(PLATE ARC(200, 0, 10, 0, 300))));
    sandbox_write_bytes("cut.dxf", dxf(SECTION("ENTITIES", PLATE)));
    sandbox_write_bytes("thin.dxf", dxf(ENTITIES(PLATE)));
    static const char *const cases[][2] = {
        {"size.csv", "size.csv: line 3: width"},
        {"grade.csv", "line 3: the shop has no material \"cheese\""},
        {"many.csv", "20001 plates"},
        {"beam.nc1", "this is a beam"},
        {"gap.dxf thickness=5", "gap of 10 mm"},
        {"cut.dxf thickness=5", "cut off"},
        {"thin.dxf", "does not say how thick"},
        {"thin.dxf thickness=5 part=2", "only 1"},
        {"thin.dxf thickness=5 layers=0:bent", "bend-up"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        run_refused(1, cases[i][1], "import four-plates plates %s", cases[i][0]);
        run_refused(1, cases[i][1], "import new plates %s", cases[i][0]);
    }
}

static void one_undo_takes_it_back(void **state)
{
    (void)state;
    const char *before = job_portrait("four-plates");
    sandbox_write("a.csv", LIST_HEADER "lug,90,50,5,S355,3\n");
    run_ok("import four-plates plates a.csv");
    const char *after = job_portrait("four-plates");
    assert_holds(after, "lug (3)");
    run_ok("undo four-plates");
    assert_text(job_portrait("four-plates"), before);
    run_ok("redo four-plates");
    assert_text(job_portrait("four-plates"), after);
}

static void a_drawing_keeps_its_arcs_and_holes(void **state)
{
    (void)state;
    sandbox_write_bytes("lugs.dxf",
                        dxf(ENTITIES("0 LWPOLYLINE 70 1 " AT(500, 0) AT(600, 0) "42 1 " AT(600, 60)
                                         AT(500, 60) CIRCLE(600, 30, 10) BOX(510, 10, 520, 30)
                                             CIRCLE(900, 0, 50) CIRCLE(910, 0, 5))));
    run_ok("import new plates lugs.dxf thickness=4");
    assert_text(run_column("name", "table new plates"), "lugs 1|lugs 2");
    assert_text(run_column("shape", "table new plates"), "outline|disc");
    assert_text(run_column("holes", "table new plates"), "2|1");
    Csv plates = run_csv("table new plates");
    assert_near(csv_number(&plates, 0, "area"), 5800 + 350 * M_PI, 1e-3);
    assert_near(csv_number(&plates, 1, "area"), 2475 * M_PI, 1e-3);
}

static void bend_layers_become_bends(void **state)
{
    (void)state;
    sandbox_write_bytes("zed.dxf",
                        dxf(ENTITIES(PLATE LINE(30, 0, 30, 60) "8 BEND_UP " LINE(
                            80, 0, 80, 25) "8 BEND_DOWN " LINE(80, 35, 80, 60) "8 BEND_DOWN ")));
    run_ok("import bent plates zed.dxf thickness=2 bend-angle=60 bend-radius=3");
    assert_text(run_column("direction", "table bent bends"), "up|down");
    assert_text(run_column("angle", "table bent bends"), "60|60");
    assert_text(run_column("radius", "table bent bends"), "3|3");
    assert_text(run_column("area", "table bent plates"), "6000");
    run_ok("import flat plates zed.dxf thickness=2 bends=no");
    assert_text(run_column("direction", "table flat bends"), "");
    run_refused(1, "bends=no", "import tight plates zed.dxf thickness=2 bend-radius=90");
}

static void tabs_in_line_are_bent_without_the_edge_between_them(void **state)
{
    (void)state;
    sandbox_write_bytes(
        "tabs.dxf",
        dxf(ENTITIES("0 LWPOLYLINE 70 1 " AT(0, 0) AT(100, 0) AT(100, 80) AT(80, 80) AT(80, 50)
                         AT(78, 50) AT(78, 56) AT(22, 56) AT(22, 50) AT(20, 50) AT(20, 80) AT(0, 80)
                             LINE(0, 55, 20, 55) "8 BEND " LINE(80, 55, 100, 55) "8 BEND ")));
    run_ok("import new plates tabs.dxf thickness=2 bend-radius=2");
    assert_text(run_column("direction", "table new bends"), "up|up");
}

static void layers_can_be_chosen_and_given_a_use(void **state)
{
    (void)state;
    sandbox_write_bytes(
        "a.dxf",
        dxf(ENTITIES(PLATE BOX(-50, -50, 200, 150) "8 sheet " LINE(30, 0, 30, 60) "8 red ")));
    run_refused(1, "layer red", "import new plates a.dxf thickness=2");
    run_ok("import new plates a.dxf thickness=2 layers=0,red:bend-down");
    assert_text(run_column("area", "table new plates"), "6000");
    assert_text(run_column("direction", "table new bends"), "down");
}

static void dstv_gives_mark_grade_quantity_and_bends(void **state)
{
    (void)state;
    sandbox_write("a.nc1", DSTV_HEADER("B") "BO\n  v 30 50 20\nKA\n  140 0 140 100 45 25\nEN\n");
    run_ok("import new plates a.nc1");
    assert_text(run_column("name", "table new plates"), "P7|P7 (2)");
    assert_text(run_column("material", "table new plates"), "St 52-3|St 52-3");
    assert_text(run_column("thickness", "table new plates"), "10|10");
    assert_text(run_column("angle", "table new bends"), "45|45");
    assert_text(run_column("radius", "table new bends"), "25|25");
    Csv plates = run_csv("table new plates");
    assert_near(csv_number(&plates, 1, "area"), 20000 - 100 * M_PI, 1e-3);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        demo_test(a_list_brings_quantities_and_materials),
        demo_test(rows_of_one_name_are_numbered_on),
        demo_test(a_fault_anywhere_imports_nothing),
        demo_test(one_undo_takes_it_back),
        demo_test(a_drawing_keeps_its_arcs_and_holes),
        demo_test(bend_layers_become_bends),
        demo_test(tabs_in_line_are_bent_without_the_edge_between_them),
        demo_test(layers_can_be_chosen_and_given_a_use),
        demo_test(dstv_gives_mark_grade_quantity_and_bends),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
