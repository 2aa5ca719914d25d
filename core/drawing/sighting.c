#include "core/drawing/sighting.h"

#include "core/geom/sheet.h"

/* The sine of the angle within which lines run together. */
#define TOGETHER 0.25
/* In tolerances: how far other lines must keep from a line of sight. */
#define BERTH 3

typedef struct {
    Study *study;
    const Tiling *tiling;
    const Linework *view;
    const BoxTree *edges, *tiles, *vertices; /* as they lie on paper */
    Indexes near, ends;
    Sightings *sightings;
    size_t steps; /* not yet counted */
} Sighter;

static Box3 paper_box(const Linework *view, Box3 box)
{
    return box3_with(box_around(on_paper(view, box.low), 0), lift(on_paper(view, box.high), 0));
}

static bool is_seen(const Sighter *sighter, size_t edge)
{
    const Stations *stations = &sighter->tiling->wire->edges.items[edge].stations;
    return sighter->tiling->wings[edge].count &&
           distance2(on_paper(sighter->view, stations->items->at),
                     on_paper(sighter->view, LAST(stations).at)) > sighter->study->tolerance;
}

static void plant_trees(Sighter *sighter)
{
    Arena *arena = sighter->study->arena;
    const Tiling *tiling = sighter->tiling;
    const Wire *wire = tiling->wire;
    Box3 *edges = NEW_ARRAY(arena, Box3, wire->edges.count),
         *tiles = NEW_ARRAY(arena, Box3, tiling->tiles.count);
    Box3 *vertices = NEW_ARRAY(arena, Box3, wire->vertices.count);
    for (size_t i = 0; i < wire->edges.count; i++)
        edges[i] = paper_box(sighter->view, wire->edges.items[i].box);
    for (size_t i = 0; i < tiling->tiles.count; i++)
        tiles[i] = paper_box(sighter->view, tiling->tiles.items[i].box);
    for (size_t i = 0; i < wire->vertices.count; i++)
        vertices[i] = box_around(on_paper(sighter->view, wire->vertices.items[i]), 0);
    sighter->edges = boxtree_build(arena, edges, wire->edges.count);
    sighter->tiles = boxtree_build(arena, tiles, tiling->tiles.count);
    sighter->vertices = boxtree_build(arena, vertices, wire->vertices.count);
}

/* Notes what is drawn at a point, and gives how exactly. */
static double read_ink(Sighter *sighter, Sighting *sighting, Vec2 point, Vec2 along)
{
    const Study *study = sighter->study;
    double reach = study->tolerance;
    boxtree_near(study->arena, sighter->view->tree, box_around(point, BERTH * reach),
                 &sighter->near);
    EACH (const size_t, index, &sighter->near) {
        const Inked *inked = &sighter->view->inked.items[*index];
        double share = segment_nearest(&inked->segment, point);
        double off = distance2(point, segment_point(&inked->segment, share));
        if (off <= inked->slack &&
            fabs(cross2(along, segment_tangent(&inked->segment, share))) < TOGETHER) {
            sighting->shown = MAX(sighting->shown, inked->hidden ? SHOWN_HIDDEN : SHOWN_VISIBLE);
            reach = greater(reach, inked->slack);
        } else {
            sighting->crowded |= off <= BERTH * inked->slack;
        }
    }
    return reach;
}

static void meet_edges(Sighter *sighter, Sighting *sighting, Vec2 point, Vec2 along, double reach)
{
    const Linework *view = sighter->view;
    Vec3 origin = frame_point(&view->frame, lift(point, 0));
    boxtree_near(sighter->study->arena, sighter->edges, box_around(point, BERTH * reach),
                 &sighter->near);
    EACH (const size_t, index, &sighter->near) {
        const WireEdge *edge = &sighter->tiling->wire->edges.items[*index];
        if (!is_seen(sighter, *index))
            continue;
        sighter->steps += course_is_straight(edge->course) ? 1 : NARROWING_STEPS;
        Station nearest = course_nearest(edge->course, &edge->stations, origin, view->frame.z,
                                         wire_reach(sighter->study, BERTH * reach));
        Vec3 local = frame_local_point(&view->frame, nearest.at);
        double off = distance2(flat(local), point), from = edge->stations.items->share;
        if (off > BERTH * reach)
            continue;
        Vec3 tangent =
            wire_tangent(edge, (nearest.share - from) / (LAST(&edge->stations).share - from));
        Vec2 way = unit2(flat(frame_local_direction(&view->frame, tangent)));
        sighting->crowded |= off > reach || fabs(cross2(along, way)) >= TOGETHER ||
                             fabs(dot2(sub2(flat(local), point), way)) > sighter->study->tolerance;
        PUSH(sighter->study->arena, &sighting->encounters, (Encounter){-local.z, true, *index});
    }
}

static bool is_met_at_edge(const Sighter *sighter, const Sighting *sighting, size_t tile)
{
    EACH (const Encounter, met, &sighting->encounters)
        if (met->is_edge)
            EACH (const Wing, wing, &sighter->tiling->wings[met->index])
                if (wing->tile == tile)
                    return true;
    return false;
}

static void meet_tiles(Sighter *sighter, Sighting *sighting, Vec2 point)
{
    const Frame *paper = &sighter->view->frame;
    boxtree_near(sighter->study->arena, sighter->tiles, box_around(point, 0), &sighter->near);
    EACH (const size_t, index, &sighter->near) {
        const Tile *tile = &sighter->tiling->tiles.items[*index];
        if (carrier_is_edge_on(tile->carrier, paper->z) ||
            is_met_at_edge(sighter, sighting, *index))
            continue;
        Vec3 at = carrier_pierce(tile->carrier, frame_point(paper, lift(point, 0)), paper->z);
        if (carrier_holds(tile->carrier, at, sighter->study->tolerance) && tile_contains(tile, at))
            PUSH(sighter->study->arena, &sighting->encounters,
                 (Encounter){-frame_local_point(paper, at).z, false, *index});
    }
}

static int by_depth(const void *a, const void *b)
{
    return ORDER(((const Encounter *)a)->depth, ((const Encounter *)b)->depth);
}

/* Looks through a stretch of a drawn line, or else through an edge, where there is most room. */
static void take(Sighter *sighter, Segment stretch, const WireEdge *edge)
{
    static const double shares[] = {0.4142, 0.6931, 0.2236, 0.8862, 0.5377};
    const Linework *view = sighter->view;
    Sighting sighting = {.crowded = true};
    Vec2 point = {0};
    for (size_t i = 0; i < COUNT_OF(shares) && sighting.crowded; i++) {
        point =
            edge ? on_paper(view, wire_point(edge, shares[i])) : segment_point(&stretch, shares[i]);
        Vec2 along =
            edge ? unit2(flat(frame_local_direction(&view->frame, wire_tangent(edge, shares[i]))))
                 : segment_tangent(&stretch, shares[i]);
        sighting = (Sighting){(size_t)(view - sighter->study->views), stretch};
        double reach = read_ink(sighter, &sighting, point, along);
        if (edge && sighting.shown)
            return;
        meet_edges(sighter, &sighting, point, along, reach);
    }
    if (edge && sighting.crowded)
        return;
    meet_tiles(sighter, &sighting, point);
    SORT(&sighting.encounters, by_depth);
    PUSH(sighter->study->arena, sighter->sightings, sighting);
}

/* What lies behind a line changes only at vertices. */
static void take_along(Sighter *sighter, const Inked *inked)
{
    const Study *study = sighter->study;
    Shares cuts = {0};
    boxtree_near(study->arena, sighter->vertices,
                 box3_grown(nearby_box(&inked->segment), inked->slack), &sighter->ends);
    EACH (const size_t, index, &sighter->ends) {
        Vec2 vertex = on_paper(sighter->view, sighter->tiling->wire->vertices.items[*index]);
        if (approach_point(&inked->segment, vertex).distance <= inked->slack)
            PUSH(study->arena, &cuts, segment_nearest(&inked->segment, vertex));
    }
    shares_sort(&cuts);
    PUSH(study->arena, &cuts, 1);
    double from = 0, length = segment_length(&inked->segment);
    EACH (const double, to, &cuts) {
        if ((*to - from) * length > 2 * BERTH * study->tolerance)
            take(sighter, segment_part(&inked->segment, from, *to), NULL);
        from = *to;
    }
}

/* Where an edge is drawn in part, the gap has a line of sight of its own. */
static void take_gaps(Sighter *sighter, const Inked *inked)
{
    Study *study = sighter->study;
    double step = 4 * BERTH * inked->slack;
    for (int end = 0; end < 2 && !inked->curve && inked->segment.sweep == 0; end++) {
        Vec2 from = end ? inked->segment.to : inked->segment.from;
        Vec2 way = scale2(segment_tangent(&inked->segment, end), end ? step : -step);
        if (!linework_has(study, sighter->view, add2(from, way)))
            take(sighter, (Segment){add2(from, way), step2(from, way, 2)}, NULL);
    }
}

bool sightings_take(Study *study, const Tiling *tiling, Sightings *sightings)
{
    for (const Linework *view = study->views; view < study->views + study->view_count; view++) {
        Sighter sighter = {study, tiling, view, .sightings = sightings};
        plant_trees(&sighter);
        EACH (const Inked, inked, &view->inked) {
            double share = (double)(inked - view->inked.items) / (double)view->inked.count;
            if (!progress_goes_on(study->progress, "Projecting back", share, study->error))
                return false;
            take_along(&sighter, inked);
            take_gaps(&sighter, inked);
            if (!study_spend(study, sighter.steps))
                return false;
            sighter.steps = 0;
        }
        EACH (const WireEdge, edge, &tiling->wire->edges)
            if (is_seen(&sighter, (size_t)(edge - tiling->wire->edges.items)))
                take(&sighter,
                     (Segment){on_paper(view, wire_point(edge, 0)),
                               on_paper(view, wire_point(edge, 1))},
                     edge);
    }
    return true;
}
