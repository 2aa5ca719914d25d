#include "core/drawing/carriers.h"

#define QUARTER (M_PI / 2)

static const Vec2 spokes[] = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}, {1, 0}};

static Box3 box_of(const Study *study, const Carrier *carrier)
{
    const Segment *profile = &carrier->profile;
    Box3 box = box3_empty();
    if (carrier->kind == CARRIER_PLANE)
        return study->box;
    for (int i = 0; i < 4; i++) {
        Vec2 end = i % 2 ? profile->to : profile->from;
        double side = i < 2 ? -1 : 1,
               middle = frame_local_point(&carrier->frame, box3_center(study->box)).z;
        Vec3 local = carrier->kind == CARRIER_RULED ? lift(end, middle + side * study_size(study))
                                                    : lift(scale2(spokes[i / 2], end.x), end.y);
        box = box3_with(box, frame_point(&carrier->frame, local));
    }
    return box;
}

static bool is_alike(const Study *study, const Carrier *a, const Carrier *b)
{
    if (a->kind != b->kind)
        return false;
    double length = segment_length(&b->profile);
    const Vec2 ruled[] = {{0, 0}, {length / 2, 0}, {length, study_size(study)}};
    for (size_t i = 0; i < COUNT_OF(ruled); i++) {
        Vec2 section = segment_point(&b->profile, (double)i / 2);
        Vec3 point =
            b->kind == CARRIER_RULED
                ? carrier_point(b, ruled[i])
                : frame_point(&b->frame, vec3(0.6 * section.x, 0.8 * section.x, section.y));
        if (!carrier_holds(a, point, study->tolerance))
            return false;
    }
    return true;
}

static void add_curved(const Study *study, Carriers *carriers, Carrier carrier)
{
    carrier.snap = study->tolerance / 100;
    carrier.box = box_of(study, &carrier);
    EACH (const Carrier, known, carriers)
        if (box3_meets(known->box, carrier.box) && is_alike(study, known, &carrier))
            return;
    PUSH(study->arena, carriers, carrier);
}

void carriers_add_plane(const Study *study, Carriers *carriers, Vec3 point, Vec3 normal)
{
    Vec3 middle = box3_center(study->box);
    middle = step3(middle, normal, dot3(sub3(point, middle), normal));
    EACH (const Carrier, known, carriers)
        if (known->kind == CARRIER_PLANE && carrier_holds(known, point, study->tolerance) &&
            length3(cross3(known->frame.z, normal)) * study_size(study) < 4 * study->tolerance)
            return;
    Vec3 x = unit3(cross3(fabs(normal.z) < 0.9 ? vec3(0, 0, 1) : vec3(0, 1, 0), normal));
    PUSH(study->arena, carriers,
         (Carrier){CARRIER_PLANE, {x, cross3(normal, x), normal, middle}, .box = study->box});
}

static void add_line(const Study *study, Carriers *carriers, const Linework *view,
                     const Segment *line)
{
    Vec2 along = sub2(line->to, line->from);
    along.x = fabs(along.x) > study->tolerance ? along.x : 0;
    along.y = fabs(along.y) > study->tolerance ? along.y : 0;
    if (length2(along) > 0)
        carriers_add_plane(study, carriers,
                           frame_point(&view->frame, lift(segment_point(line, 0.5), 0)),
                           frame_direction(&view->frame, lift(left2(unit2(along)), 0)));
}

static Segment quarter_of(const Segment *arc, int quarter)
{
    return (Segment){step2(arc->center, spokes[quarter], arc->radius),
                     step2(arc->center, spokes[quarter + 1], arc->radius),
                     QUARTER,
                     arc->center,
                     arc->radius,
                     NO_EDGE};
}

/* The part of an arc that is in one quarter of its circle, anticlockwise. */
static bool cut_to_quarter(const Study *study, const Segment *arc, int quarter, Segment *part)
{
    Vec2 spoke = sub2(arc->sweep > 0 ? arc->from : arc->to, arc->center);
    double start =
        remainder(atan2(spoke.y, spoke.x) + fabs(arc->sweep) / 2 - (quarter + 0.5) * QUARTER,
                  2 * M_PI) +
        (QUARTER - fabs(arc->sweep)) / 2;
    double from = greater(start, 0), to = lesser(start + fabs(arc->sweep), QUARTER);
    Segment whole = quarter_of(arc, quarter);
    *part = segment_part(&whole, from / QUARTER, to / QUARTER);
    return (to - from) * arc->radius > study->tolerance;
}

static void add_arc(const Study *study, Carriers *carriers, const Linework *view, const Inked *arc)
{
    Segment part;
    for (int quarter = 0; quarter < 4; quarter++)
        if (cut_to_quarter(study, &arc->segment, quarter, &part))
            add_curved(study, carriers,
                       (Carrier){CARRIER_RULED, view->frame,
                                 arc->curve ? part : quarter_of(&arc->segment, quarter),
                                 arc->curve});
}

void carriers_add_curve(const Study *study, Carriers *carriers, const Linework *view, int curve)
{
    EACH (const Inked, inked, &view->inked) {
        if (inked->curve == curve && inked->segment.sweep != 0)
            add_arc(study, carriers, view, inked);
        else if (inked->curve == curve && segment_length(&inked->segment) > study->tolerance)
            add_curved(study, carriers,
                       (Carrier){CARRIER_RULED, view->frame, inked->segment, curve});
    }
}

/* The center of some arcs in a view, about which something may be turned. */
typedef struct {
    const Linework *view;
    Vec2 center;
    LIST(double) radii;
    bool quarters[4];
} Pivot;

typedef LIST(Pivot) Pivots;

static void note_pivot(const Study *study, Pivots *pivots, const Linework *view, const Segment *arc)
{
    Pivot *pivot = NULL;
    Segment part;
    EACH (Pivot, known, pivots)
        if (known->view == view && distance2(known->center, arc->center) <= study->tolerance)
            pivot = known;
    if (!pivot) {
        PUSH(study->arena, pivots, (Pivot){view, arc->center});
        pivot = &LAST(pivots);
    }
    PUSH(study->arena, &pivot->radii, arc->radius);
    for (int quarter = 0; quarter < 4; quarter++)
        pivot->quarters[quarter] |= cut_to_quarter(study, arc, quarter, &part);
}

static bool has_radius(const Study *study, const Pivot *pivot, double radius)
{
    EACH (const double, known, &pivot->radii)
        if (fabs(*known - fabs(radius)) <= study->tolerance)
            return true;
    return false;
}

/* A point of a view from the side, as how far it is from the pivot's axis and how far along. */
static Vec2 about_pivot(const Pivot *pivot, const Linework *side, Vec2 point)
{
    const Frame *end = &pivot->view->frame;
    Vec3 way =
        sub3(frame_point(&side->frame, lift(point, 0)), frame_point(end, lift(pivot->center, 0)));
    return vec2(dot3(way, cross3(end->z, side->frame.z)), dot3(way, end->z));
}

/* Both ends are on the pivot's circles or its axis; or one is, and the other side is drawn too; or
 * it is an arc whose crest is. */
static bool may_be_outline(Study *study, const Pivot *pivot, const Linework *side,
                           const Segment *line)
{
    double from = about_pivot(pivot, side, line->from).x, to = about_pivot(pivot, side, line->to).x;
    int on_circles = has_radius(study, pivot, from) + has_radius(study, pivot, to);
    if (line->sweep != 0 &&
        has_radius(study, pivot, fabs(about_pivot(pivot, side, line->center).x) + line->radius))
        return true;
    if (on_circles != 1 || lesser(fabs(from), fabs(to)) <= study->tolerance)
        return on_circles > 0;
    Vec2 point = segment_point(line, 0.3);
    Vec2 outward =
        flat(frame_local_direction(&side->frame, cross3(pivot->view->frame.z, side->frame.z)));
    return linework_has(study, side, step2(point, outward, -2 * about_pivot(pivot, side, point).x));
}

static void add_turned(const Study *study, Carriers *carriers, const Pivot *pivot, Segment profile)
{
    const Frame *end = &pivot->view->frame;
    profile = profile.from.x > profile.to.x ? segment_reversed(&profile) : profile;
    if (profile.to.x <= study->tolerance)
        return;
    if (profile.from.x < -study->tolerance) {
        Meeting axis = courses_meet(&profile, &(Segment){.to = {0, 1}}, 0);
        bool second =
            axis.count > 1 && approach_point(&profile, axis.at[0]).distance > study->tolerance;
        profile = segment_part(&profile, segment_nearest(&profile, axis.at[second]), 1);
    }
    profile.from.x = profile.from.x > study->tolerance ? profile.from.x : 0;
    for (int quarter = 0; quarter < 4; quarter++) {
        Frame frame = frame_from_axes(frame_point(end, lift(pivot->center, 0)),
                                      frame_direction(end, lift(spokes[quarter], 0)),
                                      frame_direction(end, lift(spokes[quarter + 1], 0)));
        if (pivot->quarters[quarter])
            add_curved(study, carriers, (Carrier){CARRIER_TURNED, frame, profile});
    }
}

/* A cone may run on where its outline is cut away, so it is taken through the whole part. */
static void add_cone(const Study *study, Carriers *carriers, const Pivot *pivot, Vec2 from, Vec2 to)
{
    Vec2 along = sub2(to, from);
    if (lesser(fabs(along.x), fabs(along.y)) <= study->tolerance)
        return;
    double a = frame_local_point(&pivot->view->frame, study->box.low).z;
    double b = frame_local_point(&pivot->view->frame, study->box.high).z, beyond = (b - a) / 16;
    add_turned(study, carriers, pivot,
               segment_make(step2(from, along, (a - beyond - from.y) / along.y),
                            step2(from, along, (b + beyond - from.y) / along.y), 0, NO_EDGE));
}

static void add_outline(const Study *study, Carriers *carriers, const Pivot *pivot,
                        const Linework *side, const Segment *line)
{
    Vec2 from = about_pivot(pivot, side, line->from), to = about_pivot(pivot, side, line->to);
    Vec2 middle = about_pivot(pivot, side, segment_point(line, 0.5)),
         center = about_pivot(pivot, side, line->center);
    if (middle.x < 0)
        from.x = -from.x, to.x = -to.x, middle.x = -middle.x, center.x = -center.x;
    if (line->sweep == 0) {
        add_cone(study, carriers, pivot, from, to);
        return;
    }
    Segment part,
        arc = {from, to, copysign(line->sweep, cross2(sub2(middle, from), sub2(to, middle))),
               center, line->radius};
    for (int quarter = 0; quarter < 4; quarter++)
        if (cut_to_quarter(study, &arc, quarter, &part))
            add_turned(study, carriers, pivot, quarter_of(&arc, quarter));
}

static void add_about(Study *study, Carriers *carriers, const Pivot *pivot)
{
    for (const Linework *side = study->views; side < study->views + study->view_count; side++)
        EACH (const Inked, inked, &side->inked)
            if (side != pivot->view && !inked->curve &&
                may_be_outline(study, pivot, side, &inked->segment))
                add_outline(study, carriers, pivot, side, &inked->segment);
}

static int longer_first(const void *a, const void *b)
{
    return ORDER(segment_length(&((const Inked *)b)->segment),
                 segment_length(&((const Inked *)a)->segment));
}

Carriers carriers_suggested(Study *study)
{
    Carriers carriers = {0};
    Pivots pivots = {0};
    for (const Linework *view = study->views; view < study->views + study->view_count; view++) {
        /* A long line tells its slope better than a short piece of it. */
        Linework sorted = *view;
        UNSHARE(study->arena, &sorted.inked);
        SORT(&sorted.inked, longer_first);
        EACH (const Inked, inked, &sorted.inked) {
            if (inked->curve)
                continue;
            if (inked->segment.sweep == 0) {
                add_line(study, &carriers, view, &inked->segment);
                continue;
            }
            add_arc(study, &carriers, view, inked);
            note_pivot(study, &pivots, view, &inked->segment);
        }
    }
    EACH (const Pivot, pivot, &pivots)
        add_about(study, &carriers, pivot);
    return carriers;
}
