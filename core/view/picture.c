#include "core/view/picture.h"

#include "core/view/pane.h"
#include "core/view/section.h"
#include "core/view/sight.h"
#include "core/view/tripod.h"

/* In doublings, and in windows. Beyond these, rounding error would show. */
#define MOST_ZOOM 20.0
#define MOST_PAN 100.0

enum {
    LEAST_ROWS_FOR_FOOTER = 6,
    TRIPOD_COLUMNS = 6,
    TRIPOD_ROWS = 3,
    GAP_COLUMNS = 3,
    CAPTION_OVERHANG = 1
};

typedef struct {
    Arena *arena; /* for working in */
    const Scene *scene;
    Canvas *canvas;
    Paper paper; /* the part of the canvas above the footer */
    bool crowded;
} Picture;

/* Round the box of each piece that is added. */
static Box2 figure_in_perspective(const Scene *scene, const Outlook *outlook)
{
    Box2 figure = box2_empty();
    EACH (const Body, body, &scene->bodies) {
        for (const Piece *piece = body->pieces; piece < body->pieces + body->piece_count; piece++) {
            Box3 box = piece_bounds(piece, &FRAME_IDENTITY);
            for (int i = 0; i < 8 && !piece->subtracted; i++)
                figure = box2_with(figure, outlook_project(outlook, box3_corner(box, i)));
        }
    }
    return figure;
}

/* Traces and callouts count only where there is nothing else: they come and go with a selection,
 * and must not change the scale. */
static Box2 figure_of(const Scene *scene, const Camera *camera)
{
    Outlook outlook = outlook_of(scene, camera);
    if (outlook.rho > 0)
        return figure_in_perspective(scene, &outlook);
    Frame axes = outlook.axes;
    Box3 box = scene_bounds(scene, &axes);
    for (int i = 0; scene->stage && !box3_is_empty(*scene->stage) && i < 8; i++)
        box = box3_with(box, frame_local_point(&axes, box3_corner(*scene->stage, i)));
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
    double zoom = exp2(CLAMP(camera->zoom, -MOST_ZOOM, MOST_ZOOM));
    Fit fit = fit_centered(figure, scale * zoom, room);
    /* By whole cells, so that panning moves the lines and keeps their patterns. */
    double columns = CLAMP(camera->pan.x, -MOST_PAN, MOST_PAN) * room.columns * zoom;
    double rows = CLAMP(camera->pan.y, -MOST_PAN, MOST_PAN) * room.rows * zoom;
    fit.corner = fit_from_cells(&fit, vec2(round(columns), -round(rows)));
    return fit;
}

/* A part seen square on may fill every corner. */
static bool leaves_tripod_no_room(const Frame *axes, Vec2 size, Patch room)
{
    Vec2 drawn = scale2(size, fit_scale(size, room.columns, room.rows));
    return axes_are_square(axes) && room.columns - drawn.x < 2 * TRIPOD_COLUMNS + 2 &&
           room.rows - drawn.y / 2 < 2 * TRIPOD_ROWS + 1;
}

static void draw_one_view(Picture *picture, const Camera *camera)
{
    Frame axes = camera_axes(camera);
    Box2 figure = figure_of(picture->scene, camera);
    Patch room = {0, 0, picture->paper.columns, picture->paper.rows};
    if (room.columns > 4 * TRIPOD_COLUMNS && leaves_tripod_no_room(&axes, box2_size(figure), room))
        room = (Patch){TRIPOD_COLUMNS, 0, room.columns - TRIPOD_COLUMNS, room.rows};
    Fit fit =
        zoomed_fit(camera, figure, fit_scale(box2_size(figure), room.columns, room.rows), room);
    Pane pane = pane_draw(picture->arena, picture->scene, camera, fit, picture->paper);
    if (picture->scene->bodies.count)
        tripod_draw(picture->arena, pane.canvas, &axes, camera->zoom > 0);
    canvas_paste(picture->canvas, 0, 0, pane.canvas);
    picture->crowded = pane.crowded;
}

/* The caption stands in the row above the patch. */
static void draw_captioned(Picture *picture, const Camera *camera, double scale, Patch patch)
{
    static const char *const axes[] = {
        [FROM_TOP] = "x-y", [FROM_FRONT] = "x-z", [FROM_SIDE] = "y-z"};
    Paper paper = {patch.columns, patch.rows, picture->paper.glyphs, picture->paper.display};
    Patch room = {0, 0, patch.columns, patch.rows};
    Fit fit = zoomed_fit(camera, figure_of(picture->scene, camera), scale, room);
    Pane pane = pane_draw(picture->arena, picture->scene, camera, fit, paper);
    canvas_paste(picture->canvas, patch.column, patch.row, pane.canvas);
    picture->crowded |= pane.crowded;

    const char *name = viewpoint_name(camera->from);
    const char *caption = string_printf(picture->arena, "%s (%s)", name, axes[camera->from]);
    bool fits = utf8_cells(caption) <= patch.columns + 1;
    canvas_text(picture->canvas, patch.column, patch.row - 1, fits ? caption : name, INK_LABEL);
}

/* Where two views lie along the rows or the columns. */
typedef struct {
    int start[2], cells[2];
} Pair;

/* `gap` cells part them, and up to `widest` where there are cells to spare. */
static Pair place_pair(Vec2 lengths, int room, int gap, int widest, bool fill)
{
    int first = MAX((int)lround(lengths.x) + 1, 1), second = MAX((int)lround(lengths.y) + 1, 1);
    int spare = MAX(room - gap - first - second, 0);
    if (fill)
        return (Pair){{0, first + spare / 2 + gap}, {first + spare / 2, second + (spare + 1) / 2}};
    int wider = MIN((spare + 2) / 3, widest - gap), start = (spare - wider) / 2;
    return (Pair){{start, start + first + gap + wider}, {first, second}};
}

/* Third angle: the top above the front, and the right side to the right of it. */
static void draw_three_views(Picture *picture, const Camera *camera, Vec3 size)
{
    static const struct {
        Viewpoint from;
        int across, down;
    } views[] = {{FROM_TOP, 0, 0}, {FROM_FRONT, 0, 1}, {FROM_SIDE, 1, 1}};
    int columns = picture->paper.columns - CAPTION_OVERHANG, rows = picture->paper.rows - 1;
    /* The second figure of a pair takes one cell more than its length, as the first does. */
    double scale =
        fit_scale(vec2(size.x + size.y, size.y + size.z), columns - GAP_COLUMNS - 1, rows - 2);
    /* Or two figures that each end on half a cell would both be rounded up. */
    scale *= 0.999;
    bool fill = camera->zoom > 0;
    Pair across =
        place_pair(scale2(flat(size), scale), columns, GAP_COLUMNS, 3 * GAP_COLUMNS, fill);
    Pair down = place_pair(scale2(vec2(size.y, size.z), scale / 2), rows, 1, 2, fill);
    for (size_t i = 0; i < COUNT_OF(views); i++) {
        Camera one = {views[i].from,
                      0,
                      0,
                      camera->zoom,
                      camera->pan,
                      camera->section,
                      camera->section_at,
                      .dashed = camera->dashed};
        int x = views[i].across, y = views[i].down;
        draw_captioned(picture, &one, scale,
                       (Patch){across.start[x], 1 + down.start[y], across.cells[x], down.cells[y]});
    }
}

static const char *overall_sizes(Arena *arena, Vec3 size, Display display)
{
    return string_printf(arena, "%s x %s x %s", figure_shown(size.x, UNIT_LENGTH, display).text,
                         figure_shown(size.y, UNIT_LENGTH, display).text,
                         figure_with_unit(size.z, UNIT_LENGTH, display).text);
}

static Strings notes_for(const Picture *picture, const Camera *camera)
{
    Arena *arena = picture->arena;
    Strings notes = {0};
    if (camera->section != SECTION_NONE) {
        Figure at = figure_shown(camera->section_at, UNIT_LENGTH, picture->paper.display);
        PUSH(arena, &notes,
             string_printf(arena, "cut at %c = %s", "xyz"[camera->section - SECTION_X], at.text));
        if (camera->measured)
            PUSH(arena, &notes,
                 string_printf(arena, "area %s",
                               figure_with_unit(section_area(picture->scene, camera->section,
                                                             camera->section_at),
                                                UNIT_AREA, picture->paper.display)
                                   .text));
    }
    if (picture->crowded)
        PUSH(arena, &notes, "zoom in to see every line");
    return notes;
}

/* What does not fit is left out, since a number cut short would be a wrong number. */
static void draw_footer(const Picture *picture, const Camera *camera, Vec3 size)
{
    const char *sizes = overall_sizes(picture->arena, size, picture->paper.display);
    int row = picture->paper.rows, right = picture->paper.columns - utf8_cells(sizes), left = 0;
    if (right >= 0)
        canvas_text(picture->canvas, right, row, sizes, INK_LABEL);
    Strings notes = notes_for(picture, camera);
    EACH (const char *, note, &notes) {
        if (left + utf8_cells(*note) + 2 <= right)
            canvas_text(picture->canvas, left, row, *note, INK_LABEL);
        left += utf8_cells(*note) + GAP_COLUMNS;
    }
}

const Canvas *picture_draw(Arena *arena, const Scene *scene, const Camera *camera, Paper paper)
{
    Canvas *canvas = canvas_new(arena, paper);
    Picture picture = {arena_new(), scene, canvas, canvas->paper};
    Box3 bounds = scene_bounds(scene, &FRAME_IDENTITY);
    bool solid = !box3_is_empty(bounds), footer = solid && paper.rows >= LEAST_ROWS_FOR_FOOTER;
    picture.paper.rows -= footer;
    if (camera->from == FROM_THREE && solid)
        draw_three_views(&picture, camera, box3_size(bounds));
    else
        draw_one_view(&picture, camera);
    Box3 measured = scene->measured ? *scene->measured : bounds;
    if (footer && !box3_is_empty(measured))
        draw_footer(&picture, camera, box3_size(measured));
    arena_free(picture.arena);
    return canvas;
}
