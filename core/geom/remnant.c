#include "core/geom/remnant.h"

#include "core/geom/boxtree.h"
#include "core/geom/nearby.h"

#define GEOS_USE_ONLY_R_API
#include <geos_c.h>

/* In mm. */
#define GRID 1e-5
#define ON_ARC (2 * REMNANT_CHORD)
#define ON_LINE 2e-4
#define SHORTEST_FILM 0.2
#define LONGEST_MITRE 20

typedef struct {
    GEOSContextHandle_t geos;
    Arena *arena, *scratch;
    Segments arcs; /* of all that went in */
    const BoxTree *tree;
    Indexes near;
} Overlay;

static GEOSGeometry *line_of(const Overlay *overlay, const Segment *segment)
{
    Polygon points = {0};
    int chords = segment_chords(segment, REMNANT_CHORD);
    for (int i = 0; i < chords; i++)
        PUSH(overlay->scratch, &points,
             i ? segment_point(segment, (double)i / chords) : segment->from);
    PUSH(overlay->scratch, &points, segment->to);
    return GEOSGeom_createLineString_r(
        overlay->geos, GEOSCoordSeq_copyFromBuffer_r(overlay->geos, &points.items->x,
                                                     (unsigned)points.count, 0, 0));
}

/* Frees the first, and gives the second. */
static GEOSGeometry *replace(const Overlay *overlay, GEOSGeometry *old, GEOSGeometry *new)
{
    GEOSGeom_destroy_r(overlay->geos, old);
    return new;
}

/* Each of these frees the shape that it is given, and gives NULL for NULL. */
static GEOSGeometry *grown(const Overlay *overlay, GEOSGeometry *shape, double by)
{
    if (!shape || by == 0)
        return shape;
    return replace(overlay, shape,
                   GEOSBufferWithStyle_r(overlay->geos, shape, by, 1, GEOSBUF_CAP_FLAT,
                                         GEOSBUF_JOIN_MITRE, LONGEST_MITRE));
}

static GEOSGeometry *united(const Overlay *overlay, GEOSGeometry **shapes, size_t count)
{
    GEOSGeometry *all = GEOSGeom_createCollection_r(overlay->geos, GEOS_GEOMETRYCOLLECTION, shapes,
                                                    (unsigned)count);
    return all ? replace(overlay, all, GEOSUnaryUnionPrec_r(overlay->geos, all, GRID)) : NULL;
}

static GEOSGeometry *area_of(Overlay *overlay, const Cutout *cutout)
{
    GEOSGeometry **lines = NEW_ARRAY(overlay->scratch, GEOSGeometry *, cutout->border.count);
    EACH (const Segment, segment, &cutout->border) {
        lines[segment - cutout->border.items] = line_of(overlay, segment);
        if (segment->sweep != 0)
            PUSH(overlay->scratch, &overlay->arcs, *segment);
    }
    GEOSGeometry *noded = united(overlay, lines, cutout->border.count);
    return noded ? grown(overlay, replace(overlay, noded, GEOSBuildArea_r(overlay->geos, noded)),
                         cutout->margin)
                 : NULL;
}

static bool is_on_circle(const Segment *arc, Vec2 point)
{
    return fabs(distance2(point, arc->center) - arc->radius) < ON_ARC;
}

/* The arc that this is a chord of, or NULL. */
static const Segment *arc_under(Overlay *overlay, Vec2 from, Vec2 to)
{
    Vec2 middle = between2(from, to, 0.5);
    const Segment *best = NULL;
    double least = ON_ARC;
    boxtree_near(overlay->scratch, overlay->tree, box_around(middle, ON_ARC), &overlay->near);
    EACH (const size_t, index, &overlay->near) {
        const Segment *arc = &overlay->arcs.items[*index];
        double distance = approach_point(arc, middle).distance;
        if (distance < least && is_on_circle(arc, from) && is_on_circle(arc, to)) {
            best = arc;
            least = distance;
        }
    }
    return best;
}

typedef struct {
    Vec2 from, to;
    const Segment *arc; /* NULL if it is straight */
    double sweep;
} Run;

static bool runs_on(const Run *run, const Run *next)
{
    if (!run->arc || !next->arc)
        return !run->arc && !next->arc &&
               fabs(cross2(unit2(sub2(next->to, run->from)), sub2(run->to, run->from))) < ON_LINE;
    return distance2(run->arc->center, next->arc->center) +
               fabs(run->arc->radius - next->arc->radius) <
           4 * ON_ARC;
}

static Contour contour_of(Overlay *overlay, const GEOSGeometry *ring)
{
    const GEOSCoordSequence *sequence = GEOSGeom_getCoordSeq_r(overlay->geos, ring);
    unsigned count = 0;
    GEOSCoordSeq_getSize_r(overlay->geos, sequence, &count);
    Vec2 *points = NEW_ARRAY(overlay->scratch, Vec2, count);
    GEOSCoordSeq_copyToBuffer_r(overlay->geos, sequence, &points->x, 0, 0);
    LIST(Run) runs = {0};
    Contour contour = {0};
    for (unsigned i = 1; i < count; i++) {
        Run run = {runs.count ? LAST(&runs).to : points[0], points[i]};
        if (distance2(run.from, run.to) < ON_ARC && i + 1 < count)
            continue;
        run.arc = arc_under(overlay, run.from, run.to);
        if (run.arc) {
            Vec2 a = sub2(run.from, run.arc->center), b = sub2(run.to, run.arc->center);
            run.sweep = atan2(cross2(a, b), dot2(a, b));
        }
        if (runs.count && (runs_on(&LAST(&runs), &run) || distance2(run.from, run.to) < ON_ARC))
            LAST(&runs) =
                (Run){LAST(&runs).from, run.to, LAST(&runs).arc, LAST(&runs).sweep + run.sweep};
        else
            PUSH(overlay->scratch, &runs, run);
    }
    if (runs.count == 1 && runs.items->arc)
        return contour_circle(overlay->arena, runs.items->arc->center, runs.items->arc->radius,
                              NO_EDGE);
    if (runs.count > 2 && runs_on(&LAST(&runs), runs.items)) {
        runs.items->from = LAST(&runs).from;
        runs.items->sweep += LAST(&runs).sweep;
        runs.count--;
    }
    EACH (const Run, run, &runs)
        contour_add(overlay->arena, &contour,
                    segment_make(run->from, run->to, run->sweep, NO_EDGE));
    return contour;
}

static Profile profile_of(Overlay *overlay, const GEOSGeometry *polygon)
{
    Profile profile = {0};
    for (int i = -1; i < GEOSGetNumInteriorRings_r(overlay->geos, polygon); i++) {
        Contour contour =
            contour_of(overlay, i < 0 ? GEOSGetExteriorRing_r(overlay->geos, polygon)
                                      : GEOSGetInteriorRingN_r(overlay->geos, polygon, i));
        if (fabs(contour_area(&contour)) > REMNANT_SLIVER * REMNANT_SLIVER)
            profile_add(overlay->arena, &profile, &contour);
        else if (i < 0)
            break;
    }
    return profile;
}

static GEOSGeometry *ring_of(const Overlay *overlay, const Contour *contour)
{
    Polygon points = contour_flatten(overlay->scratch, contour, REMNANT_CHORD);
    PUSH(overlay->scratch, &points, contour->segments.items->from);
    return GEOSGeom_createLinearRing_r(
        overlay->geos, GEOSCoordSeq_copyFromBuffer_r(overlay->geos, &points.items->x,
                                                     (unsigned)points.count, 0, 0));
}

/* NULL if its chords touch or cross. Most do not, and are spared the slow search for crossings. */
static GEOSGeometry *plain_area_of(Overlay *overlay, const Profile *profile)
{
    LIST(GEOSGeometry *) rings = {0};
    EACH (const Contour, contour, profile) {
        GEOSGeometry *ring = ring_of(overlay, contour);
        if (ring)
            PUSH(overlay->scratch, &rings, ring);
    }
    if (!rings.count)
        return NULL;
    GEOSGeometry *area = GEOSGeom_createPolygon_r(overlay->geos, rings.items[0], rings.items + 1,
                                                  (unsigned)rings.count - 1);
    if (!area || rings.count < profile->count || GEOSisValid_r(overlay->geos, area) != 1)
        return replace(overlay, area, NULL);
    EACH (const Contour, contour, profile)
        EACH (const Segment, segment, &contour->segments)
            if (segment->sweep != 0)
                PUSH(overlay->scratch, &overlay->arcs, *segment);
    return area;
}

static GEOSGeometry *area_of_profile(Overlay *overlay, const Profile *profile)
{
    Cutout whole = {0};
    EACH (const Contour, contour, profile)
        EACH (const Segment, segment, &contour->segments)
            PUSH(overlay->scratch, &whole.border, *segment);
    return area_of(overlay, &whole);
}

static GEOSGeometry *left_of(Overlay *overlay, const Profile *profile, const Cutouts *cutouts)
{
    LIST(GEOSGeometry *) areas = {0};
    EACH (const Cutout, cutout, cutouts) {
        GEOSGeometry *area = area_of(overlay, cutout);
        if (area)
            PUSH(overlay->scratch, &areas, area);
    }
    GEOSGeometry *shape = area_of_profile(overlay, profile),
                 *taken = united(overlay, areas.items, areas.count);
    shape =
        replace(overlay, shape,
                shape && taken ? GEOSDifferencePrec_r(overlay->geos, shape, taken, GRID) : NULL);
    GEOSGeom_destroy_r(overlay->geos, taken);
    return grown(overlay, grown(overlay, shape, -REMNANT_SLIVER / 2), REMNANT_SLIVER / 2);
}

/* Frees the shape, and all that the overlay holds. */
static Profiles finish(Overlay *overlay, GEOSGeometry *left)
{
    Box3 *boxes = NEW_ARRAY(overlay->scratch, Box3, overlay->arcs.count);
    Profiles remnants = {0};
    for (size_t i = 0; i < overlay->arcs.count; i++)
        boxes[i] = nearby_box(&overlay->arcs.items[i]);
    overlay->tree = boxtree_build(overlay->scratch, boxes, overlay->arcs.count);
    for (int i = 0; left && GEOSisEmpty_r(overlay->geos, left) == 0 &&
                    i < GEOSGetNumGeometries_r(overlay->geos, left);
         i++) {
        Profile remnant = profile_of(overlay, GEOSGetGeometryN_r(overlay->geos, left, i));
        if (remnant.count)
            PUSH(overlay->arena, &remnants, remnant);
    }
    GEOSGeom_destroy_r(overlay->geos, left);
    GEOS_finish_r(overlay->geos);
    arena_free(overlay->scratch);
    return remnants;
}

Profiles remnants_of(Arena *arena, const Profile *profile, const Cutouts *cutouts)
{
    Overlay overlay = {GEOS_init_r(), arena, arena_new()};
    return finish(&overlay, left_of(&overlay, profile, cutouts));
}

static void add_box(Arena *arena, Segments *border, Box2 box)
{
    const Vec2 corners[] = {box.low, {box.high.x, box.low.y}, box.high, {box.low.x, box.high.y}};
    for (size_t i = 0; i < 4; i++)
        PUSH(arena, border, segment_make(corners[i], corners[(i + 1) % 4], 0, NO_EDGE));
}

Profiles remnants_within(Arena *arena, const Profile *profile, Box2 box)
{
    Box2 all = box2_with(box2_with(profile->items->bounds, box.low), box.high);
    Cutout outside = {0};
    add_box(arena, &outside.border, box);
    add_box(arena, &outside.border, (Box2){sub2(all.low, vec2(1, 1)), add2(all.high, vec2(1, 1))});
    return remnants_of(arena, profile, &(Cutouts){&outside, 1});
}

static Box3 box_of(const Ply *ply)
{
    Box2 bounds = ply->profile.items->bounds;
    return box3_grown((Box3){lift(bounds.low, 0), lift(bounds.high, 0)}, ON_ARC);
}

static bool lies_well_within(const Profile *profile, Box3 box)
{
    Vec2 middle = flat(box3_center(box));
    EACH (const Contour, contour, profile)
        EACH (const Segment, segment, &contour->segments)
            if (distance2(segment_point(segment, segment_nearest(segment, middle)), middle) <
                length3(box3_size(box)) / 2)
                return false;
    return profile_contains(profile, middle);
}

/* Most holes meet nothing but the first ply, and need not go through GEOS. */
static void set_lone_holes_apart(Arena *arena, const Plies *plies, Plies *rest, Profile *holes)
{
    Box3 *boxes = NEW_ARRAY(arena, Box3, plies->count);
    Indexes near = {0};
    for (size_t i = 0; i < plies->count; i++)
        boxes[i] = box_of(&plies->items[i]);
    const BoxTree *tree = boxtree_build(arena, boxes, plies->count);
    for (size_t i = 0; i < plies->count; i++) {
        const Ply *ply = &plies->items[i];
        boxtree_near(arena, tree, boxes[i], &near);
        if (ply->subtracted && ply->profile.count == 1 && near.count == 2 &&
            !plies->items->subtracted && lies_well_within(&plies->items->profile, boxes[i]))
            PUSH(arena, holes, ply->profile.items[0]);
        else
            PUSH(arena, rest, *ply);
    }
}

typedef LIST(GEOSGeometry *) Shapes;

typedef struct {
    Shapes areas;
    LIST(Box3) boxes;
} Polygons;

/* GEOS sets up each union dearly, and polygons that keep clear of each other need none: they are
 * one multipolygon as they stand. Adds as few of those as hold them all. */
static void add_layers(const Overlay *overlay, const Polygons *polygons, Shapes *shapes)
{
    Arena *arena = overlay->scratch;
    size_t count = polygons->areas.count, *layer_of = NEW_ARRAY(arena, size_t, count),
           *barred_for = NEW_ARRAY(arena, size_t, count);
    Shapes *layers = NEW_ARRAY(arena, Shapes, count);
    const BoxTree *tree = boxtree_build(arena, polygons->boxes.items, count);
    Indexes near = {0};
    for (size_t i = 0; i < count; i++) {
        boxtree_near(arena, tree, polygons->boxes.items[i], &near);
        EACH (const size_t, other, &near)
            if (*other < i)
                barred_for[layer_of[*other]] = i;
        while (i && barred_for[layer_of[i]] == i)
            layer_of[i]++;
        PUSH(arena, &layers[layer_of[i]], polygons->areas.items[i]);
    }
    for (size_t i = 0; i < count && layers[i].count; i++)
        PUSH(arena, shapes,
             GEOSGeom_createCollection_r(overlay->geos, GEOS_MULTIPOLYGON, layers[i].items,
                                         (unsigned)layers[i].count));
}

/* Unlike `united`, it does not take them apart first. */
static GEOSGeometry *united_in_pairs(const Overlay *overlay, const Shapes *shapes)
{
    for (size_t step = 1; step < shapes->count; step *= 2)
        for (size_t i = 0; i + step < shapes->count; i += 2 * step) {
            GEOSGeometry *a = shapes->items[i], *b = shapes->items[i + step];
            shapes->items[i] =
                replace(overlay, a, a && b ? GEOSUnionPrec_r(overlay->geos, a, b, GRID) : NULL);
            GEOSGeom_destroy_r(overlay->geos, b);
        }
    return shapes->count ? shapes->items[0] : GEOSGeom_createEmptyPolygon_r(overlay->geos);
}

/* Those from `*next` on that do the same, as one shape. */
static GEOSGeometry *next_run(Overlay *overlay, const Plies *plies, size_t *next)
{
    Polygons plain = {0};
    Shapes shapes = {0};
    for (bool subtracted = plies->items[*next].subtracted;
         *next < plies->count && plies->items[*next].subtracted == subtracted; ++*next) {
        const Ply *ply = &plies->items[*next];
        GEOSGeometry *area = plain_area_of(overlay, &ply->profile),
                     *tangled = area ? NULL : area_of_profile(overlay, &ply->profile);
        if (area) {
            PUSH(overlay->scratch, &plain.areas, area);
            PUSH(overlay->scratch, &plain.boxes, box_of(ply));
        }
        if (tangled)
            PUSH(overlay->scratch, &shapes, tangled);
    }
    add_layers(overlay, &plain, &shapes);
    return united_in_pairs(overlay, &shapes);
}

/* Cutouts that were meant to abut, or to reach an edge, leave a film where their figures are
 * rounded. */
static GEOSGeometry *without_films(const Overlay *overlay, GEOSGeometry *shape)
{
    double before = 0, after = 0;
    GEOSGeometry *inner =
        shape ? grown(overlay, GEOSGeom_clone_r(overlay->geos, shape), -REMNANT_FILM / 2) : NULL;
    if (inner && GEOSLength_r(overlay->geos, shape, &before) &&
        GEOSLength_r(overlay->geos, inner, &after) && before - after > SHORTEST_FILM)
        return replace(overlay, shape, grown(overlay, inner, REMNANT_FILM / 2));
    return replace(overlay, inner, shape);
}

static Profiles combined(Arena *arena, const Plies *plies)
{
    Overlay overlay = {GEOS_init_r(), arena, arena_new()};
    GEOSGeometry *shape = GEOSGeom_createEmptyPolygon_r(overlay.geos);
    for (size_t next = 0; shape && next < plies->count;) {
        bool subtracted = plies->items[next].subtracted;
        GEOSGeometry *run = next_run(&overlay, plies, &next);
        shape = replace(&overlay, shape,
                        run ? (subtracted ? GEOSDifferencePrec_r
                                          : GEOSUnionPrec_r)(overlay.geos, shape, run, GRID)
                            : NULL);
        GEOSGeom_destroy_r(overlay.geos, run);
    }
    return finish(&overlay, without_films(&overlay, shape));
}

Profiles remnants_of_plies(Arena *arena, const Plies *plies)
{
    Arena *scratch = arena_new();
    Plies rest = {0};
    Profile holes = {0};
    Profiles profiles = {0};
    set_lone_holes_apart(scratch, plies, &rest, &holes);
    if (rest.count == 1 && !rest.items->subtracted)
        PUSH(arena, &profiles, rest.items->profile);
    else if (rest.count > 1)
        profiles = combined(arena, &rest);
    EACH (Profile, profile, &profiles) {
        Profile whole = *profile;
        UNSHARE(arena, profile);
        EACH (const Contour, hole, &holes)
            if (profile_contains(&whole, hole->segments.items->from))
                profile_add(arena, profile, hole);
    }
    arena_free(scratch);
    return profiles;
}
