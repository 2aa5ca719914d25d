#include "core/drawing/course.h"

enum {
    DEEPEST = 10,
    NARROWINGS = 32
};

Vec3 course_point(const Course *course, double share)
{
    Vec3 point = frame_point(&course->frame, lift(segment_point(&course->path, share), 0));
    return course->onto ? carrier_pierce(course->onto, point, course->frame.z) : point;
}

bool course_is_straight(const Course *course)
{
    const Carrier *onto = course->onto;
    return course->path.sweep == 0 &&
           (!onto || (onto->kind != CARRIER_TURNED && onto->profile.sweep == 0));
}

static Vec3 across(Vec3 way, Vec3 sight)
{
    return step3(way, sight, -dot3(way, sight));
}

/* The share of the chord from zero to `chord` that is nearest to `point`. */
static double chord_share(Vec3 chord, Vec3 point)
{
    double square = dot3(chord, chord);
    return square > 0 ? CLAMP(dot3(point, chord) / square, 0, 1) : 0;
}

static void add_stations(Arena *arena, const Course *course, Stations *stations, Station end,
                         double sag, int depth)
{
    Station start = LAST(stations), middle = {(start.share + end.share) / 2};
    middle.at = course_point(course, middle.share);
    Vec3 nearest =
        between3(start.at, end.at, chord_share(sub3(end.at, start.at), sub3(middle.at, start.at)));
    if (depth < DEEPEST && (depth < 1 || distance3(nearest, middle.at) > sag)) {
        add_stations(arena, course, stations, middle, sag, depth + 1);
        add_stations(arena, course, stations, end, sag, depth + 1);
    } else {
        PUSH(arena, stations, end);
    }
}

Stations course_stations(Arena *arena, const Course *course, double from, double to, double sag)
{
    Stations stations = {0};
    Station end = {to, course_point(course, to)};
    PUSH(arena, &stations, (Station){from, course_point(course, from)});
    if (course_is_straight(course))
        PUSH(arena, &stations, end);
    else
        add_stations(arena, course, &stations, end, sag, 0);
    return stations;
}

static double miss(const Course *course, double share, Vec3 point, Vec3 sight)
{
    return length3(across(sub3(course_point(course, share), point), sight));
}

Station course_nearest(const Course *course, const Stations *stations, Vec3 point, Vec3 sight,
                       double reach)
{
    const Station *best = stations->items;
    double least = HUGE_VAL, share = 0;
    for (const Station *at = stations->items; at < &LAST(stations); at++) {
        Vec3 chord = across(sub3(at[1].at, at->at), sight),
             way = across(sub3(point, at->at), sight);
        double along = chord_share(chord, way), off = length3(step3(way, chord, -along));
        if (off < least)
            best = at, least = off, share = along;
    }
    double low = best->share, high = best[1].share;
    if (least > reach || course_is_straight(course))
        return (Station){low + share * (high - low), between3(best->at, best[1].at, share)};
    for (int i = 0; i < NARROWINGS; i++) {
        double middle = (low + high) / 2, nudge = (high - low) / 16;
        if (miss(course, middle - nudge, point, sight) < miss(course, middle + nudge, point, sight))
            high = middle + nudge;
        else
            low = middle - nudge;
    }
    return (Station){low, course_point(course, low)};
}

bool line_clip(Vec3 start, Vec3 end, Box3 box, double *from, double *to)
{
    for (int axis = 0; axis < 3; axis++) {
        double at = component(start, axis), run = component(end, axis) - at;
        double low = component(box.low, axis) - at, high = component(box.high, axis) - at;
        if (fabs(run) < SAME_POINT && (low > 0 || high < 0))
            return false;
        if (fabs(run) >= SAME_POINT) {
            *from = greater(*from, lesser(low / run, high / run));
            *to = lesser(*to, greater(low / run, high / run));
        }
    }
    return *from < *to;
}
