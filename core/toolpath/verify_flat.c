#include "core/toolpath/verify.h"

#include "core/geom/nearby.h"
#include "core/toolpath/swath.h"

/* In mm: how far off an edge it is looked at, and at most how far apart. */
#define SKIN 0.01
#define PITCH 0.1
#define SAME_DEPTH 0.001

enum {
    MOST_LOOKS = 1000000
};

/* A stretch of an edge that is not cut. */
typedef struct {
    Vec2 start;
    double length;
} Stretch;

typedef struct {
    Arena *arena;
    const FlatAim *aim;
    Segments edges;
    const BoxTree *tree;
    Indexes near;
    Swath swath;
    double pitch;
    LIST(Stretch) left;
    Polygon untouched; /* a point of each loop that is not cut at all */
    Error *error;
} Survey;

static double file_edges(Survey *survey)
{
    LIST(Box3) boxes = {0};
    double length = 0;
    EACH (const Profile, shape, survey->aim->shapes) {
        EACH (const Contour, contour, shape) {
            length += contour_length(contour);
            EACH (const Segment, edge, &contour->segments) {
                PUSH(survey->arena, &survey->edges, *edge);
                PUSH(survey->arena, &boxes, nearby_box(edge));
            }
        }
    }
    survey->tree = boxtree_build(survey->arena, boxes.items, boxes.count);
    return length;
}

static bool is_in_part(const FlatAim *aim, Vec2 point)
{
    EACH (const Profile, shape, aim->shapes)
        if (profile_contains(shape, point))
            return !aim->pockets;
    return aim->pockets;
}

/* Of an edge to a way, if any is nearer than `reach`. */
static Approach nearest_edge(Survey *survey, const Segment *way, double reach)
{
    Approach nearest = {reach};
    boxtree_near(survey->arena, survey->tree, box3_grown(nearby_box(way), reach), &survey->near);
    EACH (const size_t, index, &survey->near) {
        const Segment *edge = &survey->edges.items[*index];
        Approach own = segment_length(way) > 0 ? approach_segments(edge, way)
                                               : approach_point(edge, way->from);
        nearest = own.distance < nearest.distance ? own : nearest;
    }
    return nearest;
}

/* A tool that keeps clear of all edges can only get into the part from above. */
static bool keeps_out(Survey *survey, const Motion *motion)
{
    const Tool *tool = motion->tool;
    double floor = -survey->aim->depth -
                   (tool->use == USE_DRILL ? tool_rise(tool, tool->radius) + BREAKTHROUGH : 0);
    if (motion_lowest(motion) < floor - SAME_DEPTH)
        return FAIL(survey->error, "line %d: it goes %s mm too deep", motion->line,
                    figure(floor - motion_lowest(motion), 3).text);
    if (motion->from >= 0 && is_in_part(survey->aim, motion->plan.to))
        return FAIL(survey->error, "line %d: the cutter comes down on the part at %s", motion->line,
                    place_text(motion->plan.to).text);
    Approach edge = nearest_edge(survey, &motion->plan, tool->radius);
    return edge.distance >= tool->radius - FLAT_GOUGE ||
           FAIL(survey->error, "line %d: the cutter goes %s mm into the part at %s", motion->line,
                figure(tool->radius - edge.distance, 3).text, place_text(edge.at).text);
}

static bool is_under_tab(const FlatAim *aim, Vec2 axis)
{
    EACH (const Vec2, tab, &aim->tabs)
        if (distance2(*tab, axis) < aim->tab_radius + SKIN)
            return true;
    return false;
}

typedef enum {
    EDGE_CUT,
    EDGE_OUT_OF_REACH,
    EDGE_MISSED
} EdgeState;

static EdgeState look_at(Survey *survey, const Segment *edge, Vec2 at, bool drilled)
{
    const FlatAim *aim = survey->aim;
    Vec2 out = scale2(profile_normal(edge, at), aim->pockets ? -1 : 1);
    Vec2 beside = step2(at, out, SKIN), axis = step2(at, out, aim->radius);
    if (swath_reaches(&survey->swath, beside, SAME_DEPTH - aim->depth, NULL) ||
        (is_under_tab(aim, axis) &&
         swath_reaches(&survey->swath, beside, SAME_DEPTH + aim->tab_top, NULL)))
        return EDGE_CUT;
    return drilled || nearest_edge(survey, &(Segment){axis, axis}, aim->radius).distance >
                          aim->radius - SAME_POINT / 100
               ? EDGE_MISSED
               : EDGE_OUT_OF_REACH;
}

static bool follow_loop(Survey *survey, const Contour *loop, bool is_hole)
{
    bool drilled = is_hole && contour_is_circle(loop) &&
                   2 * loop->segments.items->radius <= survey->aim->drill + SAME_DEPTH;
    bool touched = false, running = false;
    size_t first = survey->left.count;
    EACH (const Segment, edge, &loop->segments) {
        int looks = 1 + (int)(segment_length(edge) / survey->pitch);
        for (int i = 0; i < looks; i++) {
            Vec2 at = segment_point(edge, (i + 0.5) / looks);
            EdgeState state = look_at(survey, edge, at, drilled);
            if (state == EDGE_MISSED)
                return FAIL(survey->error,
                            "the edge at %s is not cut, though the cutter fits there",
                            place_text(at).text);
            if (state != EDGE_CUT && !running)
                PUSH(survey->arena, &survey->left, (Stretch){at});
            running = state != EDGE_CUT;
            touched |= !running;
            if (running)
                LAST(&survey->left).length += segment_length(edge) / looks;
        }
    }
    if (!touched) {
        survey->left.count = first;
        PUSH(survey->arena, &survey->untouched, box2_center(loop->bounds));
    }
    return true;
}

static void report_edges(Arena *arena, const Survey *survey, Verdict *verdict)
{
    const Polygon *untouched = &survey->untouched;
    const Stretch *longest = survey->left.items;
    EACH (const Vec2, point, untouched)
        PUSH(arena, &verdict->places, *point);
    if (untouched->count)
        PUSH(arena, &verdict->warnings,
             string_printf(arena, "The cutter is too big for %zu %s%s, %s at %s: not cut at all.",
                           untouched->count, survey->aim->pockets ? "loop" : "hole",
                           plural(untouched->count), untouched->count > 1 ? "the first" : "that",
                           place_text(untouched->items[0]).text));
    if (!longest || !survey->left.count || survey->aim->pockets)
        return;
    EACH (const Stretch, stretch, &survey->left) {
        PUSH(arena, &verdict->places, stretch->start);
        verdict->edge += stretch->length;
        longest = stretch->length > longest->length ? stretch : longest;
    }
    PUSH(arena, &verdict->warnings,
         string_printf(arena,
                       "The cutter is too big for some corners or slits: %s mm of edge is left, "
                       "most from %s on.",
                       figure(verdict->edge, 1).text, place_text(longest->start).text));
}

static bool check_tabs(Survey *survey)
{
    const FlatAim *aim = survey->aim;
    EACH (const Vec2, tab, &aim->tabs)
        if (swath_reaches(&survey->swath, *tab, aim->tab_top - SKIN, NULL))
            return FAIL(survey->error, "the tab at %s is cut away", place_text(*tab).text);
    return true;
}

static bool survey_all(Survey *survey, const Playback *playback, const Progress *progress)
{
    const FlatAim *aim = survey->aim;
    double length = file_edges(survey), done = 0;
    EACH (const Motion, motion, &playback->motions) {
        double share = (double)(motion - playback->motions.items) / (double)playback->motions.count;
        if (!progress_goes_on(progress, CHECKING, share / 2, survey->error) ||
            (motion_lowest(motion) < 0 && !keeps_out(survey, motion)))
            return false;
    }
    survey->pitch = greater(lesser(PITCH, aim->radius / 8), length / MOST_LOOKS);
    survey->swath = swath_of(survey->arena, playback,
                             SAME_DEPTH + (aim->tabs.count ? aim->tab_top : -aim->depth));
    EACH (const Profile, shape, aim->shapes) {
        EACH (const Contour, loop, shape) {
            done += contour_length(loop);
            if (!progress_goes_on(progress, CHECKING, (1 + done / length) / 2, survey->error) ||
                !follow_loop(survey, loop, loop != shape->items))
                return false;
        }
    }
    return check_tabs(survey);
}

bool verify_flat(Arena *arena, const Playback *playback, const FlatAim *aim,
                 const Progress *progress, Verdict *verdict, Error *error)
{
    Survey survey = {arena_new(), aim, .error = error};
    bool sound = survey_all(&survey, playback, progress);
    if (sound)
        report_edges(arena, &survey, verdict);
    arena_free(survey.arena);
    return sound &&
           (!aim->pockets || verify_floors(arena, playback, aim, progress, verdict, error));
}
