#include "tui/command/export.h"

#include "core/base/utf8.h"
#include "core/design/design.h"
#include "core/design/detail.h"
#include "core/design/scene.h"
#include "core/format/dxf_write.h"
#include "core/format/stl.h"
#include "core/job/param.h"
#include "core/machining/mold.h"
#include "core/machining/opsheet.h"
#include "core/machining/original.h"
#include "core/machining/scene.h"
#include "core/machining/solids.h"
#include "core/toolpath/setups.h"
#include "core/view/section.h"
#include "core/weld/drawing.h"
#include "core/weld/jobcard.h"
#include "core/weld/lot.h"
#include "core/weld/robot.h"
#include "core/weld/solids.h"
#include "core/weld/weldment.h"
#include "tui/command/command.h"
#include "tui/command/kernel.h"
#include "tui/command/system.h"

#include <string.h>

/* One export under way. */
typedef struct {
    Arena *arena;
    const Job *job; /* solved */
    const Export *export;
    const char *ending;
    Exported *made;
    const Progress *progress; /* for long work, such as order_prepare */
} Batch;

/* How one kind of job is written as one kind of export. It has `write`, `make` or `compose`. */
typedef struct {
    const JobKind *job; /* NULL for any other */
    const char *ending; /* of its files */
    /* For one file that follows from the job alone. */
    bool (*write)(Text *out, const Job *job, Error *error);
    /* For several files, or with options: it calls add_file for each. */
    bool (*make)(const Batch *batch, Error *error);
    /* For a paper, which is then set as text or as a web page. */
    const Document *(*compose)(const Batch *batch, Error *error);
    bool fills_folder; /* so a new path that has no ending is taken for one */
    void (*language)(Text *out, const Program *program); /* of a robot's controller */
} Writer;

const char *export_file_name(Arena *arena, const char *words, const char *ending)
{
    enum {
        LONGEST_STEM = 80
    };
    Text stem = {.arena = arena};
    bool parted = false;
    while (*words && stem.length < LONGEST_STEM) {
        Rune rune = utf8_next(&words);
        bool kept =
            rune > '~' ? rune_shown(rune) == rune : is_letter((int)rune) || is_digit((int)rune);
        if (kept && parted && stem.length)
            text_add(&stem, "-");
        if (kept)
            utf8_add(&stem, rune);
        parted = !kept;
    }
    return string_printf(arena, "%s.%s", stem.length ? text_string(&stem) : "job", ending);
}

/* The name is for when it goes into a folder. */
static void add_named(const Batch *batch, const char *name, const Text *text)
{
    Arena *arena = batch->arena;
    const char *folder = batch->made->folder;
    const char *path = folder ? string_printf(arena, "%s%s", folder, name) : batch->export->output;
    PUSH(arena, &batch->made->files, (OutputFile){path, text_string(text), folder != NULL});
}

static void add_file(const Batch *batch, const char *words, const Text *text)
{
    add_named(batch, export_file_name(batch->arena, words, batch->ending), text);
}

static void add_dxf(const Batch *batch, const char *words, FlatParts parts)
{
    Text text = {.arena = batch->arena};
    dxf_write(&text, &parts);
    add_file(batch, words, &text);
}

static bool make_patterns(const Batch *batch, Error *error)
{
    Arena *arena = batch->arena;
    FlatParts parts = {0};
    Lots lots = lots_find(arena, batch->job);
    if (batch->export->plate)
        lots = lots_only(arena, &lots, batch->export->plate);
    EACH (const Lot, lot, &lots) {
        PUSH(arena, &parts, lot_pattern(arena, batch->job, lot));
        if (batch->made->folder)
            add_dxf(batch, lot_title(arena, lot), (FlatParts){&LAST(&parts), 1});
    }
    if (!batch->made->folder)
        add_dxf(batch, batch->job->name, parts);
    return weldment_has_plates(batch->job, error);
}

/* The job's name, and that of the one plate or part that is wanted. */
static const char *title_of(Arena *arena, const Job *job, const Export *export)
{
    const Plate *plate =
        export_is_of_plates(job, export) ? job_record(job, &plate_schema, export->plate) : NULL;
    const Schema *parts = job->kind->parts[0];
    const Record *part =
        export_is_of_parts(job, export) ? job_record(job, parts, export->part) : NULL;
    return string_printf(arena, "%s %s", job->name,
                         plate  ? plate->name
                         : part ? job_label(arena, job, parts, part)
                                : "");
}

static bool make_section(const Batch *batch, Error *error)
{
    Arena *arena = batch->arena;
    const Export *export = batch->export;
    SectionAxis axis = export->section ? export->section : SECTION_Z;
    Scene scene = batch->job->kind->scene(arena, batch->job,
                                          (Focus){.parts = {export->part}, .flesh = FLESH_ONLY});
    double level = formula_or(export->at, scene_middle(&scene, axis));
    Profiles cut = section_of(arena, &scene, axis, level);
    const char *place =
        string_printf(arena, "%s = %s", section_axes[axis].word, figure(level, 3).text);
    FlatPart all = {.mark = string_printf(arena, "%s, cut at %s", batch->job->name, place),
                    .thickness = NAN};
    if (!cut.count)
        return FAIL_AT(error, "at", "at: %s has no material at %s", batch->job->name, place);
    EACH (const Profile, profile, &cut)
        EACH (const Contour, contour, profile)
            PUSH(arena, &all.profile, *contour);
    add_dxf(batch, title_of(arena, batch->job, export), (FlatParts){&all, 1});
    return true;
}

static bool add_step(const Batch *batch, const Recipe *recipe, Error *error)
{
    Text text = {.arena = batch->arena};
    if (!kernel_write(&text, recipe, batch->progress, error))
        return false;
    add_file(batch, title_of(batch->arena, batch->job, batch->export), &text);
    return true;
}

static bool make_plate_solids(const Batch *batch, Error *error)
{
    Recipe recipe = {{.arena = batch->arena}};
    return weldment_solids(&recipe, batch->job, error) && add_step(batch, &recipe, error);
}

static bool make_part_solids(const Batch *batch, Error *error)
{
    Recipe recipe = {{.arena = batch->arena}};
    batch->made->warnings = set_solid_warnings(batch->arena, batch->job, batch->export->part);
    return set_solids(&recipe, batch->job, batch->export->part, error) &&
           add_step(batch, &recipe, error);
}

static bool make_design_solids(const Batch *batch, Error *error)
{
    Recipe recipe = {{.arena = batch->arena}};
    return detail_recipe(&recipe, batch->job, batch->export->part, error) &&
           add_step(batch, &recipe, error);
}

static bool make_design_mesh(const Batch *batch, Error *error)
{
    Arena *arena = batch->arena;
    Recipe recipe = {{.arena = arena}};
    Breps breps;
    if (!detail_recipe(&recipe, batch->job, batch->export->part, error) ||
        !kernel_build(&recipe, batch->progress, &breps, error))
        return false;
    LIST(Piece) pieces = {0};
    EACH (Brep, brep, &breps)
        PUSH(arena, &pieces,
             (Piece){.frame = FRAME_IDENTITY,
                     .mesh = original_mesh(arena, graph_make(arena, brep), &(FaceNodes){0})});
    Text text = {.arena = arena};
    if (!stl_write(&text, batch->job->name, pieces.items, pieces.count, error))
        return false;
    add_file(batch, title_of(arena, batch->job, batch->export), &text);
    return true;
}

static const Writer *writer_for(const Job *job, int kind)
{
    for (const Writer *writer = export_kinds[kind].detail; writer->ending; writer++)
        if (!writer->job || writer->job == job->kind)
            return writer;
    return NULL;
}

/* A weldment's section is written as that of any other job. */
static const Writer *writer_of(const Job *job, const Export *export)
{
    const Writer *writer = writer_for(job, export->kind);
    return writer && writer->make == make_patterns && export->section ? writer + 1 : writer;
}

static int weld_of(const Export *export)
{
    return (int)formula_or(export->weld, 0);
}

/* A controller knows a program by the name of its file. */
static const char *program_file(Arena *arena, const Job *job, int weld, const char *ending)
{
    return string_printf(arena, "%s.%s", program_name(arena, job->name, weld), ending);
}

static bool make_robot(const Batch *batch, Error *error)
{
    Arena *arena = batch->arena;
    const Job *job = batch->job;
    const Writer *writer = writer_for(job, batch->export->kind);
    int weld = weld_of(batch->export);
    const Program *program = robot_program(arena, job, weld, batch->progress, error);
    if (!program || (writer->language && !robot_check_speeds(job, program, error)))
        return false;
    Text text = {.arena = arena};
    if (writer->language)
        writer->language(&text, program);
    else
        report_write(&text, program_table(arena, job, program), FORMAT_CSV, DISPLAY_MM);
    add_named(batch, program_file(arena, job, weld, batch->ending), &text);
    batch->made->warnings = program->warnings;
    return true;
}

/* Programs are never run together, so a new path for several of them is a folder. */
static bool add_tapes(const Batch *batch, Error *error)
{
    Exported *made = batch->made;
    const char *path = batch->export->output;
    size_t count = made->tapes.tapes.count;
    if (count > 1 && !made->folder && (!path || file_exists(path)))
        return FAIL(error, "there are %zu programs: name a folder with -o, or choose one with %s",
                    count,
                    export_is_of_plan(batch->job, batch->export) ? "part= and setup=" : "plate=");
    if (count > 1 && !made->folder)
        made->folder = string_printf(batch->arena, "%s/", path);
    Map taken = {0};
    EACH (const Tape, tape, &made->tapes.tapes) {
        const char *name = export_file_name(batch->arena, tape->name, batch->ending);
        /* Names may differ only in signs that a file's name drops. */
        if (map_get(&taken, string_lower(batch->arena, name)))
            name = string_printf(batch->arena, "%zu_%s", made->files.count + 1, name);
        map_put(batch->arena, &taken, string_lower(batch->arena, name), true);
        Text text = {.arena = batch->arena};
        text_add(&text, tape->text);
        add_named(batch, name, &text);
    }
    made->warnings = made->tapes.warnings;
    return true;
}

static bool make_setups(const Batch *batch, Error *error)
{
    const Export *export = batch->export;
    PlanWork work = {export->part, (int)formula_or(export->setup, 0), export->cutter.post,
                     export->cutter.safe.value};
    return setups_tapes(batch->arena, batch->job, &work, batch->progress, &batch->made->tapes,
                        error) &&
           add_tapes(batch, error);
}

static bool make_blanks(const Batch *batch, Error *error)
{
    Arena *arena = batch->arena;
    Tapes *tapes = &batch->made->tapes;
    Lots lots = lots_find(arena, batch->job);
    if (batch->export->plate)
        lots = lots_only(arena, &lots, batch->export->plate);
    EACH (const Lot, lot, &lots) {
        const char *title = lot_title(arena, lot);
        if (lot->members.items[0]->design->shape == SHAPE_TUBE) {
            PUSH(arena, &tapes->others,
                 string_printf(arena, "%s: a tube has no flat blank", title));
            continue;
        }
        FlatPart blank = lot_pattern(arena, batch->job, lot);
        FlatWork work = cutter_work(arena, &batch->export->cutter, CUT_CONTOURS, blank.thickness);
        Tape tape;
        work.title =
            string_printf(arena, "%s, %s, %d wanted", batch->job->name, title, blank.quantity);
        PUSH(arena, &work.shapes, blank.profile);
        if (!contours_tape(arena, &work, batch->progress, &tape, error)) {
            error_prefix(error, "%s", title);
            return false;
        }
        tape.name = title;
        tapes_add(arena, tapes, &tape);
    }
    return weldment_has_plates(batch->job, error) &&
           (tapes->tapes.count || FAIL(error, "a tube has no flat blank to mill")) &&
           add_tapes(batch, error);
}

static const Document *compose_card(const Batch *batch, Error *error)
{
    return jobcard_make(batch->arena, batch->job, batch->progress, error);
}

static const Document *compose_operations(const Batch *batch, Error *error)
{
    return opsheet_make(batch->arena, batch->job, batch->export->part, error);
}

/* One for each kind of job that has this export. */
#define WRITERS(...) \
    (const Writer[]) \
    {                \
        __VA_ARGS__, \
        {            \
            0        \
        }            \
    }

const Choice section_axes[] = {
    [SECTION_NONE] = {"none"}, [SECTION_X] = {"x"}, [SECTION_Y] = {"y"}, [SECTION_Z] = {"z"}, {0}};

const Choice media[] = {
    [MEDIUM_BY_NAME] = {"auto", "by its name",
                        "A web page if the file's name ends in .html, or else text."},
    [MEDIUM_TEXT] = {"text", NULL, "80 columns, for any printer."},
    [MEDIUM_HTML] = {"html", "web page", "With true drawings. Print it from a browser."},
    {0}};

const Choice export_kinds[] = {
    {"dxf", "DXF", "Flat patterns for the cutter, or a section.",
     WRITERS({&weldment_kind, "dxf", .make = make_patterns, .fills_folder = true},
             {NULL, "dxf", .make = make_section})},
    {"stl", "STL", "The assembly in three dimensions, for viewers and printers.",
     WRITERS({&weldment_kind, "stl", weldment_stl}, {&design_kind, "stl", .make = make_design_mesh},
             {&part_kind, "stl", set_stl})},
    {"svg", "SVG", "A dimensioned drawing, with labels and the list of plates or parts.",
     WRITERS({&weldment_kind, "svg", weldment_svg}, {&mold_kind, "svg", set_svg},
             {&part_kind, "svg", set_svg}, {&design_kind, "svg", design_svg})},
    {"sheet", "job card", "For the shop floor: a weldment's job card, or a mold's operation sheet.",
     WRITERS({&weldment_kind, "txt", .compose = compose_card},
             {&mold_kind, "txt", .compose = compose_operations},
             {&part_kind, "txt", .compose = compose_operations})},
    {"csv", "Robot CSV", "The torch's positions, directions and frames, for any robot.",
     WRITERS({&weldment_kind, "csv", .make = make_robot})},
    {"rapid", "ABB RAPID", "A welding program. It has not been run on a controller: simulate it.",
     WRITERS({&weldment_kind, "mod", .make = make_robot, .language = rapid_write})},
    {"krl", "KUKA KRL", "A welding program. It has not been run on a controller: simulate it.",
     WRITERS({&weldment_kind, "src", .make = make_robot, .language = krl_write})},
    {"step", "STEP", "Exact solids, one for each plate or part, for CAD and CAM.",
     WRITERS({&weldment_kind, "step", .make = make_plate_solids},
             {&mold_kind, "step", .make = make_part_solids},
             {&design_kind, "step", .make = make_design_solids},
             {&part_kind, "step", .make = make_part_solids})},
    {"gcode", "G-code", "A checked milling program for each set-up of a plan, or for each blank.",
     WRITERS({&weldment_kind, "ngc", .make = make_blanks, .fills_folder = true},
             {&mold_kind, "ngc", .make = make_setups, .fills_folder = true},
             {&part_kind, "ngc", .make = make_setups, .fills_folder = true})},
    {0},
};

bool export_suits(const Job *job, const void *record, int kind)
{
    (void)record;
    return writer_for(job, kind) != NULL;
}

bool export_is_patterns(const Job *job, const void *record)
{
    const Writer *writer = writer_of(job, record);
    return writer && writer->make == make_patterns;
}

bool export_is_section(const Job *job, const void *record)
{
    const Writer *writer = writer_of(job, record);
    return writer && writer->make == make_section;
}

bool export_is_dxf(const Job *job, const void *record)
{
    return export_is_patterns(job, record) || export_is_section(job, record);
}

const char *export_suggest_section(Arena *arena, const Job *job, const void *record)
{
    (void)arena;
    return export_is_patterns(job, record) ? NULL : section_axes[SECTION_Z].word;
}

bool export_is_of_parts(const Job *job, const void *record)
{
    const Writer *writer = writer_of(job, record);
    return writer && (writer->make == make_part_solids || writer->make == make_design_solids ||
                      writer->make == make_design_mesh || writer->make == make_setups ||
                      (writer->make == make_section && job->kind != &weldment_kind) ||
                      writer->compose == compose_operations);
}

bool export_is_for_robot(const Job *job, const void *record)
{
    const Writer *writer = writer_of(job, record);
    return writer && writer->make == make_robot;
}

bool export_is_sheet(const Job *job, const void *record)
{
    const Writer *writer = writer_of(job, record);
    return writer && writer->compose;
}

bool export_is_of_plan(const Job *job, const void *record)
{
    const Writer *writer = writer_of(job, record);
    return writer && writer->make == make_setups;
}

bool export_is_of_blanks(const Job *job, const void *record)
{
    const Writer *writer = writer_of(job, record);
    return writer && writer->make == make_blanks;
}

bool export_is_gcode(const Job *job, const void *record)
{
    return export_is_of_plan(job, record) || export_is_of_blanks(job, record);
}

bool export_is_of_plates(const Job *job, const void *record)
{
    return export_is_patterns(job, record) || export_is_of_blanks(job, record);
}

static bool wants_html(const Export *export)
{
    const char *dot = export->output ? strrchr(export->output, '.') : NULL;
    if (export->medium != MEDIUM_BY_NAME)
        return export->medium == MEDIUM_HTML;
    return string_equal_folded(dot, ".html") || string_equal_folded(dot, ".htm");
}

static const char *ending_of(const Writer *writer, const Export *export)
{
    if (writer->make == make_setups || writer->make == make_blanks)
        return post_dialect(export->cutter.post)->ending;
    return writer->compose && export->medium == MEDIUM_HTML ? "html" : writer->ending;
}

static Strings kinds_for(Arena *arena, const Job *job)
{
    Strings words = {0};
    for (int kind = 0; export_kinds[kind].word; kind++)
        if (writer_for(job, kind))
            PUSH(arena, &words, export_kinds[kind].word);
    return words;
}

const char *export_suggest_kind(Arena *arena, const Job *job, const void *record)
{
    (void)arena, (void)record;
    for (int kind = 0; export_kinds[kind].word; kind++)
        if (writer_for(job, kind) && writer_for(job, kind)->job)
            return export_kinds[kind].word;
    return export_kinds[0].word;
}

const char *export_suggest_name(Arena *arena, const Job *job, const void *record)
{
    const Export *export = record;
    const Writer *writer = writer_of(job, export);
    if (export_is_gcode(job, export) && !export->plate && !(export->part && export->setup.text)) {
        const char *name = export_file_name(arena, job->name, "");
        return string_printf(arena, "%.*s-gcode/", (int)strlen(name) - 1, name);
    }
    if (writer && export_is_for_robot(job, export))
        return program_file(arena, job, weld_of(export), writer->ending);
    return export_file_name(arena, title_of(arena, job, export),
                            writer ? ending_of(writer, export) : export_kinds[export->kind].word);
}

static const char *folder_meant(Arena *arena, const char *path, const Writer *writer)
{
    if (!path)
        return NULL;
    const char *slash = strrchr(path, '/'), *name = slash ? slash + 1 : path;
    if (!*name)
        return path;
    bool meant = file_exists(path) ? is_folder(path) : writer->fills_folder && !strchr(name, '.');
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
        (wants_html(batch->export) ? document_write_html : document_write_text)(out, document);
    return document != NULL;
}

static bool write_one(const Batch *batch, const Writer *writer, Error *error)
{
    Text text = {.arena = batch->arena};
    if (!(writer->compose ? write_document(&text, batch, writer, error)
                          : writer->write(&text, batch->job, error)))
        return false;
    add_file(batch, batch->job->name, &text);
    return true;
}

bool export_make(Arena *arena, Job *job, const Export *export, const Progress *progress,
                 Exported *made, Error *error)
{
    const Writer *writer = writer_of(job, export);
    if (!writer)
        return refuse_kind(arena, job, export->kind, error);
    *made = (Exported){.folder = folder_meant(arena, export->output, writer)};
    Batch batch = {arena, job, export, ending_of(writer, export), made, progress};
    if (!job_solve(job, error) ||
        !(writer->make ? writer->make(&batch, error) : write_one(&batch, writer, error)))
        return false;
    if (made->folder && writer->fills_folder && !export->plate && !export->part)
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
