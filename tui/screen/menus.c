#include "tui/screen/menus.h"

#include "tui/command/kiosk.h"
#include "tui/screen/actions.h"
#include "tui/screen/dialog.h"
#include "tui/screen/face_pages.h"
#include "tui/screen/finder.h"
#include "tui/screen/gallery.h"
#include "tui/screen/job_screen.h"
#include "tui/screen/lookup_screen.h"
#include "tui/screen/more.h"
#include "tui/screen/resume.h"
#include "tui/shell/shell.h"

#include "tui/screen/drawing_screen.h"
#include <stdio.h>
#include <unistd.h>

static void open_job(Screen *screen)
{
    int job = listing_id(screen);
    Focus found = finder_focus(screen);
    listing_clear_search((Listing *)screen);
    job_screen_run(screen->app, job, found);
}

static void open_made_job(Screen *screen)
{
    int made = screen->app->made_job;
    ((Listing *)screen)->wanted = made;
    job_screen_run(screen->app, made, (Focus){0});
}

static void new_job(Screen *screen)
{
    if (action_run(screen->app, command_named("job new"), 0, (Words){0}))
        open_made_job(screen);
}

static void new_from_template(Screen *screen)
{
    if (gallery_run(screen->app))
        open_made_job(screen);
}

static void new_from_step(Screen *screen)
{
    if (step_import_run(screen->app))
        open_made_job(screen);
}

static void new_from_drawing(Screen *screen)
{
    if (drawing_import_run(screen->app))
        open_made_job(screen);
}

/* The command is run with the job open, since it is about that. */
static void with_job(Screen *screen)
{
    App *app = screen->app;
    const Command *command = command_named(screen->binding->argument);
    Error error;
    if (!app_may_change(app))
        return;
    if (!app_load(app, listing_id(screen), &error)) {
        app_complain(app, &error);
        return;
    }
    Arena *arena = arena_new();
    const char *question =
        string_printf(arena, "Delete job %s?\n\nIt can be restored under More.", app->job->name);
    if (command->arguments.count || dialog_confirm(app, question, "Keep it", "Delete it"))
        action_run(app, command, 0, (Words){0});
    arena_free(arena);
    app->job = NULL;
}

static void show_more(Screen *screen)
{
    More more;
    more_open(&more, screen->app, NULL);
    screen_run(&more.listing.screen);
    listing_close(&more.listing);
    if (more.imported)
        open_made_job(screen);
}

static bool has_no_jobs(const Screen *screen)
{
    return !((const Listing *)screen)->whole->rows.count;
}

/* Only Ctrl-C unwinds this far by Esc: one Esc too many must not end the program. */
static void escape(Screen *screen)
{
    screen->done = screen->app->interrupted;
    app_say(screen->app, "Press q to quit.");
}

static const Binding home_keys[] = {
    {"Enter", K_ENTER, .label = "open", "Opens this job", open_job, listing_has_row},
    {"n", 'n', 'a', "new job", "Starts an empty job", new_job},
    {"t", 't', .label = "template", "A whole job from a few answers", new_from_template},
    {"i", 'i', .label = "import STEP", "Makes a job of a solid, with its features and a plan",
     new_from_step},
    {"e", 'e', .label = "add the examples", .act = action_command, has_no_jobs, "demo"},
    LOOKUP_KEY("l", 'l', 'L', "look up"),
    {"/", '/', .label = "search",
     "Finds a job by its name, or by a plate, part, feature or material", listing_start_search,
     listing_has_rows},
    {"c", 'c', .label = "copy", "A new job like this one", with_job, listing_has_row, "job copy"},
    {"r", 'r', .label = "rename", "Renames this job", with_job, listing_has_row, "job rename"},
    {"d", 'd', K_DELETE, "delete", "Takes this job off the list", with_job, listing_has_row,
     "job delete"},
    {"m", 'm', .label = "more", "Materials, settings, scripts, examples and the manual", show_more},
    {":", ':', .label = "shell", "The command shell", action_shell, action_has_shell},
    {"D", 'D', .help = "Imports a drawing's views, as a job with their solid", new_from_drawing},
    {"", K_ESCAPE, .act = escape},
    {"q", 'q', K_ESCAPE, "quit", "Ends fitup. All that was saved is kept", screen_close},
    {0},
};

static void run_home(App *app)
{
    Finder home;
    finder_open(&home, (Screen){app, "fitup jobs", "start", {home_keys, table_keys}});
    home.listing.if_empty =
        "There are no jobs yet.\n\nPress t to make one from a template, n to start an empty one, "
        "i to import a STEP file, or e to add the examples and look round.";
    app->top = &home.listing.screen;
    app->made_job = resume_forms(app);
    if (app->made_job)
        open_made_job(app->top);
    app->top = NULL;
    screen_run(&home.listing.screen);
    listing_close(&home.listing);
}

ExitStatus menus_run(Session *session)
{
    App app = {.session = session};
    Error error;
    if (!session_connect(session, &error))
        return console_refuse(&error);
    app_say(&app, "%s", text_string(&session->notes));
    if (!app_load(&app, 0, &error))
        return console_refuse(&error);
    ExitStatus status = EXIT_DONE;
    if (!isatty(STDIN_FILENO) || !isatty(STDOUT_FILENO)) {
        error_set(&error, true, "", "the menus need a terminal; \"fitup help\" lists the commands");
        status = console_refuse(&error);
    } else if (tty_open(&app.tty)) {
        Meter meter = screen_meter(&app);
        session->meter = &meter;
        run_home(&app);
        session->meter = NULL;
        tty_free(&app.tty);
    } else if (is_kiosk()) {
        error_set(&error, false, "",
                  "TERM names a terminal that cannot show the menus, and a kiosk has no shell");
        status = console_refuse(&error);
    } else {
        fputs("This terminal cannot show the menus (TERM names one that is unknown or too plain), "
              "so here is the shell.\n",
              stderr);
        status = shell_run(session, NULL);
    }
    arena_free(app.data);
    return status;
}
