/* Plates are tacked on for as long as they hide no seam, since a stiff assembly warps least. When
 * the next would, all that has come together is welded in one round. */
#include "core/weld/planner.h"

#include "core/weld/position.h"

typedef LIST(PlannedWeld *) Waiting;

static int first_stage(const Planner *planner, const PlannedWeld *weld)
{
    const Link *link = weld->bead.link;
    return MAX(planner->ranks[planner_index(planner, link->onto)],
               planner->ranks[planner_index(planner, link->plate)]);
}

/* The stage of the first plate after `stage` that was ever seen in its way, or `none`. */
static int first_suspect(const Planner *planner, const PlannedWeld *weld, int stage, int none)
{
    int first = none;
    EACH (const size_t, index, &weld->hindrances)
        if (planner->ranks[*index] > stage)
            first = MIN(first, planner->ranks[*index]);
    return first;
}

/* The first stage at which more of it is lost than at its best; past the last if there is none.
 * The search halves, once it has tried just before the likeliest stage and at it. */
static int spoiling_stage(Planner *planner, PlannedWeld *weld)
{
    int low = first_stage(planner, weld), high = (int)planner->assembly->members.count;
    if (weld->always_reached)
        return high;
    int suspect = first_suspect(planner, weld, low, high);
    double bearable = planner_loss(planner, weld, low) + weld->unavoidable + WORTH_SAVING;
    while (high - low > 1) {
        int stage = low < suspect - 1 && suspect - 1 < high ? suspect - 1
                    : low < suspect && suspect < high       ? suspect
                                                            : (low + high) / 2;
        if (access_loses(planner->tester, &weld->bead, (Standing){planner->ranks, stage}, bearable))
            high = stage;
        else
            low = stage;
    }
    return high;
}

static Vec3 end_of(const PlannedWeld *weld, bool last)
{
    const Seam *seam = weld->bead.seam;
    return last ? LAST(&seam->stations).at : seam->stations.items[0].at;
}

/* A weld as the search for the nearest needs it. */
typedef struct {
    PlannedWeld *weld;
    Vec3 ends[2];
    bool may_start[2]; /* an upright seam is welded upward */
} Stop;

typedef LIST(Stop) Stops;

static Stop stop_at(const Planner *planner, PlannedWeld *weld)
{
    Stop stop = {weld, {end_of(weld, false), end_of(weld, true)}, {true, true}};
    Vec3 up = weld_upward(planner->job, weld->bead.link);
    double rise = dot3(sub3(stop.ends[1], stop.ends[0]), up);
    if (fabs(rise) > SAME_POINT && position_hardest(weld->bead.seam, up) == POSITION_PF)
        stop.may_start[rise > 0] = false;
    return stop;
}

static bool lie_opposite(const PlannedWeld *a, const PlannedWeld *b)
{
    const Seam *one = a->bead.seam, *other = b->bead.seam;
    return a->bead.link == b->bead.link &&
           (a->bead.link->contact.kind == CONTACT_LAP ? one->own_edge != other->own_edge
                                                      : one->on_top != other->on_top);
}

/* Takes the nearest off the list, or one that waits on the other side of the last weld's joint. */
static Task take_next(Stops *stops, Vec3 *at, const PlannedWeld *last)
{
    Task task = {.after = last};
    Stop *nearest = stops->items;
    double least = HUGE_VAL;
    bool crossing = false;
    EACH (Stop, stop, stops) {
        bool crosses = last && lie_opposite(last, stop->weld);
        for (int end = 0; end < 2 && crosses >= crossing; end++) {
            Vec3 way = sub3(stop->ends[end], *at);
            if (stop->may_start[end] &&
                (crosses > crossing || dot3(way, way) < least - SAME_POINT)) {
                least = dot3(way, way);
                crossing = crosses;
                nearest = stop;
                task.backward = end;
            }
        }
    }
    task.weld = nearest->weld;
    task.why = !last ? WHY_FIRST_OF_ROUND : crossing ? WHY_OTHER_SIDE : WHY_NEAREST;
    *at = nearest->ends[!task.backward];
    *nearest = stops->items[--stops->count];
    return task;
}

static bool weld_round(Planner *planner, Waiting *waiting)
{
    Stops stops = {0};
    Box3 bounds = box3_empty();
    EACH (PlannedWeld *, weld, waiting) {
        PUSH(planner->arena, &stops, stop_at(planner, *weld));
        bounds = box3_with(box3_with(bounds, end_of(*weld, false)), end_of(*weld, true));
    }
    Vec3 at = stops.count ? box3_center(bounds) : vec3(0, 0, 0);
    for (const PlannedWeld *last = NULL; stops.count; last = LAST(&planner->tasks).weld) {
        if (!progress_goes_on(planner->progress, "Ordering the welds",
                              1 - (double)stops.count / (double)waiting->count, planner->error))
            return false;
        PUSH(planner->arena, &planner->tasks, take_next(&stops, &at, last));
    }
    waiting->count = 0;
    return true;
}

typedef struct {
    const Member *member;
    Waiting completes; /* the welds whose second plate it is */
} Stage;

static Stage *list_stages(Planner *planner)
{
    Stage *stages = NEW_ARRAY(planner->arena, Stage, planner->assembly->members.count);
    EACH (const Member, member, &planner->assembly->members)
        stages[planner->ranks[planner_index(planner, member)]].member = member;
    EACH (PlannedWeld, weld, &planner->welds)
        PUSH(planner->arena, &stages[first_stage(planner, weld)].completes, weld);
    return stages;
}

bool plan_rounds(Planner *planner)
{
    int count = (int)planner->assembly->members.count, due = count;
    const Stage *stages = list_stages(planner);
    Waiting waiting[] = {[IN_SHOP] = {0}, [ON_SITE] = {0}};
    for (int stage = 0; stage < count; stage++) {
        const Member *member = stages[stage].member;
        bool waits = stage == due;
        if (waits || member_is_fitted_on_site(member)) {
            if (!weld_round(planner, &waiting[IN_SHOP]))
                return false;
            due = count;
        }
        PUSH(planner->arena, &planner->tasks, (Task){member, .waited = waits});
        EACH (PlannedWeld *const, weld, &stages[stage].completes) {
            if (!progress_goes_on(planner->progress, "Finding what hides each weld",
                                  (double)stage / count, planner->error))
                return false;
            int spoiled = spoiling_stage(planner, *weld);
            (*weld)->shut_by = spoiled < count ? stages[spoiled].member : NULL;
            due = MIN(due, spoiled);
            PUSH(planner->arena, &waiting[(*weld)->bead.link->groove->place], *weld);
        }
    }
    return weld_round(planner, &waiting[IN_SHOP]) && weld_round(planner, &waiting[ON_SITE]);
}
