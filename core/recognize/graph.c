#include "core/recognize/graph.h"

#include "core/recognize/stock.h"

/* In degrees. Exporters' blends are no truer than this. */
#define SMOOTH_TURN 1.5

bool surfaces_coaxial(const Surface *a, const Surface *b, double near)
{
    return ways_parallel(a->axis, b->axis) &&
           length3(cross3(sub3(b->origin, a->origin), a->axis)) < near;
}

bool surfaces_same(const Surface *a, const Surface *b, double near)
{
    Vec3 apart = sub3(b->origin, a->origin);
    if (a->kind != b->kind || a->hollow != b->hollow || a->kind == SURFACE_FREE)
        return false;
    if (a->kind == SURFACE_PLANE)
        return dot3(a->axis, b->axis) > PARALLEL_WAYS && fabs(dot3(apart, a->axis)) < near;
    if (a->kind == SURFACE_SPHERE || a->kind == SURFACE_TORUS)
        return length3(apart) + fabs(a->radius - b->radius) + fabs(a->second - b->second) < near &&
               (a->kind == SURFACE_SPHERE || ways_parallel(a->axis, b->axis));
    return surfaces_coaxial(a, b, near) &&
           fabs(a->second - b->second * dot3(a->axis, b->axis)) < NO_ANGLE &&
           fabs(a->radius + a->second * dot3(apart, a->axis) - b->radius) < near;
}

Box3 surface_bulge(Box3 box, const Surface *surface, const Frame *axes, Vec3 from, Vec3 to)
{
    if (surface->kind != SURFACE_CYLINDER)
        return box;
    Vec3 origin = frame_local_point(axes, surface->origin),
         along = frame_local_direction(axes, surface->axis);
    from = sub3(frame_local_point(axes, from), origin);
    to = sub3(frame_local_point(axes, to), origin);
    for (int axis = 0; axis < 3; axis++) {
        Vec3 way = axis_way(axis), aside = cross3(along, way);
        if (ways_square(way, along) &&
            dot3(from, aside) * dot3(to, aside) < -SAME_POINT * SAME_POINT)
            box = box3_with(box, step3(step3(origin, along, dot3(from, along)), way,
                                       copysign(surface->radius, dot3(from, way))));
    }
    return box;
}

double face_reach(const FaceNode *node, Vec3 direction)
{
    double reach = node->arcs.count || !node->faces.count
                       ? -HUGE_VAL
                       : dot3(node->faces.items[0]->point, direction);
    EACH (const GraphArc, arc, &node->arcs)
        EACH (const Vec3, point, &arc->edge->points)
            reach = greater(reach, dot3(*point, direction));
    return reach;
}

static size_t root_of(size_t *roots, size_t face)
{
    while (roots[face] != face)
        face = roots[face] = roots[roots[face]];
    return face;
}

/* For each face, the first of those that are one with it. */
static size_t *join_split_faces(Arena *arena, const Graph *graph)
{
    const Brep *brep = graph->brep;
    size_t *roots = NEW_ARRAY(arena, size_t, brep->faces.count);
    for (size_t i = 0; i < brep->faces.count; i++)
        roots[i] = i;
    EACH (const BrepEdge, edge, &brep->edges) {
        size_t a = root_of(roots, edge->faces[0]), b = root_of(roots, edge->faces[1]);
        if (surfaces_same(&brep->faces.items[edge->faces[0]].surface,
                          &brep->faces.items[edge->faces[1]].surface, graph->near))
            roots[MAX(a, b)] = MIN(a, b);
    }
    return roots;
}

static void add_arcs(Arena *arena, const BrepEdge *edge, FaceNode *nodes[2])
{
    const Vec3 *normals = edge->normals;
    double turn = degrees(
        atan2(dot3(cross3(normals[0], normals[1]), edge->tangent), dot3(normals[0], normals[1])));
    ArcBend bend = fabs(turn) < SMOOTH_TURN ? ARC_SMOOTH : turn > 0 ? ARC_CONVEX : ARC_CONCAVE;
    for (int side = 0; side < 2 && nodes[0] != nodes[1]; side++) {
        PUSH(arena, &nodes[side]->arcs, (GraphArc){nodes[!side], edge, side, bend, 180 + turn});
        EACH (const Vec3, point, &edge->points)
            nodes[side]->box = box3_with(nodes[side]->box, *point);
    }
}

/* A free surface is hollow if, from edge to edge, its normals lean toward each other. Places are
 * compared by their direction alone, so that the long way of a blend counts no more than the short.
 */
static bool curves_inward(const FaceNode *node)
{
    double spread = 0;
    EACH (const GraphArc, a, &node->arcs)
        for (const GraphArc *b = node->arcs.items; b < a; b++)
            spread += dot3(sub3(arc_normal(a), arc_normal(b)),
                           unit3(sub3(a->edge->middle, b->edge->middle)));
    return spread < -NO_ANGLE;
}

Graph *graph_make(Arena *arena, Brep *brep)
{
    Graph *graph = NEW(arena, Graph);
    graph->brep = brep;
    stock_find(graph, brep);
    size_t *roots = join_split_faces(arena, graph);
    FaceNode **nodes = NEW_ARRAY(arena, FaceNode *, brep->faces.count);
    graph->nodes.items = NEW_ARRAY(arena, FaceNode, brep->faces.count);
    for (size_t i = 0; i < brep->faces.count; i++) {
        const BrepFace *face = &brep->faces.items[i];
        nodes[i] = root_of(roots, i) == i ? &graph->nodes.items[graph->nodes.count++]
                                          : nodes[root_of(roots, i)];
        if (!nodes[i]->number)
            *nodes[i] = (FaceNode){(int)graph->nodes.count, face->surface, .box = box3_empty(),
                                   .stock = stock_holds(graph, &face->surface)};
        PUSH(arena, &nodes[i]->faces, face);
        nodes[i]->area += face->area;
    }
    EACH (const BrepEdge, edge, &brep->edges)
        add_arcs(arena, edge, (FaceNode *[]){nodes[edge->faces[0]], nodes[edge->faces[1]]});
    EACH (FaceNode, node, &graph->nodes)
        if (face_is(node, SURFACE_FREE))
            node->surface.hollow = curves_inward(node);
    return graph;
}

double graph_stock_volume(const Graph *graph)
{
    Vec3 size = box3_size(graph->box);
    return size.x * size.y * size.z * (graph->bar > 0 ? M_PI_4 : 1);
}
