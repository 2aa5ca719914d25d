#include "core/view/cut.h"

#include "core/view/ridge.h"

#define PARALLEL 1e-6

typedef struct {
    Edges *edges;
    const Sight *sight;
    const Box3 *within;
    Crossings crossings;
} Cutter;

typedef enum {
    ALL_FACES,
    ROUND_FACES
} Faces;

static void add(Cutter *cutter, Edge edge)
{
    edge.within = cutter->within;
    PUSH(cutter->edges->arena, cutter->edges, edge);
}

static bool plane_divides(Plane plane, const Piece *piece, double margin)
{
    return piece_reach(piece, plane.normal) > plane.offset + margin &&
           piece_reach(piece, scale3(plane.normal, -1)) > margin - plane.offset;
}

/* Crosses the profile with the line in which a plane, given in the piece's own coordinates, meets
 * one height of it. Returns that line. */
static Ray cross_level(Cutter *cutter, const Piece *piece, Plane plane, double height)
{
    Vec2 across = flat(plane.normal), along = left2(unit2(across));
    Vec2 origin = scale2(across, (plane.offset - plane.normal.z * height) / dot2(across, across));
    profile_cross(cutter->edges->arena, piece->profile, origin, along, &cutter->crossings);
    return (Ray){lift(origin, height), lift(along, 0)};
}

static void cut_flat_faces(Cutter *cutter, const Occupant *occupant, Plane plane, Rims rims)
{
    const Frame *frame = &occupant->piece->frame;
    for (int rim = 0; rim < rims.count; rim++) {
        Ray line = cross_level(cutter, occupant->piece, plane, rims.heights[rim]);
        for (size_t i = 0; i + 1 < cutter->crossings.count; i += 2) {
            Vec3 from = step3(line.origin, line.direction, cutter->crossings.items[i].distance);
            Vec3 to = step3(line.origin, line.direction, cutter->crossings.items[i + 1].distance);
            Edge edge =
                edge_straight(frame_point(frame, from), frame_point(frame, to), occupant->body);
            edge.certain = rims.midline;
            add(cutter, edge);
        }
    }
}

static void cut_walls_lengthwise(Cutter *cutter, const Occupant *occupant, Plane plane, Faces faces)
{
    Ray line = cross_level(cutter, occupant->piece, plane, 0);
    EACH (const Crossing, crossing, &cutter->crossings) {
        Vec3 at = step3(line.origin, line.direction, crossing->distance);
        if (faces == ALL_FACES || crossing->segment->sweep != 0)
            add(cutter, edge_upright(occupant, flat(at)));
    }
}

/* The cut is the profile itself, sheared onto the plane. */
static void cut_walls_across(Cutter *cutter, const Occupant *occupant, Plane plane, Faces faces)
{
    Vec2 slope = scale2(flat(plane.normal), -1 / plane.normal.z);
    EACH (const Contour, contour, occupant->piece->profile) {
        EACH (const Segment, segment, &contour->segments) {
            Edge edge = edge_level(occupant, contour, segment, plane.offset / plane.normal.z);
            edge.x = step3(edge.x, edge.z, slope.x);
            edge.y = step3(edge.y, edge.z, slope.y);
            if (faces == ALL_FACES || segment->sweep != 0)
                add(cutter, edge);
        }
    }
}

static void cut_member(Cutter *cutter, const Occupant *occupant, Plane plane, Faces faces)
{
    const Piece *piece = occupant->piece;
    if (!plane_divides(plane, piece, SAME_POINT))
        return;
    Plane local = {frame_local_direction(&piece->frame, plane.normal),
                   -plane_height(plane, piece->frame.origin)};
    Rims rims = piece_rims(piece, &cutter->sight->outlook);
    bool level = length2(flat(local.normal)) < PARALLEL;
    if (!level && faces == ALL_FACES)
        cut_flat_faces(cutter, occupant, local, rims);
    if (rims.count == 1 && !level)
        return;
    if (fabs(local.normal.z) < PARALLEL)
        cut_walls_lengthwise(cutter, occupant, local, faces);
    else
        cut_walls_across(cutter, occupant, local, faces);
}

void edges_of_section(Edges *edges, const Sight *sight)
{
    Cutter cutter = {edges, sight};
    EACH (const Occupant, occupant, &sight->occupants) {
        size_t first = edges->count;
        cutter.within = &occupant->box;
        if (occupant->piece->mesh)
            edges_of_cut_mesh(edges, occupant, &sight->outlook, sight->knife);
        else
            cut_member(&cutter, occupant, sight->knife, ALL_FACES);
        edges_mark(edges, first, occupant_is_marked(occupant));
    }
}

static Plane plane_of(const Piece *piece, Vec3 local_point, Vec3 local_normal)
{
    Vec3 normal = frame_direction(&piece->frame, local_normal);
    return (Plane){normal, dot3(normal, frame_point(&piece->frame, local_point))};
}

static void cut_with_planes(Cutter *cutter, const Piece *tool, const Occupant *occupant,
                            Faces faces)
{
    Rims rims = piece_rims(tool, &cutter->sight->outlook);
    for (int i = 0; i < rims.count; i++)
        cut_member(cutter, occupant, plane_of(tool, vec3(0, 0, rims.heights[i]), vec3(0, 0, 1)),
                   faces);
    if (rims.count == 1)
        return;
    EACH (const Contour, contour, tool->profile) {
        EACH (const Segment, wall, &contour->segments) {
            Vec3 normal = lift(profile_normal(wall, wall->from), 0);
            if (wall->sweep == 0)
                cut_member(cutter, occupant, plane_of(tool, lift(wall->from, 0), normal), faces);
        }
    }
}

/* The narrower wall is followed round, since all of it may lie on the wider one. */
static void cut_with_barrel(Cutter *cutter, Barrel barrel, const Occupant *occupant)
{
    EACH (const Contour, contour, occupant->piece->profile) {
        EACH (const Segment, arc, &contour->segments) {
            if (arc->sweep == 0 || arc->radius > barrel.radius)
                continue;
            for (int side = -1; side <= 1; side += 2) {
                Edge edge = edge_level(occupant, contour, arc, 0);
                barrel.side = side;
                edge.barrel = arena_clone(cutter->edges->arena, &barrel, sizeof barrel);
                add(cutter, edge);
            }
        }
    }
}

static void cut_with_barrels(Cutter *cutter, const Piece *tool, const Occupant *occupant)
{
    if (length3(cross3(tool->frame.z, occupant->piece->frame.z)) < PARALLEL)
        return;
    EACH (const Contour, contour, tool->profile) {
        const Segment *last = NULL;
        EACH (const Segment, arc, &contour->segments) {
            if (arc->sweep == 0 || (last && last->radius == arc->radius &&
                                    distance2(last->center, arc->center) < SAME_POINT))
                continue;
            Ray axis = {frame_point(&tool->frame, lift(arc->center, 0)), tool->frame.z};
            cut_with_barrel(cutter, (Barrel){axis, arc->radius}, occupant);
            last = arc;
        }
    }
}

/* Round walls that run side by side meet in straight lines, as overlapping holes do. */
static void cross_arcs(Cutter *cutter, const Occupant *occupant, Vec2 center, double radius)
{
    EACH (const Contour, contour, occupant->piece->profile) {
        EACH (const Segment, arc, &contour->segments) {
            double apart = distance2(arc->center, center);
            if (arc->sweep == 0 || apart < SAME_POINT)
                continue;
            Vec2 toward = unit2(sub2(center, arc->center));
            double reach = (apart + (arc->radius * arc->radius - radius * radius) / apart) / 2;
            Vec2 chord = step2(arc->center, toward, reach);
            double distances[2];
            for (int i = segment_cross(arc, chord, left2(toward), distances); i-- > 0;)
                add(cutter, edge_upright(occupant, step2(chord, left2(toward), distances[i])));
        }
    }
}

static void cut_with_parallel_barrels(Cutter *cutter, const Piece *tool, const Occupant *occupant)
{
    if (length3(cross3(tool->frame.z, occupant->piece->frame.z)) >= PARALLEL)
        return;
    EACH (const Contour, contour, tool->profile) {
        EACH (const Segment, arc, &contour->segments) {
            Vec3 center = frame_point(&tool->frame, lift(arc->center, 0));
            if (arc->sweep != 0)
                cross_arcs(cutter, occupant,
                           flat(frame_local_point(&occupant->piece->frame, center)), arc->radius);
        }
    }
}

static bool reaches_between_faces(const Piece *piece, const Piece *other, double margin)
{
    Vec3 up = piece->frame.z;
    double floor = dot3(piece->frame.origin, up);
    return piece_reach(other, up) > floor + margin &&
           -piece_reach(other, scale3(up, -1)) < floor + piece->height - margin;
}

/* Pieces that only touch need no edges but their own, and a mesh is taken to only touch. */
static bool may_overlap(const Occupant *a, const Occupant *b, double margin)
{
    if (a->piece->mesh || b->piece->mesh)
        return false;
    if (a->body != b->body && (a->piece->subtracted || b->piece->subtracted))
        return false;
    return reaches_between_faces(a->piece, b->piece, margin) &&
           reaches_between_faces(b->piece, a->piece, margin);
}

static Box3 common_box(Box3 a, Box3 b)
{
    return (Box3){
        {greater(a.low.x, b.low.x), greater(a.low.y, b.low.y), greater(a.low.z, b.low.z)},
        {lesser(a.high.x, b.high.x), lesser(a.high.y, b.high.y), lesser(a.high.z, b.high.z)}};
}

static void cut_each_other(Cutter *cutter, const Occupant *a, const Occupant *b)
{
    size_t first = cutter->edges->count;
    Box3 common = common_box(a->box, b->box);
    cutter->within = arena_clone(cutter->edges->arena, &common, sizeof common);
    cut_with_planes(cutter, a->piece, b, ALL_FACES);
    cut_with_planes(cutter, b->piece, a, ROUND_FACES);
    cut_with_barrels(cutter, a->piece, b);
    cut_with_barrels(cutter, b->piece, a);
    cut_with_parallel_barrels(cutter, a->piece, b);
    edges_mark(cutter->edges, first,
               (a->piece->subtracted && occupant_is_marked(a)) || occupant_is_marked(b));
}

void edges_of_meetings(Edges *edges, const Sight *sight)
{
    Cutter cutter = {edges, sight};
    Indexes near = {0};
    EACH (const Occupant, occupant, &sight->occupants) {
        boxtree_near(edges->arena, sight->tree, box3_grown(occupant->box, -sight->hair), &near);
        EACH (const size_t, index, &near) {
            const Occupant *other = &sight->occupants.items[*index];
            if (other > occupant && may_overlap(occupant, other, sight->hair))
                cut_each_other(&cutter, occupant, other);
        }
    }
}
