/* Says where the operations of a subject would not make it as it is drawn. */
#include "core/machining/plan.h"

/* Hardening moves a size by more than this grade allows. */
#define SPOILED_GRADE 10

static bool has_stage(const Operations *chain, PlanStage stage)
{
    EACH (const Operation, operation, chain)
        if (operation->stage == stage)
            return true;
    return false;
}

/* What a drill or an end mill alone leaves unmade, or NULL. */
static const char *widening_of(const Subject *subject)
{
    const Sizes *sizes = subject_sizes(subject);
    if (sizes->of[DIM_BORE] > 0)
        return "its wider mouth";
    return sizes->of[DIM_BORE_WIDTH] > 0 || string_holds_folded(subject->shape, "dovetail")
               ? "its undercut"
               : NULL;
}

static void review_shape(Arena *arena, const Operations *chain, Operation *last)
{
    const Subject *subject = last->subject;
    ToolKind tool = method_traits(last->method)->tool;
    bool plain = tool != TOOL_ELECTRODE && tool != TOOL_TURNING && tool != TOOL_FORM_CUTTER;
    if (widening_of(subject) && plain && !has_stage(chain, STAGE_WIDEN))
        operation_lacks(arena, last, "nothing makes %s", widening_of(subject));
    if (subject_sizes(subject)->thread && !has_stage(chain, STAGE_THREAD))
        operation_lacks(arena, last, "nothing cuts its thread");
    if (subject->hole && subject->curved && (tool == TOOL_DRILL || tool == TOOL_GUN_DRILL) &&
        !has_stage(chain, STAGE_WIDEN))
        operation_lacks(arena, last, "nothing makes its cone");
    if (tool == TOOL_END_MILL && last->tool && !last->spares_corners &&
        last->diameter / 2 > subject->corner + SAME_SIZE)
        operation_lacks(arena, last, "its corners are left at R%s, and are to be R%s",
                        figure(last->diameter / 2, 2).text, figure(subject->corner, 2).text);
}

static void review_quality(Arena *arena, const Operations *chain, Operation *last)
{
    const Subject *subject = last->subject;
    const MethodTraits *traits = method_traits(last->method);
    const char *process = methods[last->method].word;
    if (last->leave > 0)
        operation_lacks(arena, last, "nothing takes off the %s mm that it leaves",
                        figure(last->leave, 3).text);
    if (subject->grade < traits->grade && !subject_sizes(subject)->thread)
        operation_lacks(arena, last, "%s holds IT%d at best, and nothing brings it to IT%d",
                        process, traits->grade, subject->grade);
    else if (subject->grade <= SPOILED_GRADE && subject->workpiece->part->hardness.text &&
             !last->hard && !subject_sizes(subject)->thread)
        operation_lacks(arena, last, "nothing brings it to IT%d after hardening", subject->grade);
    if (subject->finish < traits->finish && !has_stage(chain, STAGE_POLISH))
        operation_lacks(arena, last, "%s gives Ra %s at best, and nothing brings it to Ra %s",
                        process, figure(traits->finish, 2).text, figure(subject->finish, 3).text);
}

static void review_part(Arena *arena, const Operations *chain, Operation *last)
{
    const Part *part = last->subject->workpiece->part;
    if (part->hardness.text && !has_stage(chain, STAGE_HARDEN))
        operation_lacks(arena, last, "nothing hardens it to %s HRC",
                        figure(part->hardness.value, 1).text);
}

static void review_process(Arena *arena, Operation *operation)
{
    const Subject *subject = operation->subject;
    const char *process = methods[operation->method].word;
    ToolKind tool = method_traits(operation->method)->tool;
    Error misfit;
    if (!method_suits(operation->method, operation->stage, &misfit))
        operation_lacks(arena, operation, "%s", misfit.message);
    else if (tool == TOOL_TAP && !subject_sizes(subject)->thread)
        operation_lacks(arena, operation, "a %s has no thread to tap", subject->shape);
    else if (tool > TOOL_GUN_DRILL && tool < TOOL_TAP && !subject->hole &&
             subject->corner < subject->size / 2 - SAME_SIZE)
        operation_lacks(arena, operation, "%s does not make a %s", process, subject->shape);
    else if (tool == TOOL_WIRE && subject->node && !subject->through &&
             !node_type(subject->node)->open)
        operation_lacks(arena, operation, "a wire cannot cut what does not go through");
}

void chain_review(Arena *arena, Operations *chain)
{
    Operation *last = NULL;
    EACH (Operation, operation, chain) {
        review_process(arena, operation);
        last = operation->last ? operation : last;
    }
    if (!last) {
        operation_lacks(arena, chain->items, "no operation cuts it to size");
        return;
    }
    review_shape(arena, chain, last);
    review_quality(arena, chain, last);
    if (!last->subject->node)
        review_part(arena, chain, last);
}
