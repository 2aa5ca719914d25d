/* Like plates, blank sizes, mass and center of gravity, worked from help/cutting.md. */
#include "tests/unit/formed_worked.h"

#define STEEL 7.85e-6
#define ANGLE(name)                                                              \
    "| plate " name " shape=section length=60 width=90 thickness=4 | bend " name \
    " leg=50 radius=6 k=0.5 "
#define TUBE(name) "| plate " name " shape=tube diameter=60 length=150 thickness=5 "
#define SHELL(name) "| plate " name " shape=shell diameter=300 length=200 thickness=5 "
#define CONE(name) \
    "| plate " name " shape=cone diameter=500 top-diameter=260 length=166 thickness=10 "
#define OUTLINE(name, points) "| plate " name " shape=outline thickness=10 points=\"" points "\" "
#define HOLE(name, place) "| hole " name " diameter=10 " place " "
/* Both its plates have a hole off center, but only the bent one has a hand. */
#define UNIT                                                                        \
    "subassembly unit |" BASE "subassembly=unit | hole base diameter=10 x=30 y=20 " \
    "| plate a shape=section length=60 width=90 thickness=4 subassembly=unit "      \
    "| bend a leg=50 radius=6 k=0.5 | hole a diameter=10 x=20 y=20 | joint tee onto=base plate=a "
#define MIRRORED_USE "| subassembly again like=unit mirrored=yes "

static void lots(Text *out, const Job *job)
{
    write_rows(out, job, "cut-list", "quantity form plates");
}

static void flat_plates_are_alike_any_way_round(void **state)
{
    (void)state;
    static const Case cases[] = {
        {"| plate b length=100 width=200 thickness=10", "2 flat 1 2"},
        {OUTLINE("b", "0,0; 160,120; 100,200; -60,80"), "2 flat 1 2"},
        {OUTLINE("b", "0,0; 70,0; 200,0; 200,100; 0,100"), "2 flat 1 2"},
        {"| plate b length=200.05 width=100 thickness=10", "1 flat 1; 1 flat 2"},
        {"| plate b length=200 width=100 thickness=10.01", "1 flat 1; 1 flat 2"},
        {"| plate b length=200 width=100 thickness=10 corners=round corner-size=1",
         "1 flat 1; 1 flat 2"},
        {"| plate b length=200 width=100 thickness=10" HOLE("base", "x=30 y=20")
             HOLE("b", "x=170 y=20"),
         "2 flat 1 2"},
        /* The holes are as far from the center, but not at like places. */
        {"| plate b length=200 width=100 thickness=10" HOLE("base", "x=130 y=60")
             HOLE("b", "x=110 y=80"),
         "1 flat 1; 1 flat 2"},
        {"| plate b shape=gusset length=80 width=50 thickness=10 | plate c shape=gusset length=50 "
         "width=80 thickness=10",
         "1 flat 1; 2 flat 2 3"},
        {"| plate b shape=ring diameter=90 bore=10 thickness=10 | plate c shape=disc diameter=90 "
         "thickness=10" HOLE("c", "x=0 y=0"),
         "1 flat 1; 2 flat 2 3"},
        {OUTLINE("b", "0,0; 90,0; via 60,50; via 10,30")
             OUTLINE("c", "0,0; -90,0; via -60,50; via -10,30"),
         "1 flat 1; 2 flat 2 3"},
        {"|" WEB "| plate c length=200 width=100 thickness=10 | plate d length=200 width=100 "
         "thickness=10 | plate e length=200 width=100 thickness=10",
         "4 flat 1 3-5; 1 flat 2"},
    };
    assert_cases(BASE, cases, lots);
}

static void bent_plates_have_a_hand(void **state)
{
    (void)state;
    static const Case cases[] = {
        {"", "2 bent 1 2"},
        {HOLE("a", "x=20 y=45") HOLE("b", "x=20 y=45"), "2 bent 1 2"},
        {HOLE("a", "x=20 y=20") HOLE("b", "x=20 y=70"), "1 bent 1; 1 bent 2"},
        /* Bent down with the hole across is the first one, turned over. */
        {HOLE("a", "x=20 y=20") "| plate c shape=section length=60 width=90 thickness=4 | bend c "
                                "leg=50 radius=6 k=0.5 direction=down" HOLE("c", "x=20 y=70"),
         "2 bent 1 3; 1 bent 2"},
        {"| plate c shape=section length=50 width=90 thickness=4 | bend c leg=60 radius=6 k=0.5",
         "3 bent 1-3"},
        {"| plate c shape=section length=55 width=90 thickness=4 | bend c leg=55 radius=6 k=0.5",
         "2 bent 1 2; 1 bent 3"},
        {"| plate c length=90+4*pi width=90 thickness=4", "2 bent 1 2; 1 flat 3"},
    };
    assert_cases(ANGLE("a") ANGLE("b"), cases, lots);
}

static void rolled_plates_turn_as_their_seams_allow(void **state)
{
    (void)state;
    static const Case cases[] = {
        {TUBE("a") TUBE("b") HOLE("a", "x=20 y=30") HOLE("b", "x=95 y=120"), "2 tube 1 2"},
        {TUBE("a") TUBE("b") HOLE("a", "x=20 y=30") HOLE("b", "x=20 y=31"), "1 tube 1; 1 tube 2"},
        {TUBE("a") TUBE("b") HOLE("a", "x=20 y=30") HOLE("a", "x=50 y=60") HOLE("b", "x=50 y=30")
             HOLE("b", "x=20 y=60"),
         "1 tube 1; 1 tube 2"},
        {TUBE("a") "| plate b shape=shell diameter=60 length=150 thickness=5",
         "1 tube 1; 1 shell 2"},
        {BASE TUBE("a") TUBE("b") "| joint c-tee-2 onto=base plate=a shear=-50 lean=20 | joint "
                                  "c-tee-2 onto=base plate=b shear=50 lean=20 spin=37",
         "1 flat 1; 2 tube 2 3"},
        {BASE TUBE("a") TUBE("b") "| joint c-tee-2 onto=base plate=a shear=-50 lean=20 | joint "
                                  "c-tee-2 onto=base plate=b shear=50 lean=21",
         "1 flat 1; 1 tube 2; 1 tube 3"},
        {SHELL("a") SHELL("b") HOLE("a", "x=100 y=30") HOLE("b", "x=295*pi-100 y=170"),
         "2 shell 1 2"},
        {SHELL("a") SHELL("b") HOLE("a", "x=100 y=30") HOLE("b", "x=100 y=170"),
         "1 shell 1; 1 shell 2"},
        {CONE("a") CONE("b"), "2 cone 1 2"},
        {CONE("a") "| plate b shape=cone diameter=260 top-diameter=500 length=166 thickness=10",
         "2 cone 1 2"},
    };
    assert_cases("", cases, lots);
}

static void a_mirrored_use_parts_only_what_has_a_hand(void **state)
{
    (void)state;
    static const Case cases[] = {
        {"| subassembly again like=unit", "2 flat 1 3; 2 bent 2 4"},
        {MIRRORED_USE, "2 flat 1 3; 1 bent 2; 1 bent 4"},
    };
    assert_cases(UNIT, cases, lots);
}

static void sizes(Text *out, const Job *job)
{
    write_rows(out, job, "cut-list", "thickness length width diameter");
}

static void a_blank_is_sized_at_its_best_angle(void **state)
{
    (void)state;
    static const Case cases[] = {
        {"plate a length=100 width=200 thickness=10", "10 200 100"},
        {OUTLINE("a", "0,0; 160,120; 100,200; -60,80"), "10 200 100"},
        {"plate a shape=gusset length=130 width=150 thickness=8", "8 150 130"},
        {"plate a shape=disc diameter=90 thickness=8", "8 90 90"},
        {OUTLINE("a", "0,0; 100,0; bulge 1; 100,50; 0,50"), "10 125 50"},
        {ANGLE("a"), "4 102.566 90"}, /* 50 + 40 + 8 pi / 2 */
        {SHELL("a"), "5 926.77 200"}, /* 295 pi */
        {TUBE("a"), "5 150 60"},
    };
    assert_cases("", cases, sizes);
}

/* In grams, so that one tolerance serves for all four. */
static void balance(Numbers *out, const Job *job)
{
    add_cells(out, job, "mass", "mass");
    EACH (double, mass, out)
        *mass *= 1000;
    add_cells(out, job, "mass", "x y z");
}

#define GRAMS(volume) (1000 * STEEL * (volume))

static void flat_plates_balance_exactly(void **state)
{
    (void)state;
    const double hole = M_PI * 400, cap = M_PI * 625 / 2;
    const Worked rows[] = {
        {BASE "| hole base x=50 y=30 diameter=40",
         GIVES(GRAMS(10 * (20000 - hole)), (2e6 - 50 * hole) / (20000 - hole),
               (1e6 - 30 * hole) / (20000 - hole), 5)},
        {"plate a shape=gusset length=90 width=60 thickness=8", GIVES(GRAMS(2700 * 8), 30, 20, 4)},
        {OUTLINE("a", "0,0; 100,0; bulge 1; 100,50; 0,50"),
         GIVES(GRAMS(10 * (5000 + cap)), (250000 + cap * (100 + 100 / (3 * M_PI))) / (5000 + cap),
               25, 5)},
        {BASE "|" WEB "| joint tee onto=base plate=web center-line=20 match=middle",
         GIVES(GRAMS(236000), (2e5 * 100 + 36000 * 60) / 236000, (2e5 * 50 + 36000 * 20) / 236000,
               (2e5 * 5 + 36000 * 35) / 236000)},
    };
    assert_worked("", rows, balance, 1e-6);
}

static void formed_plates_balance_as_they_are_formed(void **state)
{
    (void)state;
    /* The angle's bend is a quarter ring of radii 6 and 10 about x 50, z 10. */
    const double ring = 16 * M_PI, out = 4 / (3 * M_PI) * 784 / 64, section = 200 + ring + 160;
    const Worked rows[] = {
        {ANGLE("a"), GIVES(GRAMS(90 * section), (200 * 25 + ring * (50 + out) + 160 * 58) / section,
                           45, (200 * 2 + ring * (10 - out) + 160 * 30) / section)},
        {TUBE("a"), GIVES(GRAMS(M_PI * 55 * 5 * 150), 0, 0, 75)},
        /* The wall is 200 x 10 about r 186, z 83, and leans 3 in 4. By Pappus, each bit of it
         * counts as its radius; r and z have a covariance of (8 x 6 - 120 x 160) / 12. */
        {CONE("a"), GIVES(GRAMS(2 * M_PI * 186 * 2000), 0, 0, 83 - 1596.0 / 186)},
    };
    assert_worked("", rows, balance, 0.02);
}

static void a_unit_and_its_mirror_image_balance_in_the_middle(void **state)
{
    (void)state;
    Text got = {test_arena()};
    Error error;
    Job *job = script_job("plate deck length=900 width=400 thickness=10 |" UNIT
                          "| joint lap onto=deck plate=base lap=50 match=far" MIRRORED_USE);
    assert_true(
        script_run(job, "joint lap onto=deck plate=again/base lap=50 match=far align=end", &error));
    write_rows(&got, job, "mass", "plates x laid_aside");
    assert_text(text_string(&got), " 5 450 0;");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(flat_plates_are_alike_any_way_round),
        cmocka_unit_test(bent_plates_have_a_hand),
        cmocka_unit_test(rolled_plates_turn_as_their_seams_allow),
        cmocka_unit_test(a_mirrored_use_parts_only_what_has_a_hand),
        cmocka_unit_test(a_blank_is_sized_at_its_best_angle),
        cmocka_unit_test(flat_plates_balance_exactly),
        cmocka_unit_test(formed_plates_balance_as_they_are_formed),
        cmocka_unit_test(a_unit_and_its_mirror_image_balance_in_the_middle),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
