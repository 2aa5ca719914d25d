#include "tui/widget/line.h"

#include <string.h>

enum {
    LONGEST_LINE = 1000
};

void line_set(Line *line, const char *text)
{
    if (text != line->text.bytes) {
        text_cut(&line->text, 0);
        text_add(&line->text, text);
    }
    line->cursor = line->text.length;
    line->fresh = true;
}

static size_t place_before(const Line *line, size_t place)
{
    while (place && (line->text.bytes[--place] & 0xC0) == 0x80) {
    }
    return place;
}

static size_t place_after(const Line *line, size_t place)
{
    while (place < line->text.length && (line->text.bytes[++place] & 0xC0) == 0x80) {
    }
    return place;
}

static void delete_between(Line *line, size_t from, size_t to)
{
    if (from < to) {
        memmove(line->text.bytes + from, line->text.bytes + to, line->text.length - to);
        text_cut(&line->text, line->text.length - (to - from));
    }
    line->cursor = from;
}

static void insert(Line *line, Rune rune)
{
    size_t before = line->text.length;
    char letter[4];
    utf8_add(&line->text, rune);
    size_t size = line->text.length - before;
    char *at = line->text.bytes + line->cursor;
    memcpy(letter, line->text.bytes + before, size);
    memmove(at + size, at, before - line->cursor);
    memcpy(at, letter, size);
    line->cursor += size;
}

bool line_edit(Line *line, Key key)
{
    if (key == CONTROL('U') || (key_is_text(key) && line->fresh))
        delete_between(line, 0, line->text.length);
    if (key_is_text(key) && line->text.length < LONGEST_LINE)
        insert(line, key);
    else if (key == K_BACKSPACE)
        delete_between(line, place_before(line, line->cursor), line->cursor);
    else if (key == K_DELETE || key == CONTROL('D'))
        delete_between(line, line->cursor, place_after(line, line->cursor));
    else if (key == K_LEFT || key == K_RIGHT)
        line->cursor =
            key == K_LEFT ? place_before(line, line->cursor) : place_after(line, line->cursor);
    else if (key == K_HOME || key == CONTROL('A') || key == K_END || key == CONTROL('E'))
        line->cursor = key == K_HOME || key == CONTROL('A') ? 0 : line->text.length;
    else if (key != CONTROL('U'))
        return false;
    line->fresh = false;
    return true;
}

int line_draw(Arena *scratch, const Line *line, int row, int column, int width)
{
    const char *text = text_string(&line->text);
    const char *before = string_slice(scratch, text, line->cursor), *shown = before;
    while (*shown && utf8_cells(shown) >= width)
        utf8_next(&shown);
    draw_text(row, column, width, text + (shown - before),
              line->fresh ? STYLE_CURSOR : STYLE_PLAIN);
    return column + utf8_cells(shown);
}
