/* The files that fitup writes, as other programs and its own reader find them. */
#include "tests/flows/flow.h"
#include "tests/unit/outside.h"

#include <glob.h>
#include <signal.h>
#include <sys/resource.h>

static const char zed[] = "job new zed kind=weldment\n"
                          "plate add zed zed shape=section length=30 width=100 thickness=2\n"
                          "bend add zed zed leg=40 radius=2 k=0.4\n"
                          "bend add zed zed leg=30 radius=2 k=0.4 direction=down\n"
                          "hole add zed zed x=12 y=20 diameter=10\n";

static const char *files_like(const char *pattern)
{
    glob_t found = {0};
    Strings names = {0};
    glob(pattern, 0, NULL, &found);
    for (size_t i = 0; i < found.gl_pathc; i++)
        PUSH(test_arena(), &names, text_of("%s", found.gl_pathv[i]));
    globfree(&found);
    return string_join(test_arena(), &names, " ");
}

/* The examples, and a job from each template. */
static Csv all_jobs(void)
{
    Csv templates = run_csv("template list");
    for (size_t i = 0; i < templates.rows.count; i++)
        run_ok("job new made-%zu template=%s", i, csv_text(&templates, i, "name"));
    Csv jobs = run_csv("job list"), weldments = jobs;
    weldments.rows.count = 0;
    for (size_t i = 0; i < jobs.rows.count; i++)
        if (string_equal(csv_text(&jobs, i, "kind"), "weldment"))
            PUSH(test_arena(), &weldments.rows, jobs.rows.items[i]);
    assert_true(weldments.rows.count >= 9);
    return weldments;
}

/* A tube's template goes round its outside, and its blank round the middle of its wall. */
static double pattern_area(const Csv *lots, size_t lot, const Csv *plates)
{
    double area = csv_number(plates, csv_find(plates, "name", csv_text(lots, lot, "name")), "area");
    if (!string_equal(csv_text(lots, lot, "form"), "tube"))
        return area;
    double diameter = csv_number(lots, lot, "diameter");
    return area * diameter / (diameter - csv_number(lots, lot, "thickness"));
}

static void every_pattern_reads_back_with_its_area(void **state)
{
    (void)state;
    Csv jobs = all_jobs();
    for (size_t i = 0; i < jobs.rows.count; i++) {
        const char *job = csv_text(&jobs, i, "name");
        run_ok("export %s dxf -o out.dxf", job);
        outside_ezdxf("out.dxf");
        Csv lots = run_csv("table %s cut-list", job), plates = run_csv("table %s plates", job),
            parts = run_csv("inspect out.dxf");
        assert_int_equal(parts.rows.count, lots.rows.count);
        for (size_t lot = 0; lot < lots.rows.count; lot++) {
            double area = pattern_area(&lots, lot, &plates);
            assert_near(csv_number(&parts, lot, "area"), area, 1e-5 * area);
        }
    }
}

static void every_solid_is_watertight_and_weighs_the_same(void **state)
{
    (void)state;
    Csv jobs = all_jobs();
    for (size_t i = 0; i < jobs.rows.count; i++) {
        const char *job = csv_text(&jobs, i, "name");
        run_ok("export %s stl -o out.stl", job);
        Csv whole = run_csv("table %s mass", job);
        outside_admesh("out.stl", (size_t)csv_number(&whole, 0, "plates"),
                       csv_number(&whole, 0, "mass") / 7.85e-6);
    }
}

static void every_sheet_labels_all_plates_and_welds(void **state)
{
    (void)state;
    outside_require("rsvg-convert --version", "librsvg2-bin");
    Csv jobs = all_jobs();
    for (size_t i = 0; i < jobs.rows.count; i++) {
        const char *job = csv_text(&jobs, i, "name");
        run_ok("export %s svg -o out.svg", job);
        outside_run("rsvg-convert -w 100 out.svg -o out.png");
        const char *svg = sandbox_read("out.svg");
        assert_lacks(svg, "left out");
        for (size_t weld = run_csv("table %s welds", job).rows.count; weld > 0; weld--)
            assert_holds(svg, text_of(">W%zu<", weld));
    }
}

/* Each bend takes 2.8 pi / 2 of the blank, and 4 from each of its legs. */
static void a_zed_has_a_bend_line_on_each_layer(void **state)
{
    (void)state;
    run_script(zed);
    run_ok("export zed dxf -o zed.dxf");
    Csv part = run_csv("inspect zed.dxf");
    assert_near(csv_number(&part, 0, "area"), 100 * (84 + 2.8 * M_PI) - 25 * M_PI, 1e-4);
    assert_text(csv_text(&part, 0, "holes"), "1");
    assert_text(csv_text(&part, 0, "bends"), "2");
    const char *report = outside_ezdxf("zed.dxf");
    assert_near(outside_number(report, "right 0"), 92.796, 0.0005);
    assert_near(outside_number(report, "x of BEND_UP"), 28.199, 0.0005);
    assert_near(outside_number(report, "x of BEND_DOWN"), 64.597, 0.0005);
    assert_holds(report, "CIRCLE CUT");
    assert_holds(report, "TEXT MARK DOWN 90 deg R2\n");
    assert_holds(report, "TEXT MARK QTY 1, 2 mm, steel\n");
}

static void a_mirror_image_is_like_its_plate_unless_it_is_bent(void **state)
{
    (void)state;
    run_script(
        "job new j kind=weldment\n"
        "plate add j angle shape=section length=60 width=90 thickness=4\n"
        "bend add j angle leg=50\n"
        "hole add j angle x=20 y=20 diameter=10\n"
        "plate mirror j angle\n"
        "plate add j flat shape=gusset length=200 width=100 thickness=10\n"
        "hole add j flat x=30 y=20 diameter=10\n"
        "plate mirror j flat\n"
        "plate add j light shape=gusset length=200 width=100 thickness=10 material=aluminium\n"
        "hole add j light x=30 y=20 diameter=10\n");
    assert_text(run_column("plates", "table j cut-list"), "1|2|3 4|5");
    Csv lots = run_csv("table j cut-list");
    assert_near(csv_number(&lots, 2, "total_mass"), 2 * (10000 - 25 * M_PI) * 10 * 7.85e-6, 1e-5);
    assert_holds(run_ok("export j dxf"), "QTY 2, 10 mm, steel");
    const char *one = run_ok("export j dxf plate=4");
    assert_holds(one, "QTY 1, 10 mm, steel");
    assert_holds(one, "\nM3 ");
    assert_lacks(one, "\nM1 ");
}

static void a_folder_gets_a_file_for_each_row(void **state)
{
    (void)state;
    run_ok("export four-plates dxf -o a/b/");
    assert_text(files_like("a/b/*"), "a/b/M1-floor.dxf a/b/M2-left-wall.dxf a/b/M3-back-wall.dxf");
    assert_text(run_column("area", "inspect a/b/M2-left-wall.dxf"), "18000");
    assert_exit(run("export four-plates dxf -o new"), 0, "Saved 3 files in new/.\n");
    assert_exit(run("export four-plates svg -o new"), 0, "Saved new/four-plates.svg.\n");
    run_ok("plate set four-plates floor name=base");
    assert_exit(run("export four-plates dxf -o new"), 0, "1 older .dxf file ");
}

static void names_stay_harmless(void **state)
{
    (void)state;
    static const char *const job = "../\"<a>&'\n밑판", *const plate = "../../x\n0\nEOF</text>&밑판";
    assert_exit(run_argv(NULL, (const char *[]){"job", "new", job, "kind=weldment", NULL}), 0, "");
    assert_exit(run_argv(NULL, (const char *[]){"plate", "add", job, plate, "length=90", "width=50",
                                                "thickness=5", NULL}),
                0, "");
    for (const char *const *kind = (const char *[]){"dxf", "stl", "svg", NULL}; *kind; kind++)
        assert_exit(run_argv(NULL, (const char *[]){"export", job, *kind, "-o", "out/", NULL}), 0,
                    "");
    assert_text(files_like("out/*"), "out/M1-x-0-EOF-text-밑판.dxf out/a-밑판.stl out/a-밑판.svg");
    assert_text(run_column("area", "inspect out/M1-x-0-EOF-text-밑판.dxf"), "4500");
    assert_holds(sandbox_read("out/a-밑판.svg"), "&lt;/text&gt;&amp;밑판");
    assert_holds(outside_ezdxf("out/*.dxf"), "EOF</text>&밑판");
    outside_admesh("out/*.stl", 1, 90 * 50 * 5);
    outside_require("rsvg-convert --version", "librsvg2-bin");
    outside_run("rsvg-convert -w 100 out/*.svg -o out.png");
}

static void a_failure_leaves_nothing_behind(void **state)
{
    (void)state;
    run_ok("job new bare kind=weldment");
    sandbox_write("out", "mine");
    for (const char *const *kind = (const char *[]){"dxf", "stl", "svg", NULL}; *kind; kind++)
        run_refused(1, "bare has no plates yet", "export bare %s -o out", *kind);
    run_refused(1, "cannot write out/M1-floor.dxf", "export four-plates dxf -o out/");
    run_refused(1, "cannot write no/such.stl", "export four-plates stl -o no/such.stl");
    run_refused(2, "plate has no meaning", "export four-plates stl plate=1 -o out");
    assert_exit(run_with_input("export four-plates dxf -o out2/\nnonsense\n", "run -"), 1,
                "line 2");
    assert_text(files_like("out*"), "out");
    assert_text(sandbox_read("out"), "mine");
}

static void a_full_disk_leaves_the_old_file(void **state)
{
    (void)state;
    run_ok("job new tank template=tank");
    sandbox_write("out.stl", "mine");
    struct rlimit usual;
    getrlimit(RLIMIT_FSIZE, &usual);
    signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){100000, usual.rlim_max});
    Outcome outcome = run("export tank stl -o out.stl");
    setrlimit(RLIMIT_FSIZE, &usual);
    assert_exit(outcome, 1, "cannot write out.stl");
    assert_text(files_like("out*"), "out.stl");
    assert_text(sandbox_read("out.stl"), "mine");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        demo_test(every_pattern_reads_back_with_its_area),
        demo_test(every_solid_is_watertight_and_weighs_the_same),
        demo_test(every_sheet_labels_all_plates_and_welds),
        demo_test(a_zed_has_a_bend_line_on_each_layer),
        demo_test(a_mirror_image_is_like_its_plate_unless_it_is_bent),
        demo_test(a_folder_gets_a_file_for_each_row),
        demo_test(names_stay_harmless),
        demo_test(a_failure_leaves_nothing_behind),
        demo_test(a_full_disk_leaves_the_old_file),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
