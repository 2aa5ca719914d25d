#include "tui/screen/order_pages.h"

#include "core/job/param.h"
#include "core/weld/mark.h"
#include "core/weld/order.h"
#include "tui/screen/actions.h"
#include "tui/screen/desk.h"
#include "tui/screen/form.h"
#include "tui/screen/walk.h"
#include "tui/screen/welding_pages.h"

static const WorkStep *chosen_step(const Screen *screen)
{
    return &order_of(screen->app->job)->steps.items[listing_id(screen) - 1];
}

static Cell chosen_cell(const Screen *screen, const char *key)
{
    const Table *table = ((const Listing *)screen)->grid.table;
    return listing_row(screen)->cells[table_column(table, key) - table->columns];
}

const char *order_hint(const Screen *screen, Arena *scratch)
{
    return string_printf(scratch, "Why: %s.", chosen_step(screen)->reason);
}

const char *access_hint(const Screen *screen, Arena *scratch)
{
    const char *plate = plate_label(scratch, screen->app->job,
                                    (int)chosen_cell(screen, "in_the_way").number),
               *reach = chosen_cell(screen, "reach").text;
    int step = (int)chosen_cell(screen, "step").number;
    if (string_equal(reach, "leaned"))
        return string_printf(
            scratch, "Step %d: to clear %s, %s.", step, plate,
            walk_lean_text(scratch, (Lean){chosen_cell(screen, "work_angle").number,
                                           chosen_cell(screen, "travel_angle").number}));
    return string_printf(scratch,
                         string_equal(reach, "blocked")
                             ? "Step %d: %s stops the torch at every lean."
                             : "Step %d: %s leaves the torch no way in.",
                         step, plate);
}

typedef struct {
    int now;
    Formula step;
} Pinning;

static const char *suggest_step(Arena *arena, const Job *job, const void *record)
{
    (void)job;
    return string_printf(arena, "%d", ((const Pinning *)record)->now);
}

static const Field pinning_fields[] = {
    {FIELD(Pinning, step, "step", "To step", FIELD_NUMBER), .range = RANGE_COUNT(1e6),
     .suggest = suggest_step,
     .help = "The plates that it needs are brought forward, and what needs it waits."},
};

static void pin(Screen *screen)
{
    App *app = screen->app;
    Arena *arena = arena_new();
    const Command asking = {"",
                            string_printf(arena, "Pin %s %s",
                                          chosen_step(screen)->member ? "plate" : "weld",
                                          chosen_cell(screen, "what").text),
                            "Pins it.", .arguments = FIELDS(pinning_fields, Pinning)};
    Pinning pinning = {listing_id(screen)};
    int generation = app->generation;
    Error never;
    if (app_may_change(app) && form_ask(app, arena, &asking, &pinning) &&
        fields_evaluate(&asking.arguments, app->job, &pinning, &never)) {
        if (generation != app->generation)
            app_say(app, "The job was changed meanwhile, so nothing was pinned.");
        else if (walk_command(app, chosen_step(screen), "pin", (Word){"step", pinning.step.text}))
            ((Listing *)screen)->wanted = (int)pinning.step.value;
    }
    arena_free(arena);
}

static void unpin(Screen *screen)
{
    walk_command(screen->app, chosen_step(screen), "unpin", (Word){0});
}

static bool is_pinned(const Screen *screen)
{
    return listing_has_row(screen) && chosen_step(screen)->pinned;
}

static bool has_stale_marks(const Screen *screen)
{
    Arena *arena = arena_new();
    bool has = marks_stale(arena, screen->app->job).count > 0;
    arena_free(arena);
    return has;
}

static void walk_order(Screen *screen)
{
    ((Listing *)screen)->wanted = walk_run(screen->app, listing_id(screen));
}

static void walk_access(Screen *screen)
{
    walk_run(screen->app, (int)chosen_cell(screen, "step").number);
}

static void visit_access(Screen *screen)
{
    desk_visit(screen, "access");
}

const Binding order_keys[] = {
    {"Enter", K_ENTER, .label = "step through",
     "Shows the work from this step on, and ticks welds off", walk_order, listing_has_row},
    {"p", 'p', .label = "pin", "Moves this step to a number of your choice", pin, listing_has_row},
    {"x", 'x', .label = "unpin", "Leaves it to the planner again", unpin, is_pinned},
    {"a", 'a', .label = "access", "Where the torch must lean, or cannot reach", visit_access,
     listing_has_row},
    {"T", 'T', .label = "tidy", "Deletes the pins and ticks whose welds are gone or have changed",
     action_command, has_stale_marks, "order tidy"},
    {0}};

const Binding access_keys[] = {{"Enter", K_ENTER, .label = "its step",
                                "Shows the step at which this weld is made", walk_access,
                                listing_has_row},
                               WELDING_SET_UP_KEY,
                               {0}};
