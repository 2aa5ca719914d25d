#include "core/machining/plan.h"

#include "core/machining/subject.h"

int workpiece_lot(const Job *job, const Workpiece *workpiece)
{
    const Machining *settings = job_record(job, &machining_schema, 1);
    return (int)lesser(settings->lot.value * workpiece->part->quantity.value, 1e9);
}

double operation_minutes(const Job *job, const Operation *operation)
{
    return operation->setup_time +
           workpiece_lot(job, operation->subject->workpiece) * operation->run_time;
}

/* Of the part's sides, but for `except`, the one that faces most nearly this way. */
static Side side_facing(Vec3 way, Side except, double *nearness)
{
    const double each[] = {
        [ON_TOP_SIDE] = way.z,  [ON_BOTTOM_SIDE] = -way.z, [ON_FRONT_SIDE] = -way.y,
        [ON_BACK_SIDE] = way.y, [ON_LEFT_SIDE] = -way.x,   [ON_RIGHT_SIDE] = way.x};
    Side best = except == ON_TOP_SIDE ? ON_BOTTOM_SIDE : ON_TOP_SIDE;
    for (Side side = best; side < SIDE_COUNT; side++)
        best = side != except && each[side] > each[best] ? side : best;
    *nearness = each[best];
    return best;
}

const char *direction_name(Arena *arena, Vec3 toward_tool)
{
    double nearness, leaning;
    Side side = side_facing(toward_tool, SIDE_COUNT, &nearness),
         toward = side_facing(toward_tool, side, &leaning);
    double slant = degrees(acos(lesser(nearness, 1)));
    return slant < 0.01 ? sides[side].word
                        : string_printf(arena, "%s, %s deg to the %s", sides[side].word,
                                        figure(slant, 2).text, sides[toward].word);
}

const Override *operation_override(const Operation *operation)
{
    static const Override none = {0};
    return operation->override ? operation->override : &none;
}

const Sizes *subject_sizes(const Subject *subject)
{
    static const Sizes none = {0};
    return subject->node ? &subject->node->sizes : &none;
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

/* What nothing makes keeps a row of its own, so that it is not overlooked. */
static Operations plan_subject(const Job *job, const Subject *subject)
{
    Operations chain = rules_apply(job, subject);
    if (chain.count) {
        chain_equip(job, &chain);
        chain_review(job->arena, &chain);
    } else {
        PUSH(job->arena, &chain,
             (Operation){subject, subject->node ? STAGE_ROUGH : STAGE_SAW, NO_WORK, .stock = NAN,
                         .leave = NAN});
        operation_lacks(job->arena, chain.items, "no operation makes this %s", subject->shape);
    }
    return chain;
}

static Operations plan_part(const Job *job, const Workpiece *workpiece)
{
    Operations operations = {0};
    Subjects subjects = subjects_of(job, workpiece);
    EACH (Subject *const, subject, &subjects) {
        Operations chain = plan_subject(job, *subject);
        EACH (const Operation, operation, &chain)
            PUSH(job->arena, &operations, *operation);
    }
    operations_sequence(job->arena, &operations);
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

const Operation *operation_settled_by(const Job *job, const Override *override)
{
    const Operations *operations = plan_of(job, set_workpiece(job, override->part));
    EACH (const Operation, operation, operations)
        if (operation->override == override)
            return operation;
    return NULL;
}
