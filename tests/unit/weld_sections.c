/* The metal that a groove's drawing fills has the area that its shape gives. */
#include "tests/support/check.h"

#include "core/weld/groove_section.h"

static double metal_drawn(GrooveSection section)
{
    Sketch sketch = {.arena = test_arena()};
    double metal = 0;
    section.plate.thickness = section.other.thickness = section.shape.thickness;
    groove_section_draw(&sketch, &section);
    EACH (const SketchArea, area, &sketch.areas) {
        const Polygon *outline = &area->outline;
        double twice = 0;
        for (size_t i = 0; i < outline->count; i++)
            twice += cross2(outline->items[i], outline->items[(i + 1) % outline->count]);
        metal += area->fill == FILL_WELD ? fabs(twice) / 2 : 0;
    }
    return metal;
}

static const GrooveShape sixty = {12, 60, 2, NAN, 12};

static void a_butt_has_its_gap_and_its_flanks(void **state)
{
    (void)state;
    double flanks = tan(radians(30));
    assert_near(metal_drawn((GrooveSection){JOINT_BUTT, GROOVE_V, .shape = sixty, 2}),
                24 + 100 * flanks, 1e-9);
    assert_near(metal_drawn((GrooveSection){JOINT_BUTT, GROOVE_V, SIDE_DOUBLE, .shape = sixty, 2}),
                24 + 2 * 25 * flanks, 1e-9);
    assert_near(metal_drawn((GrooveSection){JOINT_BUTT, GROOVE_V, SIDE_DOUBLE,
                                            .shape = {4, 60, 2, NAN, 12}}),
                2 * 16 * flanks, 1e-9);
    assert_near(
        metal_drawn((GrooveSection){JOINT_BUTT, GROOVE_I, .shape = {4, NAN, NAN, NAN, 4}, 2}), 8,
        1e-9);
    /* A half circle of six chords a side, under upright walls. */
    assert_near(metal_drawn((GrooveSection){JOINT_BUTT, GROOVE_U, .shape = {20, 0, 2, 6, 20}}),
                12 * 18 * sin(M_PI / 12) + 12 * 12, 1e-9);
}

static void a_v_inside_a_corner_is_all_on_the_standing_plate(void **state)
{
    (void)state;
    double inside = tan(radians(60)) / 2, outside = tan(radians(30));
    GrooveSection corner = {JOINT_CLOSED_CORNER, GROOVE_V, .shape = sixty};
    assert_near(metal_drawn(corner), 100 * outside, 1e-9);
    corner.inside = true;
    assert_near(metal_drawn(corner), 100 * inside, 1e-9);
    assert_near(
        metal_drawn((GrooveSection){JOINT_CLOSED_CORNER, GROOVE_V, SIDE_DOUBLE, .shape = sixty}),
        25 * (inside + outside), 1e-9);
}

static void tees_and_laps_have_one_wall(void **state)
{
    (void)state;
    assert_near(metal_drawn((GrooveSection){JOINT_TEE, GROOVE_FILLET, SIDE_DOUBLE,
                                            .shape = {5, NAN, NAN, NAN, 12}}),
                25, 1e-9);
    assert_near(metal_drawn((GrooveSection){JOINT_TEE, GROOVE_BEVEL, .shape = sixty}),
                50 * tan(radians(60)), 1e-9);
    assert_near(metal_drawn((GrooveSection){JOINT_LAP, GROOVE_BEVEL, SIDE_DOUBLE, .shape = sixty}),
                100 * tan(radians(60)), 1e-9);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_butt_has_its_gap_and_its_flanks),
        cmocka_unit_test(a_v_inside_a_corner_is_all_on_the_standing_plate),
        cmocka_unit_test(tees_and_laps_have_one_wall),
    };
    return cmocka_run_group_tests_name("weld_sections", tests, NULL, NULL);
}
