/* Points of the tool's surface are followed through the solid as rays, and so is the way up from
 * them, along which the shank lies. */
#include "core/toolpath/verify.h"

#include "core/geom/nearby.h"
#include "core/toolpath/swath.h"

/* In mm. */
#define CHORDS 0.001
#define ASIDE vec3(0.00071, 0.00043, 0.00029)
#define HAIR 0.02 /* that may stay on a floor */
#define ROOM 0.3  /* that the cutter must have had to spare, for a place to count as missed */
/* In radians: after turning so far, the cutter is looked at all round. */
#define WIDEST_TURN 0.4

enum {
    SPOKES = 16,
    MOST_LOOKS = 6000 /* at one place of a feature */
};

typedef struct {
    const Model *model;
    const BoxTree *tree;
    Indexes near; /* the pieces that rays are to meet */
    RayWork work;
    Spans spans;
    Vec3 hit;
} Probe;

static Probe probe_of(Arena *arena, const Model *model)
{
    Box3 *boxes = NEW_ARRAY(arena, Box3, model->body.piece_count);
    for (size_t i = 0; i < model->body.piece_count; i++)
        boxes[i] = piece_bounds(&model->body.pieces[i], &FRAME_IDENTITY);
    return (Probe){model, boxtree_build(arena, boxes, model->body.piece_count), .work = {arena}};
}

static void narrow(Probe *probe, Box3 plan, double above)
{
    boxtree_near(probe->work.arena, probe->tree,
                 (Box3){lift(flat(plan.low), above), lift(flat(plan.high), HUGE_VAL)},
                 &probe->near);
}

static const Spans *cast(Probe *probe, Ray ray)
{
    probe->spans.count = 0;
    EACH (const size_t, index, &probe->near)
        piece_apply(&probe->work, &probe->model->body.pieces[*index], ray, &probe->spans);
    return &probe->spans;
}

static bool ray_meets(Probe *probe, Vec3 from, Vec3 direction, double length)
{
    const Spans *spans = cast(probe, (Ray){from, direction});
    EACH (const Span, span, spans) {
        if (lesser(span->leave.distance, length) - greater(span->enter.distance, 0) > CHORDS) {
            probe->hit = step3(from, direction, greater(span->enter.distance, 0));
            return true;
        }
    }
    return false;
}

/* A ray that runs where two hollows abut may find a wall of no thickness, so a second must agree.
 */
static bool meets(Probe *probe, Vec3 from, Vec3 direction, double length)
{
    return ray_meets(probe, from, direction, length) &&
           ray_meets(probe, add3(from, ASIDE), direction, length);
}

/* A tool that is smaller all round by what is let pass. */
typedef struct {
    const Tool *tool;
    double less;
    int circles; /* on which it is looked at, besides its axis */
} Shrunk;

/* From the tip. Where its end is round, the circles lie evenly over that. */
static Vec3 on_surface(const Shrunk *shrunk, int circle, Vec2 way)
{
    const Tool *tool = shrunk->tool;
    double share = (double)circle / shrunk->circles;
    double out = (tool->corner > 0 ? sin(share * M_PI_2) : share) * tool->radius;
    return lift(scale2(way, greater(0, out - shrunk->less)), tool_rise(tool, out) + shrunk->less);
}

static bool stands_in(Probe *probe, const Shrunk *shrunk, Vec3 tip, Vec2 ahead)
{
    for (int i = 0; i <= SPOKES * shrunk->circles; i++) {
        Vec3 point =
            on_surface(shrunk, (i + SPOKES - 1) / SPOKES, turn2(ahead, 2 * M_PI * i / SPOKES));
        if (meets(probe, add3(tip, point), vec3(0, 0, 1), HUGE_VAL))
            return true;
    }
    return false;
}

static bool runs_in(Probe *probe, const Shrunk *shrunk, Vec3 from, Vec3 to)
{
    Vec3 way = sub3(to, from);
    Vec2 aside = left2(unit2(flat(way)));
    for (int i = -shrunk->circles; i <= shrunk->circles; i++) {
        Vec3 point = add3(from, on_surface(shrunk, MAX(i, -i), scale2(aside, i < 0 ? -1 : 1)));
        if (meets(probe, point, unit3(way), length3(way)))
            return true;
    }
    return false;
}

/* Where the cutter was last looked at all round. */
typedef struct {
    Vec3 tip;
    Vec2 ahead;
} Stand;

static bool gouges(Probe *probe, const Motion *motion, bool turns_after, double less, Stand *last)
{
    const Tool *tool = motion->tool;
    const Segment *plan = &motion->plan;
    Shrunk shrunk = {tool, less + tool->oversize, tool->corner > 0 ? 4 : 2};
    if (motion_is_upright(motion))
        return motion->to < motion->from &&
               stands_in(probe, &shrunk, lift(plan->to, motion->to), vec2(1, 0));
    int chords = MAX(segment_chords(plan, CHORDS), (int)(segment_length(plan) / tool->radius) + 1);
    Vec3 from = lift(plan->from, motion->from);
    for (int i = 1; i <= chords; i++) {
        double share = (double)i / chords;
        Vec3 to =
            lift(segment_point(plan, share), motion->from + (motion->to - motion->from) * share);
        Vec2 ahead = segment_tangent(plan, share);
        if (runs_in(probe, &shrunk, from, to))
            return true;
        if ((i == chords && turns_after) || distance3(to, last->tip) > tool->radius ||
            dot2(ahead, last->ahead) < cos(2 * WIDEST_TURN)) {
            if (stands_in(probe, &shrunk, to, ahead))
                return true;
            *last = (Stand){to, ahead};
        }
        from = to;
    }
    return false;
}

static bool has_facets(const Probe *probe)
{
    EACH (const size_t, index, &probe->near)
        if (probe->model->body.pieces[*index].mesh)
            return true;
    return false;
}

static bool keeps_out(Probe *probe, const Playback *playback, bool mills_only,
                      const Progress *progress, Error *error)
{
    Stand last = {0};
    EACH (const Motion, motion, &playback->motions) {
        size_t index = (size_t)(motion - playback->motions.items);
        if (motion_lowest(motion) >= 0 || (mills_only && motion->tool->use != USE_MILL))
            continue;
        if (!progress_goes_on(progress, CHECKING, (double)index / (double)playback->motions.count,
                              error))
            return false;
        bool turns = index + 1 == playback->motions.count || motion_is_upright(motion + 1) ||
                     fabs(segment_turn(&motion->plan, &motion[1].plan)) > WIDEST_TURN;
        narrow(probe, box3_grown(nearby_box(&motion->plan), motion->tool->radius),
               motion_lowest(motion));
        if (gouges(probe, motion, turns,
                   SOLID_GOUGE + (has_facets(probe) ? probe->model->slack : 0), &last))
            return FAIL(error, "line %d: %s would go into the part at %s Z%s", motion->line,
                        motion->tool->name, place_text(flat(probe->hit)).text,
                        figure(probe->hit.z, 2).text);
    }
    return true;
}

/* Their distances are heights. */
static const Spans *column_at(Probe *probe, Vec2 point)
{
    narrow(probe, box_around(point, 0), -HUGE_VAL);
    return cast(probe, (Ray){lift(point, 0), {0, 0, 1}});
}

static double top_at(Probe *probe, Vec2 point)
{
    const Spans *column = column_at(probe, point);
    return column->count ? LAST(column).leave.distance : -HUGE_VAL;
}

/* Of the part under a disc, unless some of it is higher than `enough`. */
static double highest_under(Probe *probe, Vec2 center, double radius, double enough)
{
    enum {
        CIRCLES = 6,
        RAYS = 4 * SPOKES
    };
    double highest = top_at(probe, center);
    for (int circle = CIRCLES; circle > 0; circle--)
        for (int i = 0; i < RAYS && highest <= enough; i++) {
            Vec2 way = turn2(vec2(1, 0), 2 * M_PI * (i * 27 % RAYS) / RAYS);
            highest =
                greater(highest, top_at(probe, step2(center, way, radius * circle / CIRCLES)));
        }
    return highest;
}

typedef struct {
    Probe *part;
    Swath swath;
    double volume, most; /* that is left by duties of one name; in all, and at one point */
    Vec2 worst;
} Survey;

static double material_between(Probe *part, Vec2 point, double low, double high)
{
    const Spans *column = column_at(part, point);
    double length = 0;
    EACH (const Span, span, column)
        length +=
            greater(0, lesser(span->leave.distance, high) - greater(span->enter.distance, low));
    return length;
}

/* How much waste stays over a point, or NAN if the tool could have taken it. A level floor must be
 * met, and anything else to within a pass. */
static double left_at(Survey *survey, const Duty *duty, Probe *waste, Vec2 point)
{
    const Spans *column = column_at(waste, point);
    if (!column->count)
        return 0;
    double floor = greater(column->items->enter.distance, duty->floor),
           slack = HAIR + survey->part->model->slack;
    bool level = fabs(column->items->enter.normal.z) > 1 - SAME_POINT;
    if (swath_reaches(&survey->swath, point, floor + duty->leave + slack, NULL))
        return 0;
    double stock = lesser(swath_height(&survey->swath, point, NULL), LAST(column).leave.distance);
    double left = stock - floor - material_between(survey->part, point, floor, stock);
    if (left <= duty->leave + slack)
        return 0;
    double reached = stock - duty->leave - duty->tool.corner - slack;
    const Spans *part = column_at(survey->part, point);
    double top = part->count ? LAST(part).leave.distance : -HUGE_VAL;
    if (top > floor + SAME_POINT) {
        floor = top;
        level = fabs(LAST(part).leave.normal.z) > 1 - SAME_POINT;
    }
    if (top < reached &&
        highest_under(survey->part, point, duty->leave + slack, reached) >= reached)
        return 0; /* It is what is meant to stay on a wall. */
    double under =
        highest_under(survey->part, point, duty->tool.radius + duty->leave + ROOM, reached);
    if (greater(under, floor) < reached - (level && under <= floor + SAME_POINT ? 0 : duty->pass))
        return NAN;
    return (level && duty->tool.corner == 0) || left > duty->leave + slack + duty->pass ? left : 0;
}

static bool look_over(Survey *survey, const Duty *duty, const Progress *progress, double share,
                      Error *error)
{
    const Body *part = &survey->part->model->body;
    Model model = {duty->waste};
    Probe waste = probe_of(survey->swath.arena, &model);
    Box3 own = body_bounds(model.body), stock = piece_bounds(part->pieces, &FRAME_IDENTITY);
    Vec2 low = {greater(own.low.x, stock.low.x), greater(own.low.y, stock.low.y)},
         size = sub2(vec2(lesser(own.high.x, stock.high.x), lesser(own.high.y, stock.high.y)), low);
    double pitch = greater(duty->tool.radius / 10, sqrt(fabs(size.x * size.y) / MOST_LOOKS));
    int columns = (int)ceil(size.x / pitch), rows = (int)ceil(size.y / pitch);
    for (int i = 0; columns > 0 && i < columns * rows; i++) {
        int row = i / columns;
        Vec2 at =
            add2(low, vec2(size.x * (i % columns + 0.5) / columns, size.y * (row + 0.5) / rows));
        double left = left_at(survey, duty, &waste, at);
        if (!progress_goes_on(progress, "Looking for what is left", share, error))
            return false;
        if (isnan(left))
            return FAIL(error, "%s is not cut at %s, though the cutter fits there", duty->name,
                        place_text(at).text);
        survey->volume += duty->last ? left * size.x * size.y / (columns * rows) : 0;
        survey->worst = left > survey->most ? at : survey->worst;
        survey->most = greater(survey->most, left);
    }
    return true;
}

static void report_left(Arena *arena, Survey *survey, const Duty *duty, Verdict *verdict)
{
    if (survey->volume > 0) {
        verdict->volume += survey->volume;
        PUSH(arena, &verdict->places, survey->worst);
        PUSH(arena, &verdict->warnings,
             string_printf(arena, "In %s, about %s mm3 is out of the reach of %s, as at %s.",
                           duty->name, figure(survey->volume, survey->volume < 10).text,
                           duty->tool.name, place_text(survey->worst).text));
    }
    survey->volume = survey->most = 0;
}

static bool has_been_down(const Swath *swath, const Duty *duty)
{
    Indexes near = {0};
    boxtree_near(swath->arena, swath->tree, box_around(flat(duty->bottom), 0), &near);
    EACH (const size_t, index, &near) {
        const Motion *cut = swath->cuts.items[*index];
        if (string_equal(cut->tool->name, duty->tool.name) &&
            distance3(lift(cut->plan.to, cut->to), duty->bottom) < SOLID_GOUGE)
            return true;
    }
    return false;
}

static bool does_duties(Arena *arena, Survey *survey, const SolidAim *aim, const Progress *progress,
                        Verdict *verdict, Error *error)
{
    EACH (const Duty, duty, &aim->duties) {
        size_t index = (size_t)(duty - aim->duties.items);
        if (duty->tool.use != USE_MILL && !has_been_down(&survey->swath, duty))
            return FAIL(error, "%s does not go to the bottom of %s at %s", duty->tool.name,
                        duty->name, place_text(flat(duty->bottom)).text);
        if (duty->tool.use == USE_MILL &&
            !look_over(survey, duty, progress, (double)index / (double)aim->duties.count, error))
            return false;
        if (index + 1 == aim->duties.count || duty[1].name != duty->name)
            report_left(arena, survey, duty, verdict);
    }
    return true;
}

bool verify_solid(Arena *arena, const Playback *playback, const SolidAim *aim,
                  const Progress *progress, Verdict *verdict, Error *error)
{
    Arena *scratch = arena_new();
    Probe probe = probe_of(scratch, aim->models.items);
    /* A chamfer's ring leaves a plug over its hole, which the solid that it came from has not. */
    bool sound = keeps_out(&probe, playback, aim->models.count > 1, progress, error);
    for (size_t i = 1; sound && i < aim->models.count; i++) {
        Probe other = probe_of(scratch, &aim->models.items[i]);
        sound = keeps_out(&other, playback, false, progress, error);
    }
    sound = sound && does_duties(arena, &(Survey){&probe, swath_of(scratch, playback, 0)}, aim,
                                 progress, verdict, error);
    arena_free(scratch);
    return sound;
}
