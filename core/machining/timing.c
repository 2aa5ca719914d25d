/* Cutting conditions, times and cost. help/planning.md gives the formulas. */
#include "core/machining/plan.h"

#include "core/job/shop.h"

#include <stddef.h>

/* In mm: a tool feeds this much further than a hole is deep. */
#define APPROACH 2.0
/* A drill's point is this long, as a share of its diameter. */
#define DRILL_POINT 0.3
/* In minutes: the rapid moves to and from each place. */
#define POSITIONING 0.05
/* The peaks that a round cutter leaves are about this many times its Ra. */
#define PEAKS_OVER_RA 4
#define COARSEST_FINISH 3.2
#define FINEST_FINISH 0.8

/* A column of the cutting chart; the id stands for none. */
#define AT(member) offsetof(CuttingRow, member)
#define NO_COLUMN AT(record)

static Formula figure_at(const CuttingRow *row, size_t column)
{
    return column == NO_COLUMN ? (Formula){0} : *(const Formula *)((const char *)row + column);
}

/* From a column that has it plainly, or from one that has it as a share of the diameter. */
static double cutting_figure(const Job *job, const Operation *operation, size_t plain, size_t share)
{
    const Shelf *rows = job_shelf(job, &cutting_schema);
    ToolKind kind = method_traits(operation->method)->tool;
    bool carbide = operation->tool ? operation->tool->cutter == CUTTER_CARBIDE
                                   : operation->hard || method_traits(operation->method)->carbide;
    for (size_t i = 0; i < rows->records.count; i++) {
        const CuttingRow *row = shelf_at(rows, i);
        if ((figure_at(row, plain).text || figure_at(row, share).text) &&
            whether_fits(row->carbide, carbide) && whether_fits(row->hardened, operation->hard) &&
            operation->diameter <= formula_or(row->up_to, HUGE_VAL) &&
            list_holds(row->tools, tool_kinds[kind].word) &&
            list_names(row->materials, operation->subject->material))
            return formula_or(figure_at(row, plain),
                              figure_at(row, share).value * operation->diameter);
    }
    return NAN;
}

/* In a lathe it is the work that turns. */
static double circumference(const Operation *operation)
{
    const Subject *subject = operation->subject;
    const Form *stock = &subject->workpiece->stock;
    if (operation->method != TURNING)
        return M_PI * operation->diameter;
    if (operation->stage == STAGE_WIDEN && subject_sizes(subject)->of[DIM_BORE] > 0)
        return M_PI * subject_sizes(subject)->of[DIM_BORE];
    return lesser(subject->rim, contour_length(stock->profile.items));
}

static void set_spindle(const Job *job, Operation *operation)
{
    const Override *own = operation_override(operation);
    double top = operation->machine ? formula_or(operation->machine->rpm, HUGE_VAL) : HUGE_VAL;
    double speed = formula_or(own->speed, cutting_figure(job, operation, AT(speed), NO_COLUMN));
    double rpm = round(1000 * speed / circumference(operation));
    operation->rpm = formula_or(own->rpm, rpm > top ? top : rpm < 1 ? 1 : rpm);
    operation->speed = operation->rpm * circumference(operation) / 1000;
    if (own->rpm.text ? own->rpm.value > top : own->speed.text && rpm > top)
        operation_lacks(job->arena, operation, "its machine turns at no more than %s rpm",
                        figure(top, 0).text);
}

static void set_feed(const Job *job, Operation *operation)
{
    const Thread *thread = subject_sizes(operation->subject)->thread;
    Formula own = operation_override(operation)->feed;
    double teeth = operation->tool ? operation->tool->teeth.value : 1;
    if (operation->method != TAPPING || !thread) {
        operation->feed = formula_or(
            own, operation->rpm * teeth * cutting_figure(job, operation, AT(feed), AT(feed_times)));
        return;
    }
    operation->feed = operation->rpm * thread->pitch;
    if (own.text && fabs(own.value - operation->feed) > SAME_SIZE)
        operation_lacks(job->arena, operation,
                        "a tap's feed follows from its pitch, so the planner's is not used");
}

/* What an operation goes over, and takes off. */
typedef struct {
    double walls, floor, depth, volume;
} Work;

static Work corner_work(const Subject *subject)
{
    static const int corners[] = {[PLACED_FREELY] = 4,
                                  [PLACED_AT_EDGE] = 2,
                                  [PLACED_ALONG_EDGE] = 1,
                                  [PLACED_AT_CORNER] = 1,
                                  [PLACED_OVER_FACE] = 4};
    double own_sides = subject->node->sizes.of[DIM_SIDES],
           length = (own_sides > 0 ? own_sides : corners[node_type(subject->node)->placed]) *
                    subject->count * subject->depth;
    double left = lesser(SPARED_CORNER, subject->size / 2), own = lesser(subject->corner, left);
    return (Work){2 * left * length, 0, subject->depth,
                  (1 - M_PI_4) * (left * left - own * own) * length};
}

/* What a drill or an end mill can take, straight down from the face. */
static double core_volume(const Subject *subject)
{
    const Carving *carving = subject->node->instances.items->carving;
    double section =
        subject->hole ? M_PI_4 * subject->size * subject->size : profile_area(&carving->mouth);
    return lesser(subject->volume, section * subject->depth * subject->count);
}

static Work start_hole_work(const Operation *operation)
{
    const Subject *subject = operation->subject;
    double diameter =
        operation->diameter > 0 ? operation->diameter : lesser(subject->size / 2, START_HOLE);
    double length = subject->depth * subject->count;
    return (Work){M_PI * diameter * length, 0, subject->depth,
                  M_PI_4 * diameter * diameter * length};
}

static Work widening_work(const Subject *subject)
{
    const double *of = subject_sizes(subject)->of;
    double depth = of[DIM_BORE_DEPTH] > 0 ? of[DIM_BORE_DEPTH]
                   : of[DIM_BORE] > 0
                       ? (of[DIM_BORE] - of[DIM_DIAMETER]) / 2 / tan(radians(of[DIM_ANGLE] / 2))
                   : of[DIM_HEIGHT] > 0 ? of[DIM_HEIGHT]
                                        : subject->depth;
    double rim = of[DIM_BORE] > 0 ? M_PI * of[DIM_BORE] * subject->count : subject->rim;
    return (Work){rim * depth, 0, depth, subject->volume - core_volume(subject)};
}

static Work work_of(const Operation *operation)
{
    const Subject *subject = operation->subject;
    Work work = {subject->wall_area, subject->floor_area, subject->depth};
    double area = work.walls + work.floor;
    if (operation->opens)
        return start_hole_work(operation);
    if (operation->stage == STAGE_CORNERS)
        return corner_work(subject);
    if (operation->stage == STAGE_WIDEN)
        return widening_work(subject);
    if (operation->stage == STAGE_SAW)
        return (Work){(subject->on_axis ? work.floor : work.walls) / 2, .depth = work.depth};
    if (operation->first && subject->node) {
        bool whole = method_traits(operation->method)->charted || operation->method == TURNING;
        work.volume =
            greater(0, (whole && !subject->hole ? subject->volume : core_volume(subject)) -
                           area * operation->leave);
    } else if (operation->stock > 0) {
        work.volume = operation->stage == STAGE_SQUARE
                          ? greater(0, subject->volume - area * operation->leave)
                          : area * operation->stock;
    }
    return work;
}

static double plunge_length(Operation *operation, Work work)
{
    const Subject *subject = operation->subject;
    const Sizes *sizes = subject_sizes(subject);
    double depth =
        operation->method == TAPPING && sizes->thread ? thread_length(sizes) : work.depth;
    operation->cut_depth = depth;
    if (operation->method == DRILLING || operation->method == GUN_DRILLING)
        depth += DRILL_POINT * operation->diameter;
    /* A tap comes out at its feed. */
    return (depth + APPROACH) * (operation->method == TAPPING ? 2 : 1) * subject->count;
}

/* Shares a depth out among equal cuts, and gives their number. */
static double take_in_cuts(Operation *operation, double depth)
{
    double cuts = greater(1, ceil(depth / operation->cut_depth - SAME_POINT));
    operation->cut_depth = depth > 0 ? depth / cuts : operation->cut_depth;
    return cuts;
}

/* However little there is, the cutter goes along it once at each level. */
static double roughing_length(Operation *operation, Work work)
{
    take_in_cuts(operation, work.depth - (operation->leave > 0 && !operation->subject->through &&
                                                  operation->leave < work.depth
                                              ? operation->leave
                                              : 0));
    return greater(work.volume / operation->cut_width, work.walls / 2) / operation->cut_depth;
}

/* On what is neither flat nor upright, the lines lie as close as the finish needs. */
static double finishing_length(Operation *operation, Work work)
{
    const Subject *subject = operation->subject;
    double from_solid = operation->first ? roughing_length(operation, work) : 0;
    double nose = operation->tool && operation->tool->corner.value > 0
                      ? operation->tool->corner.value
                      : operation->diameter / 2;
    double peaks = PEAKS_OVER_RA * CLAMP(subject->finish, FINEST_FINISH, COARSEST_FINISH) / 1000;
    if (subject->curved)
        operation->cut_depth = lesser(operation->cut_depth, sqrt(8 * nose * peaks));
    take_in_cuts(operation, work.depth);
    if (subject->curved_floor)
        operation->cut_width = operation->cut_depth;
    /* A floor that is all curve has no walls of its own. */
    return from_solid +
           (subject->curved_floor
                ? greater(work.walls, work.floor) / operation->cut_depth
                : work.walls / operation->cut_depth + work.floor / operation->cut_width);
}

static double squaring_length(Operation *operation, Work work)
{
    return take_in_cuts(operation, operation->stock) * (work.walls + work.floor) /
           operation->cut_width;
}

/* It cannot step down under a lip, so it takes an undercut in one cut along each side. */
static double forming_length(Operation *operation, Work work)
{
    if (operation->stage != STAGE_WIDEN)
        return take_in_cuts(operation, work.depth) * operation->subject->rim / 2;
    operation->cut_depth = work.depth;
    return operation->subject->rim;
}

static double turning_length(Operation *operation, Work work)
{
    take_in_cuts(operation, operation->stock);
    return greater(work.volume / operation->cut_depth, work.walls + work.floor) /
           circumference(operation);
}

/* NAN if the chart lacks a figure. */
static double cutting_time(const Job *job, Operation *operation, Work work)
{
    static double (*const lengths[METHOD_COUNT])(Operation *, Work) = {
        [SQUARING] = squaring_length,        [ROUGH_MILLING] = roughing_length,
        [FINISH_MILLING] = finishing_length, [FORM_MILLING] = forming_length,
        [TURNING] = turning_length,          [COUNTERBORING] = roughing_length};
    double (*length)(Operation *, Work) = lengths[operation->method];
    set_spindle(job, operation);
    set_feed(job, operation);
    if (length) {
        operation->cut_depth = cutting_figure(job, operation, NO_COLUMN, AT(depth_times));
        operation->cut_width = cutting_figure(job, operation, NO_COLUMN, AT(width_times));
        if (isnan(operation->cut_depth + operation->cut_width))
            return NAN;
    }
    return (length ? length : plunge_length)(operation, work) / operation->feed +
           POSITIONING * operation->subject->count;
}

static double charted_time(const Job *job, const Operation *operation, Work work)
{
    const Subject *subject = operation->subject;
    const Shelf *rows = job_shelf(job, &time_schema);
    const Material *material =
        job_record(job, &material_schema, subject->workpiece->part->material);
    double mass = form_volume(&subject->workpiece->stock) * material->density.value * 1e-9;
    EACH_RECORD (const TimeRow, row, rows)
        if (row->method == operation->method &&
            subject->finish <= formula_or(row->finish, HUGE_VAL) &&
            subject_is_among(subject, row->shapes))
            return row->each.value * subject->count +
                   row->per_area.value * (work.walls + work.floor) / 100 +
                   row->per_volume.value * work.volume / 1000 + row->per_mass.value * mass;
    return NAN;
}

static double working_time(const Job *job, Operation *operation, Work work)
{
    const MethodTraits *traits = method_traits(operation->method);
    const Override *own = operation_override(operation);
    const char *process = methods[operation->method].word;
    double time = traits->charted ? NAN : cutting_time(job, operation, work);
    if (!traits->charted && !isfinite(time))
        operation_lacks(job->arena, operation, "no speed or feed for %s %s%s", process,
                        operation->hard ? "hardened " : "", operation->subject->material);
    if (traits->charted && (own->speed.text || own->rpm.text || own->feed.text))
        operation_lacks(job->arena, operation,
                        "%s is timed from the chart, and takes no speed or feed", process);
    time = isfinite(time) ? time : charted_time(job, operation, work);
    if (isnan(time) && !own->run.text)
        operation_lacks(job->arena, operation, "no time in the chart for %s a %s", process,
                        operation->subject->shape);
    return time;
}

void operation_time(const Job *job, Operation *operation)
{
    const MachineRow *machine = operation->machine ? operation->machine : &(const MachineRow){0};
    const Override *own = operation_override(operation);
    operation->speed = operation->rpm = operation->feed = operation->cut_depth =
        operation->cut_width = operation->setup_time = operation->run_time = operation->cost = NAN;
    if (operation->method == NO_WORK)
        return;
    Work work = work_of(operation);
    operation->volume = work.volume;
    operation->setup_time = formula_or(own->setup, operation->sets_up ? machine->setup.value : 0);
    operation->run_time =
        formula_or(own->run, working_time(job, operation, work) +
                                 (operation->changes_tool ? machine->tool_change.value : 0));
    if (operation->machine)
        operation->cost = operation_minutes(job, operation) / 60 * machine->rate.value;
}
