#include "core/view/pane.h"

#include "core/view/hatch.h"
#include "core/view/label.h"
#include "core/view/plot.h"

/* Which lines are left out, so that the rest can be read. */
typedef struct {
    double gap;    /* in cells, from a parallel line that matters more */
    double length; /* in columns */
} Thinning;

/* By glyphs; then for few bodies, and for so many that all their lines would make one blot. */
static const Thinning thinnings[2][2] = {
    [GLYPHS_ASCII] = {{0.85, 0}, {1.6, 3}},
    [GLYPHS_BRAILLE] = {{0, 0}, {0.7, 2}},
};

/* Of a speck's size, at which it is marked: any more would spill into the next cells. */
#define SPECK_SHARE 0.8

enum {
    SPECK_DOTS = 24,
    HATCH_PITCH = 3,
    FEW_BODIES = 12,
    LEAST_CELLS_FOR_BODY = 20,
    GLYPH_TRACE = '#',
    GLYPH_HIDDEN_TRACE = ':'
};

static Outlook outlook_for(const Scene *scene, const Camera *camera, const Fit *fit, Paper paper)
{
    Outlook outlook = outlook_of(scene, camera);
    outlook.window = (Box2){fit_from_cells(fit, vec2(0, paper.rows)),
                            fit_from_cells(fit, vec2(paper.columns, 0))};
    outlook.grain =
        scale2(paper.glyphs == GLYPHS_BRAILLE ? vec2(1, 1) : vec2(1, 2), 1 / fit->scale);
    return outlook;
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

static bool is_worth_drawing(Plot *plot, const Stroke *stroke, bool crowded)
{
    const Thinning *thinning = &thinnings[plot->canvas->paper.glyphs][crowded];
    if (stroke->body->marked || thinning->gap == 0 || (plot->snapped && !crowded))
        return true;
    double length = distance2(stroke->from, stroke->to) * plot->fit.scale;
    return length * (stroke->outline ? 2 : 1) >= thinning->length &&
           plot_has_room(plot, stroke->from, stroke->to, thinning->gap);
}

static Ink ink_for(const Stroke *stroke)
{
    return stroke->body->marked ? INK_MARKED : INK_LINE;
}

static void draw_strokes(Plot *plot, const Strokes *strokes, bool crowded)
{
    EACH (const Stroke, stroke, strokes) {
        if (stroke->kind == STROKE_CHORD)
            plot_chord(plot, stroke->from, stroke->to, stroke->center, ink_for(stroke));
        else if (stroke->kind == STROKE_STRAIGHT && is_worth_drawing(plot, stroke, crowded))
            plot_line(plot, stroke->from, stroke->to, ink_for(stroke));
    }
    EACH (const Stroke, stroke, strokes)
        if (stroke->kind == STROKE_SPECK)
            plot_speck(plot, (Box2){stroke->from, stroke->to}, ink_for(stroke));
}

static bool is_crowded(Arena *arena, const Scene *scene, const Strokes *strokes, Paper paper)
{
    bool *seen = NEW_ARRAY(arena, bool, scene->bodies.count);
    int bodies = 0;
    EACH (const Stroke, stroke, strokes) {
        bodies += !seen[stroke->body - scene->bodies.items];
        seen[stroke->body - scene->bodies.items] = true;
    }
    return bodies > MAX(FEW_BODIES, paper.columns * paper.rows / LEAST_CELLS_FOR_BODY);
}

static void draw_hidden(Plot *plot, Sight *sight)
{
    Strokes strokes = strokes_of_hidden(plot->arena, sight);
    EACH (const Stroke, stroke, &strokes)
        plot_dashes(plot, stroke->from, stroke->to);
}

static void draw_hatch(Plot *plot, Sight *sight)
{
    Strokes strokes = strokes_of_hatch(plot->arena, sight, HATCH_PITCH);
    EACH (const Stroke, stroke, &strokes)
        plot_hatch(plot, stroke->from, stroke->to);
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

static void draw_marks(Plot *plot, const Lettering *lettering, const Strokes *strokes)
{
    EACH (const Stroke, stroke, strokes) {
        Vec2 middle = between2(stroke->from, stroke->to, 0.5), half = sub2(stroke->to, middle);
        if (stroke->marked && stroke->kind != STROKE_SPECK)
            plot_over(plot, stroke->from, stroke->to, GLYPH_TRACE, lettering->taken);
        for (int i = 0; stroke->marked && stroke->kind == STROKE_SPECK && i < SPECK_DOTS; i++) {
            Vec2 out = turn2(vec2(SPECK_SHARE, 0), 2 * M_PI * i / SPECK_DOTS),
                 at = add2(middle, vec2(out.x * half.x, out.y * half.y));
            plot_over(plot, at, at, GLYPH_TRACE, lettering->taken);
        }
    }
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

Pane pane_draw(Arena *arena, const Scene *scene, const Camera *camera, Fit fit, Paper paper)
{
    Canvas *canvas = canvas_new(arena, paper);
    if (paper.columns <= 0 || paper.rows <= 0)
        return (Pane){canvas};
    Outlook outlook = outlook_for(scene, camera, &fit, paper);
    Sight *sight = sight_new(arena, scene, &outlook);
    Strokes strokes = strokes_of_bodies(arena, sight);
    SORT(&strokes, by_importance);

    Plot plot = plot_begin(arena, canvas, fit, outlook_is_square(&outlook));
    bool crowded = is_crowded(arena, scene, &strokes, paper);
    draw_strokes(&plot, &strokes, crowded);
    if (camera->dashed)
        draw_hidden(&plot, sight);
    draw_hatch(&plot, sight);

    Lettering lettering = lettering_begin(arena, canvas);
    label_bodies(arena, &lettering, &(Drawn){scene, sight, &strokes, fit, crowded});
    draw_callouts(&plot, &lettering, sight, scene);
    /* Last, so that choosing another trace changes nothing else. */
    draw_traces(&plot, &lettering, sight, scene);
    draw_marks(&plot, &lettering, &strokes);
    return (Pane){canvas, crowded};
}
