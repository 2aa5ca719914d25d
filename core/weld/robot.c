#include "core/weld/robot.h"

#include "core/weld/deposit.h"
#include "core/weld/planner.h"
#include "core/weld/transit.h"

/* In mm. A run may stop this short of a wall: its pool fills the rest. */
#define SHORTEST_RUN 3.0
#define TRIM_STEP 0.5
enum {
    MOST_TRIMS = 6,
    SWING_LOOKS = 8
};

typedef struct {
    Arena *arena, *scratch;
    const Job *job;
    Workspace space;
    Program *program;
    int weld, pass; /* in hand, or 0 */
    bool away;      /* from home; then the torch waits upright at the safe height: */
    Vec3 at;
    double yaw;
} Teacher;

static void add(Teacher *teacher, Act act)
{
    act.weld = teacher->weld;
    act.pass = teacher->pass;
    PUSH(teacher->arena, &teacher->program->acts, act);
}

static void add_all(Teacher *teacher, const Acts *acts)
{
    EACH (const Act, act, acts)
        add(teacher, *act);
}

static void warn(Teacher *teacher, const char *warning)
{
    PUSH(teacher->arena, &teacher->program->warnings, warning);
    add(teacher, (Act){ACT_NOTE, .text = string_printf(teacher->arena, "WARNING: %s", warning)});
}

static const char *name_of(const Teacher *teacher, const Member *member)
{
    return plate_label(teacher->arena, teacher->job, member_id(member));
}

static void cross_to(Teacher *teacher, Vec3 to, double yaw)
{
    Acts acts = {0};
    if (!teacher->away) {
        teacher->at = to;
        add(teacher, (Act){ACT_ENTER, transit_upright(&teacher->space, to, 0)});
    }
    transit_cross(teacher->scratch, &acts, &teacher->space, (Vec3[]){teacher->at, to},
                  (double[]){teacher->yaw, yaw});
    add_all(teacher, &acts);
    teacher->away = true;
    teacher->at = to;
    teacher->yaw = yaw;
}

/* The moves that unwind the wrist still belong to the pass before. */
static void go_home(Teacher *teacher)
{
    if (!teacher->away)
        return;
    Teacher before = *teacher;
    const Act *last = &LAST(&teacher->program->acts);
    while (!act_has_pose(last))
        last--;
    before.weld = last->weld;
    before.pass = last->pass;
    cross_to(&before, teacher->at, 0);
    add(teacher, (Act){ACT_HOME});
    teacher->away = false;
    teacher->yaw = 0;
}

static void go_in(Teacher *teacher, const Way *way, double yaw)
{
    Acts acts = {0};
    Frame upright = transit_upright(&teacher->space, way->above.origin, yaw);
    cross_to(teacher, upright.origin, yaw);
    transit_tilt(teacher->scratch, &acts, &upright, &way->above);
    if (distance3(way->aside.origin, way->near.origin) > SAME_POINT)
        PUSH(teacher->scratch, &acts, (Act){ACT_TRAVEL, way->aside});
    PUSH(teacher->scratch, &acts, (Act){ACT_APPROACH, way->near});
    add_all(teacher, &acts);
}

static void go_out(Teacher *teacher, const Way *way, double yaw)
{
    Acts acts = {0};
    Frame upright = transit_upright(&teacher->space, way->above.origin, yaw);
    PUSH(teacher->scratch, &acts, (Act){ACT_RETREAT, way->near});
    transit_tilt(teacher->scratch, &acts, &way->near, &way->aside);
    PUSH(teacher->scratch, &acts, (Act){ACT_TRAVEL, way->above});
    transit_tilt(teacher->scratch, &acts, &way->above, &upright);
    add_all(teacher, &acts);
    teacher->at = upright.origin;
    teacher->yaw = yaw;
}

static const Member *meets_at(const Teacher *teacher, const WeldRun *run, double along)
{
    Frame pose = run_pose(run, along);
    return workspace_meets(&teacher->space, run->step, &pose);
}

/* It stays where it is if a little does not help. */
static double trimmed(const Teacher *teacher, const WeldRun *run, double end, double inward)
{
    for (int i = 0; i <= MOST_TRIMS && i * TRIM_STEP < (run->to - run->from) / 3; i++)
        if (!meets_at(teacher, run, end + inward * i * TRIM_STEP))
            return end + inward * i * TRIM_STEP;
    return end;
}

/* What may go wrong, or NULL. */
static const char *doubt_about(const Teacher *teacher, const WeldRun *run, const Way ways[2])
{
    int steps = (int)ceil((run->to - run->from) / (teacher->space.torch.nozzle / 2));
    bool under = false;
    /* The start comes last: a plate that is met there alone is less likely to be the cause. */
    for (int i = 1; i <= steps + 1; i++) {
        double along = run->from + (run->to - run->from) * (i % (steps + 1)) / steps;
        Frame pose = run_pose(run, along);
        const Member *met = workspace_meets(&teacher->space, run->step, &pose);
        if (met)
            return string_printf(teacher->arena, "the torch touches plate %s, %s mm along",
                                 name_of(teacher, met), figure(along, 1).text);
        under = under || workspace_is_under(&teacher->space, &pose);
    }
    for (int i = 0; i < 2; i++)
        if (ways[i].in_the_way)
            return string_printf(teacher->arena, "the torch touches plate %s on its way %s",
                                 name_of(teacher, ways[i].in_the_way), i ? "out" : "in");
    return under ? "the torch goes below the job, where its table may be" : NULL;
}

static void announce(Teacher *teacher, const Link *link, const char *doubt)
{
    if (doubt)
        go_home(teacher);
    add(teacher,
        (Act){ACT_NOTE, .text = string_printf(teacher->arena, "Weld %d (%d,%d), pass %d of %d",
                                              teacher->weld, link_a(link), link_b(link),
                                              teacher->pass, link->shape.passes)});
    if (!doubt)
        return;
    warn(teacher, string_printf(teacher->arena, "Weld %d, pass %d is not clear: %s.", teacher->weld,
                                teacher->pass, doubt));
    add(teacher, (Act){ACT_STOP, .text = "Do not go on until this run has been put right."});
}

static void add_run(Teacher *teacher, WeldRun run, const Schedule *schedule)
{
    const Workspace *space = &teacher->space;
    run.from = trimmed(teacher, &run, run.from, 1);
    run.to = trimmed(teacher, &run, run.to, -1);
    Acts moves = run_moves(teacher->scratch, &run);
    const Way ways[] = {transit_way(space, run.step, &moves.items->pose),
                        transit_way(space, run.step, &LAST(&moves).pose)};
    double first = transit_yaw(space, &moves.items->pose, 0), last = first;
    EACH (Act, move, &moves) {
        move->schedule = schedule;
        last = transit_yaw(space, &move->pose, last);
    }
    announce(teacher, run.step->bead.link, doubt_about(teacher, &run, ways));
    /* The wrist is wound back beforehand, so that it is nearest to rest in the middle of the run.
     */
    double middle = (first + last) / 2;
    double wound = fabs(middle) > M_PI + 1e-6 ? middle - remainder(middle, 2 * M_PI) : 0;
    go_in(teacher, &ways[0], first - wound);
    add_all(teacher, &moves);
    go_out(teacher, &ways[1], last - wound);
}

static void leave_out(Teacher *teacher, double from, double to, const char *reason)
{
    warn(teacher, string_printf(teacher->arena, "Weld %d is left out from %s to %s mm: %s.",
                                teacher->weld, figure(from, 1).text, figure(to, 1).text, reason));
}

/* Two leans may both be clear, as on the two sides of a post, and those between them not. */
static bool swing_is_barred(const Teacher *teacher, const WorkStep *step, const Stretch *before)
{
    WeldRun run = run_over(teacher->scratch, step, before, before + 1, teacher->space.up);
    double from = run.knots.items[1].along, to = run.knots.items[2].along;
    if (meets_at(teacher, &run, from) || meets_at(teacher, &run, to))
        return false;
    for (int i = 1; i < SWING_LOOKS; i++)
        if (meets_at(teacher, &run, from + (to - from) * i / SWING_LOOKS))
            return true;
    return false;
}

static bool goes_on(const Teacher *teacher, const WorkStep *step, const Stretch *before)
{
    bool lost = stretch_is_lost(before);
    return stretch_is_lost(before + 1) == lost && (lost || !swing_is_barred(teacher, step, before));
}

typedef LIST(WeldRun) WeldRuns;

static WeldRuns runs_of(Teacher *teacher, const WorkStep *step)
{
    WeldRuns runs = {0};
    const Stretch *end = &LAST(&step->stretches);
    for (const Stretch *first = step->stretches.items, *last; first <= end; first = last + 1) {
        for (last = first; last < end && goes_on(teacher, step, last);)
            last++;
        if (stretch_is_lost(first))
            leave_out(teacher, first->from, last->to,
                      string_printf(teacher->scratch, "plate %s is in the way",
                                    name_of(teacher, first->in_the_way)));
        else if (last->to - first->from < SHORTEST_RUN)
            leave_out(teacher, first->from, last->to, "that is too short for a run");
        else
            PUSH(teacher->scratch, &runs,
                 run_over(teacher->scratch, step, first, last, teacher->space.up));
    }
    return runs;
}

static void add_weld(Teacher *teacher, const WorkStep *step)
{
    const Link *link = step->bead.link;
    if (link_is_site_welded(link)) {
        warn(teacher, string_printf(teacher->arena, "Weld %d is left out: it is made on site.",
                                    teacher->weld));
        return;
    }
    Arc arc = arc_of(teacher->scratch, teacher->job, link);
    Schedule *schedule = NEW(teacher->arena, Schedule);
    *schedule = (Schedule){arc.speed, arc.current, arc.voltage};
    WeldRuns runs = runs_of(teacher, step);
    for (teacher->pass = 1; teacher->pass <= link->shape.passes; teacher->pass++) {
        for (size_t i = 0; i < runs.count; i++) {
            WeldRun run = runs.items[step->backward ? runs.count - 1 - i : i];
            run.pass = teacher->pass - 1;
            add_run(teacher, run, schedule);
        }
    }
}

/* One stop serves all the plates that are fitted together. */
static void stop_for(Teacher *teacher, Strings *plates)
{
    if (!plates->count)
        return;
    go_home(teacher);
    add(teacher,
        (Act){ACT_STOP, .text = string_printf(teacher->arena, "Fit and tack: %s.",
                                              string_join(teacher->scratch, plates, ", "))});
    plates->count = 0;
}

static bool teach(Teacher *teacher, int only, const Progress *progress, Error *error)
{
    const Order *order = order_of(teacher->job);
    Strings waiting = {0};
    Arena *lasting = teacher->scratch;
    add(teacher, (Act){ACT_HOME});
    EACH (const WorkStep, step, &order->steps) {
        double share = (double)(step - order->steps.items) / (double)order->steps.count;
        int weld = step->member ? 0 : weld_id(step->bead.link, step->bead.seam);
        if (!progress_goes_on(progress, "Laying the robot's path", share, error))
            return false;
        if (step->member && !(step->stage && member_is_fitted_on_site(step->member)))
            PUSH(lasting, &waiting, name_of(teacher, step->member));
        if (!weld || (only && weld != only))
            continue;
        stop_for(teacher, &waiting);
        teacher->weld = weld;
        teacher->scratch = arena_new();
        add_weld(teacher, step);
        arena_free(teacher->scratch);
        teacher->scratch = lasting;
        teacher->weld = teacher->pass = 0;
    }
    if (!only)
        stop_for(teacher, &waiting);
    go_home(teacher);
    return true;
}

static const Program *program_for(Arena *arena, const Job *job, int weld, const Progress *progress,
                                  Error *error)
{
    if (!order_prepare(job, progress, error))
        return NULL;
    Arena *scratch = arena_new();
    Teacher teacher = {arena, scratch, job, workspace_of(scratch, job), NEW(arena, Program)};
    *teacher.program = (Program){job->name, program_name(arena, job->name, weld)};
    bool done = teach(&teacher, weld, progress, error);
    arena_free(scratch);
    return done ? teacher.program : NULL;
}

bool robot_prepare(const Job *job, const Progress *progress, Error *error)
{
    const Program **program = assembly_of(job)->program;
    if (!*program)
        *program = program_for(job->arena, job, 0, progress, error);
    return *program != NULL;
}

const Program *robot_of(const Job *job)
{
    Error never;
    robot_prepare(job, NULL, &never);
    return *assembly_of(job)->program;
}

static bool has_runs(const Program *program, Error *error)
{
    EACH (const Act, act, &program->acts)
        if (act->kind == ACT_START)
            return true;
    return FAIL(error, "there is nothing for a robot to weld. %s",
                program->warnings.count ? program->warnings.items[0]
                                        : "Weld lines come from grooves.");
}

static bool has_weld(const Job *job, int weld, Error *error)
{
    const Seam *seam;
    return assembly_weld(job, weld, &seam) ||
           FAIL_AT(error, "weld", "there is no weld line %d; the table of weld lines has their ids",
                   weld);
}

const Program *robot_program(Arena *arena, const Job *job, int weld, const Progress *progress,
                             Error *error)
{
    if (!(weld ? has_weld(job, weld, error) : robot_prepare(job, progress, error)))
        return NULL;
    const Program *program = weld ? program_for(arena, job, weld, progress, error) : robot_of(job);
    return program && has_runs(program, error) ? program : NULL;
}

bool robot_check_speeds(const Job *job, const Program *program, Error *error)
{
    EACH (const Act, act, &program->acts) {
        const Seam *seam;
        if (act->kind != ACT_START || !isnan(act->schedule->speed))
            continue;
        const Link *link = assembly_weld(job, act->weld, &seam);
        return FAIL(
            error,
            "the shop's chart has no speed for weld %d; give groove %d,%d a Speed from your "
            "own procedure (groove set, speed=), or add a row to the weld settings",
            act->weld, link_a(link), link_b(link));
    }
    return true;
}
