#include "tests/screens/stops.h"

#include "tests/support/sandbox.h"
#include "tui/command/files.h"
#include "tui/screen/reader.h"

enum {
    ROWS_TRIED = 24,  /* of a screen that is no menu, for keys that only some rows offer */
    DULL_CHOICES = 2, /* after so many that lead to nothing new, a list's others are left */
};

typedef struct {
    const char *name;
    Bytes content;
} File;

static LIST(File) files;
static Map choices_made;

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

static bool is_reader(const Screen *screen)
{
    return screen->draw == reader_new(NULL, NULL, NULL, NULL).screen.draw;
}

static bool is_picker(const Screen *screen)
{
    return as_listing(screen) && as_listing(screen)->typing_searches;
}

static bool is_empty_list(const Screen *screen)
{
    return as_listing(screen) && !as_listing(screen)->whole->rows.count;
}

/* Home and More. */
static bool is_menu(const Screen *screen)
{
    return as_listing(screen) && as_listing(screen)->search_opens;
}

/* The row of More that the cursor is on, or "" on any other screen. */
static const char *choice_of(const Screen *screen)
{
    if (!is_menu(screen) || !screen->beneath || !listing_has_row(screen))
        return "";
    return listing_row(screen)->cells[as_listing(screen)->name_column].text;
}

/* The kind of the open job, if this is one of its own pages. */
static const char *kind_of(const Screen *screen)
{
    const Job *job = screen->app->job;
    for (const TableKind *table = job ? job->kind->tables : NULL; table && table->word; table++)
        if (screen->tabs || string_equal(table->title, screen->title))
            return job->kind->word;
    return "";
}

/* What makes it another screen. The manual's pages are one, and so are all plain lists of choices.
 * A question, a card and a list of files are known by where they were opened, and by which key. */
static const char *name_of(const Screen *screen)
{
    Arena *arena = test_arena();
    const Screen *beneath = screen->beneath;
    const void *keys = screen->bindings[0];
    if (is_reader(screen))
        return string_printf(arena, "reader %p", (const void *)screen->bindings[1]);
    if (is_picker(screen) && as_form(beneath))
        return string_printf(arena, "choices %zu", as_listing(screen)->whole->column_count);
    /* A form that runs no command hands its answers to the key that opened it. */
    if (as_form(screen) && !as_form(screen)->draft.command->run)
        return string_printf(arena, "%s %p", screen->title, (const void *)beneath->binding);
    if (!screen->title || is_file_list(screen))
        return string_printf(arena, "%s, %s %p %p", name_of(beneath), choice_of(beneath),
                             (const void *)beneath->binding, keys);
    return string_printf(arena, "%s|%s|%p|%s|%d", screen->title, kind_of(screen), keys,
                         as_form(screen) ? as_form(screen)->draft.command->name : "",
                         is_empty_list(screen));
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

static const char *address_of(const Binding *binding)
{
    return string_printf(test_arena(), "%p", (const void *)binding);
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

static const char *job_name(const Screen *screen)
{
    return screen->app->job ? screen->app->job->name : "";
}

static void explore(Search *search, Route route);

/* A job's numbered pages are gone through in every job, since their rows offer keys. Says whether
 * the screen is new. */
static bool arrive(Search *search, Route route)
{
    Arena *arena = test_arena();
    const Screen *screen = pilot_screen();
    const Job *job = screen->app->job;
    const char *name = name_of(screen);
    bool is_new = is_first(&search->found, name);
    if (is_new)
        PUSH(arena, &search->stops,
             (Stop){name, trail_of(screen), string_copy(arena, title_of(screen)),
                    job ? job->kind : NULL, route});
    if (is_new || (screen->tabs &&
                   is_first(&search->found, string_printf(arena, "%s in %s", name, job->name))))
        explore(search, route);
    return is_new;
}

typedef enum {
    LED_NOWHERE, /* it was refused, or opened an empty list, and may do more in another job */
    LED_TO_KNOWN,
    LED_TO_NEW
} Lead;

static bool is_at(const char *name, int depth)
{
    return depth_of(pilot_screen()) == depth && string_equal(name_of(pilot_screen()), name);
}

static size_t row_of(const Screen *screen)
{
    return as_listing(screen) ? as_listing(screen)->grid.row : 0;
}

/* Presses the key, explores what it opens, and comes back to the end of the route. */
static Lead try_key(Search *search, Route route, const Binding *binding)
{
    const Screen *before = pilot_screen();
    const char *name = name_of(before);
    int depth = depth_of(before);
    size_t deeds = pilot_deeds(), row = row_of(before);
    Key key = binding->key, own_tab = before->tabs ? (Key)('1' + before->tab) : K_NONE;
    bool in_form = as_form(before) != NULL;
    pilot_press(key, false);
    const Screen *after = pilot_screen();
    bool done = deeds != pilot_deeds(), moved = after && !is_at(name, depth),
         refused = !moved && !done && after && *after->app->message;
    /* What these lead to hangs on the row or the page. */
    bool varies = is_digit((int)key) || (in_form ? key == CONTROL('X') : key == K_ENTER);
    if (after && !moved && !done && !refused && !varies)
        map_put(test_arena(), &search->idle, address_of(binding), true);
    Lead outcome = refused || (moved && is_empty_list(after)) ? LED_NOWHERE : LED_TO_KNOWN;
    /* A job that a template has made would have to be made again for each of its pages. */
    bool onward = moved && depth_of(after) >= depth && !(done && after->tabs);
    if (onward && arrive(search, with_key(route, key)) && outcome == LED_TO_KNOWN)
        outcome = LED_TO_NEW;
    /* One key is the quick way back, unless something may have changed. */
    bool quick =
        onward && !done && (depth_of(pilot_screen()) > depth || (own_tab && pilot_screen()->tabs));
    if (quick)
        pilot_press(depth_of(pilot_screen()) > depth ? K_ESCAPE : own_tab, false);
    if (!(quick || (own_tab && is_digit((int)key) && !moved)) || !is_at(name, depth) ||
        row_of(pilot_screen()) != row)
        start_over(&route, "vt100", "C");
    return outcome;
}

static size_t rows_to_try(const Screen *screen)
{
    const Listing *list = as_listing(screen);
    if (as_form(screen))
        return as_form(screen)->draft.entries.count + 1;
    if (!list)
        return screen->title && !is_reader(screen) ? ROWS_TRIED : 2;
    size_t rows = MAX(list->whole->rows.count, 1);
    return is_menu(screen) || is_picker(screen) ? rows : MIN(rows, ROWS_TRIED);
}

static bool lacks_number(const Entry *entry)
{
    return entry && entry->applies && entry->field->type == FIELD_NUMBER &&
           entry->field->flags & REQUIRED && !*entry->value;
}

static bool is_unfilled(const Form *form)
{
    EACH (const Entry, entry, &form->draft.entries)
        if (lacks_number(entry))
            return true;
    return false;
}

/* What must be the same for a key not to be tried again. */
static const char *occasion_of(const Screen *screen, const Binding *binding, size_t row)
{
    bool chooses =
        binding->key == K_ENTER && (is_menu(screen) || is_picker(screen) || !screen->title);
    bool lists_choices = as_form(screen) && binding->key == '/';
    if (screen->tabs && is_digit((int)binding->key))
        return string_printf(test_arena(), "%s %u", screen->app->job->name, (unsigned)binding->key);
    if (as_form(screen) && binding->key == CONTROL('X'))
        return string_printf(test_arena(), "%s saved %d", name_of(screen),
                             is_unfilled(as_form(screen)));
    /* Rows may be of two sorts, as are the plates and welds in an order of work. */
    bool is_last =
        as_listing(screen) && kind_of(screen)[0] && !screen->tabs && row + 1 == rows_to_try(screen);
    return string_printf(test_arena(), "%s %s %zu", name_of(screen), address_of(binding),
                         chooses || lists_choices ? row : is_last);
}

/* Says whether it found a new screen. */
static bool try_if_untried(Search *search, Route route, const Binding *binding, size_t row)
{
    const Screen *screen = pilot_screen();
    Key key = binding->key;
    if (!key || key == K_ESCAPE || binding->also == K_ESCAPE || !pilot_may_press(key) ||
        map_get(&search->idle, address_of(binding)))
        return false;
    const char *occasion = occasion_of(screen, binding, row),
               *in_job = string_printf(test_arena(), "%s in %s", occasion, job_name(screen));
    if (map_get(&search->tried, occasion) || !is_first(&search->tried, in_job))
        return false;
    if (key == K_ENTER)
        is_first(&choices_made, string_copy(test_arena(), choice_of(screen)));
    Lead outcome = try_key(search, route, binding);
    if (outcome != LED_NOWHERE)
        map_put(test_arena(), &search->tried, occasion, true);
    return outcome == LED_TO_NEW;
}

static void explore(Search *search, Route route)
{
    bool is_list = as_listing(pilot_screen()) != NULL, picks = is_picker(pilot_screen());
    size_t rows = rows_to_try(pilot_screen()), dull = 0;
    for (size_t row = 0; row < rows && dull < DULL_CHOICES; row++) {
        Key move = row ? K_DOWN : is_list ? K_HOME : K_NONE;
        pilot_press(move, false);
        route = with_key(route, move);
        /* Some screens lie beyond a form that cannot be saved as it opens. */
        if (as_form(pilot_screen()) && lacks_number(form_entry(as_form(pilot_screen())))) {
            pilot_press('3', false);
            route = with_key(route, '3');
        }
        Bindings bindings = screen_bindings(test_arena(), pilot_screen());
        bool any_new = false;
        /* Enter comes last, so that what belongs to the shop is found at home, and not in a job. */
        for (size_t i = bindings.count; i-- > 0;)
            any_new |= try_if_untried(search, route, bindings.items[i], row);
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

bool stops_have_chosen(const char *choice)
{
    return map_get(&choices_made, choice);
}
