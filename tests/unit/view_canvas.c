#include "core/view/plot.h"
#include "tests/unit/view_checks.h"

static void text_is_clipped_and_harmless(void **state)
{
    Canvas *canvas = canvas_new(*state, (Paper){5, 3});
    canvas_text(canvas, -2, 0, "abcdefgh", INK_LABEL);
    canvas_text(canvas, 0, 1, "a\033b", INK_LABEL);
    canvas_text(canvas, 0, 3, "below", INK_LABEL);
    assert_string_equal(written(*state, canvas), "cdefg\na?b\n\n");
}

static void a_wide_letter_is_never_halved(void **state)
{
    Canvas *canvas = canvas_new(*state, (Paper){5, 3});
    for (int row = 0; row < 3; row++)
        canvas_text(canvas, 0, row, "底板側", INK_LABEL);
    canvas_put(canvas, 1, 1, 'x', INK_LINE);
    canvas_put(canvas, 0, 2, 'x', INK_LINE);
    assert_string_equal(written(*state, canvas), "底板\n x板\nx 板\n");
}

/* One mm to a column, with the figure's origin at the bottom left. */
static Plot plot_on(Arena *arena, Paper paper)
{
    return plot_begin(arena, canvas_new(arena, paper), (Fit){{0, 2 * paper.rows}, 1}, false);
}

static void an_isometric_line_repeats_one_pattern(void **state)
{
    Plot plot = plot_on(*state, (Paper){12, 3});
    plot_line(&plot, vec2(0, 0), vec2(12, 6), INK_LINE);
    assert_string_equal(written(*state, plot.canvas), "        _.-'\n    _.-'\n_.-'\n");
}

static void steep_lines_take_one_cell_in_a_row(void **state)
{
    Plot plot = plot_on(*state, (Paper){7, 3});
    plot_line(&plot, vec2(0, 0), vec2(3, 6), INK_LINE);
    plot_line(&plot, vec2(3.5, 0), vec2(3.5, 6), INK_LINE);
    plot_line(&plot, vec2(7, 0), vec2(4, 6), INK_LINE);
    assert_string_equal(written(*state, plot.canvas), "  /|\\\n / | \\\n/  |  \\\n");
}

static void a_line_has_no_room_close_beside_another(void **state)
{
    Plot plot = plot_on(*state, (Paper){24, 9});
    plot_line(&plot, vec2(0, 0), vec2(24, 12), INK_LINE);
    assert_false(plot_has_room(&plot, vec2(0, 1.5), vec2(24, 13.5), 0.85));
    assert_true(plot_has_room(&plot, vec2(0, 2), vec2(24, 14), 0.85));
    assert_true(plot_has_room(&plot, vec2(0, 12), vec2(24, 0), 0.85));
}

static void braille_has_eight_dots_in_a_cell(void **state)
{
    Plot plot = plot_on(*state, (Paper){2, 1, GLYPHS_BRAILLE});
    plot_line(&plot, vec2(0.25, 0.25), vec2(1.75, 0.25), INK_LINE);
    plot_line(&plot, vec2(0.25, 0.25), vec2(0.25, 1.75), INK_LINE);
    /* Dots 1, 2, 3, 7 and 8; then 7 and 8. */
    assert_int_equal(plot.canvas->cells[0].rune, 0x28C7);
    assert_int_equal(plot.canvas->cells[1].rune, 0x28C0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(text_is_clipped_and_harmless),
        cmocka_unit_test(a_wide_letter_is_never_halved),
        cmocka_unit_test(an_isometric_line_repeats_one_pattern),
        cmocka_unit_test(steep_lines_take_one_cell_in_a_row),
        cmocka_unit_test(a_line_has_no_room_close_beside_another),
        cmocka_unit_test(braille_has_eight_dots_in_a_cell),
    };
    return cmocka_run_group_tests(tests, open_arena, close_arena);
}
