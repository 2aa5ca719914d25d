#include "core/machining/rim.h"

#include "core/base/units.h"
#include "core/recognize/hollow.h"

/* In mm. */
#define JOINED 5e-3
/* The sine of the greatest draft. */
#define STEEPEST_WALL 0.35

enum {
    DECIMALS = 5,
    BULGE_DECIMALS = 8
};

static bool is_upper_rim(const FaceNodes *faces, const GraphArc *arc, Vec3 up)
{
    Vec3 normal = arc_normal(arc), along = scale3(arc->edge->tangent, arc->side ? -1 : 1);
    return fabs(dot3(normal, up)) < STEEPEST_WALL && dot3(cross3(normal, along), up) < -0.1 &&
           !arc->edge->inner[arc->side] && !hollow_has(faces, arc->other);
}

static Vec2 point_of(const GraphArc *arc, const Frame *frame, size_t index)
{
    const Points *points = &arc->edge->points;
    bool backward = arc->side != (dot3(cross3(frame->x, frame->y), frame->z) < 0);
    return flat(
        frame_local_point(frame, points->items[backward ? points->count - 1 - index : index]));
}

/* With the air on their left. A round wall's are true arcs, of at most half a turn. */
static void add_rim(Arena *arena, const FaceNode *wall, const GraphArc *arc, const Frame *frame,
                    Segments *segments)
{
    bool round = (face_is(wall, SURFACE_CYLINDER) || face_is(wall, SURFACE_CONE)) &&
                 ways_parallel(wall->surface.axis, frame->z);
    Vec2 center = flat(frame_local_point(frame, wall->surface.origin)),
         from = point_of(arc, frame, 0);
    double sweep = 0;
    for (size_t i = 1, count = arc->edge->points.count; i < count; i++) {
        Vec2 to = point_of(arc, frame, i), a = sub2(point_of(arc, frame, i - 1), center),
             b = sub2(to, center);
        sweep += round ? atan2(cross2(a, b), dot2(a, b)) : 0;
        bool goes_on = round ? fabs(sweep) < 0.75 * M_PI : face_is(wall, SURFACE_PLANE);
        if ((goes_on && i + 1 < count) || distance2(from, to) < JOINED)
            continue;
        PUSH(arena, segments, segment_make(from, to, sweep, NO_EDGE));
        from = to;
        sweep = 0;
    }
}

static void swap(Segment *a, Segment *b)
{
    Segment kept = *a;
    *a = *b;
    *b = kept;
}

/* From the one that begins farthest from any end, each on to the nearest. */
static void put_in_line(Segments *segments)
{
    Segment *first = segments->items;
    double widest = 0;
    EACH (Segment, segment, segments) {
        double gap = HUGE_VAL;
        EACH (const Segment, other, segments)
            gap = lesser(gap, distance2(other->to, segment->from));
        first = gap > widest ? segment : first;
        widest = greater(widest, gap);
    }
    swap(segments->items, first);
    for (Segment *next = segments->items + 1; next <= &LAST(segments); next++)
        for (Segment *other = next + 1; other <= &LAST(segments); other++)
            if (distance2(next[-1].to, other->from) < distance2(next[-1].to, next->from))
                swap(next, other);
}

static void write_point(Text *path, Vec2 at)
{
    text_printf(path, "%s%s,%s", path->length ? "; " : "", figure(at.x, DECIMALS).text,
                figure(at.y, DECIMALS).text);
}

static void write_segments(Text *path, const Segments *segments)
{
    EACH (const Segment, segment, segments) {
        const Segment *next = segment == &LAST(segments) ? segments->items : segment + 1;
        write_point(path, segment->from);
        if (segment->sweep != 0)
            text_printf(path, "; bulge %s", figure(tan(segment->sweep / 4), BULGE_DECIMALS).text);
        if (distance2(segment->to, next->from) > JOINED)
            write_point(path, segment->to);
    }
}

const char *rim_path(Arena *arena, const Segments *segments, bool to_end)
{
    Text path = {.arena = arena};
    write_segments(&path, segments);
    if (to_end && distance2(LAST(segments).to, segments->items->from) <= JOINED)
        write_point(&path, segments->items->from);
    return text_string(&path);
}

Segments rim_of_walls(Arena *arena, const FaceNodes *faces, const Frame *frame)
{
    Segments segments = {0};
    EACH (FaceNode *const, face, faces)
        EACH (const GraphArc, arc, &(*face)->arcs)
            if (is_upper_rim(faces, arc, frame->z))
                add_rim(arena, *face, arc, frame, &segments);
    if (!segments.items)
        return segments;
    put_in_line(&segments);
    return distance2(LAST(&segments).to, segments.items->from) > JOINED ? (Segments){0} : segments;
}
