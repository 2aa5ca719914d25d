#include "core/drawing/carrier.h"

#include "core/geom/nearby.h"

#define EDGE_ON 1e-6

/* A point in the plane of the profile. */
static Vec2 in_section(const Carrier *carrier, Vec3 local)
{
    return carrier->kind == CARRIER_TURNED ? vec2(length2(flat(local)), local.z) : flat(local);
}

/* A turned one is mapped as a ring, or as a disc if it reaches its axis. */
static double ring_inside(const Carrier *carrier)
{
    return carrier->profile.from.x > SAME_POINT;
}

Vec2 carrier_map(const Carrier *carrier, Vec3 point)
{
    Vec3 local = frame_local_point(&carrier->frame, point);
    if (carrier->kind == CARRIER_PLANE)
        return flat(local);
    double length = segment_length(&carrier->profile);
    double share = segment_nearest(&carrier->profile, in_section(carrier, local));
    return carrier->kind == CARRIER_RULED
               ? vec2(share * length, local.z)
               : scale2(unit2(flat(local)), (ring_inside(carrier) + share) * length);
}

Vec3 carrier_point(const Carrier *carrier, Vec2 mapped)
{
    if (carrier->kind == CARRIER_PLANE)
        return frame_point(&carrier->frame, lift(mapped, 0));
    double length = segment_length(&carrier->profile);
    if (carrier->kind == CARRIER_RULED)
        return frame_point(&carrier->frame,
                           lift(segment_point(&carrier->profile, mapped.x / length), mapped.y));
    Vec2 section =
        segment_point(&carrier->profile, length2(mapped) / length - ring_inside(carrier));
    return frame_point(&carrier->frame, lift(scale2(unit2(mapped), section.x), section.y));
}

Vec3 carrier_normal(const Carrier *carrier, Vec3 point)
{
    if (carrier->kind == CARRIER_PLANE)
        return carrier->frame.z;
    Vec3 local = frame_local_point(&carrier->frame, point);
    Vec2 along = segment_tangent(&carrier->profile,
                                 segment_nearest(&carrier->profile, in_section(carrier, local)));
    return frame_direction(&carrier->frame,
                           carrier->kind == CARRIER_RULED
                               ? lift(right2(along), 0)
                               : lift(scale2(unit2(flat(local)), -along.y), along.x));
}

double course_gap(const Segment *segment, Vec2 point)
{
    return segment->sweep != 0
               ? distance2(point, segment->center) - segment->radius
               : cross2(unit2(sub2(segment->to, segment->from)), sub2(point, segment->from));
}

double carrier_gap(const Carrier *carrier, Vec3 point)
{
    Vec3 local = frame_local_point(&carrier->frame, point);
    return carrier->kind == CARRIER_PLANE
               ? local.z
               : course_gap(&carrier->profile, in_section(carrier, local));
}

bool carrier_holds(const Carrier *carrier, Vec3 point, double tolerance)
{
    Vec3 local = frame_local_point(&carrier->frame, point);
    if (carrier->kind == CARRIER_PLANE)
        return fabs(local.z) <= tolerance;
    return (carrier->kind == CARRIER_RULED || lesser(local.x, local.y) >= -tolerance) &&
           approach_point(&carrier->profile, in_section(carrier, local)).distance <= tolerance;
}

bool carrier_is_edge_on(const Carrier *carrier, Vec3 sight)
{
    Vec3 local = frame_local_direction(&carrier->frame, sight);
    if (carrier->kind != CARRIER_RULED)
        return carrier->kind == CARRIER_PLANE && fabs(local.z) < EDGE_ON;
    Vec2 chord = unit2(sub2(carrier->profile.to, carrier->profile.from));
    return fabs(cross2(chord, flat(local))) < EDGE_ON;
}

static double other_leg(double hypotenuse, double leg, double snap)
{
    return hypotenuse - fabs(leg) > snap ? sqrt(hypotenuse * hypotenuse - leg * leg) : 0;
}

/* Slides a point along x or y onto the profile. */
static Vec2 slide(const Carrier *carrier, Vec2 point, Vec2 way)
{
    const Segment *profile = &carrier->profile;
    Vec2 chord = sub2(profile->to, profile->from);
    if (profile->sweep == 0)
        return step2(point, way, cross2(sub2(profile->from, point), chord) / cross2(way, chord));
    Vec2 spoke = sub2(point, profile->center);
    double side = dot2(sub2(between2(profile->from, profile->to, 0.5), profile->center), way);
    double leg = other_leg(profile->radius, cross2(spoke, way), carrier->snap);
    return step2(point, way, copysign(leg, side) - dot2(spoke, way));
}

Vec3 carrier_pierce(const Carrier *carrier, Vec3 through, Vec3 sight)
{
    Vec3 local = frame_local_point(&carrier->frame, through),
         way = frame_local_direction(&carrier->frame, sight);
    if (carrier->kind == CARRIER_PLANE)
        return step3(through, sight, -local.z / way.z);
    if (carrier->kind == CARRIER_RULED)
        local = lift(slide(carrier, flat(local), flat(way)), local.z);
    else if (fabs(way.z) > 0.5)
        local.z = slide(carrier, in_section(carrier, local), vec2(0, 1)).y;
    else if (fabs(way.x) > 0.5)
        local.x = other_leg(slide(carrier, vec2(0, local.z), vec2(1, 0)).x, local.y, carrier->snap);
    else
        local.y = other_leg(slide(carrier, vec2(0, local.z), vec2(1, 0)).x, local.x, carrier->snap);
    return frame_point(&carrier->frame, local);
}

static Meeting either_side(Vec2 foot, Vec2 along, double half)
{
    return (Meeting){{step2(foot, along, half), step2(foot, along, -half)}, 2};
}

static Meeting line_meets_circle(const Segment *line, const Segment *arc, double tolerance)
{
    Vec2 along = unit2(sub2(line->to, line->from));
    Vec2 foot = step2(line->from, along, dot2(sub2(arc->center, line->from), along));
    double off = distance2(foot, arc->center);
    if (fabs(off - arc->radius) <= tolerance)
        return (Meeting){{foot}, 1, true};
    return off > arc->radius ? (Meeting){0}
                             : either_side(foot, along, other_leg(arc->radius, off, 0));
}

static Meeting circles_meet(const Segment *a, const Segment *b, double tolerance)
{
    double apart = distance2(a->center, b->center);
    double outside = apart - a->radius - b->radius, inside = fabs(a->radius - b->radius) - apart;
    if (apart <= tolerance || greater(outside, inside) > tolerance)
        return (Meeting){0};
    Vec2 way = unit2(sub2(b->center, a->center));
    double far = (apart + (a->radius * a->radius - b->radius * b->radius) / apart) / 2;
    if (greater(outside, inside) >= -tolerance)
        return (Meeting){{step2(a->center, way, copysign(a->radius, far))}, 1, true};
    return either_side(step2(a->center, way, far), left2(way), other_leg(a->radius, far, 0));
}

Meeting courses_meet(const Segment *a, const Segment *b, double tolerance)
{
    if (a->sweep != 0 && b->sweep != 0)
        return circles_meet(a, b, tolerance);
    if (a->sweep != 0 || b->sweep != 0)
        return a->sweep != 0 ? line_meets_circle(b, a, tolerance)
                             : line_meets_circle(a, b, tolerance);
    Vec2 along = unit2(sub2(a->to, a->from)), other = unit2(sub2(b->to, b->from));
    double sine = cross2(along, other);
    return fabs(sine) < EDGE_ON
               ? (Meeting){0}
               : (Meeting){{step2(a->from, along, cross2(sub2(b->from, a->from), other) / sine)},
                           1};
}
