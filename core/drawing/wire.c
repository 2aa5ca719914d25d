#include "core/drawing/wire.h"

#include "core/geom/sheet.h"

/* Chords keep within this share of the part's size. */
#define SAG 2e-5
#define OBLIQUE 1e-3

enum {
    HALVINGS = 44,
    LOOKS = 6,
    /* What some work counts as: looking for a stretch in the views, and a point of a curve. */
    STRETCH_STEPS = 20,
    POINT_STEPS = 2
};

typedef struct {
    Study *study;
    Wire *wire;
    Arena *scratch;
    Box3 *reaches; /* of the carriers: each a little larger than it is */
    Shares cuts;
    LIST(Box3) nodes; /* the ends of tangents, each a box of no size */
    const BoxTree *node_tree;
    size_t steps; /* of the last course */
} Wiring;

Vec3 wire_point(const WireEdge *edge, double share)
{
    double from = edge->stations.items->share;
    return course_point(edge->course, from + share * (LAST(&edge->stations).share - from));
}

Vec3 wire_tangent(const WireEdge *edge, double share)
{
    return unit3(sub3(wire_point(edge, lesser(share + 0.01, 1)),
                      wire_point(edge, greater(share - 0.01, 0))));
}

double wire_reach(const Study *study, double distance)
{
    return distance + 2 * SAG * study_size(study);
}

static Box3 stations_box(const Stations *stations, double margin)
{
    Box3 box = box3_empty();
    EACH (const Station, station, stations)
        box = box3_with(box, station->at);
    return box3_grown(box, margin);
}

static void cut_between(Wiring *wiring, const Course *course, const Carrier *carrier, double below,
                        double above)
{
    wiring->steps += NARROWING_STEPS;
    for (int i = 0; i < HALVINGS; i++) {
        double middle = (below + above) / 2;
        *(carrier_gap(carrier, course_point(course, middle)) < 0 ? &below : &above) = middle;
    }
    if (carrier_holds(carrier, course_point(course, above), wiring->study->tolerance))
        PUSH(wiring->study->arena, &wiring->cuts, above);
}

/* Only where it goes clean through: a graze has no place that can be trusted. */
static void cut_by(Wiring *wiring, const Course *course, const Stations *stations,
                   const Carrier *carrier, Box3 reach)
{
    bool flat_one = carrier->kind == CARRIER_PLANE;
    int looks = flat_one ? 1 : LOOKS;
    double last_gap = 0, last_share = 0;
    for (const Station *at = stations->items; at < &LAST(stations); at++) {
        double from = 0, to = 1;
        if (!flat_one && !line_clip(at->at, at[1].at, reach, &from, &to))
            continue;
        wiring->steps += flat_one ? 0 : LOOKS * POINT_STEPS;
        for (int i = 0; i <= looks; i++) {
            double part = from + (to - from) * i / looks,
                   share = at->share + part * (at[1].share - at->share);
            double gap = carrier_gap(carrier, flat_one ? at[i].at : course_point(course, share));
            if (fabs(gap) < wiring->study->tolerance / 4)
                continue;
            if (gap * last_gap < 0 && flat_one && course_is_straight(course))
                PUSH(wiring->study->arena, &wiring->cuts, last_gap / (last_gap - gap));
            else if (gap * last_gap < 0)
                cut_between(wiring, course, carrier, gap < 0 ? share : last_share,
                            gap < 0 ? last_share : share);
            last_gap = gap, last_share = share;
        }
    }
}

static bool is_drawn(Study *study, const Course *course, double from, double to)
{
    static const double looks[] = {0.47, 0.02, 0.98, 0.23, 0.71};
    size_t missing = 0;
    for (size_t v = 0; v < study->view_count && missing <= study->leeway; v++) {
        const Linework *view = &study->views[v];
        size_t i = 0;
        while (i < COUNT_OF(looks) &&
               linework_has(study, view,
                            on_paper(view, course_point(course, from + looks[i] * (to - from)))))
            i++;
        missing += i < COUNT_OF(looks);
    }
    return missing <= study->leeway;
}

static WireEdge edge_along(const Study *study, const Course *course, double from, double to,
                           bool drawn)
{
    double sag = SAG * study_size(study);
    WireEdge edge = {course, course_stations(study->arena, course, from, to, sag), .drawn = drawn};
    edge.box = stations_box(&edge.stations, 2 * sag + study->tolerance);
    return edge;
}

/* No surface crosses an edge where a tangent ends on it, and yet its line may end there. */
static void cut_at_nodes(Wiring *wiring, const Course *course, const Stations *stations, Box3 box,
                         double sag)
{
    Study *study = wiring->study;
    boxtree_near(study->arena, wiring->node_tree, box, &study->near);
    wiring->steps += study->near.count * (course_is_straight(course) ? 1 : NARROWING_STEPS / 4);
    EACH (const size_t, index, &study->near) {
        Vec3 node = wiring->nodes.items[*index].low;
        Station nearest =
            course_nearest(course, stations, node, (Vec3){0}, 2 * sag + study->tolerance);
        if (distance3(nearest.at, node) <= study->tolerance)
            PUSH(study->arena, &wiring->cuts, nearest.share);
    }
}

/* In order, and with its end last. */
static void find_cuts(Wiring *wiring, const Course *course)
{
    Study *study = wiring->study;
    double sag = 16 * SAG * study_size(study);
    Stations stations = course_stations(wiring->scratch, course, 0, 1, sag);
    Box3 box = stations_box(&stations, sag + study->tolerance);
    wiring->cuts.count = wiring->steps = 0;
    for (size_t i = 0; i < wiring->wire->carriers.count && box3_meets(box, study->box); i++)
        if (box3_meets(box, wiring->reaches[i]))
            cut_by(wiring, course, &stations, &wiring->wire->carriers.items[i], wiring->reaches[i]);
    if (wiring->node_tree)
        cut_at_nodes(wiring, course, &stations, box, sag);
    shares_sort(&wiring->cuts);
    PUSH(study->arena, &wiring->cuts, 1);
}

static bool find_nodes(Wiring *wiring, const Courses *courses)
{
    const Study *study = wiring->study;
    EACH (const Course, course, courses) {
        if (!course->smooth)
            continue;
        if (!progress_goes_on(study->progress, "Finding nodes",
                              (double)(course - courses->items) / (double)courses->count,
                              study->error))
            return false;
        find_cuts(wiring, course);
        if (!study_spend(study, wiring->steps))
            return false;
        PUSH(study->arena, &wiring->cuts, 0);
        EACH (const double, cut, &wiring->cuts) {
            Vec3 node = course_point(course, *cut);
            PUSH(wiring->scratch, &wiring->nodes, (Box3){node, node});
        }
    }
    wiring->node_tree = boxtree_build(wiring->scratch, wiring->nodes.items, wiring->nodes.count);
    return true;
}

static void add_stretches(Wiring *wiring, const Course *course)
{
    Study *study = wiring->study;
    Box3 part = box3_grown(study->box, study->tolerance);
    Station start = {0, course_point(course, 0)};
    find_cuts(wiring, course);
    EACH (const double, cut, &wiring->cuts) {
        Station end = {*cut, course_point(course, *cut)};
        if (distance3(start.at, end.at) <= study->tolerance)
            continue;
        if (box3_meets(part, (Box3){start.at, start.at}) &&
            box3_meets(part, (Box3){end.at, end.at})) {
            bool drawn = is_drawn(study, course, start.share, end.share);
            if (drawn || course->smooth)
                PUSH(study->arena, &wiring->wire->edges,
                     edge_along(study, course, start.share, end.share, drawn));
        }
        start = end;
    }
}

static void gather_vertices(Wiring *wiring)
{
    Study *study = wiring->study;
    Wire *wire = wiring->wire;
    size_t count = 2 * wire->edges.count;
    Box3 *boxes = NEW_ARRAY(wiring->scratch, Box3, count);
    bool *placed = NEW_ARRAY(wiring->scratch, bool, count);
    for (size_t i = 0; i < count; i++) {
        const Stations *stations = &wire->edges.items[i / 2].stations;
        boxes[i].low = boxes[i].high = i % 2 ? LAST(stations).at : stations->items->at;
    }
    const BoxTree *tree = boxtree_build(wiring->scratch, boxes, count);
    for (size_t i = 0; i < count; i++) {
        if (placed[i])
            continue;
        boxtree_near(study->arena, tree, box3_grown(boxes[i], 2 * study->tolerance), &study->near);
        EACH (const size_t, end, &study->near)
            if (!placed[*end]) {
                placed[*end] = true;
                wire->edges.items[*end / 2].ends[*end % 2] = wire->vertices.count;
            }
        PUSH(study->arena, &wire->vertices, boxes[i].low);
    }
}

typedef struct {
    double share;
    size_t vertex;
} Stop;

typedef LIST(Stop) Stops;

static int by_share(const void *a, const void *b)
{
    return ORDER(((const Stop *)a)->share, ((const Stop *)b)->share);
}

/* Parts every edge at the vertices that others have put on it. */
static void part_at_vertices(Wiring *wiring)
{
    Study *study = wiring->study;
    Wire whole = *wiring->wire, *wire = wiring->wire;
    Box3 *boxes = NEW_ARRAY(wiring->scratch, Box3, wire->vertices.count);
    for (size_t i = 0; i < wire->vertices.count; i++)
        boxes[i].low = boxes[i].high = wire->vertices.items[i];
    const BoxTree *tree = boxtree_build(wiring->scratch, boxes, wire->vertices.count);
    Stops stops = {0};
    *wire = (Wire){whole.carriers, whole.vertices};
    EACH (const WireEdge, edge, &whole.edges) {
        stops.count = 0;
        boxtree_near(study->arena, tree, edge->box, &study->near);
        EACH (const size_t, vertex, &study->near) {
            if (*vertex == edge->ends[0] || *vertex == edge->ends[1])
                continue;
            Station nearest = course_nearest(edge->course, &edge->stations, boxes[*vertex].low,
                                             (Vec3){0}, wire_reach(study, study->tolerance));
            if (distance3(nearest.at, boxes[*vertex].low) <= study->tolerance)
                PUSH(wiring->scratch, &stops, (Stop){nearest.share, *vertex});
        }
        SORT(&stops, by_share);
        PUSH(wiring->scratch, &stops, (Stop){LAST(&edge->stations).share, edge->ends[1]});
        Stop start = {edge->stations.items->share, edge->ends[0]};
        EACH (const Stop, stop, &stops) {
            WireEdge part = stops.count > 1 ? edge_along(study, edge->course, start.share,
                                                         stop->share, edge->drawn)
                                            : *edge;
            part.ends[0] = start.vertex, part.ends[1] = stop->vertex;
            if (start.vertex != stop->vertex)
                PUSH(study->arena, &wire->edges, part);
            start = *stop;
        }
    }
}

static int by_ends(const WireEdge *a, const WireEdge *b)
{
    int order = ORDER(MIN(a->ends[0], a->ends[1]), MIN(b->ends[0], b->ends[1]));
    return order ? order : ORDER(MAX(a->ends[0], a->ends[1]), MAX(b->ends[0], b->ends[1]));
}

static int by_ends_and_course(const void *first, const void *second)
{
    const WireEdge *a = first, *b = second;
    return by_ends(a, b) ? by_ends(a, b) : ORDER(a->course, b->course);
}

static void drop_twins(const Study *study, Wire *wire)
{
    size_t kept = 0;
    SORT(&wire->edges, by_ends_and_course);
    EACH (const WireEdge, edge, &wire->edges) {
        WireEdge *twin = NULL;
        Vec3 middle = wire_point(edge, 0.5);
        for (size_t i = kept; i-- > 0 && !by_ends(&wire->edges.items[i], edge);) {
            WireEdge *other = &wire->edges.items[i];
            if (distance3(course_nearest(other->course, &other->stations, middle, (Vec3){0},
                                         wire_reach(study, 2 * study->tolerance))
                              .at,
                          middle) <= 2 * study->tolerance)
                twin = other;
        }
        if (twin)
            twin->drawn |= edge->drawn;
        else
            wire->edges.items[kept++] = *edge;
    }
    wire->edges.count = kept;
}

static bool lay_edges(Study *study, Wire *wire)
{
    if (!study_within(study, wire->carriers.count, MOST_CARRIERS, "candidate surfaces"))
        return false;
    *wire = (Wire){wire->carriers};
    Wiring wiring = {study, wire, arena_new(), NEW_ARRAY(study->arena, Box3, wire->carriers.count)};
    EACH (const Carrier, carrier, &wire->carriers)
        wiring.reaches[carrier - wire->carriers.items] =
            box3_grown(carrier->box, 32 * SAG * study_size(study) + 8 * study->tolerance +
                                         segment_length(&carrier->profile) / 16);
    Courses courses = meetings_of(study, &wire->carriers);
    bool going =
        study_spend(study, courses.count * wire->carriers.count) && find_nodes(&wiring, &courses);
    for (size_t i = 0; going && i < courses.count; i++) {
        add_stretches(&wiring, &courses.items[i]);
        going = progress_goes_on(study->progress, "Finding edges",
                                 (double)i / (double)courses.count, study->error) &&
                study_spend(study, wiring.steps + STRETCH_STEPS * wiring.cuts.count) &&
                study_within(study, wire->edges.count, MOST_CANDIDATE_EDGES, "candidate edges");
    }
    if (going) {
        gather_vertices(&wiring);
        part_at_vertices(&wiring);
        drop_twins(study, wire);
    }
    arena_free(wiring.scratch);
    return going;
}

/* A plane that no view shows edge on is known by two sloping edges that meet; or by one, if it
 * would be edge on in a view that is not drawn. */
static void add_oblique_planes(Study *study, Wire *wire, Carriers *carriers)
{
    typedef LIST(Vec3) Ways;
    Ways *ways = NEW_ARRAY(study->arena, Ways, wire->vertices.count);
    EACH (const WireEdge, edge, &wire->edges) {
        Vec3 way = edge->course->frame.x;
        if (!edge->drawn || edge->course->onto || edge->course->path.sweep != 0 ||
            edge->course->smooth ||
            greater(fabs(way.x), greater(fabs(way.y), fabs(way.z))) > 1 - OBLIQUE * OBLIQUE)
            continue;
        Vec3 unseen = cross3(way, cross3(study->views[0].frame.z, study->views[1].frame.z));
        if (study->view_count == 2 && carriers->count <= MOST_CARRIERS)
            carriers_add_plane(study, carriers, wire->vertices.items[edge->ends[0]], unit3(unseen));
        for (int end = 0; end < 2; end++) {
            EACH (const Vec3, other, &ways[edge->ends[end]]) {
                Vec3 normal = cross3(way, *other);
                if (lesser(fabs(normal.x), lesser(fabs(normal.y), fabs(normal.z))) > OBLIQUE &&
                    carriers->count <= MOST_CARRIERS)
                    carriers_add_plane(study, carriers, wire->vertices.items[edge->ends[end]],
                                       unit3(normal));
            }
            PUSH(study->arena, &ways[edge->ends[end]], way);
        }
    }
}

static bool is_explained(const Study *study, const Wire *wire, const Linework *view,
                         const Inked *inked)
{
    Vec3 point = frame_point(&view->frame, lift(segment_point(&inked->segment, 0.5), 0));
    EACH (const WireEdge, edge, &wire->edges) {
        Box2 box = box2_with(box2_with(box2_empty(), on_paper(view, edge->box.low)),
                             on_paper(view, edge->box.high));
        if (edge->drawn && !course_is_straight(edge->course) &&
            box3_meets((Box3){lift(box.low, 0), lift(box.high, 0)},
                       box_around(on_paper(view, point), inked->slack)) &&
            distance2(on_paper(view, course_nearest(edge->course, &edge->stations, point,
                                                    view->frame.z, wire_reach(study, inked->slack))
                                         .at),
                      on_paper(view, point)) <= inked->slack)
            return true;
    }
    return false;
}

/* Most free curves are where plain surfaces cross. Any other is a ruled surface seen end on. */
static void add_free_curves(Study *study, const Wire *wire, Carriers *carriers)
{
    int taken = 0;
    for (const Linework *view = study->views; view < study->views + study->view_count; view++)
        EACH (const Inked, inked, &view->inked)
            if (inked->curve > taken && carriers->count <= MOST_CARRIERS &&
                !is_explained(study, wire, view, inked))
                carriers_add_curve(study, carriers, view, taken = inked->curve);
}

/* Lays the edges again if there are more carriers. */
static bool take_carriers(Study *study, Wire *wire, Carriers carriers)
{
    bool more = carriers.count > wire->carriers.count;
    wire->carriers = carriers;
    return !more || lay_edges(study, wire);
}

/* The surfaces are those that the drawing bears out in full, whatever leeway their edges get. */
bool wire_build(Study *study, Wire *wire)
{
    Study strict = *study;
    strict.leeway = 0;
    strict.near = (Indexes){0};
    Carriers carriers = carriers_suggested(&strict);
    *wire = (Wire){0};
    if (!take_carriers(&strict, wire, carriers))
        return false;
    add_oblique_planes(&strict, wire, &carriers);
    if (!take_carriers(&strict, wire, carriers))
        return false;
    add_free_curves(&strict, wire, &carriers);
    if (study->leeway)
        wire->carriers.count = 0;
    return take_carriers(study, wire, carriers);
}
