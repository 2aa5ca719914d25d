#include "core/recognize/stages.h"

bool arc_is_inside(const FaceNode *node, const GraphArc *arc)
{
    return arc->bend == ARC_CONCAVE ||
           (arc->bend == ARC_SMOOTH && (node->surface.hollow || arc->other->surface.hollow));
}

static void add_if_new(const Search *search, FaceNode *node, FaceNodes *group)
{
    if (search->seen[node->number] || !is_left(search, node))
        return;
    search->seen[node->number] = true;
    PUSH(search->arena, group, node);
}

/* What hangs on a face: directly, or beyond a chamfer that fills the corner between them. */
static void add_neighbours(const Search *search, const FaceNode *node, FaceNodes *group)
{
    EACH (const GraphArc, arc, &node->arcs) {
        if (!arc_is_inside(node, arc))
            continue;
        add_if_new(search, arc->other, group);
        if (!search->survey.chamfers[arc->other->number] ||
            !search->survey.overlooked[arc->edge - search->graph->brep->edges.items])
            continue;
        EACH (const GraphArc, beyond, &arc->other->arcs)
            if (arc_is_inside(arc->other, beyond))
                add_if_new(search, beyond->other, group);
    }
}

Groups groups_among(const Search *search, const FaceNodes *faces)
{
    Arena *arena = search->arena;
    bool *seen = search->seen;
    Groups groups = {0};
    EACH (FaceNode *const, first, faces) {
        FaceNodes group = {0};
        if (seen[(*first)->number] || !is_left(search, *first))
            continue;
        seen[(*first)->number] = true;
        PUSH(arena, &group, *first);
        for (size_t i = 0; i < group.count; i++)
            add_neighbours(search, group.items[i], &group);
        PUSH(arena, &groups, group);
    }
    EACH (const FaceNodes, group, &groups)
        EACH (FaceNode *const, node, group)
            seen[(*node)->number] = false;
    return groups;
}

Groups groups_find(const Search *search)
{
    FaceNodes all = {0};
    EACH (FaceNode, node, &search->graph->nodes)
        PUSH(search->arena, &all, node);
    return groups_among(search, &all);
}

typedef struct {
    FaceNodes *faces;
    bool whole; /* its air holds nothing of the part, so that no face of it is missing */
} Fragment;

static bool share_a_surface(const Search *search, const FaceNodes *a, const FaceNodes *b)
{
    EACH (FaceNode *const, node, a)
        if (hollow_has_surface(b, &(*node)->surface, search->graph->near))
            return true;
    return false;
}

static FaceNodes joined(Arena *arena, const FaceNodes *a, const FaceNodes *b)
{
    FaceNodes both = {0};
    EACH (FaceNode *const, node, a)
        PUSH(arena, &both, *node);
    EACH (FaceNode *const, node, b)
        PUSH(arena, &both, *node);
    return both;
}

static bool may_be_one(Search *search, const FaceNodes *a, const FaceNodes *b)
{
    if (!hollow_holds(&search->survey, a, b) || !hollow_holds(&search->survey, b, a))
        return false;
    FaceNodes both = joined(search->arena, a, b);
    return sweep_is_possible(search, &both) && hollows_see_each_other(&search->survey, a, b);
}

static double gap_between(const FaceNodes *a, const FaceNodes *b)
{
    return distance3(box3_center(hollow_box(a)), box3_center(hollow_box(b)));
}

/* Pieces of one face come before faces that only look at each other. */
static Fragment *partner_of(Search *search, Fragment *pieces, size_t count, const Fragment *piece,
                            bool sharing)
{
    Fragment *best = NULL;
    double nearest = HUGE_VAL;
    for (Fragment *other = pieces; other < pieces + count; other++) {
        if (other == piece || !other->faces->count)
            continue;
        if (sharing ? !share_a_surface(search, piece->faces, other->faces)
                    : piece->whole || other->whole)
            continue;
        double gap = gap_between(piece->faces, other->faces);
        if (gap < nearest && may_be_one(search, piece->faces, other->faces)) {
            nearest = gap;
            best = other;
        }
    }
    return best;
}

void groups_mend(Search *search, Groups *groups)
{
    LIST(Fragment) pieces = {0};
    EACH (FaceNodes, group, groups)
        if (group->count && sweep_is_possible(search, group))
            PUSH(search->arena, &pieces,
                 (Fragment){group, hollow_is_clear(&search->survey, group)});
    for (int sharing = 1; sharing >= 0; sharing--) {
        EACH (Fragment, piece, &pieces) {
            for (Fragment *other;
                 piece->faces->count &&
                 (other = partner_of(search, pieces.items, pieces.count, piece, sharing));) {
                *piece->faces = joined(search->arena, piece->faces, other->faces);
                piece->whole = hollow_is_clear(&search->survey, piece->faces);
                other->faces->count = 0;
            }
        }
    }
}
