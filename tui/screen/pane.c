#include "tui/screen/pane.h"

#include "core/view/picture.h"

Paper pane_paper(const App *app, Patch patch)
{
    return (Paper){MAX(patch.columns, 0), MAX(patch.rows, 0), tty_glyphs(&app->tty),
                   app_display(app)};
}

/* Keeps only a dash at the middle of the first trace. */
static void lighten(Scene *scene)
{
    if (!scene->traces.count)
        return;
    EACH (Body, body, &scene->bodies)
        body->marks = NULL;
    Trace *trace = scene->traces.items;
    Vec3 from = trace->items[(trace->count - 1) / 2], to = trace->items[(trace->count - 1) / 2 + 1];
    double share = lesser(0.5, 0.07 * length3(box3_size(scene_bounds(scene, &FRAME_IDENTITY))) /
                                   distance3(from, to));
    trace->items[0] = between3(from, to, 0.5 - share);
    trace->items[1] = between3(from, to, 0.5 + share);
    trace->count = 2;
    scene->traces.count = 1;
}

void pane_scene(Pane pane, Patch patch, const Camera *camera)
{
    pane.focus.flesh = pane.app->skeleton ? FLESH_NONE : FLESH_AS_IT_IS;
    Scene scene = pane.job->kind->scene(pane.scratch, pane.job, pane.focus);
    scene.stage = pane.stage ? pane.stage : scene.stage;
    if (pane.lightly)
        lighten(&scene);
    draw_canvas(picture_draw(pane.scratch, &scene, camera ? camera : &scene.camera,
                             pane_paper(pane.app, patch)),
                patch.row, patch.column, pane.lightly);
}

void pane_picture(const App *app, Arena *scratch, const Scene *scene, const Camera *camera,
                  Patch patch)
{
    draw_canvas(picture_draw(scratch, scene, camera, pane_paper(app, patch)), patch.row,
                patch.column, false);
}

static bool find_figure(Pane pane, Sketch *sketch)
{
    *sketch = (Sketch){.arena = pane.scratch};
    return pane.job->kind->figure && pane.job->kind->figure(sketch, pane.job, pane.focus);
}

void pane_sketch(const App *app, Sketch *sketch, Patch patch)
{
    draw_canvas(sketch_draw(sketch, pane_paper(app, patch)), patch.row, patch.column, false);
}

bool pane_figure(Pane pane, Patch patch)
{
    Sketch sketch;
    if (!find_figure(pane, &sketch))
        return false;
    pane_sketch(pane.app, &sketch, patch);
    return true;
}

void pane_both(Pane pane, Patch patch)
{
    enum {
        FIGURE_COLUMNS = 32,
        FIGURE_ROWS = 13
    };
    Sketch sketch;
    bool beside = patch.columns >= 2 * FIGURE_COLUMNS && patch.columns > 2 * patch.rows,
         below = patch.rows >= 2 * FIGURE_ROWS;
    if (!pane.lightly && (beside || below) && find_figure(pane, &sketch)) {
        Patch figure = patch;
        if (beside) {
            figure.columns = MAX(FIGURE_COLUMNS, patch.columns / 3);
            patch.columns -= figure.columns + 3;
            figure.column += patch.columns + 3;
            draw_upright_rule(&pane.app->tty, patch.row, figure.column - 2, patch.rows);
        } else {
            figure.rows = FIGURE_ROWS;
            patch.rows -= figure.rows + 1;
            figure.row += patch.rows + 1;
        }
        pane_sketch(pane.app, &sketch, figure);
    }
    pane_scene(pane, patch, NULL);
}
