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
    Spans spans;
    const Piece *pieces[2];
    Box3 shared[2]; /* in the coordinates of each */
    double thickest;
    const Segment *segment; /* whose edges are being tried */
    Vec2 tangent;
} Search;

/* How far a line through a shared point stays in both pieces. */
static double shared_length(RayWork *work, const Piece *const pieces[2], Ray ray)
{
    double from = -HUGE_VAL, to = HUGE_VAL;
    for (int i = 0; i < 2; i++) {
        Spans spans = {0};
        piece_apply(work, pieces[i], ray, &spans);
        EACH (const Span, span, &spans) {
            if (span->enter.distance <= 0 && span->leave.distance >= 0) {
                from = greater(from, span->enter.distance);
                to = lesser(to, span->leave.distance);
            }
        }
    }
    return to - from;
}

/* The box round the two slivers of a tight slot, or the ring of a tight plug, is as large as the
 * plates are thick. So the overlap is also gauged on the spot, square to the edge's surfaces. */
static void gauge(Search *search, const Frame *frame, Vec3 point)
{
    Vec3 directions[] = {{0, 0, 1}, lift(left2(search->tangent), 0), lift(search->tangent, 0)};
    /* A tangent soon leaves an arc, however deep the overlap. */
    size_t count = search->segment->sweep == 0 ? 3 : 2;
    double least = HUGE_VAL;
    for (size_t i = 0; i < count && least > search->thickest; i++) {
        Ray ray = {frame_point(frame, point), frame_direction(frame, directions[i])};
        least = lesser(least, shared_length(&search->work, search->pieces, ray));
    }
    search->thickest = greater(search->thickest, least);
}

/* `out` takes a point of the inset edge back to the true one. */
static void try_edge(Search *search, int own, Vec3 from, Vec3 to, Vec3 out)
{
    const Piece *piece = search->pieces[own];
    Ray ray = {frame_point(&piece->frame, from),
               frame_direction(&piece->frame, unit3(sub3(to, from)))};
    search->spans.count = 0;
    piece_apply(&search->work, search->pieces[!own], ray, &search->spans);
    EACH (const Span, span, &search->spans) {
        double ends[] = {greater(span->enter.distance, 0),
                         lesser(span->leave.distance, distance3(from, to))};
        Vec3 middle = step3(from, unit3(sub3(to, from)), (ends[0] + ends[1]) / 2);
        if (ends[1] - ends[0] < SHORTEST_SPAN || !profile_contains(piece->profile, flat(middle)))
            continue;
        gauge(search, &piece->frame, middle);
        for (int i = 0; i < 4; i++) {
            Vec3 point = add3(step3(ray.origin, ray.direction, ends[i / 2]),
                              frame_direction(&piece->frame, out));
            search->shared[i % 2] = box3_with(
                search->shared[i % 2], frame_local_point(&search->pieces[i % 2]->frame, point));
        }
    }
}

static void try_segment(Search *search, int own, const Segment *segment)
{
    double height = search->pieces[own]->height, inset = lesser(INSET, height / 4);
    int chords = segment_chords(segment, CHORD_TOLERANCE);
    search->segment = segment;
    for (int i = 0; i < chords; i++) {
        double start = (double)i / chords, end = (i + 1.0) / chords;
        search->tangent = segment_tangent(segment, (start + end) / 2);
        Vec2 out = scale2(right2(search->tangent), INSET);
        Vec2 from = sub2(segment_point(segment, start), out),
             to = sub2(segment_point(segment, end), out);
        Vec2 corner = step2(from, unit2(sub2(to, from)), CORNER_INSET);
        try_edge(search, own, lift(from, inset), lift(to, inset), lift(out, -inset));
        try_edge(search, own, lift(from, height - inset), lift(to, height - inset),
                 lift(out, inset));
        try_edge(search, own, lift(corner, 0), lift(corner, height),
                 lift(sub2(segment_point(segment, start), corner), 0));
    }
}

static bool boxes_overlap(const Piece *a, const Piece *b)
{
    return box3_meets(box3_grown(piece_bounds(a, &a->frame), -lesser(INSET, a->height / 4)),
                      piece_bounds(b, &a->frame));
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
    Search search = {
        .work = {.arena = arena_new()}, .pieces = {a, b}, .shared = {box3_empty(), box3_empty()}};
    for (int own = 0; own < 2; own++)
        EACH (const Contour, contour, search.pieces[own]->profile)
            EACH (const Segment, segment, &contour->segments)
                try_segment(&search, own, segment);
    arena_free(search.work.arena);
    if (box3_is_empty(search.shared[0]))
        return (Clash){0};
    double extent = lesser(least_extent(search.shared[0]), least_extent(search.shared[1]));
    return (Clash){lesser(extent, search.thickest),
                   frame_point(&a->frame, box3_center(search.shared[0]))};
}
