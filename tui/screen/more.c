#include "tui/screen/more.h"

#include "core/job/bending.h"
#include "core/job/dump.h"
#include "core/job/shop.h"
#include "core/job/template.h"
#include "tui/screen/actions.h"
#include "tui/screen/dialog.h"
#include "tui/screen/export_screen.h"
#include "tui/screen/import_screen.h"
#include "tui/screen/reader.h"
#include "tui/screen/saving.h"
#include "tui/screen/weld_pages.h"

typedef enum {
    ANYWHERE,
    IN_JOB,
    AT_HOME
} Where;

struct MenuItem {
    const char *title, *help;
    void (*act)(Screen *screen, const char *argument);
    const char *argument;
    Where where;
};

static void visit_page(Screen *screen, const char *table)
{
    page_visit(screen->app, weld_page(table), 0);
}

static void run_command(Screen *screen, const char *name)
{
    action_run(screen->app, command_named(name), 0, (Words){0});
}

#define SHOP_KEYS(noun)                                                               \
    (const Binding[])                                                                 \
    {                                                                                 \
        {"n", 'n', 'a', "new", "A new row", page_command, .argument = noun " add"},   \
            {"Enter",      K_ENTER,         'e',        "change", "Changes this row", \
             page_command, listing_has_row, noun " set"},                             \
            {"d",                                                                     \
             'd',                                                                     \
             K_DELETE,                                                                \
             "delete",                                                                \
             "Deletes it, unless a job needs it",                                     \
             page_command,                                                            \
             listing_has_row,                                                         \
             noun " delete"},                                                         \
        {                                                                             \
            0                                                                         \
        }                                                                             \
    }

static const Binding template_keys[] = {
    {"n", 'n', 'a', "new", "Keeps a script file as a template", page_command,
     .argument = "template add"},
    {"d", 'd', K_DELETE, "delete", "Deletes it; its jobs stay", page_command, listing_has_row,
     "template delete"},
    {0},
};

static const Page shop_pages[] = {
    {"materials", "numbers", NULL, &material_schema, SHOP_KEYS("material")},
    {"k-factors", "bends", "There are no K-factors. Press n to add one.", &k_factor_schema,
     SHOP_KEYS("k-factor")},
    {"least-radii", "bends", "There are no least radii. Press n to add one.", &least_radius_schema,
     SHOP_KEYS("least-radius")},
    {"templates", "templates",
     "The shop has no templates of its own.\n\nOpen a job and choose Save as a template under "
     "More, or press n to add a script file.",
     &template_schema, template_keys},
};

static void visit_shop_page(Screen *screen, const char *table)
{
    for (size_t i = 0; i < COUNT_OF(shop_pages); i++)
        if (string_equal(shop_pages[i].table, table))
            page_visit(screen->app, &shop_pages[i], 0);
}

static const Table *load_history(Listing *listing, Arena *arena)
{
    return app_history(listing->screen.app, arena, listing->screen.app->job);
}

static void visit_history(Screen *screen, const char *title)
{
    Listing listing;
    listing_open(&listing, (Screen){screen->app, title, "database", {table_keys}}, load_history);
    screen_run(&listing.screen);
    listing_close(&listing);
}

static void save_script(Screen *screen, const char *what)
{
    Saving saving;
    if (!saving_ask_text(screen->app, what, &saving))
        return;
    Text script = {.arena = saving.arena};
    job_dump(&script, screen->app->job);
    saving_write(screen->app, &saving, text_string(&script));
}

static void restore_job(Screen *screen, const char *name)
{
    Arena *arena = arena_new();
    const Table *deleted = app_jobs(screen->app, arena, JOBS_DELETED);
    int picked = deleted ? dialog_pick(screen->app, (Picking){"Restore", deleted}) : 0;
    Error error;
    for (size_t i = 0; picked && i < deleted->rows.count; i++) {
        const Row *row = &deleted->rows.items[i];
        if (row->id == picked &&
            !app_command(screen->app, command_named(name),
                         (Words){&(Word){.value = row->cells[0].text}, 1}, &error))
            app_complain(screen->app, &error);
    }
    arena_free(arena);
}

static void import_plates(Screen *screen, const char *unused)
{
    (void)unused;
    More *more = (More *)screen;
    more->plate = import_screen_run(screen->app);
    screen->done = more->plate != 0;
}

static void read_manual(Screen *screen, const char *unused)
{
    (void)unused;
    reader_contents(screen);
}

static void start_shell(Screen *screen, const char *unused)
{
    (void)unused;
    action_shell(screen);
}

static const MenuItem own_items[] = {
    {"Parameters", "Named numbers, which any number field can use.", visit_page, "params", IN_JOB},
    {"Import plates", "From a DXF, a DSTV file or a spreadsheet's CSV, with a preview.",
     import_plates, NULL, IN_JOB},
    {"Touching plates", "Plates that touch and have no joint yet.", visit_page, "touching", IN_JOB},
    {"Adjacency list", "Which plates each plate is joined to.", visit_page, "adjacency", IN_JOB},
    {"Loops", "How closely each closed loop fits.", visit_page, "loops", IN_JOB},
    {"Holes", "The holes of all plates.", visit_page, "holes", IN_JOB},
    {"Corner cuts", "Corners that are cut differently from the rest.", visit_page, "corners",
     IN_JOB},
    {"Bends", "The bend table: lines, angles, radii and allowances.", visit_page, "bends", IN_JOB},
    {"Saddle templates", "The cuts that fit tubes to their joints.", visit_page, "saddles", IN_JOB},
    {"Weld points", "Points along each weld line, with their torch vectors.", visit_page,
     "weld-points", IN_JOB},
    {"Sub-assemblies", "Units of plates, to use several times or mirrored.", visit_page,
     "subassemblies", IN_JOB},
    {"Cut list", "Like plates together, with blank size and mass.", visit_page, "cut-list", IN_JOB},
    {"Mass", "The job's mass and center of gravity.", visit_page, "mass", IN_JOB},
    {"Edge preparation", "The edges to be cut for their grooves.", visit_page, "preparation",
     IN_JOB},
    {"Weld settings", "Each weld's position, current, voltage and speed.", visit_page, "settings",
     IN_JOB},
    {"Weld metal and time", "Metal, filler and arc time, with their totals.", visit_page,
     "consumption", IN_JOB},
    {"Ways to set it down", "Which way up leaves most weld flat.", visit_page, "set-down", IN_JOB},
    {"Export", "DXF flat patterns, an STL model or an SVG drawing.", export_visit, "Export",
     IN_JOB},
    {"History", "Who changed what, and when.", visit_history, "History", IN_JOB},
    {"Save as a script", "Writes the commands that rebuild this job.", save_script, "script",
     IN_JOB},
    {"Redo", "Makes a change again that was taken back.", run_command, "redo", IN_JOB},
    {"Restore a job", "Brings back a deleted job.", restore_job, "job restore", AT_HOME},
    {"Our templates", "The templates that the shop has saved.", visit_shop_page, "templates",
     AT_HOME},
    {"Materials", "The shop's materials and their densities.", visit_shop_page, "materials"},
    {"K-factors", "The shop's table of where the neutral axis lies in a bend.", visit_shop_page,
     "k-factors"},
    {"Least bend radii", "The shop's table of how tightly each material may be bent.",
     visit_shop_page, "least-radii"},
    {"Manual", "All help pages and commands.", read_manual},
    {"Command shell", "Takes commands line by line.", start_shell},
};

static bool is_offered(const App *app, const Command *command)
{
    const Schema *schema = command->subject ? command->subject : command->edits;
    /* The shop's tables have pages of their own. */
    if (!command->title || (schema && schema->shop_wide && !schema->single))
        return false;
    return command->target == ON_JOB ? app->job != NULL : !app->job || command->edits;
}

static const Table *load_menu(Listing *listing, Arena *arena)
{
    static const Column columns[] = {{"choice"}, {"what it does"}};
    More *more = (More *)listing;
    const App *app = listing->screen.app;
    Table *table = table_new(arena, columns, COUNT_OF(columns));
    Commands commands = commands_all(arena);
    more->items.items = NULL;
    more->items.count = more->items.capacity = 0;
    for (size_t i = 0; i < COUNT_OF(own_items); i++)
        if (own_items[i].where != (app->job ? AT_HOME : IN_JOB))
            PUSH(arena, &more->items, own_items[i]);
    EACH (const Command *, command, &commands)
        if (is_offered(app, *command))
            PUSH(arena, &more->items,
                 (MenuItem){(*command)->title, (*command)->help, run_command, (*command)->name});
    EACH (const MenuItem, item, &more->items)
        table_add(table, (Row){(int)table->rows.count + 1,
                               .cells = (Cell[]){TEXT_CELL(item->title), TEXT_CELL(item->help)}});
    return table;
}

static void choose(Screen *screen)
{
    MenuItem item = ((More *)screen)->items.items[listing_id(screen) - 1];
    listing_clear_search((Listing *)screen);
    item.act(screen, item.argument);
}

static const Binding menu_keys[] = {
    {"Enter", K_ENTER, .label = "choose", .act = choose, listing_has_row}, SEARCH_KEY, {0}};

void more_open(More *more, App *app, const Binding *shared)
{
    *more = (More){0};
    listing_open(&more->listing, (Screen){app, "More", "keys", {menu_keys, shared}}, load_menu);
    more->listing.search_opens = true;
}
