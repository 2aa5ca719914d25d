#include "core/machining/plan.h"

int workpiece_lot(const Job *job, const Workpiece *workpiece)
{
    const Machining *settings = job_record(job, &machining_schema, 1);
    return (int)lesser(settings->lot.value * workpiece->part->quantity.value, 1e9);
}

const char *direction_name(Arena *arena, Vec3 toward_tool)
{
    const double nearness[] = {[ON_TOP_SIDE] = toward_tool.z,    [ON_BOTTOM_SIDE] = -toward_tool.z,
                               [ON_FRONT_SIDE] = -toward_tool.y, [ON_BACK_SIDE] = toward_tool.y,
                               [ON_LEFT_SIDE] = -toward_tool.x,  [ON_RIGHT_SIDE] = toward_tool.x};
    Side side = ON_TOP_SIDE;
    for (Side other = side; other < SIDE_COUNT; other++)
        side = nearness[other] > nearness[side] ? other : side;
    double slant = degrees(acos(lesser(nearness[side], 1)));
    return slant < 0.01 ? sides[side].word
                        : string_printf(arena, "%s, slanted %s deg", sides[side].word,
                                        figure(slant, 2).text);
}

void operation_lacks(Arena *arena, Operation *operation, const char *format, ...)
{
    Text text = {.arena = arena};
    va_list args;
    if (operation->missing)
        text_printf(&text, "%s; ", operation->missing);
    va_start(args, format);
    text_vprintf(&text, format, args);
    va_end(args);
    operation->missing = text_string(&text);
}

static Operations plan_part(const Job *job, const Workpiece *workpiece)
{
    Operations operations = {0};
    rules_apply(job, workpiece, &operations);
    EACH (Operation, operation, &operations)
        operation_equip(job, operation);
    operations_sequence(job->arena, job, &operations);
    EACH (Operation, operation, &operations)
        operation_time(job, operation);
    return operations;
}

const Operations *plan_of(const Job *job, const Workpiece *workpiece)
{
    const Set *set = set_of(job);
    if (!*set->plan) {
        Plan *plan = NEW(job->arena, Plan);
        plan->parts = NEW_ARRAY(job->arena, Operations, set->workpieces.count);
        for (size_t i = 0; i < set->workpieces.count; i++)
            plan->parts[i] = plan_part(job, &set->workpieces.items[i]);
        *set->plan = plan;
    }
    return &(*set->plan)->parts[workpiece - set->workpieces.items];
}
