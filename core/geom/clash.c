#include "core/geom/clash.h"

/* Edges are tried this far inside their piece, in mm, so that touching is not running into. */
#define INSET 0.02
/* Neither is in a round ratio to INSET, or at a corner of 45 degrees rounding would decide. */
#define CORNER_INSET (1.13 * INSET)
#define SHORTEST_SPAN (0.93 * INSET)
#define CHORD_TOLERANCE 0.005

/* The corners of what two pieces share lie where an edge of one is inside the other. */
typedef struct {
    RayWork work;
    Spans spans, gauged;
    const Piece *pieces[2];
    bool faceted; /* one of them is a mesh */
    int own;      /* whose edges are being tried */
    /* Directions at the edge, in its piece's coordinates. The overlap is measured along the first
     * `gauge_count`; the rest only serve to find the other piece's surface. */
    Vec3 gauges[4];
    size_t gauge_count;
    Box3 shared[2]; /* in the coordinates of each */
    double thickest;
    Vec3 thickest_at;
} Search;

/* The piece's span around the ray's origin, or one of no length. */
static Span span_around(Search *search, const Piece *piece, Ray ray)
{
    search->gauged.count = 0;
    piece_apply(&search->work, piece, ray, &search->gauged);
    EACH (const Span, span, &search->gauged)
        if (span->enter.distance <= 0 && span->leave.distance >= 0)
            return *span;
    return (Span){{.normal = ray.direction}, {.normal = ray.direction}};
}

/* How far a line through a shared point stays in both pieces. It is then turned square to the
 * other piece's surface, where it was nearest to that. */
static double shared_length(Search *search, Ray *ray)
{
    Span own = span_around(search, search->pieces[search->own], *ray);
    Span other = span_around(search, search->pieces[!search->own], *ray);
    ray->direction =
        -other.enter.distance < other.leave.distance ? other.enter.normal : other.leave.normal;
    return lesser(own.leave.distance, other.leave.distance) -
           greater(own.enter.distance, other.enter.distance);
}

/* The box round the two slivers of a tight slot, or the ring of a tight plug, is as large as the
 * plates are thick. So the overlap is also gauged on the spot, square to the edge's surfaces. A
 * facet's sliver may lie at any angle to those, so it is gauged square to the other's too. */
static void gauge(Search *search, Vec3 point)
{
    const Frame *frame = &search->pieces[search->own]->frame;
    double least = HUGE_VAL;
    size_t count = search->faceted ? COUNT_OF(search->gauges) : search->gauge_count;
    for (size_t i = 0; i < count && least > search->thickest; i++) {
        Ray ray = {frame_point(frame, point), frame_direction(frame, search->gauges[i])};
        double length = shared_length(search, &ray);
        if (i < search->gauge_count)
            least = lesser(least, length);
        if (search->faceted)
            least = lesser(least, shared_length(search, &ray));
    }
    if (least > search->thickest) {
        search->thickest = least;
        search->thickest_at = frame_point(frame, point);
    }
}

/* `out` takes a point of the inset edge back to the true one. */
static void try_edge(Search *search, Vec3 from, Vec3 to, Vec3 out)
{
    const Piece *piece = search->pieces[search->own];
    Ray ray = {frame_point(&piece->frame, from),
               frame_direction(&piece->frame, unit3(sub3(to, from)))};
    search->spans.count = 0;
    piece_apply(&search->work, search->pieces[!search->own], ray, &search->spans);
    EACH (const Span, span, &search->spans) {
        double ends[] = {greater(span->enter.distance, 0),
                         lesser(span->leave.distance, distance3(from, to))};
        Vec3 middle = step3(from, unit3(sub3(to, from)), (ends[0] + ends[1]) / 2);
        if (ends[1] - ends[0] < SHORTEST_SPAN ||
            (!piece->mesh && !profile_contains(piece->profile, flat(middle))))
            continue;
        gauge(search, middle);
        for (int i = 0; i < 4; i++) {
            Vec3 point = add3(step3(ray.origin, ray.direction, ends[i / 2]),
                              frame_direction(&piece->frame, out));
            search->shared[i % 2] = box3_with(
                search->shared[i % 2], frame_local_point(&search->pieces[i % 2]->frame, point));
        }
    }
}

static void try_segment(Search *search, const Segment *segment)
{
    double height = search->pieces[search->own]->height, inset = lesser(INSET, height / 4);
    int chords = segment_chords(segment, CHORD_TOLERANCE);
    /* A tangent soon leaves an arc, however deep the overlap. */
    search->gauge_count = segment->sweep == 0 ? 3 : 2;
    search->gauges[0] = vec3(0, 0, 1);
    for (int i = 0; i < chords; i++) {
        double start = (double)i / chords, end = (i + 1.0) / chords;
        Vec2 tangent = segment_tangent(segment, (start + end) / 2);
        search->gauges[1] = lift(left2(tangent), 0);
        search->gauges[2] = search->gauges[3] = lift(tangent, 0);
        Vec2 out = scale2(right2(tangent), INSET);
        Vec2 from = sub2(segment_point(segment, start), out),
             to = sub2(segment_point(segment, end), out);
        Vec2 corner = step2(from, unit2(sub2(to, from)), CORNER_INSET);
        try_edge(search, lift(from, inset), lift(to, inset), lift(out, -inset));
        try_edge(search, lift(from, height - inset), lift(to, height - inset), lift(out, inset));
        try_edge(search, lift(corner, 0), lift(corner, height),
                 lift(sub2(segment_point(segment, start), corner), 0));
    }
}

static void try_mesh(Search *search, const Piece *piece)
{
    const Mesh *mesh = piece->mesh;
    Box3 other = piece_bounds(search->pieces[!search->own], &piece->frame);
    search->gauge_count = 2;
    EACH (const MeshEdge, edge, &mesh->edges) {
        for (int i = 0; i < 2; i++)
            search->gauges[i] = mesh->triangles.items[edge->triangles[i]].normal;
        Vec3 out = scale3(bisector3(search->gauges[0], search->gauges[1]), INSET);
        Vec3 from = sub3(mesh->vertices.items[edge->ends[0]].at, out),
             to = sub3(mesh->vertices.items[edge->ends[1]].at, out);
        search->gauges[2] = unit3(sub3(to, from));
        search->gauges[3] = unit3(cross3(search->gauges[2], out));
        bool has_faces =
            length3(search->gauges[0]) > 0 && length3(search->gauges[1]) > 0 && length3(out) > 0;
        if (has_faces && distance3(from, to) > SHORTEST_SPAN &&
            box3_meets(box3_with((Box3){from, from}, to), other))
            try_edge(search, from, to, out);
    }
}

static void try_piece(Search *search, const Piece *piece)
{
    if (piece->mesh) {
        try_mesh(search, piece);
        return;
    }
    EACH (const Contour, contour, piece->profile)
        EACH (const Segment, segment, &contour->segments)
            try_segment(search, segment);
}

static bool boxes_overlap(const Piece *a, const Piece *b)
{
    double inset = a->mesh ? INSET : lesser(INSET, a->height / 4);
    return box3_meets(box3_grown(piece_bounds(a, &a->frame), -inset), piece_bounds(b, &a->frame));
}

static double least_extent(Box3 box)
{
    Vec3 size = box3_size(box);
    return lesser(size.x, lesser(size.y, size.z));
}

Clash clash_find(const Piece *a, const Piece *b)
{
    if (!boxes_overlap(a, b) || !boxes_overlap(b, a))
        return (Clash){0};
    Search search = {.work = {.arena = arena_new()},
                     .pieces = {a, b},
                     .faceted = a->mesh || b->mesh,
                     .shared = {box3_empty(), box3_empty()}};
    for (; search.own < 2; search.own++)
        try_piece(&search, search.pieces[search.own]);
    arena_free(search.work.arena);
    if (box3_is_empty(search.shared[0]))
        return (Clash){0};
    double extent = lesser(least_extent(search.shared[0]), least_extent(search.shared[1]));
    /* The middle of the box round a curved overlap may well be in the air. */
    Vec3 at =
        search.faceted ? search.thickest_at : frame_point(&a->frame, box3_center(search.shared[0]));
    return (Clash){lesser(extent, search.thickest), at};
}

/* How far along the ray, short of `length`, it is first inside the mesh twice over; or NAN. */
static double first_doubled(const MeshCrossings *crossings, double length)
{
    int layers = 0;
    for (size_t i = 0; i + 1 < crossings->count; i++) {
        double from = greater(crossings->items[i].distance, 0),
               to = lesser(crossings->items[i + 1].distance, length);
        layers += crossings->items[i].entering ? 1 : -1;
        if (layers > 1 && to - from > SHORTEST_SPAN)
            return (from + to) / 2;
    }
    return NAN;
}

ClashPoints clash_within(Arena *arena, const Mesh *mesh, Box3 near, double allowed)
{
    ClashPoints points = {0};
    MeshCrossings crossings = {0};
    EACH (const MeshEdge, edge, &mesh->edges) {
        Vec3 from = mesh->vertices.items[edge->ends[0]].at,
             to = mesh->vertices.items[edge->ends[1]].at;
        double length = distance3(from, to) - 2 * allowed;
        if (edge->ridge != RIDGE_SHARP || length < SHORTEST_SPAN ||
            !box3_meets(box3_with((Box3){from, from}, to), near))
            continue;
        Vec3 along = unit3(sub3(to, from)),
             out = add3(mesh->triangles.items[edge->triangles[0]].normal,
                        mesh->triangles.items[edge->triangles[1]].normal);
        Ray ray = {step3(from, sub3(along, out), allowed), along};
        mesh_cross(arena, mesh, ray, &crossings);
        double doubled = first_doubled(&crossings, length);
        if (!isnan(doubled))
            PUSH(arena, &points, step3(ray.origin, along, doubled));
    }
    return points;
}
