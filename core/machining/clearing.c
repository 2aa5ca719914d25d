/* From one way, the stock's outline loses the footprint of each face in turn, from the highest
 * down. What is left of it at any level is open to the tool, and can be cut down to there. */
#include "core/machining/clearing.h"

#include "core/machining/footprint.h"
#include "core/machining/layer.h"
#include "core/machining/proposal.h"
#include "core/machining/shaping.h"

/* Of all the waste: a cut that makes no face must take this much. */
#define WORTH_CUTTING 0.002
#define WORTH_TILTING 0.01
/* Of the stock's diagonal, squared: much may be left over such a slope, even once it is made. */
#define LARGE_FACE 0.01
/* In mm. */
#define SAME_LEVEL 2e-3

enum {
    RAYS_ACROSS = 28,
    MOST_SLOPES = 12
};

typedef struct {
    Bench *bench;
    Frame view;
    Box3 stock; /* in the view */
    Footprints prints;
    double least;    /* volume that is worth a cut */
    Profiles deeper; /* what goes on below the level at hand, and so can wait for a lower one */
} Clearing;

/* What stands over a level, within an outline. Its volume and its faces are what cannot wait. */
typedef struct {
    double volume, top;
    Box2 box;
    Vec2 spacing; /* of the rays that found it */
    bool on_face; /* some of it is on a face that is still to be made */
} Standing;

static Ray ray_up(const Clearing *clearing, Vec2 at)
{
    return (Ray){frame_point(&clearing->view, lift(at, 0)), clearing->view.z};
}

static Vec2 grid_point(Box2 box, int index)
{
    int row = index / RAYS_ACROSS, column = index % RAYS_ACROSS;
    /* Each row and column is askew, so that few rays miss a narrow strip. */
    return vec2(
        box.low.x + box2_size(box).x * (column + (row * 11 % RAYS_ACROSS + 0.43) / RAYS_ACROSS) /
                        RAYS_ACROSS,
        box.low.y + box2_size(box).y * (row + (column * 17 % RAYS_ACROSS + 0.57) / RAYS_ACROSS) /
                        RAYS_ACROSS);
}

static Box2 flat_box(Box3 box)
{
    return (Box2){flat(box.low), flat(box.high)};
}

static bool boxes_overlap(Box2 a, Box2 b)
{
    return a.low.x <= b.high.x && b.low.x <= a.high.x && a.low.y <= b.high.y && b.low.y <= a.high.y;
}

static bool is_wanted(const Proof *proof, const Spot *spot)
{
    return !spot->made && !proof_is_made(proof, spot->face);
}

static bool can_wait(const Clearing *clearing, Vec2 at)
{
    EACH (const Profile, profile, &clearing->deeper)
        if (boxes_overlap((Box2){at, at}, profile->items->bounds) && profile_contains(profile, at))
            return true;
    return false;
}

static void add_faces(const Clearing *clearing, const Profile *outline, double level, Box3 within,
                      Uncut *uncut, Standing *standing)
{
    Proof *proof = &clearing->bench->proof;
    Indexes near = {0};
    boxtree_near(clearing->bench->arena, proof->tree, within, &near);
    EACH (const size_t, index, &near) {
        const Spot *spot = &proof->spots.items[*index];
        Vec3 at = frame_local_point(&clearing->view,
                                    step3(spot->ray.origin, spot->ray.direction, spot->slack));
        if (!is_wanted(proof, spot) || at.z < level || !profile_contains(outline, flat(at)))
            continue;
        standing->on_face = standing->on_face || !can_wait(clearing, flat(at));
        standing->box = box2_with(standing->box, flat(at));
        uncut_beyond(uncut, ray_up(clearing, flat(at)), level, &standing->top);
        standing->top = greater(standing->top, at.z);
        for (int i = 0; i < 3; i++) {
            Vec3 corner =
                mesh_corner(proof->solid.mesh, &proof->solid.mesh->triangles.items[*index], i);
            standing->box =
                box2_with(standing->box, flat(frame_local_point(&clearing->view, corner)));
        }
    }
}

static Standing standing_on(const Clearing *clearing, const Profile *outline, double level)
{
    Box2 bounds = outline->items->bounds;
    Piece column = {outline, clearing->stock.high.z - level, clearing->view};
    column.frame.origin = step3(column.frame.origin, column.frame.z, level);
    Box3 within =
        box3_grown(piece_bounds(&column, &FRAME_IDENTITY), TRUE_TO + clearing->bench->proof.sag);
    Uncut uncut = uncut_within(clearing->bench, within);
    Standing standing = {0, level, box2_empty(), scale2(box2_size(bounds), 1.0 / RAYS_ACROSS)};
    for (int i = 0; i < RAYS_ACROSS * RAYS_ACROSS; i++) {
        Vec2 at = grid_point(bounds, i);
        double length = profile_contains(outline, at)
                            ? uncut_beyond(&uncut, ray_up(clearing, at), level, &standing.top)
                            : 0;
        standing.volume += (length > 0 && can_wait(clearing, at) ? 0 : length) *
                           standing.spacing.x * standing.spacing.y;
        standing.box = length > 0 ? box2_with(standing.box, at) : standing.box;
    }
    add_faces(clearing, outline, level, within, &uncut, &standing);
    return standing;
}

/* Rays may miss the peak of what slopes, so a cut begins a little over that. */
static double start_over(const Clearing *clearing, const Standing *standing)
{
    double start = lesser(clearing->stock.high.z, ceil(standing->top + length2(standing->spacing)));
    EACH (const Footprint, print, &clearing->prints)
        if (print->box.high.z > standing->top - SAME_LEVEL)
            start = lesser(start, print->box.high.z);
    return start;
}

/* A cut need not go far beyond the metal that there is. */
static Profiles round_standing(Arena *arena, const Profile *outline, const Standing *standing)
{
    Vec2 margin = scale2(standing->spacing, 2), low = sub2(standing->box.low, margin),
         high = add2(standing->box.high, margin);
    return remnants_within(arena, outline,
                           (Box2){{floor(low.x), floor(low.y)}, {ceil(high.x), ceil(high.y)}});
}

static void cut_down_to(const Clearing *clearing, const Profile *outline, double level,
                        bool through)
{
    Bench *bench = clearing->bench;
    if (level > clearing->stock.high.z - TRUE_TO)
        return;
    Standing whole = standing_on(clearing, outline, level);
    if (!whole.on_face && whole.volume < clearing->least)
        return;
    Profiles parts = round_standing(bench->arena, outline, &whole);
    EACH (const Profile, part, &parts) {
        Standing standing = parts.count > 1 ? standing_on(clearing, part, level) : whole;
        Layer layer = {clearing->view, *part, start_over(clearing, &standing), level, through};
        if (standing.on_face || standing.volume >= clearing->least)
            layer_cut(bench, &layer, standing.volume >= clearing->least);
    }
}

static double area_of(const Profiles *profiles)
{
    double area = 0;
    EACH (const Profile, profile, profiles)
        area += profile_area(profile);
    return area;
}

/* Cuts it down to these faces if any is in it, and adds what goes on below them to `lower`. */
static void meet_level(const Clearing *clearing, const Profile *outline, Footprints level,
                       Profiles *lower)
{
    Arena *arena = clearing->bench->arena;
    Cutouts cutouts = {0};
    EACH (const Footprint, print, &level)
        if (boxes_overlap(flat_box(box3_grown(print->box, -REMNANT_SLIVER / 2)),
                          outline->items->bounds))
            PUSH(arena, &cutouts, print->cutout);
    Profiles left = cutouts.count ? remnants_of(arena, outline, &cutouts) : (Profiles){0};
    if (!cutouts.count ||
        (left.count == 1 && profile_area(outline) - area_of(&left) < TRUE_TO * TRUE_TO)) {
        PUSH(arena, lower, *outline);
        return;
    }
    Clearing here = *clearing;
    here.deeper = left;
    cut_down_to(&here, outline, level.items->box.high.z, false);
    EACH (const Profile, profile, &left)
        PUSH(arena, lower, *profile);
}

static Clearing clearing_from(Bench *bench, Vec3 way)
{
    const Graph *graph = bench->proof.graph;
    Piece stock = form_piece(bench->arena, &bench->workpiece->stock);
    Frame view = proposal_view(bench->arena, bench->workpiece, way);
    return (Clearing){bench, view, piece_bounds(&stock, &view),
                      .least = (axis_of(way) >= 0 ? WORTH_CUTTING : WORTH_TILTING) *
                               greater(graph_stock_volume(graph) - graph->brep->volume, 1)};
}

static void clear_from(Bench *bench, Vec3 way)
{
    Arena *arena = bench->arena;
    Clearing clearing = clearing_from(bench, way);
    Profiles open = {0};
    clearing.prints = footprints_of(arena, &bench->proof, &clearing.view);
    PUSH(arena, &open,
         bench->proof.graph->bar > 0 && axis_of(way) == 2
             ? profile_circle(arena, bench->proof.graph->bar)
             : profile_box(arena, flat_box(clearing.stock), 0));
    for (size_t next = 0; next < clearing.prints.count;) {
        Footprints level = {&clearing.prints.items[next]};
        Profiles lower = {0};
        for (; next < clearing.prints.count &&
               clearing.prints.items[next].box.high.z > level.items->box.high.z - SAME_LEVEL;
             next++)
            level.count++;
        EACH (const Profile, outline, &open)
            meet_level(&clearing, outline, level, &lower);
        open = lower;
    }
    EACH (const Profile, outline, &open)
        cut_down_to(&clearing, outline, clearing.stock.low.z, true);
}

/* The metal that a tool can get at from this way, and the faces that it can make. */
static double gain_from(Bench *bench, Uncut *uncut, Vec3 way)
{
    Clearing clearing = clearing_from(bench, way);
    Proof *proof = &bench->proof;
    Vec3 size = box3_size(clearing.stock);
    double volume = 0, area = 0, end = 0;
    for (int i = 0; i < RAYS_ACROSS * RAYS_ACROSS; i++) {
        Ray ray = ray_up(&clearing, grid_point(flat_box(clearing.stock), i));
        volume += uncut_beyond(uncut, ray, proof_last_metal(proof, ray) + proof->sag, &end) *
                  size.x * size.y / (RAYS_ACROSS * RAYS_ACROSS);
    }
    EACH (const FaceNode, face, &proof->graph->nodes) {
        bool wall = proof_is_wall(proof, face, way);
        EACH (const size_t, index, &proof->faces[face->number].spots) {
            const Spot *spot = &proof->spots.items[*index];
            if ((wall || dot3(spot->ray.direction, way) > PARALLEL_WAYS) &&
                is_wanted(proof, spot) && proof_is_open(proof, spot, way))
                area += wall ? spot->area : 2 * spot->area;
        }
    }
    /* Most of the waste is open to several sides. It is best taken toward its floors. */
    return area + (volume < clearing.least ? 0 : cbrt(volume));
}

static void clear_by_gain(Bench *bench, Points ways, size_t most)
{
    for (; ways.count && most; most--) {
        Uncut uncut = uncut_within(bench, bench->proof.graph->box);
        Vec3 *best = NULL;
        double greatest = 0;
        EACH (Vec3, way, &ways) {
            double gain = gain_from(bench, &uncut, *way);
            best = gain > greatest ? way : best;
            greatest = greater(greatest, gain);
        }
        if (!best)
            return;
        clear_from(bench, *best);
        *best = LAST(&ways);
        ways.count--;
    }
}

void clear_from_sides(Bench *bench)
{
    Vec3 ways[] = {{0, 0, 1}, {0, 0, -1}, {0, -1, 0}, {0, 1, 0}, {-1, 0, 0}, {1, 0, 0}};
    clear_by_gain(bench, (Points){ways, COUNT_OF(ways)}, COUNT_OF(ways));
}

static void add_way(Arena *arena, Points *ways, Vec3 way)
{
    EACH (const Vec3, known, ways)
        if (dot3(*known, way) > PARALLEL_WAYS)
            return;
    if (axis_of(way) < 0)
        PUSH(arena, ways, way);
}

void clear_from_slopes(Bench *bench)
{
    Vec3 size = box3_size(bench->proof.graph->box);
    double large = LARGE_FACE * dot3(size, size);
    Points ways = {0};
    EACH (const FaceNode, face, &bench->proof.graph->nodes) {
        if (face->surface.kind > SURFACE_CYLINDER ||
            (proof_is_made(&bench->proof, face) &&
             !(face_is(face, SURFACE_PLANE) && face->area > large)))
            continue;
        add_way(bench->arena, &ways, face->surface.axis);
        if (face_is(face, SURFACE_CYLINDER))
            add_way(bench->arena, &ways, scale3(face->surface.axis, -1));
    }
    clear_by_gain(bench, ways, MOST_SLOPES);
}
