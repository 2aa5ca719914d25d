#include "core/view/speck.h"

#include "core/view/braille.h"

/* In rows. */
#define LEAST_OPEN_HEIGHT 1.3

enum {
    MOST_ROWS = 5,
    DOTTED_CHORDS = 16
};

/* One row of a stamp, which stretches to any width. */
typedef struct {
    int indent;
    char left, fill, right;
} StampRow;

/* By their number of rows, from one. */
static const StampRow stamps[MOST_ROWS][MOST_ROWS] = {
    {{0, '(', '_', ')'}},
    {{0, '.', '-', '.'}, {0, '\'', '-', '\''}},
    {{1, '.', '-', '.'}, {0, '(', ' ', ')'}, {1, '\'', '-', '\''}},
    {{1, '.', '-', '.'}, {0, '/', ' ', '\\'}, {0, '\\', ' ', '/'}, {1, '\'', '-', '\''}},
    {{2, '.', '-', '.'},
     {1, '/', ' ', '\\'},
     {0, '|', ' ', '|'},
     {1, '\\', ' ', '/'},
     {2, '\'', '-', '\''}},
};

static Vec2 round_about(Vec2 middle, Vec2 size, int chord)
{
    Vec2 out = turn2(vec2(0.5, 0), 2 * M_PI * chord / DOTTED_CHORDS);
    return add2(middle, vec2(out.x * size.x, out.y * size.y));
}

static void draw_dotted(Canvas *canvas, Vec2 middle, Vec2 size, Ink ink)
{
    for (int i = 0; i < DOTTED_CHORDS; i++)
        braille_line(canvas, round_about(middle, size, i), round_about(middle, size, i + 1), ink);
}

static void stamp_row(Canvas *canvas, const StampRow *stamp, Patch row, Ink ink)
{
    int first = stamp->indent, last = row.columns - 1 - stamp->indent;
    for (int i = first; i <= last; i++) {
        int glyph = first == last ? 'o'
                    : i == first  ? stamp->left
                    : i == last   ? stamp->right
                                  : stamp->fill;
        if (glyph != ' ')
            canvas_fill_in(canvas, row.column + i, row.row, (Rune)glyph, ink);
    }
}

/* A stamp of several rows is measured between the middles of its outer cells, as other lines are;
 * one of a single row would then look too large. */
static void draw_stamped(Canvas *canvas, Vec2 middle, Vec2 size, Ink ink)
{
    int rows = size.y < LEAST_OPEN_HEIGHT ? 1 : (int)MIN(lround(size.y) + 1, MOST_ROWS);
    int columns = MAX((int)lround(size.x) + (rows > 1), 1);
    int left = (int)floor(middle.x + 0.5 - columns / 2.0),
        top = (int)floor(middle.y + 0.5 - rows / 2.0);
    for (int i = 0; i < rows; i++)
        stamp_row(canvas, &stamps[rows - 1][i], (Patch){left, top + i, columns, 1}, ink);
}

void speck_draw(Canvas *canvas, Vec2 middle, Vec2 size, Ink ink)
{
    if (canvas->paper.glyphs == GLYPHS_BRAILLE)
        draw_dotted(canvas, middle, size, ink);
    else
        draw_stamped(canvas, middle, size, ink);
}
