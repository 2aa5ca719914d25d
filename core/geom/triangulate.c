#include "core/geom/triangulate.h"

/* The sine of an angle that is only rounding. */
#define IN_LINE 1e-9

static int side_of(Vec2 from, Vec2 to, Vec2 point)
{
    Vec2 a = sub2(from, point), b = sub2(to, point);
    double cross = cross2(a, b);
    return cross * cross <= IN_LINE * IN_LINE * dot2(a, a) * dot2(b, b) ? 0 : ORDER(cross, 0);
}

static bool is_in_sight(const Vec2 *at, const Borders *front, size_t from, size_t to)
{
    EACH (const Border, border, front)
        if (border->from != from && border->from != to && border->to != from && border->to != to &&
            side_of(at[from], at[to], at[border->from]) *
                    side_of(at[from], at[to], at[border->to]) <
                0 &&
            side_of(at[border->from], at[border->to], at[from]) *
                    side_of(at[border->from], at[border->to], at[to]) <
                0)
            return false;
    return true;
}

/* Of the points in sight, the one from which the base looks widest. Those that have been tried in
 * vain are stamped. */
static size_t find_apex(const Polygon *points, const Borders *front, Border base, size_t *stamps,
                        size_t stamp)
{
    const Vec2 *at = points->items;
    for (;;) {
        size_t best = NO_PARTNER;
        double least = HUGE_VAL;
        for (size_t i = 0; i < points->count; i++) {
            Vec2 a = sub2(at[base.from], at[i]), b = sub2(at[base.to], at[i]);
            if (stamps[i] != stamp && cross2(a, b) > 0 && dot2(a, b) / cross2(a, b) < least &&
                side_of(at[base.from], at[base.to], at[i]))
                best = i, least = dot2(a, b) / cross2(a, b);
        }
        if (best == NO_PARTNER ||
            (is_in_sight(at, front, base.from, best) && is_in_sight(at, front, base.to, best)))
            return best;
        stamps[best] = stamp;
    }
}

/* A triangle's side closes a border, or else becomes one. */
static void advance(Arena *arena, Borders *front, size_t from, size_t to)
{
    EACH (Border, border, front)
        if (border->from == from && border->to == to) {
            *border = front->items[--front->count];
            return;
        }
    PUSH(arena, front, (Border){to, from});
}

bool triangulate(Arena *arena, const Polygon *points, Borders borders, Facets *facets)
{
    size_t *stamps = NEW_ARRAY(arena, size_t, points->count),
           most = 2 * (points->count + borders.count);
    UNSHARE(arena, &borders);
    for (size_t made = 1; borders.count; made++) {
        Border base = borders.items[--borders.count];
        size_t apex = find_apex(points, &borders, base, stamps, made);
        if (apex == NO_PARTNER || made > most)
            return false;
        advance(arena, &borders, base.to, apex);
        advance(arena, &borders, apex, base.from);
        PUSH(arena, facets, (Facet){{base.from, base.to, apex}});
    }
    return true;
}
