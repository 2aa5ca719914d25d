#include "core/format/projection.h"

#include "core/view/stroke.h"

/* In mm of paper. */
#define GRAIN 0.3
#define DIMENSION_OFFSET 9.0
#define DIMENSION_SIZE 3.2
#define EXTENSION_GAP 1.2
#define EXTENSION_BEYOND 1.8
#define ROOM_FOR_ARROWS 7.0
#define ARROW_TAIL 5.0

static Vec2 on_paper(const Projection *projection, Vec2 seen)
{
    Vec2 off = scale2(sub2(seen, box2_center(projection->seen)), projection->scale);
    return add2(box2_center(projection->box), vec2(off.x, -off.y));
}

static Vec2 from_paper(const Projection *projection, Vec2 at)
{
    Vec2 off = scale2(sub2(at, box2_center(projection->box)), 1 / projection->scale);
    return add2(box2_center(projection->seen), vec2(off.x, -off.y));
}

Vec2 projection_place(const Projection *projection, Vec3 point)
{
    return on_paper(projection, outlook_project(&projection->sight->outlook, point));
}

static Pen pen_for(const Stroke *stroke)
{
    return stroke->body ? PEN_EDGE : stroke->kind == STROKE_TRACE ? PEN_WELD : PEN_HIDDEN_WELD;
}

static void draw_strokes(const Projection *projection, const Strokes *strokes, Pen pen)
{
    SvgPath path = {projection->page->out, pen};
    EACH (const Stroke, stroke, strokes) {
        if (pen_for(stroke) != pen)
            continue;
        Vec2 from = on_paper(projection, stroke->from), to = on_paper(projection, stroke->to);
        page_note_line(projection->page, from, to);
        if (stroke->kind == STROKE_SPECK) {
            svg_end_path(&path);
            svg_ellipse(path.out, pen, between2(from, to, 0.5),
                        vec2(fabs(to.x - from.x) / 2, fabs(to.y - from.y) / 2));
        } else if (pen == PEN_WELD && distance2(from, to) < SAME_POINT) {
            svg_end_path(&path);
            svg_ellipse(path.out, pen, from, vec2(GRAIN, GRAIN));
        } else {
            svg_add_line(&path, from, to);
        }
    }
    svg_end_path(&path);
}

Projection projection_draw(Page *page, const Scene *scene, Frame axes, double scale, Vec2 middle)
{
    Box3 bounds = scene_bounds(scene, &axes);
    Box2 seen = {flat(bounds.low), flat(bounds.high)};
    Vec2 half = scale2(box2_size(seen), scale / 2), grain = vec2(GRAIN / scale, GRAIN / scale);
    Outlook outlook = {axes, {sub2(seen.low, grain), add2(seen.high, grain)}, grain};
    Projection projection = {page,  scene, sight_new(page->arena, scene, &outlook),
                             scale, seen,  {sub2(middle, half), add2(middle, half)}};
    Strokes strokes = strokes_of_bodies(page->arena, projection.sight);
    EACH (const Trace, trace, &scene->traces)
        strokes_add_trace(page->arena, &strokes, projection.sight, trace);
    draw_strokes(&projection, &strokes, PEN_HIDDEN_WELD);
    draw_strokes(&projection, &strokes, PEN_EDGE);
    draw_strokes(&projection, &strokes, PEN_WELD);
    return projection;
}

static void draw_thin(Page *page, Vec2 from, Vec2 to)
{
    svg_line(page->out, PEN_THIN, from, to);
    page_note_line(page, from, to);
}

/* How far `out` the scene reaches, where it reaches farthest `along`: an extension line starts
 * there. Both are directions on the paper. */
static Vec2 extreme_point(const Projection *projection, Vec2 along, Vec2 out)
{
    const double lean = 1e-4;
    const Frame *axes = &projection->sight->outlook.axes;
    Vec2 leaning = step2(along, out, lean), ahead = {along.x, -along.y}, aside = {out.x, -out.y};
    Frame probe = {.x = frame_direction(axes, lift(ahead, 0)),
                   .y = frame_direction(axes, vec3(leaning.x, -leaning.y, 0))};
    Vec3 reach = scene_bounds(projection->scene, &probe).high;
    return on_paper(projection, step2(scale2(ahead, reach.x), aside, (reach.y - reach.x) / lean));
}

void projection_dimension(const Projection *projection, bool upright, Display display)
{
    Page *page = projection->page;
    Vec2 along = upright ? vec2(0, -1) : vec2(1, 0), out = upright ? vec2(-1, 0) : vec2(0, 1);
    double size = fabs(dot2(box2_size(projection->seen), along)), length = size * projection->scale;
    Vec2 start = step2(vec2(projection->box.low.x, projection->box.high.y), out, DIMENSION_OFFSET);
    bool tight = length < ROOM_FOR_ARROWS;
    for (int side = -1; side <= 1; side += 2) {
        Vec2 end = step2(start, along, side > 0 ? length : 0), onward = scale2(along, side);
        draw_thin(page, step2(extreme_point(projection, onward, out), out, EXTENSION_GAP),
                  step2(end, out, EXTENSION_BEYOND));
        svg_arrow(page->out, end, scale2(onward, tight ? -1 : 1));
    }
    double tail = tight ? ARROW_TAIL : 0;
    draw_thin(page, step2(start, along, -tail), step2(start, along, length + tail));

    Figure text = figure_shown(size, UNIT_LENGTH, display);
    double width = svg_text_width(text.text, DIMENSION_SIZE);
    Vec2 at = step2(start, along, width + 2 < length ? length / 2 : length + 1.5 + width / 2);
    at = step2(at, upright ? out : scale2(out, -1), 0.7 * DIMENSION_SIZE);
    page_text(page, (Type){at, DIMENSION_SIZE, ANCHOR_MIDDLE, upright}, text.text);
}

bool projection_shows(const Projection *projection, Vec3 point)
{
    const Outlook *outlook = &projection->sight->outlook;
    double near = outlook->grain.x / 4, nearness = dot3(point, outlook->axes.z);
    for (int i = 0; i < 4; i++) {
        Vec2 at = add2(outlook_project(outlook, point), turn2(vec2(near, 0), 1 + i * M_PI / 2));
        if (sight_look(projection->sight, at).nearness < nearness + 4 * near + MESH_SLACK)
            return true;
    }
    return false;
}

/* What shows in one square mm. */
typedef struct {
    Hit hit;
    int depth;
} Square;

static int depth_after(const Square *square, const Square *neighbour)
{
    bool same_face = square->hit.body == neighbour->hit.body &&
                     dot3(square->hit.normal, neighbour->hit.normal) > 0.8;
    return same_face ? neighbour->depth + 1 : 1;
}

/* From the neighbours on one side: -1 above and left, 1 opposite. */
static int depth_from(const Square *square, int columns, int side)
{
    int beside = depth_after(square, square + side);
    int over = depth_after(square, square + (ptrdiff_t)side * columns);
    return MIN(beside, over);
}

static Vec2 square_middle(const Projection *projection, int index, int columns)
{
    int row = index / columns;
    return add2(projection->box.low, vec2(index % columns - 0.53, row - 0.53));
}

/* The squares reach beyond the view, so that every one on a body has all its neighbours. */
const Spot *projection_spots(const Projection *projection)
{
    Arena *arena = arena_new();
    const Body *bodies = projection->scene->bodies.items;
    Vec2 size = box2_size(projection->box);
    int columns = (int)size.x + 3, count = columns * ((int)size.y + 3);
    Square *squares = NEW_ARRAY(arena, Square, (size_t)count);
    for (int i = columns; i < count - columns; i++) {
        Vec2 at = square_middle(projection, i, columns);
        squares[i].hit = sight_look(projection->sight, from_paper(projection, at));
        if (squares[i].hit.body)
            squares[i].depth =
                page_is_blank_at(projection->page, at) ? depth_from(&squares[i], columns, -1) : 1;
    }
    Spot *spots = NEW_ARRAY(projection->page->arena, Spot, projection->scene->bodies.count);
    for (int i = count - columns; i-- > columns;) {
        if (!squares[i].hit.body)
            continue;
        int depth = depth_from(&squares[i], columns, 1);
        squares[i].depth = MIN(squares[i].depth, depth);
        Spot *spot = &spots[squares[i].hit.body - bodies];
        Vec2 at = square_middle(projection, i, columns), middle = box2_center(projection->box);
        if (squares[i].depth > spot->depth || (squares[i].depth == spot->depth &&
                                               distance2(at, middle) < distance2(spot->at, middle)))
            *spot = (Spot){at, squares[i].depth};
    }
    arena_free(arena);
    return spots;
}
