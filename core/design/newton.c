#include "core/design/newton.h"

#include "core/design/spread.h"

/* In radians, for one step. */
#define WIDEST_TURN 0.3
#define LEAST_SHARE 1e-5

enum {
    MOST_STRIDES = 400,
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

static bool follow(System *system, const Cluster *cluster, Manner manner)
{
    double share = 1;
    system_evaluate(system, cluster);
    for (int i = 0; i < MOST_STRIDES && share > LEAST_SHARE; i++) {
        system_select(system, cluster);
        aim(system, 1);
        if (shortfall(system) <= EXACT)
            return system_worst(system) < 0;
        if (system->patience < 0)
            return false;
        if (manner == ALL_SHARE)
            spread_steps(system, cluster, 0);
        else
            echelon_solve(system->echelon, system->steps);
        share =
            lesser(share, WIDEST_TURN / greater(system_widest_turn(system, cluster), WIDEST_TURN));
        system_mark(system, cluster);
        if (stride(system, cluster, share, manner)) {
            share = lesser(1, 2 * share);
        } else {
            system_go_back(system, cluster);
            system_evaluate(system, cluster);
            share /= 4;
        }
    }
    return false;
}

bool newton_follow(System *system, const Cluster *cluster)
{
    return follow(system, cluster, FEWEST_MOVE);
}

bool newton_pull(System *system, const Cluster *cluster)
{
    Arena *arena = arena_new();
    Movers start = system_save(arena, system, cluster);
    bool holds = follow(system, cluster, FEWEST_MOVE);
    if (!holds) {
        system_restore(system, cluster, &start);
        holds = follow(system, cluster, ALL_SHARE);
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
