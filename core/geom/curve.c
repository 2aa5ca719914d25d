#include "core/geom/curve.h"

enum {
    DEEPEST = 12,
    LOOKS = 8
};

/* The worst place can lie between two looks, so each must be well within the tolerance. */
#define MARGIN 0.8

static bool strays(const Curve *curve, const Segment *segment, double from, double to)
{
    for (int i = 1; i < LOOKS; i++) {
        Vec2 point = curve->point(curve->shape, from + (to - from) * i / LOOKS);
        if (distance2(point, segment_point(segment, segment_nearest(segment, point))) >
            MARGIN * curve->tolerance)
            return true;
    }
    return false;
}

static void fit(Arena *arena, const Curve *curve, double from, double to, int depth,
                Segments *segments)
{
    double half = (from + to) / 2;
    Vec2 start = curve->point(curve->shape, from), middle = curve->point(curve->shape, half),
         end = curve->point(curve->shape, to);
    Vec2 in = sub2(middle, start), out = sub2(end, middle);
    /* The arc through three points sweeps twice the turn between their chords. */
    double sweep = 2 * atan2(cross2(in, out), dot2(in, out));
    bool straight = fabs(sweep) * distance2(start, end) / 8 < curve->tolerance / 100;
    bool whole = fabs(sweep) <= M_PI / 2 + 1e-9 && distance2(start, end) >= SAME_POINT;
    Segment segment = segment_make(start, end, straight || !whole ? 0 : sweep, curve->edge);
    if (length2(in) + length2(out) < SAME_POINT && depth > 1)
        return;
    if (depth == DEEPEST || (whole && !strays(curve, &segment, from, to))) {
        PUSH(arena, segments, segment);
        return;
    }
    fit(arena, curve, from, half, depth + 1, segments);
    fit(arena, curve, half, to, depth + 1, segments);
}

void curve_fit(Arena *arena, const Curve *curve, double from, double to, Segments *segments)
{
    fit(arena, curve, from, to, 0, segments);
}

static Vec2 cubic_point(const void *shape, double at)
{
    const Vec2 *points = ((const Cubic *)shape)->points;
    double rest = 1 - at;
    Vec2 point = step2(scale2(points[0], rest * rest * rest), points[1], 3 * rest * rest * at);
    return step2(step2(point, points[2], 3 * rest * at * at), points[3], at * at * at);
}

/* The second derivative at an open end, given that at its neighbour. `way` points into the curve;
 * where it is zero, the end is free. */
static Vec2 end_bend(Vec2 end, Vec2 neighbour, Vec2 way, Vec2 neighbour_bend)
{
    if (length2(way) == 0)
        return vec2(0, 0);
    Vec2 chord = sub2(neighbour, end);
    return step2(scale2(sub2(unit2(chord), unit2(way)), 3 / length2(chord)), neighbour_bend, -0.5);
}

/* Each equation's own term is twice the sum of the others, so every sweep at least halves the
 * error, open or closed. */
static Vec2 *solve_bends(Arena *arena, const Spline *spline)
{
    enum {
        SWEEPS = 60
    };
    const Vec2 *points = spline->points->items;
    size_t count = spline->points->count, last = count - 1, open = !spline->closed;
    Vec2 *bends = NEW_ARRAY(arena, Vec2, count);
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
        for (size_t i = open; i + open < count; i++) {
            size_t before = (i + last) % count, after = (i + 1) % count;
            Vec2 in = sub2(points[i], points[before]), out = sub2(points[after], points[i]);
            Vec2 kink = scale2(sub2(unit2(out), unit2(in)), 6);
            bends[i] =
                scale2(step2(step2(kink, bends[before], -length2(in)), bends[after], -length2(out)),
                       0.5 / (length2(in) + length2(out)));
        }
        if (open) {
            bends[0] = end_bend(points[0], points[1], spline->start, bends[1]);
            bends[last] =
                end_bend(points[last], points[last - 1], scale2(spline->end, -1), bends[last - 1]);
        }
    }
    return bends;
}

Cubics curve_cubics(Arena *arena, const Spline *spline)
{
    const Polygon *points = spline->points;
    const Vec2 *bends = solve_bends(arena, spline);
    Cubics cubics = {0};
    for (size_t i = 0; i + !spline->closed < points->count; i++) {
        size_t next = (i + 1) % points->count;
        Vec2 from = points->items[i], to = points->items[next];
        double scale = -dot2(sub2(to, from), sub2(to, from)) / 18;
        Vec2 out = step2(between2(from, to, 1.0 / 3), step2(bends[next], bends[i], 2), scale);
        Vec2 in = step2(between2(from, to, 2.0 / 3), step2(bends[i], bends[next], 2), scale);
        PUSH(arena, &cubics, (Cubic){{from, out, in, to}});
    }
    return cubics;
}

void curve_spline(Arena *arena, const Polygon *points, bool closed, double tolerance, int edge,
                  Segments *segments)
{
    Cubics cubics = curve_cubics(arena, &(Spline){points, closed});
    EACH (const Cubic, cubic, &cubics)
        curve_fit(arena, &(Curve){cubic_point, cubic, tolerance, edge}, 0, 1, segments);
}
