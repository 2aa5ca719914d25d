#include "core/view/hatch.h"
#include "tests/unit/view_checks.h"
#include "tests/unit/view_scenes.h"

#define GRAIN 0.25
#define TOLERANCE 0.3

/* How long 1 mm along X or Y, and along Z, looks from 45 degrees round and 30 up. */
#define ISO_LEVEL sqrt(0.5 + 0.5 * 0.25)
#define ISO_UPRIGHT sqrt(0.75)

static Sight *sight_of(Arena *arena, const Scene *scene, Camera camera)
{
    Outlook outlook = {camera_axes(&camera),
                       {{-300, -300}, {300, 300}},
                       {GRAIN, GRAIN},
                       camera.section,
                       camera.section_at};
    return sight_new(arena, scene, &outlook);
}

static double length_of(Strokes strokes, const Body *body)
{
    double length = 0;
    EACH (const Stroke, stroke, &strokes)
        length += stroke->body == body ? distance2(stroke->from, stroke->to) : 0;
    return length;
}

static double drawn_length(Arena *arena, const Scene *scene, size_t body, Camera camera)
{
    return length_of(strokes_of_bodies(arena, sight_of(arena, scene, camera)),
                     &scene->bodies.items[body]);
}

static bool passes_through(Arena *arena, const Scene *scene, Camera camera, Vec3 point)
{
    Sight *sight = sight_of(arena, scene, camera);
    Vec2 at = outlook_project(&sight->outlook, point);
    Strokes strokes = strokes_of_bodies(arena, sight);
    EACH (const Stroke, stroke, &strokes) {
        Segment line = {stroke->from, stroke->to};
        if (distance2(segment_point(&line, segment_nearest(&line, at)), at) < GRAIN / 4)
            return true;
    }
    return false;
}

static void viewpoints_look_from_where_they_say(void **state)
{
    (void)state;
    static const Vec3 eyes[] = {
        [FROM_TOP] = {0, 0, 1},  [FROM_FRONT] = {0, -1, 0}, [FROM_SIDE] = {1, 0, 0},
        [FROM_BACK] = {0, 1, 0}, [FROM_LEFT] = {-1, 0, 0},  [FROM_BOTTOM] = {0, 0, -1}};
    for (Viewpoint from = FROM_TOP; from <= FROM_BOTTOM; from++)
        assert_true(distance3(camera_axes(&(Camera){from}).z, eyes[from]) == 0);
    Vec3 iso = vec3(sqrt(0.375), -sqrt(0.375), 0.5);
    ASSERT_NEAR(distance3(camera_axes(&(Camera){0}).z, iso), 0, 1e-9);
    ASSERT_NEAR(distance3(camera_axes(&(Camera){FROM_FRONT, 45, 30}).z, iso), 0, 1e-9);
}

static void a_box_shows_nine_of_its_edges(void **state)
{
    Scene box = one_plate(*state, rectangle(*state, 0, 0, 80, 40), 30);
    ASSERT_NEAR(drawn_length(*state, &box, 0, (Camera){FROM_ISO}),
                3 * (80 + 40) * ISO_LEVEL + 3 * 30 * ISO_UPRIGHT, TOLERANCE);
    ASSERT_NEAR(drawn_length(*state, &box, 0, (Camera){FROM_TOP}), 2 * (80 + 40), TOLERANCE);
    ASSERT_NEAR(drawn_length(*state, &box, 0, (Camera){FROM_FRONT}), 2 * (80 + 30), TOLERANCE);
    ASSERT_NEAR(drawn_length(*state, &box, 0, (Camera){FROM_LEFT}), 2 * (40 + 30), TOLERANCE);
}

static void a_plate_thinner_than_the_grain_has_one_rim(void **state)
{
    Scene sheet = one_plate(*state, rectangle(*state, 0, 0, 80, 40), GRAIN / 2);
    ASSERT_NEAR(drawn_length(*state, &sheet, 0, (Camera){FROM_ISO}), 2 * (80 + 40) * ISO_LEVEL,
                TOLERANCE);
    ASSERT_NEAR(drawn_length(*state, &sheet, 0, (Camera){FROM_FRONT}), 80, TOLERANCE);
}

static void what_is_covered_gives_no_strokes(void **state)
{
    Scene scene = one_plate(*state, rectangle(*state, 0, 0, 100, 100), 10);
    add_plate(*state, &scene, rectangle(*state, 20, 20, 30, 30), 5, level_at(-20));
    add_plate(*state, &scene, rectangle(*state, 70, 20, 50, 30), 5, level_at(-20));
    assert_true(drawn_length(*state, &scene, 1, (Camera){FROM_TOP}) == 0);
    ASSERT_NEAR(drawn_length(*state, &scene, 2, (Camera){FROM_TOP}), 20 + 30 + 20, TOLERANCE);
    ASSERT_NEAR(drawn_length(*state, &scene, 1, (Camera){FROM_BOTTOM}), 4 * 30, TOLERANCE);
}

static void a_disc_has_sides_but_no_seam(void **state)
{
    Scene scene = one_plate(*state, disc(*state, 0, 0, 50), 20);
    ASSERT_NEAR(drawn_length(*state, &scene, 0, (Camera){FROM_TOP}), 2 * M_PI * 50, TOLERANCE);
    ASSERT_NEAR(drawn_length(*state, &scene, 0, (Camera){FROM_SIDE}), 2 * (100 + 20), TOLERANCE);
    /* Ramanujan's perimeter of an ellipse with half axes 50 and 25. */
    double ellipse = M_PI * (3 * 75 - sqrt(175 * 125));
    ASSERT_NEAR(drawn_length(*state, &scene, 0, (Camera){FROM_ISO}),
                1.5 * ellipse + 2 * 20 * ISO_UPRIGHT, 2 * TOLERANCE);
}

static void pieces_of_one_body_join_without_a_line(void **state)
{
    Scene scene = {0};
    Piece halves[] = {{rectangle(*state, 0, 0, 40, 40), 10, level_at(0)},
                      {rectangle(*state, 40, 0, 40, 40), 10, level_at(0)}};
    add_body(*state, &scene, halves, 2);
    ASSERT_NEAR(drawn_length(*state, &scene, 0, (Camera){FROM_TOP}), 2 * (80 + 40), TOLERANCE);

    Scene butted = one_plate(*state, halves[0].profile, 10);
    add_body(*state, &butted, &halves[1], 1);
    assert_true(passes_through(*state, &butted, (Camera){FROM_TOP}, vec3(40, 20, 10)));
}

static void subtracted_pieces_make_edges_where_they_enter(void **state)
{
    Scene block = pocketed_block(*state);
    ASSERT_NEAR(drawn_length(*state, &block, 0, (Camera){FROM_BOTTOM}), 2 * (120 + 80) + 20 * M_PI,
                TOLERANCE);
    ASSERT_NEAR(drawn_length(*state, &block, 0, (Camera){FROM_TOP}),
                2 * (120 + 80) + 2 * (50 + 40) + 20 * M_PI, TOLERANCE);
    assert_true(passes_through(*state, &block, (Camera){FROM_ISO}, vec3(40, 20, 40)));
    assert_true(passes_through(*state, &block, (Camera){FROM_ISO}, vec3(30, 60, 25)));
    /* The tool's own rim is in the air. */
    assert_false(passes_through(*state, &block, (Camera){FROM_FRONT}, vec3(40, 20, 45)));
}

static void round_walls_meet_each_other(void **state)
{
    Scene scene = {0};
    Piece shaft[] = {{disc(*state, 0, 0, 25), 100, across_at(0)},
                     {disc(*state, 50, 0, 15), 80, level_at(-40), true}};
    add_body(*state, &scene, shaft, 2);
    /* 15, 20 and 25 make a right triangle. */
    assert_true(passes_through(*state, &scene, (Camera){FROM_ISO}, vec3(50, -15, 20)));
    assert_true(passes_through(*state, &scene, (Camera){FROM_ISO}, vec3(65, 0, 25)));

    Scene plate = {0};
    Piece overlapping[] = {{rectangle(*state, -60, -60, 160, 120), 10, level_at(0)},
                           {disc(*state, 0, 0, 25), 10, level_at(0), true},
                           {disc(*state, 40, 0, 25), 10, level_at(0), true}};
    add_body(*state, &plate, overlapping, 3);
    assert_true(passes_through(*state, &plate, (Camera){FROM_ISO}, vec3(20, 15, 5)));
}

static void plates_that_run_into_each_other_show_where(void **state)
{
    Scene scene = one_plate(*state, rectangle(*state, 0, 0, 100, 100), 10);
    add_plate(*state, &scene, rectangle(*state, 20, 5, 60, 40), 10, facing_at(55));
    assert_true(passes_through(*state, &scene, (Camera){FROM_ISO}, vec3(50, 45, 10)));
}

/* Lines at 45 degrees and one grain apart, measured across, cover this much for each mm. */
static double hatched_area(Arena *arena, const Scene *scene, Camera camera)
{
    Strokes hatch = strokes_of_hatch(arena, sight_of(arena, scene, camera), 1);
    return length_of(hatch, scene->bodies.items) * GRAIN / sqrt(2);
}

static void a_section_is_hatched_around_its_hole(void **state)
{
    Scene plate =
        one_plate(*state, drilled(*state, rectangle(*state, 0, 0, 80, 40), 40, 20, 5), 10);
    Camera through = {FROM_FRONT, .section = SECTION_Y, .section_at = 20};
    ASSERT_NEAR(hatched_area(*state, &plate, through), (80 - 10) * 10, 2);
    ASSERT_NEAR(drawn_length(*state, &plate, 0, through), 2 * 80 + 4 * 10, TOLERANCE);
    Camera beside = {FROM_BACK, .section = SECTION_Y, .section_at = 10};
    ASSERT_NEAR(hatched_area(*state, &plate, beside), 80 * 10, 2);
}

static void a_section_on_a_face_shows_that_face(void **state)
{
    Scene plate =
        one_plate(*state, drilled(*state, rectangle(*state, 0, 0, 80, 40), 40, 20, 5), 10);
    for (int z = 0; z <= 10; z += 10) {
        Camera camera = {FROM_TOP, .section = SECTION_Z, .section_at = z};
        ASSERT_NEAR(hatched_area(*state, &plate, camera), 80 * 40 - 25 * M_PI, 2);
        ASSERT_NEAR(drawn_length(*state, &plate, 0, camera), 2 * (80 + 40) + 10 * M_PI, TOLERANCE);
    }
}

static void a_section_takes_away_the_viewers_side(void **state)
{
    Scene box = one_plate(*state, rectangle(*state, 0, 0, 80, 40), 30);
    Camera camera = {FROM_ISO, .section = SECTION_X, .section_at = 30};
    ASSERT_NEAR(drawn_length(*state, &box, 0, camera),
                3 * (30 + 40) * ISO_LEVEL + 3 * 30 * ISO_UPRIGHT, TOLERANCE);
    camera.turn = 180;
    ASSERT_NEAR(drawn_length(*state, &box, 0, camera),
                3 * (50 + 40) * ISO_LEVEL + 3 * 30 * ISO_UPRIGHT, TOLERANCE);
}

static void a_trace_is_split_where_it_is_hidden(void **state)
{
    Scene scene = one_plate(*state, rectangle(*state, 0, 0, 100, 100), 10);
    add_trace(*state, &scene, vec3(70, 50, 0), vec3(120, 50, 0));
    Strokes strokes = {0};
    strokes_add_trace(*state, &strokes, sight_of(*state, &scene, (Camera){FROM_TOP}),
                      scene.traces.items);
    assert_int_equal(strokes.count, 2);
    EACH (const Stroke, stroke, &strokes)
        ASSERT_NEAR(distance2(stroke->from, stroke->to), stroke->kind == STROKE_TRACE ? 20 : 30,
                    TOLERANCE);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(viewpoints_look_from_where_they_say),
        cmocka_unit_test(a_box_shows_nine_of_its_edges),
        cmocka_unit_test(a_plate_thinner_than_the_grain_has_one_rim),
        cmocka_unit_test(what_is_covered_gives_no_strokes),
        cmocka_unit_test(a_disc_has_sides_but_no_seam),
        cmocka_unit_test(pieces_of_one_body_join_without_a_line),
        cmocka_unit_test(subtracted_pieces_make_edges_where_they_enter),
        cmocka_unit_test(round_walls_meet_each_other),
        cmocka_unit_test(plates_that_run_into_each_other_show_where),
        cmocka_unit_test(a_section_is_hatched_around_its_hole),
        cmocka_unit_test(a_section_on_a_face_shows_that_face),
        cmocka_unit_test(a_section_takes_away_the_viewers_side),
        cmocka_unit_test(a_trace_is_split_where_it_is_hidden),
    };
    return cmocka_run_group_tests(tests, open_arena, close_arena);
}
