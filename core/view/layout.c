#include "core/view/layout.h"

/* Margins and thicknesses follow from the scale and the scale from them; this many rounds settle
 * them to well within a cell. */
enum {
    ROUNDS = 6,
    LONGEST_INNER_LABEL = 3
};

/* On a least thickness, for the last round's change of scale. */
#define ALLOWANCE 1.01

/* A stretch of one axis that is drawn longer than it is. */
typedef struct {
    double from, to, extra;
} Band;

typedef LIST(Band) Bands;

typedef struct {
    Bands x, y;
} Stretch;

static double stretched(const Bands *bands, double value)
{
    double result = value;
    EACH (const Band, band, bands)
        result += band->extra * CLAMP((value - band->from) / (band->to - band->from), 0, 1);
    return result;
}

static Vec2 stretched_point(const Stretch *stretch, Vec2 point)
{
    return vec2(stretched(&stretch->x, point.x), stretched(&stretch->y, point.y));
}

static void widen(Arena *arena, Bands *bands, double from, double to, double least)
{
    double lack = least - (stretched(bands, to) - stretched(bands, from));
    if (to - from > SAME_POINT && lack > 0)
        PUSH(arena, bands, (Band){from, to, lack});
}

static void widen_box(Arena *arena, Stretch *stretch, Box2 box, Vec2 least)
{
    widen(arena, &stretch->x, box.low.x, box.high.x, least.x);
    widen(arena, &stretch->y, box.low.y, box.high.y, least.y);
}

static Box2 with_area(Box2 box, const SketchArea *area)
{
    EACH (const Vec2, corner, &area->outline)
        box = box2_with(box, *corner);
    return box;
}

static Box2 bounds_of_lines(const Sketch *sketch)
{
    Box2 box = box2_empty();
    EACH (const SketchLine, line, &sketch->lines) {
        for (int side = -1; side <= 1; side += 2) {
            Vec2 reach = vec2(segment_reach(&line->segment, vec2(side, 0)),
                              segment_reach(&line->segment, vec2(0, side)));
            box = box2_with(box, scale2(reach, side));
        }
    }
    return box;
}

/* In columns, both ways: a box, with room inside for a short label that is meant to stand there. */
static Vec2 least_size(const Sketch *sketch, Box2 box)
{
    EACH (const SketchLabel, label, &sketch->labels) {
        Vec2 at = label->at;
        int width = utf8_cells(label->text);
        if (length2(label->away) == 0 && width <= LONGEST_INNER_LABEL && at.x > box.low.x &&
            at.x < box.high.x && at.y > box.low.y && at.y < box.high.y)
            return vec2(width + 1, 4);
    }
    return vec2(2, 2);
}

static Stretch stretch_for(Arena *arena, const Sketch *sketch, double scale)
{
    Stretch stretch = {0};
    EACH (const SketchArea, area, &sketch->areas) {
        Box2 box = with_area(box2_empty(), area);
        widen_box(arena, &stretch, box, scale2(least_size(sketch, box), ALLOWANCE / scale));
    }
    widen_box(arena, &stretch, bounds_of_lines(sketch), scale2(vec2(2, 2), ALLOWANCE / scale));
    return stretch;
}

static Sketch stretched_sketch(Arena *arena, const Sketch *sketch, const Stretch *stretch)
{
    Sketch copy = {arena, sketch->title};
    EACH (const SketchLine, line, &sketch->lines) {
        Segment segment = segment_make(stretched_point(stretch, line->segment.from),
                                       stretched_point(stretch, line->segment.to),
                                       line->segment.sweep, line->segment.edge);
        /* The ends of a full circle do not tell where its center is. */
        bool closed = fabs(segment.sweep) > 2 * M_PI - 1e-6;
        PUSH(arena, &copy.lines, (SketchLine){closed ? line->segment : segment, line->ink});
    }
    EACH (const SketchArea, area, &sketch->areas) {
        PUSH(arena, &copy.areas, (SketchArea){.fill = area->fill});
        EACH (const Vec2, corner, &area->outline)
            PUSH(arena, &LAST(&copy.areas).outline, stretched_point(stretch, *corner));
    }
    EACH (const SketchLabel, label, &sketch->labels)
        PUSH(arena, &copy.labels,
             (SketchLabel){stretched_point(stretch, label->at), label->away, label->text,
                           label->ink});
    EACH (const SketchDimension, dimension, &sketch->dimensions) {
        const Bands *bands = dimension->upright ? &stretch->y : &stretch->x;
        PUSH(arena, &copy.dimensions,
             (SketchDimension){dimension->upright, stretched(bands, dimension->from),
                               stretched(bands, dimension->to), dimension->text});
    }
    return copy;
}

static Box2 with_dimension(Box2 box, const SketchDimension *dimension)
{
    Vec2 from =
        dimension->upright ? vec2(box.low.x, dimension->from) : vec2(dimension->from, box.low.y);
    Vec2 to = dimension->upright ? vec2(box.low.x, dimension->to) : vec2(dimension->to, box.low.y);
    return box2_with(box2_with(box, from), to);
}

static Box2 figure_of(const Sketch *sketch)
{
    Box2 box = bounds_of_lines(sketch);
    EACH (const SketchArea, area, &sketch->areas)
        box = with_area(box, area);
    EACH (const SketchLabel, label, &sketch->labels)
        box = box2_with(box, label->at);
    if (box.low.x > box.high.x)
        box = (Box2){0};
    EACH (const SketchDimension, dimension, &sketch->dimensions)
        box = with_dimension(box, dimension);
    return box;
}

static int overhang(int known, double wanted, double inside)
{
    return (int)greater(known, ceil(wanted - inside - 0.01));
}

/* Only a label that points outward from near the figure's bounds needs room beyond them. */
static Margins label_margins(const Sketch *sketch, Box2 figure, double scale)
{
    Margins margins = {0};
    EACH (const SketchLabel, label, &sketch->labels) {
        Vec2 away = unit2(label->away);
        Vec2 low = scale2(sub2(label->at, figure.low), scale);
        Vec2 high = scale2(sub2(figure.high, label->at), scale);
        double half = utf8_cells(label->text) / 2.0, shift = away.x * (half + 1.5);
        margins.left = overhang(margins.left, half - 0.5 - shift, low.x);
        margins.right = overhang(margins.right, half - 0.5 + shift, high.x);
        margins.above = overhang(margins.above, round(away.y), high.y / 2);
        margins.below = overhang(margins.below, round(-away.y), low.y / 2);
    }
    return margins;
}

int dimension_columns(const SketchDimension *dimension)
{
    return utf8_cells(dimension->text) + 1;
}

/* The figure keeps a third of the page, whatever the words would like. */
static Patch room_for_figure(const Sketch *sketch, Paper paper, Margins margins)
{
    EACH (const SketchDimension, dimension, &sketch->dimensions) {
        if (dimension->upright)
            margins.left += dimension_columns(dimension);
        else
            margins.below++;
    }
    margins.above += sketch->title != NULL;
    int columns = MAX(paper.columns - margins.left - margins.right, paper.columns / 3);
    int rows = MAX(paper.rows - margins.above - margins.below, paper.rows / 3);
    return (Patch){MIN(margins.left, paper.columns - columns),
                   MIN(margins.above, paper.rows - rows), columns, rows};
}

Layout layout_sketch(Arena *arena, const Sketch *sketch, Paper paper)
{
    Layout layout = {*sketch, figure_of(sketch)};
    Patch room = room_for_figure(sketch, paper, layout.labels);
    double scale = fit_scale(box2_size(layout.figure), room.columns, room.rows);
    for (int i = 0; i < ROUNDS; i++) {
        Stretch stretch = stretch_for(arena, sketch, scale);
        layout.sketch = stretched_sketch(arena, sketch, &stretch);
        layout.figure = figure_of(&layout.sketch);
        layout.labels = label_margins(&layout.sketch, layout.figure, scale);
        room = room_for_figure(sketch, paper, layout.labels);
        scale = fit_scale(box2_size(layout.figure), room.columns, room.rows);
    }
    layout.fit = fit_centered(layout.figure, scale, room);
    return layout;
}
