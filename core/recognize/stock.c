#include "core/recognize/stock.h"

/* As a share of the part's size. */
#define NEARNESS 2e-5

enum {
    MOST_WAYS = 24
};

typedef struct {
    Vec3 way;
    double area;
} Leaning;

typedef LIST(Leaning) Leanings;

static int by_area(const void *first, const void *second)
{
    return ORDER(((const Leaning *)second)->area, ((const Leaning *)first)->area);
}

/* The directions that most of its flat faces look in, or that its cylinders lie along. */
static Leanings leanings_of(Arena *arena, const Brep *brep)
{
    Leanings faces = {0}, ways = {0};
    EACH (const BrepFace, face, &brep->faces)
        if (face->surface.kind <= SURFACE_CYLINDER)
            PUSH(arena, &faces, (Leaning){face->surface.axis, face->area});
    SORT(&faces, by_area);
    EACH (const Leaning, face, &faces) {
        size_t i = 0;
        while (i < ways.count && !ways_parallel(ways.items[i].way, face->way))
            i++;
        if (i < ways.count)
            ways.items[i].area += face->area;
        else if (i < MOST_WAYS)
            PUSH(arena, &ways, *face);
    }
    return ways;
}

static double area_along(const Leanings *ways, const Frame *axes)
{
    double area = 0;
    EACH (const Leaning, leaning, ways)
        area += axis_of(frame_local_direction(axes, leaning->way)) >= 0 ? leaning->area : 0;
    return area;
}

static Vec3 nearest_axis(const Frame *axes, Vec3 way, Vec3 barred)
{
    const Vec3 all[] = {axes->x, axes->y, axes->z};
    Vec3 best = {0};
    for (size_t i = 0; i < COUNT_OF(all); i++)
        if (!ways_parallel(all[i], barred) && fabs(dot3(all[i], way)) >= dot3(best, way))
            best = scale3(all[i], dot3(all[i], way) < 0 ? -1 : 1);
    return best;
}

/* Turned as little from the file's axes as can be. */
static Frame upright(const Frame *axes, Vec3 up)
{
    Vec3 z = nearest_axis(axes, up, vec3(0, 0, 0)), x = nearest_axis(axes, axis_way(0), z);
    return frame_from_axes(vec3(0, 0, 0), x, cross3(z, x));
}

static Frame best_axes(const Brep *brep)
{
    Arena *scratch = arena_new();
    Leanings ways = leanings_of(scratch, brep);
    Frame best = FRAME_IDENTITY;
    double most = area_along(&ways, &best) * (1 + 1e-9);
    EACH (const Leaning, first, &ways) {
        EACH (const Leaning, second, &ways) {
            Vec3 other = second == first ? axis_way(fabs(first->way.x) > 0.5) : second->way;
            Frame axes =
                frame_from_axes(vec3(0, 0, 0), first->way, unit3(cross3(first->way, other)));
            if ((second == first || ways_square(first->way, other)) &&
                area_along(&ways, &axes) > most) {
                most = area_along(&ways, &axes) * (1 + 1e-9);
                best = axes;
            }
        }
    }
    arena_free(scratch);
    return upright(&best, axis_way(2));
}

static Box3 box_of(const Brep *brep)
{
    Box3 box = box3_empty();
    EACH (const BrepEdge, edge, &brep->edges) {
        EACH (const Vec3, point, &edge->points)
            box = box3_with(box, *point);
        for (int side = 0; side < 2; side++)
            for (size_t i = 1; i < edge->points.count; i++)
                box = surface_bulge(box, &brep->faces.items[edge->faces[side]].surface,
                                    &FRAME_IDENTITY, edge->points.items[i - 1],
                                    edge->points.items[i]);
    }
    EACH (const BrepFace, face, &brep->faces)
        if (face->surface.kind == SURFACE_SPHERE && !face->surface.hollow)
            box = box3_with(box, face->point);
    return box3_is_empty(box) ? (Box3){0} : box;
}

/* An outer cylinder that has the whole part within it. */
static const Surface *bar_round(const Brep *brep, Box3 box, double near)
{
    EACH (const BrepFace, face, &brep->faces) {
        const Surface *surface = &face->surface;
        int axis = axis_of(surface->axis);
        Vec3 size = box3_size(box);
        if (surface->kind != SURFACE_CYLINDER || surface->hollow || axis < 0 ||
            greater(component(size, (axis + 1) % 3), component(size, (axis + 2) % 3)) <
                2 * surface->radius - near)
            continue;
        bool holds = true;
        EACH (const BrepEdge, edge, &brep->edges)
            EACH (const Vec3, point, &edge->points)
                holds = holds && length3(cross3(sub3(*point, surface->origin), surface->axis)) <
                                     surface->radius + near;
        if (holds)
            return surface;
    }
    return NULL;
}

static void move(Graph *graph, Brep *brep, const Frame *axes)
{
    brep_move(brep, axes);
    graph->axes = frame_compose(&graph->axes, axes);
    graph->box = box_of(brep);
}

void stock_find(Graph *graph, Brep *brep)
{
    Frame axes = best_axes(brep);
    graph->axes = FRAME_IDENTITY;
    move(graph, brep, &axes);
    graph->near = greater(NEARNESS * length3(box3_size(graph->box)), 1e-4);
    const Surface *bar = bar_round(brep, graph->box, graph->near);
    if (bar && axis_of(bar->axis) != 2) {
        axes = upright(&FRAME_IDENTITY, axis_way(axis_of(bar->axis)));
        move(graph, brep, &axes);
    }
    axes = FRAME_IDENTITY;
    axes.origin = lift(flat(bar ? bar->origin : box3_center(graph->box)), graph->box.low.z);
    move(graph, brep, &axes);
    if (bar) {
        graph->bar = 2 * bar->radius;
        graph->box =
            (Box3){{-bar->radius, -bar->radius, 0}, {bar->radius, bar->radius, graph->box.high.z}};
    }
}

bool stock_holds(const Graph *graph, const Surface *surface)
{
    int axis = axis_of(surface->axis);
    if (graph->bar > 0 && axis != 2)
        return false;
    if (surface->kind == SURFACE_CYLINDER)
        return !surface->hollow &&
               fabs(2 * surface->radius - graph->bar) + length2(flat(surface->origin)) <
                   2 * graph->near;
    if (surface->kind != SURFACE_PLANE || axis < 0)
        return false;
    Vec3 side = component(surface->axis, axis) > 0 ? graph->box.high : graph->box.low;
    return fabs(component(sub3(side, surface->origin), axis)) < graph->near;
}
