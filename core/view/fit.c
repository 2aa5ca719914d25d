#include "core/view/fit.h"

/* In cells: off any canvas, yet safe to turn into an int. */
#define FAR_OFF 1e6

double fit_scale(Vec2 size, int columns, int rows)
{
    double across = greater(columns - 1, 0.5) / greater(size.x, SAME_POINT);
    double upward = 2 * greater(rows - 1, 0.5) / greater(size.y, SAME_POINT);
    return greater(size.x, size.y) > SAME_POINT ? lesser(across, upward) : 1;
}

Fit fit_centered(Box2 figure, double scale, Patch patch)
{
    Vec2 size = scale2(box2_size(figure), scale);
    double left = patch.column + floor((patch.columns - 1 - round(size.x)) / 2) + 0.5;
    double bottom = patch.row + floor((patch.rows - 1 + round(size.y / 2)) / 2) + 0.5;
    return (Fit){add2(figure.low, vec2(-left / scale, 2 * bottom / scale)), scale};
}

Vec2 fit_to_cells(const Fit *fit, Vec2 point)
{
    double column = (point.x - fit->corner.x) * fit->scale + TIE_BREAK;
    double row = (fit->corner.y - point.y) * fit->scale / 2 + TIE_BREAK;
    return vec2(CLAMP(column, -FAR_OFF, FAR_OFF), CLAMP(row, -FAR_OFF, FAR_OFF));
}

Vec2 fit_from_cells(const Fit *fit, Vec2 cells)
{
    return add2(fit->corner, vec2(cells.x / fit->scale, -2 * cells.y / fit->scale));
}
