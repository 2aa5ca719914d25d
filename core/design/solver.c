#include "core/design/solver.h"

#include "core/design/newton.h"

enum {
    NUDGES = 8,
    NEIGHBOURS = 60,
    MOST_REPEATED = 100
};

static int by_number(const void *a, const void *b)
{
    return ORDER(*(const int *)a, *(const int *)b);
}

static Ids joined(Arena *arena, Ids some, const int *more, size_t count)
{
    Ids all = {0};
    EACH (const int, tie, &some)
        PUSH(arena, &all, *tie);
    for (size_t i = 0; i < count; i++)
        PUSH(arena, &all, more[i]);
    SORT(&all, by_number);
    return all;
}

/* One unknown at a time, so that what is square stays square; and at last all at once. */
static void nudge(System *system, int tie, int attempt)
{
    static const PerUnknown askew[] = {{{0.7, 1.1, 1.3, 17, 11, 7}}, {{-13, 7, -11, -31, 47, -23}}};
    int movers[MOST_SITES];
    if (!system_movers_of(system, tie, movers))
        return;
    PerUnknown step = attempt < GROW ? (PerUnknown){0} : askew[attempt - GROW];
    if (attempt < GROW)
        step.of[attempt] = attempt < TURN ? 1 : 10;
    mover_step(&system->movers.items[movers[0]], &step, 1);
}

/* Tries everything. A start may be a dead center, from which no slope leads anywhere. */
static bool struggle(System *system, const Cluster *cluster, const Movers *start)
{
    if (newton_pull(system, cluster))
        return true;
    int worst = system_worst(system);
    if (worst < 0)
        return true;
    int tie = system->standings.items[worst].tie;
    for (int attempt = -1; attempt < NUDGES && system->patience > 0; attempt++) {
        system_restore(system, cluster, start);
        if (attempt >= 0)
            nudge(system, tie, attempt);
        if (attempt >= 0 && attempt < GROW ? newton_follow(system, cluster)
                                           : newton_descend(system, cluster))
            return true;
    }
    return false;
}

typedef enum {
    QUICKLY,
    BY_ALL_MEANS,
    ON_TRIAL /* by all means, but the movers go back even if it works */
} Effort;

/* If it fails, the movers are as they were. */
static bool attempt(System *system, const Cluster *cluster, Effort effort)
{
    Arena *arena = arena_new();
    Movers start = system_save(arena, system, cluster);
    bool holds =
        effort == QUICKLY ? newton_follow(system, cluster) : struggle(system, cluster, &start);
    if (!holds || effort == ON_TRIAL)
        system_restore(system, cluster, &start);
    arena_free(arena);
    return holds;
}

static bool attempt_ties(System *system, Ids some, const int *more, size_t count, Effort effort)
{
    Arena *arena = arena_new();
    Cluster cluster = system_cluster(arena, system, joined(arena, some, more, count));
    bool holds = attempt(system, &cluster, effort);
    arena_free(arena);
    return holds;
}

/* Those of the eligible ties that can be reached from one, the nearest first. */
static Ids ties_round(Arena *arena, const System *system, int first, bool *eligible, size_t most)
{
    Ids found = {0};
    bool *seen = NEW_ARRAY(arena, bool, system->movers.count);
    PUSH(arena, &found, first);
    eligible[first] = false;
    for (size_t next = 0; next < found.count; next++) {
        int movers[MOST_SITES], count = system_movers_of(system, found.items[next], movers);
        for (const int *mover = movers; mover < movers + count; seen[*mover++] = true) {
            EACH (const int, tie, &system->ties_at[*mover]) {
                if (seen[*mover] || found.count >= most)
                    break;
                if (eligible[*tie])
                    PUSH(arena, &found, *tie);
                eligible[*tie] = false;
            }
        }
    }
    return found;
}

/* Whether these ties, with so many of the suspects, are enough to do what is being traced. */
typedef bool Suffices(System *system, Ids ties, const int *suspects, size_t count);

/* Adds to `found` some suspects that suffice with it, and of which none can be spared. All of them
 * together must suffice. Each is the last of the shortest run that does, found by doubling. */
static void narrow(System *system, Suffices *suffices, Ids suspects, Ids *found)
{
    while (suspects.count && system->patience > 0 && !suffices(system, *found, NULL, 0)) {
        size_t too_few = 0, enough = suspects.count;
        while (too_few + 1 < enough) {
            size_t count = MIN(2 * too_few + 1, (too_few + enough) / 2);
            *(suffices(system, *found, suspects.items, count) ? &enough : &too_few) = count;
        }
        suspects.count = enough - 1;
        PUSH(system->arena, found, suspects.items[suspects.count]);
    }
    SORT(found, by_number);
}

static bool cannot_hold(System *system, Ids ties, const int *suspects, size_t count)
{
    return !attempt_ties(system, ties, suspects, count, ON_TRIAL);
}

/* Tries once more, to see what stands in the way. Gives the tie that is left missing by most. */
static int worst_tie(System *system, Ids ties)
{
    Cluster cluster = system_cluster(system->arena, system, ties);
    Movers start = system_save(system->arena, system, &cluster);
    system->crushed = -1;
    newton_follow(system, &cluster);
    int worst = system_worst(system);
    system_restore(system, &cluster, &start);
    return system->standings.items[MAX(worst, 0)].tie;
}

static bool *eligible_ties(const System *system, Ids ties)
{
    bool *eligible = NEW_ARRAY(system->arena, bool, system->ties.count);
    EACH (const int, tie, &ties)
        eligible[*tie] = true;
    return eligible;
}

static bool explain(System *system, Ids ties, Conflict *conflict)
{
    bool *eligible = eligible_ties(system, ties);
    int first = worst_tie(system, ties);
    Ids suspects = ties_round(system->arena, system, first, eligible, ties.count);
    EACH (const int, tie, &ties)
        if (eligible[*tie])
            PUSH(system->arena, &suspects, *tie);
    *conflict = (Conflict){.crushed = -1};
    narrow(system, cannot_hold, suspects, &conflict->ties);
    conflict->is_narrowed = system->patience > 0 && conflict->ties.count;
    if (conflict->is_narrowed) {
        worst_tie(system, conflict->ties);
        conflict->crushed = system->crushed;
    } else {
        conflict->ties = joined(system->arena, (Ids){0}, &first, 1);
    }
    return false;
}

/* Most conflicts are among neighbours. In a large design, trying everything on the whole would use
 * up the patience that is needed to name them. */
static bool hold_or_explain(System *system, Ids ties, int newest, Conflict *conflict)
{
    if (ties.count > 2 * (size_t)NEIGHBOURS) {
        if (attempt_ties(system, ties, NULL, 0, QUICKLY))
            return true;
        int first = newest < 0 ? worst_tie(system, ties) : newest;
        Ids near =
            ties_round(system->arena, system, first, eligible_ties(system, ties), NEIGHBOURS);
        SORT(&near, by_number);
        if (cannot_hold(system, near, NULL, 0))
            return explain(system, near, conflict);
    }
    return attempt_ties(system, ties, NULL, 0, BY_ALL_MEANS) || explain(system, ties, conflict);
}

/* Brings in new ties as if they had been entered one by one, but by halves where that will do. */
static bool admit(System *system, Ids *held, const int *ties, size_t count, Conflict *conflict)
{
    if (count > 1 && !attempt_ties(system, *held, ties, count, QUICKLY))
        return admit(system, held, ties, count / 2, conflict) &&
               admit(system, held, ties + count / 2, count - count / 2, conflict);
    *held = joined(system->arena, *held, ties, count);
    return count > 1 || hold_or_explain(system, *held, *ties, conflict);
}

/* Adds to the cluster's wishes those that its ties can bear. */
static void grant(System *system, Cluster *cluster, const Wish *wishes, size_t count)
{
    for (size_t i = 0; i < count; i++)
        PUSH(system->arena, &cluster->wishes, wishes[i]);
    if (attempt(system, cluster, QUICKLY))
        return;
    cluster->wishes.count -= count;
    if (count > 1 && system->patience > 0) {
        grant(system, cluster, wishes, count / 2);
        grant(system, cluster, wishes + count / 2, count - count / 2);
    }
}

/* Old ties are never let go of on the way, or things could come back on their other side. */
static bool solve_in_stages(System *system, const Cluster *cluster, Conflict *conflict)
{
    Ids held = {0}, new = {0};
    EACH (const int, tie, &cluster->ties)
        PUSH(system->arena, system->ties.items[*tie].is_new ? &new : &held, *tie);
    if (!hold_or_explain(system, held, -1, conflict))
        return false;
    if (new.count && !admit(system, &held, new.items, new.count, conflict))
        return false;
    grant(system, &(Cluster){cluster->movers, cluster->ties}, cluster->wishes.items,
          cluster->wishes.count);
    return true;
}

/* A place that was typed is not kept afterward, and so takes no freedom away. */
static void take_stock(System *system, Cluster cluster, Plays *plays)
{
    size_t wishes = cluster.wishes.count;
    while (cluster.wishes.count && LAST(&cluster.wishes).unknown < GROW)
        cluster.wishes.count--;
    if (cluster.wishes.count < wishes) {
        system_evaluate(system, &cluster);
        system_select(system, &cluster);
    }
    for (size_t i = 0; i < system->equations.count && system->standings.items[i].tie >= 0; i++) {
        Tie *tie = &system->ties.items[system->standings.items[i].tie];
        tie->equations++;
        tie->dropped += !system->standings.items[i].taken;
    }
    EACH (const int, mover, &cluster.movers)
        for (int i = 0; i < GROW; i++)
            if (echelon_free(system->echelon, *mover) >> i & 1)
                PUSH(system->arena, &plays[*mover], echelon_own_play(system->echelon, *mover, i));
}

/* The old ties among these, and the new ones as far as `last`. */
static Ids ties_until(Arena *arena, const System *system, const Ids *ties, int last)
{
    Ids some = {0};
    EACH (const int, tie, ties)
        if ((*tie <= last || !system->ties.items[*tie].is_new) &&
            (!some.count || LAST(&some) != *tie))
            PUSH(arena, &some, *tie);
    return some;
}

/* With all else standing still. */
static bool move_alone(Arena *arena, System *system, int mover, Ids ties)
{
    Cluster near = system_cluster(arena, system, ties);
    Movers others = system_save(arena, system, &near);
    EACH (const int, other, &near.movers)
        system->movers.items[*other].unknowns *= *other == mover;
    bool holds = attempt(system, &(Cluster){{&mover, 1}, ties}, QUICKLY);
    Mover moved = system->movers.items[mover];
    system_restore(system, &near, &others);
    system->movers.items[mover] = moved;
    return holds;
}

/* Which of two solutions is taken hangs on where things lie when a tie is made. So the many new
 * ties of a script first get a turn each, as if they were entered one by one. Most need move only
 * one thing. */
static void take_turn(System *system, const Cluster *cluster, int tie)
{
    int movers[MOST_SITES];
    system_evaluate(system, &(Cluster){.ties = {&tie, 1}});
    if (system_worst(system) < 0 || !system_movers_of(system, tie, movers))
        return;
    Arena *arena = arena_new();
    if (system->patience > PATIENCE / 2 &&
        !move_alone(arena, system, movers[0],
                    ties_until(arena, system, &system->ties_at[movers[0]], tie)))
        attempt_ties(system, ties_until(arena, system, &cluster->ties, tie), NULL, 0, QUICKLY);
    arena_free(arena);
}

/* Whether it is right but for its values, as is a dump that is run with other parameters. */
static bool has_its_shape(System *system, const Cluster *cluster)
{
    system_evaluate(system, &(Cluster){.ties = cluster->ties});
    const Standing *standings = system->standings.items;
    for (size_t i = 0, count = system->equations.count; i < count; i++) {
        const Tie *tie = &system->ties.items[standings[i].tie];
        bool is_value =
            tie->value != 0 && (i + 1 == count || standings[i + 1].tie != standings[i].tie);
        if (tie->is_open || (!is_value && fabs(system->equations.items[i].miss) > HOLDS))
            return false;
    }
    return true;
}

/* False if it has none, or if they ask only for other values. */
static bool greet_new_ties(System *system, const Cluster *cluster)
{
    size_t new = 0;
    EACH (const int, index, &cluster->ties)
        new += system->ties.items[*index].is_new;
    bool reshapes = new && !has_its_shape(system, cluster), in_turn = reshapes &&new > 1;
    EACH (const int, index, &cluster->ties) {
        Tie *tie = &system->ties.items[*index];
        if (tie->is_open)
            tie->side = tie_measure(tie, system->movers.items, false) < -HOLDS ? -1 : 1;
        if (in_turn && tie->is_new)
            take_turn(system, cluster, *index);
    }
    return reshapes;
}

/* Only a changed value pulls things along. A size that is out of reach must not, or a design would
 * move each time it is opened. */
static bool follow_change(System *system, const Cluster *cluster, bool reshapes)
{
    system_evaluate(system, &(Cluster){.ties = cluster->ties});
    return (!reshapes && system_worst(system) >= 0 ? newton_carry : newton_follow)(system, cluster);
}

bool solver_solve(System *system, Plays *plays, Conflict *conflict)
{
    Clusters clusters = system_split(system);
    EACH (const Cluster, cluster, &clusters) {
        bool reshapes = greet_new_ties(system, cluster);
        Movers start = system_save(system->arena, system, cluster);
        if (!follow_change(system, cluster, reshapes)) {
            system_restore(system, cluster, &start);
            if (!solve_in_stages(system, cluster, conflict))
                return false;
            system_evaluate(system, cluster);
            system_select(system, cluster);
        }
        take_stock(system, *cluster, plays);
    }
    return true;
}

/* The tie in question is the latest of them. */
static bool says_it_all(System *system, Ids ties, const int *suspects, size_t count)
{
    Arena *arena = arena_new();
    Cluster cluster = system_cluster(arena, system, joined(arena, ties, suspects, count));
    bool adds = false;
    system_evaluate(system, &cluster);
    system_select(system, &cluster);
    for (size_t i = 0; i < system->equations.count; i++)
        adds |= system->standings.items[i].taken &&
                system->standings.items[i].tie == LAST(&cluster.ties);
    arena_free(arena);
    return !adds;
}

bool solver_repeated(System *system, int tie, Ids *repeated)
{
    Arena *arena = arena_new();
    bool *eligible = NEW_ARRAY(arena, bool, system->ties.count);
    for (int earlier = 0; earlier < tie; earlier++)
        eligible[earlier] = true;
    Ids near = ties_round(arena, system, tie, eligible, MOST_REPEATED), found = {0};
    PUSH(system->arena, &found, tie);
    bool is_near = says_it_all(system, near, NULL, 0);
    if (is_near)
        narrow(system, says_it_all, (Ids){near.items + 1, near.count - 1}, &found);
    *repeated = (Ids){found.items, found.count - 1};
    arena_free(arena);
    return is_near && system->patience > 0;
}
