#include "tui/screen/going_back.h"

#include "tui/command/system.h"
#include "tui/command/undo.h"
#include "tui/screen/browser.h"
#include "tui/screen/dialog.h"

/* Terminals may share an account, so a step from another that came while the job was open here is
 * not taken for one's own either. */
static bool is_own(const Deed *deed, Rewind way, int opened_at)
{
    return string_equal(deed->who, operator_name()) &&
           (way == REDO || deed->step <= opened_at ||
            string_equal(deed->terminal, terminal_name()));
}

static bool agrees(App *app, Arena *arena, const Deed *deed, Rewind way)
{
    const char *question = string_printf(
        arena, "This is %s's change, made on %s%s%s:\n\n%s", deed->who, deed->when,
        deed->terminal ? " at terminal " : "", deed->terminal ? deed->terminal : "", deed->what);
    return dialog_confirm(app, question, "Leave it",
                          way == UNDO ? "Take it back" : "Make it again");
}

/* On success the turn to write is held. */
static bool next_step(App *app, Arena *arena, bool of_shop, Rewind way, Deed *deed)
{
    Error error;
    if (app_take_turn(app, &error) &&
        store_next_step(app->session->store, arena, (of_shop ? app->shop : app->job)->id, way, deed,
                        &error))
        return true;
    app_end_turn(app);
    app_complain(app, &error);
    return false;
}

/* While the question stands, another step may come; then it is asked again. */
static bool settle_step(App *app, Arena *arena, bool of_shop, Rewind way)
{
    Deed deed;
    for (int agreed = 0; next_step(app, arena, of_shop, way, &deed); agreed = deed.step) {
        if (deed.step == agreed || is_own(&deed, way, of_shop ? app->shop_step : app->job_step))
            return true;
        app_end_turn(app);
        if (!agrees(app, arena, &deed, way))
            break;
    }
    return false;
}

bool go_back_a_step(App *app, const Command *command)
{
    Arena *arena = arena_new();
    bool done = settle_step(app, arena, command->target == ON_SHOP,
                            command->run == undo_run ? UNDO : REDO) &&
                app_run(app, command, 0);
    arena_free(arena);
    return done;
}

void go_back_to_backup(App *app)
{
    Arena *arena = arena_new();
    Strings endings = {(const char *[]){".db"}, 1};
    const char *path = app_may_change(app) ? browser_pick(app, arena, "Restore", &endings) : NULL;
    Word words[] = {{"file", path}, {"confirm", "yes"}};
    Error error;
    if (path &&
        dialog_confirm(app,
                       string_printf(arena,
                                     "Every job, at every terminal, will go back to what %s holds."
                                     "\n\nWhat the database holds now is kept in a file beside it.",
                                     path),
                       "Leave it", "Restore it") &&
        !app_command(app, command_named("restore"), (Words){words, COUNT_OF(words)}, &error))
        app_complain(app, &error);
    arena_free(arena);
}
