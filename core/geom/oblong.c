#include "core/geom/oblong.h"

#define CHORD_TOLERANCE 0.005

static int by_place(const void *first, const void *second)
{
    const Vec2 *a = first, *b = second;
    return a->x != b->x ? ORDER(a->x, b->x) : ORDER(a->y, b->y);
}

/* The lower (1) or upper (-1) half of the convex hull of sorted points: Andrew's monotone chain. */
static Polygon half_hull(Arena *arena, const Polygon *points, int side)
{
    Polygon hull = {0};
    EACH (const Vec2, point, points) {
        for (; hull.count > 1; hull.count--) {
            Vec2 before = hull.items[hull.count - 2];
            if (side * cross2(sub2(LAST(&hull), before), sub2(*point, before)) > 0)
                break;
        }
        PUSH(arena, &hull, *point);
    }
    return hull;
}

static double span(const Contour *contour, Vec2 along)
{
    return contour_reach(contour, along) + contour_reach(contour, scale2(along, -1));
}

static Oblong oblong_along(const Contour *contour, Vec2 along)
{
    double a = span(contour, along), b = span(contour, left2(along));
    return (Oblong){greater(a, b), lesser(a, b)};
}

static Oblong smaller(Oblong a, Oblong b)
{
    return a.length + a.width < b.length + b.width + SAME_POINT ? a : b;
}

/* One side of the smallest rectangle always lies along a side of the hull. */
Oblong oblong_round(const Contour *contour)
{
    Arena *arena = arena_new();
    Polygon points = contour_flatten(arena, contour, CHORD_TOLERANCE);
    SORT(&points, by_place);
    Oblong best = oblong_along(contour, vec2(1, 0));
    for (int side = -1; side <= 1; side += 2) {
        Polygon hull = half_hull(arena, &points, side);
        for (size_t i = 1; i < hull.count; i++) {
            Vec2 along = sub2(hull.items[i], hull.items[i - 1]);
            if (length2(along) > SAME_POINT)
                best = smaller(best, oblong_along(contour, unit2(along)));
        }
    }
    arena_free(arena);
    return best;
}
