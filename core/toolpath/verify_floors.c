/* What is left of a pocket's floor is found by GEOS, from the area that the cutter sweeps. */
#include "core/toolpath/verify.h"

#define GEOS_USE_ONLY_R_API
#include <geos_c.h>

/* In mm. */
#define CHORDS 0.0002
#define SLIVER 0.008 /* what is thinner comes of rounding... */
#define CUSP 0.5     /* ...unless it is this near to something thicker */
#define SURELY 0.03  /* by which the cutter must have had room, for a place to count as missed */
#define SAME_DEPTH 0.001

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
        Polygon points = contour_flatten(overlay->arena, contour, CHORDS);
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

typedef LIST(GEOSGeometry *) Shapes;

/* The radius is taken so that the chords of its circle hold the true area. */
static void sweep_run(Overlay *overlay, Polygon *run, double radius, Shapes *swept)
{
    if (!run->count)
        return;
    GEOSGeometry *line =
        own(overlay, GEOSGeom_createLineString_r(overlay->geos, sequence_of(overlay, run)));
    GEOSGeometry *area = grown(overlay, line, radius + CHORDS * 2 / 3, CHORDS);
    if (area)
        PUSH(overlay->arena, swept, GEOSGeom_clone_r(overlay->geos, area));
    run->count = 0;
}

/* GEOS is far quicker with many short runs than with one that keeps coming back beside itself. */
static GEOSGeometry *swept_in(Overlay *overlay, const Playback *playback, const FlatAim *aim,
                              Box2 bounds)
{
    enum {
        LONGEST_RUN = 200
    };
    Box3 box = {lift(bounds.low, 0), lift(bounds.high, 0)};
    Shapes swept = {0};
    Polygon run = {0};
    EACH (const Motion, motion, &playback->motions) {
        const Segment *plan = &motion->plan;
        bool on_floor = motion->to < SAME_DEPTH - aim->depth &&
                        box3_meets(box, (Box3){lift(plan->to, 0), lift(plan->to, 0)});
        if (!on_floor || run.count > LONGEST_RUN)
            sweep_run(overlay, &run, aim->radius, &swept);
        if (!on_floor)
            continue;
        bool level = motion->from < SAME_DEPTH - aim->depth;
        int chords = level ? segment_chords(plan, CHORDS) : 1;
        for (int i = run.count > 0; i <= chords; i++)
            PUSH(overlay->arena, &run, level ? segment_point(plan, (double)i / chords) : plan->to);
    }
    sweep_run(overlay, &run, aim->radius, &swept);
    GEOSGeometry *all =
        own(overlay, GEOSGeom_createCollection_r(overlay->geos, GEOS_GEOMETRYCOLLECTION,
                                                 swept.items, (unsigned)swept.count));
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

static bool judge_floor(Arena *arena, Overlay *overlay, const GEOSGeometry *pocket,
                        const GEOSGeometry *swept, double radius, Verdict *verdict, Error *error)
{
    GEOSGeometry *all =
        pocket && swept ? own(overlay, GEOSDifference_r(overlay->geos, pocket, swept)) : NULL;
    GEOSGeometry *thick = grown(overlay, all, -SLIVER / 2, CHORDS),
                 *left = shared(overlay, all, grown(overlay, thick, CUSP, SLIVER));
    GEOSGeometry *room = grown(overlay, pocket, -radius - SURELY, SLIVER / 4),
                 *missed = shared(overlay, thick, grown(overlay, room, radius, SLIVER / 4));
    if (!left || !missed)
        return FAIL(error, "what is left of a pocket could not be worked out");
    if (!GEOSisEmpty_r(overlay->geos, missed))
        return FAIL(error, "the floor at %s is not cleared, though the cutter fits there",
                    place_text(point_in(overlay, missed)).text);
    for (int i = 0; i < GEOSGetNumGeometries_r(overlay->geos, left); i++) {
        const GEOSGeometry *piece = GEOSGetGeometryN_r(overlay->geos, left, i);
        double area = 0;
        GEOSArea_r(overlay->geos, piece, &area);
        verdict->area += area;
        if (area > SLIVER * SLIVER)
            PUSH(arena, &verdict->places, point_in(overlay, piece));
    }
    return true;
}

bool verify_floors(Arena *arena, const Playback *playback, const FlatAim *aim,
                   const Progress *progress, Verdict *verdict, Error *error)
{
    bool sound = true;
    verdict->places.count = 0;
    for (size_t i = 0; sound && i < aim->shapes->count; i++) {
        const Profile *shape = &aim->shapes->items[i];
        Overlay overlay = {GEOS_init_r(), arena_new()};
        sound = progress_goes_on(progress, "Checking the floors",
                                 (double)i / (double)aim->shapes->count, error) &&
                judge_floor(arena, &overlay, polygon_of(&overlay, shape),
                            swept_in(&overlay, playback, aim, shape->items->bounds), aim->radius,
                            verdict, error);
        EACH (GEOSGeometry *, made, &overlay.made)
            GEOSGeom_destroy_r(overlay.geos, *made);
        GEOS_finish_r(overlay.geos);
        arena_free(overlay.arena);
    }
    if (sound && verdict->places.count)
        PUSH(arena, &verdict->warnings,
             string_printf(
                 arena, "The cutter is too big for %zu place%s: %s mm2 of floor is left, as at %s.",
                 verdict->places.count, plural(verdict->places.count),
                 figure(verdict->area, 3).text, place_text(verdict->places.items[0]).text));
    return sound;
}
