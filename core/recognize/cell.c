/* Cuts that cross at the same depth, or flush with each other, share a face and so hang together.
 * Each is then one of the greatest convex hollows that their flat faces bound. */
#include "core/recognize/sweep.h"

static bool is_flat_and_plain(const FaceNodes *group)
{
    EACH (FaceNode *const, node, group) {
        if (!face_is(*node, SURFACE_PLANE))
            return false;
        /* An island is a boss. */
        EACH (const GraphArc, arc, &(*node)->arcs)
            if (arc->bend == ARC_CONCAVE && arc->edge->inner[arc->side])
                return false;
    }
    return true;
}

static double height_over(const FaceNode *face, Vec3 point)
{
    return dot3(sub3(point, face->surface.origin), face->surface.axis);
}

static FaceNodes without_surface(const Search *search, const FaceNodes *faces,
                                 const Surface *surface)
{
    FaceNodes rest = {0};
    EACH (FaceNode *const, node, faces)
        if (!surfaces_same(&(*node)->surface, surface, search->graph->near))
            PUSH(search->arena, &rest, *node);
    return rest;
}

static const FaceNode *nearest_beyond(const FaceNodes *faces, Vec3 seed, double height)
{
    const FaceNode *nearest = NULL;
    EACH (FaceNode *const, node, faces)
        if (height_over(*node, seed) > height &&
            (!nearest || height_over(*node, seed) < height_over(nearest, seed)))
            nearest = *node;
    return nearest;
}

/* From all the faces that look toward an inside edge, less each that the air can do without. The
 * nearest are tried first, while those behind them can still close it. */
static bool grow_cell(Search *search, const FaceNodes *group, Vec3 seed, FaceNodes *cell)
{
    double near = search->graph->near;
    *cell = (FaceNodes){0};
    EACH (FaceNode *const, node, group)
        if (height_over(*node, seed) > -near)
            PUSH(search->arena, cell, *node);
    if (!hollow_is_clear(&search->survey, cell))
        return false;
    FaceNodes untried = *cell;
    for (const FaceNode *face; (face = nearest_beyond(&untried, seed, near));) {
        FaceNodes fewer = without_surface(search, cell, &face->surface);
        untried = without_surface(search, &untried, &face->surface);
        if (hollow_is_clear(&search->survey, &fewer))
            *cell = fewer;
    }
    return true;
}

static bool holds_both(const Findings *cuts, const FaceNode *a, const FaceNode *b)
{
    EACH (const Finding, cut, cuts)
        if (hollow_has(&cut->faces, a) && hollow_has(&cut->faces, b))
            return true;
    return false;
}

static bool add_cell(Search *search, const FaceNodes *group, Vec3 seed, Findings *cuts)
{
    FaceNodes cell;
    Sweep sweep;
    if (!grow_cell(search, group, seed, &cell) || !sweep_find(search, search->arena, &cell, &sweep))
        return false;
    sweep.sides = sweep_sides(search, &sweep, sweep_stock(search, &sweep));
    PUSH(search->arena, cuts, sweep_name(search, &cell, &sweep));
    return LAST(cuts).profile != OUTLINE_OTHER;
}

bool cells_take(Search *search, const FaceNodes *group)
{
    Findings cuts = {0};
    if (group->count > MOST_FACES || !is_flat_and_plain(group))
        return false;
    EACH (FaceNode *const, node, group)
        EACH (const GraphArc, arc, &(*node)->arcs)
            if (arc->bend == ARC_CONCAVE && hollow_has(group, arc->other) &&
                !holds_both(&cuts, *node, arc->other) &&
                !add_cell(search, group, arc->edge->middle, &cuts))
                return false;
    EACH (const Finding, cut, &cuts)
        search_add(search, *cut);
    return cuts.count > 0;
}
