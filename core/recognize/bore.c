/* What is round about one axis: holes of every kind, and ring grooves. */
#include "core/recognize/stages.h"

/* The faces about one axis, which may be several features one within the other. */
typedef struct {
    const Surface *axis;
    FaceNodes faces;
    double key; /* the same for all about one axis */
} Stack;

typedef LIST(Stack) Stacks;

static bool is_turned(const FaceNode *node)
{
    return face_is(node, SURFACE_CYLINDER) || face_is(node, SURFACE_CONE);
}

static bool is_about(const Search *search, const FaceNode *node, const Surface *axis)
{
    if (face_is(node, SURFACE_PLANE))
        return ways_parallel(node->surface.axis, axis->axis);
    if (face_is(node, SURFACE_SPHERE))
        return length3(cross3(sub3(node->surface.origin, axis->origin), axis->axis)) <
               search->graph->near;
    return !face_is(node, SURFACE_FREE) &&
           surfaces_coaxial(&node->surface, axis, search->graph->near);
}

/* One whose circle runs out of a side of the stock is a slot or a sector. */
static bool lies_within_stock(const Graph *graph, const Surface *surface)
{
    int along = axis_of(surface->axis);
    for (int axis = 0; axis < 3 && along >= 0 && surface->kind == SURFACE_CYLINDER; axis++) {
        double center = component(surface->origin, axis), reach = surface->radius - graph->near;
        if (axis != along && (center - reach < component(graph->box.low, axis) ||
                              center + reach > component(graph->box.high, axis)))
            return false;
    }
    return true;
}

/* Its hollow wall; or for the piece of a ring's inner wall, that. NULL if it is not round. */
static const Surface *axis_of_group(const Search *search, const FaceNodes *group)
{
    const Surface *axis = NULL;
    EACH (FaceNode *const, node, group)
        if (is_turned(*node) && (!axis || (*node)->surface.hollow))
            axis = &(*node)->surface;
    EACH (FaceNode *const, node, group)
        if (!axis || !is_about(search, *node, axis) ||
            !lies_within_stock(search->graph, &(*node)->surface))
            return NULL;
    return axis;
}

static double key_of(const Surface *axis)
{
    Vec3 foot = step3(axis->origin, axis->axis, -dot3(axis->origin, axis->axis));
    return dot3(foot, vec3(0.371, 0.593, 0.715));
}

static int by_key(const void *first, const void *second)
{
    return ORDER(((const Stack *)first)->key, ((const Stack *)second)->key);
}

static bool belong_together(Search *search, const Stack *a, const Stack *b)
{
    if (!surfaces_coaxial(a->axis, b->axis, search->graph->near))
        return false;
    bool alike = false;
    EACH (FaceNode *const, node, &b->faces) {
        EACH (const GraphArc, arc, &(*node)->arcs)
            if (hollow_has(&a->faces, arc->other))
                return true;
        alike |= hollow_has_surface(&a->faces, &(*node)->surface, search->graph->near);
    }
    /* The inner wall of a ring need touch nothing else of it. */
    alike |= a->axis->hollow != b->axis->hollow &&
             (a->axis->hollow ? a : b)->axis->radius > (a->axis->hollow ? b : a)->axis->radius;
    FaceNodes floors = {0};
    EACH (FaceNode *const, node, &a->faces)
        if (face_is(*node, SURFACE_PLANE))
            PUSH(search->arena, &floors, *node);
    EACH (FaceNode *const, node, &b->faces)
        if (face_is(*node, SURFACE_PLANE))
            PUSH(search->arena, &floors, *node);
    /* A floor between them makes two holes of them. */
    return alike && hollow_holds(&search->survey, &floors, &a->faces) &&
           hollow_holds(&search->survey, &floors, &b->faces);
}

static void join_stacks(Search *search, Stacks *stacks)
{
    SORT(stacks, by_key);
    EACH (Stack, stack, stacks) {
        for (Stack *other = stack + 1; stack->faces.count && other <= &LAST(stacks) &&
                                       other->key - stack->key < 2 * search->graph->near;
             other++) {
            if (!other->faces.count || !belong_together(search, stack, other))
                continue;
            EACH (FaceNode *const, node, &other->faces)
                PUSH(search->arena, &stack->faces, *node);
            stack->axis = stack->axis->hollow ? stack->axis : other->axis;
            other->faces.count = 0;
            other = stack;
        }
    }
}

/* A face, measured along the axis toward the tool. */
typedef struct {
    FaceNode *node;
    double top, bottom, top_radius, bottom_radius;
} Band;

typedef LIST(Band) Bands;

static double radius_at(const Surface *surface, Vec3 up, double height)
{
    return fabs(surface->radius +
                surface->second * (height - dot3(surface->origin, up)) * dot3(surface->axis, up));
}

static int from_the_top(const void *first, const void *second)
{
    const Band *a = first, *b = second;
    return ORDER(b->top + b->bottom, a->top + a->bottom);
}

static Bands bands_of(Arena *arena, const FaceNodes *faces, Vec3 up)
{
    Bands bands = {0};
    EACH (FaceNode *const, node, faces) {
        const Surface *surface = &(*node)->surface;
        Band band = {*node, face_reach(*node, up), -face_reach(*node, scale3(up, -1))};
        /* A cone that has only one rim comes to a point. */
        if (face_is(*node, SURFACE_CONE) && (*node)->area > 0 &&
            band.top - band.bottom < 1e-6 * sqrt((*node)->area)) {
            double tip =
                dot3(step3(surface->origin, surface->axis, -surface->radius / surface->second), up);
            *(tip > band.top ? &band.top : &band.bottom) = tip;
        }
        band.top_radius = is_turned(*node) ? radius_at(surface, up, band.top) : 0;
        band.bottom_radius = is_turned(*node) ? radius_at(surface, up, band.bottom) : 0;
        PUSH(arena, &bands, band);
    }
    SORT(&bands, from_the_top);
    return bands;
}

/* From the end that its floors and cones look to; or else from above, the front or the left. */
static Vec3 way_in(const Stack *stack)
{
    Vec3 up = stack->axis->axis;
    double facing = 0, narrowest = HUGE_VAL;
    const FaceNode *end = NULL;
    EACH (FaceNode *const, node, &stack->faces) {
        const Surface *surface = &(*node)->surface;
        double lean = dot3((*node)->faces.items[0]->normal, up);
        facing += face_is(*node, SURFACE_CYLINDER) ? 0 : lean * (*node)->area;
        narrowest = face_is(*node, SURFACE_CYLINDER) && surface->hollow
                        ? lesser(narrowest, surface->radius)
                        : narrowest;
    }
    EACH (FaceNode *const, node, &stack->faces)
        EACH (const GraphArc, arc, &(*node)->arcs)
            if (face_is(arc->other, SURFACE_CYLINDER) && arc->other->surface.radius == narrowest &&
                arc_is_inside(*node, arc))
                end = *node;
    facing = end ? dot3(end->faces.items[0]->normal, up) : facing;
    if (fabs(facing) < NO_ANGLE)
        facing = dot3(up, vec3(-0.01, -0.1, 1));
    return scale3(up, facing < 0 ? -1 : 1);
}

static bool is_bore(const Band *band)
{
    return face_is(band->node, SURFACE_CYLINDER) && band->node->surface.hollow;
}

static Finding begin_finding(Arena *arena, const Stack *stack, Vec3 up, const Band *from,
                             const Band *to)
{
    Finding finding = {.frame = frame_round(up)};
    double top = -HUGE_VAL;
    for (const Band *band = from; band < to; band++) {
        PUSH(arena, &finding.faces, band->node);
        top = greater(top, band->top);
    }
    finding.frame.origin = step3(stack->axis->origin, up, top - dot3(stack->axis->origin, up));
    return finding;
}

static void take_taper(Search *search, Finding finding, const Band *from, const Band *to)
{
    const Band *cone = NULL;
    for (const Band *band = from; band < to; band++)
        cone = face_is(band->node, SURFACE_CONE) && (!cone || band->node->area > cone->node->area)
                   ? band
                   : cone;
    if (!cone || !cone->node->surface.hollow)
        return;
    double top = dot3(finding.frame.origin, finding.frame.z);
    finding.type = CLASS_TAPER;
    finding.sizes.through = to - from == 1 && cone->bottom_radius > search->graph->near;
    finding.sizes.of[DIM_DIAMETER] = 2 * radius_at(&cone->node->surface, finding.frame.z, top);
    finding.sizes.of[DIM_ANGLE] = 2 * degrees(atan(fabs(cone->node->surface.second)));
    finding.sizes.of[DIM_DEPTH] = top - cone->bottom;
    search_add(search, finding);
}

/* One bore, with what widens its mouth and what ends it. */
static void take_hole(Search *search, Finding finding, const Band *from, const Band *to)
{
    const Band *bore = NULL, *wider = NULL, *cone = NULL;
    double *of = finding.sizes.of, top = dot3(finding.frame.origin, finding.frame.z),
           bottom = HUGE_VAL, near = search->graph->near;
    for (const Band *band = from; band < to; band++)
        bore = is_bore(band) && (!bore || band->top_radius < bore->top_radius - near) ? band : bore;
    if (!bore) {
        take_taper(search, finding, from, to);
        return;
    }
    finding.sizes.through = true;
    for (const Band *band = from; band < to; band++) {
        bool beneath = band->top < bore->top - near && band->top_radius < bore->top_radius + near &&
                       band->bottom_radius < bore->top_radius - near;
        wider = is_bore(band) && band->top_radius > bore->top_radius + near ? band : wider;
        cone = face_is(band->node, SURFACE_CONE) && band < bore ? band : cone;
        bottom = lesser(bottom, beneath ? band->top : band->bottom);
        finding.sizes.through &= !beneath;
        if (beneath && face_is(band->node, SURFACE_CONE))
            of[DIM_POINT] = 2 * degrees(atan(fabs(band->node->surface.second)));
    }
    finding.type = wider                   ? CLASS_COUNTERBORE
                   : cone                  ? CLASS_COUNTERSINK
                   : finding.sizes.through ? CLASS_THROUGH_HOLE
                                           : CLASS_HOLE;
    of[DIM_DIAMETER] = 2 * bore->top_radius;
    of[DIM_DEPTH] = top - bottom;
    of[DIM_BORE] = wider ? 2 * wider->top_radius : cone ? 2 * cone->top_radius : 0;
    of[DIM_BORE_DEPTH] = wider ? top - wider->bottom : 0;
    of[DIM_ANGLE] = cone && !wider ? 2 * degrees(atan(fabs(cone->node->surface.second))) : 0;
    search_add(search, finding);
}

static bool take_ring(Search *search, const Stack *stack, Vec3 up, const Bands *bands)
{
    const Band *outer = NULL, *inner = NULL;
    EACH (const Band, band, bands) {
        if (face_is(band->node, SURFACE_CYLINDER))
            *(band->node->surface.hollow ? &outer : &inner) = band;
    }
    if (!outer || !inner || inner->top_radius > outer->top_radius)
        return false;
    Finding finding =
        begin_finding(search->arena, stack, up, bands->items, bands->items + bands->count);
    finding.type = CLASS_RING_GROOVE;
    finding.sizes.of[DIM_DIAMETER] = 2 * outer->top_radius;
    finding.sizes.of[DIM_WIDTH] = outer->top_radius - inner->top_radius;
    finding.sizes.of[DIM_DEPTH] = dot3(finding.frame.origin, up) - LAST(bands).bottom;
    search_add(search, finding);
    return true;
}

/* The narrowest bore keeps one wider one above it. Each further one is a hole of its own, and what
 * widens again beneath it is read from the other end. */
static void take_stack(Search *search, const Stack *stack)
{
    Vec3 up = way_in(stack);
    Bands bands = bands_of(search->arena, &stack->faces, up);
    const Band *from = bands.items, *end = from + bands.count, *narrowest = NULL;
    double near = search->graph->near;
    if (take_ring(search, stack, up, &bands))
        return;
    EACH (const Band, band, &bands)
        narrowest = is_bore(band) && (!narrowest || band->top_radius < narrowest->top_radius + near)
                        ? band
                        : narrowest;
    Stack behind = {stack->axis};
    for (const Band *band = narrowest; band && band < end; band++)
        for (const Band *far = narrowest + 1; is_bore(band) && band > narrowest && far < end; end--)
            PUSH(search->arena, &behind.faces, end[-1].node);
    for (const Band *band = from, *last = NULL, *before = NULL; band < end; band++) {
        if (!is_bore(band) || (last && fabs(band->top_radius - last->top_radius) < near))
            continue;
        if (before) {
            take_hole(search, begin_finding(search->arena, stack, up, from, last), from, last);
            from = last;
        }
        before = last;
        last = band;
    }
    take_hole(search, begin_finding(search->arena, stack, up, from, end), from, end);
    if (behind.faces.count)
        take_stack(search, &behind);
}

/* A round island in a round hollow has a top of its own; a ring's is the face that it is cut in. */
static bool has_island(const FaceNodes *faces)
{
    EACH (FaceNode *const, node, faces) {
        if (!is_turned(*node) || (*node)->surface.hollow)
            continue;
        EACH (const GraphArc, arc, &(*node)->arcs) {
            bool alone = arc->bend == ARC_CONVEX && !arc->other->stock &&
                         face_is(arc->other, SURFACE_PLANE) &&
                         ways_parallel(arc->other->surface.axis, (*node)->surface.axis);
            EACH (const GraphArc, beyond, &arc->other->arcs)
                alone &= beyond->other == *node;
            if (alone && hollow_reach(faces, arc->other->surface.axis) >
                             dot3(arc->other->surface.origin, arc->other->surface.axis) + 1e-3)
                return true;
        }
    }
    return false;
}

void bores_take(Search *search, Groups *groups)
{
    Stacks stacks = {0};
    EACH (FaceNodes, group, groups) {
        const Surface *axis = axis_of_group(search, group);
        if (axis && !has_island(group))
            PUSH(search->arena, &stacks,
                 (Stack){axis, {group->items, group->count, group->count}, key_of(axis)});
    }
    join_stacks(search, &stacks);
    EACH (const Stack, stack, &stacks)
        if (stack->faces.count && stack->axis->hollow)
            take_stack(search, stack);
    EACH (FaceNodes, group, groups)
        group->count = is_left(search, group->items[0]) ? group->count : 0;
}

bool bore_is_possible(const Search *search, const FaceNodes *group)
{
    return axis_of_group(search, group) != NULL;
}
