#include "tui/screen/toolpath_screen.h"

#include "tui/command/files.h"
#include "tui/command/toolpath.h"
#include "tui/screen/browser.h"
#include "tui/screen/export_screen.h"

static bool make_cut(const Errand *errand, Arena *arena, void *record, Exported *made, Error *error)
{
    App *app = errand->app;
    return toolpath_make(arena, errand->command, app->job, record, session_progress(app->session),
                         made, error);
}

static const char *suggest_file(Arena *arena, const Job *job, const void *record)
{
    const CutOrder *order = record;
    return export_file_name(arena,
                            order->file.path ? file_stem(arena, order->file.path)
                            : job            ? job->name
                                             : "",
                            post_dialect(order->cutter.post)->ending);
}

static Field *field_of(const Errand *errand, const char *key)
{
    Fields all = {errand->fields, errand->count};
    return errand->fields + (fields_find(&all, key) - all.items);
}

/* What one must know to choose a cutter. */
static const char *cutter_help(Arena *arena, const Reading *reading, Display display)
{
    double least = HUGE_VAL;
    EACH (const FlatPart, part, &reading->parts)
        for (size_t i = 1; i < part->profile.count; i++)
            if (contour_is_circle(&part->profile.items[i]))
                least = lesser(least, 2 * part->profile.items[i].segments.items->radius);
    return least == HUGE_VAL
               ? NULL
               : string_printf(arena,
                               "The diameter of a flat end mill. The smallest round hole is %s.",
                               figure_with_unit(least, UNIT_LENGTH, display).text);
}

/* A fault is told at once, and the form still opens: its further options may mend it. */
static void learn_from_drawing(const Errand *errand, Arena *arena, const char *path)
{
    Reading reading;
    Error error;
    if (!flat_file_read(arena, &(FlatFile){path}, &reading, &error)) {
        app_complain(errand->app, &error);
        return;
    }
    const char *help = cutter_help(arena, &reading, app_display(errand->app));
    double thickness = reading.parts.items->thickness;
    if (help)
        field_of(errand, "tool")->help = help;
    if (thickness > 0)
        field_of(errand, "depth")->fallback =
            string_printf(arena, "%smm", figure(thickness, 3).text);
}

/* The file is picked first, and its field goes among those that are seldom needed. */
static bool pick_drawing(Errand *errand, Arena *arena)
{
    static const char *endings[] = {".dxf", ".nc1"};
    Field *file = errand->fields, *last = field_of(errand, "output") - 1;
    Field picked = *file;
    picked.flags = REQUIRED | ADVANCED;
    picked.help = "The drawing that is cut.";
    picked.fallback = browser_pick(errand->app, arena, "G-code from a DXF",
                                   &(Strings){endings, COUNT_OF(endings)});
    if (!picked.fallback)
        return false;
    for (; file < last; file++)
        file[0] = file[1];
    *last = picked;
    errand->title = string_printf(arena, "G-code of %s", file_stem(arena, picked.fallback));
    learn_from_drawing(errand, arena, picked.fallback);
    return true;
}

void toolpath_visit(Screen *screen, const char *name)
{
    Arena *arena = arena_new();
    const Command *command = command_named(name);
    const Fields *all = &command->arguments;
    Errand errand = {
        screen->app, "G-code",  arena_clone(arena, all->items, all->count * sizeof(Field)),
        all->count,  all->size, make_cut,
        command};
    Field *output = field_of(&errand, "output");
    output->if_empty = NULL;
    output->suggest = suggest_file;
    output->help = "The file for the program. It is written once you have seen the path.";
    if (command->target != ON_NOTHING || pick_drawing(&errand, arena))
        errand_run(&errand);
    arena_free(arena);
}
