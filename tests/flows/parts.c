/* STEP files as jobs. Most are made here, by exporting a mold. */
#include "tests/flows/flow.h"
#include "tests/support/kernel.h"

#include <glob.h>
#include <stdlib.h>
#include <string.h>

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

/* The features' volumes add up to it only if none takes the same metal twice. */
static void expect_whole_waste(const char *job, double waste)
{
    Csv features = run_csv("table %s features", job), account = run_csv("table %s explained", job);
    double sum = 0;
    for (size_t row = 0; row < features.rows.count; row++)
        sum += csv_number(&features, row, "volume");
    assert_near(sum, waste, 1e-5 * waste);
    assert_near(csv_number(&account, 0, "percent"), 100, 0.2);
    assert_near(csv_number(&account, 0, "unexplained"), 0, 0);
    assert_int_equal(run_csv("table %s check", job).rows.count, 0);
}

static void a_boss_becomes_the_steps_round_it(void **state)
{
    (void)state;
    static const struct {
        const char *floor, *boss;
        double waste;
        size_t steps;
    } bosses[] = {
        {"face f depth=8", "boss length=30 width=20 height=8", (6000 - 600) * 8, 4},
        {"face f depth=8 side=left", "boss length=30 width=10 height=8 x=7", (1800 - 300) * 8, 4},
        {"face f depth=8", "round-boss diameter=24 height=8", (6000 - 144 * M_PI) * 8, 2},
        {"step f width=40 depth=10", "boss length=30 width=16 height=6 y=-20", 40000 - 480 * 6, 4},
        {"blind-slot f length=45 width=60 depth=10", "boss length=20 width=16 height=10 y=-22",
         (2700 - 320) * 10, 4},
        {"pocket f length=80 width=44 depth=10 radius=6", "round-boss diameter=14 height=7 x=5",
         (3520 - 36 * (4 - M_PI)) * 10 - 49 * M_PI * 7, 2},
    };
    for (size_t i = 0; i < COUNT_OF(bosses); i++) {
        make_step(text_of("feature add m %s\nfeature add m %s parent=f\n", bosses[i].floor,
                          bosses[i].boss));
        run_ok("import p step block.step");
        expect_whole_waste("p", bosses[i].waste);
        const char *planned = run_column("name", "table p operations");
        assert_holds(planned, text_of("beside boss %zu", bosses[i].steps));
        assert_lacks(planned, text_of("beside boss %zu", bosses[i].steps + 1));
        run_script("job delete m\njob delete p\n");
    }
}

static void an_edge_along_lines_and_arcs_is_one_feature(void **state)
{
    (void)state;
    make_step("feature add m round-ended-pocket length=60 width=20 depth=10\n"
              "feature add m edge-chamfer width=2 depth=3 "
              "points='-20,-10; 20,-10; bulge 1; 20,10; -20,10; bulge 1; -20,-10'\n");
    run_ok("import p step block.step");
    /* By Pappus: the section's centroid lies a third of its width from the wall. */
    expect_whole_waste("p", (800 + 100 * M_PI) * 10 + 3 * (80 + 2 * M_PI * (10 + 2.0 / 3)));
    assert_text(run_column("type", "table p features"), "round-ended-pocket|edge-chamfer");
    assert_text(run_column("process", "table p operations"),
                "sawing|squaring|rough-milling|form-milling");
}

static void the_examples_need_no_kernel(void **state)
{
    (void)state;
    double small = 8 - 15 * tan(radians(10));
    setenv("FITUP_KERNEL", "./none", 1);
    run_ok("demo");
    expect_whole_waste("step-with-boss", 15 * (120 * 56 - 600 + M_PI * 25 +
                                               M_PI / 3 * (64 + 8 * small + small * small)));
    expect_whole_waste("slot-with-boss", 15 * (60 * 70 - 600));
    assert_holds(run_ok("export slot-with-boss stl"), "vertex");
    unsetenv("FITUP_KERNEL");
}

static void the_check_holds_features_against_the_solid(void **state)
{
    (void)state;
    static const char *const changes[][2] = {
        {"feature set step-with-boss \"beside boss 3\" depth=16", "cuts into the solid"},
        {"feature set step-with-boss \"beside boss 3\" depth=14", "makes none of it"},
        {"feature set step-with-boss \"beside boss 3\" faces=910", "make only some of it"},
        {"feature set step-with-boss \"beside boss 3\" faces='318 910 5'",
         "face 5, which the solid does not have"},
        {"feature set step-with-boss \"beside boss 3\" faces=318", "1 unexplained face"}};
    run_ok("demo");
    for (size_t i = 0; i < COUNT_OF(changes); i++) {
        run_script(changes[i][0]);
        assert_holds(run_column("message", "table step-with-boss check"), changes[i][1]);
        run_ok("undo step-with-boss");
    }
}

static void a_stored_solid_lies_in_the_axes_that_were_stored(void **state)
{
    (void)state;
    static const char upright[] = "stock 0 120 80 40 1 0 0 0 1 0 ";
    run_ok("demo");
    const char *dump = run_ok("dump slot-with-boss"), *axes = strstr(dump, upright);
    assert_non_null(axes);
    run_ok("job delete slot-with-boss");
    /* Half a turn round, and with no features, its slot's end wall is on the other side. */
    const char *rest = axes + strlen(upright);
    run_script(text_of("%.*sstock 0 120 80 40 -1 0 0 0 -1 0 %.*s", (int)(axes - dump), dump,
                       (int)(strchr(rest, '\n') - rest), rest));
    Csv faces = run_csv("table slot-with-boss unexplained");
    assert_near(csv_number(&faces, csv_find(&faces, "area", "1050"), "y"), -20, 1e-6);
}

static void a_part_is_exported_from_its_features(void **state)
{
    (void)state;
    import_sample();
    assert_exit(run("export p step -o again.step"), 0, "");
    run_ok("import q step again.step");
    Csv account = run_csv("table q explained");
    assert_near(csv_number(&account, 0, "volume"), STOCK - SAMPLE_WASTE, 0.1);
    Csv features = run_csv("table p features");
    run_ok("feature delete p %s confirm=yes",
           csv_text(&features, csv_find(&features, "type", "through-hole"), "id"));
    assert_exit(run("export p step -o less.step"), 0, "lacks its 4 unexplained faces");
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
        Csv account = run_csv("table p%zu explained", i);
        assert_true(csv_number(&account, 0, "unexplained") <=
                    0.1 * csv_number(&account, 0, "faces"));
        assert_near(csv_number(&account, 0, "percent"), 100, 1);
    }
    globfree(&files);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        sandbox_test(a_file_goes_straight_to_a_plan),
        sandbox_test(each_shape_comes_back_on_any_side),
        sandbox_test(a_boss_becomes_the_steps_round_it),
        sandbox_test(an_edge_along_lines_and_arcs_is_one_feature),
        sandbox_test(the_examples_need_no_kernel),
        sandbox_test(the_check_holds_features_against_the_solid),
        sandbox_test(a_stored_solid_lies_in_the_axes_that_were_stored),
        sandbox_test(a_part_is_exported_from_its_features),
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
