#include "core/design/newton.h"

/* In radians, for one step. */
#define WIDEST_TURN 0.3
#define LEAST_SHARE 1e-5

enum {
    MOST_STRIDES = 400,
    MOST_DESCENTS = 200,
    MOST_SEARCHES = 80
};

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
static bool stride(System *system, const Cluster *cluster, double share)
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
        correct(system, cluster);
        if (!(system_widest_turn(system, cluster) <= WIDEST_TURN))
            return false;
    }
    return false;
}

bool newton_follow(System *system, const Cluster *cluster)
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
        echelon_solve(system->echelon, system->steps);
        share =
            lesser(share, WIDEST_TURN / greater(system_widest_turn(system, cluster), WIDEST_TURN));
        system_mark(system, cluster);
        if (stride(system, cluster, share)) {
            share = lesser(1, 2 * share);
        } else {
            system_go_back(system, cluster);
            system_evaluate(system, cluster);
            share /= 4;
        }
    }
    return false;
}

static double sum_of_squares(const System *system)
{
    double sum = 0;
    EACH (const Equation, equation, &system->equations)
        sum += equation->miss * equation->miss;
    return sum;
}

/* Vectors with a number for each equation. */
typedef struct {
    double *rest, *way, *image;
} Search;

/* Sets the steps to the transposed Jacobian times `weights`. */
static void steps_from(System *system, const Cluster *cluster, const double *weights)
{
    EACH (const int, mover, &cluster->movers)
        system->steps[*mover] = (PerUnknown){0};
    EACH (const Equation, equation, &system->equations) {
        double weight = weights[equation - system->equations.items];
        for (const Term *term = equation->terms; term < equation->terms + equation->count; term++)
            for (int i = 0; i < UNKNOWNS; i++)
                system->steps[term->mover].of[i] += weight * term->slopes.of[i];
    }
}

/* The step J' y, where (J J' + damping) y = -miss, by conjugate gradients. */
static void damped_step(System *system, const Cluster *cluster, double damping)
{
    Arena *arena = arena_new();
    size_t count = system->equations.count;
    double *weights = NEW_ARRAY(arena, double, 4 * count), left = sum_of_squares(system),
           enough = left * 1e-12;
    Search search = {weights + count, weights + 2 * count, weights + 3 * count};
    for (size_t i = 0; i < count; i++)
        search.way[i] = search.rest[i] = -system->equations.items[i].miss;
    for (int round = 0; round < MOST_SEARCHES && left > enough; round++) {
        double bend = 0, before = left;
        steps_from(system, cluster, search.way);
        for (size_t i = 0; i < count; i++) {
            search.image[i] = equation_change(&system->equations.items[i], system->steps) +
                              damping * search.way[i];
            bend += search.way[i] * search.image[i];
        }
        left = 0;
        for (size_t i = 0; i < count; i++) {
            weights[i] += before / bend * search.way[i];
            search.rest[i] -= before / bend * search.image[i];
            left += search.rest[i] * search.rest[i];
        }
        for (size_t i = 0; i < count; i++)
            search.way[i] = search.rest[i] + left / before * search.way[i];
        system->patience -= (long)count / 8;
    }
    steps_from(system, cluster, weights);
    arena_free(arena);
}

bool newton_descend(System *system, const Cluster *cluster)
{
    double damping = 0.01;
    system_evaluate(system, cluster);
    for (int i = 0; i < MOST_DESCENTS && damping < 1e6 && system->patience > 0; i++) {
        double before = sum_of_squares(system);
        if (before <= EXACT * EXACT)
            break;
        damped_step(system, cluster, damping);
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
