/* The wall round the coolant. Channels that meet are one circuit with their plugs, nipples and
 * seals, and the walls within a circuit do not matter. */
#include "core/machining/checking.h"

typedef struct {
    Cut *channel, *other;
    Nearness wall;
} ThinWall;

typedef struct {
    Checking *check;
    Survey *part;
    size_t *joined; /* for each cut: 1 + another of its circuit, or 0 for the last */
    LIST(ThinWall) walls;
} Cooling;

static size_t circuit_of(const Cooling *cooling, const Cut *cut)
{
    size_t first = (size_t)(cut - cooling->part->cuts.items), last = first;
    while (cooling->joined[last])
        last = cooling->joined[last] - 1;
    if (last != first)
        cooling->joined[first] = last + 1;
    return last;
}

static void join(const Cooling *cooling, const Cut *a, const Cut *b)
{
    size_t ours = circuit_of(cooling, a), theirs = circuit_of(cooling, b);
    if (ours != theirs)
        cooling->joined[ours] = theirs + 1;
}

static bool is_seal(const Cut *ring, const Cut *channel)
{
    const double *of = ring->node->sizes.of;
    return node_type(ring->node)->make == shape_ring_groove && !cut_function(ring)->molding &&
           cut_offset(channel, ring) < of[DIM_DIAMETER] / 2 - of[DIM_WIDTH];
}

/* Coolant may come in by way of a recess, but never of the cavity or of a pin's hole. */
static bool is_inlet(Survey *part, const Cut *other, const Cut *channel)
{
    const FeatureType *function = cut_function(other);
    return !function->molding && !function->in_stack && is_porch(part, other, channel);
}

static void measure(Cooling *cooling, Cut *channel, Cut *other)
{
    double least = cooling->check->settings->wall.value;
    bool wet = cut_is_wet(other);
    if (wet && other <= channel)
        return;
    if (!wet && (is_seal(other, channel) || is_inlet(cooling->part, other, channel))) {
        if (cut_is_hole(other) || is_seal(other, channel))
            join(cooling, channel, other);
        return;
    }
    Nearness wall = cuts_wall(cooling->part, channel, other, least);
    if (wet && wall.distance == 0)
        join(cooling, channel, other);
    else if (wall.distance == 0 || wall.distance < least - CONVEX_PRECISION)
        PUSH(cooling->check->arena, &cooling->walls, (ThinWall){channel, other, wall});
}

static void report_wall(const Cooling *cooling, const Cut *channel, const Cut *other,
                        const char *what, Nearness wall)
{
    Checking *check = cooling->check;
    double least = check->settings->wall.value;
    Finding finding = {"cooling", channel->node, other ? other->node : NULL, wall.distance, least};
    const char *name = check_full_name(check, channel->node),
               *at = check_point(check, cooling->part, wall.at);
    if (wall.distance > 0)
        check_report(check, finding,
                     "Channel %s has a wall of %s to %s, where %s is the least, at %s", name,
                     check_length(check, wall.distance), what, check_length(check, least), at);
    else
        check_report(check, finding, "Channel %s has no wall to %s, and would leak, at %s", name,
                     what, at);
}

/* A blind one that comes out has been reported as breaking through. */
static void check_outside(const Cooling *cooling, Cut *channel)
{
    Outside outside = cut_outside(cooling->part, channel);
    double wall = outside.wall.distance;
    if (wall > CONVEX_PRECISION ? wall < cooling->check->settings->wall.value - CONVEX_PRECISION
                                : channel->node->sizes.through)
        report_wall(cooling, channel, NULL,
                    string_printf(cooling->check->arena, "the %s", outside.face), outside.wall);
}

void check_cooling(Checking *check, Survey *part)
{
    Cooling cooling = {check, part, NEW_ARRAY(check->arena, size_t, part->cuts.count)};
    Indexes near = {0};
    EACH (Cut, channel, &part->cuts) {
        if (!cut_is_wet(channel))
            continue;
        check_outside(&cooling, channel);
        boxtree_near(check->arena, part->tree,
                     box3_grown(channel->box, check->settings->wall.value + HAIR), &near);
        EACH (const size_t, index, &near)
            measure(&cooling, channel, &part->cuts.items[*index]);
    }
    EACH (const ThinWall, thin, &cooling.walls)
        if (circuit_of(&cooling, thin->channel) != circuit_of(&cooling, thin->other))
            report_wall(&cooling, thin->channel, thin->other, check_name(check, thin->other->node),
                        thin->wall);
}
