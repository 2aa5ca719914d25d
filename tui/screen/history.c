#include "tui/screen/history.h"

#include "tui/screen/listing.h"

typedef struct {
    Listing listing;
    int step;
} EffectsScreen;

static const Job *job_of(const App *app)
{
    return app->job ? app->job : app->shop;
}

static const Table *load_effects(Listing *listing, Arena *arena)
{
    App *app = listing->screen.app;
    return app_effects(app, arena, job_of(app), ((EffectsScreen *)listing)->step);
}

static void show_effects(Screen *screen)
{
    Arena *arena = arena_new();
    EffectsScreen effects = {.step = listing_id(screen)};
    const char *title = string_printf(arena, "Step %d", effects.step);
    listing_open(&effects.listing, (Screen){screen->app, title, "database", {table_keys}},
                 load_effects);
    effects.listing.if_empty = "No blank, weld or operation is on record as changed by this step.";
    screen_run(&effects.listing.screen);
    listing_close(&effects.listing);
    arena_free(arena);
}

static const Table *load_history(Listing *listing, Arena *arena)
{
    return app_history(listing->screen.app, arena, job_of(listing->screen.app));
}

static const char *text_of(const Listing *listing, const char *key)
{
    const Table *table = listing->grid.table;
    return listing_row(&listing->screen)->cells[table_column(table, key) - table->columns].text;
}

static void draw_history(Screen *screen, Drawing *drawing)
{
    Listing *listing = (Listing *)screen;
    Patch list = drawing->body;
    list.rows -= 2;
    listing_draw(listing, drawing, list);
    const char *changed = listing_has_row(screen) ? text_of(listing, "changed") : NULL;
    if (changed)
        draw_prose(drawing->scratch, (Patch){1, list.row + list.rows, list.columns - 2, 2},
                   string_printf(drawing->scratch, "This step: %s.", changed), STYLE_STRONG);
}

static const Binding history_keys[] = {
    {"Enter", K_ENTER, .label = "what it changed",
     "Lists the blanks, welds and operations that this step changed", show_effects,
     listing_has_row},
    {0}};

void history_visit(App *app)
{
    Listing listing;
    listing_open(&listing,
                 (Screen){app,
                          app->job ? "History" : "Shop history",
                          "database",
                          {history_keys, table_keys},
                          .draw = draw_history},
                 load_history);
    listing.if_empty = "Nobody has changed the shop's materials, charts or settings yet.";
    screen_run(&listing.screen);
    listing_close(&listing);
}
