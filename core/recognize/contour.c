/* Walls in a free contour, round a floor or right through. */
#include "core/recognize/sweep.h"

static bool is_upper_rim(const FaceNodes *walls, const GraphArc *arc, Vec3 up)
{
    Vec3 inward = cross3(arc_normal(arc), scale3(arc->edge->tangent, arc->side ? -1 : 1));
    return dot3(inward, up) < -0.1 && !hollow_has(walls, arc->other);
}

static bool rim_goes_on(const FaceNodes *walls, Vec3 from, Vec3 up, double near)
{
    EACH (FaceNode *const, wall, walls) {
        EACH (const GraphArc, arc, &(*wall)->arcs) {
            const Points *points = &arc->edge->points;
            Vec3 start = arc->side ? LAST(points) : points->items[0];
            if (is_upper_rim(walls, arc, up) && length3(cross3(sub3(start, from), up)) < near)
                return true;
        }
    }
    return false;
}

/* Seen from above, each edge of their upper rim ends where another begins. */
static bool is_closed_round(const FaceNodes *walls, Vec3 up, double near)
{
    EACH (FaceNode *const, wall, walls) {
        EACH (const GraphArc, arc, &(*wall)->arcs) {
            const Points *points = &arc->edge->points;
            if (is_upper_rim(walls, arc, up) &&
                !rim_goes_on(walls, arc->side ? points->items[0] : LAST(points), up, near))
                return false;
        }
    }
    return true;
}

static FaceNodes without_floor(Arena *arena, const FaceNodes *group, Vec3 up)
{
    FaceNodes walls = {0};
    EACH (FaceNode *const, node, group)
        if (role_of(*node, up) != ROLE_FLOOR)
            PUSH(arena, &walls, *node);
    return walls;
}

void contour_take(Search *search, const FaceNodes *group, Vec3 up)
{
    Sweep sweep;
    FaceNodes walls = without_floor(search->arena, group, up);
    sweep_along(search, search->arena, group, up, &sweep);
    bool closed = is_closed_round(&walls, up, 8 * search->graph->near);
    if (closed && !sweep.bulges.count &&
        (hollow_holds(&search->survey, group, group) ||
         (sweep.flats.count == 4 && !sweep.rounds.count))) {
        search_add(search, sweep_name(search, group, &sweep));
        return;
    }
    Finding finding = {!closed       ? CLASS_STEP
                       : sweep.floor ? CLASS_POCKET
                                     : CLASS_PASSAGE,
                       OUTLINE_OTHER, *group, .sizes.through = !sweep.floor};
    finding_measure(search, &finding, sweep.axes);
    search_add(search, finding);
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
void contours_take(Search *search, size_t least)
{
    Vec3 size = box3_size(search->graph->box);
    int thinnest = size.z <= lesser(size.x, size.y) ? 2 : size.y < size.x;
    for (int i = 0; i < 3; i++) {
        Vec3 up = axis_way((thinnest + i) % 3);
        EACH (FaceNode, node, &search->graph->nodes) {
            FaceNodes chain = chain_from(search, node, up);
            if (chain.count >= least)
                contour_take(search, &chain, up);
        }
    }
}
