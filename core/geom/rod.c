#include "core/geom/rod.h"

#define CHORD_ERROR 0.05

Box3 rod_bounds(const Rod *rod)
{
    Vec3 axis = rod->axis, end = step3(rod->start, axis, rod->length);
    Vec3 rim =
        scale3(vec3(sqrt(greater(0, 1 - axis.x * axis.x)), sqrt(greater(0, 1 - axis.y * axis.y)),
                    sqrt(greater(0, 1 - axis.z * axis.z))),
               rod->radius);
    Box3 box = box3_with((Box3){rod->start, rod->start}, end);
    return (Box3){sub3(box.low, rim), add3(box.high, rim)};
}

static Vec3 off_axis(const Rod *rod, Vec3 way)
{
    return step3(way, rod->axis, -dot3(way, rod->axis));
}

static bool meets_edge(const Rod *rod, Vec3 from, Vec3 to)
{
    Vec3 start = sub3(from, rod->start), way = sub3(to, from);
    double height = dot3(start, rod->axis), rise = dot3(way, rod->axis), low = 0, high = 1;
    if (fabs(rise) > SAME_POINT) {
        double enters = -height / rise, leaves = (rod->length - height) / rise;
        low = greater(0, lesser(enters, leaves));
        high = lesser(1, greater(enters, leaves));
    } else if (height < 0 || height > rod->length) {
        return false;
    }
    Vec3 aside = off_axis(rod, start), drift = off_axis(rod, way);
    double nearest = -dot3(aside, drift) / greater(dot3(drift, drift), 1e-18);
    Vec3 miss = step3(aside, drift, greater(low, lesser(nearest, high)));
    return low <= high && dot3(miss, miss) < rod->radius * rod->radius;
}

/* Finds some point that the rod shares with a plane. */
static bool crosses_plane(const Rod *rod, Vec3 origin, Vec3 normal, Vec3 *shared)
{
    bool rises = dot3(rod->axis, normal) > 0;
    Vec3 aside = off_axis(rod, normal), end = step3(rod->start, rod->axis, rod->length);
    double slant = length3(aside);
    Vec3 rim = scale3(aside, slant > 1e-9 ? rod->radius / slant : 0);
    Vec3 lowest = sub3(rises ? rod->start : end, rim),
         highest = add3(rises ? end : rod->start, rim);
    double below = dot3(sub3(origin, lowest), normal), above = dot3(sub3(highest, origin), normal);
    if (below <= 0 || above <= 0)
        return false;
    *shared = between3(lowest, highest, below / (below + above));
    return true;
}

/* If no edge of a convex face passes through the rod, what the rod cuts from the face's plane is
 * wholly inside the face or wholly outside, and one point tells which. */
static bool meets_face(const Rod *rod, const Vec3 *corners, int count)
{
    Vec3 normal = unit3(cross3(sub3(corners[1], corners[0]), sub3(corners[2], corners[0]))), shared;
    if (!crosses_plane(rod, corners[0], normal, &shared))
        return false;
    bool inside = true;
    for (int i = 0; i < count; i++) {
        Vec3 from = corners[i], to = corners[(i + 1) % count];
        if (meets_edge(rod, from, to))
            return true;
        inside &= dot3(cross3(sub3(to, from), sub3(shared, from)), normal) >= 0;
    }
    return inside;
}

static bool meets_mesh(Arena *arena, const Rod *rod, const Mesh *mesh, Indexes *near)
{
    boxtree_near(arena, mesh->tree, rod_bounds(rod), near);
    EACH (const size_t, index, near) {
        const MeshTriangle *triangle = &mesh->triangles.items[*index];
        Vec3 corners[] = {mesh_corner(mesh, triangle, 0), mesh_corner(mesh, triangle, 1),
                          mesh_corner(mesh, triangle, 2)};
        if (meets_face(rod, corners, COUNT_OF(corners)))
            return true;
    }
    return false;
}

static Box3 slab(Box2 outline, double height)
{
    return (Box3){lift(outline.low, 0), lift(outline.high, height)};
}

static bool meets_wall(const Rod *rod, Box3 bounds, const Segment *segment, double height)
{
    double bulge = segment->sweep == 0 ? 0 : segment->radius * fabs(segment->sweep) / 2;
    Box3 ends = slab(box2_with((Box2){segment->from, segment->from}, segment->to), height);
    if (!box3_meets(box3_grown(ends, bulge), bounds))
        return false;
    int chords = segment_chords(segment, CHORD_ERROR);
    Vec2 from = segment->from;
    for (int i = 1; i <= chords; i++) {
        Vec2 to = i == chords ? segment->to : segment_point(segment, (double)i / chords);
        Vec3 corners[] = {lift(from, 0), lift(to, 0), lift(to, height), lift(from, height)};
        if (meets_face(rod, corners, COUNT_OF(corners)))
            return true;
        from = to;
    }
    return false;
}

static bool meets_extrusion(const Rod *rod, const Profile *profile, double height)
{
    Box3 bounds = rod_bounds(rod);
    Vec3 shared;
    if (!box3_meets(slab(profile->items[0].bounds, height), bounds))
        return false;
    for (int top = 0; top < 2; top++)
        if (crosses_plane(rod, vec3(0, 0, top * height), vec3(0, 0, 1), &shared) &&
            profile_contains(profile, flat(shared)))
            return true;
    EACH (const Contour, contour, profile)
        if (box3_meets(slab(contour->bounds, height), bounds))
            EACH (const Segment, segment, &contour->segments)
                if (meets_wall(rod, bounds, segment, height))
                    return true;
    return false;
}

bool rod_meets(Arena *arena, const Rod *rod, const Piece *piece, Indexes *near)
{
    Rod local = {frame_local_point(&piece->frame, rod->start),
                 frame_local_direction(&piece->frame, rod->axis), rod->length, rod->radius};
    return piece->mesh ? meets_mesh(arena, &local, piece->mesh, near)
                       : meets_extrusion(&local, piece->profile, piece->height);
}
