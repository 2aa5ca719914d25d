#include "core/geom/solid.h"

#define PARALLEL 1e-12

double piece_reach(const Piece *piece, Vec3 direction)
{
    Vec3 local = frame_local_direction(&piece->frame, direction);
    if (piece->mesh)
        return dot3(piece->frame.origin, direction) + mesh_reach(piece->mesh, local);
    return dot3(piece->frame.origin, direction) + greater(0, local.z * piece->height) +
           contour_reach(&piece->profile->items[0], flat(local));
}

Box3 piece_bounds(const Piece *piece, const Frame *axes)
{
    Vec3 shift = frame_local_direction(axes, axes->origin);
    Vec3 high = {piece_reach(piece, axes->x), piece_reach(piece, axes->y),
                 piece_reach(piece, axes->z)};
    Vec3 low = {-piece_reach(piece, scale3(axes->x, -1)), -piece_reach(piece, scale3(axes->y, -1)),
                -piece_reach(piece, scale3(axes->z, -1))};
    return (Box3){sub3(low, shift), sub3(high, shift)};
}

/* The stretch of a ray, given in the piece's coordinates, that lies between its two flat faces. */
static bool slab_span(const Piece *piece, Ray ray, Span *slab)
{
    if (fabs(ray.direction.z) < PARALLEL) {
        *slab = (Span){{.distance = -HUGE_VAL}, {.distance = HUGE_VAL}};
        return ray.origin.z > 0 && ray.origin.z < piece->height;
    }
    Pierce bottom = {-ray.origin.z / ray.direction.z, scale3(piece->frame.z, -1), piece};
    Pierce top = {(piece->height - ray.origin.z) / ray.direction.z, piece->frame.z, piece};
    *slab = ray.direction.z > 0 ? (Span){bottom, top} : (Span){top, bottom};
    return true;
}

static Pierce wall_pierce(const Piece *piece, Ray ray, const Segment *wall, double distance)
{
    Vec2 normal = profile_normal(wall, flat(step3(ray.origin, ray.direction, distance)));
    return (Pierce){distance, frame_direction(&piece->frame, lift(normal, 0)), piece};
}

static void extrusion_spans(RayWork *work, const Piece *piece, Ray ray)
{
    Span slab;
    if (!slab_span(piece, ray, &slab))
        return;
    double pace = length2(flat(ray.direction));
    if (pace < PARALLEL) {
        if (profile_contains(piece->profile, flat(ray.origin)))
            PUSH(work->arena, &work->piece, slab);
        return;
    }
    profile_cross(work->arena, piece->profile, flat(ray.origin),
                  scale2(flat(ray.direction), 1 / pace), &work->crossings);
    for (size_t i = 0; i + 1 < work->crossings.count; i += 2) {
        const Crossing *in = &work->crossings.items[i], *out = in + 1;
        double from = in->distance / pace, to = out->distance / pace;
        if (from >= to || to <= slab.enter.distance || from >= slab.leave.distance)
            continue;
        Span span = {
            from > slab.enter.distance ? wall_pierce(piece, ray, in->segment, from) : slab.enter,
            to < slab.leave.distance ? wall_pierce(piece, ray, out->segment, to) : slab.leave};
        PUSH(work->arena, &work->piece, span);
    }
}

/* Counting how deep the line is in material also copes with a sheet that overlaps itself. */
static void mesh_spans(RayWork *work, const Piece *piece, Ray ray)
{
    mesh_cross(work->arena, piece->mesh, ray, &work->facets);
    Pierce enter = {0};
    int depth = 0;
    EACH (const MeshCrossing, crossing, &work->facets) {
        Pierce pierce = {crossing->distance,
                         frame_direction(&piece->frame, crossing->triangle->normal), piece};
        depth += crossing->entering ? 1 : -1;
        if (crossing->entering && depth == 1)
            enter = pierce;
        else if (!crossing->entering && depth == 0 && pierce.distance > enter.distance)
            PUSH(work->arena, &work->piece, (Span){enter, pierce});
    }
}

static void unite(RayWork *work, const Spans *old)
{
    const Spans *new = &work->piece;
    Spans *merged = &work->merged;
    for (size_t i = 0, k = 0; i < old->count || k < new->count;) {
        bool old_first = k == new->count || (i < old->count && old->items[i].enter.distance <=
                                                                   new->items[k].enter.distance);
        Span next = old_first ? old->items[i++] : new->items[k++];
        if (!merged->count || next.enter.distance > LAST(merged).leave.distance + SAME_POINT)
            PUSH(work->arena, merged, next);
        else if (next.leave.distance > LAST(merged).leave.distance)
            LAST(merged).leave = next.leave;
    }
}

static Pierce inside_out(Pierce pierce)
{
    pierce.normal = scale3(pierce.normal, -1);
    return pierce;
}

/* No skin is left where a cut starts exactly on a face. */
static void keep(RayWork *work, Span span)
{
    if (span.leave.distance - span.enter.distance > SAME_POINT)
        PUSH(work->arena, &work->merged, span);
}

static void subtract(RayWork *work, const Spans *old)
{
    EACH (const Span, span, old) {
        Span rest = *span;
        EACH (const Span, cut, &work->piece) {
            if (cut->leave.distance <= rest.enter.distance ||
                cut->enter.distance >= rest.leave.distance)
                continue;
            keep(work, (Span){rest.enter, inside_out(cut->enter)});
            rest.enter = inside_out(cut->leave);
        }
        keep(work, rest);
    }
}

void piece_apply(RayWork *work, const Piece *piece, Ray ray, Spans *spans)
{
    work->piece.count = work->merged.count = 0;
    Ray local = {frame_local_point(&piece->frame, ray.origin),
                 frame_local_direction(&piece->frame, ray.direction)};
    if (piece->mesh)
        mesh_spans(work, piece, local);
    else
        extrusion_spans(work, piece, local);
    if (!work->piece.count)
        return;
    if (piece->subtracted)
        subtract(work, spans);
    else
        unite(work, spans);
    Spans old = *spans;
    *spans = work->merged;
    work->merged = old;
}

double spans_length(const Spans *spans)
{
    double length = 0;
    EACH (const Span, span, spans)
        length += span->leave.distance - span->enter.distance;
    return length;
}
