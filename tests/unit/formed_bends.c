/* Bent plates and splines on their own, worked from help/bends.md and help/plates.md. */
#include "core/job/bending.h"
#include "tests/unit/formed_worked.h"

#define SQUARE "plate p length=100 width=100 thickness=1 "
#define HALVED SQUARE "| bend p edge=B distance=50 radius=1 k=0.5 "
#define SHEET "plate p length=200 width=100 thickness=2 "
#define SECTION_OF(thickness) "plate p shape=section width=500 thickness=" #thickness " "
#define SECTION SECTION_OF(2)
#define OUTLINE "plate p thickness=2 shape=outline points="
/* The wall's middle has a radius of 4, and the outside one of 5. */
#define BEND "| bend p radius=3 k=0.5 "
#define FLANGE(distance) BEND "edge=B distance=" #distance " "
#define ALLOWANCE (2 * M_PI)
/* What a square bend adds to a leg, from its center line to the outside size. */
#define GAIN (5 - ALLOWANCE / 2)
#define FLANGES                                                                           \
    BEND "edge=A distance=20 " BEND "edge=B distance=20 " BEND "edge=C distance=20 " BEND \
         "edge=D distance=20 "
#define CROSS(a, b, c)                                                                        \
    OUTLINE "\"" #a ",0; " #b ",0; " #b "," #a "; 200," #a "; 200," #c "; " #b "," #c "; " #b \
            ",100; " #a ",100; " #a "," #c "; 0," #c "; 0," #a "; " #a "," #a "\" " BEND      \
            "edge=A distance=20 " BEND "edge=D distance=20 " BEND "edge=G distance=20 " BEND  \
            "edge=J distance=20 "
#define LANCED                                                                           \
    SHEET "| hole p shape=outline points=\"80,28; 132,28; 132,72; 80,72; 80,70; 130,70;" \
          " 130,30; 80,30\" "

static void allowances(Numbers *out, const Job *job)
{
    add_cells(out, job, "bends", "allowance deduction");
}

static void lines_and_length(Numbers *out, const Job *job)
{
    add_cells(out, job, "bends", "x1");
    add_cells(out, job, "plates", "length");
}

static void area(Numbers *out, const Job *job)
{
    add_cells(out, job, "plates", "area");
}

static void allowance_and_deduction(void **state)
{
    (void)state;
    const Worked rows[] = {
        {HALVED, GIVES(2.356, 4 - 2.356)},
        {SHEET "| bend p edge=B distance=40 radius=2 k=0.65 convention=din", GIVES(4.1626, 3.8374)},
        {"plate p length=200 width=99 thickness=0.09in | bend p edge=B distance=40 radius=0.125in "
         "k=0.44",
         GIVES(M_PI / 2 * 0.1646 * 25.4, (0.43 - M_PI / 2 * 0.1646) * 25.4)},
        {SHEET "| bend p edge=B distance=40 k=0.5", GIVES(1.5 * M_PI, 8 - 1.5 * M_PI)},
        {SHEET FLANGE(40) "angle=60", GIVES(4 * M_PI / 3, 10 / sqrt(3) - 4 * M_PI / 3)},
        {SHEET FLANGE(40) "angle=135", GIVES(3 * M_PI, 10 - 3 * M_PI)},
        {SHEET FLANGE(40) "angle=180", GIVES(4 * M_PI, 10 - 4 * M_PI)},
    };
    assert_worked("", rows, allowances, 5e-4);
}

static void blanks_from_outside_sizes(void **state)
{
    (void)state;
    const Worked rows[] = {
        {"length=30 | bend p leg=40 radius=2 k=0.4 | bend p leg=30 radius=2 k=0.4 direction=down",
         GIVES(28.199, 64.597, 92.796)},
        {"length=50 | bend p leg=50 radius=2 k=0.65 convention=din", GIVES(48.0813, 96.1626)},
        {"length=50 " BEND "leg=20 angle=180", GIVES(45 + 2 * M_PI, 60 + 4 * M_PI)},
        {"length=5 " BEND "leg=5", GIVES(M_PI, ALLOWANCE)},
    };
    const Worked heavy[] = {
        {"k=0.4", GIVES(181.991 / 2, 181.991)},
        {"k=0.8 convention=din", GIVES(181.991 / 2, 181.991)},
    };
    assert_worked(SECTION, rows, lines_and_length, 5e-4);
    assert_worked(SECTION_OF(10) "length=100 | bend p leg=100 radius=10", heavy, lines_and_length,
                  5e-4);
}

static void formed_sizes(void **state)
{
    (void)state;
    /* In a bend at 45 degrees to an edge, the outside gains 5 sin a - 4 a on the wall's middle. */
    double slant = 35 / sqrt(2), bulge = (3 - 4 * acos(0.8)) / sqrt(2);
    const Worked rows[] = {
        {HALVED, GIVES(0, 0, 0, 48.822 + 2, 100, 48.822 + 2)},
        {SHEET BEND "edge=B distance=40 direction=down",
         GIVES(0, 0, -38 - GAIN, 160 + GAIN, 100, 2)},
        {SHEET BEND "edge=A distance=30", GIVES(0, 30 - GAIN, 0, 200, 100, 30 + GAIN)},
        {SHEET BEND "by=points x1=50 y1=0 x2=50 y2=100",
         GIVES(50 - GAIN, 0, 0, 200, 100, 50 + GAIN)},
        {SHEET BEND "by=points x1=50 y1=60 x2=50 y2=40",
         GIVES(0, 0, 0, 50 + GAIN, 100, 150 + GAIN)},
        {SHEET FLANGE(20) "angle=180", GIVES(0, 0, 0, 185 - 2 * M_PI, 100, 10)},
        {SHEET "mirrored=yes" FLANGE(40), GIVES(40 - GAIN, 0, 0, 200, 100, 40 + GAIN)},
        {SHEET FLANGE(100) "| hole p x=100 y=50 diameter=30",
         GIVES(0, 0, 0, 100 + GAIN, 100, 100 + GAIN)},
        {SHEET "shape=trapezoid top=100 " BEND "edge=C distance=40",
         GIVES(0, 0, 0, 200, 60 + GAIN, 40 + GAIN)},
        {SHEET BEND "by=points x1=35 y1=0 x2=0 y2=35",
         GIVES(-bulge, -bulge, 0, 200, 100, slant + GAIN)},
        {SECTION "length=30 " BEND "leg=40 " BEND "leg=25 direction=down",
         GIVES(0, 0, 0, 53, 500, 40)},
        {SECTION "length=30 " BEND "leg=40 angle=30",
         GIVES(0, 0, 0, 30 + 20 * sqrt(3), 500, 20 + sqrt(3))},
        {CROSS(25, 175, 75), GIVES(20 - GAIN, 20 - GAIN, 0, 180 + GAIN, 80 + GAIN, 20 + GAIN)},
        {CROSS(20, 180, 80), GIVES(20 - GAIN, 20 - GAIN, 0, 180 + GAIN, 80 + GAIN, 20 + GAIN)},
        {SHEET "corners=scallop corner-size=35 " FLANGES,
         GIVES(20 - GAIN, 20 - GAIN, 0, 180 + GAIN, 80 + GAIN, 20 + GAIN)},
    };
    assert_worked("", rows, last_box, 0.02);
}

static void a_lanced_tab_stands_up_alone(void **state)
{
    (void)state;
    const Member *plate = last_member(script_job(LANCED BEND "by=points x1=90 y1=70 x2=90 y2=30"));
    assert_int_equal(plate->blank.sheet.legs.count, 2);
    assert_vec3(member_point(plate, vec3(130, 50, 0)), vec3(90 + GAIN, 50, 40 + GAIN));
    assert_vec3(member_point(plate, vec3(91, 25, 0)), vec3(91, 25, 0));
    assert_vec3(member_point(plate, vec3(89, 27, 0)), vec3(89, 27, 0));
    assert_vec3(member_point(plate, vec3(150, 50, 0)), vec3(150, 50, 0));
    const Worked rows[] = {
        {"by=points x1=90 y1=70 x2=90 y2=30", GIVES(0, 0, 0, 200, 100, 40 + GAIN)}};
    assert_worked(LANCED BEND, rows, last_box, 0.02);
}

static void areas_of_blanks(void **state)
{
    (void)state;
    /* A natural spline through three points evenly spaced holds 5/8 of the box round it. */
    const Worked rows[] = {
        {HALVED "| hole p x=50 y=50 diameter=10", GIVES(9921.460)},
        {OUTLINE "\"0,0; 100,0; 100,50; via 50,50; 0,50\"", GIVES(5000)},
    };
    const Worked splines[] = {
        {OUTLINE "\"0,0; 100,0; via 50,40\"", GIVES(2500)},
        {OUTLINE "\"0,0; 100,0; 100,50; via 50,30; 0,50\"", GIVES(5000 - 1250)},
        {SHEET "| hole p shape=outline points=\"50,20; via 100,60; 150,20\"", GIVES(17500)},
        /* The closed one through the corners of a square of radius r holds 3.05 r squared. */
        {OUTLINE "\"20,0; via 0,20; via -20,0; via 0,-20\"", GIVES(3.05 * 400)},
    };
    assert_worked("", rows, area, 5e-4);
    assert_worked("", splines, area, 0.005 * 130);
}

static void warnings_and_faults(void **state)
{
    (void)state;
    static const Case cases[] = {
        {HALVED "| hole p x=50 y=50 diameter=10", "hole-in-bend 1"},
        {HALVED "| hole p x=56 y=50 diameter=10", "hole-in-bend 1"},
        {HALVED "| hole p x=56.2 y=50 diameter=10", ""},
        {CROSS(25, 175, 75), ""},
        {CROSS(20, 180, 80), ""},
        {SECTION "length=50" BEND "leg=40" BEND "leg=50" BEND "leg=37", ""},
        {SECTION "length=80" BEND "leg=40" BEND "leg=50" BEND "leg=38", ""},
        {SECTION "length=80" BEND "leg=40" BEND "leg=50" BEND "leg=60", "clash 1"},
        {SECTION "length=50" BEND "leg=40" BEND "leg=70 angle=150", "clash 1"},
        {SHEET FLANGE(20) "angle=180", ""},
    };
    assert_cases("", cases, faults);
}

static void refusals(void **state)
{
    (void)state;
    static const Case cases[] = {
        {SHEET "| bend p edge=B distance=40 k=0.65", REFUSED "convention=din"},
        {SHEET FLANGE(40) "angle=181", REFUSED "angle"},
        {SHEET FLANGE(40) "angle=0", REFUSED "angle"},
        {SHEET BEND "edge=E distance=40", REFUSED "edge"},
        {SHEET BEND "by=leg leg=20", REFUSED "section"},
        {SHEET FLANGE(200), REFUSED "does not cross"},
        {SHEET BEND "by=points x1=5 y1=5 x2=5 y2=5", REFUSED "does not cross"},
        {SHEET FLANGE(3), REFUSED "too near"},
        {SHEET FLANGE(197), REFUSED "too near"},
        {SHEET FLANGE(40) FLANGE(46), REFUSED "runs into bend 1"},
        {SHEET FLANGE(40) FLANGE(40), REFUSED "runs into bend 1"},
        {SHEET FLANGE(40) FLANGE(46.3), ""},
        {SHEET FLANGES, REFUSED "runs into bend 1"},
        {SHEET "| hole p x=100 y=50 diameter=30" BEND "by=points x1=100 y1=0 x2=100 y2=20",
         REFUSED "right across"},
        {SECTION "length=4" BEND "leg=20", REFUSED "too short"},
        {SECTION "length=40" BEND "leg=9" BEND "leg=20", REFUSED "too short"},
        {"plate p shape=tube diameter=50 length=99 thickness=2" FLANGE(40),
         REFUSED "cannot also be bent"},
        {OUTLINE "\"0,0; 100,0; via 100,0; 50,50\"", REFUSED "twice"},
        {OUTLINE "\"0,0; 100,0; 100,50; via 50,-20; 0,50\"", REFUSED "crosses"},
    };
    assert_cases("", cases, faults);
}

static void no_k_factor_is_made_up(void **state)
{
    (void)state;
    Error error;
    Job *job = script_job(SHEET);
    job_shelf(job, &k_factor_schema)->records.count = 0;
    assert_false(script_run(job, "bend p edge=B distance=40", &error));
    assert_holds(error.message, "no K-factor");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(allowance_and_deduction),
        cmocka_unit_test(blanks_from_outside_sizes),
        cmocka_unit_test(formed_sizes),
        cmocka_unit_test(a_lanced_tab_stands_up_alone),
        cmocka_unit_test(areas_of_blanks),
        cmocka_unit_test(warnings_and_faults),
        cmocka_unit_test(refusals),
        cmocka_unit_test(no_k_factor_is_made_up),
    };
    return cmocka_run_group_tests_name("formed bends", tests, NULL, NULL);
}
