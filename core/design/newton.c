#include "core/design/newton.h"

#include "core/design/spread.h"

/* In radians, for one step. */
#define WIDEST_TURN 0.3
#define LEAST_SHARE 1e-5
/* A stride this short passes no more than one dead center. */
#define SHORT_SHARE 1e-3

enum {
    MOST_STRIDES = 400,
    MOST_DETOURS = 200,
    MOST_HALVINGS = 40,
    MOST_DESCENTS = 200
};

typedef enum {
    FEWEST_MOVE,
    ALL_SHARE
} Manner;

/* How far the equations that were taken are from their goals. */
static double shortfall(const System *system)
{
    double most = 0;
    for (size_t i = 0; i < system->equations.count; i++) {
        const Standing *standing = &system->standings.items[i];
        double by = fabs(system->equations.items[i].miss - standing->goal);
        most = standing->taken && !(by <= most) ? by : most;
    }
    return most;
}

static void aim(System *system, double share)
{
    for (size_t i = 0; i < system->equations.count; i++)
        system->standings.items[i].goal = (1 - share) * system->equations.items[i].miss;
}

/* Between solutions, a redundant equation seems to say something. So the selection is kept. */
static void correct(System *system, const Cluster *cluster)
{
    echelon_reset(system->echelon, cluster->movers.items, cluster->movers.count);
    for (size_t i = 0; i < system->equations.count; i++) {
        const Standing *standing = &system->standings.items[i];
        const Equation *equation = &system->equations.items[i];
        if (standing->taken)
            echelon_add(system->echelon, equation, standing->goal - equation->miss);
    }
    echelon_solve(system->echelon, system->steps);
}

/* Takes away a share of every miss. An iteration that does not halve what is left has lost the
 * path. */
static bool stride(System *system, const Cluster *cluster, double share, Manner manner)
{
    aim(system, share);
    for (double left = shortfall(system); system_step(system, cluster, share); share = 1) {
        system_evaluate(system, cluster);
        double now = shortfall(system);
        if (now <= EXACT)
            return true;
        if (!(now < left / 2))
            return false;
        left = now;
        if (manner == ALL_SHARE)
            spread_steps(system, cluster, 0);
        else
            correct(system, cluster);
        if (!(system_widest_turn(system, cluster) <= WIDEST_TURN))
            return false;
    }
    return false;
}

static void keep_hands(const System *system, const Cluster *cluster, Hand *hands)
{
    for (size_t i = 0; hands && i < cluster->movers.count; i++)
        hands[i] = echelon_hand(system->echelon, cluster->movers.items[i]);
}

/* At a dead center the whole determinant changes sign. Two hands may also change together, where
 * the elimination only shares the work out otherwise; a short stride tells that from two flips. */
static bool has_flipped(const System *system, const Cluster *cluster, const Hand *hands,
                        double share)
{
    int changed = 0;
    for (size_t i = 0; hands && i < cluster->movers.count; i++) {
        Hand now = echelon_hand(system->echelon, cluster->movers.items[i]);
        changed += now.equations == hands[i].equations && now.unknowns == hands[i].unknowns &&
                   now.is_left != hands[i].is_left;
    }
    return share > SHORT_SHARE ? changed : changed % 2;
}

/* Given room for the hands of the cluster's movers, it passes no dead center. */
static bool follow(System *system, const Cluster *cluster, Manner manner, Hand *hands)
{
    double share = 1;
    system_evaluate(system, cluster);
    system_select(system, cluster);
    for (int i = 0; i < MOST_STRIDES && share > LEAST_SHARE; i++) {
        aim(system, 1);
        if (shortfall(system) <= EXACT)
            return system_worst(system) < 0;
        if (system->patience < 0)
            return false;
        keep_hands(system, cluster, hands);
        if (manner == ALL_SHARE)
            spread_steps(system, cluster, 0);
        else
            echelon_solve(system->echelon, system->steps);
        share =
            lesser(share, WIDEST_TURN / greater(system_widest_turn(system, cluster), WIDEST_TURN));
        system_mark(system, cluster);
        bool went = stride(system, cluster, share, manner);
        if (went)
            system_select(system, cluster);
        if (went && !has_flipped(system, cluster, hands, share)) {
            share = lesser(1, 2 * share);
        } else {
            system_go_back(system, cluster);
            system_evaluate(system, cluster);
            system_select(system, cluster);
            share /= 4;
        }
    }
    return false;
}

bool newton_follow(System *system, const Cluster *cluster)
{
    return follow(system, cluster, FEWEST_MOVE, NULL);
}

static bool pull(System *system, const Cluster *cluster, const Movers *start, Hand *hands)
{
    if (follow(system, cluster, FEWEST_MOVE, hands))
        return true;
    system_restore(system, cluster, start);
    return follow(system, cluster, ALL_SHARE, hands);
}

bool newton_pull(System *system, const Cluster *cluster)
{
    Arena *arena = arena_new();
    Movers start = system_save(arena, system, cluster);
    bool holds = pull(system, cluster, &start, NULL);
    arena_free(arena);
    return holds;
}

/* Where a path ends at a dead center, the next step is nearly all toward it. So this goes the other
 * way, which bends the knee again, and lets no tie's miss change by more than `slack`. */
static bool back_off(System *system, const Cluster *cluster, Hand *hands, double slack)
{
    keep_hands(system, cluster, hands);
    echelon_solve(system->echelon, system->steps);
    aim(system, 0);
    system_mark(system, cluster);
    double share = WIDEST_TURN / greater(system_widest_turn(system, cluster), WIDEST_TURN);
    for (int i = 0; i < MOST_HALVINGS; i++) {
        bool sound = system_step(system, cluster, -ldexp(share, -i));
        system_evaluate(system, cluster);
        if (sound && shortfall(system) <= slack) {
            system_select(system, cluster);
            if (!has_flipped(system, cluster, hands, 1))
                return true;
        }
        system_go_back(system, cluster);
    }
    return false;
}

/* Feels its way along the edge of what can hold. Backing off may first lead away from the goal. */
static bool detour(System *system, const Cluster *cluster, Hand *hands)
{
    for (int i = 0; i < MOST_DETOURS; i++) {
        if (follow(system, cluster, FEWEST_MOVE, hands))
            return true;
        aim(system, 1);
        double left = shortfall(system);
        if (left <= EXACT || system->patience < 0 || !back_off(system, cluster, hands, left / 4))
            return false;
    }
    return false;
}

bool newton_carry(System *system, const Cluster *cluster)
{
    Arena *arena = arena_new();
    Movers start = system_save(arena, system, cluster);
    Hand *hands = NEW_ARRAY(arena, Hand, cluster->movers.count);
    bool holds = pull(system, cluster, &start, hands);
    if (!holds) {
        /* The rest is kept for finding what clashes. */
        long kept = system->patience - MIN(system->patience, PATIENCE / 8);
        system->patience -= kept;
        system_restore(system, cluster, &start);
        holds = detour(system, cluster, hands);
        system->patience += kept;
    }
    arena_free(arena);
    return holds;
}

static double sum_of_squares(const System *system)
{
    double sum = 0;
    EACH (const Equation, equation, &system->equations)
        sum += equation->miss * equation->miss;
    return sum;
}

bool newton_descend(System *system, const Cluster *cluster)
{
    double damping = 0.01;
    system_evaluate(system, cluster);
    for (int i = 0; i < MOST_DESCENTS && damping < 1e6 && system->patience > 0; i++) {
        double before = sum_of_squares(system);
        if (before <= EXACT * EXACT)
            break;
        EACH (Standing, standing, &system->standings)
            *standing = (Standing){standing->tie, .taken = true};
        spread_steps(system, cluster, damping);
        system_mark(system, cluster);
        bool sound =
            system_widest_turn(system, cluster) <= WIDEST_TURN && system_step(system, cluster, 1);
        if (sound)
            system_evaluate(system, cluster);
        if (!sound || !(sum_of_squares(system) < before)) {
            system_go_back(system, cluster);
            system_evaluate(system, cluster);
            damping *= 8;
        } else if (sum_of_squares(system) > before * (1 - 1e-5)) {
            break;
        } else {
            damping = greater(damping / 4, 1e-12);
        }
    }
    return system_worst(system) < 0;
}
