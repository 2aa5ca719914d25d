#include "core/drawing/rebuilt.h"

#include <stdint.h>

#define UNNUMBERED SIZE_MAX

typedef struct {
    Arena *arena, *scratch;
    const Study *study;
    const Tiling *tiling;
    const bool *chosen;
    Rebuilt *solid;
    Indexes *culprits;
    int *senses;     /* of the tiles: 1 or -1, once it is known which way each faces */
    Indexes *darts;  /* for each vertex, of the edges that have faces, as they leave it */
    size_t *numbers; /* for each vertex, its number in the solid */
    size_t *renamed; /* for each dart that begins one of the solid's, that one */
} Assembly;

/* The first or the second chosen tile at an edge. */
static const Wing *wing_at(const Assembly *assembly, size_t edge, int which)
{
    EACH (const Wing, wing, &assembly->tiling->wings[edge])
        if (assembly->chosen[wing->tile] && !which--)
            return wing;
    return NULL;
}

static const Wing *wing_opposite(const Assembly *assembly, size_t edge, size_t tile)
{
    return wing_at(assembly, edge, wing_at(assembly, edge, 0)->tile == tile);
}

/* Neighbours run their edge opposite ways. The culprits are left as all that was reached. */
static bool orient_from(Assembly *assembly, size_t first)
{
    Indexes *reached = assembly->culprits;
    bool sound = true;
    assembly->senses[first] = 1;
    PUSH(assembly->study->arena, reached, first);
    for (size_t i = 0; i < reached->count; i++) {
        size_t tile = reached->items[i];
        EACH (const Indexes, ring, &assembly->tiling->tiles.items[tile].rings)
            EACH (const size_t, dart, ring) {
                const Wing *other = wing_opposite(assembly, *dart / 2, tile);
                int sense = other->dart == *dart ? -assembly->senses[tile] : assembly->senses[tile];
                if (!assembly->senses[other->tile])
                    PUSH(assembly->study->arena, reached, other->tile);
                sound &= assembly->senses[other->tile] != -sense;
                assembly->senses[other->tile] = sense;
            }
    }
    return sound;
}

/* Of two bodies, the smaller is blamed, with one face of the other. */
static bool is_one_body(Assembly *assembly)
{
    Indexes *culprits = assembly->culprits, first = {0};
    for (size_t tile = 0; tile < assembly->tiling->tiles.count; tile++) {
        if (!assembly->chosen[tile] || assembly->senses[tile])
            continue;
        if (!orient_from(assembly, tile))
            return false;
        if (first.count) {
            size_t witness = first.count < culprits->count ? tile : *first.items;
            *culprits = first.count < culprits->count ? first : *culprits;
            PUSH(assembly->study->arena, culprits, witness);
            return false;
        }
        first = *culprits;
        *culprits = (Indexes){0};
    }
    return first.count > 0;
}

/* The faces at a vertex must go round it once, and it must not lie within another. */
static bool is_sound_vertex(Assembly *assembly, size_t vertex)
{
    const Indexes *darts = &assembly->darts[vertex];
    Indexes *culprits = assembly->culprits;
    Vec3 at = assembly->tiling->wire->vertices.items[vertex];
    size_t own = 2 * darts->count, reached = 2;
    culprits->count = 0;
    for (size_t i = 0; i < own; i++)
        PUSH(assembly->study->arena, culprits,
             wing_at(assembly, darts->items[i / 2] / 2, (int)(i % 2))->tile);
    size_t *tiles = culprits->items;
    for (size_t i = 0; i < reached && own; i++)
        for (size_t k = reached; k < own; k += 2)
            if (tiles[k] == tiles[i] || tiles[k + 1] == tiles[i]) {
                size_t a = tiles[k], b = tiles[k + 1];
                tiles[k] = tiles[reached], tiles[k + 1] = tiles[reached + 1];
                tiles[reached++] = a, tiles[reached++] = b;
            }
    for (size_t i = 0; i < assembly->tiling->tiles.count && reached == own; i++) {
        const Tile *tile = &assembly->tiling->tiles.items[i];
        if (!assembly->chosen[i] || !box3_meets(tile->box, (Box3){at, at}))
            continue;
        bool beside = false;
        for (size_t k = 0; k < own; k++)
            beside |= tiles[k] == i;
        if (!beside && carrier_holds(tile->carrier, at, assembly->study->tolerance / 2) &&
            tile_contains(tile, at)) {
            PUSH(assembly->study->arena, culprits, i);
            return false;
        }
    }
    return reached >= own;
}

static bool is_real(const Assembly *assembly, size_t edge)
{
    const Wing *wing = wing_at(assembly, edge, 0);
    return wing && wing->carrier != wing_at(assembly, edge, 1)->carrier;
}

static bool are_sound_vertices(Assembly *assembly)
{
    const Wire *wire = assembly->tiling->wire;
    for (size_t dart = 0; dart < 2 * wire->edges.count; dart++)
        if (wing_at(assembly, dart / 2, 0))
            PUSH(assembly->scratch, &assembly->darts[dart_start(wire, dart)], dart);
    for (size_t vertex = 0; vertex < wire->vertices.count; vertex++) {
        Indexes *darts = &assembly->darts[vertex];
        size_t real = 0;
        if (!is_sound_vertex(assembly, vertex))
            return false;
        EACH (const size_t, dart, darts)
            if (is_real(assembly, *dart / 2))
                darts->items[real++] = *dart;
        darts->count = real;
    }
    return true;
}

/* Any other vertex is only where a ghost crossed an edge. */
static bool is_corner(const Assembly *assembly, size_t vertex)
{
    const Indexes *darts = &assembly->darts[vertex];
    if (darts->count != 2)
        return darts->count > 0;
    const WireEdge *edges = assembly->tiling->wire->edges.items;
    size_t a = darts->items[0], b = darts->items[1];
    double cosine = dot3(wire_tangent(&edges[a / 2], (double)(a % 2)),
                         wire_tangent(&edges[b / 2], (double)(b % 2)));
    return (a % 2 == b % 2 ? -cosine : cosine) < 0.9;
}

static void add_points(Assembly *assembly, RebuiltEdge *made, size_t dart)
{
    const WireEdge *edge = &assembly->tiling->wire->edges.items[dart / 2];
    size_t last = edge->stations.count - 1;
    for (size_t i = 0; i < last; i++) {
        const Station *from = &edge->stations.items[dart % 2 ? last - i : i],
                      *to = dart % 2 ? from - 1 : from + 1;
        PUSH(assembly->arena, &made->points,
             course_point(edge->course, (from->share + to->share) / 2));
        PUSH(assembly->arena, &made->points, to->at);
    }
}

static void straighten(const Study *study, RebuiltEdge *edge)
{
    Vec3 from = *edge->points.items, to = LAST(&edge->points), way = unit3(sub3(to, from));
    EACH (const Vec3, point, &edge->points)
        if (length3(cross3(sub3(*point, from), way)) > study->tolerance / 16)
            return;
    edge->straight = true;
    edge->points.items[1] = between3(from, to, 0.5);
    edge->points.items[2] = to;
    edge->points.count = 3;
}

static void add_edge(Assembly *assembly, size_t dart)
{
    const Wire *wire = assembly->tiling->wire;
    Rebuilt *solid = assembly->solid;
    size_t vertex = dart_start(wire, dart);
    RebuiltEdge edge = {.ends = {assembly->numbers[vertex]}};
    assembly->renamed[dart] = 2 * solid->edges.count;
    PUSH(assembly->arena, &edge.points, wire->vertices.items[vertex]);
    for (;;) {
        add_points(assembly, &edge, dart);
        vertex = dart_start(wire, dart ^ 1);
        if (assembly->numbers[vertex] != UNNUMBERED)
            break;
        const size_t *onward = assembly->darts[vertex].items;
        dart = onward[onward[0] == (dart ^ 1)];
    }
    assembly->renamed[dart ^ 1] = 2 * solid->edges.count + 1;
    edge.ends[1] = assembly->numbers[vertex];
    LAST(&edge.points) = wire->vertices.items[vertex];
    straighten(assembly->study, &edge);
    PUSH(assembly->arena, &solid->edges, edge);
}

static void add_edges(Assembly *assembly)
{
    const Wire *wire = assembly->tiling->wire;
    for (size_t vertex = 0; vertex < wire->vertices.count; vertex++) {
        bool corner = is_corner(assembly, vertex);
        assembly->numbers[vertex] = corner ? assembly->solid->vertices.count : UNNUMBERED;
        if (corner)
            PUSH(assembly->arena, &assembly->solid->vertices, wire->vertices.items[vertex]);
    }
    for (size_t dart = 0; dart < 2 * wire->edges.count; dart++)
        assembly->renamed[dart] = UNNUMBERED;
    for (size_t dart = 0; dart < 2 * wire->edges.count; dart++)
        if (is_real(assembly, dart / 2) && assembly->renamed[dart] == UNNUMBERED &&
            assembly->numbers[dart_start(wire, dart)] != UNNUMBERED)
            add_edge(assembly, dart);
}

/* A region between real edges is a face if a chosen tile lies on the same side of one of them. */
static void add_face(Assembly *assembly, const Tile *region)
{
    size_t first = *region->rings.items->items;
    const Wing *wing =
        wing_at(assembly, first / 2, wing_at(assembly, first / 2, 0)->carrier != region->carrier);
    if (wing->dart != first)
        return;
    RebuiltFace face = {*region->carrier, assembly->senses[wing->tile] < 0};
    EACH (const Indexes, ring, &region->rings) {
        Indexes darts = {0};
        EACH (const size_t, dart, ring)
            if (assembly->renamed[*dart] != UNNUMBERED)
                PUSH(assembly->arena, &darts, assembly->renamed[*dart]);
        PUSH(assembly->arena, &face.rings, darts);
    }
    PUSH(assembly->arena, &assembly->solid->faces, face);
}

static void add_faces(Assembly *assembly)
{
    const Wire *wire = assembly->tiling->wire;
    Indexes *borders = NEW_ARRAY(assembly->scratch, Indexes, wire->carriers.count);
    Tiles regions = {0};
    for (size_t dart = 0; dart < 2 * wire->edges.count; dart++)
        if (is_real(assembly, dart / 2))
            PUSH(assembly->scratch,
                 &borders[wing_at(assembly, dart / 2, (int)(dart % 2))->carrier -
                          wire->carriers.items],
                 dart / 2);
    for (size_t i = 0; i < wire->carriers.count; i++)
        if (borders[i].count)
            tiles_trace(assembly->scratch, wire, &wire->carriers.items[i], borders[i], &regions);
    EACH (const Tile, region, &regions)
        add_face(assembly, region);
}

/* Gives the area and the volume toward the origin of a thin wedge of a carrier's map, from `hub`
 * to `rim`, for each unit of the cross product that spans it. Gauss's rule. */
static Vec2 wedge_measure(const Carrier *carrier, Vec2 hub, Vec2 rim)
{
    static const Vec2 rule[] = {{0.04691007703, 0.11846344253},
                                {0.23076534495, 0.23931433525},
                                {0.5, 0.28444444444},
                                {0.76923465505, 0.23931433525},
                                {0.95308992297, 0.11846344253}};
    const double step = 1e-5;
    Vec2 sum = {0};
    if (carrier->kind == CARRIER_PLANE)
        return vec2(0.5, dot3(carrier->frame.origin, carrier->frame.z) / 6);
    for (size_t i = 0; i < COUNT_OF(rule); i++) {
        Vec2 at = between2(hub, rim, rule[i].x);
        Vec3 u = sub3(carrier_point(carrier, vec2(at.x + step, at.y)),
                      carrier_point(carrier, vec2(at.x - step, at.y)));
        Vec3 v = sub3(carrier_point(carrier, vec2(at.x, at.y + step)),
                      carrier_point(carrier, vec2(at.x, at.y - step)));
        Vec3 normal = scale3(cross3(u, v), 1 / (4 * step * step));
        sum = step2(sum, vec2(length3(normal), dot3(normal, carrier_point(carrier, at)) / 3),
                    rule[i].x * rule[i].y);
    }
    return sum;
}

/* The same for the fan from the map's origin to an edge, whose stretches are taken as parabolas. */
static Vec2 fan_measure(const Carrier *carrier, Vec2 hub, const RebuiltEdge *edge)
{
    static const Vec2 rule[] = {
        {0.11270166538, 5.0 / 18}, {0.5, 8.0 / 18}, {0.88729833462, 5.0 / 18}};
    Vec2 sum = {0};
    for (const Vec3 *at = edge->points.items; at < &LAST(&edge->points); at += 2) {
        Vec2 from = carrier_map(carrier, at[0]), to = carrier_map(carrier, at[2]);
        Vec2 bulge = scale2(sub2(carrier_map(carrier, at[1]), between2(from, to, 0.5)), 4);
        for (size_t i = 0; i < COUNT_OF(rule); i++) {
            double t = rule[i].x;
            Vec2 rim = step2(between2(from, to, t), bulge, t * (1 - t)),
                 way = step2(sub2(to, from), bulge, 1 - 2 * t);
            sum = step2(sum, wedge_measure(carrier, hub, rim),
                        rule[i].y * cross2(sub2(rim, hub), way));
        }
    }
    return sum;
}

static void measure(Rebuilt *solid)
{
    EACH (RebuiltFace, face, &solid->faces) {
        const Carrier *carrier = &face->carrier;
        Vec2 sum = {0}, hub = carrier->kind == CARRIER_RULED
                                  ? carrier_map(carrier, scale3(solid->size, 0.5))
                                  : sum;
        EACH (const Indexes, ring, &face->rings)
            EACH (const size_t, dart, ring)
                sum = step2(sum, fan_measure(carrier, hub, &solid->edges.items[*dart / 2]),
                            *dart % 2 ? -1 : 1);
        face->area = sum.x;
        solid->volume += face->flipped ? -sum.y : sum.y;
    }
    EACH (RebuiltFace, face, &solid->faces)
        face->flipped ^= solid->volume < 0;
    solid->volume = fabs(solid->volume);
}

/* False unless every edge has a face on each side. */
static bool tell_edges(Rebuilt *solid)
{
    size_t sides = 0;
    EACH (const RebuiltFace, face, &solid->faces)
        EACH (const Indexes, ring, &face->rings) {
            if (!ring->count)
                return false;
            EACH (const size_t, dart, ring) {
                size_t side = (*dart % 2) ^ face->flipped;
                solid->edges.items[*dart / 2].faces[side] = (size_t)(face - solid->faces.items);
                solid->edges.items[*dart / 2].inner[side] = ring > face->rings.items;
                sides++;
            }
        }
    return sides == 2 * solid->edges.count;
}

static bool assemble(Assembly *assembly)
{
    if (!is_one_body(assembly) || !are_sound_vertices(assembly))
        return false;
    add_edges(assembly);
    add_faces(assembly);
    measure(assembly->solid);
    assembly->culprits->count = 0;
    for (size_t tile = 0; tile < assembly->tiling->tiles.count; tile++)
        if (assembly->chosen[tile])
            PUSH(assembly->study->arena, assembly->culprits, tile);
    return tell_edges(assembly->solid);
}

bool rebuilt_make(Arena *arena, const Study *study, const Tiling *tiling, const bool *chosen,
                  Rebuilt *solid, Indexes *culprits)
{
    Arena *scratch = arena_new();
    const Wire *wire = tiling->wire;
    Assembly assembly = {arena,
                         scratch,
                         study,
                         tiling,
                         chosen,
                         solid,
                         culprits,
                         NEW_ARRAY(scratch, int, tiling->tiles.count),
                         NEW_ARRAY(scratch, Indexes, wire->vertices.count),
                         NEW_ARRAY(scratch, size_t, wire->vertices.count),
                         NEW_ARRAY(scratch, size_t, 2 * wire->edges.count)};
    *solid = (Rebuilt){.size = study->box.high, .tolerance = study->tolerance};
    *culprits = (Indexes){0};
    bool made = assemble(&assembly);
    arena_free(scratch);
    return made;
}

Vec3 rebuilt_normal(const RebuiltFace *face, Vec3 point)
{
    return scale3(carrier_normal(&face->carrier, point), face->flipped ? -1 : 1);
}
