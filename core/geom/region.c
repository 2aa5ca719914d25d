#include "core/geom/region.h"

#define GEOS_USE_ONLY_R_API
#include <geos_c.h>

#define CHORD_TOLERANCE 0.002
/* Contours that touch can be this far apart once both are flattened. */
#define TOUCHING (2 * CHORD_TOLERANCE)
#define LEAST_AREA 1e-6

typedef struct {
    GEOSContextHandle_t geos;
    Arena *arena;
    const Profile *profile;
    GEOSGeometry **polygons; /* one for each contour */
} Region;

static GEOSGeometry *make_polygon(const Region *region, const Contour *contour)
{
    Polygon points = contour_flatten(region->arena, contour, CHORD_TOLERANCE);
    if (points.count < 3)
        return NULL;
    PUSH(region->arena, &points, points.items[0]);
    GEOSCoordSequence *sequence = GEOSCoordSeq_copyFromBuffer_r(region->geos, &points.items[0].x,
                                                                (unsigned)points.count, 0, 0);
    return GEOSGeom_createPolygon_r(region->geos,
                                    GEOSGeom_createLinearRing_r(region->geos, sequence), NULL, 0);
}

/* By its hull: its own area is also zero when the halves of a bow tie cancel. */
static bool lies_on_a_line(const Region *region, const GEOSGeometry *polygon)
{
    double area = 0;
    GEOSGeometry *hull = GEOSConvexHull_r(region->geos, polygon);
    if (hull)
        GEOSArea_r(region->geos, hull, &area);
    GEOSGeom_destroy_r(region->geos, hull);
    return area <= LEAST_AREA;
}

static Flaw check_contour(const Region *region, size_t index)
{
    Flaw flaw = {.kind = FLAW_NO_AREA, .contour = index};
    if (!region->polygons[index] || lies_on_a_line(region, region->polygons[index]))
        return flaw;
    char *reason = NULL;
    GEOSGeometry *place = NULL;
    if (GEOSisValidDetail_r(region->geos, region->polygons[index], 0, &reason, &place) != 1) {
        flaw.kind = FLAW_CROSSES_ITSELF;
        if (place) {
            GEOSGeomGetX_r(region->geos, place, &flaw.at.x);
            GEOSGeomGetY_r(region->geos, place, &flaw.at.y);
        }
    } else if (fabs(contour_area(&region->profile->items[index])) > LEAST_AREA) {
        flaw.kind = FLAW_NONE;
    }
    GEOSFree_r(region->geos, reason);
    GEOSGeom_destroy_r(region->geos, place);
    return flaw;
}

static bool boxes_meet(Box2 a, Box2 b)
{
    return greater(greater(a.low.x - b.high.x, b.low.x - a.high.x),
                   greater(a.low.y - b.high.y, b.low.y - a.high.y)) <= TOUCHING;
}

/* The outline, made ready for many questions. */
typedef struct {
    const GEOSPreparedGeometry *area, *rim;
} Outline;

static Flaw check_hole(const Region *region, Outline outline, size_t index)
{
    const GEOSGeometry *hole = region->polygons[index];
    if (GEOSPreparedDistanceWithin_r(region->geos, outline.rim, hole, TOUCHING) != 0)
        return (Flaw){.kind = FLAW_HOLE_CUTS_EDGE, .contour = index};
    if (GEOSPreparedContainsProperly_r(region->geos, outline.area, hole) != 1) {
        bool partly = GEOSPreparedIntersects_r(region->geos, outline.area, hole) == 1;
        return (Flaw){.kind = partly ? FLAW_HOLE_CUTS_EDGE : FLAW_HOLE_OUTSIDE, .contour = index};
    }
    for (size_t other = 1; other < index; other++)
        if (boxes_meet(region->profile->items[index].bounds,
                       region->profile->items[other].bounds) &&
            GEOSDistanceWithin_r(region->geos, hole, region->polygons[other], TOUCHING) != 0)
            return (Flaw){.kind = FLAW_HOLES_OVERLAP, .contour = index, .other = other};
    return (Flaw){.kind = FLAW_NONE};
}

static Flaw check_region(const Region *region)
{
    Flaw flaw = {.kind = FLAW_NONE};
    for (size_t i = 0; i < region->profile->count && !flaw.kind; i++)
        flaw = check_contour(region, i);
    if (flaw.kind)
        return flaw;
    const GEOSGeometry *polygon = region->polygons[0];
    Outline outline = {GEOSPrepare_r(region->geos, polygon),
                       GEOSPrepare_r(region->geos, GEOSGetExteriorRing_r(region->geos, polygon))};
    for (size_t i = 1; i < region->profile->count && !flaw.kind; i++)
        flaw = check_hole(region, outline, i);
    GEOSPreparedGeom_destroy_r(region->geos, outline.area);
    GEOSPreparedGeom_destroy_r(region->geos, outline.rim);
    return flaw;
}

Flaw region_find_flaw(const Profile *profile)
{
    if (!profile->count)
        return (Flaw){.kind = FLAW_NO_AREA};
    Region region = {.geos = GEOS_init_r(), .arena = arena_new(), .profile = profile};
    region.polygons = NEW_ARRAY(region.arena, GEOSGeometry *, profile->count);
    for (size_t i = 0; i < profile->count; i++)
        region.polygons[i] = make_polygon(&region, &profile->items[i]);
    Flaw flaw = check_region(&region);
    for (size_t i = 0; i < profile->count; i++)
        GEOSGeom_destroy_r(region.geos, region.polygons[i]);
    GEOS_finish_r(region.geos);
    arena_free(region.arena);
    return flaw;
}

static Contour contour_of_ring(const Region *region, Arena *arena, const GEOSGeometry *ring)
{
    const GEOSCoordSequence *sequence = GEOSGeom_getCoordSeq_r(region->geos, ring);
    unsigned count = 0;
    GEOSCoordSeq_getSize_r(region->geos, sequence, &count);
    Vec2 *points = NEW_ARRAY(region->arena, Vec2, count);
    GEOSCoordSeq_copyToBuffer_r(region->geos, sequence, &points->x, 0, 0);
    return contour_polygon(arena, points, count - 1);
}

static Profile profile_of_polygon(const Region *region, Arena *arena, const GEOSGeometry *polygon)
{
    Profile profile = {0};
    for (int i = -1; i < GEOSGetNumInteriorRings_r(region->geos, polygon); i++) {
        Contour contour = contour_of_ring(region, arena,
                                          i < 0 ? GEOSGetExteriorRing_r(region->geos, polygon)
                                                : GEOSGetInteriorRingN_r(region->geos, polygon, i));
        profile_add(arena, &profile, &contour);
    }
    return profile;
}

/* Frees the shape. */
static GEOSGeometry *less_contour(const Region *region, GEOSGeometry *shape, const Contour *contour)
{
    GEOSGeometry *cutter = make_polygon(region, contour),
                 *rest = shape && cutter ? GEOSDifference_r(region->geos, shape, cutter) : NULL;
    GEOSGeom_destroy_r(region->geos, cutter);
    GEOSGeom_destroy_r(region->geos, shape);
    return rest;
}

Profiles region_split(Arena *arena, const Profile *profile, const Segments *cuts)
{
    Region region = {.geos = GEOS_init_r(), .arena = arena_new(), .profile = profile};
    GEOSGeometry *shape = make_polygon(&region, &profile->items[0]);
    Profile kerfs = {0};
    EACH (const Segment, cut, cuts) {
        Vec2 along = scale2(segment_tangent(cut, 0), 10 * REGION_KERF),
             aside = scale2(left2(segment_tangent(cut, 0)), REGION_KERF / 2);
        Vec2 from = sub2(cut->from, along), to = add2(cut->to, along);
        PUSH(region.arena, &kerfs,
             contour_polygon(
                 region.arena,
                 (Vec2[]){sub2(from, aside), sub2(to, aside), add2(to, aside), add2(from, aside)},
                 4));
        shape = less_contour(&region, shape, &LAST(&kerfs));
    }
    for (size_t i = 1; i < profile->count; i++) {
        bool touched = false;
        EACH (const Contour, kerf, &kerfs)
            touched |= boxes_meet(kerf->bounds, profile->items[i].bounds);
        shape = touched ? less_contour(&region, shape, &profile->items[i]) : shape;
    }
    Profiles pieces = {0};
    for (int i = 0; shape && GEOSisEmpty_r(region.geos, shape) == 0 &&
                    i < GEOSGetNumGeometries_r(region.geos, shape);
         i++)
        PUSH(arena, &pieces,
             profile_of_polygon(&region, arena, GEOSGetGeometryN_r(region.geos, shape, i)));
    GEOSGeom_destroy_r(region.geos, shape);
    GEOS_finish_r(region.geos);
    arena_free(region.arena);
    return pieces;
}
