#include "core/view/ridge.h"

#include "core/view/strand.h"

/* A facet that faces the viewer less than this is seen edge on. */
#define EDGE_ON 1e-4
/* In grains of height: the two faces of a thinner wall would share cells and blur each other. */
#define THIN_WALL 1.2

static Knot *place_knots(Arena *arena, const Piece *piece, const Outlook *outlook)
{
    const Mesh *mesh = piece->mesh;
    bool thin = !piece->subtracted && mesh->wall < THIN_WALL * outlook->grain.y;
    Knot *knots = NEW_ARRAY(arena, Knot, mesh->vertices.count);
    for (size_t i = 0; i < mesh->vertices.count; i++) {
        const MeshVertex *vertex = &mesh->vertices.items[i];
        knots[i] = (Knot){frame_point(&piece->frame, vertex->at),
                          frame_point(&piece->frame, thin ? vertex->middle : vertex->at)};
    }
    return knots;
}

static bool is_silhouette(const Piece *piece, const MeshEdge *edge, Vec3 toward_eye)
{
    const MeshTriangle *triangles = piece->mesh->triangles.items;
    Vec3 eye = frame_local_direction(&piece->frame, toward_eye);
    return (dot3(triangles[edge->triangles[0]].normal, eye) > EDGE_ON) !=
           (dot3(triangles[edge->triangles[1]].normal, eye) > EDGE_ON);
}

/* A bend that is seen from the side already has a line, which its fold would only double. */
static bool runs_beside(const Net *silhouettes, Link fold, double reach)
{
    const Knot *knots = silhouettes->knots;
    Vec3 from = knots[fold.ends[0]].at, along = unit3(sub3(knots[fold.ends[1]].at, from));
    EACH (const Link, link, &silhouettes->links) {
        Vec3 a = sub3(knots[link->ends[0]].at, from), b = sub3(knots[link->ends[1]].at, from);
        if (length3(cross3(a, along)) < reach && length3(cross3(unit3(sub3(b, a)), along)) < 0.01)
            return true;
    }
    return false;
}

/* Such as the point of a small drill. */
static bool is_tiny_hollow(const Occupant *occupant, const Outlook *outlook)
{
    Vec3 size = box3_size(occupant->box);
    return occupant->piece->subtracted &&
           greater(greater(size.x, size.y), size.z) < outlook->grain.x;
}

void edges_of_mesh(Edges *edges, const Occupant *occupant, const Outlook *outlook)
{
    if (is_tiny_hollow(occupant, outlook))
        return;
    const Mesh *mesh = occupant->piece->mesh;
    Net sharp = {place_knots(edges->arena, occupant->piece, outlook), mesh->vertices.count,
                 .body = occupant->body};
    Net silhouettes = sharp, folds = sharp;
    EACH (const MeshEdge, edge, &mesh->edges) {
        Link link = {{edge->ends[0], edge->ends[1]}};
        if (edge->ridge == RIDGE_SHARP)
            PUSH(edges->arena, &sharp.links, link);
        else if (is_silhouette(occupant->piece, edge,
                               outlook_toward_eye(outlook, sharp.knots[edge->ends[0]].at)))
            PUSH(edges->arena, &silhouettes.links, link);
    }
    double reach = 2 * greater(mesh->wall, outlook->grain.y);
    EACH (const MeshEdge, edge, &mesh->edges) {
        Link link = {{edge->ends[0], edge->ends[1]}};
        if (edge->ridge == RIDGE_FOLD && !runs_beside(&silhouettes, link, reach))
            PUSH(edges->arena, &folds.links, link);
    }
    edges_of_net(edges, &sharp, outlook);
    edges_of_net(edges, &silhouettes, outlook);
    edges_of_net(edges, &folds, outlook);
}

/* False if the knife does not pass between the edge's ends. */
static bool cut_edge(const Knot *vertices, const MeshEdge *edge, Plane knife, Knot *cut)
{
    const Knot *a = &vertices[edge->ends[0]], *b = &vertices[edge->ends[1]];
    double from = plane_height(knife, a->at), to = plane_height(knife, b->at);
    if ((from > 0) == (to > 0))
        return false;
    double share = from / (from - to);
    *cut = (Knot){between3(a->at, b->at, share), between3(a->drawn, b->drawn, share)};
    return true;
}

void edges_of_cut_mesh(Edges *edges, const Occupant *occupant, const Outlook *outlook, Plane knife)
{
    Vec3 half = scale3(box3_size(occupant->box), 0.5);
    if (is_tiny_hollow(occupant, outlook) ||
        fabs(plane_height(knife, box3_center(occupant->box))) > length3(half))
        return;
    const Mesh *mesh = occupant->piece->mesh;
    const Knot *vertices = place_knots(edges->arena, occupant->piece, outlook);
    Knot *cuts = NEW_ARRAY(edges->arena, Knot, mesh->edges.count);
    Net net = {cuts, mesh->edges.count, .body = occupant->body};
    EACH (const MeshTriangle, triangle, &mesh->triangles) {
        size_t crossed[3], count = 0;
        for (const size_t *edge = triangle->edges; edge < triangle->edges + 3; edge++)
            if (cut_edge(vertices, &mesh->edges.items[*edge], knife, &cuts[*edge]))
                crossed[count++] = *edge;
        if (count == 2)
            PUSH(edges->arena, &net.links, (Link){{crossed[0], crossed[1]}});
    }
    edges_of_net(edges, &net, outlook);
}
