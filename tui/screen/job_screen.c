#include "tui/screen/job_screen.h"

#include "tui/screen/actions.h"
#include "tui/screen/desk.h"
#include "tui/screen/lookup_screen.h"
#include "tui/screen/viewer.h"

#define TAB_KEY(digit)                 \
    {                                  \
        "", digit, .act = screen_close \
    }

static const Binding job_keys[] = {
    {"u", 'u', .label = "undo", "Takes back the last change", action_command, .argument = "undo"},
    {"p", 'p', .label = "parameters", "The job's named numbers", desk_visit_by_key,
     .argument = "params"},
    {"U", 'U', CONTROL('R'), .help = "Redo (also Ctrl-R)", action_command, .argument = "redo"},
    {"1 to 9", '1', .help = "Goes to that page; More has all that has no key of its own",
     screen_close},
    TAB_KEY('2'),
    TAB_KEY('3'),
    TAB_KEY('4'),
    TAB_KEY('5'),
    TAB_KEY('6'),
    TAB_KEY('7'),
    TAB_KEY('8'),
    TAB_KEY('9'),
    LOOKUP_KEY("L", 'L', K_NONE, NULL),
    {":", ':', .help = "The command shell", action_shell, action_has_shell},
    {0},
};

/* Each keeps its cursor and its search while the others are looked at. */
typedef struct {
    PageScreen pages[MOST_TABS];
    Viewer viewer;
    More more;
    Screen *screens[MOST_TABS + 1];
    const char *names[MOST_TABS + 2];
    int count;
} Tabs;

static void add_tab(Tabs *tabs, const char *name, Screen *screen)
{
    /* The desk's keys go before those of every job, or the key bar would have no room for them. */
    for (size_t i = 0; i + 1 < BINDING_LISTS; i++) {
        if (screen->bindings[i] == job_keys) {
            screen->bindings[i] = desk_of(screen->app->job)->keys;
            screen->bindings[BINDING_LISTS - 1] = job_keys;
        }
    }
    screen->tabs = tabs->names;
    screen->tab = tabs->count;
    tabs->names[tabs->count] = name;
    tabs->screens[tabs->count++] = screen;
}

/* Gives the tab that shows `start`, or else the first. */
static int open_tabs(Tabs *tabs, App *app, Focus start)
{
    const Tab *own = desk_of(app->job)->tabs;
    int first = 0;
    viewer_open(&tabs->viewer, app, job_keys);
    more_open(&tabs->more, app, job_keys);
    for (const Tab *tab = own; tab < own + MOST_TABS && tab->name; tab++) {
        PageScreen *page = &tabs->pages[tabs->count];
        if (tab->table)
            page_open(page, app, desk_page(app->job, tab->table), job_keys);
        if (tab->table && string_equal(tab->table, start.table)) {
            page->listing.wanted = start.id;
            first = tabs->count;
        }
        add_tab(tabs, tab->name, tab->table ? &page->listing.screen : &tabs->viewer.screen);
    }
    add_tab(tabs, "More", &tabs->more.listing.screen);
    return first;
}

static void run_tabs(App *app, Focus start)
{
    Tabs tabs = {0};
    for (int tab = open_tabs(&tabs, app, start); !app->ending;) {
        screen_run(tabs.screens[tab]);
        Key key = tabs.more.wanted ? '1' : tabs.screens[tab]->pressed;
        if (key < '1' || key > '9')
            break;
        tab = MIN((int)key - '1', tabs.count - 1);
        tabs.pages[0].listing.wanted = tabs.more.wanted;
        tabs.more.wanted = 0;
    }
    for (int tab = 0; tab < MOST_TABS; tab++)
        listing_close(&tabs.pages[tab].listing);
    listing_close(&tabs.more.listing);
}

void job_screen_run(App *app, int job, Focus start)
{
    Error error;
    if (app_load(app, job, &error)) {
        run_tabs(app, start);
        if (app_load(app, 0, &error))
            return;
    }
    app->job = NULL;
    app_complain(app, &error);
}
