#include "core/toolpath/setups.h"

#include "core/machining/check.h"
#include "core/machining/original.h"
#include "core/toolpath/steps.h"
#include <string.h>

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

static bool is_cancelled(const Error *error)
{
    return string_equal(error->message, CANCELLED);
}

/* Checks the last step by itself. If it harms the part, its moves are taken back and `why` is set.
 */
static bool try_step(Programming *programming, Setting *setting, const Setting *before,
                     const char **why, Error *error)
{
    Arena *scratch = arena_new();
    Toolpath alone = setting->path;
    size_t first = before->path.moves.count;
    alone.moves.items += first;
    alone.moves.count -= first;
    SolidAim aim = setting->aim;
    aim.duties.count = 0;
    Text text = {.arena = scratch};
    Playback playback;
    post_write(&text, &alone, programming->work->post);
    bool sound =
        playback_read(scratch, text_string(&text), &alone.tools, false, &playback, error) &&
        verify_solid(scratch, &playback, &aim, setting->progress, &(Verdict){0}, error);
    arena_free(scratch);
    if (sound || is_cancelled(error))
        return sound;
    const char *fault = strstr(error->message, ": ");
    *why = string_copy(programming->arena, fault ? fault + 2 : error->message);
    setting->path.moves.count = first + 1;
    setting->aim.duties.count = before->aim.duties.count;
    setting->warnings.count = before->warnings.count;
    toolpath_end_step(&setting->path);
    return true;
}

/* Gives a reason in `why` if it is left out. */
static bool lay_step(Programming *programming, Setting *setting, const Operation *operation,
                     const char *title, const char **why, Error *error)
{
    const Setting before = *setting;
    if (!step_lay(setting, operation, title, error))
        return false;
    if (!toolpath_end_step(&setting->path))
        *why = "its tool does not get in";
    return *why || !setting->warily || try_step(programming, setting, &before, why, error);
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
        if (!why && !lay_step(programming, setting, operation, title, &why, error))
            return false;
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

static Setting setting_for(const Programming *programming, const Operation *first, const char *name)
{
    Arena *arena = programming->arena;
    double skin = skin_before(programming->plan, first);
    Setting setting = {
        {arena,
         string_printf(arena, "%s, %s, on the %s", programming->job->name, name,
                       first->machine->name),
         programming->work->safe},
        fixture_of(arena, programming->job, first->subject->workpiece, first->toward_tool, skin),
        programming->plan,
        skin,
        programming->progress};
    PUSH(arena, &setting.aim.models, setting.fixture.features);
    if (setting.fixture.original.body.pieces)
        PUSH(arena, &setting.aim.models, setting.fixture.original);
    fixture_describe(&setting.path, &setting.fixture);
    return setting;
}

static bool add_tape(Programming *programming, const Operations *setup, const char *name,
                     bool warily, Error *error)
{
    Arena *arena = programming->arena;
    Setting setting = setting_for(programming, setup->items, name);
    Tape tape = {.name = name};
    setting.warily = warily;
    if (!lay_steps(programming, &setting, setup, error))
        return false;
    if (!setting.path.moves.count) {
        EACH (const char *, warning, &setting.warnings)
            PUSH(arena, &programming->tapes->warnings,
                 string_printf(arena, "%s: %s", name, *warning));
        return true;
    }
    if (!tape_make(arena, &setting.path, programming->work->post, (Aim){.solid = &setting.aim},
                   programming->progress, &tape, error))
        return false;
    EACH (const char *, warning, &tape.verdict.warnings)
        PUSH(arena, &setting.warnings, *warning);
    tape.verdict.warnings = setting.warnings;
    tape.section = fixture_section(arena, &setting.fixture, &tape.playback);
    tapes_add(arena, programming->tapes, &tape);
    return true;
}

/* A set-up that fails is tried again, without the operations that would harm the part. */
static bool program_setup(Programming *programming, const Operations *setup, Error *error)
{
    Arena *arena = programming->arena;
    Tapes *tapes = programming->tapes;
    const char *name = string_printf(
        arena, "%s set-up %d", setup->items->subject->workpiece->part->name, setup->items->setup);
    size_t others = tapes->others.count;
    for (int attempt = 0; attempt < 2; attempt++) {
        tapes->others.count = others;
        if (add_tape(programming, setup, name, attempt > 0, error))
            return true;
        if (is_cancelled(error))
            return false;
    }
    PUSH(arena, &tapes->withheld, string_printf(arena, "%s: %s", name, error->message));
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

static void warn_of_unexplained(Arena *arena, const Job *job, const Workpiece *workpiece,
                                Tapes *tapes)
{
    size_t count = original_unexplained(arena, job, workpiece).count;
    if (count)
        PUSH(arena, &tapes->warnings,
             string_printf(arena, "%s has %zu unexplained face%s, which no program makes.",
                           workpiece->part->name, count, plural(count)));
}

/* A program makes the part as it is drawn, a leak and all. */
static void warn_of_faults(Arena *arena, const Job *job, Tapes *tapes)
{
    const Table *findings = mold_check_table(arena, job);
    size_t severity = (size_t)(table_column(findings, "severity") - findings->columns), faults = 0;
    EACH (const Row, row, &findings->rows)
        faults += string_equal(row->cells[severity].text, "fault");
    if (faults)
        PUSH(arena, &tapes->warnings,
             string_printf(arena, "The check of %s finds %zu fault%s: see to that before cutting.",
                           job->name, faults, plural(faults)));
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
        warn_of_unexplained(arena, job, workpiece, tapes);
    }
    if (tapes->tapes.count) {
        warn_of_faults(arena, job, tapes);
        return true;
    }
    if (tapes->withheld.count)
        return FAIL(error, "%s", tapes->withheld.items[0]);
    if (!tapes->others.count)
        return FAIL(error, work->setup ? "the plan has no such set-up" : "there are no parts yet");
    return FAIL(error, "nothing of the plan can be programmed; toolpath levels cuts without it. %s",
                tapes->warnings.count ? tapes->warnings.items[0] : LAST(&tapes->others));
}
