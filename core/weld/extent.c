#include "core/weld/extent.h"

#define SHORTEST_WELD 1e-3
/* A stitch that the seam's end would cut to less than this share of its length is left out. */
#define LEAST_STITCH 0.5
/* How far beyond a plate's end to look for it, and for what it stands on, in mm. */
#define JUST_BEYOND 0.5
/* The sine of the angle under which an edge is still the foot of its plate. */
#define LEAST_RISE 0.04

enum {
    MOST_STITCHES = 5000
};

static bool is_welded(const Groove *groove, const Seam *seam)
{
    if (groove->side == SIDE_DOUBLE)
        return true;
    const bool sides[] = {[ON_TOP] = seam->on_top,
                          [ON_BOTTOM] = !seam->on_top,
                          [ON_INSIDE] = seam->form == SEAM_INSIDE,
                          [ON_OUTSIDE] = seam->form != SEAM_INSIDE,
                          [ON_PLATE_EDGE] = seam->own_edge,
                          [ON_ONTO_EDGE] = !seam->own_edge};
    return sides[groove->on];
}

/* How far along the line of `first` a later stretch of that line begins; 0 for any other seam. */
static double offset_along(const Seam *first, const Seam *seam)
{
    const Station *from = first->stations.items, *start = seam->stations.items;
    if (!seam_is_straight(first) || !seam_is_straight(seam) || first->on_top != seam->on_top)
        return 0;
    Vec3 line = unit3(sub3(from[1].at, from->at));
    for (int end = 0; end < 2; end++)
        if (length3(cross3(line, sub3(start[end].at, from->at))) > 1e-3)
            return 0;
    return dot3(line, sub3(start->at, from->at));
}

static Seams chosen_stretches(Arena *arena, const Groove *groove, const Seams *seams)
{
    Seams welded = {0};
    const Seam *first = NULL;
    EACH (const Seam, seam, seams) {
        if (!is_welded(groove, seam))
            continue;
        double offset = first ? offset_along(first, seam) : 0;
        first = offset == 0 ? seam : first;
        double from = greater(0, groove->from.value - offset);
        double to = lesser(seam_length(seam), formula_or(groove->to, HUGE_VAL) - offset);
        if (to - from > SHORTEST_WELD)
            PUSH(arena, &welded, seam_part(arena, seam, from, to));
    }
    return welded;
}

static void stitch(Arena *arena, const Link *link, const Seam *seam, Seams *stitches)
{
    const Groove *groove = link->groove;
    double length = seam_length(seam), run = groove->stitch.value, pitch = groove->pitch.value;
    bool second_side = link->contact.kind == CONTACT_LAP ? !seam->own_edge : !seam->on_top;
    double first = groove->staggered && second_side && pitch / 2 + run * LEAST_STITCH <= length
                       ? pitch / 2
                       : 0;
    /* A seam too short for a stitch is still welded, from end to end. */
    for (int i = 0; i == 0 || first + i * pitch + run * LEAST_STITCH <= length + SAME_POINT; i++)
        PUSH(arena, stitches,
             seam_part(arena, seam, first + i * pitch, lesser(first + i * pitch + run, length)));
}

/* The normal of the edge that rises from the seam at a plate's end. */
static Vec3 end_normal(const Member *member, Vec3 at, Vec3 onward)
{
    Vec2 point = flat(member_locate(member, at));
    Frame tangent = member_tangent(member, at);
    double nearest = HUGE_VAL;
    Vec3 normal = onward;
    EACH (const Contour, contour, &member->blank.profile) {
        EACH (const Segment, segment, &contour->segments) {
            Vec2 foot = segment_point(segment, segment_nearest(segment, point));
            Vec3 outward = frame_direction(&tangent, lift(profile_normal(segment, foot), 0));
            if (distance2(foot, point) < nearest && dot3(outward, onward) > LEAST_RISE) {
                nearest = distance2(foot, point);
                normal = outward;
            }
        }
    }
    return normal;
}

/* By the plate itself, or by one that it is joined to. */
static bool is_taken(const Member *member, Vec3 point)
{
    EACH (Link *const, link, &member->links)
        if (member_holds(link_other(*link, member), point))
            return true;
    return member_holds(member, point);
}

/* Across the end of the plate that stands, if it ends there and the weld has a face to lie on. */
static void add_return(Arena *arena, const Link *link, const Seam *seam, double along,
                       Vec3 other_side, Seams *welds)
{
    const Member *standing = seam_owner(link, seam), *beneath = link_other(link, standing);
    Station end = seam_station(seam, along);
    Vec3 middle = between3(end.at, other_side, 0.5), up = member_normal(beneath, end.at, end.torch);
    Vec3 onward = scale3(seam_heading(seam, along), along > 0 ? 1 : -1);
    Vec3 toe = step3(middle, onward, link->shape.size - SHORTEST_WELD);
    Vec3 above = step3(middle, up, greater(seam->gap, 0) + JUST_BEYOND);
    if (!member_holds(beneath, step3(toe, up, -beneath->piece.height / 2)) ||
        is_taken(standing, step3(above, onward, 2 * JUST_BEYOND)) ||
        is_taken(standing, step3(toe, up, JUST_BEYOND)))
        return;
    Vec3 torch = bisector3(up, end_normal(standing, above, onward));
    Seam across = {
        .form = SEAM_INSIDE, .on_top = true, .own_edge = seam->own_edge, .gap = seam->gap};
    PUSH(arena, &across.stations, (Station){end.at, torch, 0, NO_EDGE});
    PUSH(arena, &across.stations,
         (Station){other_side, torch, distance3(end.at, other_side), NO_EDGE});
    PUSH(arena, welds, across);
}

static bool find_other_side(const Seams *sides, Vec3 end, double within, Vec3 *found)
{
    double nearest = within;
    EACH (const Seam, seam, sides) {
        const Vec3 ends[] = {seam->stations.items[0].at, LAST(&seam->stations).at};
        for (size_t i = 0; i < COUNT_OF(ends) && !seam->on_top && seam->form == SEAM_INSIDE; i++) {
            if (distance3(ends[i], end) < nearest) {
                nearest = distance3(ends[i], end);
                *found = ends[i];
            }
        }
    }
    return nearest < within;
}

static Seams all_round(Arena *arena, const Link *link, const Seams *sides)
{
    Seams returns = {0}, welds = {0};
    EACH (const Seam, seam, sides) {
        if (!seam->on_top || seam->form != SEAM_INSIDE || seam_is_closed(seam))
            continue;
        for (int end = 0; end < 2; end++) {
            double along = end * seam_length(seam);
            Vec3 other_side = {0};
            /* A plate that leans by 60 degrees has a foot twice its thickness. */
            if (find_other_side(sides, seam_station(seam, along).at,
                                2.1 * seam_owner(link, seam)->piece.height, &other_side))
                add_return(arena, link, seam, along, other_side, &returns);
        }
    }
    seams_order(arena, &returns, &link->onto->piece.frame);
    EACH (const Seam, seam, sides)
        PUSH(arena, &welds, *seam);
    EACH (const Seam, seam, &returns)
        PUSH(arena, &welds, *seam);
    return welds;
}

bool extent_find(Arena *arena, const Link *link, Seams *welds, Error *error)
{
    const Groove *groove = link->groove;
    Seams seams = link->contact.seams;
    if (groove->edge != NO_EDGE) {
        /* What was part of a curved seam may now be straight, and must run as such lines do. */
        seams = seams_on_edge(arena, &seams, groove->edge);
        seams_order(arena, &seams, &link->onto->piece.frame);
    }
    seams = chosen_stretches(arena, groove, &seams);
    if (!groove->stitch.text) {
        *welds = groove->all_round && link->contact.kind == CONTACT_STANDING
                     ? all_round(arena, link, &seams)
                     : seams;
        return true;
    }
    *welds = (Seams){0};
    if (seams_length(&seams) / groove->pitch.value > MOST_STITCHES)
        return FAIL_AT(error, "pitch", "pitch: that makes more than %d stitches in one joint",
                       MOST_STITCHES);
    EACH (const Seam, seam, &seams)
        stitch(arena, link, seam, welds);
    return true;
}
