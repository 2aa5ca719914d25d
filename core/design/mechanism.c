#include "core/design/mechanism.h"

#include "core/design/coupling.h"
#include "core/design/mobility.h"
#include "core/design/newton.h"
#include "core/design/part.h"
#include "core/design/stops.h"

/* In degrees. */
#define LONGEST_TURN 5.0

enum {
    UNWANTED_IDS = 1000000000,
    SLIDING_STEPS = 20,
    HALVINGS = 12
};

typedef struct {
    const Job *job;
    Mechanism *mechanism;
    const Shelf *parts;
    Map paired;
    int *linkages; /* for each mover */
} Analysis;

static int mover_of(const Job *job, int part)
{
    return (int)shelf_place(job_shelf(job, &design_part_schema), part);
}

static Site site_on(const System *system, int mover, const Frame *frame)
{
    Frame back = frame_inverse(&system->movers.items[mover].frame);
    return (Site){mover, frame_compose(&back, frame)};
}

static void add_pairing(Analysis *work, int part, int other, const WantedMotion *wanted)
{
    Arena *arena = work->job->arena;
    int index = (int)work->mechanism->pairings.count;
    const char *key = string_printf(arena, "%d,%d", MIN(part, other), MAX(part, other));
    if (map_get(&work->paired, key))
        return;
    map_put(arena, &work->paired, key, 1);
    PUSH(arena, &work->mechanism->pairings,
         (Pairing){wanted ? wanted->record.id : UNWANTED_IDS + index, part, other, wanted});
}

/* Each part has its origin among its elements, where its turns are least mixed with slides. */
static void add_movers(Analysis *work)
{
    const Layout *layout = layout_of(work->job);
    System *system = &work->mechanism->system;
    for (size_t i = 0; i < work->parts->records.count; i++)
        PUSH(system->arena, &system->movers, (Mover){FRAME_IDENTITY, .unknowns = RIGID});
    for (size_t i = layout->posed.count; system->movers.count && i-- > 0;) {
        const Posed *posed = &layout->posed.items[i];
        if (posed->element->part)
            system->movers.items[mover_of(work->job, posed->element->part)].frame.origin =
                posed->mover->frame.origin;
    }
}

static void add_connection(Analysis *work, const Connection *connection)
{
    const Job *job = work->job;
    System *system = &work->mechanism->system;
    int part = layout_posed(job, connection->element)->element->part,
        other = layout_posed(job, connection->other)->element->part;
    if (!part || !other || part == other)
        return;
    add_pairing(work, MIN(part, other), MAX(part, other), NULL);
    Coupling coupling = coupling_of(job, connection);
    if (coupling.flaw)
        return;
    PUSH(job->arena, &system->ties,
         (Tie){coupling.expand,
               {site_on(system, mover_of(job, part), &coupling.frame),
                site_on(system, mover_of(job, other), &coupling.frame)},
               2,
               .side = coupling.is_one_sided ? ONE_SIDED : 1});
}

static void find_linkages(Analysis *work)
{
    Mechanism *mechanism = work->mechanism;
    System *system = &mechanism->system;
    Clusters clusters = system_split(system);
    EACH (const Cluster, cluster, &clusters) {
        EACH (const int, mover, &cluster->movers)
            work->linkages[*mover] = (int)mechanism->linkages.count;
        PUSH(system->arena, &mechanism->linkages, (Linkage){0});
    }
    for (size_t i = 0; i < system->movers.count; i++) {
        Linkage *linkage = &mechanism->linkages.items[work->linkages[i]];
        if (!linkage->parts.count)
            system->movers.items[i].unknowns = 0;
        PUSH(system->arena, &linkage->parts, work->parts->records.items[i]->id);
    }
}

static void name_ways(const Analysis *work, Pairing *pairing, const Relative *relative)
{
    bool is_loose = work->linkages[relative->movers[0]] != work->linkages[relative->movers[1]];
    pairing->freedom = relative->freedom;
    for (int i = 0; is_loose && i < 3; i++) {
        Vec3 axis = vec3(i == 0, i == 1, i == 2);
        freedom_add(&pairing->freedom, (Twist){.turn = axis});
        freedom_add(&pairing->freedom, (Twist){.slide = axis});
    }
    pairing->ways = freedom_ways(&pairing->freedom, relative->wanders && !is_loose);
}

/* With the first parts standing still, a linkage may fall into several clusters. */
static void find_motions(const Analysis *work)
{
    Mechanism *mechanism = work->mechanism;
    System *system = &mechanism->system;
    Clusters clusters = system_split(system);
    LIST(Relative) relatives = {0};
    EACH (const Pairing, pairing, &mechanism->pairings)
        PUSH(system->arena, &relatives,
             (Relative){{mover_of(work->job, pairing->part), mover_of(work->job, pairing->other)}});
    EACH (const Cluster, cluster, &clusters)
        stops_settle(system, cluster);
    const Tally *tally = mobility_find(system, &clusters, relatives.items, relatives.count);
    EACH (const Cluster, cluster, &clusters) {
        Linkage *linkage = &mechanism->linkages.items[work->linkages[cluster->movers.items[0]]];
        linkage->mobility += tally->mobility;
        linkage->equations += tally->equations;
        linkage->redundant += tally++->redundant;
    }
    for (size_t i = 0; i < relatives.count; i++)
        name_ways(work, &mechanism->pairings.items[i], &relatives.items[i]);
}

static Mechanism *analyse(const Job *job)
{
    const Shelf *parts = job_shelf(job, &design_part_schema),
                *motions = job_shelf(job, &motion_schema),
                *connections = job_shelf(job, &connection_schema);
    Mechanism *mechanism = NEW(job->arena, Mechanism);
    Analysis work = {job, mechanism, parts,
                     .linkages = NEW_ARRAY(job->arena, int, parts->records.count)};
    mechanism->system.arena = job->arena;
    add_movers(&work);
    EACH_RECORD (const WantedMotion, motion, motions)
        add_pairing(&work, motion->part, motion->other, motion);
    EACH_RECORD (const Connection, connection, connections)
        add_connection(&work, connection);
    system_prepare(&mechanism->system);
    find_linkages(&work);
    find_motions(&work);
    return mechanism;
}

const Mechanism *mechanism_of(const Job *job)
{
    Afterthoughts *later = layout_of(job)->later;
    if (!later->mechanism)
        later->mechanism = analyse(job);
    return later->mechanism;
}

const Pairing *mechanism_pairing(const Job *job, int id)
{
    EACH (const Pairing, pairing, &mechanism_of(job)->pairings)
        if (pairing->id == id)
            return pairing;
    return NULL;
}

static Frame frame_along(Vec3 origin, Vec3 axis)
{
    Vec3 x = unit3(cross3(fabs(axis.x) < 0.9 ? vec3(1, 0, 0) : vec3(0, 1, 0), axis));
    return frame_from_axes(origin, x, cross3(axis, x));
}

/* The last tie drives. Its first site is set on its second, so that it counts from here. */
static bool drive(System *system, const Cluster *cluster, double by)
{
    Tie *driver = &LAST(&system->ties);
    Frame now = locus_of(&driver->sites[1], system->movers.items).now.frame;
    driver->sites[0] = site_on(system, driver->sites[0].mover, &now);
    driver->value = by;
    Movers start = system_save(system->arena, system, cluster);
    bool went = newton_follow(system, cluster);
    if (!went)
        system_restore(system, cluster, &start);
    return went;
}

static double drive_on(System *system, double by, double stride)
{
    Ids all = {0};
    for (int tie = 0; tie < (int)system->ties.count; tie++)
        PUSH(system->arena, &all, tie);
    system_prepare(system);
    Cluster cluster = system_cluster(system->arena, system, all);
    double reached = 0;
    for (int halvings = 0; halvings < HALVINGS && fabs(by - reached) > HOLDS;) {
        double step = CLAMP(by - reached, -stride, stride);
        if (drive(system, &cluster, step)) {
            reached += step;
        } else {
            stride = fabs(step) / 2;
            halvings++;
        }
    }
    return reached;
}

Travel mechanism_travel(Arena *arena, const Job *job, const Pairing *pairing, int way, double by)
{
    const System *designed = &mechanism_of(job)->system;
    const Ways *ways = &pairing->ways;
    System system = {arena, designed->movers, designed->ties};
    UNSHARE(arena, &system.movers);
    UNSHARE(arena, &system.ties);
    Travel travel = {NEW_ARRAY(arena, Frame, system.movers.count)};
    if (way < pairing->freedom.count) {
        bool turns = way < ways->turn_count;
        int moving = mover_of(job, pairing->other);
        Frame axis =
            frame_along(designed->movers.items[moving].frame.origin, ways_direction(ways, way));
        PUSH(arena, &system.ties,
             (Tie){turns ? turned_by : point_from_flat,
                   {{moving}, site_on(&system, mover_of(job, pairing->part), &axis)},
                   2,
                   .side = 1});
        travel.reached = drive_on(&system, by, turns ? LONGEST_TURN : fabs(by) / SLIDING_STEPS);
    }
    for (size_t i = 0; i < system.movers.count; i++) {
        Frame back = frame_inverse(&designed->movers.items[i].frame);
        travel.moves[i] = frame_compose(&system.movers.items[i].frame, &back);
    }
    return travel;
}
