#include "core/format/markdown.h"

#include "core/base/utf8.h"

#include <string.h>

typedef struct {
    Arena *arena;
    Strings source;
    size_t next;
    int columns;
    ProseLines lines;
} Setter;

static void emit(Setter *setter, const char *text, bool heading)
{
    PUSH(setter->arena, &setter->lines, (ProseLine){text, heading});
}

static const char *upcoming(const Setter *setter)
{
    return setter->next < setter->source.count ? setter->source.items[setter->next] : "";
}

/* Without backticks, and with only the words of a link. */
static const char *plain(Arena *arena, const char *marked)
{
    Text text = {.arena = arena};
    for (const char *at = marked; *at; at++) {
        const char *close = *at == '[' ? strchr(at, ']') : NULL;
        const char *end = close && close[1] == '(' ? strchr(close, ')') : NULL;
        if (end) {
            text_add(&text, plain(arena, string_slice(arena, at + 1, (size_t)(close - at - 1))));
            at = end;
        } else {
            text_repeat(&text, *at, *at != '`');
        }
    }
    return text_string(&text);
}

static void set_paragraph(Setter *setter)
{
    bool item = string_starts(upcoming(setter), "- ");
    Strings parts = {0};
    do
        PUSH(setter->arena, &parts,
             string_trim(setter->arena, setter->source.items[setter->next++]));
    while (*upcoming(setter) && !string_starts(upcoming(setter), "- "));
    const char *text =
        plain(setter->arena, string_join(setter->arena, &parts, " ") + (item ? 2 : 0));
    Strings lines = utf8_wrap(setter->arena, text, setter->columns - (item ? 2 : 0));
    EACH (const char *, line, &lines)
        emit(setter,
             string_printf(setter->arena, "%s%s",
                           !item                 ? ""
                           : line == lines.items ? "- "
                                                 : "  ",
                           *line),
             false);
}

enum {
    MOST_COLUMNS = 8,
    GUTTER = 2
};

static void set_row(Setter *setter, const Strings *cells, const int *widths, bool heading)
{
    Strings wrapped[MOST_COLUMNS] = {0};
    size_t height = 1;
    for (size_t i = 0; i < cells->count; i++) {
        wrapped[i] = utf8_wrap(setter->arena, cells->items[i], widths[i]);
        height = MAX(height, wrapped[i].count);
    }
    for (size_t row = 0; row < height; row++) {
        Text line = {.arena = setter->arena};
        for (size_t i = 0; i < cells->count; i++)
            utf8_fit(&line, row < wrapped[i].count ? wrapped[i].items[row] : "", widths[i] + GUTTER,
                     ALIGN_LEFT);
        while (line.length && line.bytes[line.length - 1] == ' ')
            text_cut(&line, line.length - 1);
        emit(setter, text_string(&line), heading);
    }
}

static void narrow(int *widths, int columns)
{
    for (;;) {
        int total = -GUTTER, *widest = widths;
        for (int *width = widths; width < widths + MOST_COLUMNS; width++) {
            total += *width ? *width + GUTTER : 0;
            widest = *width > *widest ? width : widest;
        }
        if (total <= columns || *widest <= 1)
            return;
        --*widest;
    }
}

static void set_table(Setter *setter)
{
    LIST(Strings) rows = {0};
    int widths[MOST_COLUMNS] = {0};
    for (; *upcoming(setter) == '|'; setter->next++) {
        Strings parts = string_split(setter->arena, upcoming(setter) + 1, '|'), cells = {0};
        if (string_starts(parts.items[0], "---"))
            continue;
        for (size_t i = 0; i + 1 < parts.count && i < MOST_COLUMNS; i++) {
            PUSH(setter->arena, &cells,
                 plain(setter->arena, string_trim(setter->arena, parts.items[i])));
            widths[i] = MAX(widths[i], utf8_cells(LAST(&cells)));
        }
        PUSH(setter->arena, &rows, cells);
    }
    narrow(widths, setter->columns);
    EACH (const Strings, cells, &rows)
        set_row(setter, cells, widths, cells == rows.items);
}

ProseLines markdown_lay_out(Arena *arena, const char *markdown, int columns)
{
    Setter setter = {arena, string_split(arena, markdown, '\n'), .columns = MAX(columns, 8)};
    while (setter.next < setter.source.count) {
        const char *line = upcoming(&setter);
        if (*line == '|') {
            set_table(&setter);
        } else if (*line == '#' || !*line || string_starts(line, "    ")) {
            emit(&setter,
                 *line == '#' ? plain(arena, line + strspn(line, "# ")) : line + (*line ? 2 : 0),
                 *line == '#');
            setter.next++;
        } else {
            set_paragraph(&setter);
        }
    }
    while (setter.lines.count && !*LAST(&setter.lines).text)
        setter.lines.count--;
    return setter.lines;
}
