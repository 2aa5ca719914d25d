#include "tui/screen/import_screen.h"

#include "core/job/param.h"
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
    int first_plate; /* that was imported */
} Preview;

typedef struct {
    FlatFile file;
} GapAsked;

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
                      {"layers", file->layers ? file->layers : ""},
                      {"gap", file->gap.text ? file->gap.text : ""}};
    Command command = *command_named("import");
    command.title = "Import";
    if (!form_run(screen->app, &command, 0, (Words){presets, COUNT_OF(presets)}))
        return;
    preview->first_plate = preview->first_plate ? preview->first_plate : screen->app->made.id;
    screen->done = !only_this;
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

static LayerUse ask_use(Preview *preview, const FlatLayer *layer)
{
    static const Column column = {"its lines are"};
    Table *uses = table_new(preview->arena, &column, 1);
    for (LayerUse use = LAYER_CUT; use <= LAYER_IGNORED; use++)
        table_add(uses, (Row){(int)use + 1, .cells = &(Cell)TEXT_CELL(layer_use_word(use))});
    int picked =
        dialog_pick(preview->listing.screen.app, (Picking){layer->name, uses, (int)layer->use + 1});
    return picked ? (LayerUse)(picked - 1) : layer->use;
}

/* As layers= takes them. */
static const char *spell_layers(Arena *arena, const Reading *reading)
{
    Strings choices = {0};
    EACH (const FlatLayer, layer, &reading->layers)
        if (layer->use != LAYER_IGNORED)
            PUSH(arena, &choices,
                 string_printf(arena, "%s:%s", layer->name, layer_use_word(layer->use)));
    return choices.count ? string_join(arena, &choices, ",") : NULL;
}

/* The list comes back until Esc. It is a copy, since the file may be read again meanwhile. */
static void choose_layers(Screen *screen)
{
    Preview *preview = (Preview *)screen;
    Arena *arena = preview->arena;
    Reading kept = {.arena = arena};
    EACH (const FlatLayer, layer, &preview->reading.layers) {
        PUSH(arena, &kept.layers, *layer);
        LAST(&kept.layers).name = string_copy(arena, layer->name);
    }
    for (int picked = 0; kept.layers.items;) {
        picked = dialog_pick(screen->app, (Picking){"Layers", flat_layers_table(&kept), picked});
        if (!picked)
            return;
        FlatLayer *layer = &kept.layers.items[picked - 1];
        layer->use = ask_use(preview, layer);
        preview->file.layers = spell_layers(arena, &kept);
        read_again(preview);
    }
}

static void choose_gap(Screen *screen)
{
    static const Field field = FLAT_FILE_GAP(GapAsked, 0);
    static const Command asking = {"", "Gap", "Reads the file again.",
                                   .arguments = {&field, 1, sizeof(GapAsked)}};
    Preview *preview = (Preview *)screen;
    GapAsked asked = {preview->file};
    if (form_ask(screen->app, preview->arena, &asking, &asked) &&
        fields_evaluate(&asking.arguments, screen->app->job, &asked, &preview->refusal))
        preview->file.gap = asked.file.gap;
    read_again(preview);
}

static const Binding preview_keys[] = {
    {"Enter", K_ENTER, .label = "import all",
     "Asks for thickness and material, and imports every part", import_parts, listing_has_row},
    {"o", 'o', .label = "only this part", .act = import_parts, listing_has_row},
    {"l", 'l', .label = "layers", "Chooses the layers that are read", choose_layers, has_layers},
    {"u", 'u', .label = "units", "Says what unit the file is in", choose_units},
    {"g", 'g', .label = "gap", "Says how wide a gap in an outline may be closed", choose_gap,
     has_layers},
    {0},
};

int import_screen_run(App *app)
{
    static const char *endings[] = {".dxf", ".nc", ".nc1", ".csv", ".tsv", ".txt"};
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
    return preview.first_plate;
}
