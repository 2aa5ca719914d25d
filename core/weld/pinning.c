/* A pinned step gets its number if it can: the plates that it needs are brought forward, and what
 * needs it waits. All else keeps its order. */
#include "core/weld/planner.h"

#include "core/weld/mark.h"

typedef LIST(Task *) TaskList;

typedef struct {
    Planner *planner;
    Task **fittings; /* by the index of the member */
    bool *done;      /* by the index of the task */
    size_t first_left;
    TaskList pinned; /* in order of their steps */
    Tasks order;
} Pinning;

static bool is_done(const Pinning *pinning, const Task *task)
{
    return pinning->done[task - pinning->planner->tasks.items];
}

static void set_done(Pinning *pinning, const Task *task, bool done)
{
    pinning->done[task - pinning->planner->tasks.items] = done;
}

static Task *fitting_of(const Pinning *pinning, const Member *member)
{
    return pinning->fittings[planner_index(pinning->planner, member)];
}

static bool has_support(const Pinning *pinning, const Member *member)
{
    EACH (Link *const, link, &member->links)
        if (is_done(pinning, fitting_of(pinning, link_other(*link, member))))
            return true;
    return false;
}

/* The fewest plates by which this one can be reached from those that stand, itself last. It stands
 * alone if none of its piece has been fitted. */
static TaskList way_to(const Pinning *pinning, Arena *arena, const Member *goal)
{
    const Planner *planner = pinning->planner;
    TaskList way = {0};
    if (is_done(pinning, fitting_of(pinning, goal)))
        return way;
    if (has_support(pinning, goal)) {
        PUSH(arena, &way, fitting_of(pinning, goal));
        return way;
    }
    const Member **next = NEW_ARRAY(arena, const Member *, planner->assembly->members.count),
                 *start = goal;
    LIST(const Member *) found = {0};
    PUSH(arena, &found, goal);
    for (size_t i = 0; i < found.count; i++) {
        const Member *member = found.items[i];
        if (has_support(pinning, member)) {
            start = member;
            break;
        }
        EACH (Link *const, link, &member->links) {
            const Member *other = link_other(*link, member);
            if (other != goal && !next[planner_index(planner, other)]) {
                next[planner_index(planner, other)] = member;
                PUSH(arena, &found, other);
            }
        }
    }
    for (const Member *member = start; member; member = next[planner_index(planner, member)])
        PUSH(arena, &way, fitting_of(pinning, member));
    return way;
}

/* All that must still be done for a task, itself last. */
static TaskList needs_of(const Pinning *pinning, Arena *arena, Task *task)
{
    if (task->member)
        return way_to(pinning, arena, task->member);
    const Link *link = task->weld->bead.link;
    TaskList one = way_to(pinning, arena, link->onto), other = way_to(pinning, arena, link->plate);
    bool onto_first = one.count <= other.count;
    TaskList needs = onto_first ? one : other;
    Task *second = fitting_of(pinning, onto_first ? link->plate : link->onto);
    if (!is_done(pinning, second) && link->onto != link->plate)
        PUSH(arena, &needs, second);
    PUSH(arena, &needs, task);
    return needs;
}

static bool is_ready(const Pinning *pinning, Arena *arena, const Task *task)
{
    if (task->member)
        return has_support(pinning, task->member) ||
               way_to(pinning, arena, task->member).count == 1;
    const Link *link = task->weld->bead.link;
    return is_done(pinning, fitting_of(pinning, link->onto)) &&
           is_done(pinning, fitting_of(pinning, link->plate));
}

static Task *first_ready(Pinning *pinning, Arena *arena)
{
    const Tasks *tasks = &pinning->planner->tasks;
    while (pinning->done[pinning->first_left])
        pinning->first_left++;
    for (Task *task = tasks->items + pinning->first_left; task < tasks->items + tasks->count;
         task++)
        if (!is_done(pinning, task) && !task->pinned_to && is_ready(pinning, arena, task))
            return task;
    return NULL;
}

/* The first pin that leaves no step to spare, or NULL. `needed` gets all that must be done for it
 * and for those before it. */
static const Task *first_pressing(Pinning *pinning, Arena *arena, TaskList *needed)
{
    const Task *pressing = NULL;
    for (size_t i = 0; i < pinning->pinned.count && !pressing; i++) {
        Task *pinned = pinning->pinned.items[i];
        if (is_done(pinning, pinned))
            continue;
        TaskList needs = needs_of(pinning, arena, pinned);
        EACH (Task *, need, &needs) {
            set_done(pinning, *need, true);
            PUSH(arena, needed, *need);
        }
        if (pinning->order.count + needed->count >= (size_t)pinned->pinned_to)
            pressing = pinned;
    }
    EACH (Task *, need, needed)
        set_done(pinning, *need, false);
    return pressing;
}

/* Of two pins that cannot both be kept, the earlier wins. */
static Task *next_needed(const Pinning *pinning, Arena *arena, const Task *pressing,
                         const TaskList *needed)
{
    bool earlier_waits = false;
    EACH (Task *, need, needed) {
        Task *task = *need;
        bool waits = (size_t)task->pinned_to > pinning->order.count + 1 &&
                     (earlier_waits || task->pinned_to < pressing->pinned_to);
        if (!waits && is_ready(pinning, arena, task))
            return task;
        earlier_waits |= waits;
    }
    return NULL;
}

static Task *choose(Pinning *pinning, Arena *arena)
{
    TaskList needed = {0};
    Task *ready = first_ready(pinning, arena);
    const Task *pressing = first_pressing(pinning, arena, &needed);
    Task *next = pressing ? next_needed(pinning, arena, pressing, &needed) : NULL;
    if (next && next != ready && !next->pinned_to)
        next->needed_by = pressing->pinned_to;
    return next ? next : ready || !needed.count ? ready : needed.items[0];
}

static int by_step(const void *first, const void *second)
{
    const Task *a = *(Task *const *)first, *b = *(Task *const *)second;
    return a->pinned_to != b->pinned_to ? ORDER(a->pinned_to, b->pinned_to) : ORDER(a, b);
}

static TaskList find_pinned(Planner *planner)
{
    TaskList pinned = {0};
    EACH (Task, task, &planner->tasks) {
        const Pin *pin = task->member ? pin_of_plate(planner->arena, planner->job, task->member)
                                      : pin_of_weld(planner->arena, planner->job,
                                                    task->weld->bead.link, task->weld->bead.seam);
        task->pinned_to = pin ? (int)pin->step.value : 0;
        if (pin)
            PUSH(planner->arena, &pinned, task);
    }
    SORT(&pinned, by_step);
    return pinned;
}

bool plan_pins(Planner *planner)
{
    TaskList pinned = find_pinned(planner);
    if (!pinned.count)
        return true;
    Pinning pinning = {planner, NEW_ARRAY(planner->arena, Task *, planner->assembly->members.count),
                       NEW_ARRAY(planner->arena, bool, planner->tasks.count), .pinned = pinned};
    EACH (Task, task, &planner->tasks)
        if (task->member)
            pinning.fittings[planner_index(planner, task->member)] = task;
    for (int rank = 0; pinning.order.count < planner->tasks.count;) {
        if (!progress_goes_on(planner->progress, "Following the pins",
                              (double)pinning.order.count / (double)planner->tasks.count,
                              planner->error))
            return false;
        Arena *scratch = arena_new();
        const Task *task = choose(&pinning, scratch);
        arena_free(scratch);
        set_done(&pinning, task, true);
        PUSH(planner->arena, &pinning.order, *task);
        if (task->member)
            planner->ranks[planner_index(planner, task->member)] = rank++;
    }
    planner->tasks = pinning.order;
    return true;
}
