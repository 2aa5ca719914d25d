/* From loose lines to parts: mending, chaining and nesting. */
#include "tests/support/random.h"
#include "tests/unit/read_checks.h"

/* The plate without its bottom edge. */
#define THREE_SIDES LINE(100, 0, 100, 60) LINE(0, 60, 100, 60) LINE(0, 60, 0, 0)

static void slips_are_mended_with_a_note(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {ENTITIES(PLATE PLATE), "Dropped 4 doubled"},
        {ENTITIES(PLATE LINE(70, 0, 20, 0)), "Dropped 1 doubled"},
        {ENTITIES(PLATE LINE(0, 0, 60, 0) LINE(50, 0, 100, 0)), "doubled"},
        {ENTITIES(PLATE LINE(0, 0.03, 100, 0.03)), "Dropped 1 doubled"},
        {ENTITIES(THREE_SIDES LINE(0, 0, 40, 0) LINE(40, 0, 70, 0) LINE(30, 0, 100, 0)), "doubled"},
        {ENTITIES(THREE_SIDES LINE(0, 0, 50, 0) LINE(50.004, 0, 100, 0)), "was 0.004 mm"},
        {ENTITIES(THREE_SIDES LINE(0, 0, 50, 0) LINE(50.04, 0, 100, 0)), "was 0.04 mm"},
        {ENTITIES(THREE_SIDES LINE(0, 0, 50, 0) LINE(49.96, 0, 100, 0)), "was 0.04 mm"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Reading reading = read_ok(dxf(cases[i][0]));
        assert_holds(notes_of(reading), cases[i][1]);
        assert_near(area_of(reading), 6000, 1e-9);
        assert_int_equal(contour_of(reading, 0)->segments.count, 4);
    }
}

static void lines_that_overlap_by_more_than_any_gap_are_doubled(void **state)
{
    (void)state;
    Reading reading = read_ok(dxf(ENTITIES(THREE_SIDES LINE(0, 0, 60, 0) LINE(40, 0, 100, 0))));
    assert_near(area_of(reading), 6000, 1e-9);
    assert_holds(notes_of(reading), "1 doubled line");
}

static void faults_are_refused_with_their_place(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {ENTITIES(THREE_SIDES LINE(0, 0, 99.9, 0)), "gap of 0.1 mm between (99.9, 0) and (100, 0)"},
        {ENTITIES(THREE_SIDES LINE(0, 0, 52, 0) LINE(50, 0, 100, 0)), "past each other by 2 mm"},
        {ENTITIES(PLATE LINE(10, 10, 13, 14) "8 odd "),
         "layer odd: an open line of 5 mm from (10, 10)"},
        {ENTITIES(PLATE LINE(0, 0, 9, 9)), "without closing a loop at (9, 9)"},
        {ENTITIES(PLATE BOX(100, 0, 150, 60)), "more than two lines meet at (100, 0)"},
        {ENTITIES(PLATE CIRCLE(100, 30, 5)), "cross or touch at (100, "},
        {ENTITIES(PLATE CIRCLE(50, 5, 5)), "cross or touch at (50, 0)"},
        {ENTITIES(PLATE CIRCLE(50, 5.001, 5)), "cross or touch at (50, 0"},
        {ENTITIES(CIRCLE(0, 0, 5) CIRCLE(6, 8, 5)), "cross or touch at (3, 4)"},
        {ENTITIES("0 LWPOLYLINE 70 1 " AT(0, 0) AT(10, 10) AT(10, 0) AT(0, 10)),
         "itself at (5, 5)"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++)
        assert_holds(refusal_of(dxf(cases[i][0])), cases[i][1]);
}

static void a_wider_gap_is_closed_when_asked_and_small_holes_stay(void **state)
{
    (void)state;
    Bytes file = dxf(ENTITIES(THREE_SIDES LINE(0, 0, 50, 0) LINE(51, 0, 100, 0) CIRCLE(9, 9, 0.5)));
    Reading reading = read_with(file, (ReadOptions){.gap = 2});
    assert_near(area_of(reading), 6000 - M_PI / 4, 1e-9);
    assert_holds(notes_of(reading), "was 1 mm");
}

static void a_circle_is_two_half_arcs_however_it_is_drawn(void **state)
{
    (void)state;
    Reading reading = read_ok(
        dxf(ENTITIES(PLATE CIRCLE(30, 20, 7) ARC(30, 20, 7, 10, 130) ARC(30, 20, 7, 130, 10))));
    const Contour *hole = contour_of(reading, 1);
    assert_int_equal(hole->segments.count, 2);
    EACH (const Segment, half, &hole->segments) {
        assert_near(half->sweep, -M_PI, 1e-12);
        assert_near(half->radius, 7, 1e-9);
        assert_vec2(half->center, vec2(30, 20));
    }
}

static void an_outline_is_lettered_from_its_leftmost_corner(void **state)
{
    (void)state;
    const Contour *outline = contour_of(read_ok(dxf(ENTITIES(THREE_SIDES LINE(100, 0, 0, 0)))), 0);
    static const Vec2 corners[] = {{0, 0}, {100, 0}, {100, 60}, {0, 60}};
    for (int i = 0; i < 4; i++) {
        assert_vec2(outline->segments.items[i].from, corners[i]);
        assert_int_equal(outline->segments.items[i].edge, i);
    }
}

static void an_island_in_a_hole_is_a_part(void **state)
{
    (void)state;
    Reading reading = read_ok(dxf(ENTITIES(CIRCLE(0, 0, 2) CIRCLE(0, 0, 40) CIRCLE(0, 0, 10)
                                               CIRCLE(0, 0, 30) CIRCLE(36, 36, 3))));
    static const double squares[] = {1600 - 900, 100 - 4, 9};
    assert_int_equal(reading.parts.count, 3);
    for (size_t i = 0; i < 3; i++)
        assert_near(profile_area(&reading.parts.items[i].profile), squares[i] * M_PI, 1e-9);
}

static void a_turned_sheet_keeps_all_its_holes(void **state)
{
    (void)state;
    Reading reading = read_ok(dxf(SECTION(
        "BLOCKS", BLOCK("hole", CIRCLE(5, 5, 2)) BLOCK(
                      "sheet", BOX(0, 0, 500, 400) "0 INSERT 2 hole 70 50 71 40 44 10 45 10 "))
                                      ENTITIES("0 INSERT 2 sheet 50 37 ")));
    assert_int_equal(holes_of(reading), 2000);
    assert_near(area_of(reading), 200000 - 8000 * M_PI, 1e-6);
}

static void shuffled_and_shaken_lines_make_their_polygon(void **state)
{
    (void)state;
    enum {
        SIDES = 101
    };
    Random random = {5};
    Text file = {.arena = test_arena()};
    for (int i = 0; i < SIDES; i++) {
        int side = i * 37 % SIDES, flip = random_int(&random, 0, 1);
        Vec2 from = turn2(vec2(200, 0), 2 * M_PI * (side + flip) / SIDES);
        Vec2 to = turn2(vec2(200, 0), 2 * M_PI * (side + !flip) / SIDES);
        to = add2(to, flat(random_point(&random, 0.015)));
        text_printf(&file, "0 LINE 10 %f 20 %f 11 %f 21 %f ", from.x, from.y, to.x, to.y);
    }
    Reading reading = read_ok(dxf(string_printf(test_arena(), ENTITIES("%s"), text_string(&file))));
    assert_int_equal(contour_of(reading, 0)->segments.count, SIDES);
    assert_near(area_of(reading), SIDES * 20000 * sin(2 * M_PI / SIDES), 5);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(lines_that_overlap_by_more_than_any_gap_are_doubled),
        cmocka_unit_test(slips_are_mended_with_a_note),
        cmocka_unit_test(faults_are_refused_with_their_place),
        cmocka_unit_test(a_wider_gap_is_closed_when_asked_and_small_holes_stay),
        cmocka_unit_test(a_circle_is_two_half_arcs_however_it_is_drawn),
        cmocka_unit_test(an_outline_is_lettered_from_its_leftmost_corner),
        cmocka_unit_test(an_island_in_a_hole_is_a_part),
        cmocka_unit_test(a_turned_sheet_keeps_all_its_holes),
        cmocka_unit_test(shuffled_and_shaken_lines_make_their_polygon),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
