#include "core/weld/order.h"

#include "core/job/dump.h"
#include "core/job/shop.h"
#include "core/weld/mark.h"
#include "core/weld/planner.h"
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
             rank_of(planner, member) ? "starts a piece of its own"
             : task->pinned_to || task->needed_by || member != planner->lowest
                 ? "the rest is built on it"
                 : "lies lowest; the rest is built on it");
    else
        PUSH(arena, reasons,
             string_printf(arena, "held by %s%s", string_join(arena, &supports, ", "),
                           more ? string_printf(arena, " and %zu more", more) : ""));
    if (task->waited && !task->pinned_to && !task->needed_by)
        PUSH(arena, reasons, "only now, since it hides earlier welds");
    if (supports.count && member == planner->lowest)
        PUSH(arena, reasons, "it goes beneath, so lift or turn the job");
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

static void explain_loss(const Planner *planner, const Stretches *stretches, Strings *reasons)
{
    const Stretch *worst = NULL;
    EACH (const Stretch, stretch, stretches)
        if (stretch_is_lost(stretch) &&
            (!worst || stretch->to - stretch->from > worst->to - worst->from))
            worst = stretch;
    if (worst)
        PUSH(planner->arena, reasons,
             string_printf(planner->arena, "%s out of reach, %s by %s",
                           figure_with_unit(stretches_lost(stretches), UNIT_LENGTH,
                                            shop_settings(planner->job)->display)
                               .text,
                           worst->reach == REACH_SHUT_IN ? "shut in" : "blocked",
                           name_of(planner->arena, planner->job, worst->in_the_way)));
}

static const char *explain(const Planner *planner, const Task *task, const WorkStep *step)
{
    Arena *arena = planner->arena;
    int number = (int)(task - planner->tasks.items) + 1;
    Strings reasons = {0};
    explain_loss(planner, &step->stretches, &reasons);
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
        explain_weld(planner, task, step->stage, &reasons);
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
                         .pinned = task->pinned_to};
        if (task->weld) {
            step.bead = task->weld->bead;
            step.stretches = stretches_at(planner, task, stage);
        }
        step.reason = explain(planner, task, &step);
        PUSH(job->arena, &order->steps, step);
    }
    return true;
}

static bool plan(Planner *planner, Order *order)
{
    EACH (const Link, link, &planner->assembly->links)
        EACH (const Seam, weld, &link->welds)
            PUSH(planner->arena, &planner->welds, (PlannedWeld){bead_of(link, weld), NAN, NAN});
    if (!plan_erection(planner) || !plan_rounds(planner) || !plan_pins(planner))
        return false;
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

static const Member *same_member(const Job *job, const Job *earlier, const Member *member)
{
    return member ? &assembly_of(job)->members.items[member - assembly_of(earlier)->members.items]
                  : NULL;
}

static WorkStep same_step(const Job *job, const Job *earlier, WorkStep step)
{
    step.member = same_member(job, earlier, step.member);
    step.reason = string_copy(job->arena, step.reason);
    if (step.member)
        return step;
    const Link *link =
        &assembly_of(job)->links.items[step.bead.link - assembly_of(earlier)->links.items];
    step.bead.seam = &link->welds.items[step.bead.seam - step.bead.link->welds.items];
    step.bead.link = link;
    UNSHARE(job->arena, &step.stretches);
    EACH (Stretch, stretch, &step.stretches)
        stretch->in_the_way = same_member(job, earlier, stretch->in_the_way);
    return step;
}

void order_inherit(const Job *job, const Job *earlier)
{
    const Assembly *assembly = assembly_of(job);
    const Order *old = *assembly_of(earlier)->order;
    if (!old || !jobs_are_alike(job, earlier) || !jobs_are_alike(job->shop, earlier->shop))
        return;
    Order *order = NEW(job->arena, Order);
    order->ranks =
        arena_clone(job->arena, old->ranks, assembly->members.count * sizeof *old->ranks);
    EACH (const WorkStep, step, &old->steps)
        PUSH(job->arena, &order->steps, same_step(job, earlier, *step));
    *assembly->order = order;
}

int order_first_undone(const Job *job)
{
    const Order *order = order_of(job);
    Arena *arena = arena_new();
    int first = 1;
    EACH (const WorkStep, step, &order->steps) {
        if (step->member)
            continue;
        const Tick *tick = tick_of(arena, job, step->bead.link, step->bead.seam);
        if (!tick || !tick_holds(arena, tick, step->bead.link))
            break;
        first = (int)(step - order->steps.items) + 2;
    }
    arena_free(arena);
    return MIN(first, (int)order->steps.count);
}
