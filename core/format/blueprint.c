#include "core/format/blueprint.h"

#include "core/format/projection.h"
#include "core/format/titleblock.h"

/* In mm of paper. */
#define AROUND_VIEW 16.0
#define NOTE_SIZE 2.8
#define NOTE_ROW 5.0
/* Of the room for the views, each way. */
#define LEAST_ISO_SHARE 0.38
/* On from the screen's iso, to the true one. */
#define ISO_TILT 5.264

/* In the order in which they are tried for a label. */
enum {
    VIEW_ISO,
    VIEW_FRONT,
    VIEW_TOP,
    VIEW_SIDE,
    VIEWS
};

static const struct {
    Vec2 size;
    double margin, block_width;
    size_t most_leaders; /* of a kind: more would hide the drawing */
} sheets[] = {[SHEET_A3] = {{420, 297}, 10, 120, 80},
              [SHEET_A4] = {{297, 210}, 10, 90, 40},
              [SHEET_INSET] = {{190, 200}, 1, 90, 40}};

typedef struct {
    const Blueprint *blueprint;
    Page page;
    Box2 frame;
    Projection views[VIEWS];
    Strings notes;
} Sheet;

/* The largest of 1, 2 and 5 times a power of ten that is no more than `limit`. */
static double round_scale(double limit)
{
    limit = CLAMP(limit, 1e-9, 100) * (1 + 1e-9);
    double decade = pow(10, floor(log10(limit)));
    return decade * (limit >= 5 * decade ? 5 : limit >= 2 * decade ? 2 : 1);
}

static const char *scale_text(Arena *arena, double scale)
{
    return string_printf(arena, "%s:%s", figure(greater(scale, 1), 0).text,
                         figure(greater(1 / scale, 1), 0).text);
}

/* What is left of a room for the views themselves, two each way. */
static Vec2 net_size(Box2 room)
{
    return sub2(box2_size(room), vec2(4 * AROUND_VIEW, 4 * AROUND_VIEW));
}

static double greatest_scale(Vec3 size, Box2 room)
{
    Vec2 net = net_size(room), most = scale2(net, 1 - LEAST_ISO_SHARE);
    return lesser(lesser(net.x / (size.x + size.y), net.y / (size.z + size.y)),
                  lesser(most.x / size.x, most.y / size.z));
}

/* The views go above the title block and the legend or beside them, whichever lets them be larger.
 */
static Box2 choose_room(Vec3 size, Box2 frame, Box2 blocks)
{
    Box2 above = {frame.low, {frame.high.x, blocks.low.y}};
    Box2 beside = {frame.low, {blocks.low.x, frame.high.y - 2 * NOTE_ROW}};
    return greatest_scale(size, above) > greatest_scale(size, beside) ? above : beside;
}

static void draw_iso(Sheet *sheet, Box2 room, double scale)
{
    const Scene *scene = sheet->blueprint->scene;
    Frame axes = camera_axes(&(Camera){FROM_ISO, .tilt = ISO_TILT});
    Vec3 size = box3_size(scene_bounds(scene, &axes));
    Vec2 net = sub2(box2_size(room), vec2(AROUND_VIEW, 1.5 * AROUND_VIEW));
    double own = lesser(scale, round_scale(lesser(net.x / size.x, net.y / size.y)));
    sheet->views[VIEW_ISO] = projection_draw(&sheet->page, scene, axes, own, box2_center(room));
    Vec2 under = {box2_center(room).x, sheet->views[VIEW_ISO].box.high.y + AROUND_VIEW / 2};
    page_text(
        &sheet->page, (Type){under, NOTE_SIZE, ANCHOR_MIDDLE},
        string_printf(sheet->page.arena, "Isometric, %s", scale_text(sheet->page.arena, own)));
}

static void draw_view(Sheet *sheet, int view, Viewpoint from, double scale, Vec2 middle)
{
    sheet->views[view] = projection_draw(&sheet->page, sheet->blueprint->scene,
                                         camera_axes(&(Camera){from}), scale, middle);
    /* The page around an inset speaks of these by name. */
    if (sheet->blueprint->size == SHEET_INSET)
        page_text(
            &sheet->page,
            (Type){{middle.x, sheet->views[view].box.low.y - NOTE_ROW}, NOTE_SIZE, ANCHOR_MIDDLE},
            from == FROM_SIDE ? "right side" : viewpoint_name(from));
}

/* Returns the scale. The iso view gets most of the room that is over. */
static double draw_views(Sheet *sheet, Vec3 size, Box2 room)
{
    double scale = round_scale(greatest_scale(size, room));
    Vec3 drawn = scale3(size, scale);
    Vec2 net = net_size(room), front = {drawn.x, drawn.z};
    Vec2 spare = sub2(sub2(net, front), vec2(drawn.y, drawn.y));
    Vec2 cell = step2(add2(front, vec2(2 * AROUND_VIEW, 2 * AROUND_VIEW)), spare, 0.2);
    Vec2 cross = {room.low.x + cell.x, room.high.y - cell.y};
    Vec2 middle = {cross.x - cell.x / 2, cross.y + cell.y / 2};
    double apart = AROUND_VIEW + drawn.y / 2;
    draw_view(sheet, VIEW_FRONT, FROM_FRONT, scale, middle);
    draw_view(sheet, VIEW_TOP, FROM_TOP, scale, vec2(middle.x, cross.y - apart));
    draw_view(sheet, VIEW_SIDE, FROM_SIDE, scale, vec2(cross.x + apart, middle.y));
    draw_iso(sheet, (Box2){{cross.x, room.low.y}, {room.high.x, cross.y}}, scale);

    Display display = sheet->blueprint->display;
    projection_dimension(&sheet->views[VIEW_FRONT], false, display);
    projection_dimension(&sheet->views[VIEW_FRONT], true, display);
    projection_dimension(&sheet->views[VIEW_SIDE], false, display);
    return scale;
}

static bool may_lead(const Sheet *sheet, size_t labels)
{
    return labels <= sheets[sheet->blueprint->size].most_leaders;
}

/* A leader stays near its own view. */
static bool lead(Sheet *sheet, int view, Tag tag)
{
    Box2 box = sheet->views[view].box, frame = sheet->frame;
    Box2 within = {{greater(box.low.x - AROUND_VIEW, frame.low.x + 1),
                    greater(box.low.y - AROUND_VIEW, frame.low.y + 1)},
                   {lesser(box.high.x + AROUND_VIEW, frame.high.x - 1),
                    lesser(box.high.y + AROUND_VIEW, frame.high.y - 1)}};
    return page_tag_on_leader(&sheet->page, tag, within);
}

/* On every view where it has a face to stand on; failing that, on a leader in one. */
static bool label_body(Sheet *sheet, const Spot *const spots[VIEWS], size_t index)
{
    const Scene *scene = sheet->blueprint->scene;
    const char *label = scene->bodies.items[index].label;
    bool done = false;
    for (int view = 0; view < VIEWS; view++)
        if (spots[view][index].depth)
            done |= page_tag_on_spot(&sheet->page, (Tag){label, spots[view][index].at, true});
    for (int view = 0; view < VIEWS && may_lead(sheet, scene->bodies.count) && !done; view++)
        done = spots[view][index].depth &&
               lead(sheet, view, (Tag){label, spots[view][index].at, true});
    return done;
}

static bool is_hidden(const Spot *const spots[VIEWS], size_t index)
{
    for (int view = 0; view < VIEWS; view++)
        if (spots[view][index].depth)
            return false;
    return true;
}

/* In brackets, at its middle, in the view that has it most nearly edge on: there it is least likely
 * to lie behind another like it. */
static bool label_hidden_body(Sheet *sheet, Body body)
{
    Box3 bounds = scene_bounds(&(Scene){{&body, 1}}, &FRAME_IDENTITY);
    Vec3 size = box3_size(bounds), middle = between3(bounds.low, bounds.high, 0.5);
    int view = size.y < lesser(size.x, size.z) ? VIEW_TOP : VIEW_FRONT;
    return lead(sheet, view,
                (Tag){string_printf(sheet->page.arena, "(%s)", body.label),
                      projection_place(&sheet->views[view], middle), true});
}

static void label_bodies(Sheet *sheet)
{
    const Scene *scene = sheet->blueprint->scene;
    const Spot *spots[VIEWS];
    size_t missing = 0, hidden = 0;
    for (int view = 0; view < VIEWS; view++)
        spots[view] = projection_spots(&sheet->views[view]);
    for (size_t i = 0; i < scene->bodies.count; i++) {
        if (!scene->bodies.items[i].label || label_body(sheet, spots, i))
            continue;
        bool led = is_hidden(spots, i) && may_lead(sheet, scene->bodies.count) &&
                   label_hidden_body(sheet, scene->bodies.items[i]);
        ++*(led ? &hidden : &missing);
    }
    if (hidden)
        PUSH(sheet->page.arena, &sheet->notes, "Parts in brackets are hidden.");
    if (missing)
        PUSH(sheet->page.arena, &sheet->notes,
             string_printf(sheet->page.arena,
                           "%zu of %zu part labels left out: hidden, or no room.", missing,
                           scene->bodies.count));
}

/* In a view that shows its point, if there is one. */
static bool label_callout(Sheet *sheet, const Callout *callout)
{
    for (int tries = 0; tries < 2 * VIEWS; tries++) {
        const Projection *view = &sheet->views[tries % VIEWS];
        if (projection_shows(view, callout->at) == (tries < VIEWS) &&
            lead(sheet, tries % VIEWS, (Tag){callout->text, projection_place(view, callout->at)}))
            return true;
    }
    return false;
}

static void label_callouts(Sheet *sheet)
{
    const Scene *scene = sheet->blueprint->scene;
    size_t count = scene->callouts.count, missing = count;
    if (may_lead(sheet, count))
        EACH (const Callout, callout, &scene->callouts)
            missing -= label_callout(sheet, callout);
    if (missing)
        PUSH(sheet->page.arena, &sheet->notes,
             string_printf(sheet->page.arena, "%zu of %zu weld labels left out: no room.", missing,
                           count));
}

static void draw_notes(Sheet *sheet)
{
    Vec2 at = {sheet->frame.low.x + 2, sheet->frame.high.y - 0.6 * NOTE_ROW};
    for (size_t i = sheet->notes.count; i-- > 0; at.y -= NOTE_ROW)
        page_text(&sheet->page, (Type){at, NOTE_SIZE}, sheet->notes.items[i]);
}

/* Returns the scale. */
static double draw_scene(Sheet *sheet, Box2 blocks)
{
    Box3 bounds = scene_bounds(sheet->blueprint->scene, &FRAME_IDENTITY);
    if (box3_is_empty(bounds))
        return 1;
    Vec3 size = box3_size(bounds);
    page_reserve(&sheet->page, blocks);
    double scale = draw_views(sheet, size, choose_room(size, sheet->frame, blocks));
    /* First, since a body has many places for its label and a weld has only one. */
    label_callouts(sheet);
    label_bodies(sheet);
    draw_notes(sheet);
    return scale;
}

void blueprint_write(Text *out, const Blueprint *blueprint)
{
    Arena *arena = arena_new();
    double border = sheets[blueprint->size].margin;
    Vec2 paper = sheets[blueprint->size].size, margin = {border, border};
    Sheet sheet = {blueprint, page_new(arena, out, paper), {margin, sub2(paper, margin)}};
    (blueprint->size == SHEET_INSET ? svg_begin_inset : svg_begin)(
        out, paper, blueprint->title.count ? blueprint->title.items[0] : "");
    svg_box(out, PEN_EDGE, sheet.frame);
    Box2 title = titleblock_draw(out, arena, &blueprint->title, sheet.frame.high,
                                 sheets[blueprint->size].block_width);
    Box2 blocks = title, above = {{title.low.x, border}, {title.high.x, title.low.y}};
    if (blueprint->legend)
        blocks.low = legend_draw(out, arena, blueprint->legend, blueprint->display, above).low;
    double scale = draw_scene(&sheet, blocks);
    titleblock_state(out, arena, title, scale_text(arena, scale), blueprint->display);
    svg_end(out);
    arena_free(arena);
}
