#include "core/view/hatch.h"
#include "core/view/picture.h"
#include "tests/support/check.h"
#include "tests/unit/mesh_shapes.h"

#define FINE 0.25
#define COARSE 4.0

static Sight *sight_of(const Scene *scene, Camera camera, double grain)
{
    Outlook outlook = {camera_axes(&camera),
                       {{-300, -300}, {300, 300}},
                       {grain, grain},
                       camera.section,
                       camera.section_at};
    return sight_new(test_arena(), scene, &outlook);
}

static Strokes strokes_of(const Scene *scene, Camera camera, double grain)
{
    return strokes_of_bodies(test_arena(), sight_of(scene, camera, grain));
}

static double length_of(Strokes strokes, StrokeKind kind)
{
    double length = 0;
    EACH (const Stroke, stroke, &strokes)
        length += stroke->kind == kind ? distance2(stroke->from, stroke->to) : 0;
    return length;
}

/* Two sides, two whole rims at the top and half of one at the foot. From 30 degrees up, an ellipse
 * is 4.844 times its circle's radius round. A far rim may show for one facet behind each side. */
static void a_tube_shows_rims_and_sides_but_no_facets(void **state)
{
    (void)state;
    Scene scene = one_piece(test_arena(), tube(test_arena(), 40, 10, 150, level_at(0)));
    for (int turn = 0; turn < 10; turn++) {
        Strokes strokes = strokes_of(&scene, (Camera){.turn = 0.5 * turn}, FINE);
        assert_near(length_of(strokes, STROKE_STRAIGHT) + length_of(strokes, STROKE_CHORD),
                    2 * 150 * sqrt(0.75) + 4.844 * (40 + 50 + 25), 8);
    }
}

static void a_thin_wall_is_drawn_along_its_middle(void **state)
{
    (void)state;
    Scene scene = one_piece(test_arena(), tube(test_arena(), 47, 3, 150, level_at(0)));
    Strokes strokes = strokes_of(&scene, (Camera){FROM_TOP}, COARSE);
    assert_true(strokes.count > 0);
    EACH (const Stroke, stroke, &strokes)
        assert_near(length2(stroke->from), 48.5, 0.1);
}

static void a_cut_wall_is_hatched(void **state)
{
    (void)state;
    Scene scene = one_piece(test_arena(), tube(test_arena(), 40, 10, 150, level_at(0)));
    Sight *sight = sight_of(&scene, (Camera){FROM_FRONT, .section = SECTION_Y}, FINE);
    double pitch = 4 * FINE * M_SQRT1_2;
    assert_near(length_of(strokes_of_hatch(test_arena(), sight, 4), STROKE_HATCH) * pitch,
                2 * 10 * 150, 10);
}

/* The disc's rim lies within the facets of the bore by the error of their chords. */
static void a_weld_sunk_in_facets_still_shows(void **state)
{
    (void)state;
    Arena *arena = test_arena();
    Scene scene = one_piece(arena, tube(arena, 50, 10, 20, level_at(0)));
    add_plate(arena, &scene, disc(arena, 0, 0, 50), 18, level_at(0));
    Trace weld = {0};
    for (int i = 0; i <= 50; i++)
        PUSH(arena, &weld, lift(turn2(vec2(50, 0), M_PI * (0.5 + i / 100.0)), 18));
    Strokes strokes = {0};
    strokes_add_trace(arena, &strokes, sight_of(&scene, (Camera){0}, FINE), &weld);
    assert_true(length_of(strokes, STROKE_TRACE) > 50);
    assert_near(length_of(strokes, STROKE_HIDDEN_TRACE), 0, 0);
}

static void a_thin_z_section_has_square_corners(void **state)
{
    (void)state;
    Arena *arena = test_arena();
    Scene scene = one_piece(arena, bent(arena, rectangle(arena, 0, 0, 220, 200),
                                        (Bends){4, 6, {60, 150}, 2}, level_at(0)));
    Text text = {arena};
    canvas_write(&text, picture_draw(arena, &scene, &(Camera){FROM_FRONT}, (Paper){36, 14}));
    assert_holds(text_string(&text), " +---------------\n");
    assert_holds(text_string(&text), " --------------+\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_tube_shows_rims_and_sides_but_no_facets),
        cmocka_unit_test(a_thin_wall_is_drawn_along_its_middle),
        cmocka_unit_test(a_cut_wall_is_hatched),
        cmocka_unit_test(a_weld_sunk_in_facets_still_shows),
        cmocka_unit_test(a_thin_z_section_has_square_corners),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
