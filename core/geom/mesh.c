#include "core/geom/mesh.h"

/* The cosine of 50 degrees. The facets of a twisted wall can meet at well over half of that. */
#define STEEP 0.64

static Box3 add_triangle(Arena *arena, Mesh *mesh, const Facet *facet)
{
    MeshTriangle triangle = {{facet->corners[0], facet->corners[1], facet->corners[2]}};
    Vec3 a = mesh_corner(mesh, &triangle, 0), b = mesh_corner(mesh, &triangle, 1),
         c = mesh_corner(mesh, &triangle, 2);
    triangle.normal = unit3(cross3(sub3(b, a), sub3(c, a)));
    PUSH(arena, &mesh->triangles, triangle);
    return box3_with(box3_with((Box3){a, a}, b), c);
}

static void add_edge(Arena *arena, Mesh *mesh, const Facets *facets, size_t side, size_t partner)
{
    MeshTriangle *a = &mesh->triangles.items[side / 3], *b = &mesh->triangles.items[partner / 3];
    Ridge marked = MAX(facets->items[side / 3].ridges[side % 3],
                       facets->items[partner / 3].ridges[partner % 3]);
    a->edges[side % 3] = b->edges[partner % 3] = mesh->edges.count;
    PUSH(arena, &mesh->edges,
         (MeshEdge){{a->corners[side % 3], a->corners[(side + 1) % 3]},
                    {side / 3, partner / 3},
                    a == b || dot3(a->normal, b->normal) < STEEP ? RIDGE_SHARP : marked});
}

Mesh *mesh_make(Arena *arena, MeshVertices vertices, const Facets *facets)
{
    Mesh *mesh = NEW(arena, Mesh);
    Arena *scratch = arena_new();
    Box3 *boxes = NEW_ARRAY(scratch, Box3, facets->count);
    mesh->vertices = vertices;
    for (size_t i = 0; i < facets->count; i++)
        boxes[i] = add_triangle(arena, mesh, &facets->items[i]);
    mesh->tree = boxtree_build(arena, boxes, facets->count);
    const size_t *partners = facets_pair(scratch, facets);
    for (size_t side = 0; side < 3 * mesh->triangles.count; side++)
        if (side < partners[side])
            add_edge(arena, mesh, facets, side,
                     partners[side] == NO_PARTNER ? side : partners[side]);
    arena_free(scratch);
    return mesh;
}

double mesh_volume(const Mesh *mesh)
{
    double sixfold = 0;
    EACH (const MeshTriangle, triangle, &mesh->triangles)
        sixfold += dot3(mesh_corner(mesh, triangle, 0),
                        cross3(mesh_corner(mesh, triangle, 1), mesh_corner(mesh, triangle, 2)));
    return sixfold / 6;
}

double mesh_reach(const Mesh *mesh, Vec3 direction)
{
    double reach = mesh->vertices.count ? -HUGE_VAL : 0;
    EACH (const MeshVertex, vertex, &mesh->vertices)
        reach = greater(reach, dot3(vertex->at, direction));
    return reach;
}

/* A side right through the origin counts as if the origin were a trifle east, and a far smaller
 * trifle north. So the two triangles on it never both claim the origin, nor both refuse it. */
static bool origin_is_left(Vec2 from, Vec2 to)
{
    double forward = from.x * to.y, back = from.y * to.x;
    if (forward != back)
        return forward > back;
    return from.y != to.y ? from.y > to.y : to.x > from.x;
}

/* For corners that are given with the line as their Z axis. */
static bool cross_triangle(const Vec3 corners[3], MeshCrossing *crossing)
{
    int lefts = 0;
    double weights = 0, weighted = 0;
    for (int i = 0; i < 3; i++) {
        Vec2 from = flat(corners[(i + 1) % 3]), to = flat(corners[(i + 2) % 3]);
        double weight = fabs(cross2(from, to));
        lefts += origin_is_left(from, to);
        weights += weight;
        weighted += weight * corners[i].z;
    }
    crossing->entering = lefts == 0;
    crossing->distance = weights > 0 ? weighted / weights : corners[0].z;
    /* A triangle that is seen as a mere point has no left either. */
    return lefts == 3 || (lefts == 0 && weights > 0);
}

static int by_distance(const void *a, const void *b)
{
    return ORDER(((const MeshCrossing *)a)->distance, ((const MeshCrossing *)b)->distance);
}

void mesh_cross(Arena *arena, const Mesh *mesh, Ray ray, MeshCrossings *crossings)
{
    Vec3 z = ray.direction;
    Vec3 x = unit3(cross3(z, fabs(z.x) < 0.5 ? vec3(1, 0, 0) : vec3(0, 1, 0))), y = cross3(z, x);
    crossings->count = 0;
    boxtree_along(arena, mesh->tree, ray, &crossings->near);
    EACH (const size_t, index, &crossings->near) {
        MeshCrossing crossing = {.triangle = &mesh->triangles.items[*index]};
        Vec3 corners[3];
        for (int i = 0; i < 3; i++) {
            Vec3 off = sub3(mesh_corner(mesh, crossing.triangle, i), ray.origin);
            corners[i] = vec3(dot3(off, x), dot3(off, y), dot3(off, z));
        }
        if (cross_triangle(corners, &crossing))
            PUSH(arena, crossings, crossing);
    }
    SORT(crossings, by_distance);
}
