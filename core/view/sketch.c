#include "core/view/sketch.h"

#include "core/view/lettering.h"
#include "core/view/plot.h"

/* In columns. */
#define CHORD_TOLERANCE 0.02

void sketch_line(Sketch *sketch, Vec2 from, Vec2 to, Ink ink)
{
    PUSH(sketch->arena, &sketch->lines, (SketchLine){segment_make(from, to, 0, NO_EDGE), ink});
}

void sketch_contour(Sketch *sketch, const Contour *contour, Ink ink)
{
    EACH (const Segment, segment, &contour->segments)
        PUSH(sketch->arena, &sketch->lines, (SketchLine){*segment, ink});
}

void sketch_area(Sketch *sketch, const Vec2 *corners, size_t count, Fill fill)
{
    SketchArea area = {.fill = fill};
    for (size_t i = 0; i < count; i++) {
        PUSH(sketch->arena, &area.outline, corners[i]);
        sketch_line(sketch, corners[i], corners[(i + 1) % count], INK_LINE);
    }
    PUSH(sketch->arena, &sketch->areas, area);
}

void sketch_label(Sketch *sketch, SketchLabel label)
{
    PUSH(sketch->arena, &sketch->labels, label);
}

void sketch_dimension(Sketch *sketch, SketchDimension dimension)
{
    PUSH(sketch->arena, &sketch->dimensions, dimension);
}

static Box2 figure_of(const Sketch *sketch)
{
    Box2 box = box2_empty();
    EACH (const SketchLine, line, &sketch->lines) {
        const Segment *segment = &line->segment;
        box = box2_with(
            box, vec2(segment_reach(segment, vec2(1, 0)), segment_reach(segment, vec2(0, 1))));
        box = box2_with(
            box, vec2(-segment_reach(segment, vec2(-1, 0)), -segment_reach(segment, vec2(0, -1))));
    }
    EACH (const SketchArea, area, &sketch->areas)
        EACH (const Vec2, corner, &area->outline)
            box = box2_with(box, *corner);
    EACH (const SketchLabel, label, &sketch->labels)
        box = box2_with(box, label->at);
    if (box.low.x > box.high.x)
        box = (Box2){0};
    EACH (const SketchDimension, dimension, &sketch->dimensions) {
        Vec2 low = box.low;
        box = box2_with(box, dimension->upright ? vec2(low.x, dimension->from)
                                                : vec2(dimension->from, low.y));
        box = box2_with(box, dimension->upright ? vec2(low.x, dimension->to)
                                                : vec2(dimension->to, low.y));
    }
    return box;
}

/* Cells to be kept free on each side of the figure. */
typedef struct {
    int left, right, above, below;
} Margins;

static int overhang(double wanted, double inside)
{
    return (int)ceil(greater(wanted - inside - 0.01, 0));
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
        margins.left = MAX(margins.left, overhang(half - 0.5 - shift, low.x));
        margins.right = MAX(margins.right, overhang(half - 0.5 + shift, high.x));
        margins.above = MAX(margins.above, overhang(round(away.y), high.y / 2));
        margins.below = MAX(margins.below, overhang(round(-away.y), low.y / 2));
    }
    return margins;
}

static int columns_for(const SketchDimension *dimension)
{
    return utf8_cells(dimension->text) + 1;
}

static Margins with_dimensions(const Sketch *sketch, Margins margins)
{
    EACH (const SketchDimension, dimension, &sketch->dimensions) {
        if (dimension->upright)
            margins.left += columns_for(dimension);
        else
            margins.below++;
    }
    return margins;
}

static Patch inset(Patch patch, Margins margins)
{
    int columns = MAX(patch.columns - margins.left - margins.right, patch.columns / 3);
    int rows = MAX(patch.rows - margins.above - margins.below, patch.rows / 3);
    return (Patch){patch.column + MIN(margins.left, patch.columns - columns),
                   patch.row + MIN(margins.above, patch.rows - rows), columns, rows};
}

static double scale_within(Box2 figure, Patch room)
{
    return fit_scale(box2_size(figure), room.columns, room.rows);
}

static void draw_arc(Plot *plot, const Segment *arc, Ink ink)
{
    if (fabs(arc->sweep) > M_PI - 1e-6 && arc->radius * plot->fit.scale < 1.4 &&
        plot->canvas->paper.glyphs == GLYPHS_ASCII) {
        plot_speck(plot, arc->center, ink);
        return;
    }
    int chords = segment_chords(arc, CHORD_TOLERANCE / plot->fit.scale);
    for (int i = 0; i < chords; i++)
        plot_chord(plot, segment_point(arc, (double)i / chords),
                   segment_point(arc, (double)(i + 1) / chords), ink);
}

static void draw_lines(Plot *plot, const Sketch *sketch)
{
    EACH (const SketchLine, line, &sketch->lines)
        if (line->segment.sweep == 0)
            plot_line(plot, line->segment.from, line->segment.to, line->ink);
    EACH (const SketchLine, line, &sketch->lines)
        if (line->segment.sweep != 0)
            draw_arc(plot, &line->segment, line->ink);
}

/* The outline is taken as it was drawn, so that the fill meets it and never spills. */
static void fill_area(Plot *plot, const SketchArea *area, bool falling)
{
    Vec2 *corners = NEW_ARRAY(plot->arena, Vec2, area->outline.count);
    for (size_t i = 0; i < area->outline.count; i++)
        corners[i] = plot_place(plot, area->outline.items[i]);
    Contour outline = contour_polygon(plot->arena, corners, area->outline.count);
    Profile inside = {&outline, 1};
    for (int row = 0; row < plot->canvas->paper.rows; row++) {
        for (int column = 0; column < plot->canvas->paper.columns; column++) {
            CanvasCell *cell = canvas_cell(plot->canvas, column, row);
            if (cell->rune != ' ' || !profile_contains(&inside, vec2(column + 0.5, row + 0.5)))
                continue;
            if (area->fill == FILL_WELD)
                *cell = (CanvasCell){'#', INK_MARKED};
            else if ((falling ? column - row : column + row) % 3 == 0)
                *cell = (CanvasCell){falling ? '\\' : '/', INK_FAINT};
        }
    }
}

static void fill_areas(Plot *plot, const Sketch *sketch)
{
    int hatched = 0;
    EACH (const SketchArea, area, &sketch->areas)
        if (area->fill == FILL_WELD)
            fill_area(plot, area, false);
    EACH (const SketchArea, area, &sketch->areas)
        if (area->fill == FILL_HATCH)
            fill_area(plot, area, hatched++ % 2);
}

/* The first is nearest to the figure, just beyond its labels. */
static void draw_dimensions(Lettering *lettering, const Sketch *sketch, const Fit *fit, Box2 figure,
                            Margins labels)
{
    Vec2 corner = fit_to_cells(fit, figure.low);
    int column = (int)corner.x - labels.left, row = (int)corner.y + labels.below;
    EACH (const SketchDimension, dimension, &sketch->dimensions) {
        Vec2 from = fit_to_cells(fit, vec2(dimension->from, dimension->from));
        Vec2 to = fit_to_cells(fit, vec2(dimension->to, dimension->to));
        if (dimension->upright) {
            column -= columns_for(dimension);
            lettering_height(lettering, column + utf8_cells(dimension->text) / 2, (int)from.y,
                             (int)to.y, dimension->text);
        } else {
            lettering_width(lettering, ++row, (int)from.x, (int)to.x, dimension->text);
        }
    }
}

static void draw_title(Lettering *lettering, Arena *arena, const char *title)
{
    Text text = {.arena = arena};
    utf8_fit(&text, title, lettering->canvas->paper.columns, ALIGN_LEFT);
    lettering_put(lettering, 0, 0, text_string(&text), INK_LABEL);
}

const Canvas *sketch_draw(const Sketch *sketch, Paper paper)
{
    Canvas *canvas = canvas_new(sketch->arena, paper);
    if (paper.columns <= 0 || paper.rows <= 0)
        return canvas;
    Arena *scratch = arena_new();
    int titled = sketch->title != NULL;
    Patch page = {0, titled, paper.columns, paper.rows - titled};
    Box2 figure = figure_of(sketch);
    /* Margins follow from the scale and the scale from them; a second round settles both. */
    Margins labels = {0};
    Patch room = inset(page, with_dimensions(sketch, labels));
    for (int round = 0; round < 2; round++) {
        labels = label_margins(sketch, figure, scale_within(figure, room));
        room = inset(page, with_dimensions(sketch, labels));
    }
    Fit fit = fit_centered(figure, scale_within(figure, room), room);

    Plot plot = plot_begin(scratch, canvas, fit, true);
    draw_lines(&plot, sketch);
    fill_areas(&plot, sketch);
    Lettering lettering = lettering_begin(scratch, canvas);
    if (titled)
        draw_title(&lettering, scratch, sketch->title);
    draw_dimensions(&lettering, sketch, &fit, figure, labels);
    EACH (const SketchLabel, label, &sketch->labels)
        lettering_beside(&lettering, plot_place(&plot, label->at), label->away, label->text,
                         label->ink);
    arena_free(scratch);
    return canvas;
}
