/* A slot or a step that is open to some face may run on beyond the end of that face. What it cuts
 * there is closed on that side by a lip, which says nothing of its class. */
#include "core/recognize/stages.h"

static bool backs_onto(const Surface *a, const Surface *b, double near)
{
    return b->kind == SURFACE_PLANE && dot3(a->axis, b->axis) < -PARALLEL_WAYS &&
           fabs(dot3(sub3(a->origin, b->origin), a->axis)) < near;
}

static bool touches(const FaceNode *node, const Surface *surface, double near)
{
    EACH (const GraphArc, arc, &node->arcs)
        if (surfaces_same(&arc->other->surface, surface, near))
            return true;
    return false;
}

/* The other faces' mouth is a notch in a face, whose edge this one carries on as a knife. */
static bool is_knife_across_mouth(const FaceNodes *group, const FaceNode *lip,
                                  const GraphArc *knife, double near)
{
    if (knife->angle < 270 + SAME_ANGLE)
        return false;
    EACH (FaceNode *const, node, group)
        EACH (const GraphArc, arc, &(*node)->arcs) {
            const Surface *mouth = &arc->other->surface;
            if (arc->bend == ARC_CONVEX && mouth->kind == SURFACE_PLANE &&
                ways_square(mouth->axis, lip->surface.axis) &&
                ways_square(mouth->axis, knife->edge->tangent) &&
                fabs(dot3(sub3(knife->edge->middle, mouth->origin), mouth->axis)) < near &&
                !touches(lip, mouth, near))
                return true;
        }
    return false;
}

static int edges_with(const FaceNodes *group, const Surface *surface, double near)
{
    int edges = 0;
    EACH (FaceNode *const, node, group)
        EACH (const GraphArc, arc, &(*node)->arcs)
            edges += surfaces_same(&arc->other->surface, surface, near);
    return edges;
}

/* Whether `behind` spans a cut whose two walls both open into `face`. */
static bool spans_slot_in(const FaceNode *behind, const FaceNode *face, double near)
{
    int walls = 0;
    EACH (const GraphArc, arc, &behind->arcs)
        walls += arc->bend != ARC_CONVEX && touches(arc->other, &face->surface, near);
    return walls > 1;
}

/* A wall with a window in it reaches as far as the rest of its cut, every way. */
static bool falls_short(const FaceNodes *group, const FaceNode *lip, double near)
{
    Box3 box = box3_empty(), all = hollow_box(group);
    EACH (FaceNode *const, node, group)
        if (surfaces_same(&(*node)->surface, &lip->surface, near))
            box = box3_join(box, (*node)->box);
    Vec3 short_by = sub3(box3_size(all), box3_size(box));
    int axis = axis_of(lip->surface.axis);
    return axis < 0 ||
           component(short_by, (axis + 1) % 3) + component(short_by, (axis + 2) % 3) > near;
}

/* A lip and the face that the cut is open to lie back to back, and each looks like the other's lip.
 */
static bool is_lip(const FaceNodes *group, const FaceNode *lip, double near)
{
    if (!face_is(lip, SURFACE_PLANE))
        return false;
    EACH (const GraphArc, arc, &lip->arcs)
        if (is_knife_across_mouth(group, lip, arc, near))
            return true;
    EACH (FaceNode *const, node, group)
        EACH (const GraphArc, arc, &(*node)->arcs)
            if (arc->bend == ARC_CONVEX && backs_onto(&lip->surface, &arc->other->surface, near))
                return falls_short(group, lip, near) &&
                       (edges_with(group, &arc->other->surface, near) > 1 ||
                        !spans_slot_in(arc->other, lip, near));
    return false;
}

FaceNodes lips_left_out(const Search *search, const FaceNodes *faces)
{
    FaceNodes lips = {0}, rest = {0};
    EACH (FaceNode *const, node, faces)
        if (is_lip(faces, *node, search->graph->near))
            PUSH(search->arena, &lips, *node);
    EACH (FaceNode *const, node, faces)
        if (!hollow_has_surface(&lips, &(*node)->surface, search->graph->near))
            PUSH(search->arena, &rest, *node);
    return rest.count ? rest : *faces;
}
