#include "core/format/titleblock.h"

#include "core/base/utf8.h"
#include "core/format/report.h"

/* In mm. */
#define PADDING 2.0
#define HEADING_SIZE 5.0
#define LINE_SIZE 3.0
#define LEGEND_SIZE 2.6
#define LEAST_SIZE 1.8
#define STATE_HEIGHT 12.0
#define SYMBOL_WIDTH 26.0
/* In sizes of the type. */
#define ROW_HEIGHT 1.8

enum {
    MOST_LINES = 10,
    WIDEST_COLUMN = 28,
    COLUMN_GAP = 2
};

/* Smaller if it is too long, and cut short if that is not enough. */
static void put_within(Text *out, Arena *arena, Type type, const char *text, double width)
{
    double needed = svg_text_width(text, type.size);
    if (needed > width)
        type.size = greater(LEAST_SIZE, type.size * width / needed);
    Text fitted = {arena};
    int room = (int)(width / svg_text_width(" ", type.size) + SAME_POINT);
    utf8_fit(&fitted, text, MIN(room, utf8_cells(text)), ALIGN_LEFT);
    svg_text(out, type, text_string(&fitted));
}

static void rule_across(Text *out, Box2 box, double y)
{
    svg_line(out, PEN_THIN, vec2(box.low.x, y), vec2(box.high.x, y));
}

Box2 titleblock_draw(Text *out, Arena *arena, const Strings *lines, Vec2 corner, double width)
{
    Box2 block = {sub2(corner, vec2(width, STATE_HEIGHT)), corner};
    for (size_t i = MIN(lines->count, MOST_LINES); i-- > 0;) {
        double size = i ? LINE_SIZE : HEADING_SIZE;
        rule_across(out, block, block.low.y);
        block.low.y -= ROW_HEIGHT * size;
        Type type = {add2(block.low, vec2(PADDING, ROW_HEIGHT * size / 2)), size, .bold = i == 0};
        put_within(out, arena, type, lines->items[i], width - 2 * PADDING);
    }
    svg_box(out, PEN_EDGE, block);
    return block;
}

/* A cut-off cone, with the view of its small end on the side of that end. */
static void draw_third_angle(Text *out, Vec2 middle)
{
    Vec2 end = add2(middle, vec2(-5, 0));
    Vec2 cone[] = {{1, -1.75}, {8, -3.5}, {8, 3.5}, {1, 1.75}};
    for (size_t i = 0; i < COUNT_OF(cone); i++)
        cone[i] = add2(cone[i], middle);
    svg_polygon(out, PEN_EDGE, cone, COUNT_OF(cone));
    svg_ellipse(out, PEN_EDGE, end, vec2(3.5, 3.5));
    svg_ellipse(out, PEN_EDGE, end, vec2(1.75, 1.75));
    svg_line(out, PEN_AXIS, add2(middle, vec2(-10, 0)), add2(middle, vec2(10, 0)));
    svg_line(out, PEN_AXIS, add2(end, vec2(0, -4.7)), add2(end, vec2(0, 4.7)));
}

void titleblock_state(Text *out, Arena *arena, Box2 block, const char *scale, Display display)
{
    double top = block.high.y - STATE_HEIGHT, divide = block.high.x - SYMBOL_WIDTH;
    const char *lines[] = {
        string_printf(arena, "Scale %s", scale),
        string_printf(arena, "Sizes in %s, third angle", display == DISPLAY_MM ? "mm" : "inches")};
    for (int i = 0; i < 2; i++)
        svg_text(out,
                 (Type){{block.low.x + PADDING, top + STATE_HEIGHT * (0.3 + 0.4 * i)}, LINE_SIZE},
                 lines[i]);
    svg_line(out, PEN_THIN, vec2(divide, top), vec2(divide, block.high.y));
    draw_third_angle(out, vec2(divide + SYMBOL_WIDTH / 2, top + STATE_HEIGHT / 2));
}

typedef struct {
    Text *out;
    Arena *arena;
    const Table *table;
    Display display;
    ColumnLayout *columns; /* of no width where one is left out */
    Box2 box;
    double size, cell; /* of the type, and the room for each letter */
    size_t rows;
} Legend;

/* Returns how many letters wide they are together. Those that do not fit are left out. */
static int choose_columns(Legend *legend)
{
    int room = (int)(box2_size(legend->box).x / svg_text_width(" ", LEAST_SIZE)), used = 0;
    legend->columns = report_layout(legend->arena, legend->table, legend->display, true);
    for (size_t i = 0; i < legend->table->column_count; i++) {
        int *width = &legend->columns[i].width;
        *width = MIN(*width, WIDEST_COLUMN);
        if (legend->table->columns[i].detail || used + *width + COLUMN_GAP > room)
            *width = 0;
        used += *width ? *width + COLUMN_GAP : 0;
    }
    return MAX(used, 1);
}

static double row_top(const Legend *legend, size_t row)
{
    return legend->box.low.y + ROW_HEIGHT * legend->size * (double)row;
}

static void draw_column(const Legend *legend, size_t column, double left, double right)
{
    bool numbers = legend->table->columns[column].type == COLUMN_NUMBER;
    for (size_t i = 0; i <= legend->rows; i++) {
        Text cell = {legend->arena};
        report_cell(&cell, legend->table, i ? &legend->table->rows.items[i - 1] : NULL, column,
                    &legend->columns[column], legend->display);
        Vec2 at = {numbers ? right - legend->cell : left + legend->cell,
                   (row_top(legend, i) + row_top(legend, i + 1)) / 2};
        svg_text(legend->out,
                 (Type){at, legend->size, numbers ? ANCHOR_END : ANCHOR_START, .bold = !i},
                 string_trim(legend->arena, text_string(&cell)));
    }
    svg_line(legend->out, PEN_THIN, vec2(left, legend->box.low.y),
             vec2(left, row_top(legend, legend->rows + 1)));
}

static const char *units_shown(const Legend *legend)
{
    LIST(Column) shown = {0};
    for (size_t i = 0; i < legend->table->column_count; i++)
        if (legend->columns[i].width)
            PUSH(legend->arena, &shown, legend->table->columns[i]);
    const Table *table = table_new(legend->arena, shown.items, shown.count);
    return report_units(legend->arena, table, legend->display);
}

static void draw_footnote(const Legend *legend)
{
    size_t missing = legend->table->rows.count - legend->rows;
    const char *units = units_shown(legend);
    Text note = {legend->arena};
    if (missing)
        text_printf(&note, "%zu more row%s left out. ", missing, plural(missing));
    if (*units)
        text_printf(&note, "In %s.", units);
    Vec2 at = {legend->box.low.x + PADDING, legend->box.high.y - ROW_HEIGHT * legend->size / 2};
    put_within(legend->out, legend->arena, (Type){at, legend->size}, text_string(&note),
               box2_size(legend->box).x - 2 * PADDING);
}

Box2 legend_draw(Text *out, Arena *arena, const Table *table, Display display, Box2 room)
{
    Legend legend = {out, arena, table, display, .box = room};
    legend.cell = box2_size(room).x / choose_columns(&legend);
    legend.size = lesser(LEGEND_SIZE, legend.cell / svg_text_width(" ", 1));
    /* The headings and the footnote take a row each. */
    double height = ROW_HEIGHT * legend.size, most = floor(box2_size(room).y / height) - 2;
    legend.rows = (size_t)CLAMP(most, 0, (double)table->rows.count);
    legend.box.low.y = room.high.y - height * (double)(legend.rows + 2);

    double left = room.low.x;
    for (size_t i = 0; i < table->column_count; i++) {
        if (!legend.columns[i].width)
            continue;
        double right = left + (legend.columns[i].width + COLUMN_GAP) * legend.cell;
        draw_column(&legend, i, left, right);
        left = right;
    }
    for (size_t i = 1; i <= legend.rows + 1; i++)
        rule_across(out, legend.box, row_top(&legend, i));
    draw_footnote(&legend);
    svg_box(out, PEN_EDGE, legend.box);
    return legend.box;
}
