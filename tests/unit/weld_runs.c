/* Stitches, all-round welds, and what is said of a doubtful groove, from help/grooves.md. */
#include "core/weld/warnings.h"
#include "tests/unit/weld_cases.h"

#define LONG_WEB "plate web length=200 width=80 thickness=10 "
#define TEE BASE "|" LONG_WEB "| joint tee onto=1 plate=2 | groove 1,2 fillet "

/* "Y: FROM-TO", along x. */
static void stretches(Text *out, const Job *job)
{
    EACH (const Seam, weld, &assembly_link(job, 1, 2)->welds) {
        Vec3 from = weld->stations.items[0].at, to = LAST(&weld->stations).at;
        text_printf(out, "%s: %s-%s;", rounded(from.y).text, rounded(from.x).text,
                    rounded(to.x).text);
    }
}

static void stitches_on_a_straight_seam(void **state)
{
    (void)state;
    static const Case cases[] = {
        {"double stitch=40 pitch=80 staggered=yes",
         "45: 0-40; 45: 80-120; 45: 160-200; 55: 40-80; 55: 120-160"},
        {"double stitch=50 pitch=150", "45: 0-50; 45: 150-200; 55: 0-50; 55: 150-200"},
        {"single stitch=40 pitch=90", "45: 0-40; 45: 90-130; 45: 180-200"},
        {"single stitch=40 pitch=95", "45: 0-40; 45: 95-135"},
        {"single stitch=40 pitch=80 from=30 to=160", "45: 30-70; 45: 110-150"},
        {"double stitch=500 pitch=900 staggered=yes", "45: 0-200; 55: 0-200"},
        {"single stitch=40 pitch=30", REFUSED "pitch"},
        {"single stitch=40 pitch=80 staggered=yes", REFUSED "staggered"},
    };
    assert_cases(TEE, cases, stretches);
}

static void stitches_follow_a_curve(void **state)
{
    (void)state;
    const Job *job = script_job(
        "plate pipe shape=tube diameter=100 length=200 thickness=10 | plate ring shape=ring "
        "diameter=200 bore=100 thickness=8 | joint c-tee-1 onto=1 plate=2 run=round edge=B "
        "| groove 1,2 fillet double stitch=30 pitch=100*pi/4 staggered=yes");
    const Seams *welds = &assembly_link(job, 1, 2)->welds;
    assert_int_equal(welds->count, 8);
    EACH (const Seam, weld, welds) {
        Vec3 start = weld->stations.items[0].at;
        assert_near(seam_length(weld), 30, 1e-6);
        assert_near(distance3(start, LAST(&weld->stations).at), 100 * sin(0.3), 0.05);
        /* The nearest on the other side begins an eighth of a turn on. */
        double nearest = HUGE_VAL;
        EACH (const Seam, other, welds)
            if (other->on_top != weld->on_top)
                nearest = lesser(nearest, distance3(start, other->stations.items[0].at));
        assert_near(nearest, hypot(8, 100 * sin(M_PI / 8)), 0.1);
    }
}

static void a_mirrored_unit_has_mirrored_stitches(void **state)
{
    (void)state;
    const Job *job = script_job(
        "subassembly unit | " BASE "subassembly=unit | " LONG_WEB "subassembly=unit "
        "| joint tee onto=1 plate=2 | groove 1,2 fillet single stitch=40 pitch=110 size=3 "
        "| subassembly again like=unit mirrored=yes");
    const Link *link = assembly_link(job, 3, 4);
    static const double ends[][2] = {{200, 160}, {90, 50}};
    assert_int_equal(link->welds.count, COUNT_OF(ends));
    for (size_t i = 0; i < COUNT_OF(ends); i++)
        for (size_t end = 0; end < 2; end++)
            assert_vec3(member_locate(link->onto, link->welds.items[i].stations.items[end].at),
                        vec3(ends[i][end], 45, 10));
    assert_int_equal(warnings_find(test_arena(), job).count, 1);
}

/* The lines that run across the web, and each warning's kind. */
static void returns(Text *out, const Job *job)
{
    EACH (const Seam, weld, &assembly_link(job, 1, 2)->welds) {
        const Station *start = weld->stations.items;
        if (fabs(start->at.x - start[1].at.x) < SAME_POINT) {
            write_point(out, start->at, " to ");
            write_point(out, start[1].at, " torch ");
            write_point(out, start->torch, ";");
        }
    }
    Warnings warnings = warnings_find(test_arena(), job);
    EACH (const Warning, warning, &warnings)
        text_printf(out, "%s;", warning->kind);
}

#define ROUND(shear)                                       \
    "| joint tee onto=1 plate=2 align=start shear=" #shear \
    " | groove 1,2 fillet double all-round=yes "
#define GUSSET "plate gusset shape=outline points=\"0,0; 100,0; 0,100\" thickness=6 "
#define AT_40 "40,47,10 to 40,53,10 torch -0.707,0,0.707;"
/* The sloping edge makes 135 degrees with the base. */
#define AT_TIP "140,47,10 to 140,53,10 torch 0.383,0,0.924;"

static void all_round_crosses_the_ends_that_have_room(void **state)
{
    (void)state;
    static const Case cases[] = {
        {WEB ROUND(40), AT_40 "160,47,10 to 160,53,10 torch 0.707,0,0.707"},
        {WEB ROUND(75),
         "75,47,10 to 75,53,10 torch -0.707,0,0.707; 195,47,10 to 195,53,10 torch 0.707,0,0.707"},
        {WEB ROUND(77), "77,47,10 to 77,53,10 torch -0.707,0,0.707; not-all-round"},
        {WEB ROUND(100), "100,47,10 to 100,53,10 torch -0.707,0,0.707; not-all-round"},
        {LONG_WEB ROUND(0), "not-all-round"},
        {GUSSET ROUND(40), AT_40 AT_TIP},
        {GUSSET ROUND(
             40) "| plate back length=100 width=120 thickness=8 | joint tee onto=1 plate=3 "
                 "onto-edge=D center-line=36 | joint tee onto=3 plate=2 fit=touch",
         AT_TIP "not-all-round"},
        {WEB "| joint tee onto=1 plate=2 | groove 1,2 fillet single all-round=yes",
         REFUSED "on both sides"},
        {WEB ROUND(40) "to=50", REFUSED "one stretch"},
    };
    assert_cases(BASE "|", cases, returns);
}

#define PAIR(a, b, joint)                                                                       \
    "plate a length=200 width=100 thickness=" #a " | plate b length=200 width=80 thickness=" #b \
    " | joint " joint " onto=a plate=b | groove 1,2 "

static void assert_said(const char *script, const char *said, const char *wanted)
{
    assert_that(wanted ? said && strstr(said, wanted) : !said, "%s\ngives  %s\nwanted %s", script,
                said ? said : "nothing", wanted ? wanted : "nothing");
}

static void fillets_are_held_to_the_chart(void **state)
{
    (void)state;
    static const Case cases[] = {
        {PAIR(10, 10, "tee") "fillet double size=5", NULL},
        {PAIR(10, 10, "tee") "fillet double size=4",
         "too small: the least for 10 mm plate is 5 mm"},
        {PAIR(25, 10, "tee") "fillet double size=4",
         "too small: the least for 10 mm plate is 5 mm"},
        {PAIR(25, 10, "tee") "fillet double size=5", "preheat; without them the least is 8 mm"},
        {PAIR(10, 25, "tee") "fillet double size=7", "on 25 mm plate needs a low-hydrogen"},
        {PAIR(25, 10, "tee") "fillet double", NULL},
        {PAIR(25, 4, "tee") "fillet double size=4", NULL},
        {PAIR(2, 2, "tee") "fillet double size=2", NULL},
        {PAIR(10, 10, "tee") "bevel double size=2", NULL},
        {PAIR(10, 10, "lap lap=30") "fillet single size=8", NULL},
        {PAIR(10, 10, "lap lap=30") "fillet single size=9", "greatest along 10 mm plate is 8 mm"},
        {PAIR(5, 5, "lap lap=30") "fillet single size=5", NULL},
        {PAIR(10, 6, "lap lap=30") "fillet single", "a leg of 4 mm on 10 mm plate needs"},
        {PAIR(10, 10, "tee") "fillet double size=6 stitch=24 pitch=80", NULL},
        {PAIR(10, 10, "tee") "fillet double size=6 stitch=20 pitch=80", "4 legs, or 24 mm"},
        {PAIR(10, 10, "tee") "fillet double size=6 stitch=40 pitch=90", "cuts a stitch to 20 mm"},
        {PAIR(10, 10, "lap lap=30") "fillet single all-round=yes", "stays open in 1 place,"},
        {BASE "| plate pad length=60 width=40 thickness=10 | joint lap onto=1 plate=2 lap=20 "
              "match=far align=center | groove 1,2 fillet single all-round=yes",
         NULL},
    };
    for (const Case *row = cases; row < cases + COUNT_OF(cases); row++) {
        Warnings warnings = warnings_find(test_arena(), script_job(row->script));
        assert_said(row->script, warnings.count ? warnings.items->message : NULL, row->answer);
        assert_in_range(warnings.count, 0, 1);
    }
}

static void a_groove_outside_the_chart_is_noted(void **state)
{
    (void)state;
    static const Case cases[] = {
        {PAIR(12, 12, "butt gap=2") "v single", NULL},
        {PAIR(12, 12, "butt") "v single", "1 to 4 mm, not 0 mm; the gap is set in the joint"},
        {PAIR(10, 10, "butt gap=2") "i single", "for plate of 0 to 4 mm, not 10 mm"},
        {PAIR(30, 8, "butt gap=2") "u single", "for plate of 12 mm or more, not 8 mm"},
        {PAIR(30, 8, "corner-1 match=far") "j single", NULL},
        {PAIR(10, 10, "tee gap=3") "fillet double", "0 to 2 mm, not 3 mm"},
        {PAIR(10, 10, "corner-2") "v single", NULL},
        {PAIR(10, 10, "lap lap=30") "bevel single", NULL},
    };
    for (const Case *row = cases; row < cases + COUNT_OF(cases); row++) {
        const Job *job = script_job(row->script);
        assert_said(row->script, groove_schema.remark(job, assembly_link(job, 1, 2)->groove),
                    row->answer);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(stitches_on_a_straight_seam),
        cmocka_unit_test(stitches_follow_a_curve),
        cmocka_unit_test(a_mirrored_unit_has_mirrored_stitches),
        cmocka_unit_test(all_round_crosses_the_ends_that_have_room),
        cmocka_unit_test(fillets_are_held_to_the_chart),
        cmocka_unit_test(a_groove_outside_the_chart_is_noted),
    };
    return cmocka_run_group_tests_name("weld runs", tests, NULL, NULL);
}
