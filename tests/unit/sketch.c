#include "core/view/sketch.h"
#include "tests/unit/view_checks.h"

static const Paper pane = {36, 14};

static void add_box(Sketch *sketch, double x, double y, double width, double height, Fill fill)
{
    Vec2 corners[] = {{x, y}, {x + width, y}, {x + width, y + height}, {x, y + height}};
    sketch_area(sketch, corners, COUNT_OF(corners), fill);
}

static const char *drawn(const Sketch *sketch, Paper paper)
{
    return written(sketch->arena, sketch_draw(sketch, paper));
}

static void a_box_is_crisp_and_in_proportion(void **state)
{
    Sketch sketch = {.arena = *state};
    add_box(&sketch, 3.3, -7.1, 120, 60, FILL_NONE);
    assert_string_equal(drawn(&sketch, (Paper){13, 4}), "+-----------+\n"
                                                        "|           |\n"
                                                        "|           |\n"
                                                        "+-----------+\n");
}

static void dimensions_end_on_their_values(void **state)
{
    Sketch sketch = {.arena = *state};
    add_box(&sketch, 0, 0, 200, 120, FILL_NONE);
    sketch_dimension(&sketch, (SketchDimension){false, 0, 150, "150"});
    sketch_dimension(&sketch, (SketchDimension){false, 190, 200, "10"});
    sketch_dimension(&sketch, (SketchDimension){true, 0, 120, "120"});
    assert_string_equal(drawn(&sketch, (Paper){25, 9}), " -  +-------------------+\n"
                                                        " ^  |                   |\n"
                                                        " |  |                   |\n"
                                                        "120 |                   |\n"
                                                        " |  |                   |\n"
                                                        " v  |                   |\n"
                                                        " -  +-------------------+\n"
                                                        "    |<--- 150 ---->|\n"
                                                        "                    10 ||\n");
}

static void edge_letters_stand_outside_their_edges(void **state)
{
    Sketch sketch = {.arena = *state};
    add_box(&sketch, 0, 0, 120, 80, FILL_NONE);
    static const SketchLabel letters[] = {{{60, 0}, {0, -1}, "A"},
                                          {{120, 40}, {1, 0}, "B"},
                                          {{60, 80}, {0, 1}, "C"},
                                          {{0, 40}, {-1, 0}, "D"}};
    for (size_t i = 0; i < COUNT_OF(letters); i++)
        sketch_label(&sketch, letters[i]);
    assert_string_equal(drawn(&sketch, (Paper){17, 7}), "        C\n"
                                                        "  +-----------+\n"
                                                        "  |           |\n"
                                                        "D |           | B\n"
                                                        "  |           |\n"
                                                        "  +-----------+\n"
                                                        "        A\n");
}

static void labels_keep_off_lines_and_each_other(void **state)
{
    Sketch sketch = {.arena = *state};
    add_box(&sketch, 0, 0, 100, 60, FILL_NONE);
    const Canvas *bare = sketch_draw(&sketch, pane);
    static const char *const words[] = {"root", "face", "toe"};
    for (size_t i = 0; i < COUNT_OF(words); i++)
        sketch_label(&sketch, (SketchLabel){{50, 60}, {0, 0}, words[i]});
    const Canvas *canvas = sketch_draw(&sketch, pane);
    for (size_t i = 0; i < COUNT_OF(words); i++)
        assert_non_null(strstr(written(*state, canvas), words[i]));
    assert_int_equal(count_of(canvas, '-'), count_of(bare, '-'));
}

static void thin_plates_are_still_boxes(void **state)
{
    Sketch sketch = {.arena = *state, .title = "seen along the seam"};
    add_box(&sketch, 0, 0, 2000, 10, FILL_NONE);
    add_box(&sketch, 1500, 10, 10, 600, FILL_NONE);
    sketch_label(&sketch, (SketchLabel){{300, 5}, {0, 0}, "1"});
    sketch_label(&sketch, (SketchLabel){{1505, 300}, {0, 0}, "3"});
    const char *text = drawn(&sketch, pane);
    assert_true(string_starts(text, "seen along the seam\n"));
    assert_non_null(strstr(text, "|3|"));
    assert_non_null(strstr(text, "-+-+-"));
    assert_non_null(strstr(text, "|    1  "));
}

static void fills_stay_inside_their_borders(void **state)
{
    Sketch sketch = {.arena = *state};
    add_box(&sketch, 0, 0, 100, 80, FILL_HATCH);
    add_box(&sketch, 100, 0, 50, 80, FILL_WELD);
    add_box(&sketch, 150, 0, 100, 80, FILL_HATCH);
    /* Ten mm to a column: the insides are 9, 4 and 9 columns by 3 rows. */
    const Canvas *canvas = sketch_draw(&sketch, (Paper){26, 5});
    assert_int_equal(count_of(canvas, '#'), 4 * 3);
    assert_int_equal(count_of(canvas, '/'), 9);
    assert_int_equal(count_of(canvas, '\\'), 9);
    assert_int_equal(patch_of(canvas, '#', INK_MARKED).column, 11);
}

static void a_circle_is_closed_and_a_small_one_is_stamped(void **state)
{
    Sketch sketch = {.arena = *state};
    Contour rim = contour_circle(*state, vec2(0, 0), 60, 0),
            hole = contour_circle(*state, vec2(0, 0), 2, 0);
    sketch_contour(&sketch, &rim, INK_LINE);
    sketch_contour(&sketch, &hole, INK_MARKED);
    const Canvas *canvas = sketch_draw(&sketch, (Paper){25, 13});
    Patch middle = patch_of(canvas, 'o', INK_MARKED);
    assert_true(middle.column == 12 && middle.row == 6);
    for (int row = 0; row < 13; row++) {
        int drawn_cells = 0;
        for (int column = 0; column < 12; column++) {
            bool left = canvas_cell(canvas, column, row)->rune != ' ';
            assert_int_equal(left, canvas_cell(canvas, 24 - column, row)->rune != ' ');
            drawn_cells += left;
        }
        assert_true(drawn_cells > 0);
    }
}

static void an_outline_can_be_drawn_as_it_grows(void **state)
{
    Sketch sketch = {.arena = *state};
    assert_string_equal(drawn(&sketch, (Paper){9, 3}), "\n\n\n");
    sketch_line(&sketch, vec2(0, 0), vec2(80, 0), INK_LINE);
    assert_string_equal(drawn(&sketch, (Paper){9, 3}), "\n---------\n\n");
    sketch_line(&sketch, vec2(80, 0), vec2(80, 40), INK_LINE);
    assert_string_equal(drawn(&sketch, (Paper){9, 3}), "        |\n        |\n--------+\n");
}

static void any_paper_will_do(void **state)
{
    Sketch sketch = {.arena = *state, .title = "開先 in section"};
    add_box(&sketch, 0, 0, 1e6, 1e-3, FILL_HATCH);
    add_box(&sketch, 5, 5, 0, 0, FILL_WELD);
    sketch_label(&sketch, (SketchLabel){{0, 0}, {-1, 1}, "a rather long label"});
    sketch_dimension(&sketch, (SketchDimension){true, 0, 0, "0"});
    sketch_dimension(&sketch, (SketchDimension){false, 1e7, -1e7, "far"});
    for (int i = 0; i < 2 * 12 * 6; i++) {
        Paper paper = {i / 2 % 12, i / 24, i % 2 ? GLYPHS_BRAILLE : GLYPHS_ASCII};
        Strings lines = string_split(*state, drawn(&sketch, paper), '\n');
        assert_true(lines.count >= (size_t)paper.rows);
        EACH (const char *, line, &lines)
            assert_true(utf8_cells(*line) <= paper.columns);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_box_is_crisp_and_in_proportion),
        cmocka_unit_test(dimensions_end_on_their_values),
        cmocka_unit_test(edge_letters_stand_outside_their_edges),
        cmocka_unit_test(labels_keep_off_lines_and_each_other),
        cmocka_unit_test(thin_plates_are_still_boxes),
        cmocka_unit_test(fills_stay_inside_their_borders),
        cmocka_unit_test(a_circle_is_closed_and_a_small_one_is_stamped),
        cmocka_unit_test(an_outline_can_be_drawn_as_it_grows),
        cmocka_unit_test(any_paper_will_do),
    };
    return cmocka_run_group_tests(tests, open_arena, close_arena);
}
