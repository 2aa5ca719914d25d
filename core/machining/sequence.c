/* Work goes in phases. Within one, a feature waits for what it sits on, and of all that is ready
 * the next is what needs no new set-up, and then no new tool. */
#include "core/machining/plan.h"

#define SAME_WAY (1 - 1e-9)

/* A soft part is ground before its features are cut, and they are finished as they are cut. */
static int phase_of(const Operation *operation)
{
    static const int phases[][STAGE_COUNT] = {
        {[STAGE_SAW] = 0,
         [STAGE_SQUARE] = 1,
         [STAGE_GRIND] = 2,
         [STAGE_ROUGH] = 3,
         [STAGE_WIDEN] = 3,
         [STAGE_THREAD] = 3,
         [STAGE_FINISH] = 3,
         [STAGE_HARDEN] = 4,
         [STAGE_CORNERS] = 7,
         [STAGE_POLISH] = 8},
        {[STAGE_SAW] = 0,
         [STAGE_SQUARE] = 1,
         [STAGE_ROUGH] = 3,
         [STAGE_WIDEN] = 3,
         [STAGE_THREAD] = 3,
         [STAGE_HARDEN] = 4,
         [STAGE_GRIND] = 5,
         [STAGE_FINISH] = 6,
         [STAGE_CORNERS] = 7,
         [STAGE_POLISH] = 8},
    };
    return phases[operation->subject->workpiece->part->hardness.text != NULL][operation->stage];
}

/* The operations of one subject that are still to be done. */
typedef struct Queue {
    const Operation *next, *end;
    int phase; /* of the next */
    const struct Queue *above;
} Queue;

typedef LIST(Queue) Queues;

enum {
    NO_PHASE = 100
};

static int by_phase(const void *first, const void *second)
{
    const Operation *a = first, *b = second;
    return phase_of(a) != phase_of(b) ? ORDER(phase_of(a), phase_of(b)) : ORDER(a->stage, b->stage);
}

static Queues queues_of(Arena *arena, const Job *job, Operations *operations)
{
    const Node *nodes = set_of(job)->nodes.items;
    size_t *places = NEW_ARRAY(arena, size_t, set_of(job)->nodes.count);
    Queues queues = {0};
    for (Operation *from = operations->items, *end = from + operations->count, *to = from;
         from < end; from = to) {
        while (to < end && to->subject == from->subject)
            to++;
        sort_items(from, (size_t)(to - from), sizeof *from, by_phase);
        PUSH(arena, &queues, (Queue){from, to, phase_of(from)});
        if (from->subject->node)
            places[from->subject->node - nodes] = queues.count;
    }
    EACH (Queue, queue, &queues)
        for (const Node *node = queue->next->subject->node; node && node->seat && !queue->above;
             node = node->seat)
            queue->above =
                places[node->seat - nodes] ? &queues.items[places[node->seat - nodes] - 1] : NULL;
    return queues;
}

static bool is_ready(const Queue *queue)
{
    for (const Queue *above = queue->above; above; above = above->above)
        if (above->phase <= queue->phase)
            return false;
    return true;
}

/* A plain hole through the stock can be made from either end. */
static bool goes_either_way(const Operation *operation)
{
    const Node *node = operation->subject->node;
    return node && node->sizes.through &&
           (operation->method == WIRE_EDM || (!node->seat && node_type(node)->make == shape_hole));
}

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
    return last->tool == next->tool && last->diameter == next->diameter;
}

/* The least goes first. A new set-up is begun by what has no choice of side. */
static int cost_of(const Operation *last, const Operation *next)
{
    if (!shares_setup(last, next))
        return (2 + goes_either_way(next)) * STAGE_COUNT + (int)next->stage;
    return shares_tool(last, next) ? 0 : 1 + (int)next->stage;
}

static Queue *choose(const Queues *queues, const Operation *last)
{
    Queue *best = queues->items;
    int least = -1, phase = NO_PHASE;
    EACH (Queue, queue, queues) {
        if (queue->phase > phase || queue->phase == NO_PHASE || !is_ready(queue))
            continue;
        int cost = cost_of(last, queue->next);
        if (queue->phase < phase || cost < least) {
            best = queue;
            least = cost;
            phase = queue->phase;
        }
        if (!cost && last && phase == phase_of(last))
            break;
    }
    return best;
}

void operations_sequence(Arena *arena, const Job *job, Operations *operations)
{
    Arena *scratch = arena_new();
    Queues queues = queues_of(scratch, job, operations);
    Operation *ordered = NEW_ARRAY(arena, Operation, operations->count);
    for (size_t i = 0; i < operations->count; i++) {
        const Operation *last = i ? &ordered[i - 1] : NULL;
        Queue *queue = choose(&queues, last);
        Operation *next = &ordered[i];
        *next = *queue->next++;
        queue->phase = queue->next < queue->end ? phase_of(queue->next) : NO_PHASE;
        next->sets_up = !last || !shares_setup(last, next);
        next->changes_tool = next->sets_up || !shares_tool(last, next);
        next->setup = (last ? last->setup : 0) + next->sets_up;
        next->toward_tool = next->sets_up ? next->subject->toward_tool : last->toward_tool;
    }
    *operations = (Operations){ordered, operations->count, operations->count};
    arena_free(scratch);
}
