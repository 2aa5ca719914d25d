#include "core/drawing/reconstruct.h"

#include "core/drawing/compare.h"
#include "core/drawing/orphans.h"
#include "core/drawing/puzzle.h"

/* Shares of the part's size: drawings from a model agree to the first, others to the second. */
#define FINE 1e-5
#define COARSE 1e-4
/* In mm: what rounding to two decimals needs. */
#define ROUNDED 0.02

enum {
    NEAREST_ROUNDS = 6,
    ATTEMPT_STEPS = 20000, /* what trying to close a solid counts as, */
    EDGE_STEPS = 200       /* and for each candidate edge */
};

typedef struct {
    Arena *arena;
    Reconstruction *result;
    const Progress *progress;
    Error *error;
    size_t steps;
    double least_wrong; /* the length of the disagreements */
} Search;

/* One try, at one reading and one tolerance. */
typedef struct {
    Search *search;
    const DrawnViews *views;
    ProofKind proof;
    Study study;
    Wire wire;
    Tiling tiling;
    Sightings sightings;
    Puzzle puzzle;
    Literals wishes;
} Attempt;

static bool solve(Attempt *attempt, bool *solved)
{
    Search *search = attempt->search;
    LogicVerdict verdict = LOGIC_UNDECIDED;
    for (size_t fixed = ATTEMPT_STEPS; verdict == LOGIC_UNDECIDED; fixed = 0) {
        size_t before = logic_steps(attempt->puzzle.logic);
        verdict = logic_solve(attempt->puzzle.logic, &attempt->wishes);
        if (!study_spend(&attempt->study, fixed + logic_steps(attempt->puzzle.logic) - before) ||
            !progress_goes_on(search->progress, "Searching for solids",
                              lesser((double)search->steps / 1e6 / MOST_SEARCH_MILLIONS, 1),
                              search->error))
            return false;
    }
    *solved = verdict == LOGIC_SOLVED;
    return true;
}

/* False if there is no room for it. */
static bool keep_solution(Attempt *attempt, const Rebuilt *solid)
{
    Reconstruction *result = attempt->search->result;
    Solution solution = {*solid, attempt->views, .unlike_faces = solid_unlike_faces(solid)};
    EACH (const Sighting, sighting, &attempt->sightings)
        solution.tangents +=
            !sighting->crowded && puzzle_shows(&attempt->puzzle, sighting) < sighting->shown;
    EACH (Solution, known, &result->solutions)
        if (solids_are_same(&known->solid, solid)) {
            if (known->views == solution.views && solid->faces.count < known->solid.faces.count)
                *known = solution;
            return true;
        }
    if (result->solutions.count == MOST_SOLUTIONS)
        return false;
    PUSH(attempt->search->arena, &result->solutions, solution);
    return true;
}

/* Holes in a row hide each other's drill points, so any of them might have a flat floor. The solid
 * in which all are alike is not to be lost among the many others. */
static void wish_for_points(Attempt *attempt)
{
    const Tiles *tiles = &attempt->tiling.tiles;
    for (size_t i = 0; i < tiles->count; i++)
        if (tiles->items[i].carrier->kind == CARRIER_TURNED)
            PUSH(attempt->study.arena, &attempt->wishes, tile_literal(i));
}

/* With hidden lines left out, any hollow might be within. So a solid rules out all that have its
 * unseen edges and more. */
static void rule_out(Attempt *attempt, const Indexes *tiles, bool with_more_unseen)
{
    Literals clause = {0};
    EACH (const Literal, wish, &attempt->wishes)
        if (with_more_unseen && !logic_holds(attempt->puzzle.logic, *wish))
            PUSH(attempt->study.arena, &clause, *wish);
    if (!with_more_unseen)
        EACH (const size_t, tile, tiles)
            PUSH(attempt->study.arena, &clause, -tile_literal(*tile));
    logic_require(attempt->puzzle.logic, clause.items, clause.count);
}

static bool find_solids(Attempt *attempt)
{
    const Tiling *tiling = &attempt->tiling;
    bool *chosen = NEW_ARRAY(attempt->study.arena, bool, tiling->tiles.count), solved;
    while (solve(attempt, &solved)) {
        Rebuilt solid;
        Indexes tiles;
        if (!solved)
            return true;
        for (size_t i = 0; i < tiling->tiles.count; i++)
            chosen[i] = logic_holds(attempt->puzzle.logic, tile_literal(i));
        bool sound =
            rebuilt_make(attempt->search->arena, &attempt->study, tiling, chosen, &solid, &tiles);
        attempt->search->steps += EDGE_STEPS * tiling->wire->edges.count;
        Reconstruction *result = attempt->search->result;
        result->too_many |= sound && !keep_solution(attempt, &solid);
        if (result->too_many)
            return true;
        rule_out(attempt, &tiles, sound && attempt->proof == PROOF_VISIBLE);
        if (sound && attempt->proof == PROOF_WHOLE && !attempt->wishes.count)
            wish_for_points(attempt);
    }
    return false;
}

/* Makes one of two stretches that are the same, or run on from each other. */
static bool absorb(Disagreement *known, const Disagreement *next, double tolerance)
{
    Segment *a = &known->stretch;
    const Segment *b = &next->stretch;
    if (known->aspect != next->aspect || known->drawn != next->drawn ||
        known->needed != next->needed || (a->sweep == 0) != (b->sweep == 0) ||
        fabs(course_gap(a, b->from)) + fabs(course_gap(a, b->to)) > 2 * tolerance ||
        approach_segments(a, b).distance > tolerance)
        return false;
    if (a->sweep != 0) {
        bool onward = distance2(a->to, b->from) <= tolerance && a->sweep * b->sweep > 0 &&
                      fabs(a->sweep + b->sweep) <= M_PI + 1e-6;
        if (onward)
            a->to = b->to, a->sweep += b->sweep;
        return onward || approach_point(a, segment_point(b, 0.5)).distance <= tolerance;
    }
    for (int end = 0; end < 2; end++) {
        Vec2 point = end ? b->to : b->from, along = sub2(a->to, a->from);
        if (dot2(sub2(point, a->from), along) < 0)
            a->from = point;
        else if (dot2(sub2(point, a->to), along) > 0)
            a->to = point;
    }
    return true;
}

static void add_disagreement(Search *search, Disagreement next, double tolerance)
{
    Reconstruction *result = search->result;
    size_t kept = 0;
    EACH (Disagreement, known, &result->disagreements)
        if (absorb(known, &next, tolerance))
            next = *known;
        else
            result->disagreements.items[kept++] = *known;
    result->disagreements.count = kept;
    if (next.stretch.sweep == 0 && dot2(sub2(next.stretch.to, next.stretch.from), vec2(2, 1)) < 0)
        next.stretch = segment_reversed(&next.stretch);
    PUSH(search->arena, &result->disagreements, next);
}

static bool disagrees(const Attempt *attempt, const Sighting *sighting)
{
    return !logic_holds(attempt->puzzle.logic,
                        attempt->puzzle.agrees[sighting - attempt->sightings.items]);
}

static void keep_if_nearest(Attempt *attempt)
{
    Search *search = attempt->search;
    double wrong = 0;
    EACH (const Sighting, sighting, &attempt->sightings)
        wrong += disagrees(attempt, sighting) ? segment_length(&sighting->stretch) : 0;
    if (wrong >= search->least_wrong - attempt->study.tolerance)
        return;
    search->least_wrong = wrong;
    search->result->views = attempt->views;
    search->result->disagreements.count = 0;
    EACH (const Sighting, sighting, &attempt->sightings)
        if (disagrees(attempt, sighting))
            add_disagreement(search,
                             (Disagreement){attempt->study.views[sighting->view].aspect,
                                            sighting->stretch, sighting->shown,
                                            puzzle_shows(&attempt->puzzle, sighting)},
                             attempt->study.tolerance);
}

/* One wrong line that is granted early costs many right ones. So those that were refused go first
 * in the next round, and the wrong one is refused in their place. */
static bool find_nearest(Attempt *attempt)
{
    for (int round = 0; round < NEAREST_ROUNDS; round++) {
        Literals reordered = {0};
        bool solved;
        if (!solve(attempt, &solved))
            return false;
        if (!solved)
            break;
        keep_if_nearest(attempt);
        for (int granted = 0; granted < 2; granted++)
            EACH (const Literal, wish, &attempt->wishes)
                if (logic_holds(attempt->puzzle.logic, *wish) == granted)
                    PUSH(attempt->study.arena, &reordered, *wish);
        attempt->wishes = reordered;
        logic_restart(attempt->puzzle.logic);
    }
    return true;
}

static bool pose(Attempt *attempt)
{
    Study *study = &attempt->study;
    linework_lay(study, attempt->views);
    if (!wire_build(study, &attempt->wire) ||
        !tiling_build(study, &attempt->wire, &attempt->tiling) ||
        !sightings_take(study, &attempt->tiling, &attempt->sightings))
        return false;
    attempt->puzzle = puzzle_pose(study, &attempt->tiling, &attempt->sightings, attempt->proof);
    for (size_t i = 0; i < attempt->sightings.count; i++)
        if (attempt->puzzle.agrees[i])
            PUSH(study->arena, &attempt->wishes, attempt->puzzle.agrees[i]);
    return true;
}

static bool try_readings(Search *search, const Readings *readings, double tolerance,
                         ProofKind proof, size_t leeway)
{
    bool going = true;
    search->result->tolerance = tolerance;
    for (size_t i = 0; going && i < readings->count; i++) {
        const DrawnViews *views = &readings->items[i];
        Attempt attempt = {search,
                           views,
                           proof,
                           {arena_new(), .tolerance = tolerance, leeway, search->progress,
                            search->error, &search->steps}};
        if (drawn_size(views, 2 * tolerance, &attempt.study.box.high, &(Error){0}))
            going = pose(&attempt) && (proof == PROOF_NONE ? find_nearest : find_solids)(&attempt);
        arena_free(attempt.study.arena);
    }
    return going;
}

/* The plainer reading of the lines, then the more regular and the plainer solid, then the more
 * material. */
static bool is_better(const Solution *a, const Solution *b)
{
    if (a->tangents != b->tangents)
        return a->tangents < b->tangents;
    if (a->views != b->views)
        return false;
    if (a->unlike_faces != b->unlike_faces)
        return a->unlike_faces < b->unlike_faces;
    if (a->solid.faces.count != b->solid.faces.count)
        return a->solid.faces.count < b->solid.faces.count;
    return a->solid.volume > b->solid.volume * (1 + FINE);
}

static void rank(Reconstruction *result)
{
    EACH (Solution, next, &result->solutions)
        for (Solution *at = next; at > result->solutions.items && is_better(at, at - 1); at--) {
            Solution worse = at[-1];
            at[-1] = *at, *at = worse;
        }
}

static bool find_all(Search *search, const Readings *readings, double fine, double coarse)
{
    Reconstruction *result = search->result;
    if (!try_readings(search, readings, fine, PROOF_WHOLE, 0) ||
        (!result->solutions.count && coarse > fine &&
         !try_readings(search, readings, coarse, PROOF_WHOLE, 0)))
        return false;
    if (result->solutions.count || drawn_has_hidden(readings->items))
        return true;
    bool whole = try_readings(search, readings, coarse, PROOF_VISIBLE, readings->items->count - 1);
    result->hidden_omitted = result->solutions.count > 0;
    return whole;
}

/* For a drawing that is beyond the search. Those of the reading that has the fewest. */
static void list_orphans(Search *search, const Readings *readings, double tolerance)
{
    Reconstruction *result = search->result;
    Orphans fewest = {0};
    for (size_t i = 0; i < readings->count; i++) {
        Orphans orphans = orphans_find(search->arena, &readings->items[i], tolerance);
        if (!i || orphans.count < fewest.count)
            fewest = orphans, result->views = &readings->items[i];
    }
    EACH (const Orphan, orphan, &fewest)
        add_disagreement(search,
                         (Disagreement){orphan->aspect, orphan->line.segment,
                                        orphan->line.hidden ? SHOWN_HIDDEN : SHOWN_VISIBLE},
                         tolerance);
    result->remark = "The drawing is beyond the search's limits, so only the lines are listed that "
                     "have no counterpart in the other views.";
}

static bool was_cancelled(const Search *search)
{
    return string_equal(search->error->message, CANCELLED);
}

/* Running out of steps here still leaves the answer that nothing fits. */
static bool explain(Search *search, const Readings *readings, double tolerance, bool searched)
{
    Reconstruction *result = search->result;
    for (size_t leeway = 0; searched && leeway < 2; leeway++)
        searched = try_readings(search, readings, tolerance, PROOF_NONE, leeway);
    if (!searched && was_cancelled(search))
        return false;
    if (!searched && !result->disagreements.count)
        list_orphans(search, readings, tolerance);
    const DrawnView *turned = orphans_blame_view(result->views, tolerance);
    if (turned)
        result->remark = string_printf(
            search->arena,
            "The %s view is the wrong way round: it agrees far better with the others as a %s "
            "view.%s%s",
            aspects[turned->aspect].word, aspects[aspect_opposite(turned->aspect)].word,
            result->remark ? " " : "", result->remark ? result->remark : "");
    return searched || result->disagreements.count;
}

bool reconstruct(Arena *arena, const Readings *readings, double tolerance, const Progress *progress,
                 Reconstruction *result, Error *error)
{
    const DrawnViews *views = readings->items;
    Search search = {arena, result, progress, error, .least_wrong = HUGE_VAL};
    double size =
        greater(length2(box2_size(views->items[0].box)), length2(box2_size(views->items[1].box)));
    double fine = tolerance > 0 ? tolerance : FINE * size;
    double coarse =
        tolerance > 0 ? tolerance : greater(COARSE * size, lesser(ROUNDED, size / 1000));
    *result = (Reconstruction){.views = views};
    if (!drawn_size(views, 2 * coarse, &(Vec3){0}, error))
        return false;
    bool searched = find_all(&search, readings, fine, coarse);
    rank(result);
    if (!searched && was_cancelled(&search))
        return false;
    result->too_many |= !searched && result->solutions.count;
    return result->solutions.count || explain(&search, readings, coarse, searched);
}

bool reconstruction_has_both_angles(const Reconstruction *result)
{
    EACH (const Solution, solution, &result->solutions)
        if (solution->views != result->solutions.items->views)
            return true;
    return false;
}
