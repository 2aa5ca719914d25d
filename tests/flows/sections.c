/* Sections with their areas and as DXF, perspective, and dashed hidden lines. */
#include "tests/flows/flow.h"
#include "tests/support/kernel.h"
#include "tests/support/random.h"

#include <string.h>

#define BLOCK(sizes) "job new j kind=mold\npart add j a " sizes "\n"
#define PLATE BLOCK("length=80 width=40 thickness=10")
#define DISC(diameter) (M_PI * (diameter) * (diameter) / 4)

/* As the file holds it, to more places than the picture shows. */
static double area_of(const char *job, const char *cut)
{
    run_ok("export %s dxf %s -o cut.dxf", job, cut);
    Csv parts = csv_parse(run_ok("inspect cut.dxf --format csv"));
    double area = 0;
    for (size_t row = 0; row < parts.rows.count; row++)
        area += csv_number(&parts, row, "area");
    return area;
}

static void a_plate_is_cut_through_its_hole_and_on_its_faces(void **state)
{
    (void)state;
    run_script(PLATE "feature add j through-hole diameter=10\n");
    assert_holds(run_ok("view j from=front section=y"), "area 700 mm2");
    run_ok("export j dxf section=y -o cut.dxf");
    assert_text(column_of(csv_parse(run_ok("inspect cut.dxf --format csv")), "area"), "350|350");
    assert_near(area_of("j", "section=z at=10"), 3200 - DISC(10), 0.01);
    assert_near(area_of("j", "section=z at=0"), 3200 - DISC(10), 0.01);
    assert_near(area_of("j", "section=x at=3"), 400 - 2 * 4 * 10, 0.01);
    assert_holds(run_ok("view j from=top section=z at=10"), "/  /");
    assert_holds(run_ok("view j section=z at=11"), "area 0 mm2");
    assert_holds(run_with_input(NULL, "export j dxf section=z at=11").err, "no material at z = 11");
}

static void arcs_stay_arcs_where_cuts_cross(void **state)
{
    (void)state;
    run_script(
        PLATE
        "feature add j through-hole diameter=20 x=-5\nfeature add j through-hole diameter=20 x=5\n"
        "feature add j countersink diameter=6 bore=14 angle=90 x=28\n");
    /* Two circles, each through the other's center, share a lens. Their rim is under 100 long. */
    double lens = 100 * (2 * M_PI / 3 - sqrt(0.75));
    assert_near(area_of("j", "section=z at=8"), 3200 - 2 * DISC(20) + lens - DISC(10), 0.002 * 100);
    assert_that(strlen(sandbox_read("cut.dxf")) < 4000, "%s", sandbox_read("cut.dxf"));
}

static void a_slanting_hole_is_an_ellipse(void **state)
{
    (void)state;
    run_script(BLOCK("length=120 width=120 thickness=20"));
    for (uint64_t seed = 1; seed <= 5; seed++) {
        Random random = {seed};
        int diameter = random_int(&random, 6, 20), tilt = random_int(&random, 5, 45);
        run_ok("feature add j through-hole diameter=%d tilt=%d turn=%d", diameter, tilt,
               random_int(&random, 0, 359));
        assert_near(area_of("j", text_of("section=z at=%d", random_int(&random, 2, 18))),
                    14400 - DISC(diameter) / cos(radians(tilt)), 0.2);
        run_ok("undo j");
    }
}

static void a_weldment_has_sections_beside_its_patterns(void **state)
{
    (void)state;
    run_script(
        "job new j kind=weldment\nplate add j p shape=tube diameter=100 length=200 thickness=5\n");
    assert_near(area_of("j", "section=z"), DISC(100) - DISC(90), 0.01);
    assert_near(area_of("j", ""), M_PI * 100 * 200, 0.01);
}

static void an_imported_part_is_cut_on_its_true_walls(void **state)
{
    (void)state;
    need_kernel();
    run_script(PLATE "feature add j through-hole diameter=10\nfeature add j taper diameter=16 "
                     "angle=90 depth=6 x=25\n"
                     "feature add j through-hole diameter=4 side=front x=2\n");
    run_ok("export j step -o j.step");
    run_ok("import k step j.step");
    assert_near(area_of("k", "section=z at=8"), 3200 - DISC(10) - DISC(12), 0.01);
    assert_near(area_of("k", "section=x at=-3"), 400 - 2 * 4 * 10, 0.01);
}

static int count_of(const char *picture, char glyph)
{
    int count = 0;
    for (; *picture; picture++)
        count += *picture == glyph;
    return count;
}

static void hidden_lines_are_dashed_only_when_asked_for(void **state)
{
    (void)state;
    run_script(
        BLOCK("length=80 width=40 thickness=20") "feature add j hole diameter=20 depth=10\n");
    const char *dashed = run_ok("view j from=front hidden=dashed size=80x14");
    assert_int_equal(count_of(run_ok("view j from=front size=80x14"), ':'), 0);
    /* At 0.91 columns to the mm, each wall is 9.1 from the middle, which is between two columns. */
    assert_holds(dashed, text_of(":%18s:", ""));
    assert_holds(dashed, "- - - -");
    /* Seen from above nothing is hidden, not even the lines along which the cut runs out. */
    assert_text(run_ok("view j from=top hidden=dashed"), run_ok("view j from=top"));
}

/* Between the first upright line of a row and the last. */
static int width_at(const char *row)
{
    return (int)(strrchr(row, '|') - strchr(row, '|'));
}

static void what_is_twice_as_far_is_half_as_wide(void **state)
{
    (void)state;
    run_script(BLOCK("length=40 width=100 thickness=24") "feature add j passage length=36 width=20 "
                                                         "radius=0 side=front\n");
    /* The eye is 100 from the front of the passage, and 200 from its back. */
    Strings rows =
        string_split(test_arena(), run_ok("view j rho=150 theta=-90 phi=90 size=100x40"), '\n');
    Strings cells = string_split(test_arena(), rows.items[18], '|');
    assert_int_equal(cells.count, 7);
    assert_near((double)(strlen(cells.items[3]) + 1) / width_at(rows.items[18]), 18.0 / 40, 0.03);
    assert_text(run_ok("view j rho=150 distance=75"), run_ok("view j rho=150 zoom=0.5"));
    assert_holds(run_with_input(NULL, "view j rho=20").err, "outside the job");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        sandbox_test(a_plate_is_cut_through_its_hole_and_on_its_faces),
        sandbox_test(arcs_stay_arcs_where_cuts_cross),
        sandbox_test(a_slanting_hole_is_an_ellipse),
        sandbox_test(a_weldment_has_sections_beside_its_patterns),
        sandbox_test(an_imported_part_is_cut_on_its_true_walls),
        sandbox_test(hidden_lines_are_dashed_only_when_asked_for),
        sandbox_test(what_is_twice_as_far_is_half_as_wide),
    };
    return cmocka_run_group_tests_name("sections", tests, NULL, NULL);
}
