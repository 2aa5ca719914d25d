#include "core/design/spread.h"

/* How readily a size changes, against a place. */
#define SIZE_EASE 1e-3

enum {
    LEAST_SEARCHES = 40,
    MOST_SEARCHES = 400
};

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
                system->steps[term->mover].of[i] +=
                    weight * term->slopes.of[i] * (i < GROW ? 1 : SIZE_EASE);
    }
}

/* Works out the image of the way, and gives their product. */
static double bend_of(System *system, const Cluster *cluster, Search search, double damping)
{
    double bend = 0;
    steps_from(system, cluster, search.way);
    for (size_t i = 0; i < system->equations.count; i++) {
        search.image[i] = damping * search.way[i];
        if (system->standings.items[i].taken)
            search.image[i] += equation_change(&system->equations.items[i], system->steps);
        bend += search.way[i] * search.image[i];
    }
    return bend;
}

/* The step J' y, where (J J' + damping) y = goal - miss, by conjugate gradients. */
void spread_steps(System *system, const Cluster *cluster, double damping)
{
    Arena *arena = arena_new();
    size_t count = system->equations.count, rounds = MIN(LEAST_SEARCHES + 3 * count, MOST_SEARCHES);
    double *weights = NEW_ARRAY(arena, double, 4 * count), left = 0;
    Search search = {weights + count, weights + 2 * count, weights + 3 * count};
    for (size_t i = 0; i < count; i++) {
        const Standing *standing = &system->standings.items[i];
        if (standing->taken)
            search.way[i] = search.rest[i] = standing->goal - system->equations.items[i].miss;
        left += search.rest[i] * search.rest[i];
    }
    for (double enough = left * 1e-12; rounds && left > enough; rounds--) {
        double before = left, stride = before / bend_of(system, cluster, search, damping);
        left = 0;
        for (size_t i = 0; i < count; i++) {
            weights[i] += stride * search.way[i];
            search.rest[i] -= stride * search.image[i];
            left += search.rest[i] * search.rest[i];
        }
        for (size_t i = 0; i < count; i++)
            search.way[i] = search.rest[i] + left / before * search.way[i];
        system->patience -= (long)count / 8;
    }
    steps_from(system, cluster, weights);
    arena_free(arena);
}
