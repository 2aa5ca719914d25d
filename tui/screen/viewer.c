#include "tui/screen/viewer.h"

#include "tui/command/export.h"
#include "tui/screen/desk.h"
#include "tui/screen/export_screen.h"
#include "tui/screen/pane.h"

/* In diagonals of the job. */
#define USUAL_RHO 1.5

enum {
    TURN_STEP = 15,
    SECTION_STEPS = 20
};

static Camera *camera_of(Screen *screen)
{
    return &((Viewer *)screen)->camera;
}

static Box3 bounds_of(const App *app)
{
    Arena *arena = arena_new();
    Scene scene = app->job->kind->scene(arena, app->job, (Focus){0});
    Box3 bounds = scene_bounds(&scene, &FRAME_IDENTITY);
    arena_free(arena);
    return box3_is_empty(bounds) ? (Box3){0} : bounds;
}

static const char *camera_text(Arena *scratch, const Camera *camera, Display display)
{
    Text text = {.arena = scratch};
    text_add(&text, viewpoint_name(camera->from));
    if (camera->from != FROM_THREE && (camera->turn != 0 || camera->tilt != 0))
        text_printf(&text, ", turn %s, tilt %s", figure(camera->turn, 0).text,
                    figure(camera->tilt, 0).text);
    if (camera->zoom != 0)
        text_printf(&text, ", x%s", figure(exp2(camera->zoom), 1).text);
    if (camera->rho > 0 && camera->from != FROM_THREE)
        text_printf(&text, ", rho %s", figure_shown(round(camera->rho), UNIT_LENGTH, display).text);
    if (camera->section)
        text_printf(&text, ", cut at %c %s", 'x' + (int)camera->section - SECTION_X,
                    figure_shown(camera->section_at, UNIT_LENGTH, display).text);
    return text_string(&text);
}

static void draw_view(Screen *screen, Drawing *drawing)
{
    const App *app = screen->app;
    Patch body = drawing->body;
    if (length3(box3_size(bounds_of(app))) == 0) {
        draw_prose(drawing->scratch, (Patch){2, body.row + 1, body.columns - 4, 2},
                   string_printf(drawing->scratch,
                                 "There is nothing to draw yet. Press 1, then n for a new %s.",
                                 desk_of(app->job)->pages->schema->noun),
                   STYLE_PLAIN);
        return;
    }
    body.columns--;
    pane_scene((Pane){app, drawing->scratch, app->job}, body, camera_of(screen));
    drawing->corner = camera_text(drawing->scratch, camera_of(screen), app_display(app));
}

void viewer_look_from(Screen *screen)
{
    Camera *camera = camera_of(screen);
    Viewpoint from = FROM_ISO;
    while (!string_equal(viewpoint_name(from), screen->binding->argument) && from < FROM_THREE)
        from++;
    *camera = (Camera){
        from, .section = camera->section, camera->section_at, camera->rho, true, camera->dashed};
}

static void next_section(Screen *screen)
{
    Camera *camera = camera_of(screen);
    camera->section = camera->section == SECTION_Z ? SECTION_NONE : camera->section + 1;
    camera->section_at =
        component(box3_center(bounds_of(screen->app)), (int)camera->section - SECTION_X);
}

static void toggle_perspective(Screen *screen)
{
    Camera *camera = camera_of(screen);
    camera->rho =
        camera->rho > 0 ? 0 : ceil(USUAL_RHO * length3(box3_size(bounds_of(screen->app))));
}

static bool has_perspective(const Screen *screen)
{
    const Camera *camera = &((const Viewer *)screen)->camera;
    return camera->rho > 0 && camera->from != FROM_THREE;
}

static void move_eye(Screen *screen)
{
    Camera *camera = camera_of(screen);
    double size = length3(box3_size(bounds_of(screen->app)));
    camera->rho = CLAMP(camera->rho * (screen->pressed == '>' ? M_SQRT2 : M_SQRT1_2),
                        USUAL_RHO * size / 2, 16 * size);
}

static void toggle_hidden(Screen *screen)
{
    camera_of(screen)->dashed = !camera_of(screen)->dashed;
}

static void save_section(Screen *screen)
{
    const Camera *camera = camera_of(screen);
    Figure at = figure(camera->section_at, 6);
    Word presets[] = {
        {"kind", "dxf"}, {"section", section_axes[camera->section].word}, {"at", at.text}};
    export_starting_from(screen->app, "Export", (Words){presets, COUNT_OF(presets)});
}

static bool is_cut(const Screen *screen)
{
    return ((const Viewer *)screen)->camera.section != SECTION_NONE;
}

static void move_section(Screen *screen)
{
    Camera *camera = camera_of(screen);
    Box3 bounds = bounds_of(screen->app);
    int axis = (int)camera->section - SECTION_X;
    double step = component(box3_size(bounds), axis) / SECTION_STEPS;
    double at = camera->section_at + (screen->pressed == ']' ? step : -step);
    camera->section_at = CLAMP(at, component(bounds.low, axis), component(bounds.high, axis));
}

static bool steer(Screen *screen, Key key)
{
    static const struct {
        Key key;
        double turn, tilt, zoom;
        Vec2 pan;
    } moves[] = {
        {K_LEFT, .turn = -TURN_STEP}, {K_RIGHT, .turn = TURN_STEP}, {K_UP, .tilt = TURN_STEP},
        {K_DOWN, .tilt = -TURN_STEP}, {'+', .zoom = 0.5},           {'=', .zoom = 0.5},
        {'-', .zoom = -0.5},          {'h', .pan = {-0.2, 0}},      {'l', .pan = {0.2, 0}},
        {'k', .pan = {0, 0.2}},       {'j', .pan = {0, -0.2}}};
    Camera *camera = camera_of(screen);
    for (size_t i = 0; i < COUNT_OF(moves); i++) {
        if (key != moves[i].key)
            continue;
        camera->turn = remainder(camera->turn + moves[i].turn, 360);
        camera->tilt = remainder(camera->tilt + moves[i].tilt, 360);
        camera->zoom = CLAMP(camera->zoom + moves[i].zoom, -2, 10);
        camera->pan = step2(camera->pan, moves[i].pan, exp2(-camera->zoom));
        return true;
    }
    return false;
}

static const Binding view_keys[] = {
    {"Arrows", K_RIGHT, .label = "turn", "Walk round the job, and look from higher or lower"},
    VIEWPOINT_KEYS,
    {"a", 'a', .label = "all three", "Top, front and side together", viewer_look_from,
     .argument = "three"},
    {"+ -", '+', .label = "zoom", "Closer, and further away"},
    {"hjkl", 'l', .label = "pan", "Move the window left, down, up and right"},
    {"c", 'c', .label = "cut", "A section across X, then Y, then Z, then none", next_section},
    {"[ ]", ']', '[', "move the cut", .act = move_section, is_cut},
    {"w", 'w', .label = "save cut", "Writes the section as DXF", save_section, is_cut},
    {"d", 'd', .label = "dashes", "Shows hidden lines as dashes, or hides them", toggle_hidden},
    {"e", 'e', .label = "perspective", "As an eye sees it, or with parallel lines",
     toggle_perspective},
    {"< >", '>', '<', "eye", "Brings the eye nearer, or takes it farther", move_eye,
     has_perspective},
    {0},
};

void viewer_open(Viewer *viewer, App *app, const Binding *shared)
{
    *viewer = (Viewer){{app, "View", "views", {view_keys, shared}, .draw = draw_view, .key = steer},
                       {.measured = true}};
}
