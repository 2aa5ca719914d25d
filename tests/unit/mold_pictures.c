#include "tests/unit/mold_solids.h"

#include "core/machining/figure.h"
#include "core/machining/scene.h"
#include "core/machining/specimen.h"
#include "core/view/picture.h"
#include "core/view/sight.h"

#include <string.h>

#define PLATE "part p core-plate length=160 width=100 thickness=40 | feature "
#define FORM_PANE ((Paper){38, 17})

static const char *text_of(const Canvas *canvas)
{
    Text text = {.arena = test_arena()};
    canvas_write(&text, canvas);
    return text_string(&text);
}

static Scene scene_of(const char *script, int feature)
{
    return set_scene(test_arena(), mold_job(script), (Focus){&feature_schema, .id = feature});
}

static const Canvas *drawn(const Scene *scene)
{
    return picture_draw(test_arena(), scene, &scene->camera, FORM_PANE);
}

static int marks_in(const Canvas *canvas, Patch patch)
{
    int count = 0;
    for (int row = patch.row; row < patch.row + patch.rows; row++)
        for (int column = patch.column; column < patch.column + patch.columns; column++)
            count += canvas_cell(canvas, column, row)->rune == '#';
    return count;
}

static void a_feature_is_seen_from_its_own_side(void **state)
{
    (void)state;
    static const Vec3 normals[] = {{0, 0, 1}, {0, 0, -1}, {0, -1, 0},
                                   {0, 1, 0}, {-1, 0, 0}, {1, 0, 0}};
    for (Side side = ON_TOP_SIDE; side < SIDE_COUNT; side++) {
        Scene scene =
            scene_of(string_printf(test_arena(), PLATE "pocket length=60 width=25 draft=3 side=%s",
                                   sides[side].word),
                     1);
        assert_int_equal(scene.camera.section, SECTION_NONE);
        assert_true(dot3(camera_axes(&scene.camera).z, normals[side]) > 0.4);
        assert_true(marks_in(drawn(&scene), (Patch){0, 0, 38, 17}) > 12);
    }
}

static void one_that_is_inside_is_cut_through(void **state)
{
    (void)state;
    static const struct {
        const char *features;
        int id;
        SectionAxis section;
        double at;
    } cases[] = {
        {"hole x=30 y=20", 1, SECTION_Y, 20},
        {"hole x=30 y=20 tilt=20 turn=90", 1, SECTION_X, 30},
        {"cooling-channel x=25 y=5 mirror=x", 1, SECTION_Z, 25},
        {"pocket length=30 width=30 depth=30 y=10 | feature dish parent=1", 2, SECTION_Y, 10},
        {"hole x=30 y=20 mirror=both", 1, SECTION_Y, -20}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Scene scene =
            scene_of(string_printf(test_arena(), PLATE "%s", cases[i].features), cases[i].id);
        assert_that(scene.camera.section == cases[i].section, "%s", cases[i].features);
        assert_near(scene.camera.section_at, cases[i].at, 1e-9);
        assert_holds(text_of(drawn(&scene)), "#");
    }
}

static void all_its_places_are_marked_and_no_other_feature(void **state)
{
    (void)state;
    Scene scene =
        scene_of(PLATE "round-pocket diameter=20 x=55 y=30 mirror=both | feature round-pocket", 1);
    scene.camera = (Camera){FROM_TOP};
    const Canvas *canvas = drawn(&scene);
    for (int quarter = 0; quarter < 4; quarter++)
        assert_true(marks_in(canvas, (Patch){quarter % 2 * 26, quarter > 1 ? 8 : 0, 12, 8}) > 3);
    assert_int_equal(marks_in(canvas, (Patch){16, 0, 10, 17}), 0);
}

/* A mirror image has a left-handed frame. */
static void a_mirror_image_is_drawn_as_its_right_handed_twin(void **state)
{
    (void)state;
    Scene mirrored = scene_of(PLATE "pocket draft=5 length=50 radius=0 x=40 mirror=x", 0),
          twins = scene_of(PLATE "pocket draft=5 length=50 radius=0 x=40 | feature pocket draft=5 "
                                 "length=50 radius=0 x=-40",
                           0);
    assert_text(text_of(drawn(&mirrored)), text_of(drawn(&twins)));
}

static void a_part_is_marked_in_the_set_and_an_insert_is_cut(void **state)
{
    (void)state;
    const Job *job = mold_job(PLATE "pocket length=60 width=40 depth=20 radius=0 | part q "
                                    "cavity-core length=60 width=40 thickness=20 z=20");
    for (int id = 1; id <= 2; id++) {
        Scene scene =
            set_scene(test_arena(), job, (Focus){.table = "parts", .id = id, .parts = {id}});
        assert_int_equal(scene.bodies.count, 2);
        assert_int_equal(scene.camera.section, id == 2 ? SECTION_Y : SECTION_NONE);
        assert_holds(text_of(drawn(&scene)), id == 2 ? "[q]" : "[p]");
    }
}

/* Of the face that the knife leaves, in squares of 0.25 mm, on one side of x = 0. */
static double cut_area(const Scene *scene, Camera camera, int hand)
{
    Outlook outlook = {camera_axes(&camera), .grain = {1, 1}, camera.section, camera.section_at};
    Sight *sight = sight_new(test_arena(), scene, &outlook);
    int squares = 0;
    for (int x = 0; x < 200; x++) {
        for (int y = -100; y < 100; y++) {
            Hit hit = sight_look(sight, vec2(hand * (x + 0.5) / 4, (y + 0.5) / 4));
            squares += hit.body && fabs(plane_height(sight->knife, hit.at)) < 1e-9;
        }
    }
    return squares / 16.0;
}

static void a_plate_is_cut_through_its_hole_and_on_its_top_face(void **state)
{
    (void)state;
    Scene scene = scene_of(
        "part p core-plate length=80 width=40 thickness=10 | feature through-hole diameter=10", 0);
    for (int hand = -1; hand <= 1; hand += 2) {
        assert_near(cut_area(&scene, (Camera){FROM_FRONT, .section = SECTION_Y}, hand), 35 * 10,
                    1e-9);
        assert_near(cut_area(&scene, (Camera){FROM_TOP, .section = SECTION_Z, 10}, hand),
                    1600 - M_PI * 12.5, 1);
    }
}

static const char *figure_text(const Job *job, const char *field)
{
    Sketch sketch = {test_arena()};
    return mold_figure(&sketch, job, (Focus){&feature_schema, .id = 1, .field = field})
               ? text_of(sketch_draw(&sketch, FORM_PANE))
               : NULL;
}

static void every_size_of_every_type_is_marked_in_its_picture(void **state)
{
    (void)state;
    for (int type = 0; feature_types[type].word; type++) {
        Nodes specimen = specimen_usual(test_arena(), type, HOLDS_END, 0);
        for (const Parameter *parameter = feature_type(type)->parameters; parameter->help;
             parameter++) {
            Sketch sketch = {test_arena()};
            assert_true(specimen_sketch(&sketch, &specimen, dim_key(parameter->dim), (Display){0}));
            const char *text = text_of(sketch_draw(&sketch, FORM_PANE)), *mark = strchr(text, '[');
            bool idle = parameter->dim == DIM_POINT && LAST(&specimen)->sizes.through;
            assert_that(idle || (mark &&
                                 (!parameter->usual ||
                                  strstr(mark, parameter->usual) < strchr(mark, ']')) &&
                                 (!parameter->usual || strstr(mark, parameter->usual))),
                        "%s, %s:\n%s", feature_types[type].word, dim_key(parameter->dim), text);
        }
    }
}

static void the_picture_follows_the_form(void **state)
{
    (void)state;
    Job *job = mold_job(PLATE "pocket length=77 width=33 depth=12");
    assert_holds(figure_text(job, "width"), "[33]");
    assert_holds(figure_text(job, "width"), " 77 ");
    assert_null(figure_text(job, "x"));
    /* Something else is wrong, so that the job cannot be solved. */
    Error error;
    assert_false(script_run(job, "feature dish radius=5 depth=99", &error));
    assert_holds(figure_text(job, "depth"), "[12]");
    assert_holds(figure_text(mold_job(PLATE "assembly-bolt-hole thread=M12 holds=head"), "thread"),
                 "13.5");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_feature_is_seen_from_its_own_side),
        cmocka_unit_test(one_that_is_inside_is_cut_through),
        cmocka_unit_test(all_its_places_are_marked_and_no_other_feature),
        cmocka_unit_test(a_mirror_image_is_drawn_as_its_right_handed_twin),
        cmocka_unit_test(a_part_is_marked_in_the_set_and_an_insert_is_cut),
        cmocka_unit_test(a_plate_is_cut_through_its_hole_and_on_its_top_face),
        cmocka_unit_test(every_size_of_every_type_is_marked_in_its_picture),
        cmocka_unit_test(the_picture_follows_the_form)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
