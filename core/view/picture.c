#include "core/view/picture.h"

#include "core/view/pane.h"
#include "core/view/sight.h"
#include "core/view/tripod.h"

/* In doublings, and in windows. Beyond these, rounding error would show. */
#define MOST_ZOOM 20.0
#define MOST_PAN 100.0

enum {
    LEAST_ROWS_FOR_FOOTER = 6,
    TRIPOD_COLUMNS = 6,
    GAP_COLUMNS = 3
};

/* Traces and callouts count only where there is nothing else: they come and go with a selection,
 * and must not change the scale. */
static Box2 figure_of(const Scene *scene, const Camera *camera)
{
    Frame axes = camera_axes(camera);
    Box3 box = scene_bounds(scene, &axes);
    if (box3_is_empty(box)) {
        EACH (const Trace, trace, &scene->traces)
            EACH (const Vec3, point, trace)
                box = box3_with(box, frame_local_point(&axes, *point));
        EACH (const Callout, callout, &scene->callouts)
            box = box3_with(box, frame_local_point(&axes, callout->at));
    }
    return box3_is_empty(box) ? (Box2){0} : (Box2){flat(box.low), flat(box.high)};
}

static Fit zoomed_fit(const Camera *camera, Box2 figure, double scale, Patch room)
{
    Fit fit = fit_centered(figure, scale * exp2(CLAMP(camera->zoom, -MOST_ZOOM, MOST_ZOOM)), room);
    /* By whole cells, so that panning moves the picture and does not redraw it. */
    double columns = CLAMP(camera->pan.x, -MOST_PAN, MOST_PAN) * room.columns * fit.scale / scale;
    double rows = CLAMP(camera->pan.y, -MOST_PAN, MOST_PAN) * room.rows * fit.scale / scale;
    fit.corner = fit_from_cells(&fit, vec2(round(columns), -round(rows)));
    return fit;
}

static void draw_one_view(Arena *arena, Canvas *canvas, const Scene *scene, const Camera *camera,
                          Paper paper)
{
    Frame axes = camera_axes(camera);
    Box2 figure = figure_of(scene, camera);
    Patch room = {0, 0, paper.columns, paper.rows};
    double scale = fit_scale(box2_size(figure), room.columns, room.rows);
    Vec2 spare = sub2(vec2(room.columns, 2 * room.rows), scale2(box2_size(figure), scale));
    /* A part seen square on may fill every corner. */
    if (axes_are_square(&axes) && room.columns > 4 * TRIPOD_COLUMNS &&
        spare.x < 2 * TRIPOD_COLUMNS + 2 && spare.y < 16) {
        room.column = TRIPOD_COLUMNS;
        room.columns -= TRIPOD_COLUMNS;
        scale = fit_scale(box2_size(figure), room.columns, room.rows);
    }
    Canvas *pane = pane_draw(arena, scene, camera, zoomed_fit(camera, figure, scale, room), paper);
    if (scene->bodies.count)
        tripod_draw(arena, pane, &axes, camera->zoom > 0);
    canvas_paste(canvas, 0, 0, pane);
}

/* The caption takes the patch's first row. */
static void draw_captioned(Arena *arena, Canvas *canvas, const Scene *scene, const Camera *camera,
                           double scale, Patch patch)
{
    static const char *const axes[] = {
        [FROM_TOP] = "x-y", [FROM_FRONT] = "x-z", [FROM_SIDE] = "y-z"};
    Paper paper = {patch.columns, patch.rows - 1, canvas->paper.glyphs, canvas->paper.display};
    Fit fit = zoomed_fit(camera, figure_of(scene, camera), scale,
                         (Patch){0, 0, paper.columns, paper.rows});
    canvas_paste(canvas, patch.column, patch.row + 1, pane_draw(arena, scene, camera, fit, paper));
    const char *name = viewpoint_name(camera->from);
    const char *caption = string_printf(arena, "%s (%s)", name, axes[camera->from]);
    canvas_text(canvas, patch.column, patch.row,
                utf8_cells(caption) < patch.columns + GAP_COLUMNS ? caption : name, INK_LABEL);
}

/* Third angle: the top above the front, and the right side to the right of it. */
static void draw_three_views(Arena *arena, Canvas *canvas, const Scene *scene, const Camera *camera,
                             Paper paper)
{
    Camera top = *camera;
    top.turn = top.tilt = 0;
    Camera front = top, side = top;
    top.from = FROM_TOP;
    front.from = FROM_FRONT;
    side.from = FROM_SIDE;
    Vec2 plan = box2_size(figure_of(scene, &top));
    Vec3 size = lift(plan, box2_size(figure_of(scene, &front)).y);
    /* Two figures side by side take one cell more than their sum would, and rounding one more. */
    int columns = paper.columns - GAP_COLUMNS, rows = paper.rows - 2;
    double scale = fit_scale(vec2(size.x + size.y, size.y + size.z), columns - 1, rows - 1);
    int left = (int)lround(size.x * scale) + 1, right = (int)lround(size.y * scale) + 1;
    int upper = (int)lround(size.y * scale / 2) + 1, lower = (int)lround(size.z * scale / 2) + 1;
    if (camera->zoom > 0) {
        left += (columns - left - right) / 2;
        right = columns - left;
        upper += (rows - upper - lower) / 2;
        lower = rows - upper;
    }
    int spare_columns = MAX(columns - left - right, 0), spare_rows = MAX(rows - upper - lower, 0);
    int gap = GAP_COLUMNS + MIN(spare_columns / 3, 2 * GAP_COLUMNS), skip = spare_rows > 0;
    int column = (spare_columns + GAP_COLUMNS - gap) / 2, row = (spare_rows - skip) / 2;
    int below = row + upper + 1 + skip;
    draw_captioned(arena, canvas, scene, &top, scale, (Patch){column, row, left, upper + 1});
    draw_captioned(arena, canvas, scene, &front, scale, (Patch){column, below, left, lower + 1});
    draw_captioned(arena, canvas, scene, &side, scale,
                   (Patch){column + left + gap, below, right, lower + 1});
}

static const char *overall_sizes(Arena *arena, Box3 bounds, Display display)
{
    Vec3 size = box3_size(bounds);
    return string_printf(arena, "%s x %s x %s", figure_shown(size.x, UNIT_LENGTH, display).text,
                         figure_shown(size.y, UNIT_LENGTH, display).text,
                         figure_with_unit(size.z, UNIT_LENGTH, display).text);
}

static const char *section_note(Arena *arena, const Camera *camera, Display display)
{
    return string_printf(arena, "cut at %c = %s", "xyz"[camera->section - SECTION_X],
                         figure_shown(camera->section_at, UNIT_LENGTH, display).text);
}

static void draw_footer(Arena *arena, Canvas *canvas, Box3 bounds, const Camera *camera)
{
    const Paper *paper = &canvas->paper;
    const char *sizes = overall_sizes(arena, bounds, paper->display);
    int column = paper->columns - utf8_cells(sizes);
    /* A number cut short would be a wrong number. */
    if (column >= 0)
        canvas_text(canvas, column, paper->rows - 1, sizes, INK_LABEL);
    if (camera->section == SECTION_NONE)
        return;
    const char *note = section_note(arena, camera, paper->display);
    if (utf8_cells(note) + 2 <= column)
        canvas_text(canvas, 0, paper->rows - 1, note, INK_LABEL);
}

const Canvas *picture_draw(Arena *arena, const Scene *scene, const Camera *camera, Paper paper)
{
    Canvas *canvas = canvas_new(arena, paper);
    Arena *scratch = arena_new();
    Box3 bounds = scene_bounds(scene, &FRAME_IDENTITY);
    paper = canvas->paper;
    if (paper.rows >= LEAST_ROWS_FOR_FOOTER && !box3_is_empty(bounds)) {
        draw_footer(scratch, canvas, bounds, camera);
        paper.rows--;
    }
    if (camera->from == FROM_THREE && !box3_is_empty(bounds))
        draw_three_views(scratch, canvas, scene, camera, paper);
    else
        draw_one_view(scratch, canvas, scene, camera, paper);
    arena_free(scratch);
    return canvas;
}
