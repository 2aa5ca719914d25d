/* The flat pieces that plates are cut as, worked from help/plates.md. */
#include "tests/unit/weld_cases.h"

#define PLATE "plate p thickness=10 "
#define SIZED "length=200 width=100 "
#define AT "x=50 y=50 "
#define ELL "\"0,0; 100,0; 100,50; 50,50; 50,100; 0,100\""

static void area(Text *out, const Job *job)
{
    text_add(out, rounded(profile_area(&assembly_member(job, 1)->blank.profile)).text);
}

/* The box round its last hole, or round a plate that has none. */
static void last_box(Text *out, const Job *job)
{
    Box2 box = LAST(&assembly_member(job, 1)->blank.profile).bounds;
    text_printf(out, "%s,%s to %s,%s", rounded(box.low.x).text, rounded(box.low.y).text,
                rounded(box.high.x).text, rounded(box.high.y).text);
}

static void areas_of_shapes(void **state)
{
    (void)state;
    static const Case cases[] = {
        {"length=200 width=100", "20000"},
        {"shape=gusset length=200 width=100", "10000"},
        {"shape=trapezoid length=200 width=100 top=60", "13000"},
        {"shape=disc diameter=100", "7853.982"},
        {"shape=ring diameter=100 bore=60", "5026.548"},
        {"shape=ring diameter=100 bore=100", REFUSED "bore: it must be less than the diameter"},
    };
    assert_cases(PLATE, cases, area);
}

static void areas_of_outlines(void **state)
{
    (void)state;
    static const Case cases[] = {
        {"points=" ELL, "7500"},
        /* A half circle of radius 25 is 981.748. */
        {"points=\"0,0; 100,0; arc 25; 100,50; 0,50\"", "5981.748"},
        {"points=\"0,0; 100,0; arc -25; 100,50; 0,50\"", "4018.252"},
        {"points=\"0,0; 0,50; 100,50; arc -25; 100,0\"", "5981.748"},
        {"points=\"0,0; bulge 1; 50,0\"", "981.748"},
        {"points=\"0,0; 100,0; 0,50; 0,0\"", "2500"},
        /* The inner corner gains a rounding of 100 - 25 pi, and loses a scallop of 75 pi. */
        {"points=" ELL " corners=round corner-size=10 corner-at=C-D", "7521.46"},
        {"points=" ELL " corners=scallop corner-size=10 corner-at=C-D", "7264.381"},
        {"points=\"0,0; 0,100; 200,100; 200,0\" corners=scallop corner-size=10", "19685.841"},
        {"points=\"0,0; 100,0; arc 25; 100,50; 0,50\" corners=clip corner-size=10", "5881.748"},
    };
    assert_cases(PLATE "shape=outline", cases, area);
}

static void corner_cuts(void **state)
{
    (void)state;
    static const Case cases[] = {
        {"corners=round corner-size=10", "19914.159"},
        {"corners=clip corner-size=10", "19800"},
        {"corners=scallop corner-size=10", "19685.841"},
        {"corners=round corner-size=50", "17853.982"},
        {"corners=clip corner-size=10 corner-at=A", "19900"},
        {"corners=clip corner-size=10 corner-at=\"A-B C-D A-D\"", "19850"},
        {"corners=clip corner-size=10 | corner p at=B-A style=sharp", "19850"},
        {"| corner p at=all style=clip size=10 | corner p at=A-B style=clip size=20", "19650"},
        /* The angles of a triangle add up to a half circle. */
        {"shape=gusset corners=scallop corner-size=10", "9842.92"},
        {"corners=clip corner-size=51",
         REFUSED "take 102 mm off edge B, which is only 100 mm long"},
        {"corners=clip corner-size=5 corner-at=A-C", REFUSED "edges A and C do not meet"},
        {"corners=clip corner-size=5 corner-at=E",
         REFUSED "\"E\" is not an edge of this plate, which has A to D"},
    };
    assert_cases(PLATE SIZED, cases, area);
}

static void holes(void **state)
{
    (void)state;
    static const Case cases[] = {
        {AT "diameter=20", "19685.841"},
        {AT "shape=slot length=50 width=20", "19085.841"},
        {AT "shape=slot length=20 width=20", "19685.841"},
        {AT "shape=rectangle length=50 width=20 angle=30", "19000"},
        {"shape=outline points=\"10,10; 10,40; 50,10\"", "19400"},
        {AT "diameter=20 count=3 step-x=40 step-y=5", "19057.522"},
    };
    assert_cases(PLATE SIZED " | hole p", cases, area);
}

static void places_of_shapes_and_holes(void **state)
{
    (void)state;
    static const Case cases[] = {
        {"shape=disc diameter=100", "-50,-50 to 50,50"},
        {"shape=trapezoid length=100 width=50 top=200", "-50,0 to 150,50"},
        {"shape=trapezoid length=100 width=50 top=60 offset=70", "0,0 to 130,50"},
        {SIZED "| hole p shape=slot x=60 y=40 length=50 width=20 angle=90", "50,15 to 70,65"},
        {SIZED "| hole p x=30 y=20 diameter=20 count=3 step-x=40 step-y=5", "100,20 to 120,40"},
        {SIZED "mirrored=yes | hole p x=30 y=20 diameter=20", "160,10 to 180,30"},
    };
    assert_cases(PLATE, cases, last_box);
}

static void flawed_outlines(void **state)
{
    (void)state;
    static const Case cases[] = {
        {"points=\"0,0; 100,100; 100,0; 0,100\"",
         REFUSED "points: the outline crosses or touches itself at 50,50"},
        {"points=\"0,0; 50,0; 100,0\"", REFUSED "points: the outline encloses nothing"},
        {"points=\"0,0; 50,0\"", REFUSED "needs three points, or two and a curve"},
        {"points=\"0,0; 50,0; 50,0; 0,50\"", REFUSED "the point 50,0 stands twice in a row"},
        {"points=\"0,0; arc 20; 50,0; 0,50\"",
         REFUSED "radius 20 cannot span points that are 50 apart"},
        {"points=\"0,0; arc 50; 50,0; 0,50\" corners=clip corner-size=5 corner-at=A-B",
         REFUSED "A-B is not a corner between two straight edges"},
    };
    assert_cases(PLATE "shape=outline", cases, area);
}

static void flawed_cuts(void **state)
{
    (void)state;
    static const Case cases[] = {
        {SIZED "| hole p x=300 y=50 diameter=20",
         REFUSED "the hole at 300,50 lies outside its plate"},
        {SIZED "| hole p x=195 y=50 diameter=20",
         REFUSED "the hole at 195,50 breaks through the plate's edge"},
        {SIZED "| hole p x=190 y=50 diameter=20", REFUSED "breaks through the plate's edge"},
        {SIZED "| hole p " AT "diameter=20 | hole p x=60 y=50 diameter=20",
         REFUSED "the hole at 60,50 runs into the hole at 50,50"},
        {SIZED "| hole p " AT "diameter=20 | hole p x=62 y=66 diameter=20",
         REFUSED "runs into the hole"},
        {SIZED "| hole p " AT "diameter=60 | hole p " AT "diameter=10",
         REFUSED "runs into the hole"},
        {SIZED "| hole p " AT "diameter=20 count=2 step-x=15",
         REFUSED "step-x: the hole at 65,50 runs into"},
        {SIZED "| hole p " AT "shape=slot length=10 width=20",
         REFUSED "a slot cannot be shorter than it is wide"},
        {"shape=ring diameter=200 bore=100 | hole p x=0 y=45 diameter=20",
         REFUSED "runs into the hole at 0,0"},
        {"shape=disc diameter=200 | corner p at=A style=clip size=5",
         REFUSED "a disc has no corners"},
        {SIZED "shape=gusset corners=scallop corner-size=95 corner-at=A-C",
         REFUSED "corner-size: the outline crosses"},
    };
    assert_cases(PLATE, cases, area);
}

static void mass_is_volume_times_density(void **state)
{
    (void)state;
    const Job *job = script_job(BASE "| hole base x=50 y=50 shape=rectangle length=50 width=20");
    assert_near(member_mass(job, assembly_member(job, 1)), 0.19 * 7.85, 1e-9);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(areas_of_shapes),
        cmocka_unit_test(areas_of_outlines),
        cmocka_unit_test(corner_cuts),
        cmocka_unit_test(holes),
        cmocka_unit_test(places_of_shapes_and_holes),
        cmocka_unit_test(flawed_outlines),
        cmocka_unit_test(flawed_cuts),
        cmocka_unit_test(mass_is_volume_times_density),
    };
    return cmocka_run_group_tests_name("weld blanks", tests, NULL, NULL);
}
