#include "tui/screen/listing.h"

#include "tui/screen/dialog.h"
#include "tui/screen/saving.h"

const Row *listing_row(const Screen *screen)
{
    return grid_row(&((const Listing *)screen)->grid);
}

int listing_id(const Screen *screen)
{
    return listing_has_row(screen) ? listing_row(screen)->id : 0;
}

bool listing_has_row(const Screen *screen)
{
    return listing_row(screen) != NULL;
}

/* What its rows can be filtered by: a plate, or a part. */
static const Schema *part_schema_of(const Listing *listing)
{
    return listing->screen.app->job->kind->parts[0];
}

static void select_rows(Listing *listing)
{
    Arena *arena = arena_new();
    const Table *whole = listing->whole;
    Display display = app_display(listing->screen.app);
    listing->sort = listing->sort <= whole->column_count ? listing->sort : 0;
    Query query = {text_string(&listing->search.text),
                   .sort = listing->sort ? &whole->columns[listing->sort - 1] : NULL,
                   listing->descending, display};
    if (listing->part)
        job_narrow(listing->screen.app->job, (Handle){part_schema_of(listing), listing->part},
                   &query);
    const Table *found =
        listing->search_further ? listing->search_further(listing, arena, query.search) : NULL;
    grid_set(arena, &listing->grid, found ? found : table_select(arena, whole, &query), display);
    arena_free(listing->selected);
    listing->selected = arena;
}

static void settle(Screen *screen)
{
    static const Column no_column = {""};
    Listing *listing = (Listing *)screen;
    if (listing->generation != screen->app->generation) {
        listing->wanted = listing->wanted ? listing->wanted : listing_id(screen);
        listing->generation = screen->app->generation;
        arena_free(listing->loaded);
        listing->loaded = arena_new();
        listing->whole = listing->load(listing, listing->loaded);
        listing->whole =
            listing->whole ? listing->whole : table_new(listing->loaded, &no_column, 1);
        select_rows(listing);
    }
    if (listing->wanted)
        grid_go_to(&listing->grid, listing->wanted);
    listing->wanted = 0;
}

/* A name that was typed or scanned whole wins over one that begins so, and that over one that
 * only holds it. */
static int name_fit(const char *name, const char *typed)
{
    return name && *typed ? string_equal_folded(name, typed) + string_starts_folded(name, typed) +
                                string_holds_folded(name, typed)
                          : 0;
}

static void search_again(Listing *listing)
{
    select_rows(listing);
    const Table *table = listing->grid.table;
    int best = 0;
    listing->grid.row = 0;
    if (table->columns[listing->name_column].type != COLUMN_TEXT)
        return;
    EACH (const Row, row, &table->rows) {
        int fit = name_fit(table_cell(table, row, listing->name_column).text,
                           text_string(&listing->search.text));
        if (fit > best)
            listing->grid.row = (size_t)(row - table->rows.items);
        best = MAX(best, fit);
    }
}

void listing_clear_search(Listing *listing)
{
    listing->wanted = listing_id(&listing->screen);
    listing->searching = false;
    line_set(&listing->search, "");
    /* A table of a job that has been loaded again is gone, and settling selects from the new one.
     */
    if (listing->generation == listing->screen.app->generation)
        select_rows(listing);
}

static bool search_key(Listing *listing, Key key)
{
    bool has_text = listing->search.text.length > 0;
    if (key == K_ESCAPE && !listing->typing_searches && (listing->searching || has_text)) {
        listing_clear_search(listing);
        return true;
    }
    if (key == K_ENTER && listing->searching) {
        listing->searching = false;
        return !listing->search_opens;
    }
    /* It begins a search everywhere else, so it is typed here by habit. */
    if (key == '/' && listing->typing_searches && !has_text)
        return true;
    bool edits = key_is_text(key) || key == K_BACKSPACE || key == CONTROL('U');
    if (!(listing->searching || listing->typing_searches) || !edits ||
        !line_edit(&listing->search, key))
        return false;
    search_again(listing);
    return true;
}

static bool listing_key(Screen *screen, Key key)
{
    Listing *listing = (Listing *)screen;
    size_t row;
    if (key == K_CLICK && grid_row_at(&listing->grid, screen->app->tty.keyboard.click_row, &row))
        listing->grid.row = row;
    return search_key(listing, key) || grid_move(&listing->grid, key);
}

static const char *position_text(const Listing *listing, Arena *scratch)
{
    const App *app = listing->screen.app;
    const Table *table = listing->grid.table;
    const char *units =
        table->rows.count ? report_units(scratch, table, listing->grid.display) : "";
    Text text = {.arena = scratch};
    if (listing->part)
        text_printf(&text, "%s %d only   ", part_schema_of(listing)->noun, listing->part);
    if (listing->search.text.length && !listing->searching && !listing->typing_searches)
        text_printf(&text, "/%s   ", text_string(&listing->search.text));
    text_printf(&text, "%s%s", units, *units ? "   " : "");
    /* As wide as it will ever be, so that nothing shifts when the cursor moves. */
    int digits = utf8_cells(string_printf(scratch, "%zu", table->rows.count));
    if (table->rows.count)
        text_printf(&text, "%*zu of %zu", digits, listing->grid.row + 1, table->rows.count);
    text_add(&text, app->session->options.access == ACCESS_READ ? "   read-only" : "");
    return text_string(&text);
}

Patch listing_share(Listing *listing, Patch *table)
{
    Patch picture = *table;
    listing->grid.brief = true;
    table->columns = MIN(grid_width(&listing->grid, true) + 1, table->columns / 2);
    picture.column = table->columns + 2;
    picture.columns -= table->columns + 3;
    draw_upright_rule(&listing->screen.app->tty, table->row, table->columns, table->rows);
    return picture;
}

void listing_draw(Listing *listing, Drawing *drawing, Patch patch)
{
    const Tty *tty = &listing->screen.app->tty;
    const char *search = text_string(&listing->search.text);
    drawing->corner = position_text(listing, drawing->scratch);
    if (listing_has_row(&listing->screen)) {
        Patch cursor = grid_draw(drawing->scratch, tty, &listing->grid, patch);
        drawing->cursor_row = cursor.row;
        drawing->cursor_column = cursor.column;
    } else {
        const char *why =
            *search ? "No row holds that."
            : listing->part && listing->screen.tabs
                ? string_printf(drawing->scratch, "No row is about that %s. Press f for another.",
                                part_schema_of(listing)->noun)
                : listing->if_empty;
        draw_prose(drawing->scratch,
                   (Patch){patch.column + 2, patch.row + 1, patch.columns - 4, patch.rows - 1},
                   why ? why : "", STYLE_PLAIN);
    }
    if (listing->searching || (listing->typing_searches && *search)) {
        drawing->hint = string_printf(drawing->scratch, "Search: %s", search);
        drawing->cursor_row = tty->rows - 2;
        drawing->cursor_column = MIN(utf8_cells(drawing->hint), tty->columns - 1);
        drawing->typing = true;
    }
}

static void draw_whole(Screen *screen, Drawing *drawing)
{
    listing_draw((Listing *)screen, drawing, drawing->body);
}

static bool is_searching(const Screen *screen)
{
    return ((const Listing *)screen)->searching;
}

static const Binding search_keys[] = {{"Enter", K_ENTER, .label = "done"},
                                      {"Up/Down", K_DOWN, .label = "move"},
                                      {"Esc", K_ESCAPE, 'q', "show all"},
                                      {"F1", K_F1, '?'},
                                      {0}};

void listing_open(Listing *listing, Screen screen, const Table *(*load)(Listing *, Arena *))
{
    Arena *own = arena_new();
    screen.settle = settle;
    screen.draw = screen.draw ? screen.draw : draw_whole;
    screen.key = screen.key ? screen.key : listing_key;
    screen.is_modal = is_searching;
    screen.modal_bindings = search_keys;
    *listing = (Listing){screen, load, .search = {{own}}, .own = own};
}

void listing_close(Listing *listing)
{
    arena_free(listing->own);
    arena_free(listing->loaded);
    arena_free(listing->selected);
}

void listing_start_search(Screen *screen)
{
    Listing *listing = (Listing *)screen;
    listing->searching = true;
    line_set(&listing->search, "");
    search_again(listing);
}

/* The first `count` columns, and then the same again, descending. The ids count from 1. */
static Table *sort_orders(Arena *arena, const Table *table, size_t count)
{
    static const Column column = {"sort by"};
    static const char *const ways[] = {"", ", greatest first"};
    Table *orders = table_new(arena, &column, 1);
    for (size_t way = 0; way < COUNT_OF(ways); way++) {
        for (size_t i = 0; i < count; i++) {
            const char *order = string_printf(arena, "%s%s", table->columns[i].key, ways[way]);
            table_add(orders, (Row){(int)orders->rows.count + 1, .cells = &(Cell)TEXT_CELL(order)});
        }
    }
    table_add(orders, (Row){PICKED_NONE, .cells = &(Cell)TEXT_CELL("unsorted")});
    return orders;
}

static void choose_sort(Screen *screen)
{
    Listing *listing = (Listing *)screen;
    Arena *arena = arena_new();
    size_t count = listing->whole->compute ? 1 : listing->whole->column_count,
           current = listing->sort + (listing->descending ? count : 0);
    int picked = dialog_pick(
        screen->app, (Picking){"Sort", sort_orders(arena, listing->whole, count), (int)current});
    arena_free(arena);
    if (!picked)
        return;
    listing->descending = picked > (int)count;
    listing->sort = picked == PICKED_NONE ? 0 : (size_t)picked - (listing->descending ? count : 0);
    settle(screen);
    search_again(listing);
}

bool listing_has_rows(const Screen *screen)
{
    return ((const Listing *)screen)->whole->rows.count > 0;
}

static bool has_parts(const Screen *screen)
{
    return screen->app->job && listing_has_rows(screen) &&
           ((const Listing *)screen)->whole->rows.items[0].parts[0];
}

static void choose_part(Screen *screen)
{
    Listing *listing = (Listing *)screen;
    const Schema *schema = part_schema_of(listing);
    Arena *arena = arena_new();
    int picked = dialog_pick_record(
        screen->app, schema, string_printf(arena, "all %ss", schema->noun),
        (Picking){string_printf(arena, "Only one %s", schema->noun), .current = listing->part});
    arena_free(arena);
    listing->part = picked ? MAX(picked, 0) : listing->part;
    settle(screen);
    search_again(listing);
}

static void save_rows(Screen *screen)
{
    Saving saving;
    if (!saving_ask(screen->app, screen->title, &saving))
        return;
    settle(screen);
    Text text = {.arena = saving.arena};
    report_write(&text, ((Listing *)screen)->grid.table, saving.format, app_display(screen->app));
    saving_write(screen->app, &saving, text_string(&text));
}

const Binding table_keys[] = {
    SEARCH_KEY,
    {"s", 's', .label = "sort", "Sorts by a column", choose_sort, listing_has_rows},
    {"f", 'f', .label = "filter", "Keeps the rows about one plate or part", choose_part, has_parts},
    {"w", 'w', .label = "save", "Writes these rows to a file, as text, CSV or JSON", save_rows,
     listing_has_rows},
    {"Arrows", .help = "Move, and scroll a wide table; [ and ] go ten columns in the matrix"},
    {"Space", .help = "A page down; Ctrl-B a page up; < and > the first and last row"},
    {0},
};
