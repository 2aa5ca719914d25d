#include "core/geom/segment.h"

/* Flatter arcs are lines: their centers would be too far away to compute with. */
#define LEAST_SWEEP 1e-7

/* Bounds the work on an absurd arc, such as one with a bulge of a million. */
enum {
    MOST_CHORDS = 65536
};

Segment segment_make(Vec2 from, Vec2 to, double sweep, int edge)
{
    Segment segment = {.from = from, .to = to, .edge = edge};
    if (fabs(sweep) > LEAST_SWEEP) {
        segment.sweep = sweep;
        segment.center =
            step2(between2(from, to, 0.5), left2(sub2(to, from)), 0.5 / tan(sweep / 2));
        segment.radius = distance2(segment.center, from);
    }
    return segment;
}

Segment segment_reversed(const Segment *segment)
{
    return (Segment){segment->to,     segment->from,   -segment->sweep,
                     segment->center, segment->radius, segment->edge};
}

Segment segment_part(const Segment *segment, double from, double to)
{
    return (Segment){segment_point(segment, from),
                     segment_point(segment, to),
                     segment->sweep * (to - from),
                     segment->center,
                     segment->radius,
                     segment->edge};
}

double segment_length(const Segment *segment)
{
    return segment->sweep == 0 ? distance2(segment->from, segment->to)
                               : segment->radius * fabs(segment->sweep);
}

Vec2 segment_point(const Segment *segment, double share)
{
    if (share == 0 || share == 1)
        return share == 0 ? segment->from : segment->to;
    if (segment->sweep == 0)
        return between2(segment->from, segment->to, share);
    return add2(segment->center,
                turn2(sub2(segment->from, segment->center), segment->sweep * share));
}

Vec2 segment_tangent(const Segment *segment, double share)
{
    Vec2 chord = unit2(sub2(segment->to, segment->from));
    return segment->sweep == 0 ? chord : turn2(chord, segment->sweep * (share - 0.5));
}

/* The share of an arc at which it lies in `direction` from its center; outside 0..1 if nowhere. */
static double share_toward(const Segment *arc, Vec2 direction)
{
    Vec2 middle = scale2(right2(sub2(arc->to, arc->from)), arc->sweep);
    return 0.5 + atan2(cross2(middle, direction), dot2(middle, direction)) / arc->sweep;
}

double segment_nearest(const Segment *segment, Vec2 point)
{
    Vec2 chord = sub2(segment->to, segment->from);
    double share = segment->sweep != 0
                       ? share_toward(segment, sub2(point, segment->center))
                       : dot2(sub2(point, segment->from), chord) / dot2(chord, chord);
    return lesser(greater(share, 0), 1);
}

double segment_reach(const Segment *segment, Vec2 direction)
{
    if (segment->sweep != 0 && fabs(share_toward(segment, direction) - 0.5) < 0.5)
        return dot2(segment->center, direction) + segment->radius * length2(direction);
    return greater(dot2(segment->from, direction), dot2(segment->to, direction));
}

int segment_chords(const Segment *segment, double tolerance)
{
    if (segment->sweep == 0)
        return 1;
    double widest = lesser(sqrt(8 * tolerance / segment->radius), M_PI / 4);
    return (int)lesser(ceil(fabs(segment->sweep) / widest), MOST_CHORDS);
}

static int arc_cross(const Segment *arc, Vec2 origin, Vec2 direction, bool from_left, bool to_left,
                     double distances[2])
{
    Vec2 center = sub2(arc->center, origin);
    double aside = cross2(direction, center), along = dot2(direction, center);
    double half = sqrt(greater(0, (arc->radius - aside) * (arc->radius + aside)));
    if (from_left != to_left) {
        distances[0] = to_left == (arc->sweep > 0) ? along + half : along - half;
        return 1;
    }
    /* With both ends on one side, the arc crosses only if it bulges over to the other. */
    Vec2 across = scale2(left2(direction), from_left ? -1 : 1);
    if (half == 0 || fabs(share_toward(arc, across) - 0.5) >= 0.5)
        return 0;
    distances[0] = along - half;
    distances[1] = along + half;
    return 2;
}

int segment_cross(const Segment *segment, Vec2 origin, Vec2 direction, double distances[2])
{
    Vec2 from = sub2(segment->from, origin), to = sub2(segment->to, origin);
    double a = cross2(direction, from), b = cross2(direction, to);
    if (segment->sweep != 0)
        return arc_cross(segment, origin, direction, a > 0, b > 0, distances);
    if ((a > 0) == (b > 0))
        return 0;
    distances[0] = dot2(direction, between2(from, to, a / (a - b)));
    return 1;
}

double segment_turn(const Segment *before, const Segment *after)
{
    Vec2 in = segment_tangent(before, 1), out = segment_tangent(after, 0);
    return atan2(cross2(in, out), dot2(in, out));
}
