#include "core/view/canvas.h"

Canvas *canvas_new(Arena *arena, Paper paper)
{
    paper.columns = MAX(paper.columns, 0);
    paper.rows = MAX(paper.rows, 0);
    size_t count = (size_t)paper.columns * (size_t)paper.rows;
    Canvas *canvas = NEW(arena, Canvas);
    *canvas = (Canvas){paper, NEW_ARRAY(arena, CanvasCell, count)};
    for (size_t i = 0; i < count; i++)
        canvas->cells[i].rune = ' ';
    return canvas;
}

CanvasCell *canvas_cell(const Canvas *canvas, int column, int row)
{
    if (column < 0 || column >= canvas->paper.columns || row < 0 || row >= canvas->paper.rows)
        return NULL;
    return &canvas->cells[(size_t)row * (size_t)canvas->paper.columns + (size_t)column];
}

static void erase(Canvas *canvas, int column, int row)
{
    CanvasCell *cell = canvas_cell(canvas, column, row);
    CanvasCell *next = canvas_cell(canvas, column + 1, row);
    if (!cell->rune)
        cell[-1] = (CanvasCell){' '};
    if (next && !next->rune)
        *next = (CanvasCell){' '};
    *cell = (CanvasCell){' '};
}

void canvas_put(Canvas *canvas, int column, int row, Rune rune, Ink ink)
{
    int cells = rune_cells(rune);
    CanvasCell *cell = canvas_cell(canvas, column, row);
    if (!cells || !cell || !canvas_cell(canvas, column + cells - 1, row))
        return;
    for (int i = 0; i < cells; i++)
        erase(canvas, column + i, row);
    for (int i = 0; i < cells; i++)
        cell[i] = (CanvasCell){i ? 0 : rune, ink};
}

void canvas_text(Canvas *canvas, int column, int row, const char *text, Ink ink)
{
    while (*text) {
        Rune rune = rune_shown(utf8_next(&text));
        canvas_put(canvas, column, row, rune, ink);
        column += rune_cells(rune);
    }
}

void canvas_fill_in(Canvas *canvas, int column, int row, Rune rune, Ink ink)
{
    CanvasCell *cell = canvas_cell(canvas, column, row);
    if (cell && cell->rune == ' ')
        *cell = (CanvasCell){rune, ink};
}

void canvas_paste(Canvas *canvas, int column, int row, const Canvas *piece)
{
    const CanvasCell *cell = piece->cells;
    for (int down = 0; down < piece->paper.rows; down++)
        for (int across = 0; across < piece->paper.columns; across++, cell++)
            if (cell->rune)
                canvas_put(canvas, column + across, row + down, cell->rune, cell->ink);
}

void canvas_write(Text *out, const Canvas *canvas)
{
    const CanvasCell *cell = canvas->cells;
    for (int row = 0; row < canvas->paper.rows; row++) {
        for (int column = 0; column < canvas->paper.columns; column++, cell++)
            if (cell->rune)
                utf8_add(out, cell->rune);
        text_end_line(out);
    }
}
