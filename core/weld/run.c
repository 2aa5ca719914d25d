#include "core/weld/run.h"

#include "core/geom/attitude.h"

/* How far a move may stray from the samples, and their chords from the run. With STATION_CHORD,
 * that comes to the 0.2 mm that is promised. */
#define MOVE_STRAY 0.1
#define MOVE_TWIST radians(2)
#define SAMPLE_STRAY 0.03
#define SAMPLE_TWIST radians(1)
#define SAMPLE_TURN radians(15)
#define CLOSEST_SAMPLES 0.2

/* Over half a turn, a controller could not tell which way round to turn the torch. */
#define MOST_SWEEP radians(90.5)
#define MOST_LINE_TURN radians(46)
#define BLEND_PER_DEGREE 1.0 /* mm */

enum {
    MISSES_ALLOWED = 3
};

static double lean_between(Lean a, Lean b)
{
    return degrees(
        acos(lesser(dot3(lean_axis(&FRAME_IDENTITY, a), lean_axis(&FRAME_IDENTITY, b)), 1)));
}

static double tightness(const Stretch *stretch)
{
    return stretch->reach == REACH_CLEAR ? -1 : lean_between(stretch->lean, (Lean){0});
}

/* The torch must have its lean when it comes to the tighter stretch, so it turns in the other. */
static double blend_within(const Stretch *stretch, const Stretch *neighbour)
{
    if (tightness(stretch) > tightness(neighbour))
        return 0;
    return lesser(BLEND_PER_DEGREE * lean_between(stretch->lean, neighbour->lean),
                  (stretch->to - stretch->from) / 2);
}

WeldRun run_over(Arena *arena, const WorkStep *step, const Stretch *first, const Stretch *last,
                 Vec3 up)
{
    WeldRun run = {step, up, .from = first->from, .to = last->to};
    for (const Stretch *stretch = first; stretch <= last; stretch++) {
        double before = stretch > first ? blend_within(stretch, stretch - 1) : 0;
        double after = stretch < last ? blend_within(stretch, stretch + 1) : 0;
        PUSH(arena, &run.knots, (Knot){stretch->from + before, stretch->lean});
        PUSH(arena, &run.knots, (Knot){stretch->to - after, stretch->lean});
    }
    return run;
}

static Lean lean_at(const WeldRun *run, double along)
{
    const Knot *to = run->knots.items + 1;
    while (to->along < along && to < &LAST(&run->knots))
        to++;
    const Knot *from = to - 1;
    double share = (along - from->along) / greater(to->along - from->along, SAME_POINT);
    return (Lean){from->lean.work + share * (to->lean.work - from->lean.work),
                  from->lean.travel + share * (to->lean.travel - from->lean.travel)};
}

Frame run_pose(const WeldRun *run, double along)
{
    const Bead *bead = &run->step->bead;
    Frame axes = bead_axes(bead, along);
    Vec3 z = scale3(lean_axis(&axes, lean_at(run, along)), -1);
    Vec3 y = unit3(cross3(z, scale3(axes.x, run->step->backward ? -1 : 1)));
    return (Frame){cross3(y, z), y, z, bead_pass_point(bead, along, run->pass, run->up)};
}

typedef struct {
    double along;
    Frame pose;
} Sample;

typedef LIST(Sample) Samples;

static Sample sample_at(const WeldRun *run, double along)
{
    return (Sample){along, run_pose(run, along)};
}

static double share_of(const Sample *from, const Sample *to, const Sample *sample)
{
    return (sample->along - from->along) / (to->along - from->along);
}

static double off_line(const Sample *from, const Sample *to, const Sample *sample)
{
    Vec3 start = from->pose.origin, point = sample->pose.origin, way = sub3(to->pose.origin, start);
    double share = dot3(sub3(point, start), way) / greater(dot3(way, way), SAME_POINT);
    return distance3(point, step3(start, way, CLAMP(share, 0, 1)));
}

/* From how a robot that turns evenly would hold the torch there. */
static double off_turn(const Sample *from, const Sample *to, const Sample *sample)
{
    Frame even = attitude_between(&from->pose, &to->pose, share_of(from, to, sample));
    return attitude_angle(&even, &sample->pose);
}

static void sample_up_to(Arena *arena, const WeldRun *run, Samples *samples, Sample to)
{
    Sample from = LAST(samples), middle = sample_at(run, (from.along + to.along) / 2);
    if (fabs(to.along - from.along) > 2 * CLOSEST_SAMPLES &&
        (off_line(&from, &to, &middle) > SAMPLE_STRAY ||
         off_turn(&from, &to, &middle) > SAMPLE_TWIST ||
         attitude_angle(&from.pose, &to.pose) > SAMPLE_TURN)) {
        sample_up_to(arena, run, samples, middle);
        sample_up_to(arena, run, samples, to);
    } else {
        PUSH(arena, samples, to);
    }
}

static int by_along(const void *a, const void *b)
{
    return ORDER(((const Knot *)a)->along, ((const Knot *)b)->along);
}

/* In the order of welding. Only at its stations does a seam lie exactly on its curve. */
static Samples samples_of(Arena *arena, const WeldRun *run)
{
    WeldRun marked = *run;
    UNSHARE(arena, &marked.knots);
    EACH (const Station, station, &run->step->bead.seam->stations)
        PUSH(arena, &marked.knots, (Knot){station->along});
    SORT(&marked.knots, by_along);
    bool backward = run->step->backward;
    Samples samples = {0};
    PUSH(arena, &samples, sample_at(run, backward ? run->to : run->from));
    for (size_t i = 0, count = marked.knots.count; i < count; i++) {
        double along = marked.knots.items[backward ? count - 1 - i : i].along;
        if (along > run->from + CLOSEST_SAMPLES && along < run->to - CLOSEST_SAMPLES &&
            fabs(along - LAST(&samples).along) > CLOSEST_SAMPLES)
            sample_up_to(arena, run, &samples, sample_at(run, along));
    }
    sample_up_to(arena, run, &samples, sample_at(run, backward ? run->from : run->to));
    return samples;
}

static bool line_fits(const Sample *from, const Sample *to)
{
    for (const Sample *sample = from + 1; sample < to; sample++)
        if (off_line(from, to, sample) > MOVE_STRAY || off_turn(from, to, sample) > MOVE_TWIST)
            return false;
    return attitude_angle(&from->pose, &to->pose) < MOST_LINE_TURN;
}

/* Of those between the two, the nearest to half way. */
static const Sample *halfway(const Sample *from, const Sample *to)
{
    const Sample *via = from + 1;
    while (via + 1 < to && share_of(from, to, via) + share_of(from, to, via + 1) < 1)
        via++;
    return via;
}

typedef struct {
    Vec3 center, axis;
    double radius;
} Hoop;

static double off_hoop(const Hoop *hoop, Vec3 point)
{
    Vec3 ray = sub3(point, hoop->center);
    return hypot(dot3(ray, hoop->axis), length3(cross3(ray, hoop->axis)) - hoop->radius);
}

static bool arc_fits(const Sample *from, const Sample *to)
{
    const Sample *via = halfway(from, to);
    Vec3 a = sub3(from->pose.origin, via->pose.origin), b = sub3(to->pose.origin, via->pose.origin);
    Vec3 normal = cross3(a, b);
    /* Controllers refuse a middle point that is near an end, or nearly in line. */
    if (fabs(share_of(from, to, via) - 0.5) > 0.2 || off_line(from, to, via) < MOVE_STRAY ||
        2 * atan2(length3(normal), -dot3(a, b)) > MOST_SWEEP ||
        attitude_angle(&from->pose, &to->pose) > MOST_SWEEP)
        return false;
    Vec3 spoke = scale3(cross3(sub3(scale3(b, dot3(a, a)), scale3(a, dot3(b, b))), normal),
                        0.5 / dot3(normal, normal));
    Hoop hoop = {add3(via->pose.origin, spoke), unit3(normal), length3(spoke)};
    for (const Sample *sample = from; sample < to; sample++)
        if (off_hoop(&hoop, sample->pose.origin) > MOVE_STRAY ||
            off_hoop(&hoop, between3(sample->pose.origin, sample[1].pose.origin, 0.5)) >
                MOVE_STRAY ||
            off_turn(from, to, sample) > MOVE_TWIST)
            return false;
    return true;
}

/* The next sample, if no move reaches beyond it. */
static const Sample *farthest(const Sample *from, const Sample *last,
                              bool (*fits)(const Sample *, const Sample *))
{
    const Sample *best = from + 1;
    for (ptrdiff_t i = 2; i <= last - from; i++) {
        if (fits(from, from + i))
            best = from + i;
        else if (from + i - best > MISSES_ALLOWED && !line_fits(from, from + i))
            break;
    }
    return best;
}

/* A scrap at the end would have to be a line, so the last two arcs share what is left. */
static const Sample *arc_end(const Sample *from, const Sample *last)
{
    const Sample *to = farthest(from, last, arc_fits);
    if (to == last || share_of(from, last, to) < 0.75)
        return to;
    const Sample *half = halfway(from, last);
    return half > from + 1 && half + 1 < last && arc_fits(from, half) && arc_fits(half, last) ? half
                                                                                              : to;
}

Acts run_moves(Arena *arena, const WeldRun *run)
{
    Samples samples = samples_of(arena, run);
    Acts moves = {0};
    const Sample *from = samples.items, *last = &LAST(&samples);
    PUSH(arena, &moves, (Act){ACT_START, from->pose});
    while (from < last) {
        const Sample *line = farthest(from, last, line_fits);
        const Sample *arc = line < last ? arc_end(from, last) : line;
        if (arc > line)
            PUSH(arena, &moves, (Act){ACT_VIA, halfway(from, arc)->pose});
        from = MAX(arc, line);
        PUSH(arena, &moves, (Act){arc > line ? ACT_ARC : ACT_LINE, from->pose, from == last});
    }
    return moves;
}
