#include "core/toolpath/follow.h"

#include "core/geom/sheet.h"

/* The tangent of 3 degrees. */
#define RAMP_SLOPE 0.0524
/* In mm: there is no ramping on a shorter track. */
#define SHORTEST_RAMP 0.5
/* In mm: a cutter is where it has been before. */
#define SAME_PLACE 0.001
/* In diameters: the furthest that it cuts its way to the next track, and does not lift. */
#define LONGEST_LINK 2

enum {
    MOST_LAPS = 20,
    LEAD_TRIES = 4
};

int milling_passes(const Milling *milling, double depth)
{
    return (int)greater(1, ceil(depth / milling->pass - SAME_POINT));
}

/* With the spindle turning clockwise, a cutter climbs when the material is on its right. */
void milling_direct(Arena *arena, const Milling *milling, Tracks *tracks)
{
    EACH (Track, track, tracks)
        *track = milling->conventional ? *track : track_reversed(arena, track);
}

static double lowest_at(const Bridges *bridges, Vec2 point)
{
    EACH (const Vec2, center, &bridges->centers)
        if (distance2(*center, point) < bridges->radius)
            return bridges->top;
    return -HUGE_VAL;
}

static void go_to_height(const Follower *follower, double z)
{
    Toolpath *path = follower->path;
    toolpath_feed(path, lift(flat(path->at), z), 0,
                  z < path->at.z ? follower->milling->plunge : follower->milling->feed);
}

static void plunge(const Follower *follower, double z)
{
    go_to_height(follower, greater(z, lowest_at(&follower->bridges, flat(follower->path->at))));
}

/* It is all on a bridge, or all off. A steep ramp sinks no faster than a plunge. */
static void cut_plainly(const Follower *follower, const Segment *segment, double from, double to)
{
    const Milling *milling = follower->milling;
    double lowest = lowest_at(&follower->bridges, segment_point(segment, 0.5));
    bool steep = (from - to) * milling->feed > segment_length(segment) * milling->plunge;
    go_to_height(follower, greater(from, lowest));
    toolpath_feed(follower->path, lift(segment->to, greater(to, lowest)), segment->sweep,
                  steep ? milling->plunge : milling->feed);
}

static void cut_segment(const Follower *follower, const Segment *segment, double from, double to)
{
    const Bridges *bridges = &follower->bridges;
    Arena *arena = follower->path->arena;
    Shares ends = {0};
    EACH (const Vec2, center, &bridges->centers) {
        if (to >= bridges->top || approach_point(segment, *center).distance >= bridges->radius)
            continue;
        Vec2 points[] = {segment->from, segment->to};
        cut_carriers(segment, &(Segment){.sweep = M_PI, *center, bridges->radius}, points);
        PUSH(arena, &ends, segment_nearest(segment, points[0]));
        PUSH(arena, &ends, segment_nearest(segment, points[1]));
    }
    shares_sort(&ends);
    double done = 0;
    for (size_t i = 0; i <= ends.count; i++) {
        double share = i < ends.count ? ends.items[i] : 1;
        Segment part = segment_part(segment, done, share);
        if (share > done)
            cut_plainly(follower, &part, from + (to - from) * done, from + (to - from) * share);
        done = share;
    }
}

/* From one distance along a track to another, and evenly from one height to another. */
static void cut_stretch(const Follower *follower, const Track *track, Vec2 along, Vec2 heights)
{
    double before = 0, slope = (heights.y - heights.x) / (along.y - along.x);
    EACH (const Segment, segment, &track->segments) {
        double length = segment_length(segment), from = greater(along.x, before),
               to = lesser(along.y, before + length);
        if (to - from > SAME_POINT) {
            Segment part = segment_part(segment, (from - before) / length, (to - before) / length);
            cut_segment(follower, &part, heights.x + slope * (from - along.x),
                        heights.x + slope * (to - along.x));
        }
        before += length;
    }
}

static void cut_whole(const Follower *follower, const Track *track, double z)
{
    plunge(follower, z);
    cut_stretch(follower, track, vec2(0, track_length(track)), vec2(z, z));
}

/* Ends at its start. Gives the length from there that is not yet flat. */
static double ramp_round(const Follower *follower, const Track *track, double from, double to)
{
    double lap = track_length(track), run = (from - to) / RAMP_SLOPE;
    int laps = (int)lesser(ceil(run / lap), MOST_LAPS);
    run = lesser(run, lap);
    for (int i = 0; i < laps; i++)
        cut_stretch(follower, track, vec2(0, run),
                    vec2(from + (to - from) * i / laps, from + (to - from) * (i + 1) / laps));
    cut_stretch(follower, track, vec2(run, lap), vec2(to, to));
    return run;
}

static void ramp_to_and_fro(const Follower *follower, const Track *track, double from, double to)
{
    double length = track_length(track), run = (from - to) / RAMP_SLOPE / 2;
    int trips = (int)lesser(ceil(run / length), MOST_LAPS);
    double leg = lesser(run, length), drop = (from - to) / (2 * trips);
    Track back = track_reversed(follower->path->arena, track);
    for (int i = 0; i < trips; i++) {
        double z = from - 2 * i * drop;
        cut_stretch(follower, track, vec2(0, leg), vec2(z, z - drop));
        cut_stretch(follower, &back, vec2(length - leg, length), vec2(z - drop, z - 2 * drop));
    }
}

/* The cutter is over its start, and there is air down to `from`. */
static void cut_pass(const Follower *follower, const Track *track, Vec2 heights, bool leaves_flat)
{
    double from = heights.x, to = heights.y;
    if (follower->milling->entry == ENTRY_PLUNGE || track_length(track) < SHORTEST_RAMP ||
        from <= to) {
        cut_whole(follower, track, to);
        return;
    }
    plunge(follower, from);
    if (track->closed) {
        double wedge = ramp_round(follower, track, from, to);
        cut_stretch(follower, track, vec2(0, leaves_flat ? wedge : 0), vec2(to, to));
    } else {
        ramp_to_and_fro(follower, track, from, to);
        cut_whole(follower, track, to);
    }
}

/* A closed track, begun in the middle of its longest segment, between two quarter circles. */
typedef struct {
    Track track;
    Segment in, out;
} Lead;

static bool find_lead(const Follower *follower, const Track *track, const Barriers *barriers,
                      Lead *lead)
{
    const Segment *longest = track->segments.items;
    EACH (const Segment, segment, &track->segments)
        longest = segment_length(segment) > segment_length(longest) ? segment : longest;
    double side = follower->milling->conventional ? -1 : 1, size = follower->milling->tool.radius;
    Vec2 at = segment_point(longest, 0.5), ahead = segment_tangent(longest, 0.5);
    for (int i = 0; i < LEAD_TRIES && segment_length(longest) > 0; i++, size /= 2) {
        Vec2 center = step2(at, left2(ahead), side * size);
        lead->in = segment_make(step2(center, ahead, -size), at, side * M_PI_2, NO_EDGE);
        lead->out = segment_make(at, step2(center, ahead, size), side * M_PI_2, NO_EDGE);
        if (barriers_let_pass(barriers, &lead->in) && barriers_let_pass(barriers, &lead->out)) {
            lead->track = track_begun_at(follower->path->arena, track,
                                         (size_t)(longest - track->segments.items), 0.5);
            return true;
        }
    }
    return false;
}

void follow_to_depth(const Follower *follower, const Track *track, const Barriers *barriers,
                     double depth)
{
    int passes = milling_passes(follower->milling, depth);
    Lead lead;
    bool leads = follower->milling->entry == ENTRY_LEAD_IN && track->closed &&
                 find_lead(follower, track, barriers, &lead);
    for (int i = 0; i < passes; i++) {
        double from = -depth * i / passes, to = -depth * (i + 1) / passes;
        Vec2 start = leads ? lead.in.from : track_start(track);
        if (!i || leads || !track->closed)
            toolpath_hop(follower->path,
                         lift(start, APPROACH_HEIGHT +
                                         (follower->bridges.centers.count || !leads ? 0 : from)));
        if (leads) {
            plunge(follower, to);
            cut_segment(follower, &lead.in, to, to);
            cut_whole(follower, &lead.track, to);
            cut_segment(follower, &lead.out, to, to);
        } else {
            cut_pass(follower, track, vec2(from, to), i == passes - 1 || !track->closed);
        }
    }
}

static bool has_been_at(const Tier *tier, Vec2 point)
{
    EACH (const Tracks, ring, &tier->rings)
        if (tracks_pass_within(ring, point, SAME_PLACE))
            return true;
    return false;
}

static bool is_beside(Box2 stock, Vec2 point, double radius)
{
    Vec2 nearest = {CLAMP(point.x, stock.low.x, stock.high.x),
                    CLAMP(point.y, stock.low.y, stock.high.y)};
    return distance2(nearest, point) > radius - SAME_PLACE;
}

/* Goes there without lifting, if the cutter is on this tier and the way is short and free. */
static bool link_on(const Follower *follower, const Tier *tier, Vec2 to)
{
    Toolpath *path = follower->path;
    Segment way = segment_make(flat(path->at), to, 0, NO_EDGE);
    if (!tier->rings.count || fabs(path->at.z - tier->z) > SAME_POINT ||
        segment_length(&way) > LONGEST_LINK * 2 * follower->milling->tool.radius ||
        !barriers_let_pass(&tier->barriers, &way))
        return false;
    toolpath_feed(path, lift(to, tier->z), 0, follower->milling->feed);
    return true;
}

void follow_tier(const Follower *follower, const Tier *tier, const Tier *above, Box2 stock)
{
    Toolpath *path = follower->path;
    Arena *arena = arena_new();
    EACH (const Tracks, ring, &tier->rings) {
        Tracks left = *ring;
        UNSHARE(arena, &left);
        while (left.count) {
            Track track = tracks_take_nearest(arena, &left, flat(path->at));
            Vec2 start = track_start(&track);
            bool linked = link_on(follower, tier, start);
            if (!linked && !link_on(follower, above, start))
                toolpath_hop(path, lift(start, APPROACH_HEIGHT +
                                                   (has_been_at(above, start) ? above->z : 0)));
            bool is_in = linked || is_beside(stock, start, follower->milling->tool.radius);
            cut_pass(follower, &track, vec2(is_in ? tier->z : above->z, tier->z), true);
        }
    }
    arena_free(arena);
}
