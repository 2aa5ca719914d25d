/* Joints and welds of bent plates, worked from help/bends.md. */
#include "core/format/stl.h"
#include "tests/unit/formed_worked.h"
#include "tests/unit/outside.h"

/* Inside radius 6, outside 10. A square bend's curve is shorter than its two tangents by: */
#define BEND(plate) "| bend " #plate " radius=6 k=0.4 "
#define SAVED(radius) ((2 - M_PI / 2) * (radius))
#define SECTION(plate) "| plate " #plate " shape=section length=60 width=100 thickness=4 "
#define ANGLE(plate) SECTION(plate) BEND(plate) "leg=50 "
#define CHANNEL(plate) SECTION(plate) BEND(plate) "leg=80 " BEND(plate) "leg=60 "
#define DECK "plate deck length=300 width=200 thickness=10 "
#define TAB "| plate tab length=30 width=20 thickness=2 "
#define FILLETS "| groove 1,2 fillet double "
#define SQUARE_GROOVE "| groove 1,2 i double force=yes "
#define END_PLATE                                                                         \
    "| plate end length=72 width=56 thickness=5 corners=round corner-size=6 corner-at=A " \
    "| joint tee onto=u plate=end onto-leg=2 shear=4 center-line=50 "
#define BOX(last)                                                                  \
    "plate b shape=section length=30 width=100 thickness=4" BEND(b) "leg=50" BEND( \
        b) "leg=60" BEND(b) "leg=50" BEND(b) "leg=" #last "| joint butt onto=b plate=b "

#define STRIP(first, last)                                                              \
    "plate b shape=section width=100 thickness=4 length=" #first BEND(b) "leg=50" BEND( \
        b) "leg=60" BEND(b) "leg=" #last
/* Its flanges meet corner to corner, along what half an allowance leaves of their 30. */
#define FLANGE(edge) BEND(b) "distance=30 edge=" #edge " "
#define TRAY                                                                                     \
    "plate b shape=outline thickness=4 points=\"30,0; 170,0; 170,30; 200,30; 200,130; 170,130; " \
    "170,160; 30,160; 30,130; 0,130; 0,30; 30,30\" " FLANGE(A) FLANGE(D) FLANGE(G) FLANGE(J)
#define UPSTAND (30 - 7.6 * M_PI / 4)
#define TO_ITSELF(type) "| joint " type " onto=b plate=b | groove 1,1 fillet "

static void plates_on_each_leg(void **state)
{
    (void)state;
    const Worked rows[] = {
        {"tee onto-leg=1 shear=5", GIVES(5, 49, 4, 35, 51, 24)},
        {"tee onto-leg=2 shear=15", GIVES(36, 49, 15, 56, 51, 45)},
        {"tee onto-leg=2 face=bottom align=center", GIVES(60, 49, 25, 80, 51, 55)},
        {"tee onto-leg=3 align=end", GIVES(0, 49, 56, 30, 51, 76)},
        {"tee onto-leg=2 onto-edge=C face=bottom center-line=10", GIVES(60, 89, 50, 80, 91, 80)},
        {"tee onto-edge=B center-line=10", GIVES(9, 0, 56, 11, 30, 76)},
        {"tee onto-edge=D", GIVES(29, 70, 4, 31, 100, 24)},
        {"butt onto-edge=B", GIVES(-20, 0, 76, 0, 30, 78)},
        {"lap onto-leg=2 face=bottom match=middle align=center", GIVES(60, 40, 25, 62, 60, 55)},
    };
    assert_worked(CHANNEL(u) TAB "| joint onto=u plate=tab", rows, last_box, 1e-3);
}

static void held_by_each_leg(void **state)
{
    (void)state;
    const Worked rows[] = {
        {"tee leg=1 match=far shear=20", GIVES(20, 50, 10, 80, 100, 110)},
        {"tee leg=2 match=far shear=20", GIVES(20, 40, 10, 70, 100, 110)},
        {"lap edge=D match=far lap=20", GIVES(0, 20, 10, 100, 80, 60)},
        {"lap edge=B match=far lap=20", GIVES(0, 20, 10, 100, 70, 70)},
    };
    assert_worked(DECK ANGLE(l) "| joint onto=deck plate=l", rows, last_box, 1e-3);
}

static const Worked welded[] = {
    {DECK ANGLE(l) "| joint tee onto=deck plate=l shear=20" FILLETS,
     GIVES(102 - SAVED(6), 110 - SAVED(10))},
    {DECK ANGLE(l) "| joint tee onto=deck plate=l shear=20 gap=2 angle=20" FILLETS,
     GIVES(102 - SAVED(6), 110 - SAVED(10))},
    {DECK CHANNEL(u) "| joint tee onto=deck plate=u shear=20 edge=C leg=2" FILLETS,
     GIVES(184 - 2 * SAVED(6), 200 - 2 * SAVED(10))},
    {CHANNEL(u) END_PLATE FILLETS, GIVES(184 - 2 * SAVED(6), 184 - 2 * SAVED(6))},
    {ANGLE(a) ANGLE(b) "| joint butt onto=a plate=b edge=C leg=1 onto-leg=1 gap=2" SQUARE_GROOVE,
     GIVES(102 - SAVED(6), 110 - SAVED(10))},
    {CHANNEL(u) TAB "| joint tee onto=u plate=tab onto-leg=2 align=center" FILLETS, GIVES(30, 30)},
    {STRIP(56, 46) TO_ITSELF("corner-2") "single", GIVES(100)},
    {STRIP(90, 46) TO_ITSELF("tee") "double", GIVES(100, 100)},
    {TRAY TO_ITSELF("corner-2") "single", GIVES(UPSTAND, UPSTAND, UPSTAND, UPSTAND)},
    {BOX(30) "| groove 1,1 i double", GIVES(100, 100)},
    {BOX(28) "gap=2 | groove 1,1 i double", GIVES(100, 100)},
};

static void welds_follow_a_bent_edge(void **state)
{
    (void)state;
    assert_worked("", welded, weld_lengths, 0.002);
}

static void sound_jobs_pass_the_check(void **state)
{
    (void)state;
    for (size_t i = 0; i < COUNT_OF(welded); i++)
        assert_true(case_holds(welded[i].script, "", faults));
}

static void a_box_is_welded_down_its_seam(void **state)
{
    (void)state;
    static const Case cases[] = {
        {BOX(28) "gap=2 | groove 1,1 i double",
         "-1,0,0 to -1,100,0 torch 0,0,-1; -1,0,4 to -1,100,4 torch 0,0,1"},
        {BOX(20) "| groove 1,1 i double", REFUSED "do not touch"},
    };
    assert_cases("", cases, describe_welds);
}

static void a_plate_that_touches_itself_is_a_sound_solid(void **state)
{
    (void)state;
    const Job *job = script_job(STRIP(60, 46));
    Text out = {test_arena()};
    assert_true(stl_write(&out, "box", member_solid(job, last_member(job)), 1, &(Error){0}));
    sandbox_write("box.stl", text_string(&out));
    outside_admesh("box.stl", 1,
                   100 * (60 * 50 - 52 * 42 - 3 * (1 - M_PI / 4) * (10 * 10 - 6 * 6)));
}

static void faults_and_refusals(void **state)
{
    (void)state;
    static const Case cases[] = {
        {CHANNEL(u) END_PLATE "| corner end at=A style=sharp", "clash 1 2"},
        {CHANNEL(u) "| plate t length=30 width=99 thickness=5 | joint tee onto=u plate=t",
         "clash 1 2"},
        {BOX(20), "gap 1 1"},
        {STRIP(50, 40) "| joint corner-2 onto=b plate=b", "apart 1 1"},
        {"plate s shape=shell diameter=99 length=50 thickness=2 | joint tee onto=s plate=s",
         REFUSED "by a butt"},
        {BOX(40), "gap 1 1; clash 1"},
        {CHANNEL(u) TAB "| joint tee onto=u plate=tab onto-leg=4", REFUSED "has only 3"},
        {CHANNEL(u) TAB "| joint tee onto=u plate=tab onto-leg=2 onto-edge=B",
         REFUSED "not on that leg"},
        {DECK "| joint butt onto=deck plate=deck", REFUSED "joined to itself"},
        {BOX(30) "fit=measured", REFUSED "by touch"},
    };
    assert_cases("", cases, faults);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(plates_on_each_leg),
        cmocka_unit_test(held_by_each_leg),
        cmocka_unit_test(welds_follow_a_bent_edge),
        cmocka_unit_test(sound_jobs_pass_the_check),
        cmocka_unit_test(a_box_is_welded_down_its_seam),
        sandbox_test(a_plate_that_touches_itself_is_a_sound_solid),
        cmocka_unit_test(faults_and_refusals),
    };
    return cmocka_run_group_tests_name("formed joints", tests, NULL, NULL);
}
