#include "core/format/dxf_pen.h"

#include "core/format/reading.h"
#include "core/geom/curve.h"

/* How far arcs may stray from a curve, in mm; a small curve is held to a share of its size. */
#define CURVE_TOLERANCE 0.005
#define CURVE_SHARE 5e-5
/* A slope under this changes a metre by less than a micron. */
#define LEVEL 1e-3

Vec3 affine_direction(const Affine *affine, Vec3 local)
{
    return step3(step3(scale3(affine->x, local.x), affine->y, local.y), affine->z, local.z);
}

Vec3 affine_point(const Affine *affine, Vec3 local)
{
    return add3(affine->origin, affine_direction(affine, local));
}

Affine affine_compose(const Affine *outer, const Affine *inner)
{
    return (Affine){affine_direction(outer, inner->x), affine_direction(outer, inner->y),
                    affine_direction(outer, inner->z), affine_point(outer, inner->origin)};
}

Affine affine_extruded(Vec3 normal)
{
    Vec3 z = length3(normal) > 0 ? unit3(normal) : vec3(0, 0, 1);
    bool upright = fabs(z.x) < 1.0 / 64 && fabs(z.y) < 1.0 / 64;
    Vec3 x = unit3(cross3(upright ? vec3(0, 1, 0) : vec3(0, 0, 1), z));
    return (Affine){x, cross3(z, x), z};
}

Affine affine_levelling(Vec3 normal)
{
    normal = unit3(normal);
    double facing = fabs(normal.z) > LEVEL   ? normal.z
                    : fabs(normal.y) > LEVEL ? -normal.y
                                             : normal.x;
    Affine plane = affine_extruded(scale3(normal, facing));
    return (Affine){{plane.x.x, plane.y.x, plane.z.x},
                    {plane.x.y, plane.y.y, plane.z.y},
                    {plane.x.z, plane.y.z, plane.z.z}};
}

static bool within_reach(const Pen *pen, Vec2 point)
{
    return (fabs(point.x) <= FARTHEST_POINT && fabs(point.y) <= FARTHEST_POINT) ||
           FAIL(pen->error, "it reaches more than %g km from the origin; is the unit right?",
                FARTHEST_POINT / 1e6);
}

static bool has_room(const Pen *pen)
{
    return pen->drawn + pen->segments.count <= DXF_MOST_SEGMENTS ||
           FAIL(pen->error, "a drawing may hold %d lines and arcs at most", DXF_MOST_SEGMENTS);
}

static void span_plane(Pen *pen, Vec3 direction)
{
    Vec3 normal = cross3(pen->longest, direction);
    pen->normal = length3(normal) > length3(pen->normal) ? normal : pen->normal;
    pen->longest = length3(direction) > length3(pen->longest) ? direction : pen->longest;
}

static Vec2 seen_from_above(Pen *pen, Vec3 direction)
{
    span_plane(pen, direction);
    pen->tilted |= fabs(direction.z) > greater(SAME_POINT, LEVEL * length2(flat(direction)));
    return flat(direction);
}

static double tolerance_for(double size)
{
    return CLAMP(size * CURVE_SHARE, 10 * SAME_POINT, CURVE_TOLERANCE);
}

bool pen_line(Pen *pen, Vec3 from, Vec3 to)
{
    from = affine_point(&pen->axes, from);
    to = affine_point(&pen->axes, to);
    if (!within_reach(pen, flat(from)) || !within_reach(pen, flat(to)))
        return false;
    if (length2(seen_from_above(pen, sub3(to, from))) >= SAME_POINT)
        PUSH(pen->arena, &pen->segments, segment_make(flat(from), flat(to), 0, ++pen->edge));
    return has_room(pen);
}

typedef struct {
    Vec2 center, u, v;
} Conic;

static Vec2 conic_point(const void *shape, double at)
{
    const Conic *conic = shape;
    return step2(step2(conic->center, conic->u, cos(at)), conic->v, sin(at));
}

/* 1 for a circle that runs anticlockwise, -1 for one that runs clockwise, 0 for an ellipse. */
static int circle_sense(const Conic *conic)
{
    double slack = 1e-9 * length2(conic->u);
    return (distance2(conic->v, left2(conic->u)) <= slack) -
           (distance2(conic->v, right2(conic->u)) <= slack);
}

bool pen_conic(Pen *pen, Vec3 center, Vec3 u, Vec3 v, double start, double sweep)
{
    Conic conic = {flat(affine_point(&pen->axes, center)),
                   seen_from_above(pen, affine_direction(&pen->axes, u)),
                   seen_from_above(pen, affine_direction(&pen->axes, v))};
    double radius = greater(length2(conic.u), length2(conic.v));
    if (!within_reach(pen, conic_point(&conic, start)) ||
        !within_reach(pen, vec2(radius * sweep / (2 * M_PI), 0)))
        return false;
    int sense = circle_sense(&conic);
    int pieces = (int)ceil(fabs(sweep) / (sense ? M_PI : M_PI / 2) - 1e-9);
    Curve curve = {conic_point, &conic, tolerance_for(radius), ++pen->edge};
    for (int i = 0; i < pieces && radius * fabs(sweep) >= SAME_POINT; i++) {
        double from = start + sweep * i / pieces, to = start + sweep * (i + 1) / pieces;
        if (sense)
            PUSH(pen->arena, &pen->segments,
                 (Segment){conic_point(&conic, from), conic_point(&conic, to),
                           sense * sweep / pieces, conic.center, radius, curve.edge});
        else
            curve_fit(pen->arena, &curve, from, to, &pen->segments);
    }
    return has_room(pen);
}

bool pen_bulge(Pen *pen, Vec3 from, Vec3 to, double bulge)
{
    /* Flatter than this, the center is too far away to find the ends from. */
    if (fabs(bulge) < 1e-6)
        return pen_line(pen, from, to);
    Vec2 chord = flat(sub3(to, from));
    Vec2 center = step2(step2(flat(from), chord, 0.5), left2(chord), (1 / bulge - bulge) / 4);
    Vec2 spoke = sub2(flat(from), center);
    return pen_conic(pen, lift(center, from.z), lift(spoke, 0), lift(left2(spoke), 0), 0,
                     4 * atan(bulge));
}

bool pen_nurbs(Pen *pen, Nurbs nurbs, const Vec3 *points)
{
    const char *fault = nurbs_fault(&nurbs);
    if (fault)
        return FAIL(pen->error, "%s", fault);
    Vec2 *placed = NEW_ARRAY(pen->arena, Vec2, nurbs.count);
    Box2 bounds = box2_empty();
    for (size_t i = 0; i < nurbs.count; i++) {
        Vec3 point = affine_point(&pen->axes, points[i]);
        bounds = box2_with(
            bounds, seen_from_above(pen, affine_direction(&pen->axes, sub3(points[i], *points))));
        placed[i] = flat(point);
        if (!within_reach(pen, placed[i]))
            return false;
    }
    nurbs.points = placed;
    double tolerance = tolerance_for(length2(box2_size(bounds)));
    pen->edge++;
    for (size_t span = 0; span < nurbs_spans(&nurbs); span++) {
        /* One of the first degree is a polyline, with an edge to each span. */
        pen->edge += nurbs.degree == 1;
        nurbs_fit(pen->arena, &nurbs, span, tolerance, pen->edge, &pen->segments);
        if (!has_room(pen))
            return false;
    }
    return true;
}
