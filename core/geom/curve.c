#include "core/geom/curve.h"

enum {
    DEEPEST = 12,
    LOOKS = 8
};

static bool strays(const Curve *curve, const Segment *segment, double from, double to)
{
    for (int i = 1; i < LOOKS; i++) {
        Vec2 point = curve->point(curve->shape, from + (to - from) * i / LOOKS);
        if (distance2(point, segment_point(segment, segment_nearest(segment, point))) >
            curve->tolerance)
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

/* One span of a spline, with the second derivatives at its ends. */
typedef struct {
    Vec2 from, to, bend_from, bend_to;
    double length;
} Cubic;

static Vec2 cubic_point(const void *shape, double at)
{
    const Cubic *cubic = shape;
    double rest = 1 - at, scale = cubic->length * cubic->length / 6;
    if (at == 0 || at == 1)
        return at == 0 ? cubic->from : cubic->to;
    Vec2 point = step2(between2(cubic->from, cubic->to, at), cubic->bend_from,
                       (rest * rest * rest - rest) * scale);
    return step2(point, cubic->bend_to, (at * at * at - at) * scale);
}

/* Each equation's own term is twice the sum of the others, so every sweep at least halves the
 * error, open or closed. */
static Vec2 *solve_bends(Arena *arena, const Polygon *points, bool closed)
{
    enum {
        SWEEPS = 60
    };
    size_t count = points->count;
    Vec2 *bends = NEW_ARRAY(arena, Vec2, count);
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
        for (size_t i = !closed; i + !closed < count; i++) {
            size_t before = (i + count - 1) % count, after = (i + 1) % count;
            Vec2 in = sub2(points->items[i], points->items[before]),
                 out = sub2(points->items[after], points->items[i]);
            Vec2 kink = scale2(sub2(unit2(out), unit2(in)), 6);
            bends[i] =
                scale2(step2(step2(kink, bends[before], -length2(in)), bends[after], -length2(out)),
                       0.5 / (length2(in) + length2(out)));
        }
    }
    return bends;
}

void curve_spline(Arena *arena, const Polygon *points, bool closed, double tolerance, int edge,
                  Segments *segments)
{
    const Vec2 *bends = solve_bends(arena, points, closed);
    for (size_t i = 0; i + !closed < points->count; i++) {
        size_t next = (i + 1) % points->count;
        Cubic cubic = {points->items[i], points->items[next], bends[i], bends[next],
                       distance2(points->items[i], points->items[next])};
        curve_fit(arena, &(Curve){cubic_point, &cubic, tolerance, edge}, 0, 1, segments);
    }
}
