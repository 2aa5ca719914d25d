#include "core/drawing/skin.h"

#include "core/geom/nearby.h"
#include "core/geom/triangulate.h"

/* A chord strays by no more than these shares of the part's size, and of its own length. */
#define CHORD_SAG 5e-4
#define CHORD_BULGE 0.04
/* A ruled face's map is squeezed along the rulings, so that its triangles lie along them too. */
#define SQUEEZE 0.02

enum {
    GRID = 6 /* cells each way, on a face that is curved both ways */
};

/* One face, on its carrier's map. */
typedef struct {
    Arena *arena;
    Polygon mapped;
    Indexes points; /* of the skin, for each of those */
    Borders borders;
} Patching;

static void add_chords(Arena *arena, Skin *skin, Indexes *chords, const Vec3 *from, const Vec3 *to,
                       double sag)
{
    Vec3 way = unit3(sub3(*to, *from));
    double most = lesser(sag, CHORD_BULGE * distance3(*from, *to));
    const Vec3 *at = from + 1, *middle = from + (to - from) / 2;
    while (at < to && length3(cross3(sub3(*at, *from), way)) <= most)
        at++;
    if (at >= to)
        return;
    add_chords(arena, skin, chords, from, middle, sag);
    PUSH(arena, chords, skin->points.count);
    PUSH(arena, &skin->points, *middle);
    add_chords(arena, skin, chords, middle, to, sag);
}

static size_t map_point(Patching *patching, const Skin *skin, const Carrier *carrier, size_t point)
{
    for (size_t i = 0; i < patching->points.count; i++)
        if (patching->points.items[i] == point)
            return i;
    Vec2 mapped = carrier_map(carrier, skin->points.items[point]);
    if (carrier->kind == CARRIER_RULED)
        mapped.y *= SQUEEZE * lesser(1, 4 * segment_length(&carrier->profile) /
                                            length3(box3_size(carrier->box)));
    PUSH(patching->arena, &patching->mapped, mapped);
    PUSH(patching->arena, &patching->points, point);
    return patching->points.count - 1;
}

static bool is_well_within(const Patching *patching, Vec2 point, double margin)
{
    bool inside = false;
    EACH (const Border, border, &patching->borders) {
        Vec2 a = patching->mapped.items[border->from], b = patching->mapped.items[border->to];
        if (approach_point(&(Segment){a, b}, point).distance < margin)
            return false;
        inside ^= (a.y > point.y) != (b.y > point.y) &&
                  (cross2(sub2(b, a), sub2(point, a)) > 0) == (b.y > a.y);
    }
    return inside;
}

static void add_grid(Arena *arena, Patching *patching, Skin *skin, const Carrier *carrier)
{
    double margin = segment_length(&carrier->profile) / GRID / 3;
    int round = MAX(GRID, (int)patching->borders.count / 3);
    for (int i = 1; i < GRID; i++)
        for (int k = 1; k < round; k++) {
            Vec2 section = segment_point(&carrier->profile, (double)i / GRID);
            Vec3 point = frame_point(
                &carrier->frame, lift(turn2(vec2(section.x, 0), M_PI / 2 * k / round), section.y));
            if (is_well_within(patching, carrier_map(carrier, point), margin)) {
                PUSH(arena, &skin->points, point);
                map_point(patching, skin, carrier, skin->points.count - 1);
            }
        }
}

static bool add_face(Arena *arena, Skin *skin, const RebuiltFace *face, size_t number)
{
    const Carrier *carrier = &face->carrier;
    Patching patching = {arena_new()};
    Facets facets = {0};
    EACH (const Indexes, ring, &face->rings)
        EACH (const size_t, dart, ring) {
            const Indexes *chords = &skin->chords[*dart / 2];
            for (size_t i = 1; i < chords->count; i++) {
                size_t a = map_point(&patching, skin, carrier, chords->items[i - 1]);
                size_t b = map_point(&patching, skin, carrier, chords->items[i]);
                PUSH(patching.arena, &patching.borders,
                     *dart % 2 ? (Border){b, a} : (Border){a, b});
            }
        }
    if (carrier->kind == CARRIER_TURNED && carrier->profile.sweep != 0)
        add_grid(arena, &patching, skin, carrier);
    bool made = patching.points.items &&
                triangulate(patching.arena, &patching.mapped, patching.borders, &facets);
    EACH (const Facet, facet, &facets) {
        const size_t *points = patching.points.items, *at = facet->corners;
        PUSH(
            arena, &skin->facets,
            (Facet){{points[at[0]], points[at[1 + face->flipped]], points[at[2 - face->flipped]]}});
        PUSH(arena, &skin->owners, number);
    }
    arena_free(patching.arena);
    return made;
}

bool skin_make(Arena *arena, const Rebuilt *solid, Skin *skin, Error *error)
{
    *skin = (Skin){solid->vertices, NEW_ARRAY(arena, Indexes, solid->edges.count)};
    UNSHARE(arena, &skin->points);
    EACH (const RebuiltEdge, edge, &solid->edges) {
        Indexes *chords = &skin->chords[edge - solid->edges.items];
        PUSH(arena, chords, edge->ends[0]);
        add_chords(arena, skin, chords, edge->points.items, &LAST(&edge->points),
                   CHORD_SAG * length3(solid->size));
        PUSH(arena, chords, edge->ends[1]);
    }
    for (size_t i = 0; i < solid->faces.count; i++)
        if (!add_face(arena, skin, &solid->faces.items[i], i))
            return FAIL(error, "the solid has a face too narrow to be drawn");
    return true;
}

const Mesh *skin_mesh(Arena *arena, const Rebuilt *solid, const Skin *skin)
{
    MeshVertices vertices = {0};
    Facets facets = skin->facets;
    UNSHARE(arena, &facets);
    EACH (const Vec3, point, &skin->points)
        PUSH(arena, &vertices, (MeshVertex){*point, *point});
    const size_t *partners = facets_pair(arena, &facets), *owners = skin->owners.items;
    for (size_t side = 0; side < 3 * facets.count; side++) {
        if (partners[side] == NO_PARTNER)
            continue;
        Vec3 at = skin->points.items[facets.items[side / 3].corners[side % 3]];
        if (dot3(rebuilt_normal(&solid->faces.items[owners[side / 3]], at),
                 rebuilt_normal(&solid->faces.items[owners[partners[side] / 3]], at)) < 0.99)
            facets.items[side / 3].ridges[side % 3] = RIDGE_SHARP;
    }
    return mesh_make(arena, vertices, &facets);
}
