#include "tui/screen/export_screen.h"

#include "core/job/param.h"
#include "core/weld/assembly.h"
#include "core/weld/mass.h"
#include "core/weld/robot.h"
#include "tui/command/export.h"
#include "tui/command/files.h"
#include "tui/screen/dialog.h"
#include "tui/screen/form.h"
#include "tui/screen/listing.h"
#include "tui/screen/tape_screen.h"

#include <string.h>

static const Field fields[] = {
    EXPORT_FIELDS,
    GCODE_FIELDS,
    {FIELD(Export, output, "file", "File", FIELD_FILE), .suggest = export_suggest_name,
     .help = "End it with / for a folder, with a file for each blank or set-up."},
};

static bool may_write(App *app, Arena *arena, const Exported *made)
{
    Strings taken = {0};
    EACH (const OutputFile, file, &made->files)
        if (file_exists(file->path))
            PUSH(arena, &taken, file->path);
    if (taken.count > 1)
        return dialog_confirm(app,
                              string_printf(arena,
                                            "There are %zu of these files already, such as %s.",
                                            taken.count, taken.items[0]),
                              "Keep them", "Write over them");
    return !taken.count ||
           dialog_confirm(app, string_printf(arena, "There is a file %s already.", taken.items[0]),
                          "Keep it", "Write over it");
}

static bool heeds_warnings(App *app, Arena *arena, const Exported *made)
{
    size_t count = made->warnings.count;
    if (!count)
        return true;
    const char *more =
        count > 1 ? string_printf(arena, " The file has %zu warnings in all.", count) : "";
    return dialog_confirm(app, string_printf(arena, "%s%s", made->warnings.items[0], more),
                          "Do not write it", "Write it");
}

static bool write_files(App *app, Arena *arena, const Exported *made)
{
    Error error;
    export_hand_over(app->session, made);
    bool written = session_finish(app->session, &error);
    if (!written)
        app_complain(app, &error);
    else
        app_say(app, "%s", export_receipt(arena, made));
    session_reset(app->session);
    return written;
}

/* The form will start from what was typed. */
static void keep_answers(const Errand *errand, Arena *arena, const Job *job, const void *record)
{
    for (Field *field = errand->fields; field < errand->fields + errand->count; field++) {
        const char *typed =
            field_applies(field, job, record) ? field_write(arena, field, job, record) : NULL;
        if (typed && !string_equal(typed, field_default(arena, field, job, record))) {
            field->fallback = typed;
            field->suggest = NULL;
        }
    }
}

/* True if the form is wanted again. A program's has many answers, so a refusal goes back to it. */
static bool try_errand(const Errand *errand, Arena *arena, const Fields *asked, void *record)
{
    App *app = errand->app;
    Exported made;
    Error error;
    if (!fields_evaluate(asked, app->job, record, &error) ||
        !errand->make(errand, arena, record, &made, &error)) {
        app_complain(app, &error);
        return field_applies(fields_find(asked, "post"), app->job, record);
    }
    bool has_tapes = made.tapes.tapes.count > 0;
    bool written = (has_tapes ? tapes_show(app, &made) : heeds_warnings(app, arena, &made)) &&
                   may_write(app, arena, &made) && write_files(app, arena, &made);
    return has_tapes && !written;
}

void errand_run(const Errand *errand)
{
    App *app = errand->app;
    const Command asking = {
        errand->command ? errand->command->name : "", errand->title,
        errand->command ? "Checks the program and shows its path, before anything is written."
                        : "Writes the file.",
        .arguments = {errand->fields, errand->count, errand->size}};
    Arena *arena = arena_new();
    for (bool again = true; again;) {
        void *record = arena_alloc(arena, 1, errand->size);
        Arena *attempt = arena_new();
        again = form_ask(app, arena, &asking, record) &&
                try_errand(errand, attempt, &asking.arguments, record);
        arena_free(attempt);
        if (again)
            keep_answers(errand, arena, app->job ? app->job : app->shop, record);
    }
    arena_free(arena);
}

static bool make_export(const Errand *errand, Arena *arena, void *record, Exported *made,
                        Error *error)
{
    App *app = errand->app;
    return export_make(arena, app->job, record, session_progress(app->session), made, error);
}

void export_starting_from(App *app, const char *title, Words presets)
{
    Field own[COUNT_OF(fields)];
    memcpy(own, fields, sizeof own);
    for (Field *field = own; field < own + COUNT_OF(own); field++) {
        /* Flat patterns are wanted far more often, and a weldment's section is saved from its view.
         */
        if (field->applies == export_is_dxf && presets.count < 2)
            field->applies = export_is_section;
        EACH (const Word, preset, &presets) {
            if (!preset->value || !string_equal(preset->key, field->key))
                continue;
            field->fallback = preset->value;
            field->suggest = NULL;
        }
    }
    errand_run(&(Errand){app, title, own, COUNT_OF(own), sizeof(Export), make_export});
}

static bool never(const Job *job, const void *record)
{
    (void)job, (void)record;
    return false;
}

void gcode_visit(Screen *screen, const char *title)
{
    Field own[COUNT_OF(fields)];
    memcpy(own, fields, sizeof own);
    own->fallback = "gcode";
    own->suggest = NULL;
    own->shows = never;
    for (Field *field = own; field < own + COUNT_OF(own); field++)
        if (field->type == FIELD_REF)
            field->help = "The programs of only one, instead of all.";
    errand_run(&(Errand){screen->app, title, own, COUNT_OF(own), sizeof(Export), make_export,
                         command_named("toolpath")});
}

void export_visit(Screen *screen, const char *title)
{
    export_starting_from(screen->app, title, (Words){0});
}

void export_by_key(Screen *screen)
{
    export_starting_from(screen->app, "Export",
                         (Words){&(Word){"kind", screen->binding->argument}, 1});
}

const Binding cut_list_keys[] = {{"x", 'x', .label = "export",
                                  "Writes flat patterns, a solid model or a drawing", export_by_key,
                                  listing_has_row},
                                 {0}};

const Binding pose_keys[] = {{"x", 'x', .label = "export",
                              "Writes the path as CSV, ABB RAPID or KUKA KRL", export_by_key,
                              listing_has_row, "csv"},
                             {0}};

const char *pose_note(const Screen *screen, Arena *scratch)
{
    const Table *table = ((const Listing *)screen)->grid.table;
    const char *note =
        listing_row(screen)->cells[table_column(table, "note") - table->columns].text;
    size_t count = robot_of(screen->app->job)->warnings.count;
    return note || !count
               ? note
               : string_printf(scratch, "The path has %zu warning%s: search for WARNING.", count,
                               plural(count));
}

const char *cut_list_totals(const Screen *screen, Arena *scratch)
{
    const App *app = screen->app;
    size_t count = assembly_of(app->job)->members.count;
    return string_printf(
        scratch, "In all: %zu plate%s, %s.", count, plural(count),
        figure_with_unit(weldment_mass(app->job), UNIT_MASS, app_display(app)).text);
}
