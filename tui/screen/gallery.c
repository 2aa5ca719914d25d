#include "tui/screen/gallery.h"

#include "tui/command/template.h"
#include "tui/screen/dialog.h"
#include "tui/screen/form.h"
#include "tui/screen/saving.h"

static bool is_taken(const Table *jobs, const char *name)
{
    for (size_t i = 0; jobs && i < jobs->rows.count; i++)
        if (string_equal_folded(jobs->rows.items[i].cells[0].text, name))
            return true;
    return false;
}

static const char *free_job_name(App *app, Arena *arena, const char *stem)
{
    const Table *jobs = app_jobs(app, arena, JOBS_LIVE);
    const char *name = stem;
    for (int number = 2; is_taken(jobs, name); number++)
        name = string_printf(arena, "%s-%d", stem, number);
    return name;
}

/* NULL if none was picked. */
static const Command *pick_command(App *app, Arena *arena)
{
    Sources sources = template_sources(arena, app->shop);
    Table *table = template_table(arena, app->shop);
    Cell empty[] = {TEXT_CELL("empty job"), TEXT_CELL(NULL), TEXT_CELL("No plates yet.")};
    table_add(table, (Row){PICKED_NONE, .cells = empty});
    int picked = dialog_pick(app, (Picking){"Templates", table});
    if (picked <= 0)
        return picked == PICKED_NONE ? command_named("job new") : NULL;
    const Embedded *source = &sources.items[picked - 1];
    Error error;
    const Command *command =
        template_command(arena, source, free_job_name(app, arena, source->name), &error);
    if (!command)
        app_complain(app, &error);
    return command;
}

bool gallery_run(App *app)
{
    Arena *arena = arena_new();
    const Command *command = app_may_change(app) ? pick_command(app, arena) : NULL;
    bool made = command && form_run(app, command, 0, (Words){0});
    arena_free(arena);
    return made;
}

void gallery_save_script(App *app)
{
    Arena *arena = arena_new();
    Sources sources = template_sources(arena, app->shop);
    int picked = dialog_pick(app, (Picking){"Which template", template_table(arena, app->shop)});
    Saving saving;
    if (picked && saving_ask_as(app, sources.items[picked - 1].name, FORMAT_TEXT, &saving))
        saving_write(app, &saving, sources.items[picked - 1].text);
    arena_free(arena);
}
