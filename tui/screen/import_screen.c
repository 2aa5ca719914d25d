#include "tui/screen/import_screen.h"

#include "core/weld/pattern.h"
#include "tui/command/flat_file.h"
#include "tui/screen/browser.h"
#include "tui/screen/dialog.h"
#include "tui/screen/form.h"
#include "tui/screen/listing.h"

enum {
    PICTURE_COLUMNS = 30,
    MOST_NOTE_ROWS = 5
};

typedef struct {
    Listing listing;
    Arena *arena;
    FlatFile file;
    Reading reading; /* lives as long as the listing's table */
    Error refusal;
} Preview;

static const Table *load_parts(Listing *listing, Arena *arena)
{
    Preview *preview = (Preview *)listing;
    if (flat_file_read(arena, &preview->file, &preview->reading, &preview->refusal))
        return flat_parts_table(&preview->reading);
    listing->if_empty = preview->refusal.message;
    return NULL;
}

static void read_again(Preview *preview)
{
    preview->listing.generation = 0;
}

static void draw_preview(Screen *screen, Drawing *drawing)
{
    Preview *preview = (Preview *)screen;
    const App *app = screen->app;
    Grid *grid = &preview->listing.grid;
    Patch table = drawing->body;
    const char *notes = string_join(drawing->scratch, &preview->reading.notes, "\n");
    int note_rows =
        (int)MIN(utf8_wrap(drawing->scratch, notes, table.columns - 1).count, MOST_NOTE_ROWS);
    table.rows -= note_rows;
    draw_prose(drawing->scratch, (Patch){0, table.row + table.rows, table.columns - 1, note_rows},
               notes, STYLE_STRONG);
    grid->brief = true;
    if (listing_has_row(screen) && table.columns >= 2 * PICTURE_COLUMNS) {
        int width = MIN(grid_width(grid, true) + 1, table.columns - PICTURE_COLUMNS);
        Sketch sketch = {.arena = drawing->scratch};
        Paper paper = {table.columns - width - 3, table.rows, tty_glyphs(&app->tty),
                       app_display(app)};
        pattern_of_part(&sketch, app->job, &preview->reading.parts.items[listing_id(screen) - 1]);
        draw_upright_rule(&app->tty, table.row, width, table.rows);
        draw_canvas(sketch_draw(&sketch, paper), table.row, width + 2, false);
        table.columns = width;
    }
    listing_draw(&preview->listing, drawing, table);
}

static void import_parts(Screen *screen)
{
    Preview *preview = (Preview *)screen;
    Arena *arena = preview->arena;
    const FlatFile *file = &preview->file;
    bool has_bends = false, only_this = screen->pressed != K_ENTER;
    EACH (const FlatPart, part, &preview->reading.parts)
        has_bends |= part->bends.count > 0;
    Word presets[] = {{"what", "plates"},
                      {"file", file->path},
                      {"part", only_this ? string_printf(arena, "%d", listing_id(screen)) : ""},
                      {"bends", answers[has_bends].word},
                      {"units", file_units[file->units].word},
                      {"layers", file->layers ? file->layers : ""}};
    Command command = *command_named("import");
    command.title = "Import";
    screen->done =
        form_run(screen->app, &command, 0, (Words){presets, COUNT_OF(presets)}) && !only_this;
}

static void choose_units(Screen *screen)
{
    static const Column column = {"the file is in"};
    Preview *preview = (Preview *)screen;
    Table *units = table_new(preview->arena, &column, 1);
    for (int i = 0; file_units[i].word; i++)
        table_add(units, (Row){i + 1, .cells = &(Cell)TEXT_CELL(i ? file_units[i].word
                                                                  : "the unit that it states")});
    int picked = dialog_pick(screen->app, (Picking){"Units", units, preview->file.units + 1});
    preview->file.units = picked ? picked - 1 : preview->file.units;
    read_again(preview);
}

static bool has_layers(const Screen *screen)
{
    return ((const Preview *)screen)->reading.layers.count > 0;
}

/* Each pick switches one layer, and the list comes back until Esc. */
static void choose_layers(Screen *screen)
{
    Preview *preview = (Preview *)screen;
    Arena *arena = preview->arena;
    for (int picked = 0;;) {
        Reading kept = {.arena = arena};
        EACH (const FlatLayer, layer, &preview->reading.layers) {
            PUSH(arena, &kept.layers, *layer);
            LAST(&kept.layers).name = string_copy(arena, layer->name);
        }
        picked = dialog_pick(screen->app, (Picking){"Layers: Enter reads one or leaves it out",
                                                    flat_layers_table(&kept), picked});
        if (!picked)
            return;
        Strings names = {0};
        EACH (const FlatLayer, layer, &kept.layers)
            if ((layer->use != LAYER_IGNORED) != (layer == &kept.layers.items[picked - 1]))
                PUSH(arena, &names, layer->name);
        preview->file.layers = names.count ? string_join(arena, &names, ",") : NULL;
        read_again(preview);
        screen->settle(screen);
    }
}

static const Binding preview_keys[] = {
    {"Enter", K_ENTER, .label = "import all",
     "Asks for thickness and material, and imports every part", import_parts, listing_has_row},
    {"o", 'o', .label = "only this part", .act = import_parts, listing_has_row},
    {"l", 'l', .label = "layers", "Chooses the layers that are read", choose_layers, has_layers},
    {"u", 'u', .label = "units", "Says what unit the file is in", choose_units},
    {0},
};

void import_screen_run(Screen *from)
{
    static const char *endings[] = {".dxf", ".nc", ".nc1", ".csv", ".tsv", ".txt"};
    App *app = from->app;
    Preview preview = {.arena = arena_new()};
    if (app_may_change(app))
        preview.file.path = browser_pick(app, preview.arena, "Import plates",
                                         &(Strings){endings, COUNT_OF(endings)});
    if (preview.file.path) {
        listing_open(
            &preview.listing,
            (Screen){app, preview.file.path, "files", {preview_keys}, .draw = draw_preview},
            load_parts);
        screen_run(&preview.listing.screen);
        listing_close(&preview.listing);
    }
    arena_free(preview.arena);
}
