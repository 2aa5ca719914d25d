/* Facets give a cut as chords. They are moved onto the true walls where the mesh knows those, and
 * become arcs again where their corners lie on one circle. */
#include "core/geom/slicing.h"

/* In mm. */
#define IN_LINE 1e-7
#define ON_CIRCLE 2e-5

enum {
    LEAST_CHORDS = 4, /* fewer may lie on a circle by mere symmetry */
    SETTLINGS = 6,
    MOST_HALVINGS = 4
};

/* A corner of the cut, and the wall that runs on from it. */
typedef struct {
    Vec2 at;
    bool sharp;
    const MeshWall *wall;
} Station;

typedef LIST(Station) Stations;

typedef struct {
    Arena *arena;
    const Mesh *mesh;
    Frame knife;   /* in the mesh's coordinates */
    Vec3 *corners; /* in the knife's */
    bool *crossed; /* by triangle */
} Slicer;

static int side_that_falls(const Slicer *slicer, const MeshTriangle *triangle)
{
    for (int side = 0; side < 3; side++)
        if (slicer->corners[triangle->corners[side]].z > 0 &&
            slicer->corners[triangle->corners[(side + 1) % 3]].z <= 0)
            return side;
    return -1;
}

static Stations walk_round(Slicer *slicer, size_t index)
{
    const Mesh *mesh = slicer->mesh;
    Stations loop = {0};
    for (int side; !slicer->crossed[index] &&
                   (side = side_that_falls(slicer, &mesh->triangles.items[index])) >= 0;) {
        const MeshEdge *edge = &mesh->edges.items[mesh->triangles.items[index].edges[side]];
        Vec3 a = slicer->corners[edge->ends[0]], b = slicer->corners[edge->ends[1]];
        slicer->crossed[index] = true;
        index = edge->triangles[edge->triangles[0] == index];
        PUSH(slicer->arena, &loop,
             (Station){flat(between3(a, b, a.z / (a.z - b.z))), edge->ridge == RIDGE_SHARP,
                       mesh->walls ? mesh->walls[index] : NULL});
    }
    return loop;
}

/* How far a point of the cut lies off a wall; and which way, in the cut, that grows. */
static double off_wall(const Slicer *slicer, const MeshWall *wall, Vec2 at, Vec2 *growth)
{
    Vec3 way = sub3(frame_point(&slicer->knife, lift(at, 0)), wall->axis.origin),
         axis = wall->axis.direction;
    double along = dot3(way, axis);
    Vec3 out = step3(way, axis, -along);
    *growth = flat(frame_local_direction(
        &slicer->knife, wall->flat ? axis : step3(unit3(out), axis, -wall->slope)));
    return wall->flat ? along : length3(out) - wall->radius - wall->slope * along;
}

/* Onto both walls. Where the cut only grazes one, the facets' own point is the better guess. */
static Vec2 settled(const Slicer *slicer, const MeshWall *first, const MeshWall *second, Vec2 start)
{
    Vec2 at = start, a, b = {0};
    for (int i = 0; i < SETTLINGS && first; i++) {
        double off_a = off_wall(slicer, first, at, &a),
               off_b = second ? off_wall(slicer, second, at, &b) : 0;
        if (fabs(cross2(a, b)) > 0.1)
            at = add2(at, scale2(sub2(scale2(left2(b), off_a), scale2(left2(a), off_b)),
                                 1 / cross2(a, b)));
        else if (length2(a) > 0.1)
            at = step2(at, a, -off_a / dot2(a, a));
    }
    return distance2(at, start) < 4 * MESH_SLACK ? at : start;
}

static void add_chords(const Slicer *slicer, Stations *loop, Station from, Vec2 to, int halvings)
{
    Vec2 middle = between2(from.at, to, 0.5), on_wall = settled(slicer, from.wall, NULL, middle);
    if (halvings == MOST_HALVINGS || distance2(middle, on_wall) < REMNANT_CHORD) {
        PUSH(slicer->arena, loop, from);
        return;
    }
    add_chords(slicer, loop, from, on_wall, halvings + 1);
    add_chords(slicer, loop, (Station){on_wall, false, from.wall}, to, halvings + 1);
}

static Stations on_true_walls(const Slicer *slicer, Stations *loop)
{
    Stations finer = {0};
    for (size_t i = 0; i < loop->count; i++) {
        Station *station = &loop->items[i];
        const MeshWall *before = loop->items[(i + loop->count - 1) % loop->count].wall;
        station->at = settled(slicer, station->wall ? station->wall : before, before, station->at);
    }
    for (size_t i = 0; i < loop->count; i++)
        add_chords(slicer, &finer, loop->items[i], loop->items[(i + 1) % loop->count].at, 0);
    return finer;
}

/* From its leftmost corner, a sharp one if it has any, and back to that. */
static Stations corners_of(Arena *arena, const Stations *loop)
{
    Stations corners = {0};
    size_t first = 0, count = loop->count;
    for (size_t i = 0; i < count; i++)
        if (ORDER(loop->items[i].sharp, loop->items[first].sharp) > 0 ||
            (loop->items[i].sharp == loop->items[first].sharp &&
             loop->items[i].at.x < loop->items[first].at.x))
            first = i;
    for (size_t i = 0; count && i <= count; i++) {
        Station next = loop->items[(first + i) % count];
        if (corners.count > 1 &&
            fabs(cross2(unit2(sub2(next.at, corners.items[corners.count - 2].at)),
                        sub2(next.at, LAST(&corners).at))) < IN_LINE)
            corners.count--;
        if (corners.count && distance2(next.at, LAST(&corners).at) < ON_CIRCLE)
            LAST(&corners).sharp |= next.sharp;
        else
            PUSH(arena, &corners, next);
    }
    return corners;
}

/* The sweep of the arc that runs through them all, or 0 if there is none. */
static double sweep_through(const Station *first, const Station *last)
{
    size_t chords = (size_t)(last - first);
    Vec2 a = sub2(first[chords / 3].at, first->at),
         b = sub2(first[2 * chords / 3 + 1].at, first->at);
    Vec2 center = add2(first->at, scale2(left2(sub2(scale2(a, dot2(b, b)), scale2(b, dot2(a, a)))),
                                         0.5 / cross2(a, b)));
    double radius = distance2(center, first->at), sweep = 0, widest = 0;
    for (const Station *station = first + 1; station <= last; station++) {
        Vec2 from = sub2(station[-1].at, center), to = sub2(station->at, center);
        double turn = atan2(cross2(from, to), dot2(from, to));
        if (!(fabs(length2(to) - radius) < ON_CIRCLE) ||
            radius * turn * turn / 8 > 2 * MESH_SLACK || (station->sharp && station < last))
            return 0;
        sweep += turn;
        widest = greater(widest, fabs(turn));
    }
    /* A flat wall between two like corners lies on a circle too, with their first short chords. */
    bool is_wall = widest > 0.7 * fabs(sweep) && radius * widest * widest / 8 > REMNANT_CHORD;
    return is_wall ? 0 : sweep;
}

static Contour contour_through(Arena *arena, const Stations *corners)
{
    Contour contour = {0};
    for (const Station *first = corners->items, *last; first < &LAST(corners); first = last) {
        double sweep = 0, longer;
        last = first + 1;
        for (const Station *end = first + LEAST_CHORDS;
             end <= &LAST(corners) && (longer = sweep_through(first, end)) != 0; end++) {
            last = end;
            sweep = longer;
        }
        /* The two ends of a whole circle do not say where its center is. */
        const Station *middle = first + (last - first) / 2;
        if (fabs(sweep) > M_PI) {
            double part =
                2 * atan2(cross2(sub2(middle[-1].at, first->at), sub2(middle->at, middle[-1].at)),
                          dot2(sub2(middle[-1].at, first->at), sub2(middle->at, middle[-1].at)));
            contour_add(arena, &contour, segment_make(first->at, middle->at, part, NO_EDGE));
            first = middle;
            sweep -= part;
        }
        contour_add(arena, &contour, segment_make(first->at, last->at, sweep, NO_EDGE));
    }
    return contour;
}

/* Each hole goes to the smallest outline round it. */
static Profiles with_holes(Arena *arena, const Profile *outlines, const Profile *holes)
{
    Profiles profiles = {0};
    EACH (const Contour, outline, outlines) {
        PUSH(arena, &profiles, (Profile){0});
        profile_add(arena, &LAST(&profiles), outline);
    }
    EACH (const Contour, hole, holes) {
        Profile *best = NULL;
        EACH (Profile, profile, &profiles)
            if (profile_contains(&(Profile){profile->items, 1},
                                 segment_point(hole->segments.items, 0.5)) &&
                (!best || contour_area(profile->items) < contour_area(best->items)))
                best = profile;
        if (best)
            profile_add(arena, best, hole);
    }
    return profiles;
}

Profiles mesh_slice(Arena *arena, const Piece *piece, const Frame *knife)
{
    const Mesh *mesh = piece->mesh;
    const Frame *own = &piece->frame;
    Arena *scratch = arena_new();
    Slicer slicer = {scratch,
                     mesh,
                     {frame_local_direction(own, knife->x), frame_local_direction(own, knife->y),
                      frame_local_direction(own, knife->z), frame_local_point(own, knife->origin)},
                     NEW_ARRAY(scratch, Vec3, mesh->vertices.count),
                     NEW_ARRAY(scratch, bool, mesh->triangles.count)};
    double hand = dot3(cross3(slicer.knife.x, slicer.knife.y), slicer.knife.z);
    Profile outlines = {0}, holes = {0};
    for (size_t i = 0; i < mesh->vertices.count; i++)
        slicer.corners[i] = frame_local_point(&slicer.knife, mesh->vertices.items[i].at);
    for (size_t i = 0; i < mesh->triangles.count; i++) {
        Stations loop = walk_round(&slicer, i);
        if (loop.count < 3)
            continue;
        loop = on_true_walls(&slicer, &loop);
        loop = corners_of(scratch, &loop);
        Contour contour = contour_through(arena, &loop);
        /* The walk has the material on its right. */
        if (fabs(contour_area(&contour)) > SAME_POINT)
            PUSH(scratch, contour_area(&contour) * hand < 0 ? &outlines : &holes, contour);
    }
    Profiles profiles = with_holes(arena, &outlines, &holes);
    arena_free(scratch);
    return profiles;
}
