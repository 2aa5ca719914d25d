/* Contours and pockets, against lengths and areas that are worked out here. */
#include "core/geom/nearby.h"
#include "core/geom/region.h"
#include "tests/support/random.h"
#include "tests/unit/toolpath_shapes.h"

#define EACH_LEVEL_CUT(motion, tape, z)                    \
    EACH (const Motion, motion, &(tape)->playback.motions) \
        if (motion->feed > 0 && motion->from == (z) && motion->to == (z))

static double length_at(const Tape *tape, double z)
{
    double length = 0;
    EACH_LEVEL_CUT(motion, tape, z)
    length += segment_length(&motion->plan);
    return length;
}

/* Positive if it goes anticlockwise. */
static double area_at(const Tape *tape, double z)
{
    Contour loop = {0};
    EACH_LEVEL_CUT(motion, tape, z)
    contour_add(test_arena(), &loop, motion->plan);
    return contour_area(&loop);
}

static const char *warnings_of(const Tape *tape)
{
    return string_join(test_arena(), &tape->verdict.warnings, "\n");
}

static const Motion *first_cut(const Tape *tape)
{
    const Motion *motion = tape->playback.motions.items;
    while (!motion_cuts(motion))
        motion++;
    return motion;
}

static void holes_are_cut_inside_and_first_and_arcs_stay_arcs(void **state)
{
    (void)state;
    FlatWork work = work_on(shape_of(rectangle(0, 0, 80, 40), circle(40, 20, 20)), 6);
    Tape tape = tape_of(&work);
    assert_near(length_at(&tape, -2), 240 + M_PI * 6 + M_PI * 14, 0.01);
    assert_near(distance2(first_cut(&tape)->plan.to, vec2(40, 20)), 7, 0.002);
    assert_true(tape.playback.motions.count < 25);
    assert_text(warnings_of(&tape), "");
    assert_near(tape.playback.minutes,
                (240 + M_PI * 20) / 300 + 2 * 3.0 / 100 + tape.playback.rapid / RAPID_RATE, 0.001);
}

static void climbing_goes_clockwise_outside_and_anticlockwise_inside(void **state)
{
    (void)state;
    FlatWork outside = work_on(shape_of(circle(0, 0, 20)), 6), inside = outside;
    inside.cut = CUT_POCKETS;
    inside.shapes = shape_of(circle(0, 0, 10));
    for (int sense = 1; sense >= -1; sense -= 2) {
        outside.milling.conventional = inside.milling.conventional = sense < 0;
        Tape round = tape_of(&outside), within = tape_of(&inside);
        assert_near(area_at(&round, -2), -sense * M_PI * 13 * 13, 0.2);
        assert_near(area_at(&within, -2), sense * M_PI * 2 * 2, 0.05);
    }
}

static void passes_are_equal_and_no_deeper_than_asked(void **state)
{
    (void)state;
    FlatWork work = work_on(shape_of(circle(0, 0, 20)), 6);
    work.depth = 5;
    Tape tape = tape_of(&work);
    static const double levels[] = {-1.667, -3.333, -5};
    for (size_t i = 0; i < COUNT_OF(levels); i++)
        assert_near(length_at(&tape, levels[i]), M_PI * 26, 0.01);
}

static void a_ramp_sinks_at_three_degrees_and_is_cut_away(void **state)
{
    (void)state;
    FlatWork work = work_on(shape_of(rectangle(0, 0, 80, 40)), 6);
    work.milling.entry = ENTRY_RAMP;
    Tape tape = tape_of(&work);
    EACH (const Motion, motion, &tape.playback.motions)
        if (motion_cuts(motion))
            assert_true(motion->from - motion->to <=
                        tan(radians(3)) * segment_length(&motion->plan) + 0.002);
    assert_near(length_at(&tape, -2), 240 + M_PI * 6, 0.01);
}

static void a_lead_in_goes_down_clear_of_the_edge(void **state)
{
    (void)state;
    FlatWork work = work_on(shape_of(rectangle(0, 0, 80, 40)), 6);
    work.milling.entry = ENTRY_LEAD_IN;
    Tape tape = tape_of(&work);
    const Motion *down = first_cut(&tape);
    assert_near(fabs(down->plan.to.y - 20), 26, 0.002);
    assert_near(segment_turn(&down[1].plan, &down[2].plan), 0, 0.002);
    assert_near(length_at(&tape, -2), 240 + M_PI * 6 + M_PI * 3, 0.01);
}

static void tabs_are_as_wide_and_high_as_asked(void **state)
{
    (void)state;
    FlatWork work = work_on(shape_of(rectangle(0, 0, 80, 40), circle(40, 20, 20)), 6);
    work.tabs = 3;
    work.tab_width = 4;
    work.tab_height = 0.5;
    Tape tape = tape_of(&work);
    Error error;
    assert_near(length_at(&tape, -1.5), 3 * (4 + 6), 0.01);
    assert_near(length_at(&tape, -2), 240 + M_PI * 20 - 30, 0.01);
    work.tabs = 50;
    assert_false(contours_tape(test_arena(), &work, NULL, &tape, &error));
    assert_holds(error.message, "has room for only 17");
}

/* The cutter dips between the slit's two corners, and touches both. */
static void it_goes_round_a_slit_and_a_hole_that_are_too_small(void **state)
{
    (void)state;
    Vec2 corners[] = {{0, 0}, {60, 0}, {60, 40}, {32, 40}, {32, 20}, {28, 20}, {28, 40}, {0, 40}};
    FlatWork work = work_on(
        shape_of(contour_polygon(test_arena(), corners, COUNT_OF(corners)), circle(10, 10, 5)), 6);
    Tape tape = tape_of(&work);
    assert_near(length_at(&tape, -2), 196 + M_PI * 6 + 2 * 3 * asin(2.0 / 3), 0.01);
    assert_near(tape.verdict.edge, 44, 0.3);
    assert_holds(warnings_of(&tape), "too big for 1 hole, that at X10 Y10");
}

static void a_cutter_goes_into_a_slot_of_its_very_size(void **state)
{
    (void)state;
    FlatWork work = work_on(shape_of(rectangle(0, 0, 60, 40), rectangle(10, 10, 30, 6)), 6);
    Tape tape = tape_of(&work);
    assert_near(length_at(&tape, -2), 200 + M_PI * 6 + 2 * 24, 0.02);
    work.shapes = shape_of(rectangle(0, 0, 60, 40), circle(20, 20, 5.996), circle(40, 20, 5.98));
    tape = tape_of(&work);
    assert_holds(warnings_of(&tape), "too big for 1 hole, that at X40 Y20");
}

static void a_wide_stepover_leaves_only_the_corners(void **state)
{
    (void)state;
    FlatWork work = work_on(shape_of(rectangle(0, 0, 8, 8)), 3);
    work.cut = CUT_POCKETS;
    work.milling.stepover = 0.9 * 3;
    Tape tape = tape_of(&work);
    assert_near(tape.verdict.area, (4 - M_PI) * 1.5 * 1.5, 0.002);
    assert_holds(warnings_of(&tape), "4 places: 1.931 mm2");
    double nearest = HUGE_VAL;
    EACH_LEVEL_CUT(motion, &tape, -2)
    nearest = lesser(nearest, approach_point(&motion->plan, vec2(4, 4)).distance);
    assert_true(nearest <= 1.5);
}

static void islands_stand_and_small_round_pockets_are_cleared(void **state)
{
    (void)state;
    FlatWork work = work_on(shape_of(rectangle(0, 0, 60, 40), circle(30, 20, 12)), 6);
    work.cut = CUT_POCKETS;
    Tape tape = tape_of(&work);
    assert_near(tape.verdict.area, (4 - M_PI) * 9, 0.01);
    EACH_LEVEL_CUT(motion, &tape, -2)
    assert_true(approach_point(&motion->plan, vec2(30, 20)).distance > 9 - 0.002);
    for (int tenths = 61; tenths < 130; tenths += 4) {
        work.shapes = shape_of(circle(478.013, 316.522, tenths / 10.0));
        work.milling.stepover = 0.9 * 6;
        assert_near(tape_of(&work).verdict.area, 0, 0.001);
    }
}

static void a_part_in_a_hole_is_cut_before_the_hole(void **state)
{
    (void)state;
    FlatWork work = work_on(shape_of(rectangle(0, 0, 100, 100), circle(50, 50, 70)), 4);
    PUSH(test_arena(), &work.shapes, shape_of(circle(50, 50, 20)).items[0]);
    Tape tape = tape_of(&work);
    assert_near(distance2(first_cut(&tape)->plan.to, vec2(50, 50)), 12, 0.002);
}

static Contour random_star(Random *random)
{
    Vec2 corners[16];
    size_t count = (size_t)random_int(random, 5, (int)COUNT_OF(corners));
    Contour star = {0};
    for (size_t i = 0; i < count; i++)
        corners[i] =
            turn2(vec2(random_uniform(random, 4, 40), 0), 2 * M_PI * (double)i / (double)count);
    for (size_t i = 0; i < count; i++)
        contour_add(test_arena(), &star,
                    segment_make(corners[i], corners[(i + 1) % count],
                                 random_int(random, 0, 1) * random_uniform(random, -1, 1), (int)i));
    return star;
}

static void assert_keeps_clear(const Tape *tape, const Profile *shape, bool inside, double radius)
{
    EACH (const Motion, motion, &tape->playback.motions) {
        if (!motion_cuts(motion))
            continue;
        Vec2 at = segment_point(&motion->plan, 0.37);
        assert_true(profile_contains(shape, at) == inside);
        EACH (const Segment, edge, &shape->items->segments)
            assert_true(approach_point(edge, at).distance > radius - 0.003);
    }
}

static void any_shape_is_cut_with_any_cutter(void **state)
{
    (void)state;
    Random random = {8};
    for (int done = 0; done < 150;) {
        Contour star = random_star(&random);
        FlatWork work = work_on(shape_from(&star, 1), random_uniform(&random, 2, 7));
        if (region_find_flaw(work.shapes.items).kind != FLAW_NONE ||
            !profile_contains(work.shapes.items, vec2(0, 0)))
            continue;
        work.cut = done++ % 5 ? CUT_CONTOURS : CUT_POCKETS;
        work.post = (Post)random_int(&random, POST_LINUXCNC, POST_FANUC);
        work.milling.entry = (Descent)random_int(&random, ENTRY_RAMP, ENTRY_PLUNGE);
        work.milling.stepover *= random_uniform(&random, 1, 2.1);
        Tape tape = tape_of(&work);
        assert_keeps_clear(&tape, work.shapes.items, work.cut == CUT_POCKETS,
                           work.milling.tool.radius);
    }
}

static bool stop_when_spent(void *calls, const char *doing, double share)
{
    assert_that(*doing && share >= 0 && share <= 1, "%s at %g", doing, share);
    return --*(int *)calls > 0;
}

static void it_can_be_cancelled_at_any_time(void **state)
{
    (void)state;
    FlatWork work = work_on(shape_of(rectangle(0, 0, 20, 20)), 6);
    work.cut = CUT_POCKETS;
    Tape tape;
    Error error;
    int stops = 0;
    for (int calls = 1;
         !contours_tape(test_arena(), &work, &(Progress){stop_when_spent, &calls}, &tape, &error);
         calls = ++stops + 1) {
        assert_text(error.message, CANCELLED);
        assert_null(tape.text);
    }
    assert_true(stops > 10);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(holes_are_cut_inside_and_first_and_arcs_stay_arcs),
        cmocka_unit_test(climbing_goes_clockwise_outside_and_anticlockwise_inside),
        cmocka_unit_test(passes_are_equal_and_no_deeper_than_asked),
        cmocka_unit_test(a_ramp_sinks_at_three_degrees_and_is_cut_away),
        cmocka_unit_test(a_lead_in_goes_down_clear_of_the_edge),
        cmocka_unit_test(tabs_are_as_wide_and_high_as_asked),
        cmocka_unit_test(it_goes_round_a_slit_and_a_hole_that_are_too_small),
        cmocka_unit_test(a_cutter_goes_into_a_slot_of_its_very_size),
        cmocka_unit_test(a_wide_stepover_leaves_only_the_corners),
        cmocka_unit_test(islands_stand_and_small_round_pockets_are_cleared),
        cmocka_unit_test(a_part_in_a_hole_is_cut_before_the_hole),
        cmocka_unit_test(any_shape_is_cut_with_any_cutter),
        cmocka_unit_test(it_can_be_cancelled_at_any_time),
    };
    return cmocka_run_group_tests_name("flat tool paths", tests, NULL, NULL);
}
