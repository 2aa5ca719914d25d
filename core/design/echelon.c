#include "core/design/echelon.h"

/* Of the greatest slope that went into a row: what is left under this is rounding error. */
#define NOISE 1e-7
/* A slope that could not matter to any step. */
#define NOTHING 1e-14
/* A slide is chosen before a turn, and that before a size, if it has this share of their slope. */
#define GOOD_ENOUGH 0.1

typedef LIST(Term) Terms;

/* Its terms fall in rank, and its own unknown has a slope of 1. */
typedef struct {
    size_t first, count;
    int unknown;
    double change, steepest;
} Pivot;

/* What one mover has been given. */
typedef struct {
    Pivot pivots[UNKNOWNS];
    int count;
    unsigned free;
    Hand hand;
    bool is_known; /* neither it nor anything that it hangs on has a free unknown */
} Front;

struct Echelon {
    Arena *arena;
    const Mover *all;
    const int *ranks, *movers;
    size_t count;
    unsigned offered; /* equations, since the reset */
    Front *fronts;
    Terms kept, row, spare;
};

Echelon *echelon_new(Arena *arena, const Mover *movers, const int *ranks, size_t count)
{
    Echelon *echelon = NEW(arena, Echelon);
    *echelon = (Echelon){arena, movers, ranks, .fronts = NEW_ARRAY(arena, Front, count)};
    return echelon;
}

void echelon_reset(Echelon *echelon, const int *movers, size_t count)
{
    echelon->movers = movers;
    echelon->count = count;
    echelon->kept.count = echelon->offered = 0;
    for (size_t i = 0; i < count; i++) {
        Front *front = &echelon->fronts[movers[i]];
        front->count = 0;
        front->free = echelon->all[movers[i]].unknowns;
        front->is_known = false;
        front->hand = (Hand){0};
    }
}

static double steepest_of(const Term *term)
{
    double steepest = 0;
    for (int i = 0; i < UNKNOWNS; i++)
        steepest = greater(steepest, fabs(term->slopes.of[i]));
    return steepest;
}

/* Gives its greatest slope. */
static double load_row(Echelon *echelon, const Equation *equation)
{
    Terms *row = &echelon->row;
    double steepest = 0;
    row->count = 0;
    for (int i = 0; i < equation->count; i++) {
        const Term *term = &equation->terms[i];
        size_t place = row->count;
        PUSH(echelon->arena, row, *term);
        for (; place && echelon->ranks[row->items[place - 1].mover] < echelon->ranks[term->mover];
             place--)
            row->items[place] = row->items[place - 1];
        row->items[place] = *term;
        steepest = greater(steepest, steepest_of(term));
    }
    return steepest;
}

static void subtract(Echelon *echelon, const Pivot *pivot, double times)
{
    const Term *own = echelon->row.items, *own_end = own + echelon->row.count,
               *other = echelon->kept.items + pivot->first, *other_end = other + pivot->count;
    Terms merged = echelon->spare;
    merged.items = arena_reserve(echelon->arena, merged.items, echelon->row.count + pivot->count,
                                 &merged.capacity, sizeof(Term));
    for (merged.count = 0; own < own_end || other < other_end; merged.count++) {
        int own_rank = own < own_end ? echelon->ranks[own->mover] : -1,
            other_rank = other < other_end ? echelon->ranks[other->mover] : -1;
        Term *term = &merged.items[merged.count];
        *term = own_rank >= other_rank ? *own++ : (Term){other->mover};
        for (int i = 0; other_rank >= own_rank && i < UNKNOWNS; i++)
            term->slopes.of[i] -= times * other->slopes.of[i];
        other += other_rank >= own_rank;
    }
    echelon->spare = echelon->row;
    echelon->row = merged;
}

/* -1 if none has a slope to speak of. */
static int choose_unknown(const Term *term, unsigned free, double noise)
{
    double steepest[3] = {0};
    int best[3] = {0};
    for (int i = 0; i < UNKNOWNS; i++) {
        if (free >> i & 1 && fabs(term->slopes.of[i]) > steepest[i / 3] + noise) {
            steepest[i / 3] = fabs(term->slopes.of[i]);
            best[i / 3] = i;
        }
    }
    double enough =
        GOOD_ENOUGH * lesser(1, greater(steepest[0], greater(steepest[1], steepest[2])));
    for (int group = 0; group < 3; group++)
        if (steepest[group] > enough)
            return best[group];
    return -1;
}

/* The determinant is the product of the pivots, with a change of sign for each pair of them that is
 * out of order. */
static void note_hand(const Echelon *echelon, Front *front, int unknown, double slope)
{
    Hand *hand = &front->hand;
    hand->equations = hand->equations * 1000003U + echelon->offered;
    hand->unknowns |= 1U << unknown;
    hand->is_left ^= slope < 0;
    for (int i = 0; i < front->count; i++)
        hand->is_left ^= front->pivots[i].unknown > unknown;
}

static void keep_row(Echelon *echelon, Front *front, int unknown, double change)
{
    double times = 1 / echelon->row.items->slopes.of[unknown];
    Pivot pivot = {echelon->kept.count, 0, unknown, change * times};
    EACH (Term, term, &echelon->row) {
        for (int i = 0; i < UNKNOWNS; i++)
            term->slopes.of[i] *= times;
        double steepest = steepest_of(term);
        if (steepest > NOTHING)
            PUSH(echelon->arena, &echelon->kept, *term);
        pivot.steepest = greater(pivot.steepest, steepest);
    }
    pivot.count = echelon->kept.count - pivot.first;
    note_hand(echelon, front, unknown, times);
    front->pivots[front->count++] = pivot;
    front->free &= ~(1U << unknown);
}

static bool is_known(Echelon *echelon, int mover)
{
    Front *front = &echelon->fronts[mover];
    if (front->is_known || front->free)
        return front->is_known;
    for (const Pivot *pivot = front->pivots; pivot < front->pivots + front->count; pivot++)
        for (size_t i = 1; i < pivot->count; i++)
            if (!echelon->fronts[echelon->kept.items[pivot->first + i].mover].is_known)
                return false;
    return front->is_known = true;
}

/* This saves following a row down a whole chain, only to find that it adds nothing. */
static bool has_any_unknown(Echelon *echelon)
{
    for (size_t i = echelon->row.count; i-- > 0;)
        if (!is_known(echelon, echelon->row.items[i].mover))
            return true;
    return false;
}

static void drop_spent_terms(Terms *row)
{
    size_t kept = 0;
    for (size_t i = 1; i < row->count; i++)
        if (steepest_of(&row->items[i]) > NOTHING)
            row->items[kept++] = row->items[i];
    row->count = kept;
}

bool echelon_add(Echelon *echelon, const Equation *equation, double change)
{
    double steepest = greater(1, load_row(echelon, equation));
    echelon->offered++;
    for (; has_any_unknown(echelon); drop_spent_terms(&echelon->row)) {
        Front *front = &echelon->fronts[echelon->row.items->mover];
        for (const Pivot *pivot = front->pivots; pivot < front->pivots + front->count; pivot++) {
            double times = echelon->row.items->slopes.of[pivot->unknown];
            if (fabs(times) <= NOTHING)
                continue;
            subtract(echelon, pivot, times);
            change -= times * pivot->change;
            steepest = greater(steepest, fabs(times) * pivot->steepest);
        }
        int unknown = choose_unknown(echelon->row.items, front->free, NOISE * steepest);
        if (unknown >= 0) {
            keep_row(echelon, front, unknown, change);
            return true;
        }
    }
    return false;
}

unsigned echelon_free(const Echelon *echelon, int mover)
{
    return echelon->fronts[mover].free;
}

Hand echelon_hand(const Echelon *echelon, int mover)
{
    return echelon->fronts[mover].hand;
}

/* Fills in what is not free in a mover's step. Without `others`, they stand still. */
static PerUnknown substitute(const Echelon *echelon, int mover, PerUnknown step, double share,
                             const PerUnknown *others)
{
    const Front *front = &echelon->fronts[mover];
    for (int i = front->count - 1; i >= 0; i--) {
        const Pivot *pivot = &front->pivots[i];
        const Term *terms = echelon->kept.items + pivot->first;
        double rest = share * pivot->change - term_change(terms, &step);
        for (size_t k = 1; others && k < pivot->count; k++)
            rest -= term_change(&terms[k], &others[terms[k].mover]);
        step.of[pivot->unknown] = rest;
    }
    return step;
}

void echelon_solve(const Echelon *echelon, PerUnknown *steps)
{
    for (const int *mover = echelon->movers; mover < echelon->movers + echelon->count; mover++)
        steps[*mover] = substitute(echelon, *mover, (PerUnknown){0}, 1, steps);
}

PerUnknown echelon_own_play(const Echelon *echelon, int mover, int unknown)
{
    PerUnknown step = {0};
    step.of[unknown] = 1;
    return substitute(echelon, mover, step, 0, NULL);
}

void echelon_play(const Echelon *echelon, int mover, int unknown, PerUnknown *steps)
{
    for (const int *each = echelon->movers; each < echelon->movers + echelon->count; each++)
        steps[*each] = *each == mover ? echelon_own_play(echelon, mover, unknown)
                       : echelon->ranks[*each] < echelon->ranks[mover]
                           ? (PerUnknown){0}
                           : substitute(echelon, *each, (PerUnknown){0}, 0, steps);
}
