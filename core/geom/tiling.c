#include "core/geom/tiling.h"

#define GEOS_USE_ONLY_R_API
#include <geos_c.h>

/* Lines are joined on a grid this fine, so that a cut along an edge leaves no sliver. */
#define GRID SAME_POINT
#define OVERRUN (100 * GRID)
#define WIDEST_CHORD (M_PI / 12)

typedef struct {
    GEOSContextHandle_t geos;
    Arena *arena;
    LIST(GEOSGeometry *) lines;
    Profile chords; /* the profile, flattened */
    Polygon corners;
} Tiler;

static void add_line(Tiler *tiler, const Vec2 *points, size_t count)
{
    GEOSCoordSequence *sequence =
        GEOSCoordSeq_copyFromBuffer_r(tiler->geos, &points->x, (unsigned)count, 0, 0);
    PUSH(tiler->arena, &tiler->lines, GEOSGeom_createLineString_r(tiler->geos, sequence));
}

static void add_contour(Tiler *tiler, const Contour *contour, double tolerance)
{
    Polygon points = {0};
    EACH (const Segment, segment, &contour->segments) {
        double chords = greater(segment_chords(segment, tolerance),
                                ceil(fabs(segment->sweep) / WIDEST_CHORD - SAME_POINT));
        for (int i = 0; i < chords; i++)
            PUSH(tiler->arena, &points, segment_point(segment, i / chords));
    }
    if (points.count < 3)
        return;
    PUSH(tiler->arena, &tiler->chords, contour_polygon(tiler->arena, points.items, points.count));
    PUSH(tiler->arena, &points, points.items[0]);
    add_line(tiler, points.items, points.count);
}

/* GEOS 3.11 is slow on a cell with holes, and can fail where they are in line. So a cut runs
 * through each hole to whatever lies next on either side, which leaves no cell with one. */
static void cut_through(Tiler *tiler, Box2 hole, Crossings *crossings)
{
    Vec2 middle = box2_center(hole);
    double half = box2_size(hole).x / 2 + GRID, left = -half, right = HUGE_VAL;
    profile_cross(tiler->arena, &tiler->chords, middle, vec2(1, 0), crossings);
    EACH (const Crossing, crossing, crossings) {
        if (crossing->distance < -half)
            left = crossing->distance;
        if (crossing->distance > half)
            right = lesser(right, crossing->distance);
    }
    if (right < HUGE_VAL)
        add_line(
            tiler,
            (Vec2[]){{middle.x + left - OVERRUN, middle.y}, {middle.x + right + OVERRUN, middle.y}},
            2);
}

/* Returns twice its area. */
static double add_triangle(Tiler *tiler, const GEOSGeometry *triangle)
{
    const GEOSCoordSequence *ring =
        GEOSGeom_getCoordSeq_r(tiler->geos, GEOSGetExteriorRing_r(tiler->geos, triangle));
    Vec2 at[3] = {0};
    for (unsigned i = 0; i < 3; i++)
        GEOSCoordSeq_getXY_r(tiler->geos, ring, i, &at[i].x, &at[i].y);
    char anticlockwise = 0;
    GEOSCoordSeq_isCCW_r(tiler->geos, ring, &anticlockwise);
    for (int i = 0; i < 3; i++)
        PUSH(tiler->arena, &tiler->corners, at[anticlockwise ? i : 2 - i]);
    return fabs(cross2(sub2(at[1], at[0]), sub2(at[2], at[0])));
}

static int count_parts(const Tiler *tiler, const GEOSGeometry *collection)
{
    return collection ? GEOSGetNumGeometries_r(tiler->geos, collection) : 0;
}

/* A cell is all material or all air, and the middle of its largest triangle tells which. */
static void add_cell(Tiler *tiler, const GEOSGeometry *cell)
{
    GEOSGeometry *triangles = GEOSConstrainedDelaunayTriangulation_r(tiler->geos, cell);
    size_t before = tiler->corners.count;
    double largest = -1;
    Vec2 middle = {0};
    for (int i = 0; i < count_parts(tiler, triangles); i++) {
        double size = add_triangle(tiler, GEOSGetGeometryN_r(tiler->geos, triangles, i));
        const Vec2 *at = &LAST(&tiler->corners) - 2;
        if (size > largest)
            middle = scale2(add2(at[0], add2(at[1], at[2])), 1.0 / 3);
        largest = greater(largest, size);
    }
    if (!profile_contains(&tiler->chords, middle))
        tiler->corners.count = before;
    GEOSGeom_destroy_r(tiler->geos, triangles);
}

Polygon tiling_of(Arena *arena, const Profile *profile, const Segments *cuts, double tolerance)
{
    Tiler tiler = {GEOS_init_r(), arena};
    EACH (const Contour, contour, profile)
        add_contour(&tiler, contour, tolerance);
    Crossings crossings = {0};
    for (size_t i = 1; i < tiler.chords.count; i++)
        cut_through(&tiler, tiler.chords.items[i].bounds, &crossings);
    EACH (const Segment, cut, cuts)
        add_line(&tiler, (Vec2[]){cut->from, cut->to}, 2);
    GEOSGeometry *lines = GEOSGeom_createCollection_r(
        tiler.geos, GEOS_MULTILINESTRING, tiler.lines.items, (unsigned)tiler.lines.count);
    GEOSGeometry *net = GEOSUnaryUnionPrec_r(tiler.geos, lines, GRID);
    GEOSGeometry *cells =
        net ? GEOSPolygonize_r(tiler.geos, (const GEOSGeometry *[]){net}, 1) : NULL;
    for (int i = 0; i < count_parts(&tiler, cells); i++)
        add_cell(&tiler, GEOSGetGeometryN_r(tiler.geos, cells, i));
    GEOSGeom_destroy_r(tiler.geos, cells);
    GEOSGeom_destroy_r(tiler.geos, net);
    GEOSGeom_destroy_r(tiler.geos, lines);
    GEOS_finish_r(tiler.geos);
    return tiler.corners;
}
