#include "tui/screen/more.h"

#include "core/job/dump.h"
#include "tui/screen/actions.h"
#include "tui/screen/dialog.h"
#include "tui/screen/export_screen.h"
#include "tui/screen/import_screen.h"
#include "tui/screen/lookup_screen.h"
#include "tui/screen/reader.h"
#include "tui/screen/saving.h"
#include "tui/screen/sheet_screen.h"
#include "tui/screen/shop_pages.h"
#include "tui/screen/walk.h"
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
    void (*visit)(App *app); /* in place of `act`, where it needs no more */
};

static void visit_page(Screen *screen, const char *table)
{
    page_visit(screen->app, weld_page(table), 0);
}

static void run_command(Screen *screen, const char *name)
{
    action_run(screen->app, command_named(name), 0, (Words){0});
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
    if (!saving_ask_as(screen->app, what, FORMAT_TEXT, &saving))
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

static const MenuItem welding_items[] = {
    {"Job card", "All that the shop floor needs, to read or to print.", sheet_visit, "Job card",
     IN_JOB},
    {"Order of work", "What to fit and weld when, and why.", visit_page, "order", IN_JOB},
    {"Step through", "The work step by step; ticks welds off.", .where = IN_JOB, walk_resume},
    {"Torch access", "Where the torch must lean, or cannot reach.", visit_page, "access", IN_JOB},
    {"Weld settings", "Each weld's position, current, voltage and speed.", visit_page, "settings",
     IN_JOB},
    {"Weld metal and time", "Metal, filler and arc time, with their totals.", visit_page,
     "consumption", IN_JOB},
    {"Ways to set it down", "Which way up leaves most weld flat.", visit_page, "set-down", IN_JOB},
    {"Weld points", "Points along each weld line, with their torch vectors.", visit_page,
     "weld-points", IN_JOB},
    {"Robot path", "The torch's poses, pass by pass, for a welding robot.", visit_page, "poses",
     IN_JOB},
    {0},
};

static const MenuItem cutting_items[] = {
    {"Cut list", "Like plates together, with blank size and mass.", visit_page, "cut-list", IN_JOB},
    {"Edge preparation", "The edges to be cut for their grooves.", visit_page, "preparation",
     IN_JOB},
    {"Saddle templates", "The cuts that fit tubes to their joints.", visit_page, "saddles", IN_JOB},
    {"Mass", "The job's mass and center of gravity.", visit_page, "mass", IN_JOB},
    {0},
};

static const MenuItem file_items[] = {
    {"Export", "DXF flat patterns, STL, an SVG drawing or a robot program.", export_visit, "Export",
     IN_JOB},
    {"Import plates", "From a DXF, a DSTV file or a spreadsheet's CSV, with a preview.",
     import_plates, NULL, IN_JOB},
    {"Save as a script", "Writes the commands that rebuild this job.", save_script, "script",
     IN_JOB},
    {0},
};

static const MenuItem plate_items[] = {
    {"Holes", "The holes of all plates.", visit_page, "holes", IN_JOB},
    {"Corner cuts", "Corners that are cut differently from the rest.", visit_page, "corners",
     IN_JOB},
    {"Bends", "The bend table: lines, angles, radii and allowances.", visit_page, "bends", IN_JOB},
    {0},
};

static const MenuItem joint_items[] = {
    {"Touching plates", "Plates that touch and have no joint yet.", visit_page, "touching", IN_JOB},
    {"Adjacency list", "Which plates each plate is joined to.", visit_page, "adjacency", IN_JOB},
    {"Loops", "How closely each closed loop fits.", visit_page, "loops", IN_JOB},
    {"Sub-assemblies", "Units of plates, to use several times or mirrored.", visit_page,
     "subassemblies", IN_JOB},
    {0},
};

static const MenuItem job_items[] = {
    {"Parameters", "Named numbers, which any number field can use.", visit_page, "params", IN_JOB},
    {"History", "Who changed what, and when.", visit_history, "History", IN_JOB},
    {"Redo", "Makes a change again that was taken back.", run_command, "redo", IN_JOB},
    {"Restore a job", "Brings back a deleted job.", restore_job, "job restore", AT_HOME},
    {0},
};

static const MenuItem shop_items[] = {
    {"Look up", "Grooves, fillets, fillers, settings, bends and tolerances.",
     .visit = lookup_visit},
    {"Shop charts", "Grooves, fillets, fillers, settings, K-factors, radii and more.",
     .visit = shop_visit_charts},
    {"Materials", "The shop's materials and their densities.", .visit = shop_visit_materials},
    {"Our templates", "The templates that the shop has saved.", .where = AT_HOME,
     shop_visit_templates},
    {0},
};

static const MenuItem help_items[] = {
    {"Manual", "All help pages and commands.", read_manual},
    {"Command shell", "Takes commands line by line.", start_shell},
    {0},
};

typedef struct {
    const char *name;
    const MenuItem *items;
    const char *nouns; /* the first words of the commands that follow them, each between spaces */
} Group;

enum {
    GROUP_OF_THE_REST = 5
};

static const Group groups[] = {
    {"Welding", welding_items, " groove weld welding procedure order "},
    {"Cutting", cutting_items, ""},
    {"Files", file_items, " run template "},
    {"Plates", plate_items, " plate hole corner bend "},
    {"Joints", joint_items, " joint subassembly "},
    [GROUP_OF_THE_REST] = {"Job", job_items, ""},
    {"Shop", shop_items, " shop torch "},
    {"Help", help_items, ""},
};

static const Group *group_of(Arena *arena, const Command *command)
{
    const char *noun =
        string_printf(arena, " %s ", string_split(arena, command->name, ' ').items[0]);
    for (size_t i = 0; i < COUNT_OF(groups); i++)
        if (string_holds_folded(groups[i].nouns, noun))
            return &groups[i];
    return &groups[GROUP_OF_THE_REST];
}

static bool is_offered(const App *app, const Command *command)
{
    const Schema *schema = command->subject ? command->subject : command->edits;
    /* The shop's tables have pages of their own. */
    if (!command->title || command->chart || (schema && schema->shop_wide && !schema->single))
        return false;
    return command->target == ON_JOB ? app->job != NULL : !app->job || command->edits;
}

static void add_item(More *more, Table *table, const Group *group, MenuItem item)
{
    Cell cells[] = {TEXT_CELL(group->name), TEXT_CELL(item.title), TEXT_CELL(item.help)};
    PUSH(table->arena, &more->items, item);
    table_add(table, (Row){(int)more->items.count, .cells = cells});
}

static const Table *load_menu(Listing *listing, Arena *arena)
{
    static const Column columns[] = {{"about"}, {"choice"}, {"what it does"}};
    More *more = (More *)listing;
    const App *app = listing->screen.app;
    Table *table = table_new(arena, columns, COUNT_OF(columns));
    Commands commands = commands_all(arena);
    more->items.items = NULL;
    more->items.count = more->items.capacity = 0;
    for (const Group *group = groups; group < groups + COUNT_OF(groups); group++) {
        for (const MenuItem *item = group->items; item->title; item++)
            if (item->where != (app->job ? AT_HOME : IN_JOB))
                add_item(more, table, group, *item);
        EACH (const Command *, command, &commands)
            if (is_offered(app, *command) && group_of(arena, *command) == group)
                add_item(
                    more, table, group,
                    (MenuItem){(*command)->title, (*command)->help, run_command, (*command)->name});
    }
    return table;
}

static void choose(Screen *screen)
{
    MenuItem item = ((More *)screen)->items.items[listing_id(screen) - 1];
    listing_clear_search((Listing *)screen);
    if (item.visit)
        item.visit(screen->app);
    else
        item.act(screen, item.argument);
}

static const Binding menu_keys[] = {
    {"Enter", K_ENTER, .label = "choose", .act = choose, listing_has_row}, SEARCH_KEY, {0}};

void more_open(More *more, App *app, const Binding *shared)
{
    *more = (More){0};
    listing_open(&more->listing, (Screen){app, "More", "keys", {menu_keys, shared}}, load_menu);
    more->listing.search_opens = true;
    more->listing.name_column = 1;
}
