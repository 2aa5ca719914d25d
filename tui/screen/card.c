#include "tui/screen/card.h"

#include "core/weld/figure.h"
#include "tui/screen/actions.h"
#include "tui/screen/page.h"
#include "tui/screen/pane.h"
#include "tui/screen/welding_pages.h"

static const char *point_text(Arena *scratch, Vec3 at, Unit unit, Display display)
{
    return string_printf(scratch, "%s, %s, %s", figure_shown(at.x, unit, display).text,
                         figure_shown(at.y, unit, display).text,
                         figure_shown(at.z, unit, display).text);
}

static const char *weld_text(Arena *scratch, const Job *job, int id, Display display)
{
    const Seam *weld;
    const Link *link = assembly_weld(job, id, &weld);
    const Groove *groove = link->groove;
    const Station *start = weld->stations.items;
    return string_printf(scratch,
                         "Weld %d, %s: %s %s, %d pass%s, %s long.\nFrom %s to %s. Torch %s.\n%s",
                         id, job_label(scratch, job, &joint_schema, link->joint),
                         groove_sides[groove->side].word, choice_label(&groove_types[groove->type]),
                         link->shape.passes, link->shape.passes == 1 ? "" : "es",
                         figure_with_unit(seam_length(weld), UNIT_LENGTH, display).text,
                         point_text(scratch, start->at, UNIT_LENGTH, display),
                         point_text(scratch, LAST(&weld->stations).at, UNIT_LENGTH, display),
                         point_text(scratch, start->torch, UNIT_NONE, display),
                         weld_figures(scratch, job, link, weld));
}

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
    const char *text = focus_is_weld(focus)
                           ? weld_text(drawing->scratch, app->job, focus.id, app_display(app))
                           : row_text(drawing->scratch, &listing->grid);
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

static const Link *link_of(const Screen *screen)
{
    return focus_link(screen->app->job, page_focus(screen->beneath));
}

static bool has_joint(const Screen *screen)
{
    return link_of(screen) != NULL;
}

static bool has_groove(const Screen *screen)
{
    return has_joint(screen) && link_of(screen)->groove;
}

static void change_joint(Screen *screen)
{
    action_run(screen->app, command_named("joint set"), link_of(screen)->joint->record.id,
               (Words){0});
}

static void change_groove(Screen *screen)
{
    action_run(screen->app, command_named("groove set"), link_of(screen)->groove->record.id,
               (Words){0});
}

static const Binding card_keys[] = {
    {"Up/Down", K_DOWN, .label = "other rows"},
    {"g", 'g', .label = "change the groove", .act = change_groove, has_groove},
    {"j", 'j', .label = "change the joint", .act = change_joint, has_joint},
    {0},
};

void card_show(Screen *page)
{
    screen_run(&(Screen){page->app,
                         .topic = page->topic,
                         {card_keys},
                         .settle = settle,
                         .draw = draw_card,
                         .key = step});
}
