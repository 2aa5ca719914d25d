#include "core/toolpath/contours.h"

#include "core/geom/nest.h"
#include "core/toolpath/offset.h"
#include "core/toolpath/rings.h"

#include <limits.h>

/* In mm. */
#define SAME_DRILL 0.001
#define TIGHT \
    0.003 /* by which a hole's radius may fall short of the cutter's, as a spline's does */

typedef struct {
    Arena *arena;
    const FlatWork *work;
    Follower follower;
    const Progress *progress;
    Error *error;
} Cutting;

static bool is_drilled(const FlatWork *work, const Contour *hole)
{
    return contour_is_circle(hole) && 2 * hole->segments.items->radius <= work->drill + SAME_DRILL;
}

static void drill_size(Cutting *cutting, double diameter, Tracks *places)
{
    const FlatWork *work = cutting->work;
    Toolpath *path = cutting->follower.path;
    const char *name = string_printf(cutting->arena, "drill %s", figure(diameter, 3).text);
    Tool drill = {name, USE_DRILL, diameter / 2, .cone = DRILL_CONE};
    toolpath_step(path, "Drilling", &drill, work->drill_rpm);
    while (places->count) {
        Track place = tracks_take_nearest(cutting->arena, places, flat(path->at));
        toolpath_hole(
            path, MOVE_DRILL,
            lift(track_start(&place), -work->depth - drill.radius * drill.cone - BREAKTHROUGH),
            work->milling.plunge);
    }
}

static int by_radius(const void *a, const void *b)
{
    return ORDER(((const Segment *)a)->radius, ((const Segment *)b)->radius);
}

/* Gives the shapes without those holes. */
static Profiles drill_holes(Cutting *cutting)
{
    Arena *arena = cutting->arena;
    Profiles rest = {0};
    Segments circles = {0};
    Tracks places = {0};
    EACH (const Profile, shape, &cutting->work->shapes) {
        Profile kept = {0};
        EACH (const Contour, loop, shape) {
            if (loop != shape->items && is_drilled(cutting->work, loop))
                PUSH(arena, &circles, loop->segments.items[0]);
            else
                PUSH(arena, &kept, *loop);
        }
        PUSH(arena, &rest, kept);
    }
    SORT(&circles, by_radius);
    EACH (const Segment, circle, &circles) {
        double size = round(2 * circle->radius / SAME_DRILL);
        Track place = {0};
        PUSH(arena, &place.segments, (Segment){circle->center, circle->center});
        PUSH(arena, &places, place);
        if (circle == &LAST(&circles) || round(2 * circle[1].radius / SAME_DRILL) != size)
            drill_size(cutting, size * SAME_DRILL, &places);
    }
    return rest;
}

/* A track, and how it lies among the others. */
typedef struct {
    Track track;
    Contour loop;
    int depth;  /* how many go round it */
    bool holds; /* it goes round a part, or round a hole that has one in it */
} Lap;

typedef LIST(Lap) Laps;

static int by_depth(const void *a, const void *b)
{
    const Lap *first = a, *second = b;
    return first->depth != second->depth
               ? ORDER(second->depth, first->depth)
               : ORDER(first->track.segments.items->from.x, second->track.segments.items->from.x);
}

/* The innermost come first, while what is round them still holds them. */
static Laps laps_of(Arena *arena, const Tracks *tracks)
{
    Laps laps = {0};
    LIST(Box3) boxes = {0};
    Indexes near = {0};
    EACH (const Track, track, tracks) {
        Lap lap = {*track, .depth = track->closed ? 0 : INT_MAX / 2};
        EACH (const Segment, segment, &track->segments)
            contour_add(arena, &lap.loop, *segment);
        lap.holds = !track->closed || contour_area(&lap.loop) > 0;
        PUSH(arena, &laps, lap);
        PUSH(arena, &boxes, (Box3){lift(lap.loop.bounds.low, 0), lift(lap.loop.bounds.high, 0)});
    }
    const BoxTree *tree = boxtree_build(arena, boxes.items, boxes.count);
    EACH (Lap, lap, &laps) {
        Vec2 at = segment_point(lap->track.segments.items, 0.5);
        boxtree_near(arena, tree, box_around(at, 0), &near);
        EACH (const size_t, index, &near) {
            Lap *other = &laps.items[*index];
            bool within = other != lap && other->track.closed &&
                          profile_contains(&(Profile){&other->loop, 1}, at);
            lap->depth += within;
            other->holds |= within;
        }
    }
    SORT(&laps, by_depth);
    return laps;
}

/* The point that far along; or rather one near it, in the clear of an edge that is long enough. */
static Vec2 tab_place(const Contour *loop, double along, double leeway, double radius)
{
    Vec2 plain = loop->segments.items->from, best = {NAN, NAN};
    double before = 0;
    EACH (const Segment, segment, &loop->segments) {
        double length = segment_length(segment);
        double at = CLAMP(along - before, radius, length - radius);
        if (along >= before && along < before + length)
            plain = segment_point(segment, (along - before) / length);
        if (segment->edge != NO_EDGE && length >= 2 * radius &&
            fabs(before + at - along) < leeway) {
            leeway = fabs(before + at - along);
            best = segment_point(segment, at / length);
        }
        before += length;
    }
    return isnan(best.x) ? plain : best;
}

static bool place_tabs(Cutting *cutting, const Laps *laps)
{
    const FlatWork *work = cutting->work;
    Bridges *bridges = &cutting->follower.bridges;
    bridges->radius = work->milling.tool.radius + work->tab_width / 2;
    bridges->top = work->tab_height - work->depth;
    if (work->tabs && work->tab_height >= work->depth)
        return FAIL_AT(cutting->error, "tab-height",
                       "tab-height: it must be under the depth, %s mm",
                       figure(work->depth, 3).text);
    EACH (const Lap, lap, laps) {
        if (!work->tabs || !lap->track.closed || contour_area(&lap->loop) <= 0)
            continue;
        double pitch = contour_length(&lap->loop) / work->tabs;
        if (pitch < 3 * bridges->radius)
            return FAIL_AT(cutting->error, "tabs", "tabs: the outline at %s has room for only %d",
                           place_text(track_start(&lap->track)).text,
                           (int)(pitch * work->tabs / (3 * bridges->radius)));
        for (int i = 0; i < work->tabs; i++)
            PUSH(cutting->arena, &bridges->centers,
                 tab_place(&lap->loop, (i + 0.5) * pitch, pitch / 2 - bridges->radius,
                           bridges->radius));
    }
    return true;
}

static bool goes_on(const Cutting *cutting, size_t done, size_t all)
{
    return toolpath_has_room(cutting->follower.path, cutting->error) &&
           progress_goes_on(cutting->progress, "Laying the path", (double)done / (double)all,
                            cutting->error);
}

static Lap take_nearest(Laps *laps, Vec2 point)
{
    Lap *nearest = laps->items;
    EACH (Lap, lap, laps)
        if (lap->depth == laps->items->depth && distance2(track_start(&lap->track), point) <
                                                    distance2(track_start(&nearest->track), point))
            nearest = lap;
    Lap taken = *nearest;
    *nearest = *laps->items++;
    laps->count--;
    return taken;
}

/* The cutter plunges into a hole that is of its own size but for the drawing's rounding. */
static void add_tight_holes(Arena *arena, const Profiles *shapes, const Barriers *barriers,
                            Tracks *tracks)
{
    double radius = barriers->items->reach;
    EACH (const Profile, shape, shapes) {
        for (size_t i = 1; i < shape->count; i++) {
            Vec2 center = box2_center(shape->items[i].bounds),
                 size = box2_size(shape->items[i].bounds);
            if (greater(size.x, size.y) > 2 * (radius + TIGHT) ||
                !barriers_free(barriers, center, -TIGHT) ||
                tracks_pass_within(tracks, center, radius))
                continue;
            PUSH(arena, tracks, (Track){.closed = true});
            PUSH(arena, &LAST(tracks).segments, (Segment){center, center});
        }
    }
}

static bool cut_contours(Cutting *cutting)
{
    const FlatWork *work = cutting->work;
    Arena *arena = cutting->arena;
    Toolpath *path = cutting->follower.path;
    Profiles shapes = drill_holes(cutting);
    Barriers barriers = {&(Barrier){walls_round(arena, &shapes), work->milling.tool.radius}, 1};
    Tracks tracks = offset_tracks(arena, &barriers, 0, EVERYWHERE);
    add_tight_holes(arena, &shapes, &barriers, &tracks);
    Laps laps = laps_of(arena, &tracks);
    if (!place_tabs(cutting, &laps))
        return false;
    toolpath_step(path, "Contours", &work->milling.tool, work->milling.rpm);
    while (laps.count) {
        Lap lap = take_nearest(&laps, flat(path->at));
        milling_direct(arena, &work->milling, &(Tracks){&lap.track, 1});
        follow_to_depth(lap.holds ? &cutting->follower : &(Follower){path, &work->milling},
                        &lap.track, &barriers, work->depth);
        if (!goes_on(cutting, tracks.count - laps.count, tracks.count))
            return false;
    }
    return true;
}

static bool clear_pockets(Cutting *cutting, const Profiles *pockets)
{
    const FlatWork *work = cutting->work;
    const Milling *milling = &work->milling;
    int passes = milling_passes(milling, work->depth);
    toolpath_step(cutting->follower.path, "Pockets", &milling->tool, milling->rpm);
    EACH (Profile, pocket, pockets) {
        size_t done = (size_t)(pocket - pockets->items);
        Barrier walls = {walls_within(cutting->arena, &(Profiles){pocket, 1}),
                         milling->tool.radius};
        Tier above = {0}, tier = {.barriers = {&walls, 1}};
        Clearance clearance = {milling,
                               &tier.barriers,
                               pocket->items->bounds,
                               .band = HUGE_VAL,
                               .progress = cutting->progress,
                               (double)done / (double)pockets->count};
        if (!rings_find(cutting->arena, &clearance, &tier.rings, cutting->error))
            return false;
        for (int i = 1; i <= passes; i++, above = tier) {
            tier.z = -work->depth * i / passes;
            follow_tier(&cutting->follower, &tier, &above, EVERYWHERE);
            if (!goes_on(cutting, done, pockets->count))
                return false;
        }
        toolpath_retract(cutting->follower.path);
    }
    return true;
}

static bool lies_in_a_hole(const Profiles *shapes, const Profile *shape)
{
    EACH (const Profile, other, shapes)
        if (other != shape &&
            profile_contains(&(Profile){other->items, 1}, shape->items->segments.items->from))
            return true;
    return false;
}

/* A part that lies in a hole is an island there. */
static bool holes_as_pockets(Arena *arena, const Profiles *shapes, Profiles *pockets, Error *error)
{
    Loops loops = {0};
    Nest nest;
    EACH (const Profile, shape, shapes) {
        if (lies_in_a_hole(shapes, shape))
            PUSH(arena, &loops, shape->items[0]);
        for (size_t i = 1; i < shape->count; i++)
            PUSH(arena, &loops, contour_reversed(arena, &shape->items[i]));
    }
    if (!loops.count)
        return FAIL_AT(error, "cut",
                       "cut: there are no holes; cut=pockets clears the outline itself");
    Snag snag = nest_loops(arena, &loops, &nest);
    *pockets = (Profiles){nest.profiles.items, nest.profiles.count};
    return !snag.kind || FAIL(error, "two holes touch at %s", place_text(snag.at).text);
}

static bool cut_all(const FlatWork *work, const Progress *progress, Toolpath *path, FlatAim *aim,
                    Error *error)
{
    Arena *arena = path->arena;
    Cutting cutting = {arena, work, {path, &work->milling}, progress, error};
    Profiles *shapes = arena_clone(arena, &work->shapes, sizeof work->shapes);
    bool clears = work->cut != CUT_CONTOURS;
    if ((work->cut == CUT_HOLES && !holes_as_pockets(arena, &work->shapes, shapes, error)) ||
        !(clears ? clear_pockets(&cutting, shapes) : cut_contours(&cutting)))
        return false;
    const Bridges *tabs = &cutting.follower.bridges;
    *aim = (FlatAim){
        shapes,        clears,    work->depth, work->milling.tool.radius, clears ? 0 : work->drill,
        tabs->centers, tabs->top, tabs->radius};
    return toolpath_end_step(path) ||
           FAIL_AT(error, "tool", "tool: a cutter of %s mm fits into none of them",
                   figure(2 * work->milling.tool.radius, 3).text);
}

static Box2 shapes_bounds(const Profiles *shapes)
{
    Box2 box = shapes->items->items->bounds;
    EACH (const Profile, shape, shapes)
        box = box2_with(box2_with(box, shape->items->bounds.low), shape->items->bounds.high);
    return box;
}

static Profiles about_zero(Arena *arena, Profiles shapes, FlatZero zero)
{
    Box2 box = shapes_bounds(&shapes);
    Vec2 shift = scale2(zero == ZERO_CORNER ? box.low : box2_center(box), -1);
    UNSHARE(arena, &shapes);
    EACH (Profile, shape, &shapes) {
        UNSHARE(arena, shape);
        EACH (Contour, loop, shape)
            *loop = contour_moved(arena, loop, vec2(1, 0), vec2(0, 1), shift);
    }
    return shapes;
}

bool contours_tape(Arena *arena, const FlatWork *work, const Progress *progress, Tape *tape,
                   Error *error)
{
    Toolpath path = {arena, work->title, work->safe};
    FlatWork placed = *work;
    FlatAim aim;
    if (work->zero != ZERO_DRAWN)
        placed.shapes = about_zero(arena, work->shapes, work->zero);
    Box2 box = shapes_bounds(&placed.shapes);
    PUSH(arena, &path.remarks,
         string_printf(arena, "The shapes lie from %s to %s, in mm", place_text(box.low).text,
                       place_text(box.high).text));
    PUSH(arena, &path.remarks,
         string_printf(arena, "Z0 is the top, and it cuts %s deep", figure(work->depth, 3).text));
    *tape = (Tape){.section = placed.shapes};
    return cut_all(&placed, progress, &path, &aim, error) &&
           tape_make(arena, &path, work->post, (Aim){&aim}, progress, tape, error);
}
