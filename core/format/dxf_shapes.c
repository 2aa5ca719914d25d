#include "core/format/dxf_shapes.h"

#include "core/base/text.h"
#include "core/geom/curve.h"

/* Bits of group 70. */
enum {
    CLOSED = 1,
    POLYLINE_3D = 8,
    POLYLINE_MESH = 16 | 64,
    VERTEX_OF_FRAME = 16
};

typedef LIST(Vec3) Points;
typedef LIST(double) Numbers;

static Vec3 normal_of(const DxfRecord *record)
{
    Vec3 normal =
        vec3(dxf_number(record, 210, 0), dxf_number(record, 220, 0), dxf_number(record, 230, 1));
    return length3(normal) > 0 ? unit3(normal) : vec3(0, 0, 1);
}

void dxf_enter_plane(Pen *pen, const DxfRecord *record)
{
    Affine plane = affine_extruded(normal_of(record));
    pen->axes = affine_compose(&pen->axes, &plane);
}

/* So that a lost line of the file is not read as a zero. A 0 ends the codes. */
static bool require(const Pen *pen, const DxfRecord *record, const int *codes)
{
    for (; *codes; codes++)
        if (isnan(dxf_number(record, *codes, NAN)))
            return FAIL(pen->error, "its group %d is missing", *codes);
    return true;
}

static bool draw_line(Pen *pen, DxfEntity line)
{
    return require(pen, line.record, (const int[]){10, 20, 11, 21, 0}) &&
           pen_line(pen, dxf_point(line.record, 10), dxf_point(line.record, 11));
}

/* Anticlockwise. Ends a whole turn apart make a whole turn, and equal ends none. */
static double sweep_between(double start, double end)
{
    double sweep = fmod(end - start, 2 * M_PI);
    sweep += sweep < 0 ? 2 * M_PI : 0;
    /* Files round 2 pi to as few as five decimals. */
    return fabs(end - start) > M_PI && sweep < 1e-5 ? 2 * M_PI : sweep;
}

static bool draw_round(Pen *pen, const DxfRecord *record, double start, double sweep)
{
    double radius = fabs(dxf_number(record, 40, 0));
    dxf_enter_plane(pen, record);
    return require(pen, record, (const int[]){10, 20, 40, 0}) &&
           pen_conic(pen, dxf_point(record, 10), vec3(radius, 0, 0), vec3(0, radius, 0), start,
                     sweep);
}

static bool draw_circle(Pen *pen, DxfEntity circle)
{
    return draw_round(pen, circle.record, 0, 2 * M_PI);
}

static bool draw_arc(Pen *pen, DxfEntity arc)
{
    double start = radians(dxf_number(arc.record, 50, 0));
    return require(pen, arc.record, (const int[]){50, 51, 0}) &&
           draw_round(pen, arc.record, start,
                      sweep_between(start, radians(dxf_number(arc.record, 51, 0))));
}

static bool draw_ellipse(Pen *pen, DxfEntity ellipse)
{
    const DxfRecord *record = ellipse.record;
    Vec3 major = dxf_point(record, 11);
    Vec3 minor = scale3(cross3(normal_of(record), major), dxf_number(record, 40, 1));
    double start = dxf_number(record, 41, 0), end = dxf_number(record, 42, 2 * M_PI);
    return require(pen, record, (const int[]){10, 20, 11, 21, 40, 0}) &&
           pen_conic(pen, dxf_point(record, 10), major, minor, start,
                     start == end ? 2 * M_PI : sweep_between(start, end));
}

/* All the points whose X has this code. */
static bool gather_points(const Pen *pen, const DxfRecord *record, int code, Points *points)
{
    size_t ys = 0;
    EACH (const DxfTag, tag, record) {
        ys += tag->code == code + 10;
        if (tag->code == code)
            PUSH(pen->arena, points, vec3(tag->number, 0, 0));
        else if (points->count && tag->code == code + 10)
            LAST(points).y = tag->number;
        else if (points->count && tag->code == code + 20)
            LAST(points).z = tag->number;
    }
    return ys == points->count || FAIL(pen->error, "one of its points lacks X or Y");
}

static bool draw_vertices(Pen *pen, const Points *points, const double *bulges, bool closed)
{
    for (size_t i = 0; i + !closed < points->count; i++)
        if (!pen_bulge(pen, points->items[i], points->items[(i + 1) % points->count], bulges[i]))
            return false;
    return true;
}

static bool draw_light_polyline(Pen *pen, DxfEntity polyline)
{
    const DxfRecord *record = polyline.record;
    Points points = {0};
    if (!gather_points(pen, record, 10, &points))
        return false;
    if (dxf_integer(record, 90) > (int)points.count)
        return FAIL(pen->error, "it has only %zu of its %d points", points.count,
                    dxf_integer(record, 90));
    double *bulges = NEW_ARRAY(pen->arena, double, points.count);
    size_t seen = 0;
    EACH (const DxfTag, tag, record) {
        seen += tag->code == 10;
        if (tag->code == 42 && seen)
            bulges[seen - 1] = tag->number;
    }
    dxf_enter_plane(pen, record);
    pen->axes.origin = affine_point(&pen->axes, vec3(0, 0, dxf_number(record, 38, 0)));
    return draw_vertices(pen, &points, bulges, dxf_integer(record, 70) & CLOSED);
}

static bool draw_polyline(Pen *pen, DxfEntity polyline)
{
    int flags = dxf_integer(polyline.record, 70);
    double elevation = dxf_number(polyline.record, 30, 0);
    double *bulges = NEW_ARRAY(pen->arena, double, polyline.followers);
    Points points = {0};
    for (size_t i = 1; i <= polyline.followers; i++) {
        const DxfRecord *vertex = polyline.record + i;
        if (!string_equal(vertex->type, "VERTEX") || dxf_integer(vertex, 70) & VERTEX_OF_FRAME)
            continue;
        if (!require(pen, vertex, (const int[]){10, 20, 0}))
            return false;
        Vec3 point = dxf_point(vertex, 10);
        bulges[points.count] = dxf_number(vertex, 42, 0);
        PUSH(pen->arena, &points, flags & POLYLINE_3D ? point : lift(flat(point), elevation));
    }
    if (!(flags & POLYLINE_3D))
        dxf_enter_plane(pen, polyline.record);
    return draw_vertices(pen, &points, bulges, flags & CLOSED);
}

static Numbers gather_numbers(Arena *arena, const DxfRecord *record, int code)
{
    Numbers numbers = {0};
    EACH (const DxfTag, tag, record)
        if (tag->code == code)
            PUSH(arena, &numbers, tag->number);
    return numbers;
}

/* No weights means equal ones. */
static bool draw_controlled(Pen *pen, size_t degree, const Points *points, Numbers weights,
                            const Numbers *knots)
{
    if (weights.count && weights.count != points->count)
        return FAIL(pen->error, "its weights do not match its control points in number");
    while (weights.count < points->count)
        PUSH(pen->arena, &weights, 1);
    return pen_nurbs(
        pen, (Nurbs){degree, NULL, weights.items, points->count, knots->items, knots->count},
        points->items);
}

/* The curve is found in the entity's own axes, since a block's scale would change its chords. */
static bool draw_fitted(Pen *pen, const DxfRecord *record, const Points *fit)
{
    Polygon through = {0};
    EACH (const Vec3, point, fit) {
        pen->tilted |= fabs(point->z - fit->items->z) > SAME_POINT;
        if (!through.count || distance2(flat(*point), LAST(&through)) > SAME_POINT / 100)
            PUSH(pen->arena, &through, flat(*point));
    }
    bool closed = dxf_integer(record, 70) & CLOSED;
    while (closed && through.count > 1 &&
           distance2(through.items[0], LAST(&through)) <= SAME_POINT / 100)
        through.count--;
    if (through.count < 2)
        return FAIL(pen->error, "it has neither control points nor two fit points");
    pen->guessed++;
    Spline spline = {&through, closed, flat(dxf_point(record, 12)), flat(dxf_point(record, 13))};
    Cubics cubics = curve_cubics(pen->arena, &spline);
    Points points = {0};
    Numbers knots = {0};
    for (size_t i = 0; i < cubics.count; i++)
        for (size_t k = i > 0; k < 4; k++)
            PUSH(pen->arena, &points, lift(cubics.items[i].points[k], 0));
    /* Knots that come in threes make each span its own Bezier curve. */
    for (size_t i = 0; i < points.count + 4; i++) {
        size_t knot = i ? MIN((i - 1) / 3, cubics.count) : 0;
        PUSH(pen->arena, &knots, (double)knot);
    }
    return draw_controlled(pen, 3, &points, (Numbers){0}, &knots);
}

/* A closed spline may give one period only: a knot for each point, and one to close it. */
static void unroll_period(Arena *arena, size_t degree, Points *points, Numbers *weights,
                          Numbers *knots)
{
    size_t count = points->count;
    const double *given = knots->items;
    double period = given[count] - given[0];
    *knots = (Numbers){0};
    for (size_t i = count - degree; i <= 2 * count + degree; i++) {
        size_t turns = i / count;
        PUSH(arena, knots, given[i % count] + period * (double)turns);
    }
    for (size_t i = 0; i < degree; i++) {
        PUSH(arena, points, points->items[i]);
        if (weights->count > i)
            PUSH(arena, weights, weights->items[i]);
    }
}

static bool draw_spline(Pen *pen, DxfEntity spline)
{
    const DxfRecord *record = spline.record;
    Points points = {0}, fit = {0};
    if (!gather_points(pen, record, 10, &points) || !gather_points(pen, record, 11, &fit))
        return false;
    if (!points.count)
        return draw_fitted(pen, record, &fit);
    size_t degree = (size_t)MAX(dxf_integer(record, 71), 0);
    Numbers knots = gather_numbers(pen->arena, record, 40);
    Numbers weights = gather_numbers(pen->arena, record, 41);
    if (dxf_integer(record, 70) & CLOSED && knots.items && knots.count == points.count + 1 &&
        degree < points.count)
        unroll_period(pen->arena, degree, &points, &weights, &knots);
    return draw_controlled(pen, degree, &points, weights, &knots);
}

DxfShape *dxf_shape_of(const DxfRecord *record)
{
    static const struct {
        const char *type;
        DxfShape *draw;
    } shapes[] = {
        {"LINE", draw_line},         {"ARC", draw_arc},
        {"CIRCLE", draw_circle},     {"LWPOLYLINE", draw_light_polyline},
        {"POLYLINE", draw_polyline}, {"ELLIPSE", draw_ellipse},
        {"SPLINE", draw_spline},
    };
    if (string_equal(record->type, "POLYLINE") && dxf_integer(record, 70) & POLYLINE_MESH)
        return NULL;
    for (size_t i = 0; i < COUNT_OF(shapes); i++)
        if (string_equal(record->type, shapes[i].type))
            return shapes[i].draw;
    return NULL;
}
