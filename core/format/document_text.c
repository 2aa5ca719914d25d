/* Sets a document in lines of character cells. */
#include "core/format/document.h"

#include "core/view/picture.h"

#include <string.h>

/* In cells. */
enum {
    GUTTER = 2,
    LONGEST_WORD = 16, /* a longer one may be broken; no number is so long */
    BLANK_WIDTH = 8,
    LABEL_WIDTH = 12,
    ISO_ROWS = 22,
    VIEWS_ROWS = 30,
    ILLUSTRATION_COLUMNS = 36,
    ILLUSTRATION_ROWS = 11
};

typedef struct {
    Arena *arena;
    int width;
    Display display;
    ProseLines lines;
} Setter;

/* Lines that stand beside others. */
typedef struct {
    Strings lines;
    int width;
    Alignment alignment;
} Stack;

static void add_line(Setter *setter, Text *line, bool heading)
{
    while (line->length && line->bytes[line->length - 1] == ' ')
        text_cut(line, line->length - 1);
    PUSH(setter->arena, &setter->lines, (ProseLine){text_string(line), heading});
}

static void add_rule(Setter *setter, char stroke, int width)
{
    Text line = {.arena = setter->arena};
    text_repeat(&line, stroke, width);
    add_line(setter, &line, false);
}

static Stack wrapped(const Setter *setter, const char *text, int width)
{
    return (Stack){utf8_wrap(setter->arena, text, width), width};
}

static void add_stacks(Setter *setter, const Stack *stacks, size_t count, bool heading)
{
    size_t rows = 0;
    for (size_t i = 0; i < count; i++)
        rows = MAX(rows, stacks[i].lines.count);
    for (size_t row = 0; row < rows; row++) {
        Text line = {.arena = setter->arena};
        for (const Stack *stack = stacks; stack < stacks + count; stack++) {
            utf8_fit(&line, row < stack->lines.count ? stack->lines.items[row] : "", stack->width,
                     stack->alignment);
            text_repeat(&line, ' ', GUTTER);
        }
        add_line(setter, &line, heading);
    }
}

static void add_text(Setter *setter, const char *text, bool heading)
{
    Stack stack = wrapped(setter, text, setter->width);
    add_stacks(setter, &stack, 1, heading);
}

static void add_labelled(Setter *setter, const char *label, int width, const char *text)
{
    Stack stacks[] = {wrapped(setter, label, width),
                      wrapped(setter, text, setter->width - width - GUTTER)};
    add_stacks(setter, stacks, COUNT_OF(stacks), false);
}

static void set_heading(Setter *setter, const Block *block)
{
    add_text(setter, block->text, true);
    add_rule(setter, '=', MIN(utf8_cells(block->text), setter->width));
}

static void set_prose(Setter *setter, const Block *block)
{
    add_text(setter, block->text, false);
}

static void set_facts(Setter *setter, const Block *block)
{
    EACH (const Fact, fact, &block->facts)
        add_labelled(setter, fact->label, LABEL_WIDTH, fact->value);
}

typedef struct {
    const SetColumn *column;
    int least, width;
} Lane;

typedef LIST(Lane) Lanes;

static int longest_word(Arena *arena, const char *text)
{
    Strings words = string_split(arena, text, ' ');
    int longest = 0;
    EACH (const char *, word, &words)
        longest = MAX(longest, utf8_cells(*word));
    return MIN(longest, LONGEST_WORD);
}

static Lane lane_of(Arena *arena, const SetColumn *column)
{
    int own = column->use == USE_BOX     ? (int)strlen("[ ]")
              : column->use == USE_BLANK ? BLANK_WIDTH
                                         : 1;
    int least = MAX(own, MAX(longest_word(arena, column->heading), utf8_cells(column->unit)));
    Lane lane = {column, least, MAX(least, utf8_cells(column->heading))};
    EACH (const char *const, cell, &column->cells) {
        int needed = column->numeric ? utf8_cells(*cell) : longest_word(arena, *cell);
        lane.least = MAX(lane.least, needed);
        lane.width = MAX(lane.width, utf8_cells(*cell));
    }
    return lane;
}

static int total_width(const Lanes *lanes)
{
    int width = -GUTTER;
    EACH (const Lane, lane, lanes)
        width += lane->width + GUTTER;
    return width;
}

/* Takes columns while there is room for their least widths, and then wraps the widest texts.
 * Gives the index of the first that had no room. */
static size_t share_width(const Setter *setter, const SetColumns *columns, Lanes *lanes)
{
    size_t next = 0;
    for (int used = -GUTTER; next < columns->count; next++) {
        if (columns->items[next].use == USE_BENEATH)
            continue;
        Lane lane = lane_of(setter->arena, &columns->items[next]);
        used += lane.least + GUTTER;
        if (used > setter->width)
            break;
        PUSH(setter->arena, lanes, lane);
    }
    for (int over = total_width(lanes) - setter->width; over > 0; over--) {
        Lane *widest = NULL;
        EACH (Lane, lane, lanes)
            if (lane->width > lane->least && (!widest || lane->width > widest->width))
                widest = lane;
        if (widest)
            widest->width--;
    }
    return next;
}

static Stack cell_stack(const Setter *setter, const Lane *lane, const char *text)
{
    Stack stack = wrapped(setter, text, lane->width);
    stack.alignment = lane->column->numeric ? ALIGN_RIGHT : ALIGN_LEFT;
    return stack;
}

static const char *cell_text(Arena *arena, const SetColumn *column, size_t row)
{
    const char *cell = column->cells.items[row];
    if (column->use == USE_BOX)
        return string_printf(arena, "[%s]", *cell ? cell : " ");
    return column->use == USE_BLANK && !*cell ? "________" : cell;
}

static void set_table(Setter *setter, const Block *block)
{
    Arena *arena = setter->arena;
    Lanes lanes = {0};
    size_t folded = share_width(setter, &block->columns, &lanes);
    Stack *stacks = NEW_ARRAY(arena, Stack, lanes.count);
    for (size_t i = 0; i < lanes.count; i++) {
        const SetColumn *column = lanes.items[i].column;
        stacks[i] = cell_stack(setter, &lanes.items[i],
                               string_printf(arena, "%s\n%s", column->heading, column->unit));
    }
    add_stacks(setter, stacks, lanes.count, false);
    add_rule(setter, '-', total_width(&lanes));
    int indent = lanes.count ? MIN(lanes.items->width, LABEL_WIDTH) : 0;
    for (size_t row = 0; row < block->columns.items->cells.count; row++) {
        for (size_t i = 0; i < lanes.count; i++)
            stacks[i] =
                cell_stack(setter, &lanes.items[i], cell_text(arena, lanes.items[i].column, row));
        add_stacks(setter, stacks, lanes.count, false);
        add_labelled(setter, "", indent, document_remark(arena, &block->columns, folded, row));
    }
}

/* Without its empty rows. */
static void stack_canvas(Arena *arena, Stack *stack, const Canvas *canvas)
{
    Text text = {.arena = arena};
    canvas_write(&text, canvas);
    Strings rows = string_split(arena, text_string(&text), '\n');
    EACH (const char *, row, &rows)
        if (**row)
            PUSH(arena, &stack->lines, *row);
}

static void add_view(Setter *setter, const Scene *scene, Viewpoint from, int rows)
{
    Stack stack = {.width = setter->width};
    Paper paper = {setter->width, rows, GLYPHS_ASCII, setter->display};
    stack_canvas(setter->arena, &stack, picture_draw(setter->arena, scene, &(Camera){from}, paper));
    add_stacks(setter, &stack, 1, false);
}

/* In cells, traces and callouts would hide the bodies. */
static void set_views(Setter *setter, const Block *block)
{
    Scene bodies = {block->views->scene->bodies};
    add_view(setter, &bodies, FROM_ISO, ISO_ROWS);
    add_rule(setter, ' ', 0);
    add_view(setter, &bodies, FROM_THREE, VIEWS_ROWS);
}

static Stack illustration_stack(const Setter *setter, const Illustration *illustration, int width)
{
    Sketch sketch = illustration->sketch;
    sketch.title = NULL;
    sketch.arena = setter->arena;
    Stack stack = wrapped(
        setter, string_printf(setter->arena, "%s: %s", illustration->name, illustration->caption),
        width);
    stack_canvas(
        setter->arena, &stack,
        sketch_draw(&sketch, (Paper){width, ILLUSTRATION_ROWS, GLYPHS_ASCII, setter->display}));
    return stack;
}

static void set_illustrations(Setter *setter, const Block *block)
{
    const Illustrations *all = &block->illustrations;
    int abreast = MAX(1, setter->width / (ILLUSTRATION_COLUMNS + GUTTER));
    int width = (setter->width + GUTTER) / abreast - GUTTER;
    Stack *stacks = NEW_ARRAY(setter->arena, Stack, (size_t)abreast);
    for (size_t first = 0; first < all->count; first += (size_t)abreast) {
        size_t count = MIN((size_t)abreast, all->count - first);
        for (size_t i = 0; i < count; i++)
            stacks[i] = illustration_stack(setter, &all->items[first + i], width);
        if (first)
            add_rule(setter, ' ', 0);
        add_stacks(setter, stacks, count, false);
    }
}

static void add_box_row(Setter *setter, const char *const cells[4], char wall)
{
    int room = setter->width - 1,
        widths[] = {room / 4, room / 4, room / 5, room - room / 4 * 2 - room / 5};
    Text line = {.arena = setter->arena};
    for (size_t i = 0; i < COUNT_OF(widths); i++) {
        text_repeat(&line, wall, 1);
        if (cells)
            utf8_fit(&line, string_printf(setter->arena, " %s", cells[i]), widths[i] - 1,
                     ALIGN_LEFT);
        else
            text_repeat(&line, '-', widths[i] - 1);
    }
    text_repeat(&line, wall, 1);
    add_line(setter, &line, false);
}

static void set_signatures(Setter *setter, const Block *block)
{
    add_box_row(setter, (const char *[]){"", "name", "date", "signature"}, ' ');
    add_box_row(setter, NULL, '+');
    EACH (const char *const, duty, &block->duties) {
        add_box_row(setter, (const char *[]){*duty, "", "", ""}, '|');
        add_box_row(setter, (const char *[]){"", "", "", ""}, '|');
        add_box_row(setter, NULL, '+');
    }
}

ProseLines document_lay_out(Arena *arena, const Document *document, int columns)
{
    static void (*const setters[BLOCK_KINDS])(Setter *, const Block *) = {
        [BLOCK_HEADING] = set_heading,      [BLOCK_PROSE] = set_prose,
        [BLOCK_FACTS] = set_facts,          [BLOCK_TABLE] = set_table,
        [BLOCK_VIEWS] = set_views,          [BLOCK_ILLUSTRATIONS] = set_illustrations,
        [BLOCK_SIGNATURES] = set_signatures};
    Setter setter = {arena, columns, document->display};
    const char *title = string_printf(arena, "%s: %s", document->kind, document->title);
    add_text(&setter, title, true);
    add_text(&setter, document->issue, false);
    add_rule(&setter, '=', columns);
    EACH (const Block, block, &document->blocks) {
        if (block > document->blocks.items && block[-1].kind != BLOCK_HEADING)
            add_rule(&setter, ' ', 0);
        setters[block->kind](&setter, block);
    }
    add_rule(&setter, ' ', 0);
    add_text(&setter, string_printf(arena, "End of %s. %s.", document->title, document->issue),
             false);
    return setter.lines;
}

void document_write_text(Text *out, const Document *document)
{
    Arena *arena = arena_new();
    ProseLines lines = document_lay_out(arena, document, PRINTER_COLUMNS);
    EACH (const ProseLine, line, &lines)
        text_printf(out, "%s\n", line->text);
    arena_free(arena);
}
