/* What the view tests ask of a canvas. Results live in the arena that is the test's state. */
#ifndef FITUP_TESTS_VIEW_CHECKS_H
#define FITUP_TESTS_VIEW_CHECKS_H

#include "core/view/canvas.h"

#include <math.h>
#include <setjmp.h>
#include <stdarg.h>
#include <string.h>

#include <cmocka.h>

#define ASSERT_NEAR(value, expected, tolerance) \
    assert_float_equal((float)(value), (float)(expected), (float)(tolerance))

static inline int open_arena(void **state)
{
    *state = arena_new();
    return 0;
}

static inline int close_arena(void **state)
{
    arena_free(*state);
    return 0;
}

static inline const char *written(Arena *arena, const Canvas *canvas)
{
    Text text = {.arena = arena};
    canvas_write(&text, canvas);
    return text_string(&text);
}

static inline int count_of(const Canvas *canvas, Rune rune)
{
    int count = 0;
    for (int i = 0; i < canvas->paper.columns * canvas->paper.rows; i++)
        count += canvas->cells[i].rune == rune;
    return count;
}

/* The smallest patch that holds every such character drawn in this ink. */
static inline Patch patch_of(const Canvas *canvas, Rune rune, Ink ink)
{
    int left = canvas->paper.columns, top = canvas->paper.rows, right = -1, bottom = -1;
    for (int row = 0; row < canvas->paper.rows; row++) {
        for (int column = 0; column < canvas->paper.columns; column++) {
            const CanvasCell *cell = canvas_cell(canvas, column, row);
            if (cell->rune != rune || cell->ink != ink)
                continue;
            left = MIN(left, column);
            right = MAX(right, column);
            top = MIN(top, row);
            bottom = MAX(bottom, row);
        }
    }
    assert_true(right >= 0);
    return (Patch){left, top, right - left + 1, bottom - top + 1};
}

#endif
