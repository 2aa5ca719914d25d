#include "tui/screen/drawing_screen.h"

#include "tui/command/files.h"
#include "tui/screen/browser.h"
#include "tui/screen/face_pages.h"
#include "tui/screen/form.h"
#include "tui/screen/page.h"
#include "tui/screen/pane.h"
#include "tui/screen/print_screen.h"

enum {
    MOST_NOTE_ROWS = 3
};

typedef enum {
    SEE_SOLID,
    SEE_PROJECTED,
    SEE_DRAWING,
    SEE_COUNT
} Seeing;

/* What was found lives as long as the listing's table. */
typedef struct {
    Listing listing;
    PrintWords words; /* with no file for a job's typed lines */
    Print print;
    Reconstruction result;
    Error refusal;
    Seeing seeing;
    int turn;
    bool taken;
} Solids;

static bool has_file(const Screen *screen)
{
    return ((const Solids *)screen)->words.file.path != NULL;
}

static bool has_solid(const Screen *screen)
{
    return ((const Solids *)screen)->result.solutions.count && listing_has_row(screen);
}

static const Table *load_solids(Listing *listing, Arena *arena)
{
    Solids *solids = (Solids *)listing;
    App *app = listing->screen.app;
    const PrintWords *words = &solids->words;
    const Progress *progress = session_progress(app->session);
    Error *error = &solids->refusal;
    solids->print = (Print){arena};
    if ((words->file.path
             ? drawing_read(arena, &words->file, &words->drawing, progress, &solids->print, error)
             : drawing_typed(arena, app->job, &solids->print.readings, error)) &&
        reconstruct(arena, &solids->print.readings, formula_or(words->drawing.tolerance, 0),
                    progress, &solids->result, error)) {
        listing->if_empty = "No solid fits the drawing: " NO_SINGLE_BODY ".";
        return (solids->result.solutions.count ? solution_table
                                               : disagreement_table)(arena, &solids->result);
    }
    solids->result = (Reconstruction){0};
    listing->if_empty = string_printf(
        arena, "No solid was found: %s.%s", error->message,
        words->file.path
            ? "\n\nThe keys below correct how it is read, and add the files of other views."
            : "");
    return NULL;
}

static const char *verdict(Arena *arena, const Reconstruction *result)
{
    size_t count = result->solutions.count;
    if (!count)
        return "No solid fits the drawing. These lines disagree.";
    if (reconstruction_has_both_angles(result))
        return "It fits in first and in third angle. Pick the solid that is meant.";
    return count > 1 ? string_printf(
                           arena, "%zu solids fit the drawing. Pick the one that is meant.", count)
                     : "One solid fits the drawing.";
}

static void draw_picture(const Solids *solids, Arena *scratch, Patch patch)
{
    const Screen *screen = &solids->listing.screen;
    const Reconstruction *result = &solids->result;
    const Solution *solution =
        has_solid(screen) ? &result->solutions.items[listing_id(screen) - 1] : NULL;
    Sketch sketch = {scratch};
    Scene scene;
    Error error;
    if (!solution) {
        disagreement_sketch(&sketch, result, (size_t)listing_id(screen));
        pane_sketch(screen->app, &sketch, patch);
    } else if (solids->seeing == SEE_DRAWING) {
        views_sketch(&sketch, solution->views, (Vec2[ASPECT_COUNT]){0});
        pane_sketch(screen->app, &sketch, patch);
    } else if (solution_scene(scratch, solution, &scene, &error)) {
        Camera camera = solids->seeing == SEE_SOLID ? (Camera){.turn = solids->turn}
                                                    : (Camera){FROM_THREE, .dashed = true};
        pane_picture(screen->app, scratch, &scene, &camera, patch);
    } else {
        draw_prose(scratch, patch, error.message, STYLE_ERROR);
    }
}

static void draw_solids(Screen *screen, Drawing *drawing)
{
    Solids *solids = (Solids *)screen;
    const Reconstruction *result = &solids->result;
    Arena *scratch = drawing->scratch;
    Patch table = drawing->body;
    Strings notes = {0};
    if (drawing_caution(result))
        PUSH(scratch, &notes, drawing_caution(result));
    EACH (const char *, note, &solids->print.notes)
        PUSH(scratch, &notes, *note);
    const char *text = string_join(scratch, &notes, " ");
    int rows = (int)MIN(utf8_wrap(scratch, text, table.columns - 1).count, MOST_NOTE_ROWS);
    table.rows -= rows;
    draw_prose(scratch, (Patch){0, table.row + table.rows, table.columns - 1, rows}, text,
               STYLE_STRONG);
    if (listing_has_row(screen)) {
        draw_text(table.row++, 0, table.columns - 1, verdict(scratch, result), STYLE_STRONG);
        table.rows--;
        draw_picture(solids, scratch, listing_share(&solids->listing, &table));
    }
    if (listing_has_row(screen) && !has_solid(screen))
        drawing->hint =
            disagreement_text(scratch, &result->disagreements.items[listing_id(screen) - 1]);
    listing_draw(&solids->listing, drawing, table);
}

static void take_typed(Solids *solids, const char *number)
{
    App *app = solids->listing.screen.app;
    Word presets[] = {{"solution", number},
                      {"replace", answers[drawing_earlier_part(app->job, NULL) != NULL].word}};
    Command command = *command_named("drawing solve");
    command.title = "Make the part";
    command.asks = (const char *const[]){"name", "material", "replace", NULL};
    solids->taken = form_run(app, &command, 0, (Words){presets, COUNT_OF(presets)});
}

static void take(Screen *screen)
{
    Solids *solids = (Solids *)screen;
    PrintWords words = solids->words;
    words.drawing.solution.text = string_printf(words.arena, "%d", listing_id(screen));
    if (has_file(screen))
        solids->taken = solid_import_ask(screen->app, words.arena, "drawing", words.file.path,
                                         print_spell(screen->app, &words));
    else
        take_typed(solids, words.drawing.solution.text);
    screen->done = solids->taken;
}

static void next_picture(Screen *screen)
{
    Solids *solids = (Solids *)screen;
    solids->seeing = (solids->seeing + 1) % SEE_COUNT;
}

static void turn(Screen *screen)
{
    Solids *solids = (Solids *)screen;
    solids->turn = solids->seeing == SEE_SOLID ? (solids->turn + 90) % 360 : solids->turn;
    solids->seeing = SEE_SOLID;
}

static const char *pick_dxf(App *app, Arena *arena, const char *title)
{
    return browser_pick(app, arena, title, &(Strings){(const char *[]){".dxf"}, 1});
}

/* Both are asked for at once: two views alone may take long, and fit too many solids. */
static void add_files(Solids *solids)
{
    App *app = solids->listing.screen.app;
    DrawingWords *words = &solids->words.drawing;
    if (!words->second)
        words->second = pick_dxf(app, solids->words.arena, "Second view");
    if (!words->second)
        return;
    words->third = pick_dxf(app, solids->words.arena, "Third view, or Esc");
    words->views = NULL;
}

static void correct(Screen *screen)
{
    Solids *solids = (Solids *)screen;
    switch (screen->pressed) {
    case 'v':
        print_correct_views(screen->app, &solids->words, &solids->print);
        break;
    case 'l':
        print_correct_lines(screen->app, &solids->words, &solids->print);
        break;
    case 'o':
        print_correct_options(screen->app, &solids->words);
        break;
    default:
        add_files(solids);
    }
    solids->listing.generation = 0;
}

static bool has_figures(const Screen *screen)
{
    return ((const Solids *)screen)->print.figures.count > 0;
}

static bool has_styles(const Screen *screen)
{
    return ((const Solids *)screen)->print.styles.count > 0;
}

static bool takes_file(const Screen *screen)
{
    return has_file(screen) && !((const Solids *)screen)->words.drawing.third;
}

static const Binding solid_keys[] = {
    {"Enter", K_ENTER, .label = "take it", "Makes a part of this solid", take, has_solid},
    {"v", 'v', .label = "views", "Says which figure is which view", correct, has_figures},
    {"l", 'l', .label = "lines", "Says which lines are visible, hidden, or not of the part",
     correct, has_styles},
    {"o", 'o', .label = "options", "First or third angle, frame, unit, scale and tolerance",
     correct, has_file},
    {"a", 'a', .label = "add files", "Where each view has a file to itself", correct, takes_file},
    {"p", 'p', .label = "picture", "The solid, its three views, or the drawing as it was read",
     next_picture, has_solid},
    {"t", 't', .label = "turn", "Looks from the next corner", turn, has_solid},
    {0},
};

static bool solids_run(App *app, PrintWords words)
{
    Solids solids = {.words = words};
    const char *title = words.file.path ? file_stem(words.arena, words.file.path) : "Solids";
    listing_open(&solids.listing,
                 (Screen){app, title, "drawings", {solid_keys}, .draw = draw_solids}, load_solids);
    screen_run(&solids.listing.screen);
    listing_close(&solids.listing);
    return solids.taken;
}

bool drawing_import_run(App *app)
{
    PrintWords words = {arena_new(), .drawing.scale = {"1", 1}};
    words.file.path = app_may_change(app) ? pick_dxf(app, words.arena, "Import a drawing") : NULL;
    bool taken = words.file.path && solids_run(app, words);
    arena_free(words.arena);
    return taken;
}

static void solve_lines(Screen *screen)
{
    PrintWords words = {arena_new()};
    screen->done = solids_run(screen->app, words);
    arena_free(words.arena);
}

const Binding line_keys[] = {
    NEW_KEY("line", page_command),
    CHANGE_KEY("line"),
    DELETE_KEY("line"),
    {"m", 'm', .label = "make the solid",
     "Shows the solids that fit these views, or the lines that disagree", solve_lines,
     listing_has_rows},
    {0},
};
