#include "core/drawing/meetings.h"

#include "core/geom/sheet.h"

#define PARALLEL 1e-6

typedef struct {
    Study *study;
    const Carriers *carriers;
    Courses straight, curved;
} Meetings;

static bool are_parallel(Vec3 a, Vec3 b)
{
    return length3(cross3(a, b)) < PARALLEL;
}

/* Right through the part, and a little beyond. */
static bool span_part(const Study *study, Vec3 point, Vec3 way, Vec3 ends[2])
{
    double from = 0, to = 1, size = study_size(study);
    point = step3(point, way, dot3(sub3(box3_center(study->box), point), way));
    Vec3 start = step3(point, way, -size), end = step3(point, way, size);
    if (!line_clip(start, end, box3_grown(study->box, 8 * study->tolerance), &from, &to))
        return false;
    ends[0] = between3(start, end, from);
    ends[1] = between3(start, end, to);
    return true;
}

static void add_straight(Meetings *meetings, Vec3 point, Vec3 way, bool smooth)
{
    Study *study = meetings->study;
    Vec3 ends[2];
    for (const Linework *view = study->views; view < study->views + study->view_count; view++)
        if (are_parallel(view->frame.z, way) && !linework_has(study, view, on_paper(view, point)))
            return;
    if (span_part(study, point, way, ends))
        PUSH(study->arena, &meetings->straight,
             (Course){{.x = way, .origin = ends[0]},
                      {.to = {distance3(ends[0], ends[1]), 0}},
                      .smooth = smooth});
}

static void meet_planes(Meetings *meetings, const Frame *a, const Frame *b)
{
    if (are_parallel(a->z, b->z))
        return;
    Vec3 way = unit3(cross3(a->z, b->z)), toward = cross3(way, a->z);
    add_straight(
        meetings,
        step3(a->origin, toward, dot3(sub3(b->origin, a->origin), b->z) / dot3(toward, b->z)), way,
        false);
}

/* A plane that is edge on in a frame's XY. */
static Segment plane_trace(const Study *study, const Carrier *plane, const Frame *frame)
{
    Vec2 middle = flat(frame_local_point(frame, plane->frame.origin));
    Vec2 half =
        scale2(left2(flat(frame_local_direction(frame, plane->frame.z))), study_size(study));
    return segment_make(sub2(middle, half), add2(middle, half), 0, NO_EDGE);
}

static bool is_on(const Study *study, const Segment *segment, Vec2 point)
{
    return approach_point(segment, point).distance <= study->tolerance;
}

static void add_ruling(Meetings *meetings, const Carrier *ruled, Vec2 at, bool smooth)
{
    add_straight(meetings, frame_point(&ruled->frame, lift(at, 0)), ruled->frame.z, smooth);
}

static void add_meridian(Meetings *meetings, const Carrier *turned, Vec2 spoke)
{
    const Frame *frame = &turned->frame;
    PUSH(meetings->study->arena, &meetings->curved,
         (Course){frame_from_axes(frame->origin, frame_direction(frame, lift(spoke, 0)), frame->z),
                  turned->profile, .smooth = true});
}

static void add_parallel(Meetings *meetings, const Carrier *turned, Vec2 section, bool smooth)
{
    Frame frame = turned->frame;
    frame.origin = step3(frame.origin, frame.z, section.y);
    if (section.x > meetings->study->tolerance)
        PUSH(meetings->study->arena, &meetings->curved,
             (Course){frame,
                      {{section.x, 0}, {0, section.x}, M_PI / 2, .radius = section.x},
                      .smooth = smooth});
}

/* Where a cylinder runs out at a tangent, so does the chamfer or the round along its edge. */
static void follow_tangent(Meetings *meetings, const Carrier *ruled, Vec2 at)
{
    Vec3 center = frame_point(&ruled->frame, lift(ruled->profile.center, 0));
    EACH (const Carrier, turned, meetings->carriers) {
        Vec2 spoke =
            flat(frame_local_point(&turned->frame, frame_point(&ruled->frame, lift(at, 0))));
        if (turned->kind == CARRIER_TURNED && are_parallel(turned->frame.z, ruled->frame.z) &&
            length2(flat(frame_local_point(&turned->frame, center))) <=
                meetings->study->tolerance &&
            lesser(spoke.x, spoke.y) > meetings->study->tolerance)
            add_meridian(meetings, turned, unit2(spoke));
    }
}

/* `other` is in the plane of the carrier's profile. */
static void meet_in_section(Meetings *meetings, const Carrier *carrier, const Segment *other)
{
    const Study *study = meetings->study;
    Meeting meeting = courses_meet(&carrier->profile, other, study->tolerance);
    for (int i = 0; i < meeting.count; i++) {
        if (!is_on(study, &carrier->profile, meeting.at[i]) || !is_on(study, other, meeting.at[i]))
            continue;
        if (carrier->kind == CARRIER_TURNED) {
            add_parallel(meetings, carrier, meeting.at[i], meeting.tangent);
            continue;
        }
        add_ruling(meetings, carrier, meeting.at[i], meeting.tangent);
        if (meeting.tangent)
            follow_tangent(meetings, carrier, meeting.at[i]);
    }
}

/* The lines and circles that bound a curved carrier, as it is seen in a frame's XY. */
static size_t borders_of(const Carrier *carrier, const Frame *frame, Segment borders[6])
{
    Vec2 low = flat(frame_local_point(frame, carrier->box.low)),
         high = flat(frame_local_point(frame, carrier->box.high));
    const Vec2 corners[] = {low, {high.x, low.y}, high, {low.x, high.y}, low};
    const Segment *profile = &carrier->profile;
    Frame own = frame_inverse(frame);
    for (size_t i = 0; i < 4; i++)
        borders[i] = (Segment){corners[i], corners[i + 1]};
    if (carrier->kind != CARRIER_TURNED)
        return 4;
    own = frame_compose(&own, &carrier->frame);
    if (fabs(own.z.z) > 0.5) {
        borders[4] = (Segment){.sweep = 1, .center = flat(own.origin), .radius = profile->from.x};
        borders[5] = (Segment){.sweep = 1, .center = flat(own.origin), .radius = profile->to.x};
        return 6;
    }
    Frame section = {fabs(own.x.z) > 0.5 ? own.y : own.x, own.z, .origin = own.origin};
    borders[4] = (Segment){flat(frame_point(&section, lift(profile->from, 0))),
                           flat(frame_point(&section, lift(profile->to, 0))), profile->sweep,
                           flat(frame_point(&section, lift(profile->center, 0))), profile->radius};
    return 5;
}

/* Adds the stretches of a path that fall on a carrier. */
static void cast(Meetings *meetings, const Frame *frame, const Segment *path, const Carrier *onto)
{
    const Study *study = meetings->study;
    Segment borders[6];
    double cuts[2 + 2 * COUNT_OF(borders)] = {0, 1}, length = segment_length(path);
    size_t count = 2,
           border_count = onto->kind == CARRIER_PLANE ? 0 : borders_of(onto, frame, borders);
    for (size_t i = 0; i < border_count; i++) {
        Meeting meeting = courses_meet(path, &borders[i], onto->snap);
        for (int k = 0; k < meeting.count; k++)
            if (is_on(study, path, meeting.at[k]))
                cuts[count++] = segment_nearest(path, meeting.at[k]);
    }
    shares_sort(&(Shares){cuts, count});
    for (size_t i = 1; i < count; i++) {
        Course course = {*frame, segment_part(path, cuts[i - 1], cuts[i]), onto};
        if ((cuts[i] - cuts[i - 1]) * length > study->tolerance &&
            carrier_holds(onto, course_point(&course, 0.5), 2 * onto->snap + SAME_POINT))
            PUSH(study->arena, &meetings->curved, course);
    }
}

static void meet_ruled(Meetings *meetings, const Carrier *ruled, const Carrier *other)
{
    if (other->kind == CARRIER_RULED && are_parallel(ruled->frame.z, other->frame.z)) {
        if (ruled < other && (!ruled->curve || ruled->curve != other->curve))
            meet_in_section(meetings, ruled, &other->profile);
    } else if (other->kind == CARRIER_PLANE && carrier_is_edge_on(other, ruled->frame.z)) {
        Segment trace = plane_trace(meetings->study, other, &ruled->frame);
        meet_in_section(meetings, ruled, &trace);
    } else if (!carrier_is_edge_on(other, ruled->frame.z)) {
        /* Of two that cross, the narrower gives the better path. */
        int order = ORDER(ruled->profile.radius, other->profile.radius);
        if (other->kind != CARRIER_RULED || carrier_is_edge_on(ruled, other->frame.z) ||
            order < 0 || (!order && ruled < other))
            cast(meetings, &ruled->frame, &ruled->profile, other);
    }
}

static void meet_turned(Meetings *meetings, const Carrier *turned, const Carrier *other)
{
    const Study *study = meetings->study;
    Vec3 origin = frame_local_point(&turned->frame, other->frame.origin);
    bool square = are_parallel(turned->frame.z, other->frame.z);
    if (other->kind == CARRIER_PLANE && square) {
        meet_in_section(meetings, turned, &(Segment){{0, origin.z}, {study_size(study), origin.z}});
    } else if (other->kind == CARRIER_TURNED && square && turned < other &&
               length3(origin) <= study->tolerance) {
        meet_in_section(meetings, turned, &other->profile);
    } else if (other->kind == CARRIER_PLANE) {
        Frame frame = turned->frame;
        for (int i = 0; i < 3 && !carrier_is_edge_on(other, frame.z); i++)
            frame = (Frame){frame.y, frame.z, frame.x, frame.origin};
        Segment trace = plane_trace(study, other, &frame);
        if (carrier_is_edge_on(other, frame.z))
            cast(meetings, &frame, &trace, turned);
    }
}

static void add_borders(Meetings *meetings, const Carrier *carrier)
{
    for (int end = 0; end < 2; end++) {
        Vec2 at = end ? carrier->profile.to : carrier->profile.from;
        if (carrier->kind == CARRIER_RULED)
            add_ruling(meetings, carrier, at, true);
        if (carrier->kind == CARRIER_TURNED)
            add_meridian(meetings, carrier, vec2(end, !end));
        if (carrier->kind == CARRIER_TURNED && carrier->profile.sweep != 0)
            add_parallel(meetings, carrier, at, true);
    }
}

Courses meetings_of(Study *study, const Carriers *carriers)
{
    Meetings meetings = {study, carriers};
    EACH (const Carrier, carrier, carriers) {
        Box3 box = box3_grown(carrier->box, study->tolerance);
        add_borders(&meetings, carrier);
        EACH (const Carrier, other, carriers) {
            if (other == carrier || !box3_meets(box, other->box))
                continue;
            if (carrier->kind == CARRIER_RULED)
                meet_ruled(&meetings, carrier, other);
            else if (carrier->kind == CARRIER_TURNED)
                meet_turned(&meetings, carrier, other);
            else if (other->kind == CARRIER_PLANE && carrier < other)
                meet_planes(&meetings, &carrier->frame, &other->frame);
        }
    }
    EACH (const Course, course, &meetings.curved)
        PUSH(study->arena, &meetings.straight, *course);
    return meetings.straight;
}
