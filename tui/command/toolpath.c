#include "tui/command/toolpath.h"

#include "core/geom/remnant.h"
#include "core/job/param.h"
#include "core/machining/original.h"
#include "core/toolpath/fixture.h"
#include "core/view/section.h"
#include "core/weld/weldment.h"
#include "tui/command/files.h"

static const Choice flat_cuts[] = {
    [CUT_CONTOURS] = {"contours", NULL, "Inside each hole, and then outside each outline."},
    [CUT_HOLES] = {"holes", NULL, "Clears the holes as pockets, and leaves the outlines alone."},
    [CUT_POCKETS] = {"pockets", NULL,
                     "Clears each outline as a pocket; its holes stay as islands."},
    {0}};

static const Choice zeros[] = {
    [ZERO_DRAWN] = {"drawn", "as drawn", "The program keeps the drawing's own X and Y."},
    [ZERO_CORNER] = {"corner", "lower left", "The lower left corner of the box round the shapes."},
    [ZERO_MIDDLE] = {"middle", NULL, "The middle of the box round the shapes."},
    {0}};

static bool cuts_contours(const Job *job, const void *record)
{
    (void)job;
    return ((const CutOrder *)record)->cut == CUT_CONTOURS;
}

static bool clears(const Job *job, const void *record)
{
    return !cuts_contours(job, record);
}

static bool has_parts(const Job *job, const void *record)
{
    (void)record;
    return !job || job->kind != &weldment_kind;
}

static bool is_axis(const Job *job, const void *record, int axis)
{
    (void)job, (void)record;
    return axis != SECTION_NONE;
}

#define OUTPUT_FIELD                                                                           \
    {                                                                                          \
        FIELD(CutOrder, output, "output", "Save as", FIELD_FILE),                              \
            .if_empty = "standard output", .help = "The file for the program; the same as -o." \
    }
#define FLAT_FIELDS                                                                 \
    TOOL_FIELD(CutOrder, NULL),                                                     \
        {FIELD(CutOrder, depth, "depth", "Depth", FIELD_NUMBER), .flags = REQUIRED, \
         .unit = UNIT_LENGTH, .range = {0.01, 1000},                                \
         .help = "Of the cut, below Z0 on top of the stock."},                      \
        {FIELD(CutOrder, cut, "cut", "Cut", FIELD_CHOICE), .choices = flat_cuts,    \
         .help = "What is waste."},                                                 \
        STEPOVER_FIELD(CutOrder, clears), POST_FIELD(CutOrder, NULL),               \
        MILLING_FIELDS(CutOrder, NULL), SAFE_FIELD(CutOrder, NULL),                 \
        CONTOUR_FIELDS(CutOrder, cuts_contours),                                    \
        {FIELD(CutOrder, zero, "zero", "X0 Y0", FIELD_CHOICE), .choices = zeros,    \
         .help = "Where the program's zero is."},                                   \
        OUTPUT_FIELD

static const Field drawing_fields[] = {FLAT_FILE_PATH(CutOrder), FLAT_FIELDS,
                                       FLAT_FILE_OPTIONS(CutOrder)};

static const Field section_fields[] = {
    {FIELD(CutOrder, part, "part", "Part", FIELD_REF), .target = &part_schema, .applies = has_parts,
     .if_empty = "all", .help = "One part instead of the whole set."},
    {FIELD(CutOrder, section, "section", "Section across", FIELD_CHOICE), .choices = section_axes,
     .allows = is_axis, .fallback = "z",
     .help = "It lies as it is seen from the top, front or side."},
    {FIELD(CutOrder, at, "at", "At", FIELD_NUMBER), .unit = UNIT_LENGTH, .if_empty = "the middle",
     .help = "Where the section is, along that axis."},
    FLAT_FIELDS,
};

static const Field level_fields[] = {
    {FIELD(CutOrder, part, "part", "Part", FIELD_REF), .target = &part_schema,
     .if_empty = "the only one", .help = "The part that is cut from a block."},
    {FIELD(CutOrder, side, "side", "Side up", FIELD_CHOICE), .choices = sides,
     .help = "The side of the part that faces the cutter."},
    TOOL_FIELD(CutOrder, NULL),
    {FIELD(CutOrder, depth, "depth", "Depth", FIELD_NUMBER), .unit = UNIT_LENGTH,
     .range = {0.01, 1000}, .if_empty = "all of it", .help = "Of the last level, below the top."},
    STEPOVER_FIELD(CutOrder, NULL),
    POST_FIELD(CutOrder, NULL),
    MILLING_FIELDS(CutOrder, NULL),
    SAFE_FIELD(CutOrder, NULL),
    {FIELD(CutOrder, margin, "margin", "Margin", FIELD_NUMBER), .unit = UNIT_LENGTH,
     .range = {0, 1000}, .fallback = "0", .help = "By which the block is larger on each side."},
    {FIELD(CutOrder, leave, "leave", "Leave", FIELD_NUMBER), .flags = ADVANCED, .unit = UNIT_LENGTH,
     .range = {0, 100}, .fallback = "0", .help = "On walls and floors, for a later cut."},
    OUTPUT_FIELD,
};

static bool cut_flat(Arena *arena, const CutOrder *order, const char *title, Profiles shapes,
                     const Progress *progress, Tape *tape, Error *error)
{
    FlatWork work = cutter_work(arena, &order->cutter, order->cut, order->depth.value);
    work.title = title;
    work.shapes = shapes;
    work.zero = order->zero;
    return contours_tape(arena, &work, progress, tape, error);
}

static bool cut_drawing(Arena *arena, const CutOrder *order, const Progress *progress, Tape *tape,
                        Strings *notes, Error *error)
{
    Reading reading;
    Profiles shapes = {0};
    if (!flat_file_read(arena, &order->file, &reading, error))
        return false;
    if (reading.parts.count > 1 && !string_equal(reading.format, "dxf"))
        return FAIL(error, "%s lists parts that have no places: import it, and export gcode",
                    order->file.path);
    EACH (const FlatPart, part, &reading.parts)
        PUSH(arena, &shapes, part->profile);
    EACH (const char *, note, &reading.notes)
        PUSH(arena, notes, string_printf(arena, "Note: %s", *note));
    return cut_flat(arena, order, file_stem(arena, order->file.path), shapes, progress, tape,
                    error);
}

/* A picture's facets are too coarse to cut by. */
static Scene exact_scene(Arena *arena, const Job *job, int part)
{
    Scene scene = {0};
    if (!job_shelf(job, &part_schema))
        return job->kind->scene(arena, job, (Focus){.parts = {part}, .flesh = FLESH_ONLY});
    EACH (const Workpiece, workpiece, &set_of(job)->workpieces) {
        if (part && part != workpiece->part->record.id)
            continue;
        Pieces fine = workpiece_fine_pieces(arena, job, workpiece);
        PUSH(arena, &scene.bodies,
             original_graph(job, workpiece) ? workpiece_likeness(arena, job, workpiece)
                                            : (Body){fine.items, fine.count});
    }
    return scene;
}

static bool cut_section(Arena *arena, const Job *job, const CutOrder *order,
                        const Progress *progress, Tape *tape, Error *error)
{
    Scene scene = exact_scene(arena, job, order->part);
    double level = formula_or(order->at, scene_middle(&scene, order->section));
    const char *place =
        string_printf(arena, "%s = %s", section_axes[order->section].word, figure(level, 3).text);
    Profiles shapes = section_of(arena, &scene, order->section, level);
    Plies plies = {0};
    if (!shapes.count)
        return FAIL_AT(error, "at", "at: %s has no material at %s", job->name, place);
    /* Bodies that touch are cut as one. */
    EACH (const Profile, shape, &shapes)
        PUSH(arena, &plies, (Ply){*shape});
    return cut_flat(arena, order, string_printf(arena, "%s, section at %s", job->name, place),
                    scene.bodies.count > 1 ? remnants_of_plies(arena, &plies) : shapes, progress,
                    tape, error);
}

static bool cut_levels(Arena *arena, const Job *job, const CutOrder *order,
                       const Progress *progress, Tape *tape, Error *error)
{
    const Set *set = set_of(job);
    if (!order->part && set->workpieces.count != 1)
        return FAIL_AT(error, "part", "part: name one; %s has %zu", job->name,
                       set->workpieces.count);
    SolidWork work = {order->part ? set_workpiece(job, order->part) : set->workpieces.items,
                      order->side,
                      cutter_milling(arena, &order->cutter),
                      formula_or(order->depth, HUGE_VAL),
                      order->margin.value,
                      order->leave.value,
                      order->cutter.safe.value,
                      order->cutter.post};
    return fixture_tape(arena, job, &work, progress, tape, error);
}

bool toolpath_make(Arena *arena, const Command *command, Job *job, const CutOrder *order,
                   const Progress *progress, Exported *made, Error *error)
{
    const Field *fields = command->arguments.items;
    Tape tape;
    *made = (Exported){0};
    if (fields == drawing_fields
            ? !cut_drawing(arena, order, progress, &tape, &made->notes, error)
            : !job_solve(job, error) || !(fields == level_fields ? cut_levels : cut_section)(
                                            arena, job, order, progress, &tape, error))
        return false;
    tapes_add(arena, &made->tapes, &tape);
    made->warnings = made->tapes.warnings;
    PUSH(arena, &made->files, (OutputFile){order->output, tape.text});
    return true;
}

static bool toolpath_run(Call *call, Error *error)
{
    Exported made;
    if (!toolpath_make(call->arena, call->command, call->job, call->arguments,
                       session_progress(call->session), &made, error))
        return false;
    export_hand_over(call->session, &made);
    export_tell(call->session, &made);
    return true;
}

const Command toolpath_commands[] = {
    {"toolpath", NULL, "Writes checked G-code for the contours or pockets of a DXF.", ON_NOTHING,
     .arguments = FIELDS(drawing_fields, CutOrder), .run = toolpath_run},
    {"toolpath section", NULL,
     "Writes checked G-code for the contours or pockets of a job's section.", ON_JOB,
     .arguments = FIELDS(section_fields, CutOrder), .run = toolpath_run},
    {0},
};

const Command level_commands[] = {
    {"toolpath levels", NULL,
     "Writes checked G-code that cuts a part from a block, level by level.", ON_JOB,
     .arguments = FIELDS(level_fields, CutOrder), .run = toolpath_run},
    {0},
};
