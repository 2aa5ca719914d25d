#include "tui/screen/more.h"

#include "core/job/dump.h"
#include "tui/command/kiosk.h"
#include "tui/screen/actions.h"
#include "tui/screen/desk.h"
#include "tui/screen/dialog.h"
#include "tui/screen/drawing_screen.h"
#include "tui/screen/face_pages.h"
#include "tui/screen/gallery.h"
#include "tui/screen/going_back.h"
#include "tui/screen/history.h"
#include "tui/screen/lookup_screen.h"
#include "tui/screen/reader.h"
#include "tui/screen/saving.h"
#include "tui/screen/shop_pages.h"
#include "tui/screen/toolpath_screen.h"

static void run_command(Screen *screen, const char *name)
{
    action_run(screen->app, command_named(name), 0, (Words){0});
}

void more_save_script(Screen *screen, const char *what)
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

static const MenuItem job_items[] = {
    {"Parameters", "Named numbers, which any number field can use.", desk_visit, "params", IN_JOB},
    {"History", "Who changed what, and when.", .where = IN_JOB, .visit = history_visit},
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
     .visit = shop_visit_templates},
    {"Template's script", "Writes it to a file, to change or to give to another shop.",
     .where = AT_HOME, .visit = gallery_save_script},
    {"Shop history", "Who changed materials, charts and settings.", .where = AT_HOME,
     .visit = history_visit},
    {0},
};

static const MenuItem help_items[] = {
    {"Manual", "All help pages and commands.", read_manual},
    {"Command shell", "Takes commands line by line.", start_shell, .not_in_kiosk = true},
    {0},
};

static const MenuItem home_items[] = {
    {"Import STEP", "Makes a job of a solid, with its features and a plan.",
     .import = step_import_run},
    {"Import a drawing", "Makes a job of the solid that a DXF's views show.",
     .import = drawing_import_run},
    {"G-code from a DXF", "Mills a drawing's contours or pockets.", toolpath_visit, "toolpath"},
    {"Go back to a backup", "Puts a backup in the database's place.", .visit = go_back_to_backup,
     .not_in_kiosk = true},
    {0},
};

static const MenuGroup home_groups[] = {{"Files", home_items, FILE_NOUNS}, {0}};

/* The first takes the commands that no other does. */
static const MenuGroup common_groups[] = {
    {"Job", job_items, ""},
    {"Shop", shop_items, " shop torch "},
    {"Help", help_items, ""},
};

typedef LIST(const MenuGroup *) Groups;

static Groups groups_of(Arena *arena, const Job *job)
{
    Groups groups = {0};
    for (const MenuGroup *group = job ? desk_of(job)->menu : home_groups; group->name; group++)
        PUSH(arena, &groups, group);
    for (size_t i = 0; i < COUNT_OF(common_groups); i++)
        PUSH(arena, &groups, &common_groups[i]);
    return groups;
}

static const MenuGroup *group_of(Arena *arena, const Groups *groups, const Command *command)
{
    const char *noun =
        string_printf(arena, " %s ", string_split(arena, command->name, ' ').items[0]);
    EACH (const MenuGroup *const, group, groups)
        if (string_holds_folded((*group)->nouns, noun))
            return *group;
    return common_groups;
}

static bool is_offered(const App *app, const Command *command)
{
    const Schema *schema = command->subject ? command->subject : command->edits;
    /* The shop's tables have pages of their own. */
    if (!command->title || command->chart || (schema && schema->shop_wide && !schema->single))
        return false;
    return command->target == ON_JOB ? app->job && command_suits(command, app->job)
                                     : !app->job || command->edits;
}

static void add_item(More *more, Table *table, const MenuGroup *group, MenuItem item)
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
    Groups groups = groups_of(arena, app->job);
    for (size_t i = 0; i < groups.count; i++) {
        const MenuGroup *group = groups.items[i];
        for (const MenuItem *item = group->items; item && item->title; item++)
            if (item->where != (app->job ? AT_HOME : IN_JOB) && !(item->not_in_kiosk && is_kiosk()))
                add_item(more, table, group, *item);
        EACH (const Command *, command, &commands)
            if (is_offered(app, *command) && group_of(arena, &groups, *command) == group)
                add_item(
                    more, table, group,
                    (MenuItem){(*command)->title, (*command)->help, run_command, (*command)->name});
    }
    return table;
}

static void choose(Screen *screen)
{
    More *more = (More *)screen;
    MenuItem item = more->items.items[listing_id(screen) - 1];
    listing_clear_search((Listing *)screen);
    if (item.import)
        screen->done = more->imported = item.import(screen->app) && !screen->app->job;
    else if (item.visit)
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
