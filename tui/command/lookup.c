#include "tui/command/command.h"

#include "core/job/param.h"
#include "core/job/shop.h"
#include "core/machining/feature.h"
#include "core/view/picture.h"
#include "core/weld/figure.h"

typedef struct {
    const char *table, *search, *sort;
    int plate, part, feature;
    Formula weld;
} TableArguments;

static const Field table_fields[] = {
    {FIELD(TableArguments, table, "table", "Table", FIELD_TEXT), .flags = REQUIRED | POSITIONAL,
     .help = "plates, welds, parts, features, operations, or another of those in \"help tables\"."},
    {FIELD(TableArguments, search, "search", "Search", FIELD_TEXT), .if_empty = "all rows",
     .help = "Keeps the rows that hold all these words."},
    {FIELD(TableArguments, plate, "plate", "Plate", FIELD_REF), .target = &plate_schema,
     .if_empty = "all", .help = "Keeps the rows that are about this plate."},
    {FIELD(TableArguments, part, "part", "Part", FIELD_REF), .target = &part_schema,
     .if_empty = "all", .help = "Keeps the rows that are about this part of a mold."},
    {FIELD(TableArguments, feature, "feature", "Feature", FIELD_REF), .target = &feature_schema,
     .if_empty = "all", .help = "Keeps the rows that are about this very feature."},
    {FIELD(TableArguments, weld, "weld", "Weld", FIELD_NUMBER), .range = RANGE_COUNT(FARTHEST),
     .if_empty = "all", .help = "Keeps the rows that have this id in their weld column."},
    {FIELD(TableArguments, sort, "sort", "Sort by", FIELD_TEXT), .if_empty = "as they come",
     .help = "A column; a - before it puts the greatest first."},
};

static bool refuse_word(Arena *arena, const char *what, const char *typed, const Strings *known,
                        Error *error)
{
    return FAIL_USAGE(error, "there is no %s \"%s\"; there are %s.%s", what, typed,
                      string_join(arena, known, ", "), string_hint(arena, typed, known));
}

static bool read_sort(Arena *arena, const Table *table, const char *sort, Query *query,
                      Error *error)
{
    query->descending = *sort == '-';
    query->sort = table_column(table, sort + query->descending);
    Strings keys = {0};
    for (size_t i = 0; i < table->column_count; i++)
        PUSH(arena, &keys, table->columns[i].key);
    return query->sort || refuse_word(arena, "column", sort + query->descending, &keys, error);
}

static bool table_run(Call *call, Error *error)
{
    const TableArguments *arguments = call->arguments;
    const TableKind *kind = job_table_kind(call->job, arguments->table);
    if (!kind) {
        Strings words = {0};
        for (kind = call->job->kind->tables; kind->word; kind++)
            PUSH(call->arena, &words, kind->word);
        return refuse_word(call->arena, "table", arguments->table, &words, error);
    }
    const Progress *progress = kind->prepare ? session_progress(call->session) : NULL;
    if (!job_solve(call->job, error) ||
        (kind->prepare && !kind->prepare(call->job, progress, error)))
        return false;
    const Table *table = kind->build(call->arena, call->job);
    Query query = {arguments->search, arguments->plate,
                   .display = call->session->format == FORMAT_TEXT
                                  ? shop_settings(call->job)->display
                                  : DISPLAY_MM};
    job_narrow(call->job, (Handle){&part_schema, arguments->part}, &query);
    job_narrow(call->job, (Handle){&feature_schema, arguments->feature}, &query);
    if (arguments->weld.text) {
        query.only = table_column(table, "weld");
        query.number = arguments->weld.value;
        if (!query.only || query.only->type != COLUMN_NUMBER)
            return FAIL_AT(error, "weld", "the table of %s has no column of weld ids", kind->word);
    }
    if (arguments->sort && !read_sort(call->arena, table, arguments->sort, &query, error))
        return false;
    session_table(call->session, table_select(call->arena, table, &query));
    const char *remark = kind->remark ? kind->remark(call->arena, call->job) : NULL;
    if (remark)
        session_note(call->session, "Warning: %s", remark);
    return true;
}

static bool check_run(Call *call, Error *error)
{
    Session *session = call->session;
    if (!job_solve(call->job, error))
        return false;
    const Table *findings = job_table_kind(call->job, "check")->build(call->arena, call->job);
    size_t message = (size_t)(table_column(findings, "message") - findings->columns),
           severity = (size_t)(table_column(findings, "severity") - findings->columns);
    size_t faults = 0;
    EACH (const Row, row, &findings->rows) {
        bool is_fault = string_equal(row->cells[severity].text, "fault");
        faults += is_fault;
        if (session->format == FORMAT_TEXT)
            text_printf(&session->out, "%s%s\n", is_fault ? "" : "Warning: ",
                        utf8_harmless(call->arena, row->cells[message].text));
    }
    if (session->format != FORMAT_TEXT)
        session_table(session, findings);
    else if (!faults)
        text_add(&session->out, "No faults found.\n");
    if (faults)
        session_note(session, "The check found %zu fault%s in %s.", faults, plural(faults),
                     call->job->name);
    session->found_faults |= faults > 0;
    return true;
}

typedef struct {
    Viewpoint from;
    const char *size;
    Formula turn, tilt, zoom, pan_x, pan_y, at, weld;
    SectionAxis section;
    int plate, blank, groove, part, feature;
} ViewArguments;

static const Choice viewpoints[] = {
    [FROM_ISO] = {"iso"},       [FROM_TOP] = {"top"},     [FROM_FRONT] = {"front"},
    [FROM_SIDE] = {"side"},     [FROM_BACK] = {"back"},   [FROM_LEFT] = {"left"},
    [FROM_BOTTOM] = {"bottom"}, [FROM_THREE] = {"three"}, {0}};

static const Choice sections[] = {
    [SECTION_NONE] = {"none"}, [SECTION_X] = {"x"}, [SECTION_Y] = {"y"}, [SECTION_Z] = {"z"}, {0}};

static bool is_cut(const Job *job, const void *record)
{
    (void)job;
    return ((const ViewArguments *)record)->section != SECTION_NONE;
}

#define VIEW(member, key, type) FIELD(ViewArguments, member, key, key, type)

static const Field view_fields[] = {
    {VIEW(from, "from", FIELD_CHOICE), .choices = viewpoints,
     .help = "Where it is seen from; three is top, front and side together."},
    {VIEW(size, "size", FIELD_TEXT), .fallback = "80x24", .help = "Columns and rows."},
    {VIEW(turn, "turn", FIELD_NUMBER), .unit = UNIT_ANGLE, .fallback = "0",
     .help = "Walks round the job from there."},
    {VIEW(tilt, "tilt", FIELD_NUMBER), .unit = UNIT_ANGLE, .fallback = "0",
     .help = "Looks from higher up."},
    {VIEW(zoom, "zoom", FIELD_NUMBER), .range = {0.01, 1000}, .fallback = "1",
     .help = "Times the size that just fits."},
    {VIEW(pan_x, "pan-x", FIELD_NUMBER), .range = {-10, 10}, .fallback = "0",
     .help = "Moves the window right, in shares of the whole picture."},
    {VIEW(pan_y, "pan-y", FIELD_NUMBER), .range = {-10, 10}, .fallback = "0",
     .help = "Moves the window up."},
    {VIEW(section, "section", FIELD_CHOICE), .choices = sections,
     .help = "Cuts the job square to this axis."},
    {VIEW(at, "at", FIELD_NUMBER), .unit = UNIT_LENGTH, .if_empty = "the middle", .applies = is_cut,
     .help = "Where along the axis it is cut."},
    {VIEW(plate, "plate", FIELD_REF), .target = &plate_schema, .if_empty = "none",
     .help = "Marks a plate."},
    {VIEW(weld, "weld", FIELD_NUMBER), .range = RANGE_COUNT(1e9), .if_empty = "none",
     .help = "Marks a weld line, by its id."},
    {VIEW(blank, "blank", FIELD_REF), .target = &plate_schema, .if_empty = "none",
     .help = "Draws one plate flat instead, with its edges lettered."},
    {VIEW(groove, "groove", FIELD_REF), .target = &groove_schema, .if_empty = "none",
     .help = "Draws a groove in section instead; name it as 1,2."},
    {VIEW(part, "part", FIELD_REF), .target = &part_schema, .if_empty = "all",
     .help = "Draws one part of a mold."},
    {VIEW(feature, "feature", FIELD_REF), .target = &feature_schema, .if_empty = "none",
     .help = "Marks a feature in its part, seen as suits it unless a view is chosen."},
};

static bool read_size(Arena *arena, const char *text, Paper *paper, Error *error)
{
    enum {
        LEAST_COLUMNS = 20,
        LEAST_ROWS = 8,
        MOST = 1000
    };
    Strings parts = string_split(arena, string_lower(arena, text), 'x');
    if (parts.count != 2 || !string_to_count(parts.items[0], &paper->columns) ||
        !string_to_count(parts.items[1], &paper->rows))
        return FAIL_USAGE(error, "size: \"%s\" is not columns and rows, such as 80x24", text);
    return (paper->columns >= LEAST_COLUMNS && paper->rows >= LEAST_ROWS &&
            MAX(paper->columns, paper->rows) <= MOST) ||
           FAIL(error, "size: a picture is from %dx%d to %dx%d", LEAST_COLUMNS, LEAST_ROWS, MOST,
                MOST);
}

static const Canvas *draw_scene(const Call *call, const Job *job, Paper paper, Error *error)
{
    const ViewArguments *view = call->arguments;
    Focus focus = {.parts = {view->plate}};
    const Feature *feature = job_record(job, &feature_schema, view->feature);
    const Seam *seam;
    if (feature)
        focus = (Focus){&feature_schema, "features", view->feature, {feature->part, view->feature}};
    else if (view->part)
        focus = (Focus){.parts = {view->part}};
    if (view->weld.text) {
        const Link *link = job_shelf(job, &groove_schema)
                               ? assembly_weld(job, (int)view->weld.value, &seam)
                               : NULL;
        if (!link) {
            error_set(error, false, "weld", "weld: there is no weld line %s", view->weld.text);
            return NULL;
        }
        focus = (Focus){
            .table = "welds", .id = (int)view->weld.value, .parts = {link_a(link), link_b(link)}};
    }
    Scene scene = job->kind->scene(call->arena, job, focus);
    Camera camera = {view->from,
                     view->turn.value,
                     view->tilt.value,
                     log2(view->zoom.value),
                     {view->pan_x.value, view->pan_y.value},
                     view->section,
                     view->at.value};
    if (view->section && !view->at.text)
        camera.section_at = scene_middle(&scene, view->section);
    if (view->from == FROM_ISO && camera.turn == 0 && camera.tilt == 0 && !view->section) {
        scene.camera.zoom = camera.zoom;
        scene.camera.pan = camera.pan;
        camera = scene.camera;
    }
    return picture_draw(call->arena, &scene, &camera, paper);
}

static bool view_run(Call *call, Error *error)
{
    const ViewArguments *view = call->arguments;
    Paper paper = {.display = shop_settings(call->job)->display};
    bool about_welds = view->weld.text || view->groove;
    if (!read_size(call->arena, view->size, &paper, error) ||
        (about_welds && !job_solve(call->job, error)))
        return false;
    const Job *job = job_placed(call->job, error);
    if (!job)
        return false;
    Sketch sketch = {.arena = call->arena};
    Focus flat_focus = {view->blank ? &plate_schema : &groove_schema,
                        .id = view->blank ? view->blank : view->groove};
    bool is_flat = flat_focus.id && job->kind->figure(&sketch, job, flat_focus);
    const Canvas *canvas =
        is_flat ? sketch_draw(&sketch, paper) : draw_scene(call, job, paper, error);
    if (canvas)
        canvas_write(&call->session->out, canvas);
    return canvas != NULL;
}

const Command lookup_commands[] = {
    {"table", NULL, "Prints one of a job's tables.", ON_JOB,
     .arguments = FIELDS(table_fields, TableArguments), .run = table_run},
    {"view", NULL, "Draws a job as text.", ON_JOB, .arguments = FIELDS(view_fields, ViewArguments),
     .run = view_run},
    {"check", NULL, "Looks for faults, such as gaps and clashes. Exits with 1 if it finds any.",
     ON_JOB, .run = check_run},
    {0},
};
