#include "tui/screen/resume.h"

#include "tui/command/system.h"
#include "tui/command/template.h"
#include "tui/screen/dialog.h"
#include "tui/screen/form.h"

static bool find(App *app, Arena *arena, UnsavedForm *form)
{
    Error unread;
    Store *store = session_store(app->session, ACCESS_READ, &unread);
    bool found = store && store_find_form(store, arena, operator_name(), form, &unread) && form->id;
    session_reset(app->session);
    return found;
}

static bool drop(App *app, int form)
{
    Error error;
    Store *store = session_store(app->session, ACCESS_WRITE, &error);
    bool dropped =
        store && store_drop_form(store, form, &error) && session_finish(app->session, &error);
    session_reset(app->session);
    if (!dropped)
        app_complain(app, &error);
    return dropped;
}

/* NULL for that of a template which is gone. */
static const Command *command_of(const App *app, Arena *arena, const char *name)
{
    Sources sources = template_sources(arena, app->shop);
    EACH (const Embedded, source, &sources) {
        Error unread;
        const Command *command = template_command(arena, source, NULL, &unread);
        if (command && string_equal(command->name, name))
            return command;
    }
    return command_named(name);
}

/* NULL if the form can be filled again. */
static const char *what_is_gone(App *app, const Command *command, const UnsavedForm *form)
{
    Error unread;
    if (!command)
        return "template";
    if (!app_load(app, form->job, &unread) || (app->job && app->job->deleted))
        return "job";
    const Schema *subject = command->subject;
    return subject && !job_record(app->job ? app->job : app->shop, subject, form->subject)
               ? subject->noun
               : NULL;
}

static bool offer(App *app, Arena *arena, const UnsavedForm *form)
{
    const Command *command = command_of(app, arena, form->command);
    const char *gone = what_is_gone(app, command, form);
    if (gone) {
        app_say(app, "\"%s\" was left half filled, but its %s is gone. You had typed: %s",
                form->title, gone, words_join(arena, &form->values));
        return false;
    }
    const char *question = string_printf(
        arena, "The line dropped on %s.\n\nYou were filling in \"%s\"%s%s.", form->when,
        form->title, app->job ? " for job " : "", app->job ? app->job->name : "");
    /* Should the line drop again, the form is kept anew. */
    return !dialog_confirm(app, question, "Go on with it", "Throw it away") &&
           form_resume(app, command, form);
}

int resume_forms(App *app)
{
    int job = 0;
    UnsavedForm form;
    Arena *arena = arena_new();
    for (bool more = app->session->options.access == ACCESS_WRITE;
         more && !app->ending && find(app, arena, &form);) {
        job = offer(app, arena, &form) ? app->made_job : job;
        more = drop(app, form.id);
    }
    arena_free(arena);
    app->job = NULL;
    return job;
}
