#include "core/view/pane.h"

#include "core/view/hatch.h"
#include "core/view/label.h"

enum {
    HATCH_PITCH = 3,
    GLYPH_TRACE = '#',
    GLYPH_HIDDEN_TRACE = ':'
};

bool axes_are_square(const Frame *axes)
{
    Vec3 x = axes->x, y = axes->y;
    return fabs(x.x) + fabs(x.y) + fabs(x.z) + fabs(y.x) + fabs(y.y) + fabs(y.z) < 2 + 1e-9;
}

static Outlook outlook_for(const Camera *camera, const Fit *fit, Paper paper)
{
    Vec2 grain = paper.glyphs == GLYPHS_BRAILLE ? vec2(0.75, 0.75) : vec2(1, 2);
    Box2 window = {fit_from_cells(fit, vec2(0, paper.rows)),
                   fit_from_cells(fit, vec2(paper.columns, 0))};
    return (Outlook){camera_axes(camera), window, scale2(grain, 1 / fit->scale), camera->section,
                     camera->section_at};
}

/* Outlines first, then the longest. The rest of the order only keeps it the same everywhere. */
static int by_importance(const void *first, const void *second)
{
    const Stroke *a = first, *b = second;
    const int orders[] = {ORDER(b->outline, a->outline),
                          ORDER((float)distance2(b->from, b->to), (float)distance2(a->from, a->to)),
                          ORDER(a->body, b->body),
                          ORDER(a->from.x, b->from.x),
                          ORDER(a->from.y, b->from.y),
                          ORDER(a->to.x, b->to.x)};
    for (size_t i = 0; i < COUNT_OF(orders); i++)
        if (orders[i])
            return orders[i];
    return 0;
}

static void draw_stroke(Plot *plot, const Stroke *stroke)
{
    Ink ink = stroke->body->marked ? INK_MARKED : INK_LINE;
    if (stroke->kind == STROKE_SPECK)
        plot_speck(plot, stroke->from, ink);
    else if (stroke->kind == STROKE_CHORD)
        plot_chord(plot, stroke->from, stroke->to, ink);
    else if (stroke->body->marked || !plot_is_crowded(plot, stroke->from, stroke->to))
        plot_line(plot, stroke->from, stroke->to, ink);
}

static void draw_hatch(Plot *plot, Sight *sight)
{
    int pitch = plot->canvas->paper.glyphs == GLYPHS_BRAILLE ? 4 : HATCH_PITCH;
    Strokes strokes = strokes_of_hatch(plot->arena, sight, pitch);
    EACH (const Stroke, stroke, &strokes)
        plot_hatch(plot, stroke->from, stroke->to, INK_FAINT);
}

static void draw_traces(Plot *plot, const Lettering *lettering, Sight *sight, const Scene *scene)
{
    Strokes strokes = {0};
    EACH (const Trace, trace, &scene->traces)
        strokes_add_trace(plot->arena, &strokes, sight, trace);
    EACH (const Stroke, stroke, &strokes)
        if (stroke->kind == STROKE_HIDDEN_TRACE)
            plot_over(plot, stroke->from, stroke->to, GLYPH_HIDDEN_TRACE, lettering->taken);
    EACH (const Stroke, stroke, &strokes)
        if (stroke->kind == STROKE_TRACE)
            plot_over(plot, stroke->from, stroke->to, GLYPH_TRACE, lettering->taken);
}

static void draw_callouts(Plot *plot, Lettering *lettering, const Sight *sight, const Scene *scene)
{
    Vec2 middle = box2_center(sight->outlook.window);
    EACH (const Callout, callout, &scene->callouts) {
        Vec2 point = outlook_project(&sight->outlook, callout->at);
        Vec2 at = fit_to_cells(&plot->fit, point);
        const char *text =
            callout->marked ? string_printf(plot->arena, "[%s]", callout->text) : callout->text;
        if (canvas_cell(plot->canvas, (int)floor(at.x), (int)floor(at.y)))
            lettering_beside(lettering, at, sub2(point, middle), text,
                             callout->marked ? INK_MARKED : INK_LABEL);
    }
}

Canvas *pane_draw(Arena *arena, const Scene *scene, const Camera *camera, Fit fit, Paper paper)
{
    Canvas *canvas = canvas_new(arena, paper);
    if (paper.columns <= 0 || paper.rows <= 0)
        return canvas;
    Outlook outlook = outlook_for(camera, &fit, paper);
    Sight *sight = sight_new(arena, scene, &outlook);
    Strokes strokes = strokes_of_bodies(arena, sight);
    SORT(&strokes, by_importance);

    Plot plot = plot_begin(arena, canvas, fit, axes_are_square(&outlook.axes));
    EACH (const Stroke, stroke, &strokes)
        draw_stroke(&plot, stroke);
    draw_hatch(&plot, sight);

    /* Traces come after the labels, so that choosing another changes nothing else. */
    Lettering lettering = lettering_begin(arena, canvas);
    label_bodies(arena, &lettering, &fit, scene, sight, &strokes);
    draw_traces(&plot, &lettering, sight, scene);
    draw_callouts(&plot, &lettering, sight, scene);
    return canvas;
}
