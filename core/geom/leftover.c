#include "core/geom/leftover.h"

#define GEOS_USE_ONLY_R_API
#include <geos_c.h>

/* In mm. */
#define SLIVER 0.008 /* what is thinner comes of rounding... */
#define CUSP 0.5     /* ...unless it is this near to something thicker */
#define SURELY 0.03  /* by which the disc must have had room, for a place to count as missed */

typedef struct {
    GEOSContextHandle_t geos;
    Arena *arena;
    LIST(GEOSGeometry *) made;
} Overlay;

/* It is freed with the overlay. */
static GEOSGeometry *own(Overlay *overlay, GEOSGeometry *shape)
{
    PUSH(overlay->arena, &overlay->made, shape);
    return shape;
}

static GEOSCoordSequence *sequence_of(const Overlay *overlay, const Polygon *points)
{
    return GEOSCoordSeq_copyFromBuffer_r(overlay->geos, &points->items->x, (unsigned)points->count,
                                         0, 0);
}

static GEOSGeometry *polygon_of(Overlay *overlay, const Profile *profile)
{
    GEOSGeometry **rings = NEW_ARRAY(overlay->arena, GEOSGeometry *, profile->count);
    EACH (const Contour, contour, profile) {
        Polygon points = contour_flatten(overlay->arena, contour, LEFTOVER_CHORD);
        PUSH(overlay->arena, &points, contour->segments.items->from);
        rings[contour - profile->items] =
            GEOSGeom_createLinearRing_r(overlay->geos, sequence_of(overlay, &points));
    }
    return own(overlay, GEOSGeom_createPolygon_r(overlay->geos, rings[0], rings + 1,
                                                 (unsigned)profile->count - 1));
}

/* Each of these gives NULL for NULL. */
static GEOSGeometry *grown(Overlay *overlay, const GEOSGeometry *shape, double by, double chords)
{
    int steps = (int)ceil(M_PI_2 / sqrt(8 * chords / fabs(by)));
    return shape ? own(overlay, GEOSBuffer_r(overlay->geos, shape, by, steps)) : NULL;
}

static GEOSGeometry *shared(Overlay *overlay, const GEOSGeometry *a, const GEOSGeometry *b)
{
    return a && b ? own(overlay, GEOSIntersection_r(overlay->geos, a, b)) : NULL;
}

typedef LIST(GEOSGeometry *) Areas;

/* The radius is taken so that the chords of its circle hold the true area. */
static void sweep(Overlay *overlay, Polygon path, double radius, Areas *areas)
{
    GEOSGeometry *line =
        own(overlay, GEOSGeom_createLineString_r(overlay->geos, sequence_of(overlay, &path)));
    GEOSGeometry *area = grown(overlay, line, radius + LEFTOVER_CHORD * 2 / 3, LEFTOVER_CHORD);
    if (area)
        PUSH(overlay->arena, areas, GEOSGeom_clone_r(overlay->geos, area));
}

/* GEOS 3.11 leaves a false hole in a closed path that is smaller than the disc, so those are
 * swept in halves. */
static GEOSGeometry *swept_by(Overlay *overlay, const DiscPaths *paths, double radius)
{
    Areas areas = {0};
    EACH (const Polygon, path, paths) {
        bool closed = path->count > 2 && distance2(path->items[0], LAST(path)) < SAME_POINT;
        size_t half = closed ? path->count / 2 : 0;
        if (closed)
            sweep(overlay, (Polygon){path->items, half + 1}, radius, &areas);
        sweep(overlay, (Polygon){path->items + half, path->count - half}, radius, &areas);
    }
    GEOSGeometry *all =
        own(overlay, GEOSGeom_createCollection_r(overlay->geos, GEOS_GEOMETRYCOLLECTION,
                                                 areas.items, (unsigned)areas.count));
    return all ? own(overlay, GEOSUnaryUnion_r(overlay->geos, all)) : NULL;
}

static Vec2 point_in(Overlay *overlay, const GEOSGeometry *shape)
{
    const GEOSGeometry *point = own(overlay, GEOSPointOnSurface_r(overlay->geos, shape));
    Vec2 at = {0};
    if (point) {
        GEOSGeomGetX_r(overlay->geos, point, &at.x);
        GEOSGeomGetY_r(overlay->geos, point, &at.y);
    }
    return at;
}

static bool measure(Arena *arena, Overlay *overlay, const GEOSGeometry *whole,
                    const GEOSGeometry *swept, double radius, Leftover *leftover)
{
    GEOSGeometry *all =
        whole && swept ? own(overlay, GEOSDifference_r(overlay->geos, whole, swept)) : NULL;
    GEOSGeometry *thick = grown(overlay, all, -SLIVER / 2, LEFTOVER_CHORD),
                 *left = shared(overlay, all, grown(overlay, thick, CUSP, SLIVER));
    GEOSGeometry *room = grown(overlay, whole, -radius - SURELY, SLIVER / 4),
                 *missed = shared(overlay, thick, grown(overlay, room, radius, SLIVER / 4));
    if (!left || !missed)
        return false;
    leftover->missed = !GEOSisEmpty_r(overlay->geos, missed);
    if (leftover->missed)
        leftover->missed_at = point_in(overlay, missed);
    for (int i = 0; i < GEOSGetNumGeometries_r(overlay->geos, left); i++) {
        const GEOSGeometry *piece = GEOSGetGeometryN_r(overlay->geos, left, i);
        double area = 0;
        GEOSArea_r(overlay->geos, piece, &area);
        leftover->area += area;
        if (area > SLIVER * SLIVER)
            PUSH(arena, &leftover->places, point_in(overlay, piece));
    }
    return true;
}

bool leftover_of(Arena *arena, const Profile *profile, const DiscPaths *paths, double radius,
                 Leftover *leftover)
{
    Overlay overlay = {GEOS_init_r(), arena_new()};
    *leftover = (Leftover){0};
    bool done = measure(arena, &overlay, polygon_of(&overlay, profile),
                        swept_by(&overlay, paths, radius), radius, leftover);
    EACH (GEOSGeometry *, made, &overlay.made)
        GEOSGeom_destroy_r(overlay.geos, *made);
    GEOS_finish_r(overlay.geos);
    arena_free(overlay.arena);
    return done;
}
