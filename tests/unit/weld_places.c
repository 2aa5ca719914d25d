/* Where each joint and option puts the new plate, worked from help/joints.md. */
#include "tests/unit/weld_cases.h"

#define ON_EDGE "| joint corner-1 onto=base plate=web "
#define JOIN BASE "|" WEB "| joint onto=base plate=web "

/* The start and end of its edge A on the bottom face, and the start of D on the top face. */
static void web_corners(Text *out, const Job *job)
{
    const Frame *frame = &assembly_member(job, 2)->piece.frame;
    write_point(out, frame_point(frame, vec3(0, 0, 0)), " ");
    write_point(out, frame_point(frame, vec3(120, 0, 0)), " ");
    write_point(out, frame_point(frame, vec3(0, 50, 6)), "");
}

static void tee(void **state)
{
    (void)state;
    static const Case cases[] = {
        {"", "0,53,10 120,53,10 0,47,60"},
        {"center-line=30 match=near", "0,36,10 120,36,10 0,30,60"},
        {"center-line=30 match=far", "0,30,10 120,30,10 0,24,60"},
        {"align=center", "40,53,10 160,53,10 40,47,60"},
        {"align=end", "80,53,10 200,53,10 80,47,60"},
        {"shear=15", "15,53,10 135,53,10 15,47,60"},
        {"align=center shear=15", "55,53,10 175,53,10 55,47,60"},
        {"align=end shear=15", "65,53,10 185,53,10 65,47,60"},
        {"direction=opposite", "120,47,10 0,47,10 120,53,60"},
        {"gap=2", "0,53,12 120,53,12 0,47,62"},
        {"face=bottom", "0,47,0 120,47,0 0,53,-50"},
        {"face=bottom gap=2 center-line=30 match=near", "0,30,-2 120,30,-2 0,36,-52"},
        {"onto-edge=B", "97,0,10 97,120,10 103,0,60"},
        {"onto-edge=C center-line=30", "200,67,10 80,67,10 200,73,60"},
        {"edge=B", "0,53,130 0,53,10 50,47,130"},
        {"edge=E", REFUSED "edge"},
    };
    assert_cases(JOIN "tee", cases, web_corners);
}

static void tee_swung_leaning_and_mirrored(void **state)
{
    (void)state;
    static const Case cases[] = {
        {"angle=90 shear=40 center-line=10", "37,10,10 37,130,10 43,10,60"},
        {"angle=90 shear=40 center-line=10 face=bottom", "43,10,0 43,130,0 37,10,-50"},
        {"angle=90 align=center", "97,-10,10 97,110,10 103,-10,60"},
        /* 120 cos 30 = 103.923; 6 cos 30 = 5.196; 50 cos 30 = 43.301 */
        {"angle=30 shear=20 center-line=10 match=far", "20,10,10 123.923,70,10 23,4.804,60"},
        {"lean=30 center-line=30 match=far", "0,30,10 120,30,10 0,49.804,56.301"},
        {"lean=-30 center-line=30 match=near", "0,35.196,13 120,35.196,13 0,5,53.301"},
        /* The far face meets the base 3 / cos 30 = 3.464 beyond the middle plane. */
        {"lean=30 center-line=30", "0,33.464,10 120,33.464,10 0,53.268,56.301"},
        {"lean=45 center-line=30 match=far gap=2", "0,32,12 120,32,12 0,63.113,51.598"},
        {"center-line=30 match=near shear=15 mirror=across", "135,64,10 15,64,10 135,70,60"},
        {"center-line=30 match=near shear=15 mirror=along", "65,36,10 185,36,10 65,30,60"},
        {"lean=30 center-line=30 match=far mirror=across", "120,70,10 0,70,10 120,50.196,56.301"},
    };
    assert_cases(JOIN "tee", cases, web_corners);
}

static void butt(void **state)
{
    (void)state;
    static const Case cases[] = {
        {"", "120,0,4 0,0,4 120,-50,10"},
        {"match=middle", "120,0,2 0,0,2 120,-50,8"},
        {"match=far", "120,0,0 0,0,0 120,-50,6"},
        {"face=bottom", "120,0,0 0,0,0 120,-50,6"},
        {"face=bottom match=far", "120,0,4 0,0,4 120,-50,10"},
        {"gap=2 align=end shear=15", "185,-2,4 65,-2,4 185,-52,10"},
        {"direction=same", "0,0,10 120,0,10 0,-50,4"},
        {"onto-edge=B edge=D", "200,0,4 320,0,4 200,50,10"},
        {"mirror=across", "0,100,4 120,100,4 0,150,10"},
    };
    assert_cases(JOIN "butt", cases, web_corners);
}

static void lap(void **state)
{
    (void)state;
    static const Case cases[] = {
        {"lap=20", "120,20,10 0,20,10 120,-30,16"},
        {"lap=20 match=far", "0,20,10 120,20,10 0,70,16"},
        {"match=middle align=center", "160,75,10 40,75,10 160,25,16"},
        {"lap=20 face=bottom", "120,20,-6 0,20,-6 120,-30,0"},
        {"lap=20 gap=1 shear=15", "135,20,11 15,20,11 135,-30,17"},
        {"lap=20 direction=same", "0,20,16 120,20,16 0,-30,10"},
        {"lap=20 mirror=along", "200,20,10 80,20,10 200,-30,16"},
    };
    assert_cases(JOIN "lap", cases, web_corners);
}

static void corners(void **state)
{
    (void)state;
    static const Case cases[] = {
        {"corner-1", "0,6,10 120,6,10 0,0,60"},
        {"corner-1 gap=2", "0,6,12 120,6,12 0,0,62"},
        {"corner-1 match=far", "0,0,0 120,0,0 0,-6,50"},
        {"corner-1 match=far gap=2", "0,-2,0 120,-2,0 0,-8,50"},
        {"corner-1 face=bottom", "0,0,0 120,0,0 0,6,-50"},
        {"corner-1 face=bottom match=far", "0,-6,10 120,-6,10 0,0,-40"},
        {"corner-1 direction=opposite align=end", "200,0,10 80,0,10 200,6,60"},
        {"corner-1 mirror=across", "120,94,10 0,94,10 120,100,60"},
        {"corner-1 match=middle", REFUSED "match"},
        {"corner-2", "0,0,10 120,0,10 0,-6,60"},
        {"corner-2 gap=2 shear=15", "15,0,12 135,0,12 15,-6,62"},
        {"corner-2 match=middle", "0,3,10 120,3,10 0,-3,60"},
        {"corner-2 match=far", "0,0,5 120,0,5 0,-6,55"},
        {"corner-2 match=far gap=2 face=bottom", "0,-8,5 120,-8,5 0,-2,-45"},
    };
    assert_cases(JOIN, cases, web_corners);
}

static void edges_of_other_shapes(void **state)
{
    (void)state;
    static const Case cases[] = {
        {"length=200 width=100 corners=round corner-size=20 " ON_EDGE, "0,6,10 120,6,10 0,0,60"},
        {"shape=disc diameter=200 " ON_EDGE, "-100,-94,10 20,-94,10 -100,-100,60"},
        /* The slope runs along -0.8,0.6; mirrored, it runs from 200,150 along -0.8,-0.6. */
        {"shape=gusset length=200 width=150 " ON_EDGE "onto-edge=B",
         "196.4,-4.8,10 100.4,67.2,10 200,0,60"},
        {"shape=gusset length=200 width=150 mirrored=yes " ON_EDGE "onto-edge=B",
         "203.6,145.2,10 107.6,73.2,10 200,150,60"},
        /* Given clockwise, edge A still runs anticlockwise: from 0,100 to 0,0. */
        {"shape=outline points=\"0,0; 0,100; 200,0\" " ON_EDGE, "6,100,10 6,-20,10 0,100,60"},
        {"shape=outline points=\"0,0; bulge 0.2; 200,0; 0,100\" " ON_EDGE,
         "0,6,10 120,6,10 0,0,60"},
    };
    assert_cases(WEB "id=2 | plate base id=1 thickness=10", cases, web_corners);
}

static void fixed_plates(void **state)
{
    (void)state;
    static const Case cases[] = {
        {"plane=xy x=1 y=2 z=3", "1,2,3 121,2,3 1,52,9"},
        {"plane=yz", "0,0,0 0,120,0 6,0,50"},
        {"plane=xz", "0,0,0 120,0,0 0,-6,50"},
        {"plane=xy turn-x=90 turn-z=90 x=7", "7,0,0 7,120,0 13,0,50"},
        {"plane=xy turn-y=90 turn-z=90", "0,0,0 0,0,-120 -50,6,0"},
    };
    assert_cases(BASE "|" WEB, cases, web_corners);
}

static void a_joint_places_either_of_its_plates(void **state)
{
    (void)state;
    const Job *job = script_job(BASE "|" WEB "plane=xz | joint tee onto=base plate=web");
    assert_vec3(assembly_member(job, 1)->piece.frame.origin, vec3(0, -53, -10));
}

static void a_plate_with_no_joint_is_laid_aside(void **state)
{
    (void)state;
    const Member *web = assembly_member(script_job(BASE "|" WEB), 2);
    assert_true(web->laid_aside && web->piece.frame.origin.x > 200);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(tee),
        cmocka_unit_test(tee_swung_leaning_and_mirrored),
        cmocka_unit_test(butt),
        cmocka_unit_test(lap),
        cmocka_unit_test(corners),
        cmocka_unit_test(edges_of_other_shapes),
        cmocka_unit_test(fixed_plates),
        cmocka_unit_test(a_joint_places_either_of_its_plates),
        cmocka_unit_test(a_plate_with_no_joint_is_laid_aside),
    };
    return cmocka_run_group_tests_name("weld places", tests, NULL, NULL);
}
