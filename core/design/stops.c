#include "core/design/stops.h"

#define NOISE 1e-6

enum {
    MOST_SWEEPS = 2000
};

typedef struct {
    Tie *tie;
    Equation gap;
    LIST(double) rates; /* at which it opens, in each of the cluster's free motions */
    double force;
    bool opens;
} Stop;

typedef LIST(Stop) Stops;

static double dot(const double *a, const double *b, size_t count)
{
    double sum = 0;
    for (size_t i = 0; i < count; i++)
        sum += a[i] * b[i];
    return sum;
}

static void add_rates(Arena *arena, System *system, const Cluster *cluster, Stops *stops)
{
    EACH (const int, mover, &cluster->movers) {
        for (int i = 0; i < GROW; i++) {
            if (!(echelon_free(system->echelon, *mover) >> i & 1))
                continue;
            echelon_play(system->echelon, *mover, i, system->steps);
            EACH (Stop, stop, stops)
                PUSH(arena, &stop->rates, equation_change(&stop->gap, system->steps));
        }
    }
    EACH (Stop, stop, stops) {
        double length = sqrt(dot(stop->rates.items, stop->rates.items, stop->rates.count));
        EACH (double, rate, &stop->rates)
            *rate = length > NOISE ? *rate / length : 0;
    }
}

/* Has a stop press with as much more or less as brings the net force nearest to nothing. */
static double press(Stop *stop, double *net)
{
    double more = greater(1 - stop->force, -dot(stop->rates.items, net, stop->rates.count));
    stop->force += more;
    for (size_t i = 0; i < stop->rates.count; i++)
        net[i] += more * stop->rates.items[i];
    return fabs(more);
}

/* Stops hold each other if they can all press at once, and balance. What they cannot balance is a
 * motion that closes none of them, and opens some. False if there is none such. */
static bool open_some(Arena *arena, Stops *stops)
{
    size_t count = stops->items->rates.count;
    double *net = NEW_ARRAY(arena, double, count), change = 1;
    bool opened = false;
    EACH (Stop, stop, stops)
        stop->force = 0;
    for (int sweep = 0; sweep < MOST_SWEEPS && change > NOISE * NOISE; sweep++) {
        change = 0;
        EACH (Stop, stop, stops)
            change = greater(change, stop->opens ? 0 : press(stop, net));
    }
    EACH (Stop, stop, stops)
        if (!stop->opens && dot(stop->rates.items, net, count) > greater(NOISE, 10 * change))
            opened = stop->opens = true;
    return opened;
}

void stops_settle(System *system, const Cluster *cluster)
{
    Arena *arena = arena_new();
    Stops stops = {0};
    EACH (const int, index, &cluster->ties) {
        Tie *tie = &system->ties.items[*index], gauge = *tie;
        Equations gap = {0};
        gauge.expand = point_on_flat;
        if (tie->side == ONE_SIDED)
            tie_expand(arena, &gauge, system->movers.items, &gap);
        if (gap.count)
            PUSH(arena, &stops, (Stop){tie, gap.items[0]});
    }
    if (stops.count) {
        system_evaluate(system, cluster);
        system_select(system, cluster);
        add_rates(arena, system, cluster, &stops);
        while (open_some(arena, &stops))
            ;
    }
    EACH (const Stop, stop, &stops)
        if (!stop->opens)
            stop->tie->expand = flat_on_flat;
    arena_free(arena);
}
