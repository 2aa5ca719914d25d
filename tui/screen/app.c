#include "tui/screen/app.h"

#include "core/job/param.h"
#include "core/job/shop.h"

#include <stdio.h>
#include <string.h>

/* NULL on failure. */
static const char *state_of(Store *store, Arena *arena, int shop, int job, Error *error)
{
    Text state = {.arena = arena};
    return store_job_state(store, shop, &state, error) && store_job_state(store, job, &state, error)
               ? text_string(&state)
               : NULL;
}

typedef struct {
    Arena *data;
    Job *shop, *job;
    const char *state; /* NULL if they could not be read */
} Copies;

static Copies read_copies(Store *store, int job_id, Error *error)
{
    Copies copies = {arena_new()};
    if (store)
        store_changed_elsewhere(store);
    copies.shop = store ? store_load_shop(store, copies.data, error) : NULL;
    if (copies.shop && job_id)
        copies.job = store_load(store, copies.data, copies.shop, job_id, error);
    if (job_id ? copies.job : copies.shop)
        copies.state = state_of(store, copies.data, copies.shop->id, job_id, error);
    return copies;
}

static bool adopt(App *app, Copies copies, Error *error)
{
    Job *shop = copies.shop, *job = copies.job;
    if (!copies.state || !job_solve(shop, error) || (job && !job_solve(job, error))) {
        arena_free(copies.data);
        return false;
    }
    bool same_job = job && app->job && app->job->id == job->id;
    if (same_job && job->kind->inherit)
        job->kind->inherit(job, app->job);
    app->shop_step = app->shop ? app->shop_step : shop->revision.step;
    app->job_step = same_job || !job ? app->job_step : job->revision.step;
    arena_free(app->data);
    app->data = copies.data;
    app->shop = shop;
    app->job = job;
    app->state = copies.state;
    app->generation++;
    app->tty.ascii = app->session->options.ascii || shop_settings(shop)->lines == LINES_ASCII;
    return true;
}

bool app_load(App *app, int job, Error *error)
{
    Copies copies = read_copies(session_store(app->session, ACCESS_READ, error), job, error);
    session_reset(app->session);
    return adopt(app, copies, error);
}

void app_reload(App *app)
{
    Error error;
    if (!app_load(app, app->job ? app->job->id : 0, &error))
        app_complain(app, &error);
}

/* At home, any job may matter. */
static bool is_current(const App *app, Store *store)
{
    Error unread;
    return app->job && string_equal(app->state, state_of(store, app->session->arena, app->shop->id,
                                                         app->job->id, &unread));
}

void app_look_round(App *app)
{
    Error unread;
    if (!store_changed_elsewhere(app->session->store))
        return;
    Store *store = session_store(app->session, ACCESS_READ, &unread);
    bool current = store && is_current(app, store);
    session_reset(app->session);
    if (!current)
        app_reload(app);
}

bool app_take_turn(App *app, Error *error)
{
    Store *store = session_store(app->session, ACCESS_WRITE, error);
    if (store && (is_current(app, store) ||
                  adopt(app, read_copies(store, app->job ? app->job->id : 0, error), error)))
        return true;
    app_end_turn(app);
    return false;
}

void app_end_turn(App *app)
{
    session_reset(app->session);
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
    error_set(&error, false, "", "%s", store_barred(app->session->store));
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
    bool done;
    do
        done = command_call(session, command, words, error) && session_finish(session, error);
    while (!done && session_try_again(session));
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

Table *app_effects(App *app, Arena *arena, const Job *job, int step)
{
    Error error;
    Store *store = session_store(app->session, ACCESS_READ, &error);
    return checked(app, store ? store_effects(store, arena, job->id, step, &error) : NULL, &error);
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
