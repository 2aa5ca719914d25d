/* At each stage, an override or else the first rule that fits chooses the process. */
#include "core/machining/plan.h"

bool subject_is_among(const Subject *subject, const char *shapes)
{
    return list_holds(shapes, subject->shape) || list_holds(shapes, subject->category);
}

static bool is_at_most(double value, Formula limit)
{
    return !limit.text || value <= limit.value + SAME_POINT;
}

static bool is_deeper(const Subject *subject, Formula times, double width)
{
    return !times.text || subject->reach > times.value * width + SAME_POINT;
}

static bool rule_fits(const RuleRow *rule, const Subject *subject)
{
    const Part *part = subject->workpiece->part;
    return whether_fits(rule->through, subject->through) &&
           whether_fits(rule->on_axis, subject->on_axis) &&
           whether_fits(rule->curved, subject->curved) && bounds_hold(rule->size, subject->size) &&
           bounds_hold(rule->hardness, part->hardness.value) &&
           is_deeper(subject, rule->slender, subject->size) &&
           is_deeper(subject, rule->slender_corner, 2 * subject->corner) &&
           is_at_most(subject->grade, rule->grade) && is_at_most(subject->finish, rule->finish) &&
           is_at_most(subject->corner, rule->corner) && subject_is_among(subject, rule->shapes) &&
           list_holds(rule->functions, subject->node ? node_function_word(subject->node) : NULL) &&
           list_holds(rule->parts, part_kinds[part->kind].word) &&
           list_names(rule->materials, subject->material);
}

static const RuleRow *first_rule(const Job *job, const Subject *subject, PlanStage stage)
{
    const Shelf *rules = job_shelf(job, &rule_schema);
    for (size_t i = 0; i < rules->records.count; i++) {
        const RuleRow *rule = shelf_at(rules, i);
        if (rule->stage == stage && rule_fits(rule, subject))
            return rule;
    }
    return NULL;
}

/* An electrode, a wire or a lathe that has finished a hollow has made its corners too. */
static bool has_made_corners(const Operations *chain)
{
    Method method = chain->count ? LAST(chain).method : NO_WORK;
    return method == SINKER_EDM || method == WIRE_EDM || method == TURNING;
}

static Operation operation_at(const Job *job, const Subject *subject, PlanStage stage,
                              const Operations *before)
{
    const Part *part = subject->workpiece->part;
    const Override *override = override_of(job->arena, job, part->record.id,
                                           subject->node ? node_id(subject->node) : 0, stage);
    const RuleRow *rule =
        stage == STAGE_CORNERS && has_made_corners(before) ? NULL : first_rule(job, subject, stage);
    Method method = override && override->chooses ? override->method
                    : rule                        ? rule->method
                                                  : NO_WORK;
    bool hard = part->hardness.text && (stage == STAGE_GRIND || stage >= STAGE_FINISH);
    return (Operation){subject, stage, method, rule, override, hard, .stock = NAN, .leave = NAN};
}

static bool cuts_to_size(const Operation *operation)
{
    PlanStage stage = operation->stage;
    return !operation->opens &&
           (stage == STAGE_SAW || stage == STAGE_SQUARE || stage == STAGE_GRIND ||
            stage == STAGE_ROUGH || stage == STAGE_FINISH);
}

static bool only_opens(const Operation *operation, const Operations *chain)
{
    bool wired = false;
    if (operation->stage != STAGE_ROUGH || operation->subject->hole)
        return false;
    EACH (const Operation, other, chain)
        wired |= other->stage == STAGE_FINISH && other->method == WIRE_EDM;
    return operation->method == DRILLING || operation->method == GUN_DRILLING ||
           (wired && operation->method == SINKER_EDM);
}

static double leave_of(const Operation *operation)
{
    double usual = operation->stage == STAGE_SAW
                       ? operation->subject->workpiece->part->allowance.value
                   : operation->rule ? operation->rule->leave.value
                                     : 0;
    return formula_or(operation_override(operation)->leave, usual);
}

/* Each leaves something only if another comes after it, or the planner says so. */
static void share_out_stock(Operations *chain)
{
    Operation *before = NULL;
    bool corners = false;
    EACH (const Operation, operation, chain)
        corners |= operation->stage == STAGE_CORNERS;
    EACH (Operation, operation, chain) {
        operation->opens = only_opens(operation, chain);
        operation->spares_corners = corners && operation->stage < STAGE_CORNERS;
        if (!cuts_to_size(operation))
            continue;
        operation->first = !before;
        operation->last = true;
        operation->leave = formula_or(operation_override(operation)->leave, 0);
        if (before) {
            before->leave = leave_of(before);
            before->last = false;
        }
        before = operation;
    }
}

Operations rules_apply(const Job *job, const Subject *subject)
{
    Operations chain = {0};
    for (PlanStage stage = STAGE_SAW; stage < STAGE_COUNT; stage++) {
        if (stage_is_for_part(stage) != !subject->node)
            continue;
        Operation operation = operation_at(job, subject, stage, &chain);
        if (operation.method != NO_WORK)
            PUSH(job->arena, &chain, operation);
    }
    share_out_stock(&chain);
    return chain;
}
