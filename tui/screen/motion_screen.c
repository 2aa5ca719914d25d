#include "tui/screen/motion_screen.h"

#include "core/design/mechanism.h"
#include "core/design/tables.h"
#include "tui/screen/desk.h"
#include "tui/screen/pane.h"
#include "tui/screen/viewer.h"

enum {
    STEP_DEGREES = 15,
    STEP_MM = 5,
    STEPS_ROUND = 360 / STEP_DEGREES,
    STEPS_ALONG = 10
};

typedef struct {
    Viewer viewer;
    int pairing, way;
    double travel;
    Box3 stage;
    int generation; /* that the stage was measured for */
} Mill;

static const Pairing *pairing_of(const Mill *mill)
{
    return mechanism_pairing(mill->viewer.screen.app->job, mill->pairing);
}

static bool turns(const Mill *mill)
{
    return mill->way < pairing_of(mill)->ways.turn_count;
}

static Focus focus_at(const Mill *mill, double travel)
{
    return (Focus){&motion_schema, "motions", mill->pairing, .way = mill->way + 1,
                   .travel = travel};
}

/* The picture keeps one scale, which suits every step. */
static void settle(Screen *screen)
{
    Mill *mill = (Mill *)screen;
    const Job *job = screen->app->job;
    screen->done |= !job || !pairing_of(mill) || mill->way >= pairing_of(mill)->freedom.count;
    if (screen->done || mill->generation == screen->app->generation)
        return;
    mill->generation = screen->app->generation;
    mill->stage = box3_empty();
    for (int i = -2; i <= 2; i++) {
        for (int half = 0; half < (turns(mill) ? 3 : 1); half++) {
            Arena *arena = arena_new();
            double travel = turns(mill) ? 90 * i + 30 * half : STEP_MM * STEPS_ALONG * i / 2.0;
            Scene scene = job->kind->scene(arena, job, focus_at(mill, travel));
            mill->stage = box3_join(mill->stage, scene_bounds(&scene, &FRAME_IDENTITY));
            arena_free(arena);
        }
    }
}

static void draw_motion(Screen *screen, Drawing *drawing)
{
    Mill *mill = (Mill *)screen;
    const App *app = screen->app;
    const Pairing *pairing = pairing_of(mill);
    Patch body = drawing->body;
    body.columns--;
    pane_scene((Pane){app, drawing->scratch, app->job, focus_at(mill, mill->travel),
                      .stage = &mill->stage},
               body, &mill->viewer.camera);
    drawing->corner = string_copy(
        drawing->scratch,
        figure_with_unit(mill->travel, turns(mill) ? UNIT_ANGLE : UNIT_LENGTH, app_display(app))
            .text);
    drawing->hint = string_printf(drawing->scratch, "Against %s, %s can %s.",
                                  design_part_name(app->job, pairing->part),
                                  design_part_name(app->job, pairing->other),
                                  way_words(drawing->scratch, &pairing->ways, mill->way));
}

static void step(Screen *screen)
{
    Mill *mill = (Mill *)screen;
    double stride = turns(mill) ? STEP_DEGREES : STEP_MM,
           steps = screen->pressed == K_LEFT ? ceil(mill->travel / stride) - 1
                                             : floor(mill->travel / stride) + 1;
    Arena *arena = arena_new();
    mill->travel =
        mechanism_travel(arena, screen->app->job, pairing_of(mill), mill->way, steps * stride)
            .reached;
    arena_free(arena);
    if (fabs(mill->travel - steps * stride) > HOLDS)
        app_say(screen->app, "It locks here, and can only go back.");
    else
        mill->travel = stride * (turns(mill) ? fmod(steps, STEPS_ROUND) : steps);
}

static bool has_other_ways(const Screen *screen)
{
    return pairing_of((const Mill *)screen)->freedom.count > 1;
}

static void next_way(Screen *screen)
{
    Mill *mill = (Mill *)screen;
    mill->way = (mill->way + 1) % pairing_of(mill)->freedom.count;
    mill->travel = 0;
    mill->generation = -1;
}

static const Binding motion_keys[] = {
    {"Left/Right", K_RIGHT, K_LEFT, "step", "Moves the mechanism on, or back", step},
    {"", ' ', .act = step},
    {"n", 'n', .label = "next way", "Goes on to the next way that it can move", next_way,
     has_other_ways},
    VIEWPOINT_KEYS,
    {0},
};

void motion_visit(App *app, int pairing)
{
    Mill mill = {{{app,
                   "Move",
                   "motions",
                   {motion_keys, desk_of(app->job)->keys},
                   .settle = settle,
                   .draw = draw_motion}},
                 pairing,
                 .generation = -1};
    const Ways *ways = &pairing_of(&mill)->ways;
    if (ways->type == MOTION_FIXED) {
        app_say(app, "These two cannot move against each other.");
        return;
    }
    /* A level linkage is best seen from above. */
    if (fabs(ways->turns->turn.z) > 0.99)
        mill.viewer.camera.from = FROM_TOP;
    screen_run(&mill.viewer.screen);
}
