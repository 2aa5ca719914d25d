#include "tui/command/drawing.h"

#include "core/drawing/handover.h"
#include "core/drawing/typed.h"
#include "core/format/csv.h"
#include "core/job/param.h"
#include "core/job/shop.h"
#include "core/machining/original.h"
#include "core/machining/set.h"
#include "core/view/picture.h"
#include "tui/command/files.h"
#include "tui/command/kernel.h"
#include "tui/command/records.h"

enum {
    MOST_NAMED = 4,
    PICTURE_COLUMNS = 79,
    PICTURE_ROWS = 22
};

static Strings comma_list(Arena *arena, const char *text)
{
    Strings items = text ? string_split(arena, text, ',') : (Strings){0};
    EACH (const char *, item, &items)
        *item = string_trim(arena, *item);
    return items;
}

static bool add_file(Arena *arena, const char *path, PrintFiles *files, Error *error)
{
    PrintFile file = {path};
    if (!file_read(arena, path, &file.bytes, error))
        return false;
    PUSH(arena, files, file);
    if (flat_check_dxf(file.bytes, error))
        return true;
    error_prefix(error, "%s", path);
    return false;
}

bool drawing_read(Arena *arena, const FlatFile *file, const DrawingWords *words,
                  const Progress *progress, Print *print, Error *error)
{
    const char *const paths[] = {file->path, words->second, words->third};
    PrintFiles files = {0};
    PrintOptions options = {
        {csv_unit_size(file_units[file->units].word), .encoding = file->encoding},
        formula_or(words->scale, 1),
        formula_or(words->tolerance, 0),
        .views = comma_list(arena, words->views),
        words->angle,
        words->frame,
        words->strays};
    *print = (Print){arena};
    for (LineUse use = 0; use < LINE_USES; use++)
        options.named[use] = comma_list(arena, words->named[use]);
    if (file->encoding && !decode_as(arena, (Bytes){"", 0}, file->encoding))
        return FAIL_AT(error, "encoding", "there is no encoding \"%s\"", file->encoding);
    for (size_t i = 0; i < COUNT_OF(paths); i++)
        if (paths[i] && !add_file(arena, paths[i], &files, error))
            return false;
    return print_read(print, &files, &options, progress, error);
}

bool drawing_typed(Arena *arena, const Job *job, Readings *readings, Error *error)
{
    readings->count = 1;
    return typed_views(arena, job, readings->items, error) &&
           (readings->items->count > 1 ||
            FAIL(error, "a solid needs two views, and %s has %s", job->name,
                 readings->items->count ? "only one" : "no lines yet"));
}

const Record *drawing_earlier_part(const Job *job, const char *name)
{
    return job_keyed(job, &part_schema, string_lower(job->arena, name ? name : job->name));
}

const char *drawing_caution(const Reconstruction *result)
{
    if (result->too_many)
        return "The drawing is too ambiguous: more solids may fit it than these. " AMBIGUITY_ADVICE
               ".";
    return result->hidden_omitted
               ? "The drawing leaves out its hidden lines, so only the visible ones are proved. "
                 "Holes were taken to go through; check what cannot be seen."
               : result->remark;
}

static const char *first_few(Arena *arena, Strings items)
{
    size_t more = items.count - MIN(items.count, MOST_NAMED);
    items.count -= more;
    const char *few = string_join(arena, &items, "; ");
    return more ? string_printf(arena, "%s; and %zu more", few, more) : few;
}

static bool refuse_none(Arena *arena, const Reconstruction *result, Error *error)
{
    Strings faults = {0};
    EACH (const Disagreement, each, &result->disagreements)
        PUSH(arena, &faults, disagreement_text(arena, each));
    return FAIL(error, "no solid fits the drawing: %s",
                faults.count ? first_few(arena, faults) : NO_SINGLE_BODY);
}

static bool refuse_several(Arena *arena, const Reconstruction *result, Error *error)
{
    Strings solids = {0};
    EACH (const Solution, each, &result->solutions)
        PUSH(arena, &solids,
             string_printf(arena, "%zu has %s mm3%s%s", solids.count + 1,
                           figure(each->solid.volume, 1).text, each->views->angle ? " in " : "",
                           each->views->angle ? projection_angles[each->views->angle].label : ""));
    return FAIL_AT(error, "solution", "%zu solids fit the drawing, so pick one with solution=N: %s",
                   solids.count, first_few(arena, solids));
}

/* The first, unless the words say. NULL on failure. */
static const Solution *picked(const Reconstruction *result, const DrawingWords *words, Error *error)
{
    size_t number = (size_t)formula_or(words->solution, 1);
    if (number <= result->solutions.count)
        return &result->solutions.items[number - 1];
    error_set(error, false, "solution", "solution: only %zu fit%s", result->solutions.count,
              result->solutions.count == 1 ? "s" : "");
    return NULL;
}

bool drawing_adopt(Call *call, const Adoption *adoption, const Readings *readings,
                   const DrawingWords *words, Error *error)
{
    Reconstruction result;
    Ids parts = {0};
    if (!reconstruct(call->arena, readings, formula_or(words->tolerance, 0), adoption->progress,
                     &result, error))
        return false;
    if (!result.solutions.count && result.remark)
        return FAIL(error, "no solid fits the drawing. %s", result.remark);
    if ((result.solutions.count != 1 || result.too_many) &&
        !(result.solutions.count && words->solution.text))
        return (result.solutions.count ? refuse_several : refuse_none)(call->arena, &result, error);
    const Solution *solution = picked(&result, words, error);
    const char *solid = solution ? rebuilt_describe(call->arena, &solution->solid, error) : NULL;
    if (!solid || !solids_adopt(adoption, &(Strings){&solid, 1}, &parts, error))
        return false;
    call->session->made = (Handle){&part_schema, *parts.items};
    if (!call->session->depth) {
        session_note(call->session, "The solid has %s mm3.",
                     figure(solution->solid.volume, 2).text);
        report_parts(call, &parts);
    }
    if (drawing_caution(&result))
        session_note(call->session, "Warning: %s", drawing_caution(&result));
    return true;
}

typedef enum {
    SHOW_SOLIDS,
    SHOW_PICTURES,
    SHOW_VIEWS,
    SHOW_LINES
} Showing;

typedef struct {
    FlatFile file;
    DrawingWords drawing;
    Showing show;
    const char *output;
} ReconstructArguments;

static const Choice showings[] = {[SHOW_SOLIDS] = {"solids"},
                                  [SHOW_PICTURES] = {"pictures"},
                                  [SHOW_VIEWS] = {"views"},
                                  [SHOW_LINES] = {"lines"},
                                  {0}};

static const Field reconstruct_fields[] = {
    {FIELD(ReconstructArguments, file.path, "file", "File", FIELD_FILE),
     .flags = REQUIRED | POSITIONAL,
     .help = "A DXF with all the views, or with the first; - is standard input."},
    DRAWING_FILES(ReconstructArguments, NULL),
    {FIELD(ReconstructArguments, show, "show", "Show", FIELD_CHOICE), .choices = showings,
     .help =
         "The solids, as a list or drawn; or what the sheet's figures or lines were taken for."},
    DRAWING_CHOICES(ReconstructArguments, NULL),
    DRAWING_CORRECTIONS(ReconstructArguments, NULL),
    DRAWING_READING(ReconstructArguments),
    {FIELD(ReconstructArguments, output, "output", "STEP file", FIELD_FILE), .if_empty = "none",
     .help = "The same as -o: where the solid is written."},
};

static Paper usual_paper(void)
{
    return (Paper){PICTURE_COLUMNS, PICTURE_ROWS};
}

static bool draw_result(Call *call, const Reconstruction *result, Error *error)
{
    Text *out = &call->session->out;
    Sketch sketch = {call->arena};
    Scene scene;
    EACH (const Solution, solution, &result->solutions) {
        if (!solution_scene(call->arena, solution, &scene, error))
            return false;
        text_printf(out, "\nSolid %td\n", solution - result->solutions.items + 1);
        canvas_write(out,
                     picture_draw(call->arena, &scene,
                                  &(Camera){.dashed = result->solutions.count > 1}, usual_paper()));
    }
    if (!result->solutions.count) {
        disagreement_sketch(&sketch, result, 0);
        canvas_write(out, sketch_draw(&sketch, usual_paper()));
    }
    return true;
}

static bool show_result(Call *call, const Reconstruction *result, bool drawn, Error *error)
{
    Session *session = call->session;
    size_t count = result->solutions.count;
    Error none;
    session->found_faults |= !count || result->too_many;
    if (!count && !refuse_none(call->arena, result, &none))
        session_note(session, "Warning: %s.", none.message);
    if (count > 1)
        session_note(session, "Warning: %zu solids fit the drawing%s%s.", count,
                     reconstruction_has_both_angles(result) ? ", in first and in third angle" : "",
                     drawn ? "" : "; show=pictures draws them");
    if (drawing_caution(result))
        session_note(session, "Warning: %s", drawing_caution(result));
    if (session->format == FORMAT_JSON)
        reconstruction_write_json(&session->out, result);
    else
        report_write(&session->out,
                     (count ? solution_table : disagreement_table)(call->arena, result),
                     session->format, DISPLAY_MM);
    return !drawn || session->format != FORMAT_TEXT || draw_result(call, result, error);
}

static bool write_step(Call *call, const Solution *solution, Error *error)
{
    const ReconstructArguments *arguments = call->arguments;
    Recipe recipe = {{call->arena}};
    Text step = {call->arena};
    if (!rebuilt_recipe(&recipe, &solution->solid, file_stem(call->arena, arguments->file.path),
                        error) ||
        !kernel_write(&step, &recipe, session_progress(call->session), error))
        return false;
    PUSH(call->arena, &call->session->files, (OutputFile){arguments->output, text_string(&step)});
    return true;
}

/* The figures and lines are wanted most when they do not yet make views. */
static bool show_reading(Call *call, const Print *print, bool read, Error *error)
{
    Session *session = call->session;
    bool figures = ((const ReconstructArguments *)call->arguments)->show == SHOW_VIEWS;
    const Table *table =
        figures ? print_figure_table(call->arena, print, read ? print->readings.items : NULL)
                : linestyle_table(call->arena, &print->styles);
    Sketch sketch = {call->arena};
    if (!read && !table->rows.count)
        return false;
    if (!read)
        session_note(session, "Note: %s.", error->message);
    report_write(&session->out, table, session->format, DISPLAY_MM);
    if (figures && session->format == FORMAT_TEXT) {
        print_sketch(&sketch, print, 0);
        canvas_write(&session->out, sketch_draw(&sketch, usual_paper()));
    }
    return true;
}

static bool reconstruct_run(Call *call, Error *error)
{
    const ReconstructArguments *arguments = call->arguments;
    const DrawingWords *words = &arguments->drawing;
    const Progress *progress = session_progress(call->session);
    Print print;
    Reconstruction result;
    if (arguments->show >= SHOW_VIEWS && arguments->output)
        return FAIL_USAGE(error, "-o writes the solid, and show=%s makes none",
                          showings[arguments->show].word);
    bool read = drawing_read(call->arena, &arguments->file, words, progress, &print, error);
    if (arguments->show >= SHOW_VIEWS)
        return show_reading(call, &print, read, error);
    if (!read || !reconstruct(call->arena, &print.readings, formula_or(words->tolerance, 0),
                              progress, &result, error))
        return false;
    EACH (const char *, note, &print.notes)
        session_note(call->session, "Note: %s", *note);
    if (!show_result(call, &result, arguments->show == SHOW_PICTURES, error))
        return false;
    if (!result.solutions.count)
        return true;
    if (arguments->output && result.solutions.count > 1 && !words->solution.text)
        session_note(call->session,
                     "Warning: The first of them is written; solution= picks another.");
    const Solution *solution = picked(&result, words, error);
    return solution && (!arguments->output || write_step(call, solution, error));
}

typedef struct {
    DrawingWords drawing;
    const char *name;
    int material;
    Answer replace;
} SolveArguments;

static const Field solve_fields[] = {
    {FIELD(SolveArguments, name, "name", "Name", FIELD_NAME), .if_empty = "the job's",
     .help = "Of the part."},
    {FIELD(SolveArguments, material, "material", "Material", FIELD_REF), .target = &material_schema,
     .if_empty = "the shop's first", .help = "Speeds and feeds go by its name."},
    DRAWING_CHOICES(SolveArguments, NULL),
    {FIELD(SolveArguments, replace, "replace", "Replace", FIELD_CHOICE), .choices = answers,
     .help = "Whether it takes the place of the part of that name, and of its features."},
};

static bool solve_run(Call *call, Error *error)
{
    const SolveArguments *arguments = call->arguments;
    Job *job = call->job;
    Adoption adoption = {job, arguments->name ? arguments->name : job->name,
                         .line = call->session->line};
    const Part *earlier = (const Part *)drawing_earlier_part(job, arguments->name);
    int material = arguments->material || !earlier ? arguments->material : earlier->material;
    Readings readings;
    if (earlier && !arguments->replace)
        return FAIL_AT(
            error, "replace",
            "there is a part \"%s\" already; replace=yes makes it anew, with new features",
            earlier->name);
    if (!job_solve(job, error) || !drawing_typed(call->arena, job, &readings, error))
        return false;
    if (material)
        PUSH(call->arena, &adoption.words, word_for_id(call->arena, "material", material));
    if (earlier)
        edit_delete(job, (Handle){&part_schema, earlier->record.id});
    adoption.progress = session_progress(call->session);
    return drawing_adopt(call, &adoption, &readings, &arguments->drawing, error);
}

static const Field show_fields[] = {
    {FIELD(ReconstructArguments, drawing.tolerance, "tolerance", "Tolerance", FIELD_NUMBER),
     .unit = UNIT_LENGTH, .range = {0.0001, 2}, .if_empty = "by its size",
     .help = "How far lines that should agree may be apart."},
};

/* A part keeps its solid when the lines change. */
static bool is_made(const Job *job, const Reconstruction *result)
{
    EACH (const Workpiece, workpiece, &set_of(job)->workpieces) {
        const Graph *graph = original_graph(job, workpiece);
        EACH (const Solution, solution, &result->solutions)
            if (graph && fabs(graph->brep->volume / solution->solid.volume - 1) < 1e-9)
                return true;
    }
    return false;
}

static bool show_run(Call *call, Error *error)
{
    const ReconstructArguments *arguments = call->arguments;
    Readings readings;
    Reconstruction result;
    if (!job_solve(call->job, error) || !drawing_typed(call->arena, call->job, &readings, error) ||
        !reconstruct(call->arena, &readings, formula_or(arguments->drawing.tolerance, 0),
                     session_progress(call->session), &result, error))
        return false;
    if (result.solutions.count && !is_made(call->job, &result))
        session_note(call->session,
                     "Note: No part of %s has this solid yet; \"drawing solve\" makes it.",
                     call->job->name);
    return show_result(call, &result, true, error);
}

const Command reconstruct_commands[] = {
    {"reconstruct", NULL, "Finds the solids that a DXF's two or three views show; -o writes STEP.",
     ON_NOTHING, .arguments = FIELDS(reconstruct_fields, ReconstructArguments),
     .run = reconstruct_run},
    {0},
};

const Command drawing_commands[] = {
    ADD_COMMAND("line", line_schema, ON_JOB, "New line",
                "Draws lines, arcs, a curve or a circle in one of the part's views."),
    SET_COMMAND("line", line_schema, ON_JOB, "Change a line", "Changes a line of the drawing."),
    DELETE_COMMAND("line", line_schema, ON_JOB, "Delete a line", "Deletes a line of the drawing."),
    {"drawing check", NULL,
     "Draws the solids that the typed lines show, or the lines that disagree.", ON_JOB,
     .arguments = FIELDS(show_fields, ReconstructArguments), .run = show_run},
    {"drawing solve", NULL, "Makes a part of the solid that the typed lines show.", ON_JOB,
     ACCESS_WRITE, .arguments = FIELDS(solve_fields, SolveArguments), .run = solve_run},
    {0},
};
