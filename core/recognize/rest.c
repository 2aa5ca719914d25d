/* Faces that no hollow accounts for: broken edges, and walls that go right through in a contour. */
#include "core/recognize/stages.h"

/* In degrees. */
#define MITRE_SLACK 0.5

/* The faces on either side of a strip, by the arcs that run along it. */
typedef struct {
    const GraphArc *arcs[2];
} Flanks;

static double arc_length(const GraphArc *arc)
{
    const Points *points = &arc->edge->points;
    double length = 0;
    for (size_t i = 1; i < points->count; i++)
        length += distance3(points->items[i - 1], points->items[i]);
    return length;
}

static Flanks flanks_of(const FaceNode *node, ArcBend bend)
{
    Flanks flanks = {0};
    for (int i = 0; i < 2; i++) {
        EACH (const GraphArc, arc, &node->arcs) {
            const GraphArc *best = flanks.arcs[i];
            bool again =
                i && (!flanks.arcs[0] ||
                      surfaces_same(&arc->other->surface, &flanks.arcs[0]->other->surface, 1e-3) ||
                      arc->other == flanks.arcs[0]->other);
            if (arc->bend == bend && !again && (!best || arc_length(arc) > arc_length(best)))
                flanks.arcs[i] = arc;
        }
    }
    return flanks;
}

static Vec3 flank_normal(const GraphArc *arc)
{
    return arc->edge->normals[!arc->side];
}

/* From whichever of its flanks looks more nearly up. */
static Frame edge_axes(Flanks flanks)
{
    int top =
        fabs(flank_normal(flanks.arcs[1]).z) > fabs(flank_normal(flanks.arcs[0]).z) + NO_ANGLE;
    Vec3 z = flank_normal(flanks.arcs[top]), out = flank_normal(flanks.arcs[!top]),
         y = unit3(step3(out, z, -dot3(out, z)));
    return length3(y) > 0.5 ? (Frame){cross3(y, z), y, z} : frame_round(z);
}

static void take_edge(Search *search, FaceNode *node, FeatureClass type, Flanks flanks)
{
    Finding finding = {type, face_is(node, SURFACE_PLANE) || face_is(node, SURFACE_CYLINDER)
                                 ? OUTLINE_NONE
                                 : OUTLINE_OTHER};
    PUSH(search->arena, &finding.faces, node);
    finding_measure(search, &finding, edge_axes(flanks));
    if (face_is(node, SURFACE_SPHERE))
        finding.sizes.of[DIM_RADIUS] = node->surface.radius;
    search_add(search, finding);
}

static bool is_fillet(const FaceNode *node, Flanks flanks)
{
    return !face_is(node, SURFACE_PLANE) && !face_is(node, SURFACE_CONE) &&
           !face_is(node, SURFACE_FREE) && !node->surface.hollow && flanks.arcs[0];
}

/* It takes the place of an edge between its flanks, which stand about square to each other. */
static bool is_chamfer(const FaceNode *node, Flanks flanks)
{
    if (!(face_is(node, SURFACE_PLANE) || face_is(node, SURFACE_CONE)) || !flanks.arcs[1])
        return false;
    double turn = flanks.arcs[0]->angle + flanks.arcs[1]->angle - 360,
           length = arc_length(flanks.arcs[0]);
    return turn > 45 && turn < 135 && flanks.arcs[0]->angle < 265 && flanks.arcs[1]->angle < 265 &&
           node->area < length * length &&
           node->area < lesser(flanks.arcs[0]->other->area, flanks.arcs[1]->other->area);
}

/* Two arcs that bend by 45 degrees the same way, to faces that stand square to each other. */
static bool find_mitre(const FaceNode *node, Flanks *flanks)
{
    EACH (const GraphArc, a, &node->arcs) {
        for (const GraphArc *b = node->arcs.items; b < a; b++) {
            *flanks = (Flanks){{a, b}};
            if (fabs(fabs(a->angle - 180) - 45) < MITRE_SLACK &&
                fabs(a->angle - b->angle) < MITRE_SLACK &&
                fabs(dot3(flank_normal(a), flank_normal(b))) < 0.3 &&
                node->area < 4 * greater(a->other->area, b->other->area))
                return true;
        }
    }
    return false;
}

static bool runs_on_smoothly(const FaceNode *node)
{
    EACH (const GraphArc, arc, &node->arcs)
        if (arc->bend == ARC_SMOOTH && face_is(arc->other, SURFACE_PLANE))
            return true;
    return false;
}

void chamfers_take(Search *search)
{
    EACH (FaceNode, node, &search->graph->nodes) {
        Flanks flanks;
        if (node->stock || !(face_is(node, SURFACE_PLANE) || face_is(node, SURFACE_CONE)) ||
            (face_is(node, SURFACE_PLANE) && axis_of(node->surface.axis) >= 0) ||
            !find_mitre(node, &flanks))
            continue;
        bool filled = flanks.arcs[0]->bend == ARC_CONCAVE;
        /* A countersink, and what takes off a corner of the stock, are read as hollows. */
        if (!filled && ((node->surface.hollow && !runs_on_smoothly(node)) ||
                        (flanks.arcs[0]->other->stock && flanks.arcs[1]->other->stock)))
            continue;
        take_edge(search, node, CLASS_CHAMFER, flanks);
        search->survey.chamfers[node->number] = true;
        for (size_t i = 0; i < node->arcs.count && filled; i++)
            search->survey.overlooked[node->arcs.items[i].edge - search->graph->brep->edges.items] =
                true;
    }
}

static void take_edges(Search *search)
{
    EACH (FaceNode, node, &search->graph->nodes) {
        if (!is_left(search, node))
            continue;
        Flanks smooth = flanks_of(node, ARC_SMOOTH), sharp = flanks_of(node, ARC_CONVEX);
        smooth.arcs[1] = smooth.arcs[1]  ? smooth.arcs[1]
                         : sharp.arcs[0] ? sharp.arcs[0]
                                         : smooth.arcs[0];
        if (is_fillet(node, smooth))
            take_edge(search, node, CLASS_FILLET, smooth);
        else if (is_chamfer(node, sharp))
            take_edge(search, node, CLASS_CHAMFER, sharp);
    }
}

static bool is_through_wall(Search *search, const FaceNode *node, Vec3 up)
{
    return !node->stock && role_of(node, up) == ROLE_WALL &&
           face_is_open_to(&search->survey, node, up);
}

static FaceNodes chain_from(Search *search, FaceNode *first, Vec3 up)
{
    FaceNodes chain = {0};
    if (is_left(search, first) && is_through_wall(search, first, up))
        PUSH(search->arena, &chain, first);
    for (size_t i = 0; i < chain.count; i++) {
        const FaceNode *link = chain.items[i];
        EACH (const GraphArc, arc, &link->arcs)
            if (ways_parallel(arc->edge->tangent, up) && !hollow_has(&chain, arc->other) &&
                (is_left(search, arc->other) || arc->bend == ARC_CONCAVE) &&
                is_through_wall(search, arc->other, up))
                PUSH(search->arena, &chain, arc->other);
    }
    return chain;
}

/* Along the stock's thinnest way first, which is how a plate is cut out. */
static void take_contours(Search *search, size_t least)
{
    Vec3 size = box3_size(search->graph->box);
    int thinnest = size.z <= lesser(size.x, size.y) ? 2 : size.y < size.x;
    for (int i = 0; i < 3; i++) {
        Vec3 up = axis_way((thinnest + i) % 3);
        EACH (FaceNode, node, &search->graph->nodes) {
            FaceNodes chain = chain_from(search, node, up);
            if (chain.count >= least)
                sweep_take_along(search, &chain, up);
        }
    }
}

void rest_take(Search *search)
{
    take_contours(search, 3);
    take_edges(search);
    take_contours(search, 2);
}
