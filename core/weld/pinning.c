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
    Tasks order;
} Pinning;

static bool is_done(const Pinning *pinning, const Task *task)
{
    return pinning->done[task - pinning->planner->tasks.items];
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
    const Member **next = NEW_ARRAY(arena, const Member *, planner->assembly->members.count),
                 *start = goal;
    LIST(const Member *) found = {0};
    TaskList way = {0};
    if (is_done(pinning, fitting_of(pinning, goal)))
        return way;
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

/* `pinned` is the next that is due, or NULL. */
static Task *choose(Pinning *pinning, Arena *arena, Task *pinned)
{
    Task *ready = first_ready(pinning, arena);
    if (!pinned)
        return ready;
    TaskList needs = needs_of(pinning, arena, pinned);
    if (!needs.count || (ready && pinning->order.count + needs.count < (size_t)pinned->pinned_to))
        return ready;
    if (needs.items[0] != pinned && needs.items[0] != ready)
        needs.items[0]->needed_by = pinned->pinned_to;
    return needs.items[0];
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

void plan_pins(Planner *planner)
{
    TaskList pinned = find_pinned(planner);
    if (!pinned.count)
        return;
    Pinning pinning = {planner, NEW_ARRAY(planner->arena, Task *, planner->assembly->members.count),
                       NEW_ARRAY(planner->arena, bool, planner->tasks.count)};
    EACH (Task, task, &planner->tasks)
        if (task->member)
            pinning.fittings[planner_index(planner, task->member)] = task;
    for (size_t due = 0, rank = 0; pinning.order.count < planner->tasks.count;) {
        while (due < pinned.count && is_done(&pinning, pinned.items[due]))
            due++;
        Arena *scratch = arena_new();
        const Task *task = choose(&pinning, scratch, due < pinned.count ? pinned.items[due] : NULL);
        arena_free(scratch);
        pinning.done[task - planner->tasks.items] = true;
        PUSH(planner->arena, &pinning.order, *task);
        if (task->member)
            planner->ranks[planner_index(planner, task->member)] = (int)rank++;
    }
    planner->tasks = pinning.order;
}
