#include "core/geom/tiling.h"

#define GEOS_USE_ONLY_R_API
#include <geos_c.h>

/* Lines are joined on a grid this fine, so that a cut along an edge leaves no sliver. */
#define GRID SAME_POINT
#define OVERRUN (100 * GRID)
#define WIDEST_CHORD (M_PI / 12)

enum {
    FEW_HOLES = 16
};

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

/* Like holes side by side have corners that lie four on a circle, and GEOS flips the triangles
 * between those until it gives up. So the chords of all but the first few are made a trifle uneven.
 */
static double unevenness(const Tiler *tiler, int corner)
{
    return tiler->chords.count > FEW_HOLES ? 0.01 * sin(2.4 * corner + (double)tiler->chords.count)
                                           : 0;
}

static void add_contour(Tiler *tiler, const Contour *contour, double tolerance)
{
    Polygon points = {0};
    EACH (const Segment, segment, &contour->segments) {
        double chords = greater(segment_chords(segment, tolerance),
                                ceil(fabs(segment->sweep) / WIDEST_CHORD - SAME_POINT));
        for (int i = 0; i < chords; i++)
            PUSH(tiler->arena, &points,
                 segment_point(segment, (i + (i ? unevenness(tiler, i) : 0)) / chords));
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

/* Its time also grows as the square of a cell's corners, so long rows of holes are parted. */
static void part_rows(Tiler *tiler)
{
    if (tiler->chords.count <= FEW_HOLES)
        return;
    Box2 box = tiler->chords.items[0].bounds;
    int parts = (int)sqrt((double)tiler->chords.count);
    for (int i = 1; i < parts; i++) {
        double x = box.low.x + box2_size(box).x * i / parts;
        add_line(tiler, (Vec2[]){{x, box.low.y - OVERRUN}, {x, box.high.y + OVERRUN}}, 2);
    }
}

static void add_triangle(Tiler *tiler, const GEOSGeometry *triangle)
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
}

static int count_parts(const Tiler *tiler, const GEOSGeometry *collection)
{
    return collection ? GEOSGetNumGeometries_r(tiler->geos, collection) : 0;
}

/* A cell is all material or all air. Air is not tiled to find out, since GEOS is at its slowest on
 * corners that lie on one circle. */
static bool is_material(const Tiler *tiler, const GEOSGeometry *cell)
{
    GEOSGeometry *inside = GEOSPointOnSurface_r(tiler->geos, cell);
    Vec2 at = {0};
    bool found = inside && GEOSGeomGetX_r(tiler->geos, inside, &at.x) == 1 &&
                 GEOSGeomGetY_r(tiler->geos, inside, &at.y) == 1;
    GEOSGeom_destroy_r(tiler->geos, inside);
    return found && profile_contains(&tiler->chords, at);
}

static void add_cell(Tiler *tiler, const GEOSGeometry *cell)
{
    if (!is_material(tiler, cell))
        return;
    GEOSGeometry *triangles = GEOSConstrainedDelaunayTriangulation_r(tiler->geos, cell);
    for (int i = 0; i < count_parts(tiler, triangles); i++)
        add_triangle(tiler, GEOSGetGeometryN_r(tiler->geos, triangles, i));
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
    part_rows(&tiler);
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
