/* Weld lines and their torch vectors, worked from help/grooves.md. */
#include "tests/unit/weld_cases.h"

#define JOIN "| joint onto=base plate=web "
#define WELD "| groove 1,2 "
#define ON_TOP JOIN "tee " WELD "fillet single on=top "

/* Torch vectors, as they look across a seam that runs along X. */
#define UP " torch 0,0,1;"
#define DOWN " torch 0,0,-1;"
#define FRONT " torch 0,-1,0;"
#define UP_FRONT " torch 0,-0.707,0.707;"
#define UP_BACK " torch 0,0.707,0.707;"
#define UP_LEFT " torch -0.707,0,0.707;"
#define UP_RIGHT " torch 0.707,0,0.707;"
#define DOWN_FRONT " torch 0,-0.707,-0.707;"
#define DOWN_BACK " torch 0,0.707,-0.707;"

static void tee(void **state)
{
    (void)state;
    static const Case cases[] = {
        {WELD "fillet double", "0,47,10 to 120,47,10" UP_FRONT "0,53,10 to 120,53,10" UP_BACK},
        {WELD "fillet single on=top", "0,47,10 to 120,47,10" UP_FRONT},
        {WELD "fillet single on=bottom", "0,53,10 to 120,53,10" UP_BACK},
        {"direction=opposite " WELD "bevel single on=top", "0,53,10 to 120,53,10" UP_BACK},
        {"face=bottom " WELD "fillet single on=top", "0,53,0 to 120,53,0" DOWN_BACK},
        {"gap=3 " WELD "fillet single on=top", "0,47,10 to 120,47,10" UP_FRONT},
        {"shear=150 " WELD "fillet single on=top", "150,47,10 to 200,47,10" UP_FRONT},
        {"onto-edge=B " WELD "fillet single on=top", "103,0,10 to 103,100,10" UP_RIGHT},
        {"center-line=30 mirror=across " WELD "fillet single on=top",
         "0,73,10 to 120,73,10" UP_BACK},
        /* The faces open by 120 and 60 degrees, and meet the base 6 / cos 30 apart. */
        {"lean=30 center-line=30 match=near " WELD "fillet double",
         "0,30,10 to 120,30,10 torch 0,-0.5,0.866; "
         "0,36.928,10 to 120,36.928,10 torch 0,0.866,0.5"},
        /* It runs off the base at 45 degrees; its faces are 6 / sin 45 = 8.485 apart in X. */
        {"angle=45 shear=20 center-line=40 match=near " WELD "fillet double",
         "20,40,10 to 80,100,10 torch 0.5,-0.5,0.707; "
         "15.757,44.243,10 to 71.515,100,10 torch -0.5,0.5,0.707"},
        {"shear=-0.15 " WELD "fillet single on=top", "0,47,10 to 119.85,47,10" UP_FRONT},
        {"shear=80.15 " WELD "fillet single on=top", "80.15,47,10 to 200,47,10" UP_FRONT},
        {"shear=199.6 " WELD "fillet double", REFUSED "the plates do not touch"},
    };
    assert_cases(BASE "|" WEB JOIN "tee", cases, describe_welds);
}

static void butt(void **state)
{
    (void)state;
    static const Case cases[] = {
        {WELD "v double", "0,0,10 to 120,0,10" UP "0,0,4 to 120,0,4" DOWN},
        {"match=middle gap=2 " WELD "v single on=top", "0,-1,8 to 120,-1,8" UP},
        {"match=far shear=-30 " WELD "v single on=bottom", "0,0,0 to 90,0,0" DOWN},
        {"direction=same " WELD "v single on=top", "0,0,10 to 120,0,10" UP},
    };
    assert_cases(BASE "|" WEB JOIN "butt", cases, describe_welds);
}

static void lap(void **state)
{
    (void)state;
    static const Case cases[] = {
        {WELD "fillet single on=plate-edge",
         "0,20,10 to 120,20,10" UP_BACK "120,0,10 to 120,20,10" UP_RIGHT},
        {WELD "fillet single on=onto-edge", "0,0,10 to 120,0,10" DOWN_FRONT},
        {"shear=100 gap=1 " WELD "fillet double",
         "100,20,10 to 200,20,10" UP_BACK "100,0,10 to 100,20,10" UP_LEFT
         "100,0,11 to 200,0,11" DOWN_FRONT "200,0,11 to 200,20,11 torch 0.707,0,-0.707"},
        {"face=bottom " WELD "fillet single edge=A", "0,20,0 to 120,20,0" DOWN_BACK},
        {"match=far shear=10 " WELD "fillet single edge=C", "10,70,10 to 130,70,10" UP_BACK},
        {"match=far shear=10 " WELD "fillet single on=onto-edge",
         REFUSED "not on that side or stretch"},
    };
    assert_cases(BASE "|" WEB JOIN "lap lap=20", cases, describe_welds);
}

static void closed_corner(void **state)
{
    (void)state;
    static const Case cases[] = {
        {WELD "v double", "0,0,10 to 120,0,10" FRONT "0,6,10 to 120,6,10" UP_BACK},
        {WELD "fillet single on=inside", "0,6,10 to 120,6,10" UP_BACK},
        {"gap=2 " WELD "v single on=outside", "0,0,10 to 120,0,10" FRONT},
        {"match=far " WELD "v single on=outside", "0,0,0 to 120,0,0" DOWN},
        {"match=far gap=2 " WELD "fillet single on=inside", "0,-2,10 to 120,-2,10" UP_BACK},
        {"face=bottom " WELD "fillet single on=inside", "0,6,0 to 120,6,0" DOWN_BACK},
    };
    assert_cases(BASE "|" WEB JOIN "corner-1", cases, describe_welds);
}

static void closed_corner_a_little_out_of_level(void **state)
{
    (void)state;
    static const Case cases[] = {
        {"y=6.2 " JOIN "corner-1 fit=touch " WELD "v single on=outside",
         "0,0.2,10 to 120,0.2,10" FRONT},
        {"y=5.8 " JOIN "corner-1 fit=touch " WELD "v single on=outside",
         "0,-0.2,10 to 120,-0.2,10" FRONT},
        {"y=6.2 " JOIN "corner-1 fit=touch " WELD "fillet single",
         "0,6.2,10 to 120,6.2,10" UP_BACK},
    };
    assert_cases(BASE "|" WEB "plane=xz z=10", cases, describe_welds);
}

static void open_corner(void **state)
{
    (void)state;
    static const Case cases[] = {
        {WELD "fillet double", "0,0,10 to 120,0,10" DOWN_FRONT "0,0,10 to 120,0,10" UP_BACK},
        {"gap=2 " WELD "v single on=outside", "0,0,10 to 120,0,10" DOWN_FRONT},
        {"match=middle " WELD "fillet single on=outside", "0,0,10 to 120,0,10" DOWN_FRONT},
        {"match=middle " WELD "fillet single on=inside", "0,3,10 to 120,3,10" UP_BACK},
        {"match=far " WELD "fillet double",
         "0,0,5 to 120,0,5" DOWN_FRONT "0,0,10 to 120,0,10" UP_BACK},
        /* A wide tolerance must not make the half that is covered pass for a plate sunk in. */
        {"match=middle size-tolerance=4 " WELD "fillet single", "0,0,10 to 120,0,10" DOWN_FRONT},
    };
    assert_cases(BASE "|" WEB JOIN "corner-2", cases, describe_welds);
}

static void lines_stop_where_contact_does(void **state)
{
    (void)state;
    static const Case cases[] = {
        {"corners=scallop corner-size=15 " ON_TOP, "15,47,10 to 105,47,10" UP_FRONT},
        {"corners=round corner-size=15 " ON_TOP, "15,47,10 to 105,47,10" UP_FRONT},
        /* A radius of 5, 3 off the line, cuts 4 each way. */
        {"| hole base x=60 y=50 diameter=10 " ON_TOP,
         "0,47,10 to 56,47,10" UP_FRONT "64,47,10 to 120,47,10" UP_FRONT},
        {"| hole base x=60 y=40 shape=rectangle length=20 width=18 " ON_TOP,
         "0,47,10 to 50,47,10" UP_FRONT "70,47,10 to 120,47,10" UP_FRONT},
        {"| hole base x=60 y=60 diameter=18 " ON_TOP, "0,47,10 to 120,47,10" UP_FRONT},
        {ON_TOP "| plate rib length=99 width=99 thickness=5 | "
                "joint tee onto=base plate=rib onto-edge=B",
         "0,47,10 to 120,47,10" UP_FRONT},
    };
    assert_cases(BASE "|" WEB, cases, describe_welds);
}

static void notched_web(void **state)
{
    (void)state;
    static const Case cases[] = {
        {"points=\"0,0; 40,0; bulge -1; 60,0; 120,0; 0,50\" " ON_TOP,
         "0,47,10 to 40,47,10" UP_FRONT "60,47,10 to 120,47,10" UP_FRONT},
        {"points=\"0,0; 40,0; bulge -1; 60,0; 120,0; 0,50\" " ON_TOP "edge=C",
         "60,47,10 to 120,47,10" UP_FRONT},
        {"points=\"0,0; 40,0; 120,0; 0,50\" " ON_TOP, "0,47,10 to 120,47,10" UP_FRONT},
        {"points=\"0,0; 40,0; 120,0; 0,50\" " ON_TOP "edge=A", "0,47,10 to 40,47,10" UP_FRONT},
        {"points=\"0,0; 40,0; 120,0; 0,50\" " ON_TOP "edge=B", "40,47,10 to 120,47,10" UP_FRONT},
        {"points=\"0,0; 40,0; 40,2; 120,2; 0,50\" " JOIN "tee gap=2 size-tolerance=3 " WELD
         "fillet single",
         "0,47,10 to 40,47,10" UP_FRONT},
        {"points=\"0,0; 40,0; 40,1; 120,1; 0,50\" " JOIN "tee size-tolerance=3 " WELD
         "fillet single",
         "0,47,10 to 120,47,10" UP_FRONT},
        {"points=\"0,0; 40,0; 120,0; 0,50\" " JOIN "tee direction=opposite align=end " WELD
         "fillet single edge=A",
         "160,53,10 to 200,53,10" UP_BACK},
    };
    assert_cases(BASE "| plate web thickness=6 shape=outline", cases, describe_welds);
}

static void stretches(void **state)
{
    (void)state;
    static const Case cases[] = {
        {"single from=10 to=30", "10,47,10 to 30,47,10" UP_FRONT},
        {"single from=50 to=70", "50,47,10 to 56,47,10" UP_FRONT "64,47,10 to 70,47,10" UP_FRONT},
        {"single from=60 to=500", "64,47,10 to 120,47,10" UP_FRONT},
        {"double from=100", "100,47,10 to 120,47,10" UP_FRONT "100,53,10 to 120,53,10" UP_BACK},
        {"single from=57 to=63", REFUSED "not on that side or stretch"},
        {"single from=30 to=30", REFUSED "must stop beyond where it begins"},
    };
    assert_cases(BASE "|" WEB "| hole base x=60 y=50 diameter=10 " JOIN "tee " WELD "fillet", cases,
                 describe_welds);
}

static void lifted_web(void **state)
{
    (void)state;
    static const Case cases[] = {
        {"z=10.5 " JOIN "tee fit=touch " WELD "fillet single", "0,47,10 to 120,47,10" UP_FRONT},
        {"z=9.5 " JOIN "tee fit=touch " WELD "fillet single", "0,47,10 to 120,47,10" UP_FRONT},
        {"z=10.6 " JOIN "tee fit=touch " WELD "fillet single", REFUSED "the plates do not touch"},
        {"z=10 turn-y=-3 " JOIN "tee fit=touch " WELD "fillet single",
         REFUSED "the plates do not touch"},
    };
    assert_cases(BASE "|" WEB "plane=xz y=53", cases, describe_welds);
}

#define PAD JOIN "lap match=middle align=center direction=same " WELD "fillet single "
#define PLUG "plane=xy x=100 y=50 | hole base x=100 y=50 diameter=60 " JOIN "butt fit=touch "

static void curved_seams(void **state)
{
    (void)state;
    static const Case cases[] = {
        {"shape=disc diameter=60 " PAD,
         "130,50,10 to 130,50,10 torch 0.707,0,0.707 length 188.496"},
        {"shape=ring diameter=60 bore=20 " PAD,
         "130,50,10 to 130,50,10 torch 0.707,0,0.707 length 188.496; "
         "110,50,10 to 110,50,10 torch -0.707,0,0.707 length 62.832"},
        /* The base is 100 wide, so a radius of 62.5 leaves it at x 100 +- 37.5, after 2 asin 0.8.
         */
        {"shape=disc diameter=125 " PAD,
         "62.5,0,10 to 62.5,100,10 torch -0.424,-0.566,0.707 length 115.912; "
         "137.5,100,10 to 137.5,0,10 torch 0.424,0.566,0.707 length 115.912"},
        {"shape=disc diameter=60 " PLUG WELD "v single",
         "130,50,10 to 130,50,10 torch 0,0,1 length 188.496"},
        {"shape=disc diameter=56 " PLUG "gap=2 " WELD "v single on=bottom",
         "129,50,0 to 129,50,0 torch 0,0,-1 length 182.212"},
    };
    assert_cases(BASE "| plate web thickness=10", cases, describe_welds);
}

static void one_edge_of_a_rounded_pad(void **state)
{
    (void)state;
    static const Case cases[] = {
        {JOIN "lap match=far lap=20 shear=40 " WELD "fillet single edge=A",
         "50,20,10 to 150,20,10" UP_FRONT},
        {JOIN "lap match=far lap=20 shear=40 " WELD "fillet single edge=C to=30",
         "50,70,10 to 80,70,10" UP_BACK},
        {"| hole base x=100 y=20 diameter=10 " JOIN "lap match=far lap=20 shear=40 " WELD
         "fillet single edge=A",
         "50,20,10 to 95,20,10" UP_FRONT "105,20,10 to 150,20,10" UP_FRONT},
    };
    assert_cases(BASE "|" WEB "corners=round corner-size=10", cases, describe_welds);
}

#define SLOTTED \
    "thickness=10 shape=outline points=\"0,0; 99,0; 99,80; 60,80; 60,40; 50,40; 50,80; 0,80\" "

static void slotted_plates(void **state)
{
    (void)state;
    static const Case cases[] = {
        {"turn-x=180 x=50 y=50 z=80 " JOIN "tee fit=touch " WELD "fillet double",
         "50,-10,0 to 50,-10,40 torch -0.707,-0.707,0; "
         "50,-10,40 to 50,-10,80 torch -0.707,-0.707,0; "
         "60,-10,0 to 60,-10,40 torch 0.707,-0.707,0; "
         "60,-10,40 to 60,-10,80 torch 0.707,-0.707,0; "
         "50,0,0 to 50,0,40 torch -0.707,0.707,0; "
         "50,0,40 to 50,0,80 torch -0.707,0.707,0; "
         "60,0,0 to 60,0,40 torch 0.707,0.707,0; "
         "60,0,40 to 60,0,80 torch 0.707,0.707,0"},
    };
    assert_cases("plate base plane=xz " SLOTTED "| plate web plane=yz " SLOTTED, cases,
                 describe_welds);
}

#define SHEET "length=200 width=100 thickness=0.5 "

static void thin_sheet(void **state)
{
    (void)state;
    static const Case cases[] = {
        {"tee " WELD "fillet double",
         "0,49.75,0.5 to 200,49.75,0.5" UP_FRONT "0,50.25,0.5 to 200,50.25,0.5" UP_BACK},
        {"butt " WELD "i double", "0,0,0.5 to 200,0,0.5" UP "0,0,0 to 200,0,0" DOWN},
        {"lap lap=5 " WELD "fillet double",
         "0,5,0.5 to 200,5,0.5" UP_BACK "0,0,0.5 to 200,0,0.5" DOWN_FRONT},
        {"corner-1 " WELD "i double",
         "0,0,0.5 to 200,0,0.5" FRONT "0,0.5,0.5 to 200,0.5,0.5" UP_BACK},
        {"corner-1 match=far " WELD "i single", "0,0,0 to 200,0,0" DOWN},
        {"corner-2 " WELD "fillet single", "0,0,0.5 to 200,0,0.5" DOWN_FRONT},
        {"corner-2 match=middle " WELD "fillet single", "0,0,0.5 to 200,0,0.5" DOWN_FRONT},
        {"corner-2 match=far " WELD "fillet single", "0,0,0.25 to 200,0,0.25" DOWN_FRONT},
    };
    assert_cases("plate base " SHEET "| plate web " SHEET JOIN, cases, describe_welds);
}

static void large_plates(void **state)
{
    (void)state;
    static const Case cases[] = {
        {"length=30000 width=99 | hole base x=9000 y=15000 diameter=10 " ON_TOP,
         "0,14997,10 to 8996,14997,10" UP_FRONT "9004,14997,10 to 30000,14997,10" UP_FRONT},
        {"shape=disc diameter=20000 " PAD,
         "25000,15000,10 to 25000,15000,10 torch 0.707,0,0.707 length 62831.853"},
    };
    assert_cases("plate base length=30000 width=30000 thickness=10 | plate web thickness=6", cases,
                 describe_welds);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(tee),
        cmocka_unit_test(butt),
        cmocka_unit_test(lap),
        cmocka_unit_test(closed_corner),
        cmocka_unit_test(closed_corner_a_little_out_of_level),
        cmocka_unit_test(open_corner),
        cmocka_unit_test(lines_stop_where_contact_does),
        cmocka_unit_test(notched_web),
        cmocka_unit_test(stretches),
        cmocka_unit_test(lifted_web),
        cmocka_unit_test(curved_seams),
        cmocka_unit_test(one_edge_of_a_rounded_pad),
        cmocka_unit_test(slotted_plates),
        cmocka_unit_test(thin_sheet),
        cmocka_unit_test(large_plates),
    };
    return cmocka_run_group_tests_name("weld lines", tests, NULL, NULL);
}
