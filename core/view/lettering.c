#include "core/view/lettering.h"

enum {
    SEARCH_COLUMNS = 8,
    SEARCH_ROWS = 3
};

/* What a place costs a word, in columns of distance from where it is wanted. */
enum {
    COST_TOUCHING_LINE = 1,
    COST_WRONG_SIDE = 4,
    COST_TOUCHING_WORD = 6,
    COST_COVERING_LINE = 12,
    COST_COVERING_WORD = 100
};

Lettering lettering_begin(Arena *arena, Canvas *canvas)
{
    size_t count = (size_t)canvas->paper.columns * (size_t)canvas->paper.rows;
    return (Lettering){canvas, NEW_ARRAY(arena, bool, count)};
}

bool lettering_is_taken(const Lettering *lettering, int column, int row)
{
    const CanvasCell *cell = canvas_cell(lettering->canvas, column, row);
    return cell && lettering->taken[cell - lettering->canvas->cells];
}

bool lettering_is_clear(const Lettering *lettering, int column, int row)
{
    const CanvasCell *cell = canvas_cell(lettering->canvas, column, row);
    return cell && !lettering_is_taken(lettering, column, row) &&
           (cell->rune == ' ' || cell->ink == INK_FAINT);
}

void lettering_put(Lettering *lettering, int column, int row, const char *text, Ink ink)
{
    canvas_text(lettering->canvas, column, row, text, ink);
    for (int i = utf8_cells(text); i-- > 0;) {
        const CanvasCell *cell = canvas_cell(lettering->canvas, column + i, row);
        if (cell)
            lettering->taken[cell - lettering->canvas->cells] = true;
    }
}

static int clutter(const Lettering *lettering, Patch word)
{
    int cost = 0;
    for (int i = -1; i <= word.columns; i++) {
        const CanvasCell *cell = canvas_cell(lettering->canvas, word.column + i, word.row);
        bool under = i >= 0 && i < word.columns;
        if (lettering_is_taken(lettering, word.column + i, word.row))
            cost += under ? COST_COVERING_WORD : COST_TOUCHING_WORD;
        else if (cell && !lettering_is_clear(lettering, word.column + i, word.row))
            cost += under ? COST_COVERING_LINE : COST_TOUCHING_LINE;
    }
    return cost;
}

/* From a point to the middle of a word, in columns, with y up. */
static Vec2 offset_of(Patch word, Vec2 at)
{
    return vec2(word.column + word.columns / 2.0 - at.x, 2 * (at.y - word.row - 0.5));
}

void lettering_beside(Lettering *lettering, Vec2 at, Vec2 away, const char *text, Ink ink)
{
    const Paper *paper = &lettering->canvas->paper;
    int width = utf8_cells(text), last_column = MAX(paper->columns - width, 0);
    away = unit2(away);
    Vec2 wanted = vec2(away.x * (width / 2.0 + 1.5), away.y * 2);
    int column = CLAMP((int)floor(at.x + wanted.x - width / 2.0 + 0.5), 0, last_column);
    int row = CLAMP((int)floor(at.y - wanted.y / 2), 0, paper->rows - 1);
    Patch best = {column, row};
    double least = HUGE_VAL;
    for (int y = MAX(row - SEARCH_ROWS, 0); y <= MIN(row + SEARCH_ROWS, paper->rows - 1); y++) {
        for (int x = MAX(column - SEARCH_COLUMNS, 0);
             x <= MIN(column + SEARCH_COLUMNS, last_column); x++) {
            Patch word = {x, y, width, 1};
            Vec2 offset = offset_of(word, at);
            double cost = clutter(lettering, word) + distance2(offset, wanted) +
                          COST_WRONG_SIDE * (dot2(offset, away) < 0);
            if (cost < least) {
                least = cost;
                best = word;
            }
        }
    }
    lettering_put(lettering, best.column, best.row, text, ink);
}

static void put_rule(Lettering *lettering, int column, int row, const char *glyph)
{
    lettering_put(lettering, column, row, glyph, INK_FAINT);
}

void lettering_width(Lettering *lettering, int row, int from, int to, const char *text)
{
    int left = MIN(from, to), right = MAX(from, to), width = utf8_cells(text);
    int room = right - left - 1, spare = room - width;
    bool inside = spare >= 0, arrows = inside ? spare >= 2 : room >= 2;
    for (int column = left + 1; column < right; column++)
        put_rule(lettering, column, row, "-");
    if (arrows) {
        put_rule(lettering, left + 1, row, "<");
        put_rule(lettering, right - 1, row, ">");
    }
    put_rule(lettering, left, row, "|");
    put_rule(lettering, right, row, "|");
    int column = left + 1 + spare / 2;
    if (spare >= 4) {
        put_rule(lettering, column - 1, row, " ");
        put_rule(lettering, column + width, row, " ");
    }
    if (!inside)
        column = right + 2 + width <= lettering->canvas->paper.columns ? right + 2
                                                                       : MAX(left - 1 - width, 0);
    lettering_put(lettering, column, row, text, INK_LABEL);
}

void lettering_height(Lettering *lettering, int column, int from, int to, const char *text)
{
    int top = MIN(from, to), bottom = MAX(from, to), room = bottom - top - 1;
    for (int row = top + 1; row < bottom; row++)
        put_rule(lettering, column, row, "|");
    if (room >= 3) {
        put_rule(lettering, column, top + 1, "^");
        put_rule(lettering, column, bottom - 1, "v");
    }
    put_rule(lettering, column, top, "-");
    put_rule(lettering, column, bottom, "-");
    lettering_put(lettering, MAX(column - utf8_cells(text) / 2, 0), (top + bottom) / 2, text,
                  INK_LABEL);
}
