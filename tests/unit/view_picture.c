#include "core/view/picture.h"
#include "tests/unit/view_checks.h"
#include "tests/unit/view_scenes.h"

static const Paper screen = {80, 24}, pane = {36, 14};

static const char *drawn(Arena *arena, const Scene *scene, Camera camera, Paper paper)
{
    return written(arena, picture_draw(arena, scene, &camera, paper));
}

static Patch corners_of(Arena *arena, const Scene *scene, Camera camera)
{
    return patch_of(picture_draw(arena, scene, &camera, screen), '+', INK_LINE);
}

static void a_square_is_twice_as_many_columns_as_rows(void **state)
{
    Scene square = one_plate(*state, rectangle(*state, 0, 0, 100, 100), 10);
    Patch box = corners_of(*state, &square, (Camera){FROM_TOP});
    assert_int_equal(box.rows, screen.rows - 1);
    assert_int_equal(box.columns - 1, 2 * (box.rows - 1));
}

static void zoom_doubles_and_pan_shifts(void **state)
{
    Scene square = one_plate(*state, rectangle(*state, 0, 0, 100, 100), 10);
    Patch half = corners_of(*state, &square, (Camera){FROM_TOP, .zoom = -1});
    assert_int_equal(half.columns - 1, screen.rows - 2);
    /* The window goes right and up, so the part goes left and down: by 20 and 5.75 unzoomed. */
    Patch moved = corners_of(*state, &square, (Camera){FROM_TOP, .zoom = -1, .pan = {0.25, 0.25}});
    assert_int_equal(moved.column, half.column - 10);
    assert_int_equal(moved.row, half.row + 3);
}

static void sizes_are_in_the_shops_unit(void **state)
{
    Scene plate = one_plate(*state, rectangle(*state, 0, 0, 254, 127), 12.7);
    Paper inches = {36, 14, GLYPHS_ASCII, DISPLAY_INCH};
    assert_non_null(strstr(drawn(*state, &plate, (Camera){0}, pane), "254 x 127 x 12.7 mm"));
    assert_non_null(strstr(drawn(*state, &plate, (Camera){0}, inches), "10 x 5 x 0.5 in"));
    Camera cut = {.section = SECTION_X, .section_at = 50.8};
    assert_non_null(strstr(drawn(*state, &plate, cut, inches), "cut at x = 2 "));
}

static void three_views_share_one_scale(void **state)
{
    Scene cube = one_plate(*state, rectangle(*state, 0, 0, 50, 50), 50);
    const char *text = drawn(*state, &cube, (Camera){FROM_THREE}, screen);
    const char *top = strstr(text, "top"), *front = strstr(text, "front"),
               *side = strstr(text, "side");
    assert_true(top && top < front && front < side);
    /* 23 rows, less two captions and the first row of each view, are 19 steps for two views: so
     * each is 9.5 rows high, and 19 columns wide. */
    int rims = 0;
    for (const char *at = text; (at = strstr(at, "+------------------+")); at++)
        rims++;
    assert_int_equal(rims, 6);
}

static void only_bodies_that_show_are_labelled(void **state)
{
    Scene scene = one_plate(*state, rectangle(*state, 0, 0, 100, 100), 10);
    add_plate(*state, &scene, rectangle(*state, 20, 20, 30, 30), 5, level_at(-20));
    scene.bodies.items[0].label = "lid";
    scene.bodies.items[1].label = "pad";
    const char *above = drawn(*state, &scene, (Camera){FROM_TOP}, screen);
    assert_non_null(strstr(above, " lid "));
    assert_null(strstr(above, "pad"));
    assert_non_null(strstr(drawn(*state, &scene, (Camera){FROM_BOTTOM}, screen), " pad "));
    scene.bodies.items[1].marked = true;
    assert_non_null(strstr(drawn(*state, &scene, (Camera){FROM_TOP}, screen), "[pad]"));
}

static void a_marked_body_reads_without_colour(void **state)
{
    Scene tee = welded_tee(*state);
    tee.bodies.items[1].marked = true;
    const Canvas *canvas = picture_draw(*state, &tee, &(Camera){FROM_SIDE}, screen);
    assert_non_null(strstr(written(*state, canvas), "[2]"));
    /* 22 steps of a row make 90 mm: the web is 80 by 10. */
    Patch web = patch_of(canvas, '+', INK_MARKED);
    ASSERT_NEAR(web.rows - 1, 22.0 * 80 / 90, 1);
    ASSERT_NEAR(web.columns - 1, 44.0 * 10 / 90, 1);
}

static void a_trace_changes_only_its_own_cells(void **state)
{
    Scene tee = welded_tee(*state);
    PUSH(*state, &tee.callouts, (Callout){{100, 45, 10}, "A"});
    const Canvas *plain = picture_draw(*state, &tee, &(Camera){0}, screen);
    for (int y = 45; y <= 55; y += 10) {
        tee.traces.count = 0;
        add_trace(*state, &tee, vec3(0, y, 10), vec3(180, y, 10));
        const Canvas *canvas = picture_draw(*state, &tee, &(Camera){0}, screen);
        Rune glyph = y == 45 ? '#' : ':';
        assert_true(count_of(canvas, glyph) > 25);
        for (int i = 0; i < screen.columns * screen.rows; i++)
            assert_true(canvas->cells[i].rune == plain->cells[i].rune ||
                        canvas->cells[i].rune == glyph);
    }
}

static void a_trace_seen_end_on_is_one_cell(void **state)
{
    Scene tee = welded_tee(*state);
    add_trace(*state, &tee, vec3(0, 45, 10), vec3(200, 45, 10));
    assert_int_equal(count_of(picture_draw(*state, &tee, &(Camera){FROM_SIDE}, screen), '#'), 1);
}

static void a_hidden_callout_still_shows(void **state)
{
    Scene tee = welded_tee(*state);
    PUSH(*state, &tee.callouts, (Callout){{100, 50, 0}, "A", true});
    assert_non_null(strstr(drawn(*state, &tee, (Camera){FROM_TOP}, pane), "[A]"));
}

static void a_crowded_panel_says_so_and_shows_the_marked_rib(void **state)
{
    Scene panel = stiffened_panel(*state, 30);
    assert_int_equal(panel.bodies.count, 901);
    panel.bodies.items[499].marked = true;
    const Canvas *canvas = picture_draw(*state, &panel, &(Camera){0}, screen);
    assert_non_null(strstr(written(*state, canvas), "[500]"));
    assert_non_null(strstr(written(*state, canvas), "zoom in"));
    assert_true(count_of(canvas, ' ') > screen.columns * screen.rows / 2);
}

static void assert_fills_paper(Arena *arena, const Scene *scene, Camera camera, Paper paper)
{
    Strings lines = string_split(arena, drawn(arena, scene, camera, paper), '\n');
    assert_true(lines.count == (size_t)paper.rows + 1 || (!paper.rows && !lines.count));
    EACH (const char *, line, &lines)
        assert_true(utf8_cells(*line) <= paper.columns);
}

static void any_paper_and_any_camera_will_do(void **state)
{
    static const int sizes[] = {0, 1, 2, 3, 7, 30};
    const Camera *cameras[] = {
        &(Camera){FROM_ISO},
        &(Camera){FROM_THREE},
        &(Camera){FROM_THREE, .zoom = 2, .section = SECTION_Z, .section_at = 30},
        &(Camera){FROM_TOP, .zoom = 1e9},
        &(Camera){FROM_ISO, .zoom = 15, .section = SECTION_Y, .section_at = 40},
        &(Camera){FROM_LEFT, .zoom = -1e9, .pan = {1e12, -1e12}},
        &(Camera){FROM_BACK, .turn = 1e9, .tilt = 1e-7, .zoom = 40, .pan = {1e9, 0}},
        &(Camera){FROM_SIDE, .section = SECTION_X, .section_at = -1e15},
    };
    Scene scenes[] = {{{0}}, pocketed_block(*state)};
    scenes[1].bodies.items->label = "金型 core";
    scenes[1].bodies.items->marked = true;
    add_trace(*state, &scenes[1], vec3(-1e6, 0, 0), vec3(1e6, 80, 40));
    PUSH(*state, &scenes[1].callouts, (Callout){{0, 0, 0}, "a rather long callout"});
    for (size_t i = 0; i < COUNT_OF(sizes) * COUNT_OF(sizes); i++) {
        Paper paper = {sizes[i % COUNT_OF(sizes)], sizes[i / COUNT_OF(sizes)]};
        for (size_t k = 0; k < 4 * COUNT_OF(cameras); k++) {
            paper.glyphs = k % 2 ? GLYPHS_BRAILLE : GLYPHS_ASCII;
            assert_fills_paper(*state, &scenes[k / 2 % 2], *cameras[k / 4], paper);
        }
    }
}

static void an_empty_scene_is_blank(void **state)
{
    const Canvas *canvas = picture_draw(*state, &(Scene){0}, &(Camera){0}, pane);
    assert_int_equal(count_of(canvas, ' '), pane.columns * pane.rows);
}

static void a_block_looks_like_one(void **state)
{
    static const char expected[] =
        "                                _.._\n"
        "                            _.-'    '-._\n"
        "                        _.-'            '-._\n"
        "                    _.-'     _.-+-._        '-._\n"
        "                _.-'     _.-'   |   '-._        '-._\n"
        "            _.-'     _.-'       +       '-._        '-._\n"
        "          +'_        '-._   _.-' '-._       '-._        '-._\n"
        "          |  '-._        '-._        '-._  _.-'             '-._\n"
        "          |      '-._        '-._      _.-'                     '-._\n"
        "          |          '-._        '-..-'       .-----.              _'+\n"
        "          |              '-._                (       )         _.-'  |\n"
        "          |                  '-._             '-----'      _.-'      |\n"
        "          |                      '-._                  _.-'          |\n"
        "          +_                         '-._          _.-'              |\n"
        "            '-._                         '-._  _.-'                  |\n"
        "                '-._                         +'                      |\n"
        "                    '-._            1        |                      _+\n"
        "                        '-._                 |                  _.-'\n"
        "                            '-._             |              _.-'\n"
        "z                               '-._         |          _.-'\n"
        "|  _y                               '-._     |      _.-'\n"
        "+-'                                     '-._ |  _.-'\n"
        "  '-x                                       '+-'\n"
        "                                                                120 x 80 x 40 mm\n";
    Scene scene = pocketed_block(*state);
    assert_string_equal(drawn(*state, &scene, (Camera){FROM_ISO}, screen), expected);
}

static void a_tee_looks_like_one_in_a_small_pane(void **state)
{
    static const char expected[] = "       _\n"
                                   "       |'-._\n"
                                   "       |    '-._\n"
                                   "       |        '-._\n"
                                   "       |            '-._\n"
                                   "      _+         2      '-.\n"
                                   "  _.-'  '-._               |\n"
                                   "   '-._     '-._           |\n"
                                   "       '-._     '-._       |-._\n"
                                   "z          '-._ 1   '-._   |  _'-\n"
                                   "|  _y          '-._     '-_.-'\n"
                                   "+-'                '-._.-'\n"
                                   "  '-x\n"
                                   "                   200 x 100 x 90 mm\n";
    Scene scene = welded_tee(*state);
    assert_string_equal(drawn(*state, &scene, (Camera){FROM_ISO}, pane), expected);
}

static void every_plate_of_a_frame_has_its_label(void **state)
{
    Scene frame = excavator_frame(*state);
    const Canvas *canvas = picture_draw(
        *state, &frame, &(Camera){FROM_ISO, .section = SECTION_X, .section_at = 250}, screen);
    Canvas *above_footer = canvas_new(*state, (Paper){screen.columns, screen.rows - 1});
    canvas_paste(above_footer, 0, 0, canvas);
    /* The section takes the third away. */
    for (Rune label = '1'; label <= '7'; label++)
        assert_int_equal(count_of(above_footer, label), label != '3');
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_square_is_twice_as_many_columns_as_rows),
        cmocka_unit_test(zoom_doubles_and_pan_shifts),
        cmocka_unit_test(sizes_are_in_the_shops_unit),
        cmocka_unit_test(three_views_share_one_scale),
        cmocka_unit_test(only_bodies_that_show_are_labelled),
        cmocka_unit_test(a_marked_body_reads_without_colour),
        cmocka_unit_test(a_trace_changes_only_its_own_cells),
        cmocka_unit_test(a_trace_seen_end_on_is_one_cell),
        cmocka_unit_test(a_hidden_callout_still_shows),
        cmocka_unit_test(a_crowded_panel_says_so_and_shows_the_marked_rib),
        cmocka_unit_test(any_paper_and_any_camera_will_do),
        cmocka_unit_test(an_empty_scene_is_blank),
        cmocka_unit_test(a_block_looks_like_one),
        cmocka_unit_test(a_tee_looks_like_one_in_a_small_pane),
        cmocka_unit_test(every_plate_of_a_frame_has_its_label),
    };
    return cmocka_run_group_tests(tests, open_arena, close_arena);
}
