#include "core/design/system.h"

enum {
    UNRANKED = -1,
    RANKING = -2
};

int system_movers_of(const System *system, int tie, int movers[MOST_SITES])
{
    const Tie *of = &system->ties.items[tie];
    int count = 0;
    for (const Site *site = of->sites; site < of->sites + of->site_count; site++)
        if (site->mover != GROUND && system->movers.items[site->mover].unknowns)
            movers[count++] = site->mover;
    return count;
}

typedef struct {
    int mover;
    size_t next; /* among the sites of its ties */
} Visit;

/* The next unranked mover that the visited one is tied to, by a tie of its own; or -1. */
static int next_support(const System *system, Visit *visit)
{
    const Ids *ties = &system->ties_at[visit->mover];
    for (; visit->next < ties->count * MOST_SITES; visit->next++) {
        int movers[MOST_SITES], site = (int)(visit->next % MOST_SITES);
        if (site &&
            site < system_movers_of(system, ties->items[visit->next / MOST_SITES], movers) &&
            movers[0] == visit->mover && system->ranks[movers[site]] == UNRANKED)
            return movers[site];
    }
    return -1;
}

static void rank_movers(System *system)
{
    LIST(Visit) path = {0};
    int next_rank = 0;
    for (size_t i = 0; i < system->movers.count; i++)
        system->ranks[i] = UNRANKED;
    for (int first = 0; first < (int)system->movers.count; first++) {
        if (system->ranks[first] == UNRANKED)
            PUSH(system->arena, &path, (Visit){first});
        while (path.count) {
            system->ranks[LAST(&path).mover] = RANKING;
            int support = next_support(system, &LAST(&path));
            if (support >= 0)
                PUSH(system->arena, &path, (Visit){support});
            else
                system->ranks[path.items[--path.count].mover] = next_rank++;
        }
    }
}

void system_prepare(System *system)
{
    Arena *arena = system->arena;
    size_t count = system->movers.count;
    system->ties_at = NEW_ARRAY(arena, Ids, count);
    for (int tie = 0; tie < (int)system->ties.count; tie++) {
        int movers[MOST_SITES];
        for (int i = system_movers_of(system, tie, movers) - 1; i >= 0; i--)
            PUSH(arena, &system->ties_at[movers[i]], tie);
    }
    system->ranks = NEW_ARRAY(arena, int, count);
    rank_movers(system);
    system->echelon = echelon_new(arena, system->movers.items, system->ranks, count);
    system->steps = NEW_ARRAY(arena, PerUnknown, count);
    system->before = NEW_ARRAY(arena, Mover, count);
    system->crushed = -1;
    system->patience = PATIENCE;
}

/* Gives the number, from 1, of a cluster to all that can be reached from a mover. */
static void flood(const System *system, int first, int number, int *numbers, Ids *queue)
{
    numbers[first] = number;
    PUSH(system->arena, queue, first);
    while (queue->count) {
        const Ids *ties = &system->ties_at[queue->items[--queue->count]];
        EACH (const int, tie, ties) {
            int movers[MOST_SITES];
            for (int i = system_movers_of(system, *tie, movers) - 1; i >= 0; i--) {
                if (!numbers[movers[i]])
                    PUSH(system->arena, queue, movers[i]);
                numbers[movers[i]] = number;
            }
        }
    }
}

/* Sizes come before places, and a thing's own before those of what hangs on it. */
static void deal_wishes(const System *system, const int *by_rank, const int *numbers,
                        Cluster *clusters)
{
    Arena *scratch = arena_new();
    const Wish **wishes = NEW_ARRAY(scratch, const Wish *, system->movers.count *UNKNOWNS);
    EACH (const Wish, wish, &system->wishes)
        wishes[wish->mover * UNKNOWNS + wish->unknown] = wish;
    for (int first = GROW; first >= SLIDE; first -= GROW) {
        for (const int *mover = by_rank; mover < by_rank + system->movers.count; mover++)
            for (int i = first; i < (first == GROW ? UNKNOWNS : TURN); i++)
                if (wishes[*mover * UNKNOWNS + i])
                    PUSH(system->arena, &clusters[numbers[*mover] - 1].wishes,
                         *wishes[*mover * UNKNOWNS + i]);
    }
    arena_free(scratch);
}

Clusters system_split(const System *system)
{
    Arena *arena = system->arena;
    size_t count = system->movers.count;
    int *numbers = NEW_ARRAY(arena, int, count), *by_rank = NEW_ARRAY(arena, int, count);
    Clusters clusters = {0};
    Ids queue = {0};
    for (size_t i = 0; i < count; i++)
        by_rank[system->ranks[i]] = (int)i;
    for (const int *mover = by_rank; mover < by_rank + count; mover++) {
        if (!system->movers.items[*mover].unknowns)
            continue;
        if (!numbers[*mover]) {
            PUSH(arena, &clusters, (Cluster){0});
            flood(system, *mover, (int)clusters.count, numbers, &queue);
        }
        PUSH(arena, &clusters.items[numbers[*mover] - 1].movers, *mover);
    }
    deal_wishes(system, by_rank, numbers, clusters.items);
    for (int tie = 0; tie < (int)system->ties.count; tie++) {
        int movers[MOST_SITES], moving = system_movers_of(system, tie, movers);
        if (!moving)
            PUSH(arena, &clusters, (Cluster){0});
        Cluster *cluster = moving ? &clusters.items[numbers[movers[0]] - 1] : &LAST(&clusters);
        PUSH(arena, &cluster->ties, tie);
    }
    return clusters;
}

typedef struct {
    int rank, mover;
} Ranked;

static int by_rank(const void *a, const void *b)
{
    return ORDER(((const Ranked *)a)->rank, ((const Ranked *)b)->rank);
}

Cluster system_cluster(Arena *arena, const System *system, Ids ties)
{
    Cluster cluster = {.ties = ties};
    LIST(Ranked) all = {0};
    EACH (const int, tie, &ties) {
        int movers[MOST_SITES];
        for (int i = system_movers_of(system, *tie, movers) - 1; i >= 0; i--)
            PUSH(arena, &all, (Ranked){system->ranks[movers[i]], movers[i]});
    }
    SORT(&all, by_rank);
    EACH (const Ranked, ranked, &all)
        if (ranked == all.items || ranked[-1].mover != ranked->mover)
            PUSH(arena, &cluster.movers, ranked->mover);
    return cluster;
}

static Equation equation_for(const Wish *wish, const Mover *mover)
{
    double now = wish->unknown < TURN ? component(mover->frame.origin, wish->unknown)
                                      : mover->sizes[wish->unknown - GROW];
    Equation equation = {now - wish->goal, 1, {{wish->mover}}};
    equation.terms[0].slopes.of[wish->unknown] = 1;
    return equation;
}

/* A round thing's spin changes nothing, so it is held: the last in priority, and never in the way.
 */
static void hold_spins(const System *system, Equation *equation)
{
    for (Term *term = equation->terms; term < equation->terms + equation->count; term++)
        if (!(system->movers.items[term->mover].unknowns >> SPIN & 1))
            term->slopes.of[SPIN] = 0;
}

void system_evaluate(System *system, const Cluster *cluster)
{
    Equations *equations = &system->equations;
    size_t done = equations->count = 0;
    EACH (const int, tie, &cluster->ties) {
        tie_expand(system->arena, &system->ties.items[*tie], system->movers.items, equations);
        for (; done < equations->count; done++) {
            hold_spins(system, &equations->items[done]);
            if (done == system->standings.count)
                PUSH(system->arena, &system->standings, (Standing){0});
            system->standings.items[done].tie = *tie;
        }
    }
    EACH (const Wish, wish, &cluster->wishes) {
        PUSH(system->arena, equations, equation_for(wish, &system->movers.items[wish->mover]));
        if (done == system->standings.count)
            PUSH(system->arena, &system->standings, (Standing){0});
        system->standings.items[done++].tie = -1;
    }
    system->patience -= (long)done + 1;
}

void system_select(System *system, const Cluster *cluster)
{
    echelon_reset(system->echelon, cluster->movers.items, cluster->movers.count);
    for (size_t i = 0; i < system->equations.count; i++) {
        const Equation *equation = &system->equations.items[i];
        system->standings.items[i].taken = echelon_add(system->echelon, equation, -equation->miss);
    }
}

int system_worst(const System *system)
{
    int worst = -1;
    double most = HOLDS;
    for (size_t i = 0; i < system->equations.count && system->standings.items[i].tie >= 0; i++) {
        double miss = fabs(system->equations.items[i].miss);
        if (miss > most || isnan(miss)) {
            most = miss;
            worst = (int)i;
        }
    }
    return worst;
}

Movers system_save(Arena *arena, const System *system, const Cluster *cluster)
{
    Movers saved = {NEW_ARRAY(arena, Mover, cluster->movers.count), cluster->movers.count};
    for (size_t i = 0; i < saved.count; i++)
        saved.items[i] = system->movers.items[cluster->movers.items[i]];
    return saved;
}

void system_restore(System *system, const Cluster *cluster, const Movers *saved)
{
    for (size_t i = 0; i < saved->count; i++)
        system->movers.items[cluster->movers.items[i]] = saved->items[i];
}

void system_mark(System *system, const Cluster *cluster)
{
    EACH (const int, mover, &cluster->movers)
        system->before[*mover] = system->movers.items[*mover];
}

void system_go_back(System *system, const Cluster *cluster)
{
    EACH (const int, mover, &cluster->movers)
        system->movers.items[*mover] = system->before[*mover];
}

double system_widest_turn(const System *system, const Cluster *cluster)
{
    double widest = 0;
    EACH (const int, mover, &cluster->movers) {
        const double *by = system->steps[*mover].of;
        widest = greater(widest, length3(vec3(by[TURN], by[TURN + 1], by[SPIN])));
    }
    return widest / LEVER;
}

/* Written so that a NaN fails. */
bool system_step(System *system, const Cluster *cluster, double share)
{
    bool sound = true;
    EACH (const int, index, &cluster->movers) {
        Mover *mover = &system->movers.items[*index];
        mover_step(mover, &system->steps[*index], share);
        sound &= length3(mover->frame.origin) <= 2 * FARTHEST && length3(mover->frame.z) > 0;
        for (int i = 0; i < SIZES; i++) {
            if (!(mover->unknowns >> (GROW + i) & 1))
                continue;
            sound &= mover->sizes[i] >= LEAST_SIZE && mover->sizes[i] <= FARTHEST;
            system->crushed = mover->sizes[i] < LEAST_SIZE ? *index : system->crushed;
        }
    }
    return sound;
}
