#include "core/machining/footprint.h"

/* In mm. */
#define SAME_RADIUS 0.01

typedef struct {
    const Proof *proof;
    const Mesh *mesh;
    const Frame *view;
} Looking;

bool face_is_turned_about(const FaceNode *face, Vec3 way)
{
    return face_is(face, SURFACE_SPHERE) ||
           (!face_is(face, SURFACE_PLANE) && !face_is(face, SURFACE_FREE) &&
            ways_parallel(face->surface.axis, way));
}

static const FaceNode *owner_of(const Looking *looking, size_t triangle)
{
    return looking->proof->spots.items[triangle].face;
}

static double facing(const Looking *looking, size_t triangle)
{
    return dot3(looking->proof->spots.items[triangle].ray.direction, looking->view->z);
}

/* A side of a triangle is an arc if it goes round the axis of a face that it lies on. */
static Segment side_of(const Looking *looking, const MeshEdge *edge, Vec2 from, Vec2 to)
{
    for (int i = 0; i < 2; i++) {
        const FaceNode *face = owner_of(looking, edge->triangles[i]);
        Vec2 center = flat(frame_local_point(looking->view, face->surface.origin)),
             a = sub2(from, center), b = sub2(to, center);
        if (face_is_turned_about(face, looking->view->z) &&
            fabs(length2(a) - length2(b)) < SAME_RADIUS && dot2(a, b) > 0 &&
            fabs(cross2(a, b)) > SAME_POINT)
            return segment_make(from, to, atan2(cross2(a, b), dot2(a, b)), NO_EDGE);
    }
    return segment_make(from, to, 0, NO_EDGE);
}

static void add_triangle(Arena *arena, const Looking *looking, size_t index, Footprint *print)
{
    const MeshTriangle *triangle = &looking->mesh->triangles.items[index];
    const FaceNode *face = owner_of(looking, index);
    for (int i = 0; i < 3; i++) {
        const MeshEdge *edge = &looking->mesh->edges.items[triangle->edges[i]];
        size_t other = edge->triangles[edge->triangles[0] == index];
        bool within = other != index && owner_of(looking, other) == face;
        Vec3 from = frame_local_point(looking->view, mesh_corner(looking->mesh, triangle, i)),
             to = frame_local_point(looking->view,
                                    mesh_corner(looking->mesh, triangle, (i + 1) % 3));
        print->box = box3_with(print->box, from);
        if (within && facing(looking, other) > NO_ANGLE)
            continue;
        PUSH(arena, &print->cutout.border, side_of(looking, edge, flat(from), flat(to)));
        /* Where an outward curve turns under, it stands beyond its facets. */
        if (within && !face->surface.hollow && !face_is(face, SURFACE_FREE) &&
            !(face_is(face, SURFACE_TORUS) && face_is_turned_about(face, looking->view->z)))
            print->cutout.margin = looking->proof->sag;
    }
}

static int by_height(const void *first, const void *second)
{
    return ORDER(((const Footprint *)second)->box.high.z, ((const Footprint *)first)->box.high.z);
}

Footprints footprints_of(Arena *arena, const Proof *proof, const Frame *view)
{
    Looking looking = {proof, proof->solid.mesh, view};
    Footprints prints = {0};
    EACH (const FaceNode, face, &proof->graph->nodes) {
        Footprint print = {.box = box3_empty()};
        if (proof_is_wall(proof, face, view->z))
            continue;
        EACH (const size_t, index, &proof->faces[face->number].spots)
            if (facing(&looking, *index) > NO_ANGLE)
                add_triangle(arena, &looking, *index, &print);
        if (print.cutout.border.count)
            PUSH(arena, &prints, print);
    }
    SORT(&prints, by_height);
    return prints;
}
