#include "tui/command/export.h"

#include "core/base/utf8.h"
#include "core/job/param.h"
#include "core/weld/plate.h"
#include "tui/command/command.h"
#include "tui/command/export_writers.h"
#include "tui/command/files.h"

#include <string.h>

static const char *folder_meant(Arena *arena, const char *path, const Writer *writer)
{
    if (!path)
        return NULL;
    const char *slash = strrchr(path, '/'), *name = slash ? slash + 1 : path;
    if (!*name)
        return path;
    bool meant =
        file_exists(path) ? is_folder(path) : writer_fills_folder(writer) && !strchr(name, '.');
    return meant ? string_printf(arena, "%s/", path) : NULL;
}

/* Marks change as a job does, so a file that an earlier export left could be cut by mistake. */
static const char *remark_on_others(const Batch *batch)
{
    Arena *arena = batch->arena;
    const Exported *made = batch->made;
    Map ours = {0};
    EACH (const OutputFile, file, &made->files)
        map_put(arena, &ours, file->path + strlen(made->folder), true);
    Strings names = folder_list(arena, made->folder);
    size_t others = 0;
    EACH (const char *const, name, &names) {
        const char *dot = strrchr(*name, '.');
        others += dot && string_equal_folded(dot + 1, batch->ending) && !map_get(&ours, *name);
    }
    return others ? string_printf(arena, "Beware of %zu older .%s file%s there.", others,
                                  batch->ending, plural(others))
                  : NULL;
}

static Strings kinds_for(Arena *arena, const Job *job)
{
    Strings words = {0};
    for (int kind = 0; export_kinds[kind].word; kind++)
        if (writer_for(job, kind))
            PUSH(arena, &words, export_kinds[kind].word);
    return words;
}

static bool refuse_kind(Arena *arena, const Job *job, int kind, Error *error)
{
    Strings words = kinds_for(arena, job);
    return FAIL_AT(error, "kind", "a %s has no %s export; it has %s", job->kind->word,
                   export_kinds[kind].word,
                   words.count ? string_join(arena, &words, ", ") : "none");
}

const Document *export_document(Arena *arena, const Job *job, const Progress *progress,
                                Error *error)
{
    int kind = choice_find(export_kinds, "sheet");
    const Writer *writer = writer_for(job, kind);
    if (writer)
        return writer->compose(&(Batch){arena, job, &(Export){kind}, .progress = progress}, error);
    refuse_kind(arena, job, kind, error);
    return NULL;
}

static bool write_document(Text *out, const Batch *batch, const Writer *writer, Error *error)
{
    const Document *document = writer->compose(batch, error);
    if (document)
        (export_is_html(batch->export) ? document_write_html : document_write_text)(out, document);
    return document != NULL;
}

static bool write_one(const Batch *batch, const Writer *writer, Error *error)
{
    Text text = {.arena = batch->arena};
    if (!(writer->compose ? write_document(&text, batch, writer, error)
                          : writer->write(&text, batch->job, error)))
        return false;
    batch_add_file(batch, batch->job->name, &text);
    return true;
}

bool export_make(Arena *arena, Job *job, const Export *export, const Progress *progress,
                 Exported *made, Error *error)
{
    const Writer *writer = writer_of(job, export);
    if (!writer)
        return refuse_kind(arena, job, export->kind, error);
    *made = (Exported){.folder = folder_meant(arena, export->output, writer)};
    Batch batch = {arena, job, export, writer_ending(writer, export), made, progress};
    if (!job_solve(job, error) ||
        !(writer->make ? writer->make(&batch, error) : write_one(&batch, writer, error)))
        return false;
    if (made->folder && writer_fills_folder(writer) && !export->plate && !export->part)
        made->remark = remark_on_others(&batch);
    return true;
}

void export_hand_over(Session *session, const Exported *made)
{
    EACH (const OutputFile, file, &made->files) {
        if (file->path)
            PUSH(session->arena, &session->files, *file);
        else
            text_add(&session->out, file->text);
    }
}

Strings export_report(Arena *arena, const Exported *made, Display display)
{
    Strings lines = made->notes, rest = tapes_report(arena, &made->tapes, display);
    UNSHARE(arena, &lines);
    EACH (const char *const, fault, &made->tapes.withheld)
        PUSH(arena, &lines, string_printf(arena, "Withheld: %s.", *fault));
    EACH (const char *const, warning, &made->warnings)
        PUSH(arena, &lines, string_printf(arena, "Warning: %s", *warning));
    EACH (const char *, line, &rest)
        PUSH(arena, &lines, *line);
    return lines;
}

void export_tell(Session *session, const Exported *made)
{
    Strings lines = export_report(session->arena, made, DISPLAY_MM);
    EACH (const char *, line, &lines)
        session_note(session, "%s", utf8_harmless(session->arena, *line));
    session->found_faults |= made->tapes.withheld.count > 0;
}

const char *export_receipt(Arena *arena, const Exported *made)
{
    size_t count = made->files.count;
    const char *saved = count > 1 && made->folder
                            ? string_printf(arena, "Saved %zu files in %s.", count, made->folder)
                            : string_printf(arena, "Saved %s.", made->files.items->path);
    return made->remark ? string_printf(arena, "%s %s", saved, made->remark) : saved;
}

static bool export_run(Call *call, Error *error)
{
    Exported made;
    /* A sheet bears its revision, so what a script has changed must first become one. */
    if (export_is_sheet(call->job, call->arguments) && !session_save(call->session, error))
        return false;
    if (!export_make(call->arena, call->job, call->arguments, session_progress(call->session),
                     &made, error))
        return false;
    export_hand_over(call->session, &made);
    export_tell(call->session, &made);
    if (made.folder)
        session_note(call->session, "%s", export_receipt(call->arena, &made));
    return true;
}

static const Field export_fields[] = {
    EXPORT_FIELDS,
    GCODE_FIELDS,
    {FIELD(Export, output, "output", "File", FIELD_FILE), .if_empty = "standard output",
     .help = "The same as -o. A folder gets a DXF file for each row of the cut list."},
};

const Command export_commands[] = {
    {"export", NULL,
     "Writes flat patterns, a model, a drawing, the job card, G-code or a robot program.", ON_JOB,
     .arguments = FIELDS(export_fields, Export), .run = export_run},
    {0},
};
