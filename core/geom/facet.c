#include "core/geom/facet.h"

typedef struct {
    size_t low, high, number;
    bool rising;
} Side;

static int by_corners(const void *first, const void *second)
{
    const Side *a = first, *b = second;
    if (a->low != b->low)
        return ORDER(a->low, b->low);
    return a->high != b->high ? ORDER(a->high, b->high) : ORDER(a->number, b->number);
}

size_t *facets_pair(Arena *arena, const Facets *facets)
{
    size_t count = 3 * facets->count, *partners = NEW_ARRAY(arena, size_t, count);
    Side *sides = NEW_ARRAY(arena, Side, count);
    for (size_t i = 0; i < count; i++) {
        const size_t *corners = facets->items[i / 3].corners;
        size_t from = corners[i % 3], to = corners[(i + 1) % 3];
        sides[i] = (Side){MIN(from, to), MAX(from, to), i, from < to};
        partners[i] = NO_PARTNER;
    }
    sort_items(sides, count, sizeof *sides, by_corners);
    for (const Side *a = sides, *end = sides + count; a < end; a++) {
        for (const Side *b = a + 1; b < end && b->low == a->low && b->high == a->high; b++) {
            if (a->rising != b->rising && partners[a->number] == NO_PARTNER &&
                partners[b->number] == NO_PARTNER) {
                partners[a->number] = b->number;
                partners[b->number] = a->number;
            }
        }
    }
    return partners;
}

typedef struct {
    double along;
    size_t point;
} Rank;

static int by_rank(const void *first, const void *second)
{
    const Rank *a = first, *b = second;
    return a->along != b->along ? ORDER(a->along, b->along) : ORDER(a->point, b->point);
}

/* Points are swept in a direction that no face of a real part is square to, so few are level. */
static size_t *find_stand_ins(Arena *arena, const Vec3 *points, size_t count, double reach)
{
    Vec3 sweep = unit3(vec3(1, M_SQRT2, M_E));
    Rank *ranks = NEW_ARRAY(arena, Rank, count);
    size_t *stand_ins = NEW_ARRAY(arena, size_t, count);
    for (size_t i = 0; i < count; i++)
        ranks[i] = (Rank){dot3(points[i], sweep), i};
    sort_items(ranks, count, sizeof *ranks, by_rank);
    for (size_t i = 0; i < count; i++) {
        size_t point = ranks[i].point;
        stand_ins[point] = point;
        for (size_t k = i; k-- > 0 && ranks[i].along - ranks[k].along <= reach;) {
            if (distance3(points[point], points[ranks[k].point]) <= reach) {
                stand_ins[point] = stand_ins[ranks[k].point];
                break;
            }
        }
    }
    return stand_ins;
}

void facets_fuse(Arena *arena, Facets *facets, const Vec3 *points, size_t count, double reach)
{
    const size_t *stand_ins = find_stand_ins(arena, points, count, reach);
    size_t kept = 0;
    EACH (Facet, facet, facets) {
        size_t *corners = facet->corners;
        for (int i = 0; i < 3; i++)
            corners[i] = stand_ins[corners[i]];
        if (corners[0] != corners[1] && corners[1] != corners[2] && corners[2] != corners[0])
            facets->items[kept++] = *facet;
    }
    facets->count = kept;
}
