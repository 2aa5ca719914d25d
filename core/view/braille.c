#include "core/view/braille.h"

enum {
    NO_DOTS = 0x2800,
    ALL_DOTS = 0x28FF,
    DOTS_ACROSS = 2,
    DOTS_DOWN = 4
};

static void put_dot(Canvas *canvas, Vec2 dot, Ink ink)
{
    static const Rune bits[DOTS_DOWN][DOTS_ACROSS] = {
        {0x01, 0x08}, {0x02, 0x10}, {0x04, 0x20}, {0x40, 0x80}};
    if (dot.x < 0 || dot.y < 0)
        return;
    int x = (int)dot.x, y = (int)dot.y;
    CanvasCell *cell = canvas_cell(canvas, x / DOTS_ACROSS, y / DOTS_DOWN);
    if (cell && cell->rune == ' ')
        *cell = (CanvasCell){NO_DOTS, ink};
    if (!cell || cell->rune < NO_DOTS || cell->rune > ALL_DOTS)
        return;
    cell->rune |= bits[y % DOTS_DOWN][x % DOTS_ACROSS];
    if (ink == INK_MARKED || cell->ink == INK_FAINT)
        cell->ink = ink;
}

void braille_line(Canvas *canvas, Vec2 from, Vec2 to, Ink ink)
{
    Vec2 a = vec2(from.x * DOTS_ACROSS, from.y * DOTS_DOWN);
    Vec2 b = vec2(to.x * DOTS_ACROSS, to.y * DOTS_DOWN);
    bool steep = fabs(b.y - a.y) > fabs(b.x - a.x);
    double start = steep ? a.y : a.x, stop = steep ? b.y : b.x;
    int last = (int)floor(greater(start, stop));
    for (int dot = (int)floor(lesser(start, stop)); dot <= last; dot++) {
        double share = start == stop ? 0 : (dot + 0.5 - start) / (stop - start);
        put_dot(canvas, between2(a, b, CLAMP(share, 0, 1)), ink);
    }
}
