/* STEP files as jobs. Most are made here, by exporting a mold. */
#include "tests/flows/flow.h"
#include "tests/support/kernel.h"

#include <glob.h>
#include <stdlib.h>

#define BLOCK "job new m kind=mold\npart add m b length=100 width=60 thickness=30\n"
#define STOCK (100.0 * 60 * 30)

static void make_step(const char *features)
{
    need_kernel();
    run_script(text_of(BLOCK "%s", features));
    run_ok("export m step -o block.step");
}

static void import_sample(void)
{
    make_step("feature add m pocket p length=40 width=20 depth=10 radius=5 x=-20\n"
              "feature add m hole parent=p diameter=6 depth=8\n"
              "feature add m through-hole diameter=8 x=20 y=-15 pattern=grid count=2 rows=2 "
              "step-x=20 step-y=30\n");
    assert_exit(run("import p step block.step hardness=50"), 0,
                "1 part with 3 features, which cut 100 % of the waste. Unexplained faces: 0 of 15");
}

#define SAMPLE_WASTE ((800 - (4 - M_PI) * 25) * 10 + M_PI * 9 * 8 + 4 * M_PI * 16 * 30)

static void a_file_goes_straight_to_a_plan(void **state)
{
    (void)state;
    import_sample();
    Csv features = run_csv("table p features"), account = run_csv("table p explained");
    size_t pocket = csv_find(&features, "type", "pocket"),
           hole = csv_find(&features, "type", "hole");
    assert_near(csv_number(&features, pocket, "length"), 40, 0);
    assert_near(csv_number(&features, hole, "depth"), 8, 0);
    assert_text(csv_text(&features, hole, "parent"), csv_text(&features, pocket, "id"));
    assert_text(csv_text(&features, csv_find(&features, "type", "through-hole"), "count"), "4");
    assert_near(csv_number(&account, 0, "volume"), STOCK - SAMPLE_WASTE, 0.1);
    assert_near(csv_number(&account, 0, "cut"), SAMPLE_WASTE, 1e-3 * STOCK);
    assert_text(run_column("hardness", "table p parts"), "50");
    assert_holds(run_column("process", "table p operations"), "drilling");
    run_ok("export p sheet -o sheet.txt");
    assert_holds(sandbox_read("sheet.txt"), "pocket");
}

static void each_shape_comes_back_on_any_side(void **state)
{
    (void)state;
    static const struct {
        const char *words;
        double volume;
    } shapes[] = {
        {"slot width=10 depth=5 side=bottom", 10 * 5 * 100},
        {"step width=12 depth=7 edge=left", 12 * 7 * 60},
        {"blind-step length=25 width=15 depth=5 corner=front-right side=bottom", 25 * 15 * 5},
        {"counterbore diameter=6 bore=12 bore-depth=4 depth=20 side=left x=9", M_PI * (144 + 144)},
        {"outline-pocket depth=6 points='0,0; 30,0; 5,20'", 300 * 6},
        {"outline-pocket depth=6 side=back points='0,0; 30,0; 5,9'", 135 * 6},
    };
    for (size_t i = 0; i < COUNT_OF(shapes); i++) {
        make_step(text_of("feature add m %s\n", shapes[i].words));
        assert_exit(run("import p%zu step block.step", i), 0, "Unexplained faces: 0 of");
        Csv features = run_csv("table p%zu features", i);
        assert_int_equal(features.rows.count, 1);
        assert_near(csv_number(&features, 0, "volume"), shapes[i].volume, 0.1);
        run_script("job delete m\n");
    }
}

static void a_sunk_feature_lies_where_it_says(void **state)
{
    (void)state;
    run_script(BLOCK "feature add m step width=10 depth=5 sunk=2 span=30 x=5 y=8\n"
                     "feature add m through-hole diameter=4 sunk=10 span=12 also='20,0; 30,-5'\n");
    Csv features = run_csv("table m features");
    assert_near(csv_number(&features, 0, "volume"), 10 * 5 * 30, 0.01);
    assert_near(csv_number(&features, 1, "volume"), 3 * M_PI * 4 * 12, 0.01);
    run_refused(1, "also", "feature set m 2 also=there");
    run_refused(1, "not the number of a face", "feature set m 2 faces=top");
}

static void faces_without_a_feature_are_told_of(void **state)
{
    (void)state;
    import_sample();
    Csv features = run_csv("table p features");
    run_ok("feature delete p %s confirm=yes",
           csv_text(&features, csv_find(&features, "type", "through-hole"), "id"));
    Csv account = run_csv("table p explained");
    assert_text(run_column("type", "table p unexplained"), "cylinder|cylinder|cylinder|cylinder");
    assert_near(csv_number(&account, 0, "percent"), 100 - 100 * 4 * M_PI * 16 * 30 / SAMPLE_WASTE,
                0.5);
    run_ok("export p sheet -o sheet.txt");
    assert_holds(sandbox_read("sheet.txt"), "does not make 4 unexplained faces");
}

static void the_rules_see_a_function(void **state)
{
    (void)state;
    import_sample();
    assert_lacks(run_column("rule", "table p operations"), "polish-molding");
    run_ok("feature set p 1 name=cavity function=core-cavity finish=0.2");
    assert_holds(run_column("rule", "table p operations"), "polish-molding");
}

static void the_graph_has_each_arc_from_both_ends(void **state)
{
    (void)state;
    make_step("feature add m step width=12 depth=7\n");
    run_ok("import p step block.step");
    Csv graph = run_csv("table p graph"), matrix = run_csv("table p matrix");
    size_t concave = csv_find(&graph, "bend", "concave");
    assert_int_equal(graph.rows.count, 2 * 18);
    assert_int_equal(matrix.rows.count, 8);
    assert_near(csv_number(&graph, concave, "angle"), 90, 1e-6);
    assert_text(csv_text(&matrix, csv_find(&matrix, "face", csv_text(&graph, concave, "neighbour")),
                         csv_text(&graph, concave, "face")),
                "90");
}

static void the_solid_outlives_the_kernel_a_dump_a_copy_and_an_undo(void **state)
{
    (void)state;
    import_sample();
    const char *graph = run_ok("table p graph"), *dump = run_ok("dump p");
    run_script("job copy p q\njob delete p\n");
    setenv("FITUP_KERNEL", "./none", 1);
    run_script(dump);
    run_ok("part delete q block confirm=yes");
    run_ok("undo q");
    const char *dumped = run_ok("table p graph"), *copied = run_ok("table q graph");
    run_refused(1, "need the geometry kernel", "import r step block.step");
    unsetenv("FITUP_KERNEL");
    assert_text(dumped, graph);
    assert_text(copied, graph);
}

static void a_refusal_changes_nothing(void **state)
{
    (void)state;
    import_sample();
    sandbox_write("cut.step", text_of("%.900s", sandbox_read("block.step")));
    run_refused(1, "cut off", "import new step cut.step");
    run_refused(1, "which is a mold", "import m step block.step");
    run_refused(2, "is for plates", "import p step block.step thickness=3");
    run_refused(1, "keeps the stock", "part set p block length=120");
    run_refused(1, "no solid", "part set p block solid=junk");
}

static void files_from_other_programs_import(void **state)
{
    (void)state;
    glob_t files;
    need_kernel();
    if (glob(source_path("../shared/data/step/real/[fi]*.st*p"), 0, NULL, &files) != 0) {
        print_message("There is no ../shared/data/step beside the source.\n");
        skip();
    }
    for (size_t i = 0; i < files.gl_pathc; i++) {
        run_ok("import p%zu step '%s'", i, files.gl_pathv[i]);
        assert_holds(run_column("process", "table p%zu operations", i), "milling");
    }
    globfree(&files);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        sandbox_test(a_file_goes_straight_to_a_plan),
        sandbox_test(each_shape_comes_back_on_any_side),
        sandbox_test(a_sunk_feature_lies_where_it_says),
        sandbox_test(faces_without_a_feature_are_told_of),
        sandbox_test(the_rules_see_a_function),
        sandbox_test(the_graph_has_each_arc_from_both_ends),
        sandbox_test(the_solid_outlives_the_kernel_a_dump_a_copy_and_an_undo),
        sandbox_test(a_refusal_changes_nothing),
        sandbox_test(files_from_other_programs_import),
    };
    return cmocka_run_group_tests_name("parts", tests, NULL, NULL);
}
