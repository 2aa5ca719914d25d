#include "core/drawing/linework.h"

#include "core/drawing/carrier.h"

/* Chords that stand for a curve turn by less than this, in radians, and are of like length. */
#define CHORD_TURN 0.36
#define CHORD_RATIO 5
/* What the DXF reader's arcs, and the writer's spline before them, may stray by, in mm. */
#define CURVE_SLACK 0.02
/* A short enough piece of any curve passes for a line or an arc. A share of the part, and radians.
 */
#define SHORTEST_GUIDE 0.02
#define LEAST_SWEEP 0.7

typedef struct {
    const DrawnLine *first;
    size_t count;
    bool chords;
} Run;

static double curve_slack(const Study *study)
{
    return lesser(CURVE_SLACK, study_size(study) / 2000);
}

static bool is_next_chord(const Study *study, const DrawnLine *line)
{
    const Segment *before = &line[-1].segment, *after = &line->segment;
    double a = segment_length(before), b = segment_length(after);
    return before->sweep == 0 && after->sweep == 0 && line->hidden == line[-1].hidden &&
           distance2(before->to, after->from) < study->tolerance &&
           fabs(segment_turn(before, after)) < CHORD_TURN &&
           greater(a, b) < lesser(CHORD_RATIO * lesser(a, b), study_size(study) / 6);
}

static Run run_from(const Study *study, const DrawnLine *first, const DrawnLine *end)
{
    Run run = {first, 0, true};
    while (first + run.count < end && first[run.count].segment.edge == first->segment.edge)
        run.chords &= first[run.count++].segment.sweep == 0;
    if (run.count > 1 || first->fitted)
        return run;
    while (first + run.count < end && is_next_chord(study, first + run.count))
        run.count++;
    bool tiny = segment_length(&first->segment) < study_size(study) / 40;
    return run.count > (tiny ? 1 : 2) ? (Run){first, run.count, true} : (Run){first, 1};
}

static bool run_follows(const Run *run, const Segment *guide, double slack)
{
    for (const DrawnLine *line = run->first; line < run->first + run->count; line++)
        if (fabs(course_gap(guide, line->segment.from)) > slack ||
            fabs(course_gap(guide, line->segment.to)) > slack ||
            (!run->chords && fabs(course_gap(guide, segment_point(&line->segment, 0.5))) > slack))
            return false;
    return true;
}

static Segment arc_through(Vec2 from, Vec2 via, Vec2 to)
{
    Vec2 in = sub2(via, from), out = sub2(to, via);
    return segment_make(from, to, 2 * atan2(cross2(in, out), dot2(in, out)), NO_EDGE);
}

static Vec2 run_point(const Run *run, double share)
{
    double at = share * (double)run->count;
    return segment_point(&run->first[(size_t)at].segment, run->chords ? 0 : at - floor(at));
}

/* Many programs write lines and circles as splines or chords. Gives the one that a run follows. A
 * short run tells its circle poorly, so one that is drawn as an arc elsewhere in the view is taken
 * first. */
static bool find_guide(const Study *study, const DrawnLines *arcs, const Run *run, Segment *guide)
{
    double slack = study->tolerance / 4;
    double length = 0, sweep = 0;
    for (const DrawnLine *line = run->first; line < run->first + run->count; line++) {
        length += segment_length(&line->segment);
        sweep += fabs(line->segment.sweep) +
                 (line > run->first ? fabs(segment_turn(&line[-1].segment, &line->segment)) : 0);
    }
    *guide = run->first->segment;
    if (guide->sweep == 0 && length > SHORTEST_GUIDE * study_size(study) &&
        run_follows(run, guide, slack))
        return true;
    EACH (const DrawnLine, arc, arcs)
        if (run_follows(run, &arc->segment,
                        run->chords ? study->tolerance : curve_slack(study) / 4)) {
            *guide = arc->segment;
            return true;
        }
    if (sweep < LEAST_SWEEP)
        return false;
    if (run_follows(run, guide, slack))
        return true;
    *guide = arc_through(run_point(run, 0), run_point(run, 0.4), run_point(run, 0.8));
    return (!run->chords || run->count > 5) && guide->sweep != 0 &&
           guide->radius < 2 * study_size(study) && run_follows(run, guide, slack);
}

/* Those that are no pieces of curves. */
static DrawnLines true_arcs(Arena *arena, const DrawnLines *lines)
{
    DrawnLines arcs = {0};
    for (size_t first = 0, end = 0; first < lines->count; first = end) {
        const Segment *arc = &lines->items[first].segment;
        bool round = arc->sweep != 0 && !lines->items[first].fitted;
        for (; end < lines->count && lines->items[end].segment.edge == arc->edge; end++)
            round &= lines->items[end].segment.radius == arc->radius;
        if (round)
            PUSH(arena, &arcs, lines->items[first]);
    }
    return arcs;
}

static Segment along_guide(Segment segment, const Segment *guide)
{
    if (guide->sweep == 0)
        return segment_make(segment.from, segment.to, 0, segment.edge);
    if (segment.sweep != 0 && distance2(segment.center, guide->center) < SAME_POINT)
        return segment;
    Vec2 from = sub2(segment.from, guide->center), to = sub2(segment.to, guide->center);
    return (Segment){step2(guide->center, unit2(from), guide->radius),
                     step2(guide->center, unit2(to), guide->radius),
                     atan2(cross2(from, to), dot2(from, to)),
                     guide->center,
                     guide->radius,
                     segment.edge};
}

static double chord_slack(const Run *run, size_t i)
{
    const Segment *chord = &run->first[i].segment;
    double before = i ? fabs(segment_turn(&run->first[i - 1].segment, chord)) : 0;
    double after = i + 1 < run->count ? fabs(segment_turn(chord, &run->first[i + 1].segment)) : 0;
    return segment_length(chord) * greater(before, after) / 4;
}

static void add_run(Study *study, Linework *view, const DrawnLines *arcs, const Run *run,
                    int *curves)
{
    Segment guide;
    bool exact = (run->count == 1 && !run->first->fitted) || find_guide(study, arcs, run, &guide);
    *curves += !exact;
    for (size_t i = 0; i < run->count; i++) {
        Inked inked = {run->first[i].segment, run->first[i].hidden, .slack = study->tolerance};
        if (!exact) {
            inked.curve = *curves;
            inked.slack += curve_slack(study) + (run->chords ? chord_slack(run, i) : 0);
        } else if (run->count > 1 || run->first->fitted) {
            inked.segment = along_guide(inked.segment, &guide);
        }
        if (distance2(inked.segment.from, inked.segment.to) > SAME_POINT)
            PUSH(study->arena, &view->inked, inked);
    }
}

void linework_lay(Study *study, const DrawnViews *views)
{
    int curves = 0;
    study->view_count = views->count;
    for (size_t i = 0; i < views->count; i++) {
        const DrawnView *drawn = &views->items[i];
        Linework *view = &study->views[i];
        *view = (Linework){drawn->aspect, aspect_frame(drawn->aspect)};
        view->frame.origin = sub3(box3_center(study->box),
                                  frame_direction(&view->frame, lift(box2_center(drawn->box), 0)));
        DrawnLines arcs = true_arcs(study->arena, &drawn->lines);
        for (size_t at = 0; at < drawn->lines.count;) {
            Run run =
                run_from(study, drawn->lines.items + at, drawn->lines.items + drawn->lines.count);
            add_run(study, view, &arcs, &run, &curves);
            at += run.count;
        }
        Box3 *boxes = NEW_ARRAY(study->arena, Box3, view->inked.count);
        EACH (const Inked, inked, &view->inked)
            boxes[inked - view->inked.items] =
                box3_grown(nearby_box(&inked->segment), inked->slack);
        view->tree = boxtree_build(study->arena, boxes, view->inked.count);
    }
}

bool linework_has(Study *study, const Linework *view, Vec2 point)
{
    boxtree_near(study->arena, view->tree, box_around(point, 0), &study->near);
    EACH (const size_t, index, &study->near) {
        const Inked *inked = &view->inked.items[*index];
        if (approach_point(&inked->segment, point).distance <= inked->slack)
            return true;
    }
    return false;
}

bool study_within(const Study *study, size_t count, size_t most, const char *things)
{
    return count <= most ||
           FAIL(
               study->error,
               "the drawing is too ambiguous to search: it has more than %zu %s. " AMBIGUITY_ADVICE,
               most, things);
}

bool study_spend(const Study *study, size_t steps)
{
    *study->steps += steps;
    return study_within(study, *study->steps / 1000000, MOST_SEARCH_MILLIONS,
                        "million steps to try");
}
