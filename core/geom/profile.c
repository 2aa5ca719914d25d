#include "core/geom/profile.h"

void contour_add(Arena *arena, Contour *contour, Segment segment)
{
    if (fabs(segment.sweep) > M_PI + 1e-9) {
        contour_add(arena, contour, segment_part(&segment, 0, 0.5));
        contour_add(arena, contour, segment_part(&segment, 0.5, 1));
        return;
    }
    if (distance2(segment.from, segment.to) < SAME_POINT / 10)
        return;
    /* Ends must agree to the last bit, or a line could slip through between two segments. */
    if (contour->segments.count) {
        Vec2 start = contour->segments.items[0].from;
        segment.from = LAST(&contour->segments).to;
        segment.to = distance2(segment.to, start) < SAME_POINT ? start : segment.to;
    }
    Box2 bounds = contour->segments.count ? contour->bounds : box2_empty();
    bounds = box2_with(
        bounds, vec2(segment_reach(&segment, vec2(1, 0)), segment_reach(&segment, vec2(0, 1))));
    bounds = box2_with(
        bounds, vec2(-segment_reach(&segment, vec2(-1, 0)), -segment_reach(&segment, vec2(0, -1))));
    contour->bounds = bounds;
    PUSH(arena, &contour->segments, segment);
}

Contour contour_circle(Arena *arena, Vec2 center, double radius, int edge)
{
    Contour circle = {0};
    Vec2 east = add2(center, vec2(radius, 0)), west = sub2(center, vec2(radius, 0));
    contour_add(arena, &circle, (Segment){east, west, M_PI, center, radius, edge});
    contour_add(arena, &circle, (Segment){west, east, M_PI, center, radius, edge});
    return circle;
}

Contour contour_polygon(Arena *arena, const Vec2 *corners, size_t count)
{
    Contour polygon = {0};
    for (size_t i = 0; i < count; i++)
        contour_add(arena, &polygon, segment_make(corners[i], corners[(i + 1) % count], 0, (int)i));
    return polygon;
}

Contour contour_reversed(Arena *arena, const Contour *contour)
{
    Contour reversed = {0};
    for (size_t i = contour->segments.count; i-- > 0;)
        contour_add(arena, &reversed, segment_reversed(&contour->segments.items[i]));
    return reversed;
}

Contour contour_moved(Arena *arena, const Contour *contour, Vec2 x, Vec2 y, Vec2 shift)
{
    Contour moved = {0};
    double sense = cross2(x, y) > 0 ? 1 : -1;
    EACH (const Segment, segment, &contour->segments) {
        Vec2 from = step2(step2(shift, x, segment->from.x), y, segment->from.y);
        Vec2 to = step2(step2(shift, x, segment->to.x), y, segment->to.y);
        contour_add(arena, &moved, segment_make(from, to, segment->sweep * sense, segment->edge));
    }
    return moved;
}

double contour_area(const Contour *contour)
{
    double twice = 0;
    EACH (const Segment, segment, &contour->segments) {
        Vec2 near = contour->bounds.low;
        twice += cross2(sub2(segment->from, near), sub2(segment->to, near));
        twice += segment->radius * segment->radius * (segment->sweep - sin(segment->sweep));
    }
    return twice / 2;
}

bool contour_is_circle(const Contour *contour)
{
    EACH (const Segment, segment, &contour->segments)
        if (segment->sweep == 0 ||
            distance2(segment->center, contour->segments.items->center) > SAME_POINT)
            return false;
    return contour->segments.count > 0;
}

double contour_length(const Contour *contour)
{
    double length = 0;
    EACH (const Segment, segment, &contour->segments)
        length += segment_length(segment);
    return length;
}

double contour_reach(const Contour *contour, Vec2 direction)
{
    double reach = -HUGE_VAL;
    EACH (const Segment, segment, &contour->segments)
        reach = greater(reach, segment_reach(segment, direction));
    return reach;
}

Polygon contour_flatten(Arena *arena, const Contour *contour, double tolerance)
{
    Polygon polygon = {0};
    EACH (const Segment, segment, &contour->segments) {
        int chords = segment_chords(segment, tolerance);
        for (int i = 0; i < chords; i++)
            PUSH(arena, &polygon, segment_point(segment, (double)i / chords));
    }
    return polygon;
}

void profile_add(Arena *arena, Profile *profile, const Contour *contour)
{
    bool is_outline = profile->count == 0;
    bool as_it_should = (contour_area(contour) > 0) == is_outline;
    PUSH(arena, profile, as_it_should ? *contour : contour_reversed(arena, contour));
}

double profile_area(const Profile *profile)
{
    double area = 0;
    EACH (const Contour, contour, profile)
        area += contour_area(contour);
    return area;
}

static bool line_misses(Box2 box, Vec2 origin, Vec2 direction)
{
    Vec2 size = box2_size(box);
    double half = (size.x * fabs(direction.y) + size.y * fabs(direction.x)) / 2;
    return fabs(cross2(direction, sub2(box2_center(box), origin))) > half + SAME_POINT;
}

bool profile_contains(const Profile *profile, Vec2 point)
{
    bool inside = false;
    EACH (const Contour, contour, profile) {
        if (line_misses(contour->bounds, point, vec2(1, 0)))
            continue;
        EACH (const Segment, segment, &contour->segments) {
            double distances[2];
            for (int i = segment_cross(segment, point, vec2(1, 0), distances); i-- > 0;)
                inside ^= distances[i] > 0;
        }
    }
    return inside;
}

static void insert_crossing(Arena *arena, Crossings *crossings, Crossing crossing)
{
    PUSH(arena, crossings, crossing);
    size_t place = crossings->count - 1;
    for (; place > 0 && crossings->items[place - 1].distance > crossing.distance; place--)
        crossings->items[place] = crossings->items[place - 1];
    crossings->items[place] = crossing;
}

void profile_cross(Arena *arena, const Profile *profile, Vec2 origin, Vec2 direction,
                   Crossings *crossings)
{
    crossings->count = 0;
    EACH (const Contour, contour, profile) {
        if (line_misses(contour->bounds, origin, direction))
            continue;
        EACH (const Segment, segment, &contour->segments) {
            double distances[2];
            for (int i = segment_cross(segment, origin, direction, distances); i-- > 0;)
                insert_crossing(arena, crossings, (Crossing){distances[i], segment});
        }
    }
}

Vec2 profile_normal(const Segment *segment, Vec2 point)
{
    if (segment->sweep == 0)
        return right2(segment_tangent(segment, 0));
    return scale2(unit2(sub2(point, segment->center)), segment->sweep > 0 ? 1 : -1);
}
