#include "tui/screen/walk.h"

#include "core/weld/deposit.h"
#include "core/weld/mark.h"
#include "core/weld/position.h"
#include "tui/command/system.h"
#include "tui/screen/actions.h"
#include "tui/screen/form.h"
#include "tui/screen/page.h"
#include "tui/screen/pane.h"

enum {
    TEXT_COLUMNS = 33,
    MOST_STRETCHES_TOLD = 4,
    QUARTER_TURN = 90
};

typedef struct {
    Screen screen;
    Arena *arena;
    int number, generation;
    const char *about;  /* the step's plate or weld, by which it is found again after a change */
    bool unseen;        /* a change has put another step in its place, which is not drawn yet */
    const char *welder; /* NULL until asked */
    Camera camera;
    bool shows_groove;
} Walk;

bool walk_command(App *app, const WorkStep *step, const char *verb, Word more)
{
    Arena *arena = arena_new();
    const Command *command =
        command_named(string_printf(arena, "%s %s", step->member ? "plate" : "weld", verb));
    Words words = app_words(app, arena, command, step->member ? member_id(step->member) : 0);
    Error error;
    if (!step->member)
        PUSH(
            arena, &words,
            (Word){.value = string_printf(arena, "%d", weld_id(step->bead.link, step->bead.seam))});
    if (more.value)
        PUSH(arena, &words, more);
    bool done = app_command(app, command, words, &error);
    if (!done)
        app_complain(app, &error);
    arena_free(arena);
    return done;
}

const char *walk_lean_text(Arena *arena, Lean lean)
{
    Strings parts = {0};
    if (lean.travel != 0)
        PUSH(arena, &parts,
             string_printf(arena, "%s %s deg", lean.travel > 0 ? "push" : "drag",
                           figure(fabs(lean.travel), 1).text));
    if (lean.work != 0)
        PUSH(arena, &parts, string_printf(arena, "work angle %s deg", figure(lean.work, 1).text));
    return parts.count ? string_join(arena, &parts, ", ") : "no lean";
}

static int count_steps(const Screen *screen)
{
    return (int)order_of(screen->app->job)->steps.count;
}

static const WorkStep *step_of(const Screen *screen)
{
    return &order_of(screen->app->job)->steps.items[((const Walk *)screen)->number - 1];
}

static const char *subject_of(Arena *arena, const WorkStep *step)
{
    WeldName name = step->member ? (WeldName){member_id(step->member), 0, ""}
                                 : weld_name(arena, step->bead.link, step->bead.seam);
    return string_printf(arena, "%d,%d %s", name.plate, name.other, name.line);
}

static void go_to(Walk *walk, int number)
{
    walk->number = CLAMP(number, 1, count_steps(&walk->screen));
    walk->about = subject_of(walk->arena, step_of(&walk->screen));
}

/* 0 if it is gone. The search starts where it was. */
static int find_again(const Walk *walk, const Order *order)
{
    Arena *scratch = arena_new();
    size_t found = 0;
    for (size_t i = 0; i < order->steps.count && !found; i++) {
        size_t index = ((size_t)walk->number - 1 + i) % order->steps.count;
        if (string_equal(subject_of(scratch, &order->steps.items[index]), walk->about))
            found = index + 1;
    }
    arena_free(scratch);
    return (int)found;
}

static void settle(Screen *screen)
{
    Walk *walk = (Walk *)screen;
    App *app = screen->app;
    if (walk->generation == app->generation ||
        !page_prepare(screen, app->job, job_table_kind(app->job, "order")))
        return;
    walk->generation = app->generation;
    if (!count_steps(screen)) {
        app_say(app, "There are no plates yet.");
        screen_close(screen);
        return;
    }
    int number = walk->about ? find_again(walk, order_of(app->job)) : walk->number;
    walk->unseen |= walk->about && !number;
    go_to(walk, number ? number : order_first_undone(app->job));
}

/* Paragraphs down a column. */
typedef struct {
    const App *app;
    Arena *arena;
    Patch room;
} Notice;

static void say(Notice *notice, Style style, const char *format, ...) PRINTF_LIKE(3, 4);

static void say(Notice *notice, Style style, const char *format, ...)
{
    Text text = {.arena = notice->arena};
    va_list args;
    va_start(args, format);
    text_vprintf(&text, format, args);
    va_end(args);
    int rows = draw_prose(notice->arena, notice->room, text_string(&text), style);
    notice->room.row += rows;
    notice->room.rows -= rows;
}

static const char *shown(const Notice *notice, double value, Unit unit)
{
    return string_copy(notice->arena, figure_with_unit(value, unit, app_display(notice->app)).text);
}

static const char *label_of(const Notice *notice, const Member *member)
{
    return plate_label(notice->arena, notice->app->job, member_id(member));
}

static void tell_tick(Notice *notice, const Bead *bead)
{
    const Tick *tick = tick_of(notice->arena, notice->app->job, bead->link, bead->seam);
    if (!tick)
        say(notice, STYLE_PLAIN, "[ ] not done");
    else if (tick_holds(notice->arena, tick, bead->link))
        say(notice, STYLE_STRONG, "[x] %s, %s", tick->by, time_shown(notice->arena, tick->at));
    else
        say(notice, STYLE_ERROR, "[?] changed since %s welded it as %s", tick->by, tick->groove);
}

static void tell_settings(Notice *notice, const Bead *bead)
{
    const Job *job = notice->app->job;
    const Link *link = bead->link;
    Arc arc = arc_of(notice->arena, job, link);
    say(notice, STYLE_PLAIN, "%s%s%s, %d pass%s, %s",
        choice_label(&groove_types[link->groove->type]), link->shape.size > 0 ? " " : "",
        link->shape.size > 0 ? shown(notice, link->shape.size, UNIT_LENGTH) : "",
        link->shape.passes, link->shape.passes == 1 ? "" : "es",
        positions[position_hardest(bead->seam, weld_upward(job, link))].word);
    Strings settings = {0};
    const struct {
        double value;
        Unit unit;
    } figures[] = {
        {arc.current, UNIT_CURRENT}, {arc.voltage, UNIT_VOLTAGE}, {arc.speed, UNIT_SPEED}};
    for (size_t i = 0; i < COUNT_OF(figures); i++)
        if (!isnan(figures[i].value))
            PUSH(notice->arena, &settings, shown(notice, figures[i].value, figures[i].unit));
    say(notice, STYLE_PLAIN, "%s",
        settings.count ? string_join(notice->arena, &settings, ", ")
                       : "The charts have no settings.");
}

/* As the welder meets them: in that order, measured from the start, and leaning that way. Lost ones
 * that touch are one. */
static Stretches as_welded(Arena *arena, const WorkStep *step)
{
    size_t count = step->stretches.count;
    double length = seam_length(step->bead.seam);
    Stretches met = {0};
    for (size_t i = 0; i < count; i++) {
        Stretch stretch = step->stretches.items[step->backward ? count - 1 - i : i];
        if (step->backward)
            stretch = (Stretch){length - stretch.to,
                                length - stretch.from,
                                stretch.reach,
                                {stretch.lean.work, -stretch.lean.travel}};
        if (met.count && stretch_is_lost(&stretch) && stretch_is_lost(&LAST(&met)))
            LAST(&met).to = stretch.to;
        else
            PUSH(arena, &met, stretch);
    }
    return met;
}

static void tell_stretches(Notice *notice, const WorkStep *step)
{
    Stretches stretches = as_welded(notice->arena, step);
    size_t told = 0;
    EACH (const Stretch, stretch, &stretches) {
        bool lost = stretch_is_lost(stretch), plain = stretch->reach == REACH_CLEAR &&
                                                      stretch->lean.work == 0 &&
                                                      stretch->lean.travel == 0;
        const char *how = lost ? "out of reach" : walk_lean_text(notice->arena, stretch->lean);
        if (stretches.count == 1)
            say(notice, lost ? STYLE_ERROR : STYLE_PLAIN, "Torch: %s", how);
        else if (!plain && told++ < MOST_STRETCHES_TOLD)
            say(notice, lost ? STYLE_ERROR : STYLE_PLAIN, "%s to %s: %s",
                figure_shown(stretch->from, UNIT_LENGTH, app_display(notice->app)).text,
                shown(notice, stretch->to, UNIT_LENGTH), how);
    }
    if (told > MOST_STRETCHES_TOLD)
        say(notice, STYLE_PLAIN, "and %zu more, under Torch access", told - MOST_STRETCHES_TOLD);
}

static void tell_step(Notice *notice, const WorkStep *step)
{
    const Bead *bead = &step->bead;
    if (step->member) {
        say(notice, STYLE_STRONG, "Fit and tack %s", label_of(notice, step->member));
        say(notice, STYLE_PLAIN, "%s thick, %s",
            shown(notice, step->member->piece.height, UNIT_LENGTH),
            shown(notice, member_mass(notice->app->job, step->member), UNIT_MASS));
    } else {
        say(notice, STYLE_STRONG, "Weld %d, %s long", weld_id(bead->link, bead->seam),
            shown(notice, seam_length(bead->seam), UNIT_LENGTH));
        say(notice, STYLE_PLAIN, "%s to %s", label_of(notice, bead->link->plate),
            label_of(notice, bead->link->onto));
        tell_tick(notice, bead);
        say(notice, STYLE_PLAIN, " ");
        tell_settings(notice, bead);
        tell_stretches(notice, step);
    }
    say(notice, STYLE_PLAIN, " ");
    say(notice, STYLE_PLAIN, "Why: %s.", step->reason);
}

static void draw_step(Screen *screen, Drawing *drawing)
{
    Walk *walk = (Walk *)screen;
    const App *app = screen->app;
    const WorkStep *step = step_of(screen);
    Patch body = drawing->body;
    int width = MIN(TEXT_COLUMNS, body.columns / 2);
    Patch picture = {width + 2, body.row, body.columns - width - 3, body.rows};
    tell_step(&(Notice){app, drawing->scratch, {0, body.row, width, body.rows}}, step);
    draw_upright_rule(&app->tty, body.row, width, body.rows);
    Pane pane = {app, drawing->scratch, app->job, {.table = "order", .id = walk->number}},
         groove = pane;
    if (!step->member)
        groove.focus = (Focus){.table = "welds",
                               .id = weld_id(step->bead.link, step->bead.seam),
                               .parts = {link_a(step->bead.link), link_b(step->bead.link)}};
    if (step->member || !walk->shows_groove || !pane_figure(groove, picture))
        pane_scene(pane, picture, &walk->camera);
    drawing->corner =
        string_printf(drawing->scratch, "step %d of %d", walk->number, count_steps(screen));
    walk->unseen = false;
}

static void move_on(Screen *screen)
{
    Walk *walk = (Walk *)screen;
    go_to(walk, walk->number + 1);
}

static void move_back(Screen *screen)
{
    Walk *walk = (Walk *)screen;
    go_to(walk, walk->number - 1);
}

static void move_to_end(Screen *screen)
{
    go_to((Walk *)screen, screen->binding->key == '<' ? 1 : count_steps(screen));
}

static void turn(Screen *screen)
{
    Camera *camera = &((Walk *)screen)->camera;
    camera->turn =
        remainder(camera->turn + (screen->pressed == K_LEFT ? -QUARTER_TURN : QUARTER_TURN), 360);
}

static void toggle_groove(Screen *screen)
{
    ((Walk *)screen)->shows_groove ^= true;
}

typedef struct {
    const char *before, *name;
} Signing;

static const char *suggest_welder(Arena *arena, const Job *job, const void *record)
{
    (void)job;
    const char *before = ((const Signing *)record)->before;
    return string_copy(arena, before ? before : operator_name());
}

static const Field signing_fields[] = {
    {FIELD(Signing, name, "by", "Welder", FIELD_TEXT), .suggest = suggest_welder,
     .help = "Goes with each weld that you tick off, until you leave this screen."},
};

static void ask_welder(Screen *screen)
{
    static const Command asking = {"", "Who welds", "Takes this name.",
                                   .arguments = FIELDS(signing_fields, Signing)};
    Walk *walk = (Walk *)screen;
    Signing signing = {walk->welder};
    if (form_ask(screen->app, walk->arena, &asking, &signing))
        walk->welder = signing.name;
}

static void tick(Screen *screen)
{
    Walk *walk = (Walk *)screen;
    if (!app_may_change(screen->app))
        return;
    if (!walk->welder)
        ask_welder(screen);
    settle(screen);
    if (!walk->welder || screen->done)
        return;
    if (walk->unseen) {
        app_say(screen->app, "That weld was changed meanwhile, so nothing was ticked off.");
    } else if (walk_command(screen->app, step_of(screen), "tick", (Word){"by", walk->welder})) {
        settle(screen);
        if (!screen->done)
            move_on(screen);
    }
}

static void untick(Screen *screen)
{
    if (!((Walk *)screen)->unseen)
        walk_command(screen->app, step_of(screen), "untick", (Word){0});
}

static bool is_weld(const Screen *screen)
{
    return !step_of(screen)->member;
}

static const Binding walk_keys[] = {
    {"Down", K_DOWN, K_ENTER, "next", "The next step (also Enter)", move_on},
    {"Up", K_UP, K_BACKSPACE, "previous", "The step before", move_back},
    {"t", 't', .label = "tick off",
     "Notes this weld as done, with your name and the time, and goes on", tick, is_weld},
    {"x", 'x', .label = "untick", "Takes its tick off", untick, is_weld},
    {"g", 'g', .label = "groove", "Draws the groove in section, or the job again", toggle_groove,
     is_weld},
    {"Left/Right", K_LEFT, K_RIGHT, "turn", "Walks round the job", turn},
    {"n", 'n', .label = "name", "Says who welds from here on", ask_welder},
    {"u", 'u', .label = "undo", "Takes back the last change", action_command, .argument = "undo"},
    {"<", '<', K_HOME, .help = "The first step", move_to_end},
    {">", '>', K_END, .help = "The last step", move_to_end},
    {0},
};

int walk_run(App *app, int step)
{
    Walk walk = {{app, "Step through", "order", {walk_keys}, .settle = settle, .draw = draw_step},
                 arena_new(),
                 step};
    screen_run(&walk.screen);
    arena_free(walk.arena);
    return walk.number;
}

void walk_resume(App *app)
{
    walk_run(app, 0);
}
