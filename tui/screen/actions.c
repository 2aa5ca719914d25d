#include "tui/screen/actions.h"

#include "core/weld/joint.h"
#include "tui/command/kiosk.h"
#include "tui/command/records.h"
#include "tui/command/undo.h"
#include "tui/screen/desk.h"
#include "tui/screen/dialog.h"
#include "tui/screen/form.h"
#include "tui/screen/going_back.h"
#include "tui/shell/shell.h"

#include <stdio.h>
#include <string.h>

Word action_preset(const App *app, Arena *arena, const char *key, const Schema *schema, int id)
{
    return (Word){key, string_copy(arena, job_reference(arena, app->job, schema, id))};
}

static bool delete_record(App *app, Arena *arena, const Command *command, int id)
{
    const Schema *schema = command->subject;
    Job *job = schema->shop_wide ? app->shop : app->job;
    const Record *record = job_record(job, schema, id);
    if (!record || !app_may_change(app))
        return false;
    const char *question = string_printf(arena, "Delete %s %s?\n\n%s", schema->noun,
                                         job_label(arena, job, schema, record),
                                         record_consequences(job, (Handle){schema, id}));
    Words words = app_words(app, arena, command, id);
    PUSH(arena, &words, (Word){"confirm", "yes"});
    Error error;
    if (!dialog_confirm(app, question, "Keep it", "Delete it"))
        return false;
    bool done = app_command(app, command, words, &error);
    if (!done)
        app_complain(app, &error);
    return done;
}

void action_offer_groove(App *app)
{
    Arena *arena = arena_new();
    Handle joint = app->made;
    Word preset = action_preset(app, arena, "joint", &joint_schema, joint.id);
    const char *added = string_copy(arena, app->message);
    app_say(app, "%s Now its groove; Esc leaves it unwelded.", added);
    if (!form_run(app, command_named("groove add"), 0, (Words){&preset, 1}))
        app_say(app, "%s It is not welded.", added);
    app->made = joint;
    arena_free(arena);
}

/* The number of the tab that lists such records. */
static int page_for(const App *app, const Schema *schema)
{
    const Tab *tabs = app->job ? desk_of(app->job)->tabs : NULL;
    for (int i = 0; tabs && i < MOST_TABS; i++)
        if (tabs[i].table && desk_page(app->job, tabs[i].table)->schema == schema)
            return i + 1;
    return 1;
}

/* Says what must come first, if a field has nothing to choose from. */
static bool can_start(App *app, const Command *command)
{
    EACH (const Field, field, command_fields(command)) {
        size_t needed = command->edits == &joint_schema ? 2 : 1;
        if (field->target && field->flags & REQUIRED &&
            job_shelf(app->job ? app->job : app->shop, field->target)->records.count < needed) {
            app_say(app, "That needs %s %s%s first; page %d is for those.",
                    needed > 1                              ? "two"
                    : strchr("aeiou", *field->target->noun) ? "an"
                                                            : "a",
                    field->target->noun, plural(needed), page_for(app, field->target));
            return false;
        }
    }
    return true;
}

bool action_run(App *app, const Command *command, int subject, Words presets)
{
    if (command->run == undo_run || command->run == redo_run)
        return go_back_a_step(app, command);
    if (command->target == ON_JOB && command_for(command, app->job))
        command = command_for(command, app->job);
    if (command->subject && !subject)
        subject = dialog_pick_record(app, command->subject, NULL, (Picking){command->title});
    if ((command->subject && !subject) || !can_start(app, command))
        return false;
    Arena *arena = arena_new();
    bool deletes = command->arguments.items == confirmation_fields;
    bool done = deletes                          ? delete_record(app, arena, command, subject)
                : command_fields(command)->count ? form_run(app, command, subject, presets)
                                                 : app_run(app, command, subject);
    if (done && command->run == record_add && command->edits == &joint_schema)
        action_offer_groove(app);
    arena_free(arena);
    return done;
}

void action_command(Screen *screen)
{
    action_run(screen->app, command_named(screen->binding->argument), 0, (Words){0});
}

bool action_has_shell(const Screen *screen)
{
    (void)screen;
    return !is_kiosk();
}

void action_shell(Screen *screen)
{
    App *app = screen->app;
    tty_leave(&app->tty);
    puts("This is the shell. The menus come back when you leave it.");
    shell_run(app->session, app->job ? app->job->name : NULL);
    tty_resume(&app->tty);
    app_reload(app);
}
