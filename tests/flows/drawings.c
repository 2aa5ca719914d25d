/* From a drawing to a solid, by command. Volumes are worked out from the figures drawn. */
#include "tests/flows/flow.h"
#include "tests/support/kernel.h"
#include "tests/support/sheet.h"

#include <unistd.h>

static void assert_one_solid(const char *words, double volume)
{
    Csv solids = run_csv("reconstruct %s", words);
    assert_that(solids.rows.count == 1, "%zu solids fit %s", solids.rows.count, words);
    assert_near(csv_number(&solids, 0, "volume"), volume, 1e-5 * volume);
}

static void assert_sheet(const char *figures, double volume)
{
    sheet_write("sheet.dxf", figures);
    assert_one_solid("sheet.dxf", volume);
}

static void a_sheet_gives_its_solid_and_its_angle(void **state)
{
    (void)state;
    assert_sheet(STEP_SHEET, STEP_VOLUME);
    assert_holds(run_ok("reconstruct sheet.dxf --format json"),
                 "\"size\": [60, 40, 30], \"angle\": \"third\"");
    run_fails(1, "no solid fits", "reconstruct sheet.dxf angle=first");
    assert_sheet(STEP_FRONT
                 "r 0 -60 60 40; p 20 -60 20 -20; c 40 -45 5; r -60 0 40 30; p -60 10 -20 10;"
                 "@HIDDEN; p 35 0 35 10; p 45 0 45 10; p -50 0 -50 10; p -40 0 -40 10",
                 STEP_VOLUME);
    assert_text(run_column("angle", "reconstruct sheet.dxf"), "first");
    assert_one_solid("sheet.dxf scale=2", 8 * STEP_VOLUME);
    assert_one_solid("sheet.dxf units=cm", 1000 * STEP_VOLUME);
}

/* Two holes through a block, which the other angle makes its mirror image. */
static void both_angles_are_offered_where_both_fit(void **state)
{
    (void)state;
    sheet_write("sheet.dxf", "r 0 0 60 40; c 15 10 3; r 0 60 60 30; c 40 68 3; @HIDDEN; p 12 60 12 "
                             "90; p 18 60 18 90; p 37 0 37 40; p 43 0 43 40");
    assert_holds(run("reconstruct sheet.dxf").err, "in first and in third angle");
    run_ok("job new other kind=part");
    run_refused(1, "solution=N", "import j drawing sheet.dxf");
    run_ok("import j drawing sheet.dxf angle=first");
}

static void frame_dimensions_and_center_lines_are_set_aside(void **state)
{
    (void)state;
    assert_sheet(
        STEP_SHEET
        "r -50 -60 297 210; r 147 -60 100 30; p 0 -1 0 -12; p 60 -1 60 -12; p 0 -10 60 -10;"
        "p 60 90 72 90; p 60 50 72 50; p 70 50 70 90; @CENTER; p 40 55 40 75; p 30 65 50 65",
        STEP_VOLUME);
    assert_holds(run_column("use", "reconstruct sheet.dxf show=views"), "frame|");
    assert_text(run_column("use", "reconstruct sheet.dxf show=lines"), "visible|hidden|ignored");
}

static void the_user_corrects_lines_and_views(void **state)
{
    (void)state;
    sheet_write("sheet.dxf", STEP_FRONT STEP_TOP STEP_RIGHT "@L2;" STEP_HIDDEN "@L3; p 5 55 15 80");
    run_fails(1, "no solid fits", "reconstruct sheet.dxf");
    assert_one_solid("sheet.dxf hidden=L2 ignored=L3", STEP_VOLUME);
    run_fails(1, "L2/CONTINUOUS", "reconstruct sheet.dxf hidden=L9");
    sheet_write("sheet.dxf", STEP_SHEET);
    assert_one_solid("sheet.dxf views=top:1,front:2,right:3", STEP_VOLUME);
    run_fails(1, "no figure 7", "reconstruct sheet.dxf views=top:7,front:2");
    run_fails(1, "same axis", "reconstruct sheet.dxf views=top:1,bottom:2");
}

static void each_view_may_have_a_file(void **state)
{
    (void)state;
    sheet_write("a-front.dxf", STEP_FRONT "@HIDDEN; p 35 0 35 10; p 45 0 45 10");
    sheet_write("a-top.dxf", STEP_TOP);
    sheet_write("a-side.dxf", STEP_RIGHT "@HIDDEN; p 90 0 90 10; p 100 0 100 10");
    assert_one_solid("a-top.dxf a-side.dxf a-front.dxf", STEP_VOLUME);
    run_fails(1, "no two views", "reconstruct a-front.dxf");
    sheet_write("a-top.dxf", "r 0 0 61 40");
    run_fails(1, "60 mm wide in the front view, but 61 mm in the top view",
              "reconstruct a-front.dxf a-top.dxf");
}

static void two_views_do_for_turned_and_constant_sections(void **state)
{
    (void)state;
    assert_sheet("r 0 -20 10 40; p 10 10 40 5 40 -5 10 -10; c 80 0 20; c 80 0 10; c 80 0 5",
                 M_PI * (4000 + 10 * (100 + 50 + 25)));
    assert_sheet(
        "p 15 5 40 5 40 0 0 0 0 30 5 30 5 15; a 15 15 10 180 270; r 0 50 40 25; p 5 50 5 75",
        25 * (200 + 125 + 100 - M_PI * 25));
}

static void planes_at_any_slope_and_run_out_fillets_are_found(void **state)
{
    (void)state;
    assert_sheet(
        "r 0 0 40 30; p 20 30 40 15; r 0 50 40 20; p 20 50 40 60; r 60 0 20 30; p 60 15 70 30",
        24000 - 20 * 15 * 10 / 6.0);
    /* Nothing but a tangent ends the pocket's straight walls. */
    assert_sheet("r 0 0 60 20; r 0 40 60 40; r 80 0 40 20; p 15 50 45 50; p 15 70 45 70; p 10 55 "
                 "10 65; p 50 55 50 65;"
                 "a 15 55 5 180 270; a 45 55 5 270 360; a 45 65 5 0 90; a 15 65 5 90 180;"
                 "@HIDDEN; p 10 20 10 12 50 12 50 20; p 90 20 90 12 110 12 110 20",
                 48000 - 8 * (800 - 100 + M_PI * 25));
}

static void several_solids_are_listed_and_never_guessed_among(void **state)
{
    (void)state;
    /* Of four blind holes, either all have points, or three, or two across from each other. */
    sheet_write("sheet.dxf", sheet_of_holes(2, 2, true));
    Csv solids = run_csv("reconstruct sheet.dxf");
    assert_int_equal(solids.rows.count, 3);
    assert_near(csv_number(&solids, 0, "volume"), 72000 - 4 * M_PI * 9 * (12 + 2.0 / 3), 0.01);
    assert_holds(run_ok("reconstruct sheet.dxf show=pictures"), "Solid 2");
    run_ok("job new other kind=part");
    run_refused(1, "pick one with solution=N", "import j drawing sheet.dxf");
    run_refused(1, "solution: only", "import j drawing sheet.dxf solution=30");
    run_ok("import j drawing sheet.dxf solution=2");
    Csv account = run_csv("table j explained");
    assert_near(csv_number(&account, 0, "volume"), csv_number(&solids, 1, "volume"), 0.01);
}

static void lines_that_disagree_are_named(void **state)
{
    static const char *const cases[][2] = {
        {STEP_FRONT "r 0 50 60 40; c 40 65 5;" STEP_RIGHT "@HIDDEN;" STEP_HIDDEN,
         "top,20,50,20,90,a visible line is missing"},
        {STEP_SHEET "p 3 55 12 80", "top,3,55,12,80,no edge makes this line"},
        {STEP_FRONT STEP_TOP STEP_RIGHT "p 35 0 35 10; @HIDDEN;" STEP_HIDDEN,
         "front,35,0,35,10,this line should be hidden"},
        {STEP_FRONT STEP_TOP "r 80 0 40 30; @HIDDEN; p 80 10 120 10;" STEP_HIDDEN,
         "right,80,10,120,10,this hidden line should be visible"},
    };
    (void)state;
    run_ok("job new other kind=part");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        sheet_write("sheet.dxf", cases[i][0]);
        assert_text(run_fails(1, "no solid fits",
                              "reconstruct sheet.dxf angle=third --format csv -o out.step"),
                    text_of("number,view,x1,y1,x2,y2,fault\n1,%s\n", cases[i][1]));
        assert_false(sandbox_has("out.step"));
        run_refused(1, "no solid fits", "import j drawing sheet.dxf");
    }
    assert_holds(run("reconstruct sheet.dxf show=pictures").out, "[1]");
}

static void too_many_solids_are_refused_with_advice(void **state)
{
    (void)state;
    sheet_write("sheet.dxf", sheet_of_holes(4, 3, true));
    Csv solids = csv_parse(run_fails(1, "too ambiguous", "reconstruct sheet.dxf --format csv"));
    assert_int_equal(solids.rows.count, 32);
    assert_near(csv_number(&solids, 0, "volume"), 100 * 80 * 20 - 12 * M_PI * 9 * (12 + 2.0 / 3),
                0.1);
}

static void a_drawing_beyond_the_search_is_refused_with_advice(void **state)
{
    Text figures = {.arena = test_arena()};
    (void)state;
    text_add(&figures, "r 0 0 300 300; r 0 350 300 300; r 350 0 300 300; @HIDDEN;");
    for (int i = 1; i < 300; i++)
        text_printf(&figures, "r 0 0 %d %d; r 0 350 %d %d; r 350 0 %d %d;", i, i, i, i, i, i);
    sheet_write("sheet.dxf", text_string(&figures));
    assert_holds(run("reconstruct sheet.dxf").err,
                 "too ambiguous to search: it has more than 100 million steps");
}

static void typed_lines_make_a_part_and_follow_their_parameters(void **state)
{
    (void)state;
    run_script("job new bush kind=part\nparam add bush bore=20\nline add bush front circle "
               "diameter=40\nline add bush front circle diameter=bore\n");
    run_refused(1, "needs two views", "drawing solve bush");
    run_refused(1, "same axis", "line add bush back circle diameter=5");
    run_script("line add bush top rectangle width=40 height=30\nline add bush top hidden=yes "
               "points=\"20-bore/2,0; 20-bore/2,30\"\n");
    run_refused(1, "a hidden line is missing", "drawing solve bush");
    run_ok("line add bush top hidden=yes points=\"20+bore/2,0; 20+bore/2,30\"");
    run_ok("drawing solve bush");
    assert_lacks(run("drawing check bush").err, "No part");
    assert_exit(run("line set bush 1 x=0.0"), 0, "the part keeps its solid");
    run_ok("param set bush bore=10");
    assert_holds(run("drawing check bush").err, "No part of bush has this solid");
    run_refused(1, "replace=yes", "drawing solve bush");
    run_ok("drawing solve bush replace=yes");
    Csv account = run_csv("table bush explained");
    assert_int_equal(account.rows.count, 1);
    assert_near(csv_number(&account, 0, "volume"), M_PI * (400 - 25) * 30, 0.01);
    sandbox_write("again.fitup", run_ok("dump bush"));
    run_ok("--db other.db run again.fitup");
    assert_text(run_ok("--db other.db table bush lines"), run_ok("table bush lines"));
}

static void the_spline_block_has_the_papers_volume(void **state)
{
    (void)state;
    Csv account = run_csv("table spline-block explained");
    assert_near(csv_number(&account, 0, "volume"), 106.10, 0.005);
    assert_near(csv_number(&account, 0, "unexplained"), 0, 0);
    assert_text(run_column("type", "table spline-block features"), "partial-cylinder|outline-step");
    assert_holds(run_ok("view spline-block section=y"), "26.5");
}

static void a_part_from_a_drawing_is_planned_and_cut(void **state)
{
    (void)state;
    sheet_write("sheet.dxf", STEP_SHEET);
    assert_exit(run("import j drawing sheet.dxf"), 0, "Unexplained faces: 0");
    assert_holds(run_column("type", "table j features"), "through-hole");
    assert_holds(run_column("process", "table j operations"), "drilling");
    assert_text(run_ok("check j"), "No faults found.\n");
    run_ok("toolpath levels j tool=6 -o j.ngc");
    assert_holds(sandbox_read("j.ngc"), "G1 ");
}

static void the_solid_is_written_as_step(void **state)
{
    (void)state;
    need_kernel();
    sheet_write("sheet.dxf", sheet_of_holes(1, 1, true));
    run_ok("reconstruct sheet.dxf -o out.step");
    run_ok("import j step out.step");
    Csv account = run_csv("table j explained");
    assert_near(csv_number(&account, 0, "volume"), 32000 - M_PI * 9 * (12 + 2.0 / 3), 0.1);
}

static void what_is_no_drawing_is_refused(void **state)
{
    (void)state;
    sandbox_write("a.dxf", "");
    run_fails(1, "empty", "reconstruct a.dxf");
    sandbox_write("a.dxf", "hello\n");
    run_fails(1, "no DXF", "reconstruct a.dxf");
    sheet_write("a.dxf", "@0");
    run_fails(1, "no lines", "reconstruct a.dxf");
    sheet_write("a.dxf", "@CENTER; r 0 0 10 10");
    run_fails(1, "all its lines were set aside", "reconstruct a.dxf");
}

static const char *shared_data(void)
{
    const char *data = source_path("../shared/data");
    if (access(data, R_OK) != 0) {
        print_message("Skipped: there is no ../shared/data beside the source.\n");
        skip();
    }
    return data;
}

static void the_public_drawings_give_their_volumes(void **state)
{
    (void)state;
    const char *data = shared_data();
    Csv expected =
        csv_parse(run_outside(text_of("tr -d '\\r' < '%s/three-view/expected.csv'", data)).out);
    assert_true(expected.rows.count >= 10);
    for (size_t i = 0; i < expected.rows.count; i++)
        assert_one_solid(text_of("\"%s/three-view/%s\"", data, csv_text(&expected, i, "file")),
                         csv_number(&expected, i, "volume"));
}

static void drawings_that_people_made_give_a_solid_or_a_reason(void **state)
{
    (void)state;
    const char *views = text_of("%s/dxf/views", shared_data());
    assert_one_solid(text_of("\"%s/pyramid-framed.dxf\"", views), 72000);
    assert_one_solid(text_of("\"%s/flange-two-views.dxf\"", views), 94247.8);
    assert_holds(run("reconstruct \"%s/flange-two-views.dxf\"", views).err,
                 "leaves out its hidden lines");
    assert_text(
        run_column("z",
                   "reconstruct \"%s/tower-front.dxf\" \"%s/tower-top.dxf\" \"%s/tower-right.dxf\"",
                   views, views, views),
        "250");
    run_fails(1, "The front view is the wrong way round",
              "reconstruct \"%s/bracket-projected.dxf\"", views);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        sandbox_test(a_sheet_gives_its_solid_and_its_angle),
        sandbox_test(both_angles_are_offered_where_both_fit),
        sandbox_test(frame_dimensions_and_center_lines_are_set_aside),
        sandbox_test(the_user_corrects_lines_and_views),
        sandbox_test(each_view_may_have_a_file),
        sandbox_test(two_views_do_for_turned_and_constant_sections),
        sandbox_test(planes_at_any_slope_and_run_out_fillets_are_found),
        sandbox_test(several_solids_are_listed_and_never_guessed_among),
        sandbox_test(lines_that_disagree_are_named),
        sandbox_test(too_many_solids_are_refused_with_advice),
        sandbox_test(a_drawing_beyond_the_search_is_refused_with_advice),
        sandbox_test(typed_lines_make_a_part_and_follow_their_parameters),
        demo_test(the_spline_block_has_the_papers_volume),
        sandbox_test(a_part_from_a_drawing_is_planned_and_cut),
        sandbox_test(the_solid_is_written_as_step),
        sandbox_test(what_is_no_drawing_is_refused),
        sandbox_test(the_public_drawings_give_their_volumes),
        sandbox_test(drawings_that_people_made_give_a_solid_or_a_reason),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
