#include "tests/screens/stops.h"

#include "tests/support/sandbox.h"
#include "tui/command/system.h"

enum {
    ROWS_TRIED = 24,  /* of a screen that is no menu, for keys that only some rows offer */
    DULL_CHOICES = 2, /* after so many that lead to nothing new, a list's others are left */
};

typedef struct {
    const char *name;
    Bytes content;
} File;

static LIST(File) files;

typedef struct {
    Stops stops;
    Map found, tried;
    Map idle; /* the bindings that lead nowhere, such as one that turns a picture */
} Search;

static void keep_files(void)
{
    Strings names = folder_list(test_arena(), ".");
    EACH (const char *, name, &names)
        if (!is_folder(*name))
            PUSH(test_arena(), &files, (File){*name, sandbox_read_bytes(*name)});
}

static void start_over(const Route *route, const char *term, const char *locale)
{
    pilot_stop();
    assert_int_equal(sandbox_teardown(NULL), 0);
    sandbox_setup(NULL);
    EACH (const File, file, &files)
        sandbox_write_bytes(file->name, file->content);
    pilot_start(term, locale);
    EACH (const Key, key, route)
        pilot_press(*key, false);
}

static const char *title_of(const Screen *screen)
{
    return screen->title ? screen->title : "";
}

static const char *trail_of(const Screen *screen)
{
    const Job *job = screen->app->job;
    return screen->beneath
               ? string_printf(test_arena(), "%s > %s", trail_of(screen->beneath), title_of(screen))
           : job ? string_copy(test_arena(), job->name)
                 : "home";
}

/* A screen without a title is known by the one that it stands on. A job's pages, and what opens
 * from them, differ with its kind. The pages of the manual are one screen. */
static const char *name_of(const Screen *screen)
{
    const Screen *beneath = screen->beneath;
    const Form *form = as_form(screen);
    bool in_job = screen->tabs || (beneath && beneath->tabs),
         in_manual = beneath && string_equal(beneath->title, "Manual");
    const char *title = in_manual                   ? "page"
                        : screen->title || !beneath ? title_of(screen)
                                                    : name_of(beneath);
    return string_printf(test_arena(), "%s|%s|%s|%p", title,
                         in_job ? screen->app->job->kind->word : "",
                         form ? form->draft.command->name : "", (const void *)screen->bindings[0]);
}

void stop_visit(const Stop *stop, const char *term, const char *locale)
{
    start_over(&stop->route, term, locale);
    assert_that(pilot_screen() && string_equal(name_of(pilot_screen()), stop->name),
                "the same keys did not lead to %s again", stop->trail);
}

static bool is_first(Map *seen, const char *what)
{
    if (map_get(seen, what))
        return false;
    map_put(test_arena(), seen, what, true);
    return true;
}

static Route with_key(Route route, Key key)
{
    UNSHARE(test_arena(), &route);
    PUSH(test_arena(), &route, key);
    return route;
}

static int depth_of(const Screen *screen)
{
    return screen ? 1 + depth_of(screen->beneath) : 0;
}

/* Home and More. */
static bool is_menu(const Screen *screen)
{
    return as_listing(screen) && as_listing(screen)->search_opens;
}

static const char *job_name(const Screen *screen)
{
    return screen->app->job ? screen->app->job->name : "";
}

static void explore(Search *search, Route route);

/* A list is gone through in every job, since its rows offer keys. Says whether the screen is new.
 */
static bool arrive(Search *search, Route route)
{
    const Screen *screen = pilot_screen();
    const char *name = name_of(screen);
    const Form *form = as_form(screen);
    bool is_new = is_first(&search->found, name);
    if (is_new) {
        pilot_press(K_NONE, true);
        PUSH(test_arena(), &search->stops,
             (Stop){name, trail_of(screen), string_copy(test_arena(), title_of(screen)),
                    screen->app->job ? screen->app->job->kind : NULL,
                    form ? string_copy(test_arena(), form->draft.command->name) : NULL, route});
    }
    bool has_rows = as_listing(screen) && !as_listing(screen)->typing_searches;
    if (is_first(&search->found,
                 string_printf(test_arena(), "%s in %s", name, has_rows ? job_name(screen) : "")))
        explore(search, route);
    return is_new;
}

/* Presses the key, explores what it opens, and comes back to the end of the route. Says whether it
 * found a new screen. */
static bool try_key(Search *search, Route route, const Binding *binding)
{
    const Screen *before = pilot_screen();
    const char *name = name_of(before),
               *own = string_printf(test_arena(), "%p", (const void *)binding);
    int depth = depth_of(before);
    size_t deeds = pilot_deeds();
    Key key = binding->key;
    bool saves = as_form(before) && key == CONTROL('X');
    pilot_press(key, false);
    const Screen *after = pilot_screen();
    bool moved = after && !string_equal(name_of(after), name);
    bool opened = moved && depth_of(after) > depth;
    if (after && !moved && !saves && deeds == pilot_deeds() && !*after->app->message)
        map_put(test_arena(), &search->idle, own, true);
    bool is_new = moved && depth_of(after) >= depth && arrive(search, with_key(route, key));
    /* Esc is the quick way back, unless something may have changed. */
    if (opened && !is_new && deeds == pilot_deeds())
        pilot_press(K_ESCAPE, false);
    if (!opened || is_new || deeds != pilot_deeds() || !pilot_screen() ||
        !string_equal(name_of(pilot_screen()), name))
        start_over(&route, "vt100", "C");
    return is_new;
}

/* What must be the same for a key not to be tried again. */
static const char *occasion_of(const Screen *screen, const Binding *binding, size_t row)
{
    Arena *arena = test_arena();
    const Listing *list = as_listing(screen);
    bool chooses = binding->key == K_ENTER &&
                   (list ? is_menu(screen) || list->typing_searches : !screen->title);
    bool lists_choices = as_form(screen) && binding->key == '/';
    if (screen->tabs && is_digit((int)binding->key))
        return string_printf(arena, "%s %u", job_name(screen), (unsigned)binding->key);
    return string_printf(arena, "%s %p %zu %s", name_of(screen), (const void *)binding,
                         chooses || lists_choices ? row : 0,
                         chooses && is_menu(screen) ? job_name(screen) : "");
}

static bool is_worth_trying(Search *search, const Binding *binding, size_t row)
{
    const Screen *screen = pilot_screen();
    Key key = binding->key;
    bool leaves = key == K_ESCAPE || binding->also == K_ESCAPE;
    return key && !leaves && pilot_may_press(key) &&
           !map_get(&search->idle, string_printf(test_arena(), "%p", (const void *)binding)) &&
           is_first(&search->tried, occasion_of(screen, binding, row));
}

static size_t rows_to_try(const Screen *screen)
{
    const Listing *list = as_listing(screen);
    if (as_form(screen))
        return as_form(screen)->draft.entries.count + 1;
    if (!list)
        return screen->title ? ROWS_TRIED : 2;
    size_t rows = MAX(list->whole->rows.count, 1);
    return is_menu(screen) || list->typing_searches ? rows : MIN(rows, ROWS_TRIED);
}

static void explore(Search *search, Route route)
{
    const Listing *list = as_listing(pilot_screen());
    bool picks = list && list->typing_searches;
    size_t rows = rows_to_try(pilot_screen()), dull = 0;
    for (size_t row = 0; row < rows && dull < DULL_CHOICES; row++) {
        Key move = row ? K_DOWN : list ? K_HOME : K_NONE;
        pilot_press(move, false);
        route = with_key(route, move);
        Bindings bindings = screen_bindings(test_arena(), pilot_screen());
        bool any_new = false;
        EACH (const Binding *, binding, &bindings)
            if (is_worth_trying(search, *binding, row))
                any_new |= try_key(search, route, *binding);
        dull = picks && !any_new ? dull + 1 : 0;
    }
}

Stops stops_find(void)
{
    Search search = {0};
    keep_files();
    start_over(&(Route){0}, "vt100", "C");
    arrive(&search, (Route){0});
    pilot_stop();
    return search.stops;
}
