/* Chamfers and fillets. One that spoils the outline of a cut is taken before that cut is read. */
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

/* Another cut may have taken one of its flanks. */
static Flanks flanks_of_fillet(const FaceNode *node)
{
    Flanks smooth = flanks_of(node, ARC_SMOOTH), sharp = flanks_of(node, ARC_CONVEX);
    if (!smooth.arcs[1])
        smooth.arcs[1] = sharp.arcs[0] ? sharp.arcs[0] : smooth.arcs[0];
    return smooth;
}

static Vec3 flank_normal(const GraphArc *arc)
{
    return arc->edge->normals[!arc->side];
}

/* From whichever of its flanks looks more nearly up. */
static Frame edge_axes(Flanks flanks)
{
    if (!flanks.arcs[0] || !flanks.arcs[1])
        return FRAME_IDENTITY;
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

/* A free surface must be a narrow strip, and turn a real corner between two smooth edges. */
static bool is_fillet(const FaceNode *node, Flanks flanks)
{
    if (face_is(node, SURFACE_PLANE) || face_is(node, SURFACE_CONE) || node->surface.hollow ||
        !flanks.arcs[0])
        return false;
    double length = arc_length(flanks.arcs[0]);
    return !face_is(node, SURFACE_FREE) ||
           (flanks.arcs[1]->bend == ARC_SMOOTH && node->area < length * length / 2 &&
            dot3(flank_normal(flanks.arcs[0]), flank_normal(flanks.arcs[1])) < BLUNT);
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

/* One that fills a corner is not counted as material, and the faces beside it still hang together.
 */
static void set_aside(Search *search, const FaceNode *node, bool filling, bool aside)
{
    search->taken[node->number] = search->survey.chamfers[node->number] = aside;
    for (size_t i = 0; i < node->arcs.count && filling; i++)
        search->survey.overlooked[node->arcs.items[i].edge - search->graph->brep->edges.items] =
            aside;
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
        set_aside(search, node, filled, true);
    }
}

void edges_take(Search *search)
{
    EACH (FaceNode, node, &search->graph->nodes) {
        if (!is_left(search, node))
            continue;
        Flanks smooth = flanks_of_fillet(node), sharp = flanks_of(node, ARC_CONVEX);
        if (is_fillet(node, smooth))
            take_edge(search, node, CLASS_FILLET, smooth);
        else if (is_chamfer(node, sharp))
            take_edge(search, node, CLASS_CHAMFER, sharp);
    }
}

/* It rounds an outside edge, and is not the wall of a round boss. */
static bool is_rounding(const FaceNode *node)
{
    if (face_is(node, SURFACE_PLANE) || face_is(node, SURFACE_CONE) ||
        face_is(node, SURFACE_FREE) || node->surface.hollow)
        return false;
    EACH (const GraphArc, arc, &node->arcs)
        if (arc->bend == ARC_SMOOTH && (!face_is(node, SURFACE_CYLINDER) ||
                                        ways_parallel(arc->edge->tangent, node->surface.axis)))
            return true;
    return false;
}

/* A narrow flat that bends alike to the faces on either side, at whatever angle they stand. */
static bool find_bevel(const FaceNode *node, Flanks *flanks)
{
    EACH (const GraphArc, a, &node->arcs) {
        for (const GraphArc *b = node->arcs.items; b < a && face_is(node, SURFACE_PLANE); b++) {
            *flanks = (Flanks){{a, b}};
            if (a->bend != ARC_SMOOTH && fabs(a->angle - 180) < 85 &&
                fabs(a->angle - b->angle) < MITRE_SLACK &&
                ways_parallel(a->edge->tangent, b->edge->tangent) &&
                !ways_parallel(flank_normal(a), flank_normal(b)) &&
                node->area < lesser(a->other->area, b->other->area))
                return true;
        }
    }
    return false;
}

static bool falls_into_named_cuts(Search *search, const FaceNodes *group)
{
    Groups pieces = groups_among(search, group);
    Finding finding;
    EACH (const FaceNodes, piece, &pieces)
        if (piece->count > 1 && !bore_is_possible(search, piece) &&
            !(cut_read(search, piece, &finding) && finding.profile != OUTLINE_OTHER))
            return false;
    return pieces.count > 0;
}

static bool take_bevel(Search *search, const FaceNodes *group)
{
    FaceNode *best = NULL;
    Flanks flanks;
    EACH (FaceNode *const, node, group) {
        if ((best && best->area < (*node)->area) || !find_bevel(*node, &flanks))
            continue;
        set_aside(search, *node, flanks.arcs[0]->bend == ARC_CONCAVE, true);
        best = falls_into_named_cuts(search, group) ? *node : best;
        set_aside(search, *node, flanks.arcs[0]->bend == ARC_CONCAVE, false);
    }
    if (!best || !find_bevel(best, &flanks))
        return false;
    take_edge(search, best, CLASS_CHAMFER, flanks);
    set_aside(search, best, flanks.arcs[0]->bend == ARC_CONCAVE, true);
    return true;
}

void edges_take_from(Search *search, const FaceNodes *group)
{
    FaceNodes roundings = {0};
    EACH (FaceNode *const, node, group)
        if (is_rounding(*node))
            PUSH(search->arena, &roundings, *node);
    if (group->count < 3 || group->count > MOST_FACES || (!roundings.count && group->count < 4) ||
        falls_into_named_cuts(search, group))
        return;
    EACH (FaceNode *const, node, &roundings)
        set_aside(search, *node, false, true);
    bool helps =
        (roundings.count && falls_into_named_cuts(search, group)) || take_bevel(search, group);
    EACH (FaceNode *const, node, &roundings)
        if (helps)
            take_edge(search, *node, CLASS_FILLET, flanks_of_fillet(*node));
        else
            set_aside(search, *node, false, false);
}
