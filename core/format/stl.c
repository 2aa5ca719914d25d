#include "core/format/stl.h"

#include <float.h>

#define CHORD_TOLERANCE 0.01

enum {
    MOST_NAME_BYTES = 64
};

/* Readers keep single precision, so it is the rounded corners that must close and bear normals. */
static Vec3 rounded(Vec3 point)
{
    /* Adding zero turns -0, which some readers tell from 0, into that. */
    return vec3((float)point.x + 0.0F, (float)point.y + 0.0F, (float)point.z + 0.0F);
}

static void put_vector(Text *out, const char *word, Vec3 vector)
{
    text_printf(out, "%s %.9g %.9g %.9g\n", word, vector.x, vector.y, vector.z);
}

static void put_facet(Text *out, Vec3 a, Vec3 b, Vec3 c)
{
    put_vector(out, "facet normal", rounded(unit3(cross3(sub3(b, a), sub3(c, a)))));
    text_add(out, " outer loop\n");
    put_vector(out, "  vertex", a);
    put_vector(out, "  vertex", b);
    put_vector(out, "  vertex", c);
    text_add(out, " endloop\nendfacet\n");
}

/* Some readers take a normal from the two sides at the first corner, in single precision. In a
 * needle, only those at the blunt end give the true one. */
static size_t bluntest_corner(const Facet *facet, const Vec3 *points)
{
    size_t bluntest = 0;
    double longest = 0;
    for (size_t i = 0; i < 3; i++) {
        double opposite =
            distance3(points[facet->corners[(i + 1) % 3]], points[facet->corners[(i + 2) % 3]]);
        if (opposite > longest)
            longest = opposite, bluntest = i;
    }
    return bluntest;
}

/* Where a bent plate touches itself, four facets would share an edge and readers pair them wrongly.
 * So such corners are drawn a trifle into their own walls. */
static void part_corners(Arena *arena, const Mesh *mesh, const Frame *frame, Vec3 *points,
                         double near)
{
    const MeshVertex *vertices = mesh->vertices.items;
    Box3 *boxes = NEW_ARRAY(arena, Box3, mesh->vertices.count);
    for (size_t i = 0; i < mesh->vertices.count; i++)
        boxes[i] = box3_grown((Box3){points[i], points[i]}, near);
    const BoxTree *tree = boxtree_build(arena, boxes, mesh->vertices.count);
    Indexes others = {0};
    for (size_t i = 0; i < mesh->vertices.count; i++) {
        Vec3 inward = unit3(sub3(vertices[i].middle, vertices[i].at));
        boxtree_near(arena, tree, boxes[i], &others);
        EACH (const size_t, other, &others)
            if (distance3(vertices[i].middle, vertices[*other].middle) > mesh->wall / 4)
                points[i] = rounded(frame_point(frame, step3(vertices[i].at, inward, 4 * near)));
    }
}

static void put_mesh(Text *out, Arena *arena, const Mesh *mesh, const Frame *frame)
{
    Vec3 *points = NEW_ARRAY(arena, Vec3, mesh->vertices.count);
    double farthest = 0;
    for (size_t i = 0; i < mesh->vertices.count; i++) {
        points[i] = rounded(frame_point(frame, mesh->vertices.items[i].at));
        farthest = greater(farthest, length3(points[i]));
    }
    double near = 4 * FLT_EPSILON * farthest;
    if (mesh->wall > 0)
        part_corners(arena, mesh, frame, points, near);
    size_t mirrored = dot3(cross3(frame->x, frame->y), frame->z) < 0;
    Facets facets = {0};
    EACH (const MeshTriangle, triangle, &mesh->triangles) {
        const size_t *corners = triangle->corners;
        PUSH(arena, &facets, (Facet){{corners[0], corners[1 + mirrored], corners[2 - mirrored]}});
    }
    facets_fuse(arena, &facets, points, mesh->vertices.count, near);
    EACH (const Facet, facet, &facets) {
        size_t first = bluntest_corner(facet, points);
        put_facet(out, points[facet->corners[first]], points[facet->corners[(first + 1) % 3]],
                  points[facet->corners[(first + 2) % 3]]);
    }
}

static void put_piece(Text *out, const Piece *piece)
{
    Arena *arena = arena_new();
    Draping plate = {piece->profile, piece->height, .tolerance = CHORD_TOLERANCE};
    put_mesh(out, arena, piece->mesh ? piece->mesh : mesh_drape(arena, &plate), &piece->frame);
    arena_free(arena);
}

/* One plain word, which no reader can take for anything else. */
static void put_name(Text *out, const char *keyword, const char *name)
{
    text_printf(out, "%s ", keyword);
    for (int i = 0; name[i] && i < MOST_NAME_BYTES; i++)
        text_add_bytes(
            out, is_letter(name[i]) || is_digit(name[i]) || name[i] == '-' ? &name[i] : "_", 1);
    text_add(out, "\n");
}

bool stl_write(Text *out, const char *name, const Piece *pieces, size_t count, Error *error)
{
    if (!count)
        return FAIL(error, "There is nothing to write as STL.");
    for (size_t i = 0; i < count; i++)
        if (pieces[i].subtracted)
            return FAIL(error, "A part with material cut away cannot be written as STL.");
    put_name(out, "solid", name);
    for (size_t i = 0; i < count; i++)
        put_piece(out, &pieces[i]);
    put_name(out, "endsolid", name);
    return true;
}
