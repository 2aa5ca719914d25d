/* Gives each operation its tool and its machine, and settles the stock that it takes off. */
#include "core/machining/plan.h"

static bool is_slanted(const Operation *operation)
{
    Vec3 way = operation->subject->toward_tool;
    return !method_traits(operation->method)->any_side &&
           greater(fabs(way.x), greater(fabs(way.y), fabs(way.z))) < 1 - 1e-9;
}

/* The part's sizes as it lies on the machine: the longer and the shorter, and along the spindle. */
static Vec3 size_as_set_up(const Operation *operation)
{
    const Form *stock = &operation->subject->workpiece->stock;
    Vec3 size = lift(box2_size(stock->profile.items->bounds), stock->height);
    Vec3 way = method_traits(operation->method)->any_side ? vec3(0, 0, 1)
                                                          : operation->subject->toward_tool;
    int axis = fabs(way.z) >= greater(fabs(way.x), fabs(way.y)) ? 2 : fabs(way.y) > fabs(way.x);
    double a = component(size, (axis + 1) % 3), b = component(size, (axis + 2) % 3);
    return vec3(greater(a, b), lesser(a, b), component(size, axis));
}

static bool does(const MachineRow *machine, Method method)
{
    return list_holds(machine->methods, methods[method].word);
}

/* NULL if it can take the work. */
static const char *objection(const MachineRow *machine, const Operation *operation, Vec3 size)
{
    double x = formula_or(machine->travel[0], HUGE_VAL),
           y = formula_or(machine->travel[1], HUGE_VAL);
    if (!does(machine, operation->method))
        return "that is not among its processes";
    if (size.x > greater(x, y) || size.y > lesser(x, y) ||
        size.z > formula_or(machine->travel[2], HUGE_VAL))
        return "the part is beyond its travel";
    if (!machine->tilts && is_slanted(operation))
        return "it does not work at a slant";
    bool lathe = does(machine, TURNING) && !does(machine, ROUGH_MILLING);
    return lathe && !operation->subject->on_axis ? "it works only on the axis of a round part"
                                                 : NULL;
}

static void take_named(const Job *job, Operation *operation, const char *name)
{
    operation->machine = job_keyed(job, &machine_schema, string_lower(job->arena, name));
    if (!operation->machine) {
        operation_lacks(job->arena, operation, "no machine called \"%s\"", name);
        return;
    }
    const char *why = objection(operation->machine, operation, size_as_set_up(operation));
    if (why)
        operation_lacks(job->arena, operation, "%s does not fit this %s: %s",
                        operation->machine->name, methods[operation->method].word, why);
}

static void take_first(const Job *job, Operation *operation)
{
    const Shelf *machines = job_shelf(job, &machine_schema);
    Vec3 size = size_as_set_up(operation);
    for (size_t i = 0; i < machines->records.count; i++) {
        if (!objection(shelf_at(machines, i), operation, size)) {
            operation->machine = shelf_at(machines, i);
            return;
        }
    }
    operation_lacks(job->arena, operation, "no machine for %s%s that takes %s x %s x %s mm",
                    methods[operation->method].word, is_slanted(operation) ? " at a slant" : "",
                    figure(size.x, 1).text, figure(size.y, 1).text, figure(size.z, 1).text);
}

/* On the radius in a hole, and otherwise in depth. */
static double stock_from_solid(const Operation *operation)
{
    const Subject *subject = operation->subject;
    const Sizes *sizes = subject_sizes(subject);
    if (operation->stage == STAGE_THREAD && sizes->thread)
        return (sizes->thread->diameter - sizes->thread->tap_drill) / 2;
    if (operation->stage == STAGE_WIDEN && sizes->of[DIM_BORE] > 0)
        return (sizes->of[DIM_BORE] - sizes->of[DIM_DIAMETER]) / 2;
    if (operation->first && operation->stage != STAGE_SAW)
        return !subject->node  ? subject->workpiece->part->allowance.value
               : subject->hole ? subject->size / 2
                               : subject->depth;
    return NAN;
}

void chain_equip(const Job *job, Operations *chain)
{
    double left = NAN;
    EACH (Operation, operation, chain) {
        const char *machine = operation_override(operation)->machine;
        ToolKind kind = method_traits(operation->method)->tool;
        bool sizes = !isnan(operation->leave);
        operation_choose_tool(job, operation);
        if (machine)
            take_named(job, operation, machine);
        else
            take_first(job, operation);
        /* A drill leaves what its size leaves. */
        if (sizes && !operation->last && (kind == TOOL_DRILL || kind == TOOL_GUN_DRILL))
            operation->leave = greater(0, (operation->subject->size - operation->diameter) / 2);
        double stock = sizes && !operation->first ? left : stock_from_solid(operation);
        operation->stock = sizes && stock >= 0 ? greater(0, stock - operation->leave) : stock;
        left = sizes ? operation->leave : left;
    }
}
