#include "core/recognize/hollow.h"

/* In nearnesses: an edge this far into the air is truly there, and not on a face. */
#define WELL_INSIDE 8

enum {
    MOST_LOOKS = 6
};

Survey survey_of(Arena *arena, const Graph *graph)
{
    const Brep *brep = graph->brep;
    Box3 *edges = NEW_ARRAY(arena, Box3, brep->edges.count),
         *faces = NEW_ARRAY(arena, Box3, graph->nodes.count);
    for (size_t i = 0; i < brep->edges.count; i++) {
        edges[i] = box3_empty();
        EACH (const Vec3, point, &brep->edges.items[i].points)
            edges[i] = box3_with(edges[i], *point);
    }
    for (size_t i = 0; i < graph->nodes.count; i++)
        faces[i] = graph->nodes.items[i].arcs.count
                       ? box3_grown(graph->nodes.items[i].box, graph->near)
                       : graph->box;
    return (Survey){arena,
                    graph,
                    boxtree_build(arena, edges, brep->edges.count),
                    boxtree_build(arena, faces, graph->nodes.count),
                    NEW_ARRAY(arena, bool, brep->edges.count),
                    NEW_ARRAY(arena, bool, graph->nodes.count + 1)};
}

Box3 hollow_box(const FaceNodes *hollow)
{
    Box3 box = box3_empty();
    EACH (FaceNode *const, node, hollow)
        box = box3_join(box, (*node)->box);
    return box;
}

double hollow_reach(const FaceNodes *hollow, Vec3 direction)
{
    double reach = -HUGE_VAL;
    EACH (FaceNode *const, node, hollow)
        reach = greater(reach, face_reach(*node, direction));
    return reach;
}

Box3 hollow_clip(const FaceNodes *hollow, const Frame *axes, Box3 box)
{
    EACH (FaceNode *const, node, hollow) {
        Vec3 normal = frame_local_direction(axes, (*node)->surface.axis);
        int axis = axis_of(normal);
        if (!face_is(*node, SURFACE_PLANE) || axis < 0)
            continue;
        double level = component(frame_local_point(axes, (*node)->surface.origin), axis),
               *low = &box.low.x + axis, *high = &box.high.x + axis;
        if (component(normal, axis) > 0)
            *low = greater(*low, level);
        else
            *high = lesser(*high, level);
    }
    return box;
}

bool hollow_has(const FaceNodes *hollow, const FaceNode *node)
{
    EACH (FaceNode *const, own, hollow)
        if (*own == node)
            return true;
    return false;
}

bool hollow_has_surface(const FaceNodes *hollow, const Surface *surface, double near)
{
    EACH (FaceNode *const, own, hollow)
        if (surfaces_same(&(*own)->surface, surface, near))
            return true;
    return false;
}

/* The air is on the side that the normal points to. */
typedef struct {
    Vec3 point, normal;
} Bound;

typedef LIST(Bound) Bounds3;

/* A hollow curve is stood in for by the planes that touch it along its edges. */
static Bounds3 bounds_of(Arena *arena, const FaceNodes *hollow)
{
    Bounds3 bounds = {0};
    EACH (FaceNode *const, node, hollow) {
        const Surface *surface = &(*node)->surface;
        if (surface->kind == SURFACE_PLANE)
            PUSH(arena, &bounds, (Bound){surface->origin, surface->axis});
        if (!surface->hollow)
            continue;
        EACH (const GraphArc, arc, &(*node)->arcs) {
            PUSH(arena, &bounds, (Bound){arc->edge->middle, arc_normal(arc)});
            for (size_t i = 0; i < arc->edge->points.count && surface->kind == SURFACE_CYLINDER;
                 i++) {
                Vec3 point = arc->edge->points.items[i], way = sub3(surface->origin, point);
                PUSH(arena, &bounds,
                     (Bound){point, unit3(step3(way, surface->axis, -dot3(way, surface->axis)))});
            }
        }
    }
    return bounds;
}

static bool runs_inside(const Bounds3 *bounds, Vec3 from, Vec3 to, double margin)
{
    double low = 0, high = 1;
    for (size_t i = 0; i < bounds->count && low < high; i++) {
        const Bound *bound = &bounds->items[i];
        double a = dot3(sub3(from, bound->point), bound->normal) - margin,
               b = dot3(sub3(to, bound->point), bound->normal) - margin;
        if (a <= 0 && b <= 0)
            return false;
        low = a < 0 ? greater(low, a / (a - b)) : low;
        high = b < 0 ? lesser(high, a / (a - b)) : high;
    }
    return low < high;
}

static bool is_own_edge(const Graph *graph, const FaceNodes *hollow, const BrepEdge *edge)
{
    return hollow_has_surface(hollow, &graph->brep->faces.items[edge->faces[0]].surface,
                              graph->near) ||
           hollow_has_surface(hollow, &graph->brep->faces.items[edge->faces[1]].surface,
                              graph->near);
}

/* For a point in its plane. */
static bool face_holds(const FaceNode *node, Vec3 point)
{
    Vec3 normal = node->surface.axis, across = unit3(cross3(normal, vec3(0.48, 0.6, 0.64))),
         along = cross3(normal, across);
    bool inside = false;
    EACH (const GraphArc, arc, &node->arcs) {
        for (size_t i = 1; i < arc->edge->points.count; i++) {
            Vec3 from = sub3(arc->edge->points.items[i - 1], point),
                 to = sub3(arc->edge->points.items[i], point);
            double a = dot3(from, across), b = dot3(to, across);
            inside ^= (a > 0) != (b > 0) && dot3(between3(from, to, a / (a - b)), along) > 0;
        }
    }
    return inside;
}

static Points clipped(Arena *arena, const Points *corners, const Bound *bound, double margin)
{
    Points kept = {0};
    for (size_t i = 0; i < corners->count; i++) {
        Vec3 from = corners->items[i], to = corners->items[(i + 1) % corners->count];
        double a = dot3(sub3(from, bound->point), bound->normal) - margin,
               b = dot3(sub3(to, bound->point), bound->normal) - margin;
        if (a > 0)
            PUSH(arena, &kept, from);
        if ((a > 0) != (b > 0))
            PUSH(arena, &kept, between3(from, to, a / (a - b)));
    }
    return kept;
}

/* A flat face may shut the air off right across, and have no edge in it. */
static bool shuts_off(Arena *arena, const Graph *graph, const Bounds3 *bounds, const FaceNode *node)
{
    Vec3 normal = node->surface.axis, at = node->arcs.items->edge->middle, middle = {0},
         across = scale3(unit3(cross3(normal, vec3(0.48, 0.6, 0.64))),
                         2 * length3(box3_size(node->box))),
         along = cross3(normal, across),
         square[] = {add3(at, across), add3(at, along), sub3(at, across), sub3(at, along)};
    Points corners = {square, COUNT_OF(square)};
    for (size_t i = 0; i < bounds->count && corners.count; i++)
        corners = clipped(arena, &corners, &bounds->items[i], WELL_INSIDE * graph->near);
    EACH (const Vec3, corner, &corners)
        middle = step3(middle, *corner, 1 / (double)corners.count);
    return corners.count && face_holds(node, middle);
}

static bool is_overlooked(const Survey *survey, const FaceNode *node)
{
    EACH (const GraphArc, arc, &node->arcs)
        if (!survey->overlooked[arc->edge - survey->graph->brep->edges.items])
            return false;
    return true;
}

bool hollow_is_clear(Survey *survey, const FaceNodes *hollow)
{
    const Graph *graph = survey->graph;
    Arena *scratch = arena_new();
    Bounds3 bounds = bounds_of(scratch, hollow);
    Box3 within = hollow_clip(hollow, &FRAME_IDENTITY, graph->box);
    for (int axis = 0; axis < 3; axis++) {
        PUSH(scratch, &bounds, (Bound){within.low, axis_way(axis)});
        PUSH(scratch, &bounds, (Bound){within.high, scale3(axis_way(axis), -1)});
    }
    bool clear = true;
    boxtree_near(survey->arena, survey->edges, within, &survey->found);
    EACH (const size_t, index, &survey->found) {
        const BrepEdge *edge = &graph->brep->edges.items[*index];
        for (size_t i = 1; i < edge->points.count && clear && !survey->overlooked[*index]; i++)
            clear = !runs_inside(&bounds, edge->points.items[i - 1], edge->points.items[i],
                                 WELL_INSIDE * graph->near) ||
                    is_own_edge(graph, hollow, edge);
    }
    boxtree_near(survey->arena, survey->faces, within, &survey->found);
    EACH (const size_t, index, &survey->found) {
        const FaceNode *node = &graph->nodes.items[*index];
        clear = clear && (!face_is(node, SURFACE_PLANE) || node->stock ||
                          is_overlooked(survey, node) || !shuts_off(scratch, graph, &bounds, node));
    }
    arena_free(scratch);
    return clear;
}

/* A face runs on a little way round the end of a chamfer on its neighbour. */
static bool is_at_chamfer(const Survey *survey, const FaceNode *node, Vec3 point)
{
    EACH (const GraphArc, arc, &node->arcs)
        if (survey->chamfers[arc->other->number] &&
            box3_meets(box3_grown(arc->other->box, survey->graph->near), (Box3){point, point}))
            return true;
    return false;
}

bool hollow_holds(const Survey *survey, const FaceNodes *hollow, const FaceNodes *other)
{
    Arena *scratch = arena_new();
    Bounds3 bounds = bounds_of(scratch, hollow);
    bool holds = true;
    for (size_t i = 0; i < other->count && holds; i++)
        EACH (const GraphArc, arc, &other->items[i]->arcs)
            EACH (const Vec3, point, &arc->edge->points)
                holds = holds &&
                        (runs_inside(&bounds, *point, *point, -WELL_INSIDE * survey->graph->near) ||
                         is_at_chamfer(survey, other->items[i], *point));
    arena_free(scratch);
    return holds;
}

/* Only flat faces are looked at: a line that is in the material nearly always passes one. */
static bool is_hindered(Survey *survey, Vec3 from, Vec3 to)
{
    boxtree_along(survey->arena, survey->faces, (Ray){from, unit3(sub3(to, from))}, &survey->found);
    EACH (const size_t, index, &survey->found) {
        const FaceNode *node = &survey->graph->nodes.items[*index];
        double a = dot3(sub3(from, node->surface.origin), node->surface.axis),
               b = dot3(sub3(to, node->surface.origin), node->surface.axis);
        if (face_is(node, SURFACE_PLANE) && a * b < 0 &&
            face_holds(node, between3(from, to, a / (a - b))))
            return true;
    }
    return false;
}

/* Just in from an edge, and just above the face. */
static Vec3 lookout(const Graph *graph, const GraphArc *arc)
{
    Vec3 normal = arc_normal(arc),
         inward = scale3(cross3(normal, arc->edge->tangent), arc->side ? -1 : 1);
    return step3(step3(arc->edge->middle, inward, 3 * WELL_INSIDE * graph->near), normal,
                 WELL_INSIDE * graph->near);
}

static bool faces_see_each_other(Survey *survey, const FaceNode *a, const FaceNode *b)
{
    for (size_t i = 0; i < MIN(a->arcs.count, MOST_LOOKS); i++)
        for (size_t k = 0; k < MIN(b->arcs.count, MOST_LOOKS); k++)
            if (is_hindered(survey, lookout(survey->graph, &a->arcs.items[i]),
                            lookout(survey->graph, &b->arcs.items[k])))
                return false;
    return true;
}

bool hollows_see_each_other(Survey *survey, const FaceNodes *a, const FaceNodes *b)
{
    EACH (FaceNode *const, one, a)
        EACH (FaceNode *const, other, b)
            if (!faces_see_each_other(survey, *one, *other))
                return false;
    return true;
}

bool face_is_open_to(Survey *survey, const FaceNode *node, Vec3 way)
{
    double far = 2 * length3(box3_size(survey->graph->box));
    for (size_t i = 0; i < MIN(node->arcs.count, MOST_LOOKS); i++) {
        Vec3 from = lookout(survey->graph, &node->arcs.items[i]);
        if (!is_hindered(survey, from, step3(from, way, far)))
            return true;
    }
    return false;
}
