#include "core/machining/plan.h"

#include "core/machining/subject.h"

bool subject_is_among(const Subject *subject, const char *shapes)
{
    return list_holds(shapes, subject->shape) || list_holds(shapes, subject->category);
}

static bool is_at_most(double value, Formula limit)
{
    return !limit.text || value <= limit.value + SAME_POINT;
}

static bool rule_fits(const RuleRow *rule, const Subject *subject)
{
    const Part *part = subject->workpiece->part;
    const Node *node = subject->node, *function = node ? node->function : NULL;
    return whether_fits(rule->through, subject->through) &&
           whether_fits(rule->on_axis, subject->on_axis) &&
           bounds_hold(rule->size, subject->size) &&
           bounds_hold(rule->hardness, part->hardness.value) &&
           (!rule->slender.text || subject->depth >= rule->slender.value * subject->size) &&
           is_at_most(node ? node->grade : FREE_GRADE, rule->grade) &&
           is_at_most(node && node->finish > 0 ? node->finish : HUGE_VAL, rule->finish) &&
           is_at_most(subject->corner, rule->corner) && subject_is_among(subject, rule->shapes) &&
           list_holds(rule->functions, function ? feature_types[function->type].word : NULL) &&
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

static bool cuts_to_size(const Operation *operation)
{
    PlanStage stage = operation->stage;
    return stage == STAGE_SAW || stage == STAGE_SQUARE || stage == STAGE_GRIND ||
           stage == STAGE_ROUGH || stage == STAGE_FINISH;
}

/* Each leaves something only if another comes after it, which then takes that off. */
static void hand_on_stock(Operation *operations, size_t count)
{
    Operation *before = NULL;
    for (Operation *operation = operations; operation < operations + count; operation++) {
        if (!cuts_to_size(operation))
            continue;
        operation->first = !before;
        operation->last = true;
        if (before) {
            double usual = before->stage == STAGE_SAW
                               ? before->subject->workpiece->part->allowance.value
                           : before->rule ? before->rule->leave.value
                                          : 0;
            before->leave = before->override ? formula_or(before->override->leave, usual) : usual;
            before->last = false;
            before->stock = before->first ? NAN : greater(before->stock - before->leave, 0);
            operation->stock = before->leave;
        }
        before = operation;
    }
}

static void plan_subject(const Job *job, const Subject *subject, PlanStage from, PlanStage to,
                         Operations *operations)
{
    const Part *part = subject->workpiece->part;
    size_t first = operations->count;
    for (PlanStage stage = from; stage < to; stage++) {
        const RuleRow *rule = first_rule(job, subject, stage);
        const Override *override = override_of(job->arena, job, part->record.id,
                                               subject->node ? node_id(subject->node) : 0, stage);
        bool chosen = override && override->chooses;
        Method method = chosen ? override->method : rule ? rule->method : NO_WORK;
        /* An electrode or a wire that has finished a hollow has made its corners too. */
        bool done = stage == STAGE_CORNERS && !chosen && operations->count > first &&
                    (LAST(operations).method == SINKER_EDM || LAST(operations).method == WIRE_EDM);
        bool hard = part->hardness.text && (stage == STAGE_GRIND || stage >= STAGE_FINISH);
        if (method != NO_WORK && !done)
            PUSH(job->arena, operations,
                 (Operation){subject, stage, method, rule, override, hard, .stock = NAN});
    }
    if (operations->count > first)
        hand_on_stock(operations->items + first, operations->count - first);
}

void rules_apply(const Job *job, const Workpiece *workpiece, Operations *operations)
{
    plan_subject(job, subject_of_part(job, workpiece), STAGE_SAW, STAGE_ROUGH, operations);
    EACH (Node *const, node, &workpiece->atomics)
        if ((*node)->instances.count && (*node)->instances.items->carving->forms.count)
            plan_subject(job, subject_of_feature(job, *node), STAGE_ROUGH, STAGE_COUNT, operations);
}
