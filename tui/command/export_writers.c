#include "tui/command/export_writers.h"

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
#include "core/weld/solids.h"
#include "core/weld/weldment.h"
#include "tui/command/files.h"
#include "tui/command/kernel.h"

#include <string.h>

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

void batch_add_file(const Batch *batch, const char *words, const Text *text)
{
    add_named(batch, export_file_name(batch->arena, words, batch->ending), text);
}

static void add_dxf(const Batch *batch, const char *words, FlatParts parts)
{
    Text text = {.arena = batch->arena};
    dxf_write(&text, &parts);
    batch_add_file(batch, words, &text);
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

const char *export_title(Arena *arena, const Job *job, const Export *export)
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
    add_dxf(batch, export_title(arena, batch->job, export), (FlatParts){&all, 1});
    return true;
}

static bool add_step(const Batch *batch, const Recipe *recipe, Error *error)
{
    Text text = {.arena = batch->arena};
    if (!kernel_write(&text, recipe, batch->progress, error))
        return false;
    batch_add_file(batch, export_title(batch->arena, batch->job, batch->export), &text);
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
    batch_add_file(batch, export_title(arena, batch->job, batch->export), &text);
    return true;
}

const Writer *writer_for(const Job *job, int kind)
{
    for (const Writer *writer = export_kinds[kind].detail; writer->ending; writer++)
        if (!writer->job || writer->job == job->kind)
            return writer;
    return NULL;
}

/* A weldment's section is written as that of any other job. */
const Writer *writer_of(const Job *job, const Export *export)
{
    const Writer *writer = writer_for(job, export->kind);
    return writer && writer->yield == YIELDS_PATTERNS && export->section ? writer + 1 : writer;
}

static int weld_of(const Export *export)
{
    return (int)formula_or(export->weld, 0);
}

const char *export_robot_file(Arena *arena, const Job *job, const Export *export)
{
    return string_printf(arena, "%s.%s", program_name(arena, job->name, weld_of(export)),
                         writer_of(job, export)->ending);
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
    add_named(batch, export_robot_file(arena, job, batch->export), &text);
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

const Choice export_kinds[] = {
    {"dxf", "DXF", "Flat patterns for the cutter, or a section.",
     WRITERS({&weldment_kind, "dxf", .make = make_patterns, .yield = YIELDS_PATTERNS},
             {NULL, "dxf", .make = make_section, .yield = YIELDS_SECTION})},
    {"stl", "STL", "The assembly in three dimensions, for viewers and printers.",
     WRITERS({&weldment_kind, "stl", weldment_stl},
             {&design_kind, "stl", .make = make_design_mesh, .yield = YIELDS_SOLIDS},
             {&part_kind, "stl", set_stl})},
    {"svg", "SVG", "A dimensioned drawing, with labels and the list of plates or parts.",
     WRITERS({&weldment_kind, "svg", weldment_svg}, {&mold_kind, "svg", set_svg},
             {&part_kind, "svg", set_svg}, {&design_kind, "svg", design_svg})},
    {"sheet", "job card", "For the shop floor: a weldment's job card, or a mold's operation sheet.",
     WRITERS({&weldment_kind, "txt", .compose = compose_card},
             {&mold_kind, "txt", .compose = compose_operations},
             {&part_kind, "txt", .compose = compose_operations})},
    {"csv", "Robot CSV", "The torch's positions, directions and frames, for any robot.",
     WRITERS({&weldment_kind, "csv", .make = make_robot, .yield = YIELDS_ROBOT})},
    {"rapid", "ABB RAPID", "A welding program. It has not been run on a controller: simulate it.",
     WRITERS({&weldment_kind, "mod", .make = make_robot, .yield = YIELDS_ROBOT,
              .language = rapid_write})},
    {"krl", "KUKA KRL", "A welding program. It has not been run on a controller: simulate it.",
     WRITERS({&weldment_kind, "src", .make = make_robot, .yield = YIELDS_ROBOT,
              .language = krl_write})},
    {"step", "STEP", "Exact solids, one for each plate or part, for CAD and CAM.",
     WRITERS({&weldment_kind, "step", .make = make_plate_solids},
             {&mold_kind, "step", .make = make_part_solids, .yield = YIELDS_SOLIDS},
             {&design_kind, "step", .make = make_design_solids, .yield = YIELDS_SOLIDS},
             {&part_kind, "step", .make = make_part_solids, .yield = YIELDS_SOLIDS})},
    {"gcode", "G-code", "A checked milling program for each set-up of a plan, or for each blank.",
     WRITERS({&weldment_kind, "ngc", .make = make_blanks, .yield = YIELDS_BLANKS},
             {&mold_kind, "ngc", .make = make_setups, .yield = YIELDS_SETUPS},
             {&part_kind, "ngc", .make = make_setups, .yield = YIELDS_SETUPS})},
    {0},
};

bool export_is_html(const Export *export)
{
    const char *dot = export->output ? strrchr(export->output, '.') : NULL;
    if (export->medium != MEDIUM_BY_NAME)
        return export->medium == MEDIUM_HTML;
    return string_equal_folded(dot, ".html") || string_equal_folded(dot, ".htm");
}

const char *writer_ending(const Writer *writer, const Export *export)
{
    if (writer->yield == YIELDS_SETUPS || writer->yield == YIELDS_BLANKS)
        return post_dialect(export->cutter.post)->ending;
    return writer->compose && export->medium == MEDIUM_HTML ? "html" : writer->ending;
}

bool writer_fills_folder(const Writer *writer)
{
    return writer->yield == YIELDS_PATTERNS || writer->yield == YIELDS_SETUPS ||
           writer->yield == YIELDS_BLANKS;
}
