/* Edge preparation, worked from help/cutting.md and the starting values in help/grooves.md.
 * A row is: plate, edge, face, angle, depth, then root face and radius if it has them, and length.
 */
#include "tests/unit/weld_cases.h"

#define JOINED(joint) BASE "|" WEB "| joint " joint " onto=base plate=web "
#define PIPE "plate base shape=tube diameter=100 length=200 thickness=10 "

static void edges(Text *out, const Job *job)
{
    write_rows(out, job, "preparation", "plate edge face angle depth root_face radius length");
}

static void in_a_tee_the_standing_plate_is_cut(void **state)
{
    (void)state;
    static const Case cases[] = {
        {"", ""},
        {"| groove 1,2 fillet double", ""},
        {"| groove 1,2 i double", ""},
        {"| groove 1,2 bevel single on=top", "2 A top 50 4 2 120"},
        {"| groove 1,2 bevel double angle=45 root-face=1", "2 A both 45 2.5 1 120"},
        {"| groove 1,2 bevel single on=top size=3 from=10 to=50", "2 A top 50 3 3 40"},
        {"| groove 1,2 j single on=bottom", "2 A bottom 15 4 2 6 120"},
        {"| groove 1,2 u double", "2 A both 10 2 2 6 120"},
        {"edge=B face=bottom gap=2 | groove 1,2 bevel single on=bottom", "2 B bottom 50 4 2 50"},
        /* It leans away from the side that its top face looks to. */
        {"lean=20 | groove 1,2 bevel double", "2 A top 30 2 2 120; 2 A bottom 70 2 2 120"},
        {"lean=20 | groove 1,2 bevel double angle=20", "2 A bottom 40 2 4 120"},
    };
    assert_cases(JOINED("tee"), cases, edges);
}

static void in_a_butt_the_roots_meet(void **state)
{
    (void)state;
    static const Case cases[] = {
        {"| groove 1,2 v single on=top", "1 A top 30 4 6 120; 2 A top 30 4 2 120"},
        {"| groove 1,2 v single on=bottom", "1 A bottom 30 8 2 120; 2 A bottom 30 4 2 120"},
        {"| groove 1,2 v double angle=60 root-face=2",
         "1 A top 30 2 2 120; 1 A bottom 30 6 2 120; 2 A both 30 2 2 120"},
        {"match=middle gap=2 | groove 1,2 v double angle=60 root-face=2",
         "1 A both 30 4 2 120; 2 A both 30 2 2 120"},
        {"direction=same | groove 1,2 v single on=top",
         "1 A top 30 4 6 120; 2 A bottom 30 4 2 120"},
        {"| groove 1,2 u single on=top", "1 A top 10 4 6 6 120; 2 A top 10 4 2 6 120"},
        {"| groove 1,2 bevel single on=top", "2 A top 50 4 2 120"},
        {"| groove 1,2 j double", "2 A both 15 2 2 6 120"},
    };
    assert_cases(JOINED("butt"), cases, edges);
}

static void laps_and_corners_cut_the_edges_that_are_welded(void **state)
{
    (void)state;
    static const Case cases[] = {
        {JOINED("lap lap=20 align=center") "| groove 1,2 bevel single on=plate-edge edge=A",
         "2 A bottom 50 4 2 120"},
        {JOINED("lap lap=20") "| groove 1,2 j single on=onto-edge", "1 A top 15 8 2 6 120"},
        {JOINED("corner-1") "| groove 1,2 v single on=outside",
         "1 A top 30 4 120; 2 A top 30 4 2 120"},
        {JOINED("corner-1") "| groove 1,2 v single on=inside", "2 A bottom 60 4 2 120"},
        {JOINED("corner-1") "| groove 1,2 bevel single on=inside", "2 A bottom 50 4 2 120"},
        {JOINED("corner-1 match=far") "| groove 1,2 bevel single on=outside",
         "1 A bottom 50 8 2 120"},
        {JOINED("corner-2") "| groove 1,2 v single on=outside", ""},
    };
    assert_cases("", cases, edges);
}

static void curved_edges_are_measured_round(void **state)
{
    (void)state;
    static const Case cases[] = {
        /* 100 pi */
        {PIPE "| plate p shape=tube diameter=100 length=150 thickness=10 | joint c-butt onto=base "
              "plate=p gap=2 | groove 1,2 v single on=top",
         "1 C top 30 8 2 314.159; 2 A top 30 8 2 314.159"},
        {PIPE "| plate r shape=ring diameter=200 bore=100 thickness=8 | joint c-tee-1 onto=base "
              "plate=r run=round edge=B | groove 1,2 bevel double",
         "2 B both 50 3 2 314.159"},
        {BASE "| plate p shape=tube diameter=50 length=90 thickness=6 | joint c-tee-2 onto=base "
              "plate=p | groove 1,2 bevel single on=top",
         "2 A top 50 4 2 157.08"},
        /* 3 mm off its crest, the wall has fallen away by asin(3 / 50). */
        {PIPE "|" WEB "| joint c-tee-1 onto=base plate=web | groove 1,2 bevel double",
         "2 A both 46.56 2 2 120"},
        {"plate s shape=shell diameter=500 length=300 thickness=10 | joint butt onto=s plate=s | "
         "groove 1,1 v single on=bottom",
         "1 B bottom 30 8 2 300; 1 D bottom 30 8 2 300"},
        /* 50 + 40 + 6 pi / 2, round the inside of the bend */
        {BASE
         "| plate a shape=section length=60 width=90 thickness=4 | bend a leg=50 radius=6 k=0.5 | "
         "joint tee onto=base plate=a | groove 1,2 bevel single on=top",
         "2 A top 50 2 2 99.425"},
    };
    assert_cases("", cases, edges);
}

static void walls(Text *out, const Job *job)
{
    write_rows(out, job, "preparation", "plate face angle depth root_face");
}

/* The cone leans in by 30 degrees, so the square edges stand open by that much outside. */
static void a_cone_on_a_shell_is_partly_open_already(void **state)
{
    (void)state;
    static const Case cases[] = {
        {"v double angle=60 root-face=2",
         "1 top 15 4 2; 1 bottom 45 4 2; 2 top 15 4 2; 2 bottom 45 4 2"},
        {"bevel single on=top", "2 top 20 8 2"},
        {"v single on=top angle=30", ""},
        {"u single on=top", "1 top 0 8 2; 2 top 0 8 2"},
    };
    assert_cases("plate s shape=shell diameter=500 length=300 thickness=10 | plate c shape=cone "
                 "diameter=500 top-diameter=300 length=200*cos(30)+5 thickness=10 "
                 "| joint c-butt onto=s plate=c onto-edge=C edge=A | groove 1,2",
                 cases, walls);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(in_a_tee_the_standing_plate_is_cut),
        cmocka_unit_test(in_a_butt_the_roots_meet),
        cmocka_unit_test(laps_and_corners_cut_the_edges_that_are_welded),
        cmocka_unit_test(curved_edges_are_measured_round),
        cmocka_unit_test(a_cone_on_a_shell_is_partly_open_already),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
