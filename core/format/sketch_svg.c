#include "core/format/sketch_svg.h"

/* In mm of paper. */
#define TYPE_SIZE 3.0
#define MARGIN 3.0
#define DIMENSION_ROW 6.0
#define CHORD_TOLERANCE 0.02

typedef struct {
    Text *out;
    Box2 figure;
    double scale;
    Vec2 middle; /* on the paper */
} Easel;

static Vec2 on_paper(const Easel *easel, Vec2 point)
{
    Vec2 off = sub2(point, box2_center(easel->figure));
    return step2(easel->middle, vec2(off.x, -off.y), easel->scale);
}

static Box2 bounds_of(const Sketch *sketch)
{
    enum {
        STEPS = 16
    };
    Box2 box = box2_empty();
    EACH (const SketchLine, line, &sketch->lines)
        for (int i = 0; i <= STEPS; i++)
            box = box2_with(box, segment_point(&line->segment, (double)i / STEPS));
    return box;
}

static Easel easel_for(Text *out, const Sketch *sketch, Vec2 size)
{
    Box2 room = {{MARGIN, MARGIN}, {size.x - MARGIN, size.y - MARGIN}}, figure = bounds_of(sketch);
    Vec2 beside = {0};
    EACH (const SketchLabel, label, &sketch->labels) {
        if (label->away.x != 0)
            beside.x = greater(beside.x, svg_text_width(label->text, TYPE_SIZE));
        if (label->away.y != 0)
            beside.y = TYPE_SIZE;
    }
    room = (Box2){add2(room.low, beside), sub2(room.high, beside)};
    EACH (const SketchDimension, dimension, &sketch->dimensions) {
        room.low.x += dimension->upright ? DIMENSION_ROW : 0;
        room.high.y -= dimension->upright ? 0 : DIMENSION_ROW;
    }
    Vec2 net = box2_size(room), real = box2_size(figure);
    double scale = lesser(greater(net.x, MARGIN) / greater(real.x, SAME_POINT),
                          greater(net.y, MARGIN) / greater(real.y, SAME_POINT));
    return (Easel){out, figure, scale, box2_center(room)};
}

static void draw_area(const Easel *easel, const SketchArea *area)
{
    const Polygon *outline = &area->outline;
    SvgPath path = {easel->out, area->fill == FILL_WELD ? PEN_SOLID : PEN_SHADE};
    for (size_t i = 1; i < outline->count; i++)
        svg_add_line(&path, on_paper(easel, outline->items[i - 1]),
                     on_paper(easel, outline->items[i]));
    svg_end_path(&path);
}

static void draw_line(const Easel *easel, const SketchLine *line)
{
    const Segment *segment = &line->segment;
    int chords = segment->sweep == 0 ? 1 : segment_chords(segment, CHORD_TOLERANCE / easel->scale);
    SvgPath path = {easel->out, line->ink == INK_FAINT    ? PEN_THIN
                                : line->ink == INK_MARKED ? PEN_WELD
                                                          : PEN_EDGE};
    for (int i = 0; i < chords; i++)
        svg_add_line(&path, on_paper(easel, segment_point(segment, (double)i / chords)),
                     on_paper(easel, segment_point(segment, (double)(i + 1) / chords)));
    svg_end_path(&path);
}

static void draw_label(const Easel *easel, const SketchLabel *label)
{
    Vec2 at = on_paper(easel, label->at);
    at.x += ORDER(label->away.x, 0) * (svg_text_width(label->text, TYPE_SIZE) + TYPE_SIZE) / 2;
    at.y -= ORDER(label->away.y, 0) * TYPE_SIZE;
    svg_text(easel->out, (Type){at, TYPE_SIZE, ANCHOR_MIDDLE}, label->text);
}

/* `corner` is the figure's lower left one, moved out to where this dimension runs. */
static void draw_dimension(const Easel *easel, const SketchDimension *dimension, Vec2 corner)
{
    Vec2 ends[] = {on_paper(easel, vec2(dimension->from, dimension->from)),
                   on_paper(easel, vec2(dimension->to, dimension->to))};
    Vec2 across = dimension->upright ? vec2(-1, 0) : vec2(0, 1);
    for (size_t i = 0; i < COUNT_OF(ends); i++) {
        ends[i] = dimension->upright ? vec2(corner.x, ends[i].y) : vec2(ends[i].x, corner.y);
        svg_line(easel->out, PEN_THIN, step2(ends[i], across, -2), step2(ends[i], across, 1));
    }
    svg_line(easel->out, PEN_THIN, ends[0], ends[1]);
    Vec2 at = step2(between2(ends[0], ends[1], 0.5), across, 0.8 * TYPE_SIZE);
    svg_text(easel->out, (Type){at, TYPE_SIZE, ANCHOR_MIDDLE, dimension->upright}, dimension->text);
}

static void draw_sketch(const Easel *easel, const Sketch *sketch)
{
    EACH (const SketchArea, area, &sketch->areas)
        if (area->fill != FILL_NONE)
            draw_area(easel, area);
    EACH (const SketchLine, line, &sketch->lines)
        draw_line(easel, line);
    EACH (const SketchLabel, label, &sketch->labels)
        draw_label(easel, label);
    Vec2 corner = add2(on_paper(easel, easel->figure.low), vec2(-MARGIN, MARGIN));
    EACH (const SketchDimension, dimension, &sketch->dimensions) {
        draw_dimension(easel, dimension, corner);
        corner =
            add2(corner, dimension->upright ? vec2(-DIMENSION_ROW, 0) : vec2(0, DIMENSION_ROW));
    }
}

void sketch_write_svg(Text *out, const Sketch *sketch, Vec2 size, const char *name)
{
    svg_begin_inset(out, size, name);
    if (sketch->lines.count) {
        Easel easel = easel_for(out, sketch, size);
        draw_sketch(&easel, sketch);
    }
    svg_end(out);
}
