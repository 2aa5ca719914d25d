/* Bends, tubes, splines and sub-assemblies through the real program and its database. */
#include "tests/flows/flow.h"

static const char stand[] =
    "job new stand kind=weldment\n"
    "plate add stand deck length=900 width=400 thickness=10\n"
    "hole add stand deck shape=outline points=\"400,300; 460,300; via 430,340\"\n"
    "plate add stand foot length=300 width=200 thickness=10\n"
    "plate add stand angle shape=section length=60 width=90 thickness=4\n"
    "bend add stand angle leg=50 radius=6\n"
    "joint add stand tee onto=foot plate=angle shear=10\n"
    "groove add stand foot,angle fillet double\n"
    "plate add stand pipe shape=tube diameter=80 length=200 thickness=4\n"
    "joint add stand c-tee-2 onto=foot plate=pipe shear=50 lean=20\n"
    "groove add stand foot,pipe fillet single\n"
    "subassembly make stand post foot\n"
    "joint add stand lap onto=deck plate=foot lap=50 match=far\n"
    "subassembly use stand post left mirrored=yes\n"
    "joint add stand lap onto=deck plate=left/foot lap=50 match=far align=end\n";

static const char *portrait(void)
{
    return text_of("%s%s%s", job_portrait("stand"), run_ok("table stand saddles"),
                   run_ok("table stand weld-points"));
}

static void a_dump_makes_the_same_job(void **state)
{
    (void)state;
    run_script(stand);
    run_ok("check stand");
    const char *before = portrait(), *dump = run_ok("dump stand");
    run_ok("job delete stand");
    run_script(dump);
    assert_text(portrait(), before);
}

static void uses_follow_edits_and_undo(void **state)
{
    (void)state;
    static const struct {
        const char *edit, *table, *column, *cells;
    } edits[] = {
        {"plate set stand pipe thickness=5", "plates", "thickness", "10|10|4|5|10|4|5"},
        {"hole add stand angle x=20 y=20 diameter=8", "plates", "holes", "1|0|1|0|0|1|0"},
        {"bend set stand 1 radius=8", "bends", "radius", "8|8"},
        {"plate set stand pipe subassembly=", "subassemblies", "plates", "2|2"},
        {"plate delete stand angle confirm=yes", "plates", "name",
         "deck|foot|pipe|left/foot|left/pipe"},
        {"subassembly delete stand left confirm=yes", "plates", "name", "deck|foot|angle|pipe"},
        {"subassembly use stand left right mirrored=yes", "subassemblies", "mirrored", "no|yes|no"},
    };
    run_script(stand);
    const char *before = portrait();
    for (size_t i = 0; i < COUNT_OF(edits); i++) {
        run_ok("%s", edits[i].edit);
        assert_text(run_column(edits[i].column, "table stand %s", edits[i].table), edits[i].cells);
        run_ok("undo stand");
        assert_text(portrait(), before);
    }
}

static void uses_are_not_edited(void **state)
{
    (void)state;
    run_script(stand);
    run_refused(1, "change that one", "hole add stand left/foot x=20 y=20 diameter=8");
    run_refused(1, "change that one", "bend add stand left/foot edge=B distance=40");
    run_refused(1, "from that one", "subassembly make stand inner left/pipe");
    run_refused(1, "have a joint already", "joint add stand tee onto=left/foot plate=left/angle");
    run_refused(1, "still has joints", "plate set stand foot subassembly=");
}

static void units_nest(void **state)
{
    (void)state;
    run_script(stand);
    run_script("subassembly make stand stem pipe\n"
               "subassembly make stand skid deck\n"
               "subassembly use stand skid far\n"
               "plate set stand angle material=aluminium\n"
               "joint add stand butt onto=deck plate=far/deck\n");
    run_ok("check stand");
    assert_text(run_column("within", "table stand subassemblies"), "skid|skid|post||");
    assert_text(run_column("plates", "table stand subassemblies"), "3|3|1|7|7");
    assert_text(sql("shop.db", "SELECT material FROM plates WHERE name = 'far/left/angle'"),
                "aluminium\n");
    run_refused(1, "hold itself", "subassembly set stand skid within=stem");

    const char *before = portrait(), *dump = run_ok("dump stand");
    run_ok("plate set stand angle subassembly=skid");
    assert_text(run_column("plates", "table stand subassemblies"), "2|2|1|6|6");
    run_ok("subassembly delete stand skid confirm=yes");
    assert_int_equal(run_csv("table stand subassemblies").rows.count, 0);
    run_ok("job delete stand");
    run_script(dump);
    assert_text(portrait(), before);
}

static void the_tables_give_k_and_the_least_radius(void **state)
{
    (void)state;
    static const struct {
        const char *plate, *bend;
        double radius, k;
    } rows[] = {
        {"thickness=6.35", "", 6.35, 0.38},
        {"thickness=8", "", 12, 0.43},
        {"thickness=20", "", 40, 0.43},
        {"thickness=30", "", 30, 0.38},
        {"thickness=2 material=aluminium", "", 3, 0.43},
        {"thickness=2", "radius=6", 6, 0.43},
        {"thickness=2", "radius=6.1", 6.1, 0.5},
    };
    run_ok("job new j kind=weldment");
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        run_ok("plate add j p%zu length=400 width=100 %s", i, rows[i].plate);
        run_ok("bend add j p%zu edge=B distance=100 %s", i, rows[i].bend);
        Csv bends = run_csv("table j bends");
        assert_near(csv_number(&bends, i, "radius"), rows[i].radius, 1e-9);
        assert_near(csv_number(&bends, i, "k"), rows[i].k, 1e-9);
    }
    assert_exit(run("bend set j 2 radius=11"), 0, "may crack");
}

static const char *stored_area(void)
{
    return sql("shop.db", "SELECT printf('%.2f', area) FROM plates WHERE name = 'left/angle'");
}

static void blanks_follow_the_k_table(void **state)
{
    (void)state;
    run_script(stand);
    assert_text(stored_area(), text_of("%.2f\n", 90 * (90 + M_PI / 2 * (6 + 0.43 * 4))));
    run_ok("k-factor add material=steel k=0.25");
    assert_text(stored_area(), text_of("%.2f\n", 90 * (90 + M_PI / 2 * 7)));
    run_ok("shop undo");
    run_ok("hole add stand angle x=97 y=40 diameter=10");
    run_refused(1, "stand", "k-factor add material=steel k=0.25");
}

static void the_factor_is_printed_as_it_was_given(void **state)
{
    (void)state;
    run_script("job new j kind=weldment\n"
               "plate add j a shape=section length=100 width=50 thickness=10\n"
               "plate copy j a b\n"
               "bend add j a leg=100 radius=10 k=0.4\n"
               "bend add j b leg=100 radius=10 k=0.8 convention=din\n");
    assert_text(run_column("k", "table j bends"), "0.4|0.8");
    assert_text(run_column("convention", "table j bends"), "k|din");
}

static void a_zed_has_a_bend_on_each_layer(void **state)
{
    (void)state;
    run_script("job new j kind=weldment\n"
               "plate add j zed shape=section length=30 width=500 thickness=2\n"
               "bend add j zed leg=40 radius=2 k=0.4\n"
               "bend add j zed leg=30 radius=2 k=0.4 direction=down\n");
    run_ok("export j dxf -o zed.dxf");
    run_ok("import back plates zed.dxf thickness=2");
    const char *drawing = sandbox_read("zed.dxf");
    assert_holds(drawing, "BEND_UP");
    assert_holds(drawing, "BEND_DOWN");
    Csv bends = run_csv("table back bends");
    assert_text(column_of(bends, "direction"), "up|down");
    assert_near(csv_number(&bends, 0, "x1"), 28.199, 5e-4);
    assert_near(csv_number(&bends, 1, "x1"), 64.597, 5e-4);
}

static void a_box_is_one_strip_with_a_welded_seam(void **state)
{
    (void)state;
    run_script("job new j kind=weldment\n"
               "plate add j box shape=section length=20 width=100 thickness=2\n"
               "bend add j box leg=40 radius=2 k=0.4\n"
               "bend add j box leg=40 radius=2 k=0.4\n"
               "bend add j box leg=40 radius=2 k=0.4\n"
               "bend add j box leg=20 radius=2 k=0.4\n"
               "joint add j butt onto=box plate=box\n"
               "groove add j box,box i single\n");
    Csv plates = run_csv("table j plates");
    assert_near(csv_number(&plates, 0, "length"), 145.593, 5e-4);
    assert_near(csv_number(&plates, 0, "area"), 14559.3, 0.05);
    assert_text(run_column("length", "table j welds"), "100");
    assert_text(run_ok("check j"), "No faults found.\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        sandbox_test(a_dump_makes_the_same_job),
        sandbox_test(uses_follow_edits_and_undo),
        sandbox_test(uses_are_not_edited),
        sandbox_test(units_nest),
        sandbox_test(the_tables_give_k_and_the_least_radius),
        sandbox_test(blanks_follow_the_k_table),
        sandbox_test(the_factor_is_printed_as_it_was_given),
        sandbox_test(a_zed_has_a_bend_on_each_layer),
        sandbox_test(a_box_is_one_strip_with_a_welded_seam),
    };
    return cmocka_run_group_tests_name("formed", tests, NULL, NULL);
}
