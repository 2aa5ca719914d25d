#include "core/machining/plan.h"

#include "core/job/shop.h"

#include <stddef.h>

/* In mm: a tool feeds from this far above a hole, and as far beyond one that goes through. */
#define APPROACH 2.0
/* In minutes: the rapid moves to and from each place. */
#define POSITIONING 0.05
/* A tapped hole's thread stops this many turns short of its floor, unless it says otherwise. */
#define TAP_RUN_OUT 3
/* The peaks that a round cutter leaves are about this many times its Ra. */
#define PEAKS_OVER_RA 4
#define USUAL_FINISH 3.2
/* An EDM or a hand that only clears corners works this much of each, in mm. */
#define CORNER_WIDTH 5.0

static double cutting_figure(const Job *job, const Operation *operation, size_t offset,
                             size_t times_offset)
{
    const Shelf *rows = job_shelf(job, &cutting_schema);
    ToolKind kind = method_traits(operation->method)->tool;
    bool carbide = operation->tool ? operation->tool->cutter == CUTTER_CARBIDE
                                   : operation->hard || kind < TOOL_DRILL;
    for (size_t i = 0; i < rows->records.count; i++) {
        const CuttingRow *row = shelf_at(rows, i);
        const Formula *plain = (const Formula *)((const char *)row + offset),
                      *times = (const Formula *)((const char *)row + times_offset);
        if (((offset && plain->text) || (times_offset && times->text)) &&
            whether_fits(row->carbide, carbide) && whether_fits(row->hardened, operation->hard) &&
            operation->diameter <= formula_or(row->up_to, HUGE_VAL) &&
            list_holds(row->tools, tool_kinds[kind].word) &&
            list_names(row->materials, operation->subject->material))
            return offset && plain->text ? plain->value : times->value * operation->diameter;
    }
    return NAN;
}

#define AT(member) offsetof(CuttingRow, member)

/* In a lathe it is the work that turns. */
static double turning_diameter(const Operation *operation)
{
    const Subject *subject = operation->subject;
    return operation->method == TURNING && subject->rim > 0 ? subject->rim / M_PI
                                                            : operation->diameter;
}

static void set_conditions(const Job *job, Operation *operation)
{
    static const Override none = {0};
    const Override *own = operation->override ? operation->override : &none;
    const Node *node = operation->subject->node;
    double round = M_PI * turning_diameter(operation),
           teeth = operation->tool ? operation->tool->teeth.value : 1;
    double top = operation->machine ? formula_or(operation->machine->rpm, HUGE_VAL) : HUGE_VAL;
    double rpm = ceil(1000 * cutting_figure(job, operation, AT(speed), 0) / round);
    operation->rpm = formula_or(own->rpm, rpm > top ? top : rpm);
    operation->speed = operation->rpm * round / 1000;
    operation->feed =
        operation->method == TAPPING && node && node->sizes.thread
            ? operation->rpm * node->sizes.thread->pitch
            : formula_or(own->feed, operation->rpm * teeth *
                                        cutting_figure(job, operation, AT(feed), AT(feed_times)));
    if (method_traits(operation->method)->tool <= TOOL_TURNING) {
        operation->cut_depth = cutting_figure(job, operation, 0, AT(depth_times));
        operation->cut_width = cutting_figure(job, operation, 0, AT(width_times));
    }
}

static double surface_of(const Operation *operation)
{
    const Subject *subject = operation->subject;
    if (operation->stage == STAGE_CORNERS)
        return 4 * 2 * CORNER_WIDTH * subject->depth * subject->count;
    if (operation->stage == STAGE_SAW)
        return subject->on_axis ? subject->floor_area / 2 : subject->wall_area / 2;
    return subject->floor_area + subject->wall_area;
}

static double volume_of(const Operation *operation)
{
    const Subject *subject = operation->subject;
    const Sizes *sizes = subject->node ? &subject->node->sizes : &(const Sizes){0};
    double area = surface_of(operation), bore = sizes->of[DIM_BORE], core = sizes->of[DIM_DIAMETER];
    if (operation->method == COUNTERBORING)
        return M_PI_4 * (bore * bore - core * core) * sizes->of[DIM_BORE_DEPTH] * subject->count;
    if (operation->stage == STAGE_CORNERS)
        return (4 - M_PI) * CORNER_WIDTH * CORNER_WIDTH * subject->depth * subject->count;
    if (operation->stage == STAGE_SAW || operation->stage == STAGE_HARDEN)
        return 0;
    if (operation->first || operation->stage == STAGE_SQUARE)
        return greater(0, subject->volume - area * operation->leave);
    return isnan(operation->stock) ? 0 : area * operation->stock;
}

static double plunge_length(const Operation *operation)
{
    const Subject *subject = operation->subject;
    const Sizes *sizes = subject->node ? &subject->node->sizes : &(const Sizes){0};
    double depth = subject->depth;
    if (operation->method == COUNTERSINKING)
        depth = fabs(sizes->of[DIM_BORE] - sizes->of[DIM_DIAMETER]) / 2;
    if (operation->method == TAPPING && sizes->thread && !subject->through)
        depth = sizes->of[DIM_LENGTH] > 0
                    ? sizes->of[DIM_LENGTH]
                    : greater(depth - TAP_RUN_OUT * sizes->thread->pitch, depth / 2);
    /* A tap comes out at its feed. */
    return (depth + APPROACH * (1 + subject->through)) * (operation->method == TAPPING ? 2 : 1) *
           subject->count;
}

/* On what is neither flat nor upright, the lines lie as close as the finish needs. */
static double finishing_length(Operation *operation)
{
    const Subject *subject = operation->subject;
    if (subject->sculpted) {
        double radius = operation->tool && operation->tool->corner.value > 0
                            ? operation->tool->corner.value
                            : operation->diameter / 2;
        double finish =
            subject->node->finish > 0 ? greater(subject->node->finish, 0.8) : USUAL_FINISH;
        operation->cut_depth =
            lesser(operation->cut_depth, sqrt(8 * radius * PEAKS_OVER_RA * finish / 1000));
    }
    bool curved_floor = subject->node && !subject->node->instances.items->carving->floor.count;
    return subject->wall_area / operation->cut_depth +
           subject->floor_area / (curved_floor ? operation->cut_depth : operation->cut_width);
}

static double clearing_length(Operation *operation)
{
    const Subject *subject = operation->subject;
    double depth =
        operation->method == SQUARING ? subject->workpiece->part->allowance.value : subject->depth;
    double passes = greater(1, ceil(depth / operation->cut_depth - SAME_POINT));
    if (isnan(operation->cut_depth))
        return NAN;
    operation->cut_depth = depth > 0 ? depth / passes : operation->cut_depth;
    if (operation->method == SQUARING)
        return passes * surface_of(operation) / operation->cut_width;
    if (operation->method == FORM_MILLING)
        return passes * subject->rim / 2;
    if (operation->method == TURNING)
        return operation->feed / operation->rpm > 0
                   ? greater(operation->volume / operation->cut_depth, surface_of(operation)) /
                         (M_PI * turning_diameter(operation))
                   : NAN;
    /* However little there is, the cutter goes round once at each level. */
    return greater(operation->volume / (operation->cut_depth * operation->cut_width),
                   operation->method == COUNTERBORING ? 0 : passes * subject->rim / 2);
}

static double cutting_time(Operation *operation)
{
    bool plunges = method_traits(operation->method)->tool >= TOOL_DRILL;
    double length = plunges                               ? plunge_length(operation)
                    : operation->method == FINISH_MILLING ? finishing_length(operation)
                                                          : clearing_length(operation);
    if (operation->method == FINISH_MILLING && operation->first)
        length += operation->volume / (operation->diameter * operation->cut_width / 2);
    return length / operation->feed + POSITIONING * operation->subject->count;
}

static double charted_time(const Job *job, const Operation *operation)
{
    const Subject *subject = operation->subject;
    const Shelf *rows = job_shelf(job, &time_schema);
    const Material *material =
        job_record(job, &material_schema, subject->workpiece->part->material);
    double finish = subject->node && subject->node->finish > 0 ? subject->node->finish : HUGE_VAL;
    double mass = form_volume(&subject->workpiece->stock) * material->density.value * 1e-9;
    double area = operation->method == WIRE_EDM ? subject->wall_area : surface_of(operation);
    EACH_RECORD (const TimeRow, row, rows)
        if (row->method == operation->method && finish <= formula_or(row->finish, HUGE_VAL) &&
            subject_is_among(subject, row->shapes))
            return row->each.value * subject->count + row->per_area.value * area / 100 +
                   row->per_volume.value * operation->volume / 1000 + row->per_mass.value * mass;
    return NAN;
}

static double working_time(const Job *job, Operation *operation)
{
    bool charted = method_traits(operation->method)->charted;
    if (!charted)
        set_conditions(job, operation);
    double time = charted ? NAN : cutting_time(operation);
    if (!charted && isnan(time))
        operation_lacks(job->arena, operation, "no cutting figures for a %s in %s%s",
                        tool_kinds[method_traits(operation->method)->tool].word,
                        operation->hard ? "hardened " : "", operation->subject->material);
    time = isnan(time) ? charted_time(job, operation) : time;
    if (charted && isnan(time) && !(operation->override && operation->override->run.text))
        operation_lacks(job->arena, operation, "no time in the chart for %s a %s",
                        methods[operation->method].word, operation->subject->shape);
    return time;
}

void operation_time(const Job *job, Operation *operation)
{
    static const MachineRow no_machine = {0};
    static const Override no_override = {0};
    const MachineRow *machine = operation->machine ? operation->machine : &no_machine;
    const Override *own = operation->override ? operation->override : &no_override;
    operation->speed = operation->rpm = operation->feed = operation->cut_depth =
        operation->cut_width = NAN;
    operation->volume = volume_of(operation);
    operation->setup_time = formula_or(own->setup, operation->sets_up ? machine->setup.value : 0);
    operation->run_time =
        formula_or(own->run, working_time(job, operation) +
                                 (operation->changes_tool ? machine->tool_change.value : 0));
    double minutes = operation->setup_time +
                     workpiece_lot(job, operation->subject->workpiece) * operation->run_time;
    operation->cost = operation->machine ? minutes / 60 * machine->rate.value : NAN;
}
