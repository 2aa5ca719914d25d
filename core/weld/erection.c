/* The order of the plates is found backward, by taking the finished job apart: a plate may come off
 * if it is free to, all its welds can be reached as things stand, and the rest still hangs
 * together. Taking a plate off never hides a weld, so no step ever has to be taken back. */
#include "core/weld/planner.h"

#include "core/weld/mark.h"

#include <limits.h>

/* Toward a plate's middle, as a share of the way, so as not to graze what it touches. */
#define INSET 0.1
/* A plate that is earlier in the plain order must cost less than this share to be the lid. */
#define CLEARLY_BETTER 0.8

enum {
    MOST_POINTS_TRIED = 12,
    STANDING = 0,
    TAKEN_OFF = INT_MAX
};

double planner_loss(Planner *planner, PlannedWeld *weld, int stage)
{
    Arena *scratch = arena_new();
    Stretches stretches = access_test(scratch, planner->tester, &weld->bead, (Lean){0},
                                      (Standing){planner->ranks, stage});
    double lost = stretches_lost(&stretches);
    weld->hindrances.count = 0;
    weld->always_clear |=
        isnan(weld->lost) && stretches.count == 1 && stretches.items->reach == REACH_CLEAR;
    if (lost > 0) {
        EACH (const size_t, index, access_hindrances(planner->tester))
            PUSH(planner->arena, &weld->hindrances, *index);
        if (isnan(weld->unavoidable)) {
            stretches = access_test(scratch, planner->tester, &weld->bead, (Lean){0},
                                    (Standing){planner->ranks, -1});
            weld->unavoidable = stretches_lost(&stretches);
        }
        lost -= weld->unavoidable;
    }
    arena_free(scratch);
    return lost < WORTH_SAVING ? 0 : lost;
}

bool member_is_fitted_on_site(const Member *member)
{
    bool on_site = false;
    EACH (Link *const, link, &member->links) {
        if ((*link)->groove && !link_is_site_welded(*link))
            return false;
        on_site |= link_is_site_welded(*link);
    }
    return on_site;
}

typedef struct {
    const Member *member;
    double keys[5];
} Candidate;

static int by_keys(const void *first, const void *second)
{
    const Candidate *a = first, *b = second;
    for (size_t i = 0; i < COUNT_OF(a->keys); i++)
        if (a->keys[i] != b->keys[i])
            return ORDER(a->keys[i], b->keys[i]);
    return 0;
}

typedef LIST(const Member *) Members;

static bool is_pinned_first(const Planner *planner, const Member *member)
{
    const Pin *pin = pin_of_plate(planner->arena, planner->job, member);
    return pin && pin->step.value == 1;
}

/* Low before high, and then heavy before light. */
static Members by_preference(const Planner *planner)
{
    LIST(Candidate) candidates = {0};
    Members members = {0};
    EACH (const Member, member, &planner->assembly->members) {
        double foot = -piece_reach(member_solid(planner->job, member), scale3(planner->up, -1));
        PUSH(planner->arena, &candidates,
             (Candidate){member,
                         {!is_pinned_first(planner, member), member_is_fitted_on_site(member),
                          round(foot), -round(member_mass(planner->job, member) * 1e3),
                          member_id(member)}});
    }
    SORT(&candidates, by_keys);
    EACH (const Candidate, candidate, &candidates)
        PUSH(planner->arena, &members, candidate->member);
    return members;
}

/* As a fitter would go about it if nothing were ever in the way. */
static Members plain_order(const Planner *planner)
{
    Members waiting = by_preference(planner), order = {0};
    bool *supported = NEW_ARRAY(planner->arena, bool, waiting.count);
    for (size_t first = 0; first < waiting.count; first++) {
        size_t next = first;
        while (next < waiting.count && !supported[planner_index(planner, waiting.items[next])])
            next++;
        /* With none left that has support, the next starts a piece of its own. */
        next = next < waiting.count ? next : first;
        const Member *member = waiting.items[next];
        for (; next > first; next--)
            waiting.items[next] = waiting.items[next - 1];
        PUSH(planner->arena, &order, member);
        EACH (Link *const, link, &member->links)
            supported[planner_index(planner, link_other(*link, member))] = true;
    }
    return order;
}

typedef struct {
    Planner *planner;
    Members standing; /* in the plain order */
    int *seen, search;
    Members found;
} Stripping;

static bool stands(const Planner *planner, const Member *member)
{
    return planner->ranks[planner_index(planner, member)] == STANDING;
}

/* Whether its neighbours still hang together without it. */
static bool can_be_spared(Stripping *stripping, const Member *member)
{
    const Planner *planner = stripping->planner;
    int neighbour = ++stripping->search, reached = ++stripping->search;
    size_t missing = 0;
    const Member *start = NULL;
    EACH (Link *const, link, &member->links) {
        const Member *other = link_other(*link, member);
        if (other == member || !stands(planner, other))
            continue;
        stripping->seen[planner_index(planner, other)] = neighbour;
        start = !start || other->links.count < start->links.count ? other : start;
        missing++;
    }
    if (!start)
        return true;
    stripping->seen[planner_index(planner, member)] =
        stripping->seen[planner_index(planner, start)] = reached;
    stripping->found.count = 0;
    PUSH(planner->arena, &stripping->found, start);
    for (size_t i = 0; i < stripping->found.count && missing > 1; i++) {
        EACH (Link *const, link, &stripping->found.items[i]->links) {
            const Member *other = link_other(*link, stripping->found.items[i]);
            int *seen = &stripping->seen[planner_index(planner, other)];
            if (*seen == reached || !stands(planner, other))
                continue;
            missing -= *seen == neighbour;
            *seen = reached;
            PUSH(planner->arena, &stripping->found, other);
        }
    }
    return missing <= 1;
}

static bool is_out_of_date(const Planner *planner, const PlannedWeld *weld)
{
    if (weld->lost > 0)
        EACH (const size_t, index, &weld->hindrances)
            if (planner->ranks[*index] != STANDING)
                return true;
    return false;
}

/* The weld that would be out of reach if it were fitted last of those that stand. */
static double loss_if_last(Planner *planner, const Member *member)
{
    double lost = 0;
    EACH (Link *const, link, &member->links) {
        if (!stands(planner, link_other(*link, member)) || link_is_site_welded(*link))
            continue;
        for (size_t i = 0; i < (*link)->welds.count; i++) {
            PlannedWeld *weld = &planner->welds.items[(size_t)(*link)->first_weld - 1 + i];
            if (is_out_of_date(planner, weld))
                weld->lost = planner_loss(planner, weld, STANDING);
            lost += weld->lost;
        }
    }
    return lost;
}

static bool can_be_drawn_out(const Planner *planner, const Member *member, Vec3 way)
{
    const Contour *outline = member->blank.profile.items;
    size_t count = outline->segments.count, stride = 1 + count / MOST_POINTS_TRIED;
    for (size_t i = 0; i < count; i += stride) {
        Vec2 point = between2(outline->segments.items[i].from, box2_center(outline->bounds), INSET);
        Ray ray = {member_point(member, lift(point, member->piece.height / 2)), way};
        if (!access_is_open(planner->tester, ray, (Standing){planner->ranks, STANDING}))
            return false;
    }
    return true;
}

/* Upward, or along one of its own axes. */
static bool can_come_out(const Planner *planner, const Member *member)
{
    const Frame *frame = &member->piece.frame;
    const Vec3 ways[] = {planner->up, frame->x, frame->y, frame->z};
    int *rank = &planner->ranks[planner_index(planner, member)];
    bool is_free = false;
    *rank = TAKEN_OFF;
    for (size_t i = 0; i < COUNT_OF(ways) && !is_free; i++)
        is_free = can_be_drawn_out(planner, member, ways[i]) ||
                  can_be_drawn_out(planner, member, scale3(ways[i], -1));
    *rank = STANDING;
    return is_free;
}

/* For each plate, the weld of other plates that it helps to hide. */
static double *list_hidden(const Planner *planner, Arena *arena)
{
    double *hidden = NEW_ARRAY(arena, double, planner->assembly->members.count);
    EACH (const PlannedWeld, weld, &planner->welds) {
        const Link *link = weld->bead.link;
        if (weld->lost > 0 && stands(planner, link->onto) && stands(planner, link->plate))
            EACH (const size_t, index, &weld->hindrances)
                if (*index != planner_index(planner, link->onto) &&
                    *index != planner_index(planner, link->plate))
                    hidden[*index] += weld->lost;
    }
    return hidden;
}

/* Where every plate loses some weld, as in a closed box, the lid is the one that loses least for
 * what it lays open. */
static size_t choose_lid(Stripping *stripping)
{
    Planner *planner = stripping->planner;
    Arena *scratch = arena_new();
    const double *hidden = list_hidden(planner, scratch);
    double least = HUGE_VAL;
    size_t lid = 0;
    for (size_t i = stripping->standing.count; i-- > 1;) {
        const Member *member = stripping->standing.items[i];
        double cost =
            loss_if_last(planner, member) / (hidden[planner_index(planner, member)] + WORTH_SAVING);
        if (cost >= least || !can_be_spared(stripping, member))
            continue;
        cost += can_come_out(planner, member) ? 0 : FARTHEST * FARTHEST;
        if (cost < least * CLEARLY_BETTER) {
            least = cost;
            lid = i;
        }
    }
    arena_free(scratch);
    return lid;
}

/* The latest in the plain order that loses nothing. So the plate that all began with comes off
 * early only where that saves weld, as when a box lies on its lid. */
static bool choose_last(Stripping *stripping, size_t *chosen)
{
    Planner *planner = stripping->planner;
    double done = 1 - (double)stripping->standing.count / (double)planner->assembly->members.count;
    size_t kept = is_pinned_first(planner, stripping->standing.items[0]);
    for (*chosen = stripping->standing.count; (*chosen)-- > kept;) {
        const Member *member = stripping->standing.items[*chosen];
        if (!progress_goes_on(planner->progress, "Ordering the plates", done, planner->error))
            return false;
        if (loss_if_last(planner, member) == 0 && can_be_spared(stripping, member) &&
            can_come_out(planner, member))
            return true;
    }
    *chosen = choose_lid(stripping);
    return true;
}

static bool test_finished_job(Planner *planner)
{
    EACH (PlannedWeld, weld, &planner->welds) {
        if (!progress_goes_on(planner->progress, "Testing the torch",
                              (double)(weld - planner->welds.items) / (double)planner->welds.count,
                              planner->error))
            return false;
        weld->lost =
            link_is_site_welded(weld->bead.link) ? 0 : planner_loss(planner, weld, STANDING);
        weld->always_reached = weld->lost == 0;
    }
    return true;
}

bool plan_erection(Planner *planner)
{
    Members plain = plain_order(planner);
    size_t count = plain.count, chosen;
    Stripping stripping = {planner, plain, NEW_ARRAY(planner->arena, int, count)};
    Members *standing = &stripping.standing;
    planner->lowest = count ? plain.items[0] : NULL;
    if (!test_finished_job(planner))
        return false;
    /* Each that comes off is put behind those that stand, so the list ends as the order. */
    while (standing->count) {
        if (!choose_last(&stripping, &chosen))
            return false;
        const Member *member = standing->items[chosen];
        planner->ranks[planner_index(planner, member)] = TAKEN_OFF;
        for (standing->count--; chosen < standing->count; chosen++)
            standing->items[chosen] = standing->items[chosen + 1];
        standing->items[chosen] = member;
    }
    for (size_t i = 0; i < count; i++)
        planner->ranks[planner_index(planner, standing->items[i])] = (int)i;
    return true;
}
