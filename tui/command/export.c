#include "tui/command/export.h"

#include "core/job/param.h"

#include "core/base/utf8.h"
#include "core/format/dxf_write.h"
#include "core/weld/drawing.h"
#include "core/weld/lot.h"
#include "tui/command/command.h"

#include <string.h>
#include <sys/stat.h>

const Choice export_kinds[] = {
    [EXPORT_DXF] = {"dxf", "DXF", "Flat patterns for the cutter, with their bend lines."},
    [EXPORT_STL] = {"stl", "STL", "The assembly in three dimensions, for viewers and printers."},
    [EXPORT_SVG] = {"svg", "SVG", "A dimensioned drawing, with labels and the cut list."},
    {0}};

bool export_is_flat(const Job *job, const void *record)
{
    (void)job;
    return ((const Export *)record)->kind == EXPORT_DXF;
}

/* Letters and digits, with one dash for each run of anything else: it cannot leave its folder, be
 * hidden, or be taken for an option. */
static const char *file_name(Arena *arena, const char *words, ExportKind kind)
{
    enum {
        LONGEST_STEM = 80
    };
    Text stem = {.arena = arena};
    bool parted = false;
    while (*words && stem.length < LONGEST_STEM) {
        Rune rune = rune_shown(utf8_next(&words));
        bool kept = rune > '~' || is_letter((int)rune) || is_digit((int)rune);
        if (kept && parted && stem.length)
            text_add(&stem, "-");
        if (kept)
            utf8_add(&stem, rune);
        parted = !kept;
    }
    return string_printf(arena, "%s.%s", stem.length ? text_string(&stem) : "job",
                         export_kinds[kind].word);
}

const char *export_suggest_name(Arena *arena, const Job *job, const void *record)
{
    const Export *export = record;
    const Plate *plate = job_record(job, &plate_schema, export->plate);
    bool single = plate && export->kind == EXPORT_DXF;
    return file_name(arena, string_printf(arena, "%s %s", job->name, single ? plate->name : ""),
                     export->kind);
}

static bool ends_in_slash(const char *path)
{
    return path && *path && path[strlen(path) - 1] == '/';
}

static bool is_folder(const char *path)
{
    struct stat status;
    return ends_in_slash(path) || (path && stat(path, &status) == 0 && S_ISDIR(status.st_mode));
}

static const char *path_for(Arena *arena, const Export *export, const char *words)
{
    if (!is_folder(export->output))
        return export->output;
    return string_printf(arena, "%s%s%s", export->output, ends_in_slash(export->output) ? "" : "/",
                         file_name(arena, words, export->kind));
}

/* A single plate keeps its lot's mark, but lies as it was entered, and is wanted once. */
static Lots chosen_lots(Arena *arena, const Job *job, int plate)
{
    Lots lots = lots_find(arena, job), chosen = {0};
    EACH (const Lot, lot, &lots)
        EACH (const Member *, member, &lot->members)
            if (member_id(*member) == plate)
                PUSH(arena, &chosen, (Lot){lot->mark, {member, 1, 1}});
    return plate ? chosen : lots;
}

static void add_dxf(Arena *arena, OutputFiles *files, const char *path, FlatParts parts)
{
    Text text = {.arena = arena};
    dxf_write(&text, &parts);
    PUSH(arena, files, (OutputFile){path, text_string(&text)});
}

static void add_patterns(Arena *arena, const Job *job, const Export *export, OutputFiles *files)
{
    Lots lots = chosen_lots(arena, job, export->plate);
    FlatParts parts = {0};
    bool apart = is_folder(export->output);
    EACH (const Lot, lot, &lots) {
        PUSH(arena, &parts, lot_pattern(arena, job, lot));
        const char *words =
            string_printf(arena, "%s %s", lot->mark, lot->members.items[0]->plate->name);
        if (apart)
            add_dxf(arena, files, path_for(arena, export, words), (FlatParts){&LAST(&parts), 1});
    }
    if (!apart)
        add_dxf(arena, files, export->output, parts);
}

bool export_make(Arena *arena, Job *job, const Export *export, OutputFiles *files, Error *error)
{
    if (!job_solve(job, error))
        return false;
    if (!assembly_of(job)->members.count)
        return FAIL(error, "there is nothing to export: %s has no plates yet", job->name);
    if (export->kind == EXPORT_DXF) {
        add_patterns(arena, job, export, files);
        return true;
    }
    Text text = {.arena = arena};
    if (export->kind == EXPORT_SVG)
        weldment_svg(&text, job);
    else if (!weldment_stl(&text, job, error))
        return false;
    PUSH(arena, files, (OutputFile){path_for(arena, export, job->name), text_string(&text)});
    return true;
}

void export_hand_over(Session *session, const Export *export, const OutputFiles *files)
{
    /* A folder that cannot be made shows when its first file is written. */
    if (ends_in_slash(export->output) && !session->trial)
        mkdir(export->output, 0777);
    EACH (const OutputFile, file, files) {
        if (file->path)
            PUSH(session->arena, &session->files, *file);
        else
            text_add(&session->out, file->text);
    }
}

static bool export_run(Call *call, Error *error)
{
    OutputFiles files = {0};
    if (!export_make(call->arena, call->job, call->arguments, &files, error))
        return false;
    export_hand_over(call->session, call->arguments, &files);
    return true;
}

static const Field export_fields[] = {
    EXPORT_FIELDS,
    {FIELD(Export, output, "output", "File", FIELD_FILE), .if_empty = "standard output",
     .help = "The same as -o. A folder gets a DXF file for each row of the cut list."},
};

const Command export_commands[] = {
    {"export", NULL, "Writes flat patterns, a solid model or a drawing.", ON_JOB,
     .arguments = FIELDS(export_fields, Export), .run = export_run},
    {0},
};
