#include "core/format/dstv_blocks.h"

#include "core/format/outline.h"

/* Files give two decimals, so a chord can be off by this much. */
#define ROUNDING 0.015

enum {
    MOST_SEGMENTS = 200000
};

static Vec2 point_at(const DstvShape *shape, const DstvFields *fields, size_t first)
{
    return scale2(vec2(fields->numbers[first], fields->numbers[first + 1]), shape->unit);
}

static void add_segment(DstvShape *shape, Segments *segments, Vec2 from, Vec2 to, double sweep)
{
    if (distance2(from, to) >= SAME_POINT)
        PUSH(shape->reading->arena, segments, segment_make(from, to, sweep, shape->edge++));
}

/* A positive radius runs anticlockwise, through half a turn at most. */
static bool find_sweep(double chord, double radius, double slack, double *sweep, Error *error)
{
    double spare = fabs(radius) - chord / 2;
    if (radius != 0 && spare < -4 * slack)
        return FAIL(error, "an arc of radius %s cannot reach a point %s mm away",
                    figure(fabs(radius), 3).text, figure(chord, 3).text);
    /* Near half a turn, the rounding of the radius would move the arc by a millimetre. */
    *sweep = radius == 0     ? 0
             : spare < slack ? copysign(M_PI, radius)
                             : 2 * asin(chord / 2 / radius);
    return true;
}

static bool add_contour_point(DstvShape *shape, Segments *segments, const DstvFields *fields,
                              Error *error)
{
    if (fields->letters[1] == 't' || fields->letters[1] == 'w') {
        shape->notched += fields->numbers[2] != 0;
        return true;
    }
    Vec2 point = point_at(shape, fields, 0), last = shape->contour.last;
    double sweep;
    if (!shape->contour.open) {
        shape->contour.start = point;
        shape->contour.open = true;
    } else if (distance2(last, point) >= SAME_POINT) {
        if (!find_sweep(distance2(last, point), shape->contour.radius, ROUNDING, &sweep, error))
            return false;
        add_segment(shape, segments, last, point, sweep);
        shape->contour.open = distance2(point, shape->contour.start) >= SAME_POINT;
    }
    shape->contour.last = point;
    shape->contour.radius = fields->numbers[2] * shape->unit;
    shape->bevelled += fields->numbers[3] != 0 || fields->numbers[5] != 0;
    return true;
}

static DstvFace *present_face(DstvShape *shape)
{
    return shape->face == 'h' ? &shape->back : &shape->front;
}

static bool read_outline(DstvShape *shape, const DstvFields *fields, Error *error)
{
    return add_contour_point(shape, &present_face(shape)->outline, fields, error);
}

static bool read_opening(DstvShape *shape, const DstvFields *fields, Error *error)
{
    return add_contour_point(shape, &present_face(shape)->openings, fields, error);
}

/* The hole's circle, swept over a rectangle that has a corner at its center. */
static void add_hole(DstvShape *shape, Vec2 center, double radius, Vec2 size, double angle)
{
    Vec2 along = turn2(vec2(1, 0), angle);
    for (int side = 0; side < 4; side++) {
        Vec2 next = step2(center, along, side % 2 ? size.y : size.x), out = right2(along);
        add_segment(shape, &shape->holes, step2(center, out, radius), step2(next, out, radius), 0);
        add_segment(shape, &shape->holes, step2(next, out, radius), step2(next, along, radius),
                    M_PI / 2);
        center = next;
        along = left2(along);
    }
}

static bool read_hole(DstvShape *shape, const DstvFields *fields, Error *error)
{
    double radius = fields->numbers[2] * shape->unit / 2, depth = fields->numbers[3] * shape->unit;
    bool slot = fields->letters[3] == 'l';
    bool mark = fields->letters[1] == 'm' || fields->letters[2] == 'm' || (radius == 0 && !slot);
    Vec2 size = slot ? point_at(shape, fields, 4) : vec2(0, 0);
    if (radius < 0 || depth < 0)
        return FAIL(error, "a hole's diameter or depth is negative");
    if (slot && fields->count < 5)
        return FAIL(error, "a slot lacks its length");
    if (mark || (depth > 0 && depth < shape->thickness - ROUNDING)) {
        shape->blind++;
        return true;
    }
    /* A slot that reaches backward starts from its other end. */
    double angle = slot ? radians(fields->numbers[6]) : 0;
    Vec2 back = turn2(vec2(lesser(size.x, 0), lesser(size.y, 0)), angle);
    add_hole(shape, add2(point_at(shape, fields, 0), back), radius,
             vec2(fabs(size.x), fabs(size.y)), angle);
    return true;
}

static bool read_bend(DstvShape *shape, const DstvFields *fields, Error *error)
{
    double angle = fields->numbers[4];
    BendLine bend = {point_at(shape, fields, 0), point_at(shape, fields, 2), .down = (angle < 0),
                     .angle = angle != 0 ? fabs(angle) : NAN,
                     .radius = fields->count > 5 ? fabs(fields->numbers[5]) * shape->unit : NAN};
    if (distance2(bend.from, bend.to) < SAME_POINT)
        return FAIL(error, "a bend line's two points are the same");
    PUSH(shape->reading->arena, &shape->bends, bend);
    return true;
}

typedef struct {
    const char *name;
    size_t least; /* numbers on a line */
    bool (*read)(DstvShape *shape, const DstvFields *fields, Error *error);
} BlockKind;

/* NULL for one that does not shape the plate, such as its stamp. */
static const BlockKind *block_named(const char *name)
{
    static const BlockKind kinds[] = {{"AK", 2, read_outline},
                                      {"IK", 2, read_opening},
                                      {"BO", 3, read_hole},
                                      {"KA", 4, read_bend}};
    for (size_t i = 0; i < COUNT_OF(kinds); i++)
        if (string_equal(name, kinds[i].name))
            return &kinds[i];
    return NULL;
}

static bool read_data(DstvShape *shape, const BlockKind *block, const char *text, Error *error)
{
    DstvFields fields;
    if (!dstv_fields(text, block->least, &fields, error))
        return false;
    if (shape->edge > MOST_SEGMENTS)
        return FAIL(error, "a piece may have %d lines and arcs at most", MOST_SEGMENTS);
    if (fields.face && fields.face != shape->face) {
        shape->face = fields.face;
        shape->contour.open = false;
    }
    bool on_edge = shape->face == 'o' || shape->face == 'u';
    shape->edgewise += on_edge;
    return on_edge || block->read(shape, &fields, error);
}

bool dstv_read_blocks(DstvLines *lines, DstvShape *shape, Error *error)
{
    const BlockKind *block = NULL;
    bool in_header = true; /* its last lines are free text, which may look like anything */
    while (dstv_next_line(lines)) {
        if (dstv_opens_block(lines) &&
            !(in_header && lines->indented && !block_named(lines->text))) {
            if (string_equal(lines->text, "EN"))
                return true;
            if (string_equal(lines->text, "ST"))
                return FAIL(error, "a new piece starts before the last one's EN");
            block = block_named(lines->text);
            shape->sawn += string_equal(lines->text, "SC");
            shape->outlined |= string_equal(lines->text, "AK");
            shape->contour.open = in_header = false;
            shape->face = 'v';
        } else if (block && *lines->text && !read_data(shape, block, lines->text, error)) {
            if (!*lines->rest)
                break;
            error_prefix(error, "%s", block->name);
            return false;
        }
    }
    return FAIL(error, "the file is cut off; it ends before its EN mark");
}
