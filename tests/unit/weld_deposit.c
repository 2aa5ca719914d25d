/* Sections, metal, settings and passes, worked from help/welding.md and the shipped charts. */
#include "core/weld/bead.h"
#include "tests/unit/weld_cases.h"

#define PLATES(a, b) \
    "plate a length=500 width=100 thickness=" #a " | plate b length=500 width=80 thickness=" #b " "
#define JOINED(a, b, joint) PLATES(a, b) "| joint " joint " onto=a plate=b | groove 1,2 "
#define BUTT JOINED(12, 12, "butt gap=2")
#define TEE JOINED(10, 10, "tee")
#define PIPE "plate a shape=tube diameter=100 length=200 thickness=10 "

static double number_in(const Job *job, const char *word, size_t row, const char *key)
{
    const Table *table = job_table_kind(job, word)->build(test_arena(), job);
    assert_in_range(row, 0, table->rows.count - 1);
    return table->rows.items[row].cells[table_column(table, key) - table->columns].number;
}

static double tangent(double angle)
{
    return tan(radians(angle));
}

/* What one hollowed wall takes away, added up in thin slices. */
static double hollow(double depth, double radius, double angle)
{
    enum {
        SLICES = 100000
    };
    double round_part = radius * (1 - sin(radians(angle))), area = 0;
    for (int i = 0; i < SLICES; i++) {
        double height = (i + 0.5) * depth / SLICES;
        area += height < round_part
                    ? sqrt(height * (2 * radius - height))
                    : radius * cos(radians(angle)) + (height - round_part) * tangent(angle);
    }
    return area * depth / SLICES;
}

/* The sections of its weld lines, the smaller first. The second is 0 where there is just one. */
typedef struct {
    const char *script;
    double areas[2];
} Sections;

static void assert_sections(const Sections *rows, size_t count)
{
    for (const Sections *row = rows; row < rows + count; row++) {
        const Job *job = script_job(row->script);
        size_t lines = assembly_of(job)->links.items->welds.count;
        double first = number_in(job, "consumption", 0, "area"),
               last = number_in(job, "consumption", lines - 1, "area");
        assert_that(lines == 1U + (row->areas[1] > 0) &&
                        fabs(lesser(first, last) - row->areas[0]) < 0.005 &&
                        fabs(greater(first, last) - greater(row->areas[0], row->areas[1])) < 0.005,
                    "%s\ngives %zu: %g and %g, wanted %g and %g", row->script, lines, first, last,
                    row->areas[0], row->areas[1]);
    }
}

static void sections_of_butts(void **state)
{
    (void)state;
    double half_v = 2 * 6 + 5 * 5 * tangent(30), half_u = 2 * 6 + 2 * hollow(5, 6, 10);
    const Sections rows[] = {
        {BUTT "i single", {2 * 12}},
        {BUTT "i double", {2 * 6, 2 * 6}},
        {BUTT "v single angle=60 root-face=2", {81.735}},
        {BUTT "v double angle=60 root-face=2", {half_v, half_v}},
        {BUTT "v single size=6", {2 * 6 + 6 * 6 * tangent(30)}},
        {BUTT "v single size=11", {2 * 11 + 10 * 10 * tangent(30)}},
        {BUTT "bevel single", {2 * 12 + 10 * 10 * tangent(50) / 2}},
        {BUTT "u single", {2 * 12 + 2 * hollow(10, 6, 10)}},
        {BUTT "u double", {half_u, half_u}},
        {BUTT "u single size=3", {2 * 3 + 2 * hollow(3, 6, 10)}},
        {BUTT "j single", {2 * 12 + hollow(10, 6, 15)}},
        {JOINED(20, 12, "butt gap=2") "v single", {81.735}},
        {PIPE "| plate b shape=tube diameter=100 length=90 thickness=10 "
              "| joint c-butt onto=a plate=b gap=2 | groove 1,2 v single",
         {2 * 10 + 8 * 8 * tangent(30)}},
    };
    assert_sections(rows, COUNT_OF(rows));
}

static void sections_in_angles(void **state)
{
    (void)state;
    double leaning = 6 * 6 * sin(radians(70)) / 2, half_k = 4 * 4 * tangent(50) / 2;
    const Sections rows[] = {
        {TEE "fillet double size=6", {18, 18}},
        {JOINED(10, 10, "tee lean=20") "fillet double size=6", {leaning, leaning}},
        {TEE "bevel double", {half_k, half_k}},
        {JOINED(10, 10, "tee gap=2") "j single", {2 * 10 + hollow(8, 6, 15)}},
        /* The walls are cut at 30 and 70, and the wedge under the square edge is filled too. */
        {JOINED(10, 10, "tee lean=20") "bevel double",
         {4 * 4 * tangent(30) / 2 + (10 * 10 - 5 * 5) * tangent(20) / 2,
          4 * 4 * tangent(70) / 2 + 5 * 5 * tangent(20) / 2}},
        {JOINED(10, 10, "tee lean=20") "i single on=top", {10 * 10 * tangent(20) / 2}},
        {JOINED(10, 10, "lap lap=30") "fillet double size=7", {24.5, 24.5}},
        {JOINED(10, 10, "lap lap=30") "bevel single", {8 * 8 * tangent(50) / 2}},
        {"plate a length=200 width=200 thickness=10 | plate b shape=tube diameter=50 length=90 "
         "thickness=6 | joint c-tee-2 onto=a plate=b | groove 1,2 fillet single size=4",
         {8}},
    };
    assert_sections(rows, COUNT_OF(rows));
}

static void sections_of_corners(void **state)
{
    (void)state;
    const Sections rows[] = {
        {JOINED(10, 6, "corner-1") "fillet single size=4", {8}},
        {JOINED(10, 6, "corner-1") "v single on=outside", {4 * 4 * tangent(30)}},
        {JOINED(10, 6, "corner-1") "v single on=inside", {4 * 4 * tangent(60) / 2}},
        {JOINED(10, 6, "corner-1 match=far") "bevel single on=outside", {8 * 8 * tangent(50) / 2}},
        {"plate b shape=section length=48 width=100 thickness=2 | bend b leg=50 | bend b leg=50 | "
         "bend b leg=48 "
         "| joint corner-2 onto=b plate=b | groove 1,1 v single",
         {2 * 2 / 2.0}},
        {JOINED(10, 6, "corner-2") "v single on=outside", {10 * 6 / 2.0}},
        {JOINED(10, 6, "corner-2 match=middle") "v single on=outside", {10 * 3 / 2.0}},
        {JOINED(10, 6, "corner-2 match=far") "v single on=outside", {5 * 6 / 2.0}},
        {JOINED(10, 6, "corner-2") "fillet single on=outside size=4", {8}},
        {JOINED(10, 6, "corner-2") "fillet single on=outside size=8", {8 * 6 / 2.0}},
    };
    assert_sections(rows, COUNT_OF(rows));
}

static void metal_and_filler(void **state)
{
    (void)state;
    for (int lifted = 0; lifted < 2; lifted++) {
        const Job *job = script_job(
            string_printf(test_arena(),
                          BASE "| plate web length=200 width=80 thickness=10 | joint tee onto=1 "
                               "plate=2 gap=%g | groove 1,2 fillet double size=6",
                          lifted * 0.5));
        assert_near(number_in(job, "totals", 0, "welds"), 2, 0);
        assert_near(number_in(job, "consumption", 1, "length"), 200, 1e-9);
        assert_near(number_in(job, "consumption", 1, "throat"), 4.243, 5e-4);
        assert_near(number_in(job, "totals", 0, "metal"), 0.0565, 5e-5);
        assert_near(number_in(job, "totals", 0, "filler"), 0.05652 / 0.955, 1e-6);
    }
    assert_near(number_in(script_job(BUTT "v single"), "consumption", 0, "metal"), 0.321, 5e-4);
    const Job *job = script_job(JOINED(20, 20, "tee") "fillet double size=0.5in");
    assert_near(number_in(job, "consumption", 0, "area"), 80.6, 0.05);
    assert_near(number_in(job, "totals", 0, "metal"), 0.63, 0.005);
    job = script_job(JOINED(10, 10, "tee lean=30") "fillet double size=6");
    assert_near(number_in(job, "consumption", 0, "throat") *
                    number_in(job, "consumption", 1, "throat"),
                6 * cos(radians(30)) * 6 * cos(radians(60)), 1e-6);
}

static void heat_and_time(void **state)
{
    (void)state;
    const Job *job = script_job(TEE "fillet single current=180 voltage=24 speed=300 passes=2");
    assert_near(number_in(job, "settings", 0, "heat_input"), 0.691, 5e-4);
    assert_near(number_in(job, "consumption", 0, "arc_time"), 2 * 500 / 300.0, 1e-9);
    /* Submerged arc loses no heat, so this is the arc energy. */
    job = script_job(TEE "fillet single current=325 voltage=29 speed=317.5 | welding process=saw");
    assert_near(number_in(job, "settings", 0, "heat_input") * MM_PER_INCH, 45.24, 0.005);
}

static void settings(Text *out, const Job *job)
{
    const Table *table = job_table_kind(job, "settings")->build(test_arena(), job);
    write_rows(out, job, "settings", "passes current voltage speed");
    text_add(out, table->rows.items->cells[table_column(table, "basis") - table->columns].text);
}

#define STAINLESS "plate a length=500 width=99 thickness=6 material=stainless "
#define ON_IT(material)                                            \
    "| plate b length=500 width=99 thickness=6 material=" material \
    " | joint tee onto=a plate=b | groove 1,2 fillet single "

static void settings_say_where_they_come_from(void **state)
{
    (void)state;
    static const Case cases[] = {
        {JOINED(6, 6, "tee") "fillet single size=6", "1 265 27.5 450; row for 6 mm fillet"},
        {JOINED(6, 6, "tee") "fillet single",
         "1 265 27.5 450; row for 6 mm fillet; these lay a leg of 5 mm or more"},
        /* 72 mm2 in runs of 32 */
        {JOINED(20, 20, "tee") "fillet single size=12", "3 320 33 325; row for 12 mm fillet"},
        {JOINED(20, 20, "tee") "fillet single size=12 passes=2",
         "2 320 33 325; row for 12 mm fillet; at these it takes 3 passes"},
        {JOINED(6, 6, "tee") "fillet single size=6 | welding down=top",
         "1 265 27.5 450; row for 6 mm fillet; no figure for PD"},
        {BUTT "v single", "3 320 33 325; row for 12 mm fillet; no figure for a prepared groove"},
        {STAINLESS ON_IT("stainless"), "1; no figure for stainless, 6 mm, gmaw"},
        {STAINLESS ON_IT("steel"), "1; no figure for unlike metals"},
        {STAINLESS ON_IT("stainless") "current=150 voltage=22 speed=400",
         "1 150 22 400; the groove's own"},
        {TEE "fillet single | welding process=smaw", "1; no figure for steel, 10 mm, smaw"},
    };
    assert_cases("", cases, settings);
}

static void totals(Text *out, const Job *job)
{
    write_rows(out, job, "totals", "place welds length metal arc_time");
}

#define SECOND_WEB(material)                                       \
    "| plate c length=100 width=50 thickness=6 material=" material \
    " | joint tee onto=a plate=c center-line=20 | groove 1,3 fillet single size=5 "

static void totals_part_shop_from_site_and_hide_no_gap(void **state)
{
    (void)state;
    static const Case cases[] = {
        /* 18 x 1000 and 12.5 x 100 mm3, at 450 mm/min */
        {"", "all 2 1000 0.141 2.222"},
        {SECOND_WEB("steel") "place=site",
         "shop 2 1000 0.141 2.222; site 1 100 0.01 0.222; all 3 1100 0.151 2.444"},
        {SECOND_WEB("stainless"), "all 3 1100 0.151"},
    };
    assert_cases(JOINED(6, 6, "tee") "fillet double size=6", cases, totals);
}

typedef bool Within(double y, double z);

/* Plate a lies from y = 0 to 100, and from z = 0 up. */
static bool in_fillet(double y, double z)
{
    double out = fabs(y - 50) - 10, up = z - 20;
    return out > -1e-6 && up > -1e-6 && out + up < 16;
}

static bool in_v(double y, double z)
{
    return z > -1e-6 && z < 20 && fabs(y + 1) < 1 + greater(0, z - 2) * tangent(30) + 1e-6;
}

static bool in_double_v(double y, double z)
{
    double from_middle = fabs(z - 10);
    return from_middle < 10 && fabs(y + 1) < 1 + greater(0, from_middle - 1) * tangent(30) + 1e-6;
}

static bool in_double_bevel(double y, double z)
{
    double out = fabs(y - 50);
    return out < 10 && z > 20 - 1e-6 && z < 22 + greater(0, out - 1) * tangent(50) + 1e-6;
}

/* Leaning 20 degrees about the point where its middle meets the face, with a corner on that face.
 */
static bool in_leaning_bevel(double y, double z)
{
    double lean = radians(20), across = (y - 50) * cos(lean) - (z - 20) * sin(lean),
           up = (y - 50) * sin(lean) + (z - 20) * cos(lean) - 10 * tan(lean);
    return z > 20 - 1e-6 && fabs(across) < 10 &&
           up < greater(0, fabs(across) - 1) * tangent(across < 0 ? 30 : 70) + 1e-6;
}

static void passes_stay_in_their_section_and_apart(void **state)
{
    (void)state;
    static const struct {
        const char *script;
        Within *within;
    } rows[] = {
        {JOINED(20, 20, "tee") "fillet double size=16", in_fillet},
        {JOINED(20, 20, "butt gap=2") "v single", in_v},
        {JOINED(20, 20, "butt gap=2") "v double angle=60 root-face=2", in_double_v},
        {JOINED(20, 20, "tee gap=2") "bevel double", in_double_bevel},
        {JOINED(20, 20, "tee lean=20") "bevel double", in_leaning_bevel},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        for (int passes = 1; passes < 30; passes += 3) {
            const char *script =
                string_printf(test_arena(), "%s passes=%d", rows[i].script, passes);
            const Link *link = assembly_link(script_job(script), 1, 2);
            assert_true(link->welds.count);
            EACH (const Seam, weld, &link->welds) {
                Bead bead = bead_of(link, weld);
                Vec3 before = {0};
                for (int pass = 0; pass < passes; pass++) {
                    Vec3 at = bead_pass_point(&bead, 100, pass, vec3(0, 0, 1));
                    assert_that(rows[i].within(at.y, at.z) && fabs(at.x - 100) < 1e-6 &&
                                    distance3(at, before) > 0.1,
                                "%s\npass %d is at %g, %g, %g", script, pass, at.x, at.y, at.z);
                    before = at;
                }
            }
        }
    }
}

/* At its flanks the faces lie level, and the wedge under the edge is 6 wide and 24 high. */
static void an_equal_branch_has_a_section_all_round(void **state)
{
    (void)state;
    for (int spin = 0; spin <= 90; spin += 90) {
        const Job *job = script_job(string_printf(
            test_arena(),
            PIPE "| plate b shape=tube diameter=100 length=200 thickness=6 "
                 "| joint c-tee-2 onto=a plate=b spin=%d | groove 1,2 bevel single passes=3",
            spin));
        const Link *link = assembly_link(job, 1, 2);
        const Seam *weld = link->welds.items;
        SectionArea area = bead_area(link, weld);
        assert_true(area.mean > 4 * 4 * tangent(50) / 2 && area.greatest < 6 * 24 / 2.0);
        Bead bead = bead_of(link, weld);
        EACH (const Station, station, &weld->stations) {
            assert_true(dot3(bead_axes(&bead, station->along).y, link->plate->piece.frame.z) > 0);
            for (int pass = 0; pass < 3; pass++) {
                Vec3 at = bead_pass_point(&bead, station->along, pass, vec3(0, 0, 1));
                assert_near(member_locate(link->plate, at).z, 3, 3.1);
            }
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(sections_of_butts),
        cmocka_unit_test(sections_in_angles),
        cmocka_unit_test(sections_of_corners),
        cmocka_unit_test(metal_and_filler),
        cmocka_unit_test(heat_and_time),
        cmocka_unit_test(settings_say_where_they_come_from),
        cmocka_unit_test(totals_part_shop_from_site_and_hide_no_gap),
        cmocka_unit_test(passes_stay_in_their_section_and_apart),
        cmocka_unit_test(an_equal_branch_has_a_section_all_round),
    };
    return cmocka_run_group_tests_name("weld deposit", tests, NULL, NULL);
}
