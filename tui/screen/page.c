#include "tui/screen/page.h"

#include "tui/screen/actions.h"
#include "tui/screen/pane.h"

enum {
    PANE_COLUMNS = 34,
    PANE_ROWS = 11,
    LEAST_TABLE_ROWS = 5
};

static const Job *job_of(const App *app, const Page *page)
{
    return page->schema && page->schema->shop_wide ? app->shop : app->job;
}

bool page_prepare(Screen *screen, const Job *job, const TableKind *kind)
{
    App *app = screen->app;
    Error error;
    if (!kind->prepare || kind->prepare(job, session_progress(app->session), &error))
        return true;
    app_say(app, "Cancelled.");
    screen_close(screen);
    return false;
}

static const Table *load_page(Listing *listing, Arena *arena)
{
    const Page *page = ((PageScreen *)listing)->page;
    App *app = listing->screen.app;
    const Job *job = job_of(app, page);
    const TableKind *kind = job_table_kind(job, page->table);
    if (!page_prepare(&listing->screen, job, kind))
        return NULL;
    ((PageScreen *)listing)->remark = kind->remark ? kind->remark(arena, job) : NULL;
    return job_table(arena, job, kind);
}

Focus page_focus(const Screen *screen)
{
    const Page *page = ((const PageScreen *)screen)->page;
    const Row *row = listing_row(screen);
    return row ? (Focus){page->schema, page->table, row->id, {row->parts[0], row->parts[1]}}
               : (Focus){0};
}

/* Takes the picture's patch out of the table's: beside it if the table is narrow, else below.
 * On a slow line it is not offered where the table would have to scroll. */
static bool share_out(PageScreen *page, Patch *table, Patch *picture)
{
    Grid *grid = &page->listing.grid;
    int rows = (int)page->listing.whole->rows.count + 1, brief_width = grid_width(grid, true) + 1;
    bool forced = page->showing == SHOW_ALWAYS,
         free_to_scroll = forced || !page->listing.screen.app->tty.lean;
    *picture = *table;
    if (page->page->side_by_side) {
        brief_width = MIN(brief_width, table->columns - PANE_COLUMNS - 3);
        free_to_scroll = true;
    }
    if (brief_width + PANE_COLUMNS <= table->columns && (free_to_scroll || rows <= table->rows)) {
        grid->brief = grid_width(grid, false) + 2 * PANE_COLUMNS > table->columns;
        table->columns = grid->brief ? brief_width : grid_width(grid, false) + 1;
        picture->column = table->columns + 2;
        picture->columns -= table->columns + 3;
        return true;
    }
    int room = table->rows - PANE_ROWS - 1;
    if (rows > room && !(free_to_scroll && (forced || room >= LEAST_TABLE_ROWS)))
        return false;
    table->rows = MIN(rows, MAX(MIN(room, table->rows / 2), 2));
    picture->row += table->rows + 1;
    picture->rows -= table->rows + 1;
    picture->columns--;
    return true;
}

static void draw_page(Screen *screen, Drawing *drawing)
{
    PageScreen *page = (PageScreen *)screen;
    const App *app = screen->app;
    Patch table = drawing->body, picture = {0};
    if (page->remark) {
        int rows = draw_prose(drawing->scratch, (Patch){0, table.row, table.columns - 1, 2},
                              page->remark, STYLE_ERROR);
        table.row += rows;
        table.rows -= rows;
    }
    /* A hint of two rows would cover the last of the body. */
    table.rows -= page->page->long_hint;
    page->listing.grid.brief = false;
    if (page->page->caption && listing_has_row(screen)) {
        table.rows--;
        draw_text(table.row + table.rows, 0, table.columns - 1,
                  page->page->caption(screen, drawing->scratch), STYLE_LABEL);
    }
    page->shows_picture = page->page->picture && page->showing != SHOW_NEVER &&
                          listing_has_row(screen) && share_out(page, &table, &picture);
    if (page->page->hint && listing_has_row(screen))
        drawing->hint = page->page->hint(screen, drawing->scratch);
    listing_draw(&page->listing, drawing, table);
    if (!page->shows_picture)
        return;
    if (picture.column)
        draw_upright_rule(&app->tty, picture.row, picture.column - 2, picture.rows);
    else
        draw_rule(&app->tty, picture.row - 1, 0, picture.columns);
    Pane pane = {app, drawing->scratch, app->job, page_focus(screen),
                 app->tty.lean && page->showing != SHOW_ALWAYS};
    bool narrow = picture.columns < 2 * PANE_COLUMNS && picture.rows < 2 * PANE_ROWS + 4;
    bool flat = page->page->picture == PICTURE_FLAT ||
                (page->page->picture == PICTURE_FIGURE && narrow && !pane.lightly);
    if (!(flat && pane_figure(pane, picture)))
        pane_both(pane, picture);
}

static bool has_picture(const Screen *screen)
{
    return ((const PageScreen *)screen)->page->picture && listing_has_row(screen);
}

static void toggle_picture(Screen *screen)
{
    PageScreen *page = (PageScreen *)screen;
    page->showing = page->shows_picture ? SHOW_NEVER : SHOW_ALWAYS;
}

static const Binding picture_keys[] = {
    {"v", 'v', .label = "picture", "Hides the picture, to show every column, or shows it in full",
     toggle_picture, has_picture},
    {0},
};

void page_open(PageScreen *screen, App *app, const Page *page, const Binding *shared)
{
    const char *title = job_table_kind(job_of(app, page), page->table)->title;
    *screen = (PageScreen){.page = page};
    listing_open(&screen->listing,
                 (Screen){app,
                          title,
                          page->topic,
                          {page->keys, table_keys, picture_keys, shared},
                          .draw = draw_page},
                 load_page);
    screen->listing.if_empty = page->if_empty;
    screen->listing.grid.by_cell = page->by_cell;
}

void page_visit(App *app, const Page *page, int part)
{
    static const Binding job_undo[] = {
        {"u", 'u', .label = "undo", .act = action_command, .argument = "undo"},
        {"U", 'U', CONTROL('R'), .help = "Redo", action_command, .argument = "redo"},
        {0}};
    static const Binding shop_undo[] = {
        {"u", 'u', .label = "undo", .act = action_command, .argument = "shop undo"},
        {"U", 'U', CONTROL('R'), .help = "Redo", action_command, .argument = "shop redo"},
        {0}};
    PageScreen screen;
    page_open(&screen, app, page, job_of(app, page) == app->shop ? shop_undo : job_undo);
    screen.listing.part = part;
    screen_run(&screen.listing.screen);
    listing_close(&screen.listing);
}

void page_run(Screen *screen, const char *command, int subject, Words presets)
{
    PageScreen *page = (PageScreen *)screen;
    if (action_run(screen->app, command_named(command), subject, presets) &&
        screen->app->made.schema == page->page->schema)
        page->listing.wanted = screen->app->made.id;
}

void page_command(Screen *screen)
{
    const char *name = screen->binding->argument;
    page_run(screen, name, command_named(name)->subject ? listing_id(screen) : 0, (Words){0});
}
