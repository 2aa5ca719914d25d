#include "tui/command/command.h"

#include "core/design/mechanism.h"
#include "core/job/param.h"
#include "core/job/shop.h"
#include "core/machining/feature.h"
#include "core/view/picture.h"
#include "core/weld/figure.h"
#include "tui/command/export.h"

typedef enum {
    HIDDEN_REMOVED,
    HIDDEN_DASHED
} Hidden;

typedef struct {
    Viewpoint from;
    const char *size;
    Formula turn, tilt, zoom, pan_x, pan_y, at, weld, rho, theta, phi, distance;
    Hidden hidden;
    SectionAxis section;
    int plate, blank, groove, part, feature, element, motion;
    Answer skeleton;
    Formula travel;
    int way;
} ViewArguments;

static const Choice viewpoints[] = {
    [FROM_ISO] = {"iso"},       [FROM_TOP] = {"top"},     [FROM_FRONT] = {"front"},
    [FROM_SIDE] = {"side"},     [FROM_BACK] = {"back"},   [FROM_LEFT] = {"left"},
    [FROM_BOTTOM] = {"bottom"}, [FROM_THREE] = {"three"}, {0}};

static const Choice motion_ways[] = {{"turn"}, {"slide"}, {0}};

static const Choice hiddens[] = {[HIDDEN_REMOVED] = {"removed"}, [HIDDEN_DASHED] = {"dashed"}, {0}};

static bool is_cut(const Job *job, const void *record)
{
    (void)job;
    return ((const ViewArguments *)record)->section != SECTION_NONE;
}

static bool has_perspective(const Job *job, const void *record)
{
    (void)job;
    return ((const ViewArguments *)record)->rho.text != NULL;
}

static bool is_driven(const Job *job, const void *record)
{
    (void)job;
    return ((const ViewArguments *)record)->motion;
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
    {VIEW(rho, "rho", FIELD_NUMBER), .unit = UNIT_LENGTH, .range = {0.001, 1e9},
     .if_empty = "no perspective", .help = "How far the eye is from the middle of the job."},
    {VIEW(theta, "theta", FIELD_NUMBER), .unit = UNIT_ANGLE, .if_empty = "as the view",
     .help = "Where the eye is, anticlockwise round Z from the X axis."},
    {VIEW(phi, "phi", FIELD_NUMBER), .unit = UNIT_ANGLE, .range = {0, 180},
     .if_empty = "as the view", .help = "Where the eye is, down from the Z axis."},
    {VIEW(distance, "distance", FIELD_NUMBER), .unit = UNIT_LENGTH, .range = {0.001, 1e9},
     .if_empty = "rho", .applies = has_perspective,
     .help = "From the eye to the picture. At rho the job just fits; at less it is smaller."},
    {VIEW(hidden, "hidden", FIELD_CHOICE), .choices = hiddens,
     .help = "What becomes of hidden lines."},
    {VIEW(section, "section", FIELD_CHOICE), .choices = section_axes,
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
     .help = "Draws one part of a mold or a design."},
    {VIEW(feature, "feature", FIELD_REF), .target = &feature_schema, .if_empty = "none",
     .help = "Marks a feature in its part, seen as suits it unless a view is chosen."},
    {VIEW(element, "element", FIELD_REF), .target = &element_schema, .if_empty = "none",
     .help = "Marks an element of a design."},
    {VIEW(skeleton, "skeleton", FIELD_CHOICE), .choices = answers,
     .help = "Draws a design as lines and sheets, without its detail."},
    {VIEW(motion, "motion", FIELD_REF), .target = &motion_schema, .if_empty = "none",
     .help = "Drives a design at a wanted motion; name it as bracket,shaft."},
    {VIEW(travel, "travel", FIELD_NUMBER), .range = {-3600, 3600}, .fallback = "0",
     .applies = is_driven, .help = "How far: in degrees, or in mm for a slide."},
    {VIEW(way, "way", FIELD_CHOICE), .choices = motion_ways, .applies = is_driven,
     .help = "For a pair that can do both."},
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

static Camera camera_for(const ViewArguments *view, const Scene *scene)
{
    Camera camera = {view->from,
                     view->turn.value,
                     view->tilt.value,
                     .section = view->section,
                     formula_or(view->at, view->section ? scene_middle(scene, view->section) : 0),
                     .measured = true};
    if (view->from == FROM_ISO && camera.turn == 0 && camera.tilt == 0 && !view->section)
        camera = scene->camera;
    camera_aim(&camera, formula_or(view->theta, NAN), formula_or(view->phi, NAN));
    camera.rho = formula_or(view->rho, 0);
    camera.zoom =
        log2(view->zoom.value * (view->distance.text ? view->distance.value / camera.rho : 1));
    camera.pan = vec2(view->pan_x.value, view->pan_y.value);
    camera.dashed = view->hidden == HIDDEN_DASHED;
    return camera;
}

static bool check_eye(const ViewArguments *view, const Scene *scene, Display display, Error *error)
{
    if (view->from == FROM_THREE && (view->rho.text || view->theta.text || view->phi.text))
        return FAIL_USAGE(error, "three views have no one eye; leave out rho, theta and phi");
    return !view->rho.text || view->rho.value >= scene_least_rho(scene) ||
           FAIL_AT(error, "rho",
                   "rho: the eye must be outside the job, at least %s from its middle",
                   figure_with_unit(scene_least_rho(scene), UNIT_LENGTH, display).text);
}

static Focus drive(const Call *call, const Job *job)
{
    const ViewArguments *view = call->arguments;
    const Pairing *pairing = mechanism_pairing(job, view->motion);
    int way = view->way ? pairing->ways.turn_count : 0;
    double reached = mechanism_travel(call->arena, job, pairing, way, view->travel.value).reached;
    if (fabs(reached - view->travel.value) > HOLDS)
        session_note(call->session, "Note: it locks at %s, and is drawn there.",
                     figure_with_unit(reached,
                                      way < pairing->ways.turn_count ? UNIT_ANGLE : UNIT_LENGTH,
                                      shop_settings(job)->display)
                         .text);
    return (Focus){&motion_schema, "motions", view->motion, .way = way + 1, .travel = reached};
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
    else if (view->element)
        focus = (Focus){&element_schema, .id = view->element};
    else if (view->motion)
        focus = drive(call, job);
    focus.flesh = view->skeleton ? FLESH_NONE : FLESH_AS_IT_IS;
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
    Camera camera = camera_for(view, &scene);
    return check_eye(view, &scene, paper.display, error)
               ? picture_draw(call->arena, &scene, &camera, paper)
               : NULL;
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

const Command view_commands[] = {
    {"view", NULL, "Draws a job as text.", ON_JOB, .arguments = FIELDS(view_fields, ViewArguments),
     .run = view_run},
    {0},
};
