#include "tui/screen/job_screen.h"

#include "tui/screen/actions.h"
#include "tui/screen/lookup_screen.h"
#include "tui/screen/more.h"
#include "tui/screen/viewer.h"
#include "tui/screen/weld_pages.h"

enum {
    TAB_VIEW = 5,
    TAB_MORE = 8,
    TAB_COUNT
};

static const char *const tab_names[] = {"Plates", "Joints", "Weld lines", "Grooves", "Matrix",
                                        "View",   "Tree",   "Check",      "More",    NULL};
static const char *const tab_tables[TAB_COUNT] = {"plates", "joints", "welds", "grooves",
                                                  "matrix", NULL,     "tree",  "check"};

static void visit_params(Screen *screen)
{
    page_visit(screen->app, weld_page("params"), 0);
}

#define TAB_KEY(digit)                 \
    {                                  \
        "", digit, .act = screen_close \
    }

static const Binding job_keys[] = {
    {"u", 'u', .label = "undo", "Takes back the last change", action_command, .argument = "undo"},
    {"p", 'p', .label = "parameters", "The job's named numbers", visit_params},
    {"U", 'U', CONTROL('R'), .help = "Redo (also Ctrl-R)", action_command, .argument = "redo"},
    {"1 to 9", '1', .help = "Goes to that page; 9 has all that has no key of its own",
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
    {":", ':', .help = "The command shell", action_shell},
    {0},
};

/* Each keeps its cursor and its search while the others are looked at. */
typedef struct {
    PageScreen pages[TAB_COUNT];
    Viewer viewer;
    More more;
} Tabs;

static Screen *tab_screen(Tabs *tabs, int tab)
{
    return tab == TAB_VIEW   ? &tabs->viewer.screen
           : tab == TAB_MORE ? &tabs->more.listing.screen
                             : &tabs->pages[tab].listing.screen;
}

/* Gives the key of its page. */
static Key go_to(Tabs *tabs, Focus focus)
{
    for (int tab = 0; focus.table && tab < TAB_COUNT; tab++) {
        if (string_equal(tab_tables[tab], focus.table)) {
            tabs->pages[tab].listing.wanted = focus.id;
            return (Key)('1' + tab);
        }
    }
    return '1';
}

static void run_tabs(App *app, Focus start)
{
    Tabs tabs = {0};
    viewer_open(&tabs.viewer, app, job_keys);
    more_open(&tabs.more, app, job_keys);
    for (int tab = 0; tab < TAB_COUNT; tab++)
        if (tab_tables[tab])
            page_open(&tabs.pages[tab], app, weld_page(tab_tables[tab]), job_keys);
    for (Key key = go_to(&tabs, start); key >= '1' && key <= '9' && !app->ending;) {
        Screen *screen = tab_screen(&tabs, (int)key - '1');
        screen->tabs = tab_names;
        screen->tab = (int)key - '1';
        screen_run(screen);
        key = tabs.more.plate ? '1' : screen->pressed;
        tabs.pages[0].listing.wanted = tabs.more.plate;
        tabs.more.plate = 0;
    }
    for (int tab = 0; tab < TAB_COUNT; tab++)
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
