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

/* With a column to spare on each side. */
static bool is_empty(const Canvas *canvas, Patch patch)
{
    for (int row = patch.row; row < patch.row + patch.rows; row++) {
        for (int column = patch.column - 1; column <= patch.column + patch.columns; column++) {
            const CanvasCell *cell = canvas_cell(canvas, column, row);
            if (cell && cell->rune != ' ')
                return false;
        }
    }
    return true;
}

void tripod_draw(Arena *arena, Canvas *canvas, const Frame *axes, bool insist)
{
    const Canvas *tripod = draw_alone(arena, axes);
    Patch patch = {0, 0, tripod->paper.columns, tripod->paper.rows};
    int right = canvas->paper.columns - patch.columns, bottom = canvas->paper.rows - patch.rows;
    if (right < 2 * patch.columns || bottom < patch.rows)
        return;
    for (int corner = 0; corner < 4; corner++) {
        patch.column = corner % 2 ? right : 0;
        patch.row = corner < 2 ? bottom : 0;
        if (is_empty(canvas, patch)) {
            canvas_paste(canvas, patch.column, patch.row, tripod);
            return;
        }
    }
    if (insist)
        canvas_paste(canvas, 0, bottom, tripod);
}
