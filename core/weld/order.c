#include "core/weld/order.h"

#include "core/weld/mark.h"
#include "core/weld/planner.h"
#include "core/weld/position.h"
#include "core/weld/procedure.h"

enum {
    MOST_SUPPORTS_NAMED = 3
};

static const char *name_of(Arena *arena, const Job *job, const Member *member)
{
    return plate_label(arena, job, member_id(member));
}

static int rank_of(const Planner *planner, const Member *member)
{
    return planner->ranks[planner_index(planner, member)];
}

static void explain_fitting(const Planner *planner, const Task *task, Strings *reasons)
{
    Arena *arena = planner->arena;
    const Member *member = task->member;
    Strings supports = {0};
    EACH (Link *const, link, &member->links)
        if (rank_of(planner, link_other(*link, member)) < rank_of(planner, member))
            PUSH(arena, &supports, name_of(arena, planner->job, link_other(*link, member)));
    size_t more = supports.count - MIN(supports.count, MOST_SUPPORTS_NAMED);
    supports.count -= more;
    if (!supports.count)
        PUSH(arena, reasons,
             rank_of(planner, member)             ? "starts a piece of its own"
             : task->pinned_to || task->needed_by ? "the rest is built on it"
                                                  : "lies lowest; the rest is built on it");
    else
        PUSH(arena, reasons,
             string_printf(arena, "held by %s%s", string_join(arena, &supports, ", "),
                           more ? string_printf(arena, " and %zu more", more) : ""));
    if (task->waited && !task->pinned_to && !task->needed_by)
        PUSH(arena, reasons, "only now, since it hides earlier welds");
    if (supports.count && member_is_fitted_on_site(member))
        PUSH(arena, reasons, "fitted on site");
}

static void explain_weld(const Planner *planner, const Task *task, int stage, Strings *reasons)
{
    Arena *arena = planner->arena;
    const PlannedWeld *weld = task->weld, *last = task[-1].weld;
    if (weld->shut_by)
        PUSH(arena, reasons,
             string_printf(arena, "%s %s hides it",
                           rank_of(planner, weld->shut_by) > stage ? "before" : "too late:",
                           name_of(arena, planner->job, weld->shut_by)));
    if (link_is_site_welded(weld->bead.link))
        PUSH(arena, reasons, "on site, after the shop's welds");
    if (task->pinned_to)
        return;
    int last_id = last ? weld_id(last->bead.link, last->bead.seam) : 0;
    if (last != task->after)
        PUSH(arena, reasons, "next in turn");
    else if (task->why == WHY_FIRST_OF_ROUND)
        PUSH(arena, reasons, "starts nearest the middle");
    else
        PUSH(arena, reasons,
             string_printf(arena,
                           task->why == WHY_OTHER_SIDE ? "opposite weld %d, against distortion"
                                                       : "nearest to the end of weld %d",
                           last_id));
}

static const char *explain(const Planner *planner, const Task *task, int stage)
{
    Arena *arena = planner->arena;
    int number = (int)(task - planner->tasks.items) + 1;
    Strings reasons = {0};
    if (task->pinned_to)
        PUSH(arena, &reasons,
             number == task->pinned_to
                 ? "pinned"
                 : string_printf(arena, "pinned to step %d, but can come no %s", task->pinned_to,
                                 number > task->pinned_to ? "sooner" : "later"));
    if (task->needed_by)
        PUSH(arena, &reasons,
             string_printf(arena, "needed by the step pinned to %d", task->needed_by));
    if (task->member)
        explain_fitting(planner, task, &reasons);
    else
        explain_weld(planner, task, stage, &reasons);
    return string_join(planner->job->arena, &reasons, "; ");
}

static Lean wanted_lean(const Job *job, const Task *task)
{
    const Procedure *procedure = procedure_of(job);
    const Groove *groove = task->weld->bead.link->groove;
    double push = formula_or(groove->travel_angle, procedure->travel_angle.value);
    return (Lean){formula_or(groove->work_angle, procedure->work_angle.value),
                  task->backward ? -push : push};
}

static Stretches stretches_at(const Planner *planner, const Task *task, int stage)
{
    const Bead *bead = &task->weld->bead;
    Lean wanted = wanted_lean(planner->job, task);
    Stretches whole = {0};
    if (!task->weld->always_clear || wanted.work != 0 || wanted.travel != 0)
        return access_test(planner->job->arena, planner->tester, bead, wanted,
                           (Standing){planner->ranks, stage});
    PUSH(planner->job->arena, &whole, (Stretch){0, seam_length(bead->seam)});
    return whole;
}

static bool write_steps(const Planner *planner, Order *order)
{
    const Job *job = planner->job;
    int stage = -1;
    EACH (const Task, task, &planner->tasks) {
        if (!progress_goes_on(planner->progress, "Leaning the torch",
                              (double)order->steps.count / (double)planner->tasks.count,
                              planner->error))
            return false;
        stage += task->member != NULL;
        WorkStep step = {task->member, .backward = task->backward, .stage = stage,
                         .reason = explain(planner, task, stage), .pinned = task->pinned_to};
        if (task->weld) {
            step.bead = task->weld->bead;
            step.stretches = stretches_at(planner, task, stage);
        }
        PUSH(job->arena, &order->steps, step);
    }
    return true;
}

static bool plan(Planner *planner, Order *order)
{
    EACH (const Link, link, &planner->assembly->links)
        EACH (const Seam, weld, &link->welds)
            PUSH(planner->arena, &planner->welds, (PlannedWeld){bead_of(link, weld), NAN, NAN});
    if (!plan_erection(planner) || !plan_rounds(planner))
        return false;
    plan_pins(planner);
    *order = (Order){.ranks = planner->ranks};
    return write_steps(planner, order);
}

bool order_prepare(const Job *job, const Progress *progress, Error *error)
{
    const Assembly *assembly = assembly_of(job);
    if (*assembly->order)
        return true;
    Arena *arena = arena_new();
    Planner planner = {arena,
                       job,
                       assembly,
                       job_upward(job),
                       access_tester(arena, job),
                       .ranks = NEW_ARRAY(job->arena, int, assembly->members.count),
                       .progress = progress,
                       .error = error};
    Order *order = NEW(job->arena, Order);
    *assembly->order = plan(&planner, order) ? order : NULL;
    arena_free(arena);
    return *assembly->order != NULL;
}

const Order *order_of(const Job *job)
{
    Error never;
    order_prepare(job, NULL, &never);
    return *assembly_of(job)->order;
}

static void add_fitting(Table *table, const WorkStep *step)
{
    int number = (int)table->rows.count + 1, plate = member_id(step->member);
    Cell cells[] = {
        NUMBER_CELL(number),
        TEXT_CELL("fit"),
        TEXT_CELL(string_printf(table->arena, "%d %s", plate, step->member->plate->name)),
        TEXT_CELL(NULL),
        TEXT_CELL(step->reason),
        NUMBER_CELL(NAN),
        NUMBER_CELL(plate),
        NUMBER_CELL(NAN),
        TEXT_CELL(NULL),
        TEXT_CELL(NULL),
        NUMBER_CELL(NAN),
        NUMBER_CELL(NAN),
        TEXT_CELL(NULL),
        TEXT_CELL(NULL)};
    table_add(table, (Row){number, {plate}, cells});
}

static const char *state_of(const Tick *tick, const Seam *weld)
{
    double length = seam_length(weld);
    return !tick ? NULL : fabs(formula_or(tick->length, length) - length) > 0.1 ? "changed" : "yes";
}

static void add_welding(Table *table, const Job *job, const WorkStep *step)
{
    const Link *link = step->bead.link;
    const Seam *weld = step->bead.seam;
    const Tick *tick = tick_of(table->arena, job, link, weld);
    int number = (int)table->rows.count + 1, id = weld_id(link, weld);
    Cell cells[] = {
        NUMBER_CELL(number),
        TEXT_CELL("weld"),
        TEXT_CELL(string_printf(table->arena, "%d (%d,%d)", id, link_a(link), link_b(link))),
        TEXT_CELL(state_of(tick, weld)),
        TEXT_CELL(step->reason),
        NUMBER_CELL(id),
        NUMBER_CELL(link_a(link)),
        NUMBER_CELL(link_b(link)),
        TEXT_CELL(step->backward ? "backward" : "forward"),
        TEXT_CELL(positions[position_hardest(weld, job_upward(job))].word),
        NUMBER_CELL(seam_length(weld)),
        NUMBER_CELL(stretches_lost(&step->stretches)),
        TEXT_CELL(tick ? tick->by : NULL),
        TEXT_CELL(tick ? tick->at : NULL)};
    table_add(table, (Row){number, {link_a(link), link_b(link)}, cells});
}

Table *order_table(Arena *arena, const Job *job)
{
    static const Column columns[] = {{"step", COLUMN_NUMBER},
                                     {"action", .heading = "do"},
                                     {"what"},
                                     {"done"},
                                     {"reason", .detail = true},
                                     {"weld", COLUMN_NUMBER, .detail = true},
                                     {"plate_a", COLUMN_NUMBER, .heading = "a", true},
                                     {"plate_b", COLUMN_NUMBER, .heading = "b", true},
                                     {"direction", .detail = true},
                                     {"position", .heading = "pos", true},
                                     {"length", COLUMN_NUMBER, UNIT_LENGTH, .detail = true},
                                     {"unreachable", COLUMN_NUMBER, UNIT_LENGTH, .detail = true},
                                     {"by", .detail = true},
                                     {"at", .detail = true}};
    Table *table = table_new(arena, columns, COUNT_OF(columns));
    EACH (const WorkStep, step, &order_of(job)->steps) {
        if (step->member)
            add_fitting(table, step);
        else
            add_welding(table, job, step);
    }
    return table;
}

static void add_stretch(Table *table, const WorkStep *step, int number, const Stretch *stretch)
{
    static const char *const reaches[] = {
        [REACH_LEANED] = "leaned", [REACH_BLOCKED] = "blocked", [REACH_SHUT_IN] = "shut-in"};
    const Link *link = step->bead.link;
    bool lost = stretch_is_lost(stretch);
    double push = step->backward ? -stretch->lean.travel : stretch->lean.travel;
    Cell cells[] = {NUMBER_CELL(weld_id(link, step->bead.seam)),
                    NUMBER_CELL(link_a(link)),
                    NUMBER_CELL(link_b(link)),
                    NUMBER_CELL(stretch->from),
                    NUMBER_CELL(stretch->to),
                    TEXT_CELL(reaches[stretch->reach]),
                    NUMBER_CELL(member_id(stretch->in_the_way)),
                    TEXT_CELL(stretch->in_the_way->plate->name),
                    NUMBER_CELL(lost ? NAN : stretch->lean.work),
                    NUMBER_CELL(lost ? NAN : push),
                    NUMBER_CELL(number)};
    table_add(table, (Row){(int)table->rows.count + 1, {link_a(link), link_b(link)}, cells});
}

Table *access_table(Arena *arena, const Job *job)
{
    static const Column columns[] = {{"weld", COLUMN_NUMBER},
                                     {"plate_a", COLUMN_NUMBER, .heading = "a", true},
                                     {"plate_b", COLUMN_NUMBER, .heading = "b", true},
                                     {"from", COLUMN_NUMBER, UNIT_LENGTH},
                                     {"to", COLUMN_NUMBER, UNIT_LENGTH},
                                     {"reach"},
                                     {"in_the_way", COLUMN_NUMBER, .heading = "by"},
                                     {"name", .detail = true},
                                     {"work_angle", COLUMN_NUMBER, UNIT_ANGLE, "work", true},
                                     {"travel_angle", COLUMN_NUMBER, UNIT_ANGLE, "travel", true},
                                     {"step", COLUMN_NUMBER, .detail = true}};
    Table *table = table_new(arena, columns, COUNT_OF(columns));
    const Order *order = order_of(job);
    /* What cannot be welded comes first. */
    for (int lost = 1; lost >= 0; lost--)
        EACH (const WorkStep, step, &order->steps)
            EACH (const Stretch, stretch, &step->stretches)
                if (stretch->reach != REACH_CLEAR && stretch_is_lost(stretch) == lost)
                    add_stretch(table, step, (int)(step - order->steps.items) + 1, stretch);
    return table;
}
