#include "tui/screen/card.h"

#include "tui/screen/desk.h"
#include "tui/screen/pane.h"

/* A row's message, if it has one; otherwise all its cells. */
static const char *row_text(Arena *scratch, const Grid *grid)
{
    const Table *table = grid->table;
    const Column *message = table_column(table, "message");
    if (message)
        return grid_row(grid)->cells[message - table->columns].text;
    Strings parts = {0};
    for (size_t i = 0; i < table->column_count; i++) {
        const Column *column = &table->columns[i];
        Cell cell = grid_row(grid)->cells[i];
        if (column->type == COLUMN_TEXT ? cell.text != NULL : !isnan(cell.number))
            PUSH(scratch, &parts,
                 string_printf(
                     scratch, "%s %s", column->key,
                     column->type == COLUMN_TEXT
                         ? cell.text
                         : figure_with_unit(cell.number, column->unit, grid->display).text));
    }
    return string_join(scratch, &parts, ", ");
}

static void draw_card(Screen *screen, Drawing *drawing)
{
    const Listing *listing = (const Listing *)screen->beneath;
    const App *app = screen->app;
    Focus focus = page_focus(screen->beneath);
    Patch body = drawing->body;
    if (!listing_has_row(screen->beneath))
        return;
    const Desk *desk = desk_of(app->job);
    const char *text = desk->card_text
                           ? desk->card_text(drawing->scratch, app->job, focus, app_display(app))
                           : NULL;
    text = text ? text : row_text(drawing->scratch, &listing->grid);
    int used = draw_prose(drawing->scratch, (Patch){0, body.row, body.columns - 1, body.rows / 2},
                          text, STYLE_PLAIN);
    pane_both((Pane){app, drawing->scratch, app->job, focus},
              (Patch){0, body.row + used, body.columns - 1, body.rows - used});
    drawing->corner = string_printf(drawing->scratch, "%zu of %zu", listing->grid.row + 1,
                                    listing->grid.table->rows.count);
}

static void settle(Screen *screen)
{
    screen->beneath->settle(screen->beneath);
}

static bool step(Screen *screen, Key key)
{
    return (key == K_UP || key == K_DOWN) && grid_move(&((Listing *)screen->beneath)->grid, key);
}

static const Binding card_keys[] = {{"Up/Down", K_DOWN, .label = "other rows"}, {0}};

void card_show(Screen *page)
{
    screen_run(&(Screen){page->app,
                         .topic = page->topic,
                         {card_keys, desk_of(page->app->job)->card_keys},
                         .settle = settle,
                         .draw = draw_card,
                         .key = step});
}

const Binding fault_keys[] = {CARD_KEY("Enter", K_ENTER, "show"), {0}};

const char *fault_message(const Screen *screen, Arena *scratch)
{
    (void)scratch;
    const Table *table = ((const Listing *)screen)->grid.table;
    return listing_row(screen)->cells[table_column(table, "message") - table->columns].text;
}
