#include "core/view/sketch.h"

#include "core/view/layout.h"
#include "core/view/lettering.h"
#include "core/view/plot.h"

/* In columns. */
#define CHORD_TOLERANCE 0.02
#define LARGEST_SPECK 4.7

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

static void draw_arc(Plot *plot, const Segment *arc, Ink ink)
{
    int chords = segment_chords(arc, CHORD_TOLERANCE / plot->fit.scale);
    for (int i = 0; i < chords; i++)
        plot_chord(plot, segment_point(arc, (double)i / chords),
                   segment_point(arc, (double)(i + 1) / chords), arc->center, ink);
}

/* Whether a line and the next one are the two halves of a small circle. */
static bool starts_speck(const Plot *plot, const Sketch *sketch, const SketchLine *line)
{
    const Segment *arc = &line->segment;
    return line != &LAST(&sketch->lines) && arc->radius * plot->fit.scale < LARGEST_SPECK &&
           fabs(arc->sweep + line[1].segment.sweep) > 2 * M_PI - 1e-6 &&
           distance2(arc->from, line[1].segment.to) < SAME_POINT;
}

static void draw_lines(Plot *plot, const Sketch *sketch)
{
    EACH (const SketchLine, line, &sketch->lines)
        if (line->segment.sweep == 0)
            plot_line(plot, line->segment.from, line->segment.to, line->ink);
    EACH (const SketchLine, line, &sketch->lines) {
        const Segment *arc = &line->segment;
        if (starts_speck(plot, sketch, line)) {
            Vec2 half = vec2(arc->radius, arc->radius);
            plot_speck(plot, (Box2){sub2(arc->center, half), add2(arc->center, half)}, line->ink);
            line++;
        } else if (arc->sweep != 0) {
            draw_arc(plot, arc, line->ink);
        }
    }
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
                plot_shade(plot, column, row, falling ? '\\' : '/');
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
static void draw_dimensions(Lettering *lettering, const Layout *layout)
{
    const Fit *fit = &layout->fit;
    Vec2 corner = fit_to_cells(fit, layout->figure.low);
    int column = (int)corner.x - layout->labels.left, row = (int)corner.y + layout->labels.below;
    EACH (const SketchDimension, dimension, &layout->sketch.dimensions) {
        Vec2 from = fit_to_cells(fit, vec2(dimension->from, dimension->from));
        Vec2 to = fit_to_cells(fit, vec2(dimension->to, dimension->to));
        if (dimension->upright) {
            column -= dimension_columns(dimension);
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
    Layout layout = layout_sketch(scratch, sketch, paper);
    Plot plot = plot_begin(scratch, canvas, layout.fit, true);
    draw_lines(&plot, &layout.sketch);
    fill_areas(&plot, &layout.sketch);

    Lettering lettering = lettering_begin(scratch, canvas);
    if (sketch->title)
        draw_title(&lettering, scratch, sketch->title);
    draw_dimensions(&lettering, &layout);
    EACH (const SketchLabel, label, &layout.sketch.labels)
        lettering_beside(&lettering, plot_place(&plot, label->at), label->away, label->text,
                         label->ink);
    arena_free(scratch);
    return canvas;
}
