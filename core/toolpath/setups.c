#include "core/toolpath/setups.h"

#include "core/toolpath/steps.h"

typedef struct {
    Arena *arena;
    const Job *job;
    const PlanWork *work;
    const Progress *progress;
    const Operations *plan; /* of one part */
    Tapes *tapes;
} Programming;

static bool is_for_a_mill(const Operation *operation)
{
    const MachineRow *machine = operation->machine;
    return machine && operation->subject->node &&
           (list_holds(machine->methods, methods[ROUGH_MILLING].word) ||
            list_holds(machine->methods, methods[FINISH_MILLING].word));
}

static const char *title_of(Programming *programming, const Operation *operation)
{
    const Node *node = operation->subject->node;
    return string_printf(
        programming->arena, "%d %s of %s", (int)(operation - programming->plan->items) + 1,
        methods[operation->method].word,
        node ? feature_label(programming->arena, programming->job, node_id(node_as_entered(node)))
             : "the stock");
}

static void leave_to_others(Programming *programming, const Operation *operation, const char *why)
{
    PUSH(programming->arena, &programming->tapes->others,
         string_printf(programming->arena, "%s %s: %s", operation->subject->workpiece->part->name,
                       title_of(programming, operation), why));
}

typedef LIST(const Operation *) Skipped;

/* One whose absence would have the tool run into what is not yet cut. */
static const Operation *awaited_by(const Operation *operation, const Skipped *skipped)
{
    EACH (const Operation *const, earlier, skipped) {
        const Subject *subject = operation->subject;
        while (subject && subject != (*earlier)->subject)
            subject = subject->above;
        if (subject && ((*earlier)->stage == STAGE_ROUGH || (*earlier)->first))
            return *earlier;
    }
    return NULL;
}

static const char *obstacle_to(Programming *programming, const Operation *operation,
                               const Skipped *skipped)
{
    const Operation *awaited = awaited_by(operation, skipped);
    if (awaited)
        return string_printf(programming->arena, "it must wait for operation %d",
                             (int)(awaited - programming->plan->items) + 1);
    return step_obstacle(operation, programming->work->post);
}

/* What squaring and grinding have left on the faces by then. */
static double skin_before(const Operations *plan, const Operation *operation)
{
    double skin = 0;
    for (const Operation *earlier = plan->items; earlier < operation; earlier++)
        if (earlier->stage == STAGE_SQUARE || earlier->stage == STAGE_GRIND)
            skin = earlier->leave > 0 ? earlier->leave : 0;
    return skin;
}

static bool lay_steps(Programming *programming, Setting *setting, const Operations *setup,
                      Error *error)
{
    Arena *arena = programming->arena;
    Skipped skipped = {0};
    EACH (const Operation, operation, setup) {
        const char *title = title_of(programming, operation),
                   *why = obstacle_to(programming, operation, &skipped);
        setting->share = (double)(operation - setup->items) / (double)setup->count;
        if (!why && !step_lay(setting, operation, title, error))
            return false;
        if (!why && !toolpath_end_step(&setting->path))
            why = "its tool does not get in";
        if (!why)
            continue;
        const char *remark = string_printf(arena, "Operation %s is left out, as %s.", title, why);
        PUSH(arena, &skipped, operation);
        PUSH(arena, &setting->path.remarks, remark);
        PUSH(arena, &setting->warnings, remark);
        leave_to_others(programming, operation, string_printf(arena, "by hand, as %s", why));
    }
    return true;
}

static bool program_setup(Programming *programming, const Operations *setup, Error *error)
{
    Arena *arena = programming->arena;
    const Operation *first = setup->items;
    const Workpiece *workpiece = first->subject->workpiece;
    Tapes *tapes = programming->tapes;
    Tape tape = {.name = string_printf(arena, "%s set-up %d", workpiece->part->name, first->setup)};
    double skin = skin_before(programming->plan, first);
    Setting setting = {{arena,
                        string_printf(arena, "%s, %s, on the %s", programming->job->name, tape.name,
                                      first->machine->name),
                        USUAL_SAFE_HEIGHT},
                       fixture_of(arena, programming->job, workpiece, first->toward_tool, skin),
                       programming->plan,
                       skin,
                       programming->progress};
    Fixture *fixture = &setting.fixture;
    PUSH(arena, &setting.aim.models, fixture->features);
    if (fixture->original.body.pieces)
        PUSH(arena, &setting.aim.models, fixture->original);
    fixture_describe(&setting.path, fixture);
    bool made = lay_steps(programming, &setting, setup, error) &&
                (!setting.path.moves.count ||
                 tape_make(arena, &setting.path, programming->work->post,
                           (Aim){.solid = &setting.aim}, programming->progress, &tape, error));
    if (!made && string_equal(error->message, CANCELLED))
        return false;
    if (!made) {
        PUSH(arena, &tapes->warnings, string_printf(arena, "%s: %s.", tape.name, error->message));
        tapes->withheld++;
    } else if (tape.text) {
        EACH (const char *, warning, &setting.warnings)
            PUSH(arena, &tape.verdict.warnings, *warning);
        tape.section = fixture_section(arena, &LAST(&setting.aim.models), &tape.playback);
        tapes_add(arena, tapes, &tape);
    }
    return true;
}

static bool program_part(Programming *programming, Error *error)
{
    const Operations *plan = programming->plan;
    for (size_t first = 0, end = 0; first < plan->count; first = end) {
        Operation *operation = &plan->items[first];
        while (end < plan->count && plan->items[end].setup == operation->setup)
            end++;
        Operations setup = {operation, end - first};
        if (programming->work->setup && programming->work->setup != operation->setup)
            continue;
        if (is_for_a_mill(operation)) {
            if (!program_setup(programming, &setup, error))
                return false;
            continue;
        }
        EACH (const Operation, other, &setup)
            leave_to_others(programming, other,
                            other->machine ? other->machine->name : "no machine does it");
    }
    return true;
}

bool setups_tapes(Arena *arena, const Job *job, const PlanWork *work, const Progress *progress,
                  Tapes *tapes, Error *error)
{
    *tapes = (Tapes){0};
    EACH (const Workpiece, workpiece, &set_of(job)->workpieces) {
        if (work->part && work->part != workpiece->part->record.id)
            continue;
        Programming programming = {arena, job, work, progress, plan_of(job, workpiece), tapes};
        if (!program_part(&programming, error))
            return false;
    }
    if (tapes->tapes.count)
        return true;
    if (tapes->withheld)
        return FAIL(error, "%s", tapes->warnings.items[0]);
    if (!tapes->others.count)
        return FAIL(error, work->setup ? "the plan has no such set-up" : "there are no parts yet");
    return FAIL(error,
                "the plan has nothing here that can be programmed for a mill; its last is %s",
                LAST(&tapes->others));
}
