#include "core/view/tripod.h"

#include "core/view/plot.h"

/* In columns. */
#define ARM 4.4
#define SHORTEST_ARM 1.5

static Vec2 arm_of(const Frame *axes, int axis)
{
    Vec2 arm = vec2(component(axes->x, axis), component(axes->y, axis));
    if (ARM * length2(arm) < SHORTEST_ARM)
        return vec2(0, 0);
    /* To the middle of a cell, for its letter. */
    arm = scale2(unit2(arm), ARM);
    return vec2(round(arm.x), 2 * round(arm.y / 2));
}

static const Canvas *draw_alone(Arena *arena, const Frame *axes)
{
    Box2 box = {0};
    for (int axis = 0; axis < 3; axis++)
        box = box2_with(box, arm_of(axes, axis));
    Vec2 size = box2_size(box);
    Patch all = {0, 0, (int)size.x + 1, (int)size.y / 2 + 1};
    Canvas *canvas = canvas_new(arena, (Paper){all.columns, all.rows});
    Plot plot = plot_begin(arena, canvas, fit_centered(box, 1, all), true);
    for (int axis = 3; axis-- > 0;)
        plot_line(&plot, vec2(0, 0), arm_of(axes, axis), INK_FAINT);
    for (int axis = 0; axis < 3; axis++) {
        Vec2 arm = arm_of(axes, axis), tip = fit_to_cells(&plot.fit, arm);
        if (length2(arm) > 0)
            canvas_put(canvas, (int)tip.x, (int)tip.y, (Rune) "xyz"[axis], INK_FAINT);
    }
    return canvas;
}

/* Whether each of its characters would stand clear, with a column to spare on each side. */
static bool has_room(const Canvas *canvas, const Canvas *tripod, int left, int top)
{
    for (int row = 0; row < tripod->paper.rows; row++) {
        for (int column = 0; column < tripod->paper.columns; column++) {
            for (int i = -1; i <= 1 && canvas_cell(tripod, column, row)->rune != ' '; i++) {
                const CanvasCell *cell = canvas_cell(canvas, left + column + i, top + row);
                if (cell && cell->rune != ' ')
                    return false;
            }
        }
    }
    return true;
}

static void fill_in(Canvas *canvas, const Canvas *tripod, int left, int top)
{
    for (int row = 0; row < tripod->paper.rows; row++)
        for (int column = 0; column < tripod->paper.columns; column++)
            canvas_fill_in(canvas, left + column, top + row, canvas_cell(tripod, column, row)->rune,
                           INK_FAINT);
}

void tripod_draw(Arena *arena, Canvas *canvas, const Frame *axes, bool insist)
{
    const Canvas *tripod = draw_alone(arena, axes);
    int columns = tripod->paper.columns, rows = tripod->paper.rows;
    int right = canvas->paper.columns - columns, bottom = canvas->paper.rows - rows;
    if (right < 2 * columns || bottom < rows)
        return;
    for (int corner = 0; corner < 4; corner++) {
        int left = corner % 2 ? right : 0, top = corner < 2 ? bottom : 0;
        if (has_room(canvas, tripod, left, top)) {
            fill_in(canvas, tripod, left, top);
            return;
        }
    }
    if (insist)
        canvas_paste(canvas, 0, bottom, tripod);
}
