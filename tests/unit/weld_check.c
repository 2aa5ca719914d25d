/* Loops, faults and touching plates, worked from help/assembly.md. */
#include "core/geom/clash.h"
#include "core/weld/touching.h"
#include "tests/unit/weld_cases.h"

/* Two walls stand 94 apart on the base. The left one places a rib, which should reach the right. */
#define WALL "length=200 width=50 thickness=3 "
#define WALLS                                                          \
    BASE "| plate left " WALL "| joint corner-1 onto=base plate=left " \
         "| plate right " WALL "| joint corner-1 onto=base plate=right mirror=across "
#define RIB "| plate rib width=50 thickness=6 "
#define SET_RIB "| joint tee onto=left plate=rib face=bottom onto-edge=B edge=D direction=opposite "
#define TOUCH "| joint tee onto=right plate=rib fit=touch "
#define SMALL "length=20 width=20 thickness=5 "
#define ON_BASE "| joint tee onto=base plate=rib onto-edge=B "
#define JOIN "| joint onto=base plate=web fit=touch "
#define SLOTTED(from, to)                                                                  \
    "thickness=10 shape=outline points=\"0,0; 99,0; 99,80; " #to ",80; " #to ",40; " #from \
    ",40; " #from ",80; 0,80\" "
#define TIGHT SLOTTED(50.1, 59.9)
#define NARROW SLOTTED(52, 58)

static void loops(Text *out, const Job *job)
{
    write_rows(out, job, "loops", "gap tolerance chain_a chain_b");
}

static void faults(Text *out, const Job *job)
{
    write_rows(out, job, "check", "kind plate_a plate_b gap");
}

static void messages(Text *out, const Job *job)
{
    write_rows(out, job, "check", "message");
}

static void touching(Text *out, const Job *job)
{
    write_rows(out, job, "touching", "type onto plate length gap");
}

static void loop_gaps_and_tolerances(void **state)
{
    (void)state;
    static const Case cases[] = {
        {"length=94 " SET_RIB TOUCH, "0 0.5 1 > 2 > 4 1 > 3 > 4"},
        {"length=91 " SET_RIB TOUCH, "3 0.5 1 > 2 > 4 1 > 3 > 4"},
        {"length=92 " SET_RIB TOUCH "gap=2", "0 0.5 1 > 2 > 4 1 > 3 > 4"},
        {"length=94 " SET_RIB TOUCH "| job tolerance=2", "0 2 1 > 2 > 4 1 > 3 > 4"},
        {"length=94 size-tolerance=0.1 " SET_RIB "shape-tolerance=0.2 " TOUCH,
         "0 0.3 1 > 2 > 4 1 > 3 > 4"},
        {"length=94 size-tolerance=5 " SET_RIB TOUCH "size-tolerance=1 shape-tolerance=0.25",
         "0 1.25 1 > 2 > 4 1 > 3 > 4"},
        {"length=94 " SET_RIB ON_BASE "shear=3", "0 0.5 1 > 2 > 4 1 > 4"},
        {"length=94 " SET_RIB ON_BASE "shear=6 center-line=104", "5 0.5 1 > 2 > 4 1 > 4"},
        {"length=94 " ON_BASE "shear=4 " SET_RIB, "1 0.5 1 > 4 1 > 2 > 4"},
    };
    assert_cases(WALLS RIB, cases, loops);
}

static void loops_that_do_not_close(void **state)
{
    (void)state;
    static const Case cases[] = {
        {"length=94 " SET_RIB TOUCH, ""},
        {"length=93.5 " SET_RIB TOUCH, ""},
        {"length=93.4 " SET_RIB TOUCH, "gap 3 4 0.6"},
        {"length=93 " SET_RIB TOUCH "size-tolerance=1", ""},
        {"length=95 " SET_RIB TOUCH, "gap 3 4 1; clash 3 4 -1"},
        {"length=94 " SET_RIB ON_BASE "shear=5", "gap 1 4 2"},
    };
    assert_cases(WALLS RIB, cases, faults);
}

static void a_gap_names_both_chains(void **state)
{
    (void)state;
    const char *message =
        answer_of(script_job(WALLS RIB "length=94" SET_RIB ON_BASE "shear=5"), messages);
    assert_holds(message, "Gap of 2 mm at joint (1,4)");
    assert_holds(message, "0.5 mm is allowed");
    assert_holds(message, "Chain 1 > 2 > 4 puts a corner of 4 rib at 97,3,10");
    assert_holds(message, "chain 1 > 4 puts it at 97,5,10");
}

static void faults_of_joints(void **state)
{
    (void)state;
    static const Case cases[] = {
        {"| joint tee onto=base plate=web shear=300", "apart 1 2"},
        {"plane=xz y=53 z=10 x=300 " JOIN "tee", "apart 1 2"},
        {"plane=xy z=10 " JOIN "tee", "wrong-type 1 2"},
        {"plane=xy y=100 " JOIN "lap", "wrong-type 1 2"},
        {"| joint tee onto=base plate=web | groove 1,2 fillet double from=130 force=yes",
         "no-weld 1 2"},
        {"", "loose 1; loose 2"},
        {"| joint tee onto=1 plate=2 | plate c " SMALL "| plate d " SMALL
         "| joint butt onto=c plate=d",
         "loose 3"},
    };
    assert_cases(BASE "|" WEB, cases, faults);
}

/* Loose plates are beside the point here. */
static void clashes(Text *out, const Job *job)
{
    Strings rows = string_split(test_arena(), answer_of(job, faults), ';');
    EACH (const char *, row, &rows)
        if (strstr(*row, "clash"))
            text_printf(out, "%s;", *row);
}

static void plates_that_run_into_each_other(void **state)
{
    (void)state;
    static const Case cases[] = {
        {WEB "plane=xz y=53 z=9.5", ""},
        {WEB "plane=xz y=53 z=8", "clash 1 2 -2"},
        {WEB "plane=xz y=53 z=-20", "clash 1 2 -6"},
        {"plate twin length=200 width=100 thickness=10 plane=xy", "clash 1 2 -10"},
        {"plate foil length=99 width=99 thickness=0.4 plane=xz y=53 z=-20", "clash 1 2 -0.4"},
        {"plate strip length=20 width=300 thickness=10 plane=xy x=50 y=-100", "clash 1 2 -10"},
        {"plate disc shape=disc diameter=30 thickness=10 plane=xy x=100 y=50", "clash 1 2 -10"},
        {WEB "plane=xz x=40 y=53 z=-20 | "
             "hole base shape=rectangle x=100 y=50 length=120 width=6",
         ""},
    };
    assert_cases(BASE "|", cases, clashes);
}

static void tight_fits_are_measured_across_the_overlap(void **state)
{
    (void)state;
    static const Case cases[] = {
        {BASE "| hole base x=50 y=50 diameter=60 | "
              "plate plug thickness=10 shape=disc diameter=60.4 plane=xy x=50 y=50",
         ""},
        {BASE "| hole base x=50 y=50 diameter=60 | "
              "plate plug thickness=10 shape=disc diameter=64 plane=xy x=50 y=50",
         "clash 1 2 -2"},
        {"plate a plane=xz " TIGHT "| plate b plane=yz turn-x=180 x=50 y=50 z=80 " TIGHT, ""},
        {"plate a plane=xz " NARROW "| plate b plane=yz turn-x=180 x=50 y=50 z=80 " NARROW,
         "clash 1 2 -2"},
        {"plate a thickness=10 shape=ring diameter=41000 bore=40000 | "
         "plate b thickness=10 shape=disc diameter=40000 plane=xy",
         ""},
    };
    assert_cases("", cases, clashes);
}

static void touching_plates_and_their_types(void **state)
{
    (void)state;
    static const Case cases[] = {
        {"plane=xz y=53 z=10", "tee base web 120 0"},
        {"plane=xz y=53 z=10.5 x=150", "tee base web 50 0.5"},
        {"plane=xz y=53 z=10.6", ""},
        {"plane=xz z=-20", "tee web base 120 0"},
        {"plane=xz y=6 z=10", "corner-1 base web 120 0"},
        {"plane=xz", "corner-1 web base 120 0"},
        {"plane=xz z=10", "corner-2 base web 120 0"},
        {"plane=xz y=3 z=10", "corner-2 base web 120 0"},
        {"plane=xz z=5", "corner-2 web base 120 0"},
        {"plane=xy y=100", "butt base web 120 0"},
        {"plane=xy x=10 y=10 z=10", "lap base web 340 0"},
        {"plane=xy x=10 y=80 z=10", "lap base web 160 0"},
        {"plane=xy x=200 y=100", ""},
        {"plane=xz y=53 z=10 " JOIN "tee", ""},
    };
    assert_cases(BASE "|" WEB, cases, touching);
}

static void a_corner_that_dips_into_a_face_clashes_by_its_depth(void **state)
{
    (void)state;
    const Job *job = script_job(BASE "|" WEB "plane=xz x=50 y=53 z=8 turn-y=-45");
    Clash clash = clash_find(&assembly_member(job, 1)->piece, &assembly_member(job, 2)->piece);
    assert_near(clash.depth, 2, 0.02);
    assert_near(distance3(clash.at, vec3(50, 50, 9)), 0, 0.02);
}

static void a_touching_pair_becomes_a_sound_joint(void **state)
{
    (void)state;
    Error error;
    Job *job = script_job(WALLS RIB "length=94" SET_RIB);
    Touchings found = touching_find(test_arena(), job);
    assert_int_equal(found.count, 2);
    EACH (const Touching, pair, &found)
        assert_true(touching_accept(job, pair, 0, &error));
    assert_true(job_solve(job, &error));
    assert_text(answer_of(job, touching), "");
    assert_text(answer_of(job, faults), "");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(loop_gaps_and_tolerances),
        cmocka_unit_test(loops_that_do_not_close),
        cmocka_unit_test(a_gap_names_both_chains),
        cmocka_unit_test(faults_of_joints),
        cmocka_unit_test(plates_that_run_into_each_other),
        cmocka_unit_test(tight_fits_are_measured_across_the_overlap),
        cmocka_unit_test(touching_plates_and_their_types),
        cmocka_unit_test(a_corner_that_dips_into_a_face_clashes_by_its_depth),
        cmocka_unit_test(a_touching_pair_becomes_a_sound_joint),
    };
    return cmocka_run_group_tests_name("weld check", tests, NULL, NULL);
}
