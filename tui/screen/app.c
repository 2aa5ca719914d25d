#include "tui/screen/app.h"

#include "core/job/param.h"
#include "core/job/shop.h"

#include <stdio.h>
#include <string.h>

bool app_load(App *app, int job_id, Error *error)
{
    Arena *data = arena_new();
    Store *store = session_store(app->session, ACCESS_READ, error);
    if (store)
        store_changed_elsewhere(store);
    Job *shop = store ? store_load_shop(store, data, error) : NULL;
    Job *job = shop && job_id ? store_load(store, data, shop, job_id, error) : NULL;
    session_reset(app->session);
    if (!shop || !job_solve(shop, error) || (job_id && !(job && job_solve(job, error)))) {
        arena_free(data);
        return false;
    }
    if (job && app->job && app->job->id == job->id && job->kind->inherit)
        job->kind->inherit(job, app->job);
    arena_free(app->data);
    app->data = data;
    app->shop = shop;
    app->job = job;
    app->generation++;
    app->tty.ascii = app->session->options.ascii || shop_settings(shop)->lines == LINES_ASCII;
    return true;
}

void app_reload(App *app)
{
    Error error;
    if (!app_load(app, app->job ? app->job->id : 0, &error))
        app_complain(app, &error);
}

Display app_display(const App *app)
{
    return shop_settings(app->shop)->display;
}

void app_say(App *app, const char *format, ...)
{
    va_list args;
    va_start(args, format);
    vsnprintf(app->message, sizeof app->message, format, args);
    va_end(args);
    for (char *end = strchr(app->message, '\n'); end; end = strchr(end, '\n'))
        *end = end[1] ? ' ' : '\0';
    app->message_is_error = false;
}

void app_complain(App *app, const Error *error)
{
    app_say(app, "%s", error->message);
    /* A file's name stays as it is. */
    bool is_path = strcspn(app->message, "./") < strcspn(app->message, " ");
    if (!is_path && app->message[0] >= 'a' && app->message[0] <= 'z')
        app->message[0] -= 'a' - 'A';
    app->message_is_error = true;
}

bool app_may_change(App *app)
{
    Error error;
    if (app->session->options.access != ACCESS_READ)
        return true;
    error_set(&error, false, "", "this terminal is read-only");
    app_complain(app, &error);
    return false;
}

Words app_words(const App *app, Arena *arena, const Command *command, int subject)
{
    Words words = {0};
    if (command->target == ON_JOB)
        PUSH(arena, &words, (Word){.value = string_copy(arena, app->job->name)});
    if (command->subject)
        PUSH(
            arena, &words,
            (Word){.value = string_copy(arena, job_reference(arena, app->job ? app->job : app->shop,
                                                             command->subject, subject))});
    return words;
}

bool app_command(App *app, const Command *command, Words words, Error *error)
{
    Session *session = app->session;
    bool done = command_call(session, command, words, error) && session_finish(session, error);
    if (done) {
        app_say(app, "%s", text_string(&session->notes));
        app->made = session->made;
        app->made_job = session->jobs.count ? LAST(&session->jobs)->id : 0;
    }
    session_reset(session);
    if (done)
        app_reload(app);
    return done;
}

bool app_run(App *app, const Command *command, int subject)
{
    Arena *arena = arena_new();
    Error error;
    bool done = app_command(app, command, app_words(app, arena, command, subject), &error);
    if (!done)
        app_complain(app, &error);
    arena_free(arena);
    return done;
}

static Table *checked(App *app, Table *table, const Error *error)
{
    session_reset(app->session);
    if (!table)
        app_complain(app, error);
    return table;
}

Table *app_jobs(App *app, Arena *arena, JobState state)
{
    Error error;
    Store *store = session_store(app->session, ACCESS_READ, &error);
    return checked(app, store ? store_jobs(store, arena, state, &error) : NULL, &error);
}

Table *app_history(App *app, Arena *arena, const Job *job)
{
    Error error;
    Store *store = session_store(app->session, ACCESS_READ, &error);
    return checked(app, store ? store_history(store, arena, job->id, &error) : NULL, &error);
}

Findables app_catalogue(App *app, Arena *arena)
{
    Error error;
    Findables catalogue = {0};
    Store *store = session_store(app->session, ACCESS_READ, &error);
    if (store && store_catalogue(store, arena, &catalogue, &error)) {
        session_reset(app->session);
        return catalogue;
    }
    checked(app, NULL, &error);
    return (Findables){0};
}
