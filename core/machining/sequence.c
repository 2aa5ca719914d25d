/* Work goes in phases. Within one, an operation waits for the earlier ones of its own subject, and
 * for all of what that sits on. Of those that are ready, the next is what needs no new set-up, and
 * then no new tool. Last, the planner's own places are given. */
#include "core/machining/plan.h"

#define SAME_WAY (1 - 1e-9)

typedef enum {
    PHASE_SAW,
    PHASE_SQUARE,
    PHASE_TRUE,
    PHASE_SOFT,
    PHASE_HARDEN,
    PHASE_GRIND,
    PHASE_HARD,
    PHASE_SPARK,
    PHASE_POLISH,
    PHASE_COUNT
} Phase;

/* A soft part is ground before its features are cut, and they are finished as they are cut. */
static Phase phase_of(const Operation *operation)
{
    static const Phase phases[STAGE_COUNT][2] = {[STAGE_SAW] = {PHASE_SAW},
                                                 [STAGE_SQUARE] = {PHASE_SQUARE},
                                                 [STAGE_HARDEN] = {PHASE_HARDEN},
                                                 [STAGE_GRIND] = {PHASE_TRUE, PHASE_GRIND},
                                                 [STAGE_ROUGH] = {PHASE_SOFT},
                                                 [STAGE_WIDEN] = {PHASE_SOFT},
                                                 [STAGE_THREAD] = {PHASE_SOFT},
                                                 [STAGE_FINISH] = {PHASE_SOFT, PHASE_HARD},
                                                 [STAGE_CORNERS] = {PHASE_SOFT, PHASE_HARD},
                                                 [STAGE_POLISH] = {PHASE_POLISH, PHASE_POLISH}};
    return operation->stage == STAGE_CORNERS && method_traits(operation->method)->charted
               ? PHASE_SPARK
               : phases[operation->stage][operation->hard];
}

static bool must_follow(const Operation *later, const Operation *earlier)
{
    if (phase_of(later) != phase_of(earlier))
        return phase_of(later) > phase_of(earlier);
    if (later->subject == earlier->subject)
        return later->stage > earlier->stage;
    const Subject *above = later->subject->above;
    while (above && above != earlier->subject)
        above = above->above;
    return above != NULL;
}

/* A plain hole through the stock can be made from either end, and so can what a wire cuts.
 * One with a span only goes through a wall, and there may be metal behind that. */
static bool goes_either_way(const Operation *operation)
{
    const Subject *subject = operation->subject;
    return subject->through && !subject->curved &&
           (operation->method == WIRE_EDM ||
            (!subject->above && node_type(subject->node)->make == shape_hole &&
             !(subject->node->feature->span.value > 0)));
}

/* `last` has been given its direction. */
static bool shares_setup(const Operation *last, const Operation *next)
{
    if (!last || last->machine != next->machine || (!next->machine && last->method != next->method))
        return false;
    if (method_traits(last->method)->any_side || method_traits(next->method)->any_side)
        return last->method == next->method;
    double alike = dot3(last->toward_tool, next->subject->toward_tool);
    return (goes_either_way(next) ? fabs(alike) : alike) > SAME_WAY;
}

static bool shares_tool(const Operation *last, const Operation *next)
{
    return last->tool == next->tool && string_equal(last->tool_name, next->tool_name);
}

/* Operations are of a kind if they share a set-up, or a set-up and a tool. */
typedef enum {
    BY_SETUP,
    BY_TOOL,
    LIKENESSES
} Likeness;

/* An operation of the phase at hand. */
typedef struct Task {
    Operation *operation;
    const struct Task *after; /* the nearest that it must follow, or NULL */
    size_t kinds[LIKENESSES]; /* the index of the first task of its kind */
    bool held[LIKENESSES];    /* of such a first: some task of its kind waits for another kind */
    bool done;
} Task;

typedef LIST(Task) Tasks;

static void add_task(Arena *scratch, Tasks *tasks, Operation *operation)
{
    size_t own = tasks->count;
    Task task = {operation, .kinds = {own, own}};
    for (size_t i = own; i-- > 0 && !task.after;)
        task.after = must_follow(operation, tasks->items[i].operation) ? &tasks->items[i] : NULL;
    for (size_t i = 0; i < own && task.kinds[BY_TOOL] == own; i++) {
        const Task *other = &tasks->items[i];
        if (other->kinds[BY_TOOL] != i || !shares_setup(other->operation, operation))
            continue;
        task.kinds[BY_SETUP] = other->kinds[BY_SETUP];
        task.kinds[BY_TOOL] = shares_tool(other->operation, operation) ? i : own;
    }
    PUSH(scratch, tasks, task);
}

/* A set-up or a tool that is taken up while some of its work must wait is needed twice. */
static void note_held(Tasks *tasks)
{
    EACH (Task, task, tasks)
        task->held[BY_SETUP] = task->held[BY_TOOL] = false;
    EACH (const Task, task, tasks)
        for (Likeness by = BY_SETUP; by < LIKENESSES && task->after && !task->after->done; by++)
            tasks->items[task->kinds[by]].held[by] |= task->kinds[by] != task->after->kinds[by];
}

static bool is_ready(const Task *task)
{
    return !task->done && (!task->after || task->after->done);
}

/* The least goes first. A new set-up is begun by what has no choice of side. */
static int cost_of(const Tasks *tasks, const Operation *last, const Task *task)
{
    const Operation *next = task->operation;
    bool sets_up = !shares_setup(last, next);
    const bool drawbacks[] = {
        sets_up, sets_up && tasks->items[task->kinds[BY_SETUP]].held[BY_SETUP],
        sets_up && goes_either_way(next), tasks->items[task->kinds[BY_TOOL]].held[BY_TOOL]};
    int cost = 0;
    for (size_t i = 0; i < COUNT_OF(drawbacks); i++)
        cost = 2 * cost + drawbacks[i];
    return cost * STAGE_COUNT + (int)next->stage;
}

/* Some task is always ready, since each waits only for an earlier one. */
static Task *choose(Tasks *tasks, const Operation *last)
{
    Task *best = tasks->items;
    int least = -1;
    EACH (Task, task, tasks)
        if (last && is_ready(task) && shares_setup(last, task->operation) &&
            shares_tool(last, task->operation))
            return task;
    note_held(tasks);
    EACH (Task, task, tasks) {
        int cost = is_ready(task) ? cost_of(tasks, last, task) : -1;
        if (cost >= 0 && (least < 0 || cost < least)) {
            best = task;
            least = cost;
        }
    }
    return best;
}

static void set_up(const Operation *last, Operation *next)
{
    next->sets_up = !last || !shares_setup(last, next);
    next->changes_tool = next->sets_up || !shares_tool(last, next);
    next->setup = (last ? last->setup : 0) + next->sets_up;
    next->toward_tool = next->sets_up ? next->subject->toward_tool : last->toward_tool;
}

static void order_phase(Arena *arena, Operations *all, Phase phase, Operations *ordered)
{
    Arena *scratch = arena_new();
    /* With room for all, so that no task moves. */
    Tasks tasks = {NEW_ARRAY(scratch, Task, all->count), .capacity = all->count};
    EACH (Operation, operation, all) {
        operation->toward_tool = operation->subject->toward_tool;
        if (phase_of(operation) == phase)
            add_task(scratch, &tasks, operation);
    }
    for (size_t i = 0; i < tasks.count; i++) {
        const Operation *last = ordered->count ? &LAST(ordered) : NULL;
        Task *task = choose(&tasks, last);
        Operation next = *task->operation;
        task->done = true;
        set_up(last, &next);
        PUSH(arena, ordered, next);
    }
    arena_free(scratch);
}

/* The index that the planner wants for it, or its own. Its other directions follow the first. */
static size_t place_wanted(const Operations *operations, size_t index)
{
    const Operation *operation = &operations->items[index];
    Formula place = operation_override(operation)->place;
    return place.text ? MIN((size_t)place.value - 1 + (size_t)operation->subject->nth,
                            operations->count - 1)
                      : index;
}

/* As far as it may go. True if it moved. */
static bool move_to_place(Operations *operations, size_t index)
{
    Operation *items = operations->items, moved = items[index];
    size_t wanted = place_wanted(operations, index), at = index;
    for (; at > wanted && !must_follow(&moved, &items[at - 1]); at--)
        items[at] = items[at - 1];
    for (; at < wanted && !must_follow(&items[at + 1], &moved); at++)
        items[at] = items[at + 1];
    items[at] = moved;
    return at != index;
}

static void explain_place(Arena *arena, Operations *operations, size_t index)
{
    Operation *operation = &operations->items[index];
    size_t wanted = place_wanted(operations, index), other = wanted < index ? index - 1 : index + 1;
    if (wanted == index)
        return;
    const Operation *neighbour = &operations->items[other];
    if (wanted < index ? must_follow(operation, neighbour) : must_follow(neighbour, operation))
        operation_lacks(arena, operation, "it cannot be number %zu, as it must come %s %zu (%s)",
                        wanted + 1, wanted < index ? "after" : "before", other + 1,
                        methods[neighbour->method].word);
    else
        operation_lacks(arena, operation, "another operation has number %zu", wanted + 1);
}

/* One that moves may push another from its place, or clear its way, so they take turns. */
static void give_places(Arena *arena, Operations *operations)
{
    enum {
        MOST_ROUNDS = 16
    };
    bool moved = true;
    for (int round = 0; moved && round < MOST_ROUNDS; round++) {
        moved = false;
        for (size_t i = 0; i < operations->count; i++)
            moved |= move_to_place(operations, i);
    }
    EACH (Operation, operation, operations) {
        explain_place(arena, operations, (size_t)(operation - operations->items));
        set_up(operation > operations->items ? operation - 1 : NULL, operation);
    }
}

void operations_sequence(Arena *arena, Operations *operations)
{
    Operations ordered = {NEW_ARRAY(arena, Operation, operations->count),
                          .capacity = operations->count};
    for (Phase phase = PHASE_SAW; phase < PHASE_COUNT; phase++)
        order_phase(arena, operations, phase, &ordered);
    give_places(arena, &ordered);
    *operations = ordered;
}
