#include "core/design/mobility.h"

#include "core/design/newton.h"

/* In mm, of the mover that goes furthest. */
#define SHORT_WAY 3.0

enum {
    AS_DRAWN,
    NEARBY,
    FURTHER,
    POSITIONS
};

typedef struct {
    Arena *arena;
    System *system;
    const Relative *relatives;
    Ids *relatives_at; /* for each mover */
    PerUnknown *mixed; /* likewise: a motion that has some of every play */
} Survey;

/* Of the point of the second mover that lies at the first's origin. */
static Twist relative_twist(const System *system, const int movers[2])
{
    const Frame *axes = &system->movers.items[movers[0]].frame;
    Twist twists[2];
    for (int i = 0; i < 2; i++)
        twists[i] =
            twist_of(&system->movers.items[movers[i]], &system->steps[movers[i]], axes->origin);
    return (Twist){frame_local_direction(axes, sub3(twists[1].turn, twists[0].turn)),
                   frame_local_direction(axes, sub3(twists[1].slide, twists[0].slide))};
}

/* The play is in the system's steps. No two plays get like shares, or they could cancel. */
static void note_play(Survey *survey, const Cluster *cluster, int number, Freedom *freedoms)
{
    const System *system = survey->system;
    double share = 1 + fmod(number * M_SQRT2, 1);
    EACH (const int, mover, &cluster->movers) {
        EACH (const int, index, &survey->relatives_at[*mover])
            freedom_add(&freedoms[*index],
                        relative_twist(system, survey->relatives[*index].movers));
        for (int i = 0; i < GROW; i++)
            survey->mixed[*mover].of[i] += share * system->steps[*mover].of[i];
    }
}

static Tally look_at(Survey *survey, const Cluster *cluster, Freedom *freedoms)
{
    System *system = survey->system;
    system_evaluate(system, cluster);
    system_select(system, cluster);
    Tally tally = {.equations = (int)system->equations.count};
    for (int i = 0; i < tally.equations; i++)
        tally.redundant += !system->standings.items[i].taken;
    EACH (const int, mover, &cluster->movers)
        survey->mixed[*mover] = (PerUnknown){0};
    EACH (const int, mover, &cluster->movers) {
        for (int i = 0; i < GROW; i++) {
            if (!(echelon_free(system->echelon, *mover) >> i & 1))
                continue;
            echelon_play(system->echelon, *mover, i, system->steps);
            note_play(survey, cluster, ++tally.mobility, freedoms);
        }
    }
    EACH (const int, mover, &cluster->movers)
        system->steps[*mover] = (PerUnknown){0};
    return tally;
}

/* It stays where it is if it goes neither way. */
static void move_on(Survey *survey, const Cluster *cluster)
{
    System *system = survey->system;
    Movers start = system_save(survey->arena, system, cluster);
    double furthest = 0;
    EACH (const int, mover, &cluster->movers)
        for (int i = 0; i < GROW; i++)
            furthest = greater(furthest, fabs(survey->mixed[*mover].of[i]));
    for (int sense = 1; furthest > 0 && sense >= -1; sense -= 2) {
        EACH (const int, mover, &cluster->movers)
            mover_step(&system->movers.items[*mover], &survey->mixed[*mover],
                       sense * SHORT_WAY / furthest);
        if (newton_pull(system, cluster))
            break;
        system_restore(system, cluster, &start);
    }
    EACH (const int, mover, &cluster->movers)
        system->steps[*mover] = (PerUnknown){0};
}

static void conclude(Relative *relative, const Freedom *drawn, const Freedom *nearby,
                     const Freedom *further)
{
    Freedom both = *nearby;
    for (int i = 0; i < further->count; i++)
        freedom_add(&both, further->twists[i]);
    relative->wanders = both.count > MAX(nearby->count, further->count);
    relative->freedom = drawn->count == nearby->count ? *drawn : *nearby;
}

const Tally *mobility_find(System *system, const Clusters *clusters, Relative *relatives,
                           size_t count)
{
    Arena *arena = arena_new();
    Survey survey = {arena, system, relatives, NEW_ARRAY(arena, Ids, system->movers.count),
                     NEW_ARRAY(arena, PerUnknown, system->movers.count)};
    Tally *tallies = NEW_ARRAY(system->arena, Tally, clusters->count);
    Freedom *seen[POSITIONS];
    Movers drawn = system->movers;
    UNSHARE(arena, &drawn);
    for (size_t i = 0; i < 2 * count; i++)
        PUSH(arena, &survey.relatives_at[relatives[i / 2].movers[i % 2]], (int)(i / 2));
    for (int position = AS_DRAWN; position < POSITIONS; position++) {
        seen[position] = NEW_ARRAY(arena, Freedom, count);
        for (size_t i = 0; position != AS_DRAWN && i < clusters->count; i++)
            move_on(&survey, &clusters->items[i]);
        for (size_t i = 0; i < clusters->count; i++)
            tallies[i] = look_at(&survey, &clusters->items[i], seen[position]);
    }
    for (size_t i = 0; i < count; i++)
        conclude(&relatives[i], &seen[AS_DRAWN][i], &seen[NEARBY][i], &seen[FURTHER][i]);
    for (size_t i = 0; i < drawn.count; i++)
        system->movers.items[i] = drawn.items[i];
    arena_free(arena);
    return tallies;
}
