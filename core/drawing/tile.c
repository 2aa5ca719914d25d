#include "core/drawing/tile.h"

/* In radians: faces that meet at less are tangent. The pieces of a free curve are less exact. */
#define TANGENT 0.02
#define CURVE_TANGENT 0.15
#define WITHIN_CURVE 0.6

enum {
    HALVINGS = 24
};

/* A dart, where it leaves its vertex. */
typedef struct {
    size_t vertex, dart;
    double bearing;
    size_t back, next; /* the spokes of the same edge from its other end, and of the ring's next */
    size_t ring;       /* from 1 */
} Spoke;

typedef struct {
    Arena *arena;
    const Wire *wire;
    const Carrier *carrier;
    LIST(Spoke) spokes;
    Rings rings;
} Tracing;

static Vec2 dart_mapped(const Tracing *tracing, size_t dart, double share)
{
    return carrier_map(tracing->carrier, wire_point(&tracing->wire->edges.items[dart / 2],
                                                    dart % 2 ? 1 - share : share));
}

/* Taken at some way out, since edges may leave at a tangent to each other. */
static double bearing_at(const Tracing *tracing, size_t dart, double far)
{
    Vec2 start = dart_mapped(tracing, dart, 0);
    double low = 0, high = 1;
    bool bent = !course_is_straight(tracing->wire->edges.items[dart / 2].course);
    for (int i = 0; bent && i < HALVINGS; i++)
        *(distance2(start, dart_mapped(tracing, dart, (low + high) / 2)) < far ? &low : &high) =
            (low + high) / 2;
    Vec2 way = sub2(dart_mapped(tracing, dart, high), start);
    return atan2(way.y, way.x);
}

static int round_vertices(const void *first, const void *second)
{
    const Spoke *a = first, *b = second;
    return a->vertex != b->vertex ? ORDER(a->vertex, b->vertex) : ORDER(a->bearing, b->bearing);
}

static size_t hub_end(const Tracing *tracing, size_t first)
{
    size_t end = first;
    while (end < tracing->spokes.count &&
           tracing->spokes.items[end].vertex == tracing->spokes.items[first].vertex)
        end++;
    return end;
}

static void order_hub(Tracing *tracing, size_t first, size_t end)
{
    Spoke *spokes = tracing->spokes.items;
    double far = HUGE_VAL;
    if (end - first < 3)
        return;
    for (size_t i = first; i < end; i++)
        far = lesser(far, distance2(dart_mapped(tracing, spokes[i].dart, 0),
                                    dart_mapped(tracing, spokes[i].dart, 1)) /
                              2);
    for (size_t i = first; i < end; i++)
        spokes[i].bearing = bearing_at(tracing, spokes[i].dart, far);
    sort_items(spokes + first, end - first, sizeof *spokes, round_vertices);
}

/* A ring that comes in along an edge leaves by the next one clockwise. */
static void link_spokes(Tracing *tracing, const Indexes *edges)
{
    size_t count = 2 * edges->count, *places = NEW_ARRAY(tracing->arena, size_t, count);
    tracing->spokes.count = 0;
    for (size_t i = 0; i < count; i++) {
        size_t dart = 2 * edges->items[i / 2] + i % 2;
        PUSH(tracing->arena, &tracing->spokes,
             (Spoke){dart_start(tracing->wire, dart), dart, .back = i ^ 1});
    }
    SORT(&tracing->spokes, round_vertices);
    Spoke *spokes = tracing->spokes.items;
    for (size_t first = 0; first < count; first = hub_end(tracing, first))
        order_hub(tracing, first, hub_end(tracing, first));
    for (size_t i = 0; i < count; i++)
        places[spokes[i].back ^ 1] = i;
    for (size_t first = 0, end; first < count; first = end) {
        end = hub_end(tracing, first);
        for (size_t i = first; i < end; i++) {
            spokes[i].back = places[spokes[i].back];
            spokes[spokes[i].back].next = (i > first ? i : end) - 1;
        }
    }
}

/* Gives the edges that have another ring on each side. The rest bound nothing. */
static Indexes trace_rings(Tracing *tracing, const Indexes *edges)
{
    Indexes bounding = {0};
    link_spokes(tracing, edges);
    tracing->rings.count = 0;
    EACH (Spoke, first, &tracing->spokes) {
        Indexes ring = {0};
        for (Spoke *at = first; !at->ring; at = &tracing->spokes.items[at->next]) {
            at->ring = tracing->rings.count + 1;
            PUSH(tracing->arena, &ring, at->dart);
        }
        if (ring.count)
            PUSH(tracing->arena, &tracing->rings, ring);
    }
    EACH (const Spoke, spoke, &tracing->spokes)
        if (spoke->dart % 2 && spoke->ring != tracing->spokes.items[spoke->back].ring)
            PUSH(tracing->arena, &bounding, spoke->dart / 2);
    return bounding;
}

static Polygon ring_outline(Arena *arena, const Tracing *tracing, const Indexes *ring)
{
    Polygon outline = {0};
    EACH (const size_t, dart, ring) {
        const Stations *stations = &tracing->wire->edges.items[*dart / 2].stations;
        for (size_t i = 0; i + 1 < stations->count; i++)
            PUSH(arena, &outline,
                 carrier_map(tracing->carrier,
                             stations->items[*dart % 2 ? stations->count - 1 - i : i].at));
    }
    return outline;
}

static double outline_area(const Polygon *outline)
{
    double twice = 0;
    for (size_t i = 2; i < outline->count; i++)
        twice += cross2(sub2(outline->items[i - 1], *outline->items),
                        sub2(outline->items[i], *outline->items));
    return twice / 2;
}

static bool outline_contains(const Polygon *outline, Vec2 point)
{
    bool inside = false;
    for (size_t i = 0, before = outline->count - 1; i < outline->count; before = i++) {
        Vec2 a = outline->items[before], b = outline->items[i];
        inside ^= (a.y > point.y) != (b.y > point.y) &&
                  (cross2(sub2(b, a), sub2(point, a)) > 0) == (b.y > a.y);
    }
    return inside;
}

bool tile_contains(const Tile *tile, Vec3 point)
{
    bool inside = false;
    Vec2 mapped = carrier_map(tile->carrier, point);
    EACH (const Polygon, outline, &tile->outlines)
        inside ^= outline_contains(outline, mapped);
    return inside;
}

static bool ring_visits(const Wire *wire, const Indexes *ring, size_t vertex)
{
    EACH (const size_t, dart, ring)
        if (dart_start(wire, *dart) == vertex)
            return true;
    return false;
}

/* The smallest tile, of those from `first` on, that is round a clockwise ring. */
static Tile *tile_round(const Wire *wire, const Tiles *tiles, size_t first, const Indexes *ring,
                        Vec2 point)
{
    Tile *best = NULL;
    for (size_t i = first; i < tiles->count; i++) {
        Tile *tile = &tiles->items[i];
        if (outline_contains(tile->outlines.items, point) &&
            !ring_visits(wire, tile->rings.items, dart_start(wire, *ring->items)) &&
            (!best || outline_area(tile->outlines.items) < outline_area(best->outlines.items)))
            best = tile;
    }
    return best;
}

static void add_ring(Arena *arena, const Wire *wire, Tile *tile, Indexes ring, Polygon outline)
{
    UNSHARE(arena, &ring);
    UNSHARE(arena, &outline);
    PUSH(arena, &tile->rings, ring);
    PUSH(arena, &tile->outlines, outline);
    EACH (const size_t, dart, &ring)
        tile->box = box3_join(tile->box, wire->edges.items[*dart / 2].box);
}

void tiles_trace(Arena *arena, const Wire *wire, const Carrier *carrier, Indexes edges,
                 Tiles *tiles)
{
    Tracing tracing = {arena_new(), wire, carrier};
    size_t first = tiles->count;
    for (size_t before = edges.count + 1; edges.count < before;) {
        before = edges.count;
        edges = trace_rings(&tracing, &edges);
    }
    for (int holes = 0; holes < 2; holes++)
        EACH (const Indexes, ring, &tracing.rings) {
            Polygon outline = ring_outline(tracing.arena, &tracing, ring);
            if (!outline.count || (outline_area(&outline) < 0) != holes)
                continue;
            if (!holes)
                PUSH(arena, tiles, (Tile){carrier, .box = box3_empty()});
            Tile *tile =
                holes ? tile_round(wire, tiles, first, ring, *outline.items) : &LAST(tiles);
            if (tile)
                add_ring(arena, wire, tile, *ring, outline);
        }
    arena_free(tracing.arena);
}

SeamKind wings_seam(const Wing *a, const Wing *b)
{
    int one = a->carrier->curve, other = b->carrier->curve;
    double cosine = dot3(a->inward, b->inward);
    if (a->carrier == b->carrier)
        return SEAM_NONE;
    if (-cosine > cos(one && one == other ? WITHIN_CURVE : one || other ? CURVE_TANGENT : TANGENT))
        return SEAM_SMOOTH;
    return cosine > cos(TANGENT) ? SEAM_FOLDED : SEAM_SHARP;
}

static void spread_wings(Arena *arena, Tiling *tiling)
{
    const Wire *wire = tiling->wire;
    for (size_t i = 0; i < wire->edges.count; i++)
        tiling->wings[i].count = 0;
    EACH (const Tile, tile, &tiling->tiles)
        EACH (const Indexes, ring, &tile->rings)
            EACH (const size_t, dart, ring) {
                const WireEdge *edge = &wire->edges.items[*dart / 2];
                Vec3 normal = carrier_normal(tile->carrier, wire_point(edge, 0.5));
                Vec3 inward =
                    unit3(cross3(normal, scale3(wire_tangent(edge, 0.5), *dart % 2 ? -1 : 1)));
                PUSH(arena, &tiling->wings[*dart / 2],
                     (Wing){(size_t)(tile - tiling->tiles.items), *dart, tile->carrier, normal,
                            inward});
            }
}

static bool can_join(const WireEdge *edge, const Wings *wings)
{
    EACH (const Wing, a, wings)
        for (const Wing *b = wings->items; b < a; b++) {
            SeamKind seam = wings_seam(a, b);
            if (seam == SEAM_SMOOTH || (seam == SEAM_SHARP && edge->drawn))
                return true;
        }
    return false;
}

static Indexes edges_on(const Study *study, const Wire *wire, const Carrier *carrier)
{
    Indexes edges = {0};
    double reach = 1.5 * study->tolerance;
    EACH (const WireEdge, edge, &wire->edges)
        if (box3_meets(edge->box, carrier->box) &&
            carrier_holds(carrier, edge->stations.items->at, reach) &&
            carrier_holds(carrier, LAST(&edge->stations).at, reach) &&
            carrier_holds(carrier, wire_point(edge, 0.5), reach))
            PUSH(study->arena, &edges, (size_t)(edge - wire->edges.items));
    return edges;
}

/* The edges that are left on a carrier, and what they enclose. */
typedef struct {
    Indexes edges;
    Tiles tiles;
} Pattern;

static bool drop_ghosts(const Tiling *tiling, Pattern *pattern)
{
    size_t before = pattern->edges.count, kept = 0;
    EACH (const size_t, edge, &pattern->edges)
        if (can_join(&tiling->wire->edges.items[*edge], &tiling->wings[*edge]))
            pattern->edges.items[kept++] = *edge;
    pattern->edges.count = kept;
    return kept < before;
}

bool tiling_build(Study *study, const Wire *wire, Tiling *tiling)
{
    size_t count = wire->carriers.count;
    Pattern *patterns = NEW_ARRAY(study->arena, Pattern, count);
    *tiling = (Tiling){wire, .wings = NEW_ARRAY(study->arena, Wings, wire->edges.count)};
    for (bool first = true, changed = true; changed; first = false) {
        changed = false;
        tiling->tiles.count = 0;
        for (size_t i = 0; i < count; i++) {
            Pattern *pattern = &patterns[i];
            if (!progress_goes_on(study->progress, "Removing ghosts", (double)i / (double)count,
                                  study->error))
                return false;
            if (first)
                pattern->edges = edges_on(study, wire, &wire->carriers.items[i]);
            if (first || drop_ghosts(tiling, pattern)) {
                changed = true;
                pattern->tiles.count = 0;
                tiles_trace(study->arena, wire, &wire->carriers.items[i], pattern->edges,
                            &pattern->tiles);
            }
            EACH (const Tile, tile, &pattern->tiles)
                PUSH(study->arena, &tiling->tiles, *tile);
        }
        spread_wings(study->arena, tiling);
    }
    return true;
}
