#include "core/geom/centroid.h"

/* The first moment of the triangle from `origin` to its chord, and of the cap beyond that. */
static Vec2 segment_moment(const Segment *segment, Vec2 origin)
{
    Vec2 from = sub2(segment->from, origin), to = sub2(segment->to, origin), chord = sub2(to, from);
    Vec2 moment = scale2(add2(from, to), cross2(from, to) / 6);
    if (segment->sweep == 0)
        return moment;
    double cap = segment->radius * segment->radius * (segment->sweep - sin(segment->sweep)) / 2;
    moment = step2(moment, sub2(segment->center, origin), cap);
    return step2(moment, right2(chord), dot2(chord, chord) / 12);
}

Vec2 contour_centroid(const Contour *contour)
{
    Vec2 origin = box2_center(contour->bounds), moment = {0};
    EACH (const Segment, segment, &contour->segments)
        moment = add2(moment, segment_moment(segment, origin));
    return step2(origin, moment, 1 / contour_area(contour));
}

Vec2 profile_centroid(const Profile *profile)
{
    Vec2 moment = {0};
    EACH (const Contour, contour, profile)
        moment = step2(moment, contour_centroid(contour), contour_area(contour));
    return scale2(moment, 1 / profile_area(profile));
}

Vec3 mesh_centroid(const Mesh *mesh)
{
    Vec3 moment = {0};
    double volume = 0;
    EACH (const MeshTriangle, triangle, &mesh->triangles) {
        Vec3 a = mesh_corner(mesh, triangle, 0), b = mesh_corner(mesh, triangle, 1),
             c = mesh_corner(mesh, triangle, 2);
        double tetrahedron = dot3(a, cross3(b, c)) / 6;
        moment = step3(moment, add3(add3(a, b), c), tetrahedron / 4);
        volume += tetrahedron;
    }
    return scale3(moment, 1 / volume);
}
