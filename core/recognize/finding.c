#include "core/recognize/stages.h"

const Choice feature_classes[] = {[CLASS_NONE] = {"none"},
                                  [CLASS_BOSS] = {"boss"},
                                  [CLASS_POCKET] = {"pocket"},
                                  [CLASS_PASSAGE] = {"passage"},
                                  [CLASS_COUNTERBORE] = {"counterbore"},
                                  [CLASS_COUNTERSINK] = {"countersink"},
                                  [CLASS_TAPER] = {"taper"},
                                  [CLASS_HOLE] = {"hole"},
                                  [CLASS_THROUGH_HOLE] = {"through-hole"},
                                  [CLASS_RING_GROOVE] = {"ring-groove"},
                                  [CLASS_SLOT] = {"slot"},
                                  [CLASS_V_SLOT] = {"v-slot"},
                                  [CLASS_DOVETAIL] = {"dovetail"},
                                  [CLASS_PARTIAL_CYLINDER] = {"partial-cylinder"},
                                  [CLASS_BLIND_SLOT] = {"blind-slot"},
                                  [CLASS_BLIND_V_SLOT] = {"blind-v-slot"},
                                  [CLASS_BLIND_DOVETAIL] = {"blind-dovetail"},
                                  [CLASS_BLIND_PARTIAL_CYLINDER] = {"blind-partial-cylinder"},
                                  [CLASS_STEP] = {"step"},
                                  [CLASS_CHAMFER] = {"chamfer"},
                                  [CLASS_FILLET] = {"fillet"},
                                  [CLASS_SECTOR] = {"sector"},
                                  [CLASS_BLIND_STEP] = {"blind-step"},
                                  [CLASS_BLIND_CHAMFER] = {"blind-chamfer"},
                                  [CLASS_BLIND_FILLET] = {"blind-fillet"},
                                  [CLASS_BLIND_SECTOR] = {"blind-sector"},
                                  {0}};

const Choice outline_kinds[] = {[OUTLINE_NONE] = {"none"},
                                [OUTLINE_RECTANGULAR] = {"rectangular"},
                                [OUTLINE_TRIANGULAR] = {"triangular"},
                                [OUTLINE_HEXAGONAL] = {"hexagonal"},
                                [OUTLINE_ROUND] = {"round"},
                                [OUTLINE_ROUND_ENDED] = {"round-ended"},
                                [OUTLINE_ROUND_FLOORED] = {"round-floored"},
                                [OUTLINE_SLANTED] = {"slanted"},
                                [OUTLINE_TWO_SIDED] = {"two-sided"},
                                [OUTLINE_OTHER] = {"other"},
                                {0}};

Frame frame_round(Vec3 z)
{
    Vec3 x = axis_way(fabs(z.x) > 0.9);
    x = unit3(step3(x, z, -dot3(x, z)));
    return (Frame){x, cross3(z, x), z};
}

void search_add(Search *search, Finding finding)
{
    EACH (FaceNode *const, node, &finding.faces)
        search->taken[(*node)->number] = true;
    PUSH(search->arena, &search->findings, finding);
}

Recognition recognize(Arena *arena, const Graph *graph)
{
    Search search = {arena, graph, survey_of(arena, graph),
                     .taken = NEW_ARRAY(arena, bool, graph->nodes.count + 1),
                     NEW_ARRAY(arena, bool, graph->nodes.count + 1)};
    chamfers_take(&search);
    Groups groups = groups_find(&search);
    EACH (const FaceNodes, group, &groups)
        edges_take_from(&search, group);
    groups = groups_find(&search);
    bores_take(&search, &groups);
    groups_mend(&search, &groups);
    EACH (const FaceNodes, group, &groups)
        if (group->count && is_left(&search, group->items[0]) && !cut_take(&search, group))
            peel_take(&search, group);
    /* A short chain of walls is more likely a chamfer or a fillet. */
    contours_take(&search, 3);
    edges_take(&search);
    contours_take(&search, 2);
    findings_order(&search);
    Recognition recognition = {graph, search.findings};
    EACH (FaceNode, node, &graph->nodes)
        if (is_left(&search, node))
            PUSH(arena, &recognition.unexplained, node);
    return recognition;
}

const char *finding_graph_type(const Finding *finding)
{
    size_t nodes = finding->faces.count, arcs = 0;
    EACH (FaceNode *const, a, &finding->faces) {
        for (FaceNode *const *b = finding->faces.items; b < a; b++) {
            bool meet = false;
            EACH (const GraphArc, arc, &(*a)->arcs)
                meet |= arc->other == *b;
            arcs += meet;
        }
    }
    /* By how many cycles there are, and whether the faces round the middle one close. */
    return arcs < nodes             ? "chain"
           : arcs == nodes          ? "ring"
           : arcs < 2 * (nodes - 1) ? "sector"
                                    : "radial";
}

unsigned finding_open_sides(const Finding *finding)
{
    unsigned looked = 0;
    EACH (FaceNode *const, node, &finding->faces) {
        const Surface *surface = &(*node)->surface;
        EACH (const GraphArc, arc, &(*node)->arcs) {
            EACH (const Vec3, point, &arc->edge->points) {
                Vec3 way = sub3(*point, surface->origin),
                     radial = unit3(step3(way, surface->axis, -dot3(way, surface->axis)));
                Vec3 normal = face_is(*node, SURFACE_CYLINDER)
                                  ? scale3(radial, surface->hollow ? -1 : 1)
                                  : arc_normal(arc);
                for (int axis = 0; axis < 3; axis++)
                    looked |= (unsigned)(fabs(component(normal, axis)) > NO_ANGLE)
                              << (2 * axis + (component(normal, axis) > 0));
            }
        }
    }
    return ~looked & 63;
}
