#include "tui/widget/grid.h"

enum {
    MARGIN = 2,
    WIDEST_TEXT = 32
};

/* Cells then stay in their places when they scroll sideways, and only those that differ are sent.
 */
static void even_out(ColumnLayout *layouts, size_t count)
{
    int widest = 0;
    for (size_t i = 0; i < count; i++)
        widest = MAX(widest, layouts[i].width);
    for (size_t i = 0; i < count; i++)
        layouts[i].width = widest;
}

void grid_set(Arena *arena, Grid *grid, const Table *table, Display display)
{
    ColumnLayout *layouts = report_layout(arena, table, display, true);
    for (size_t i = 0; i + 1 < table->column_count; i++)
        layouts[i].width =
            MIN(layouts[i].width, i && !table->columns[i].wide ? WIDEST_TEXT : 2 * WIDEST_TEXT);
    if (grid->by_cell)
        even_out(layouts + 1, table->column_count - 1);
    grid->table = table;
    grid->layouts = layouts;
    grid->display = display;
    grid->row = MIN(grid->row, MAX(table->rows.count, 1) - 1);
    grid->column = CLAMP(grid->column, 1, table->column_count - 1);
    grid->left_column = CLAMP(grid->left_column, 1, table->column_count - 1);
}

const Row *grid_row(const Grid *grid)
{
    return grid->table && grid->table->rows.count ? &grid->table->rows.items[grid->row] : NULL;
}

void grid_go_to(Grid *grid, int id)
{
    EACH (const Row, row, &grid->table->rows)
        if (row->id == id)
            grid->row = (size_t)(row - grid->table->rows.items);
}

static int width_with(const Grid *grid, bool brief, int gutter)
{
    int width = MARGIN - gutter;
    for (size_t i = 0; i < grid->table->column_count; i++)
        width += brief && grid->table->columns[i].detail ? 0 : grid->layouts[i].width + gutter;
    return width;
}

int grid_width(const Grid *grid, bool brief)
{
    return width_with(grid, brief, 2);
}

static size_t stepped(size_t place, int by, size_t low, size_t count)
{
    size_t moved = by < 0 ? place - MIN(place, (size_t)-by) : place + (size_t)by;
    return CLAMP(moved, low, MAX(count, 1) - 1);
}

bool grid_move(Grid *grid, Key key)
{
    enum {
        ALL = 1 << 30
    };
    int page = MAX(1, grid->patch.rows - 2);
    const struct {
        Key key, also;
        int rows;
    } moves[] = {{K_UP, CONTROL('P'), -1},
                 {K_DOWN, CONTROL('N'), 1},
                 {K_PAGE_UP, CONTROL('B'), -page},
                 {K_PAGE_DOWN, CONTROL('F'), page},
                 {K_PAGE_DOWN, ' ', page},
                 {K_HOME, '<', -ALL},
                 {K_END, '>', ALL}};
    for (size_t i = 0; i < COUNT_OF(moves); i++) {
        if (key == moves[i].key || key == moves[i].also) {
            grid->row = stepped(grid->row, moves[i].rows, 0, grid->table->rows.count);
            return true;
        }
    }
    int by = key == K_LEFT ? -1 : key == K_RIGHT ? 1 : key == '[' ? -10 : key == ']' ? 10 : 0;
    if (grid->by_cell)
        grid->column = stepped(grid->column, by, 1, grid->table->column_count);
    else if (by < 0 || grid->overflows)
        grid->left_column = stepped(grid->left_column, ORDER(by, 0), 1, grid->table->column_count);
    return by != 0;
}

bool grid_row_at(const Grid *grid, int screen_row, size_t *row)
{
    int below_heading = screen_row - grid->patch.row - 1;
    *row = grid->top_row + (size_t)below_heading;
    return below_heading >= 0 && below_heading < grid->patch.rows - 1 &&
           *row < grid->table->rows.count;
}

/* A column, and where it stands. */
typedef struct {
    size_t index;
    int at;
    ColumnLayout layout;
} Placed;

typedef LIST(Placed) PlacedColumns;

/* A text is cut to fit, but a number shows whole or not at all. */
static PlacedColumns place_columns(Arena *scratch, Grid *grid)
{
    enum {
        LEAST_TEXT = 6
    };
    PlacedColumns placed = {0};
    int gutter = grid->by_cell || grid_width(grid, grid->brief) < grid->patch.columns ||
                         width_with(grid, grid->brief, 1) >= grid->patch.columns
                     ? 2
                     : 1;
    int at = MARGIN, end = grid->patch.columns - 1;
    grid->overflows = false;
    for (size_t i = 0; i < grid->table->column_count; i = i ? i + 1 : MAX(grid->left_column, 1)) {
        const Column *column = &grid->table->columns[i];
        ColumnLayout layout = grid->layouts[i];
        if (grid->brief && column->detail)
            continue;
        if (at + layout.width > end) {
            grid->overflows = i + 1 < grid->table->column_count || i > grid->left_column;
            layout.width = end - at;
            if (column->type == COLUMN_TEXT && layout.width >= LEAST_TEXT)
                PUSH(scratch, &placed, (Placed){i, at, layout});
            break;
        }
        PUSH(scratch, &placed, (Placed){i, at, layout});
        at += layout.width + gutter;
    }
    return placed;
}

static PlacedColumns scroll_to_cursor(Arena *scratch, Grid *grid)
{
    size_t height = (size_t)MAX(grid->patch.rows - 1, 1), count = grid->table->rows.count;
    grid->top_row = CLAMP(grid->top_row, grid->row + 1 - MIN(grid->row + 1, height),
                          MIN(grid->row, count - MIN(count, height)));
    if (grid->by_cell)
        grid->left_column = MIN(grid->left_column, grid->column);
    PlacedColumns placed = place_columns(scratch, grid);
    while (grid->by_cell && placed.count && LAST(&placed).index < grid->column &&
           grid->left_column < grid->column) {
        grid->left_column++;
        placed = place_columns(scratch, grid);
    }
    return placed;
}

/* `row` is NULL for the headings. Gives the column at which the cursor's cell ends. */
static int draw_row(Arena *scratch, const Tty *tty, const Grid *grid, const PlacedColumns *columns,
                    const Row *row, int y)
{
    bool current = row && row == grid_row(grid);
    /* On a slow line, only the mark moves: a bar would send both rows again. */
    bool barred = current && !grid->by_cell && !tty->lean;
    int x = grid->patch.column, cursor = x;
    if (barred)
        draw_text(y, x, grid->patch.columns,
                  string_printf(
                      scratch, "%*s",
                      columns->count ? LAST(columns).at + LAST(columns).layout.width + 1 : 1, ""),
                  STYLE_CURSOR);
    if (current)
        draw_text(y, x, 1, ">", STYLE_CURSOR);
    EACH (const Placed, column, columns) {
        Text cell = {.arena = scratch};
        report_cell(&cell, grid->table, row, column->index, &column->layout, grid->display);
        bool on_cursor = grid->by_cell && column->index == grid->column && (current || !row);
        bool heading = !row || (grid->by_cell && column->index == 0);
        int end = draw_text(y, x + column->at, column->layout.width, text_string(&cell),
                            barred || on_cursor ? STYLE_CURSOR
                            : heading           ? STYLE_STRONG
                                                : STYLE_PLAIN);
        cursor = on_cursor ? end - 1 : cursor;
    }
    return cursor;
}

Patch grid_draw(Arena *scratch, const Tty *tty, Grid *grid, Patch patch)
{
    grid->patch = patch;
    PlacedColumns columns = scroll_to_cursor(scratch, grid);
    Patch cursor = {patch.column, patch.row};
    draw_row(scratch, tty, grid, &columns, NULL, patch.row);
    if (grid->left_column > 1)
        draw_text(patch.row, patch.column, 1, "<", STYLE_KEY);
    if (grid->overflows)
        draw_text(patch.row, patch.column + patch.columns - 1, 1, ">", STYLE_KEY);
    size_t index;
    for (int y = patch.row + 1; grid_row_at(grid, y, &index); y++) {
        int x = draw_row(scratch, tty, grid, &columns, &grid->table->rows.items[index], y);
        cursor = index == grid->row ? (Patch){x, y} : cursor;
    }
    return cursor;
}
