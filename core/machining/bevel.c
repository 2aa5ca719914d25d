/* A face is taken as a section that is swept along a line, or round an axis, at one level. */
#include "core/machining/bevel.h"

#include "core/machining/footprint.h"
#include "core/machining/proposal.h"

/* In mm. */
#define JOINED 5e-3
#define LEAST_BEVEL 0.03
/* Of a face's area. */
#define WORTH_A_FEATURE 0.1
/* Facets turn by less, so a wider gap between their corners is no part of the face. */
#define WIDEST_FACET radians(35)

typedef struct {
    const char *type;
    Frame view;
    double top, width, depth, radius;
    Segments line; /* in the view, with the air on its left */
    FaceNodes faces;
} Bevel;

typedef LIST(Bevel) Bevels;

/* One side of a face, seen from one way: a rounding that goes over a crest has two. */
typedef struct {
    Bench *bench;
    FaceNode *face;
    Frame view;
    bool turned;
    Vec2 center, across; /* a straight one's `across` is toward the air */
    double hand;         /* of a turned one: 1 if the air is outside it, or else -1 */
    Points points;       /* along it, toward the air, and up; along a turned one is an angle */
} Strip;

static Vec3 strip_point(const Strip *strip, Vec3 point)
{
    Vec3 at = frame_local_point(&strip->view, point);
    Vec2 from = sub2(flat(at), strip->center);
    return strip->turned ? vec3(length2(from) < JOINED ? NAN : atan2(from.y, from.x),
                                strip->hand * length2(from), at.z)
                         : vec3(dot2(from, right2(strip->across)), dot2(from, strip->across), at.z);
}

/* False unless a tool gets to nearly all of it. */
static bool gather(Strip *strip)
{
    Proof *proof = &strip->bench->proof;
    const Mesh *mesh = proof->solid.mesh;
    double open = 0, all = 0;
    EACH (const size_t, index, &proof->faces[strip->face->number].spots) {
        const Spot *spot = &proof->spots.items[*index];
        Vec3 at = strip_point(strip, spot->ray.origin);
        if (spot->made || dot3(spot->ray.direction, strip->view.z) <= 0 ||
            strip_point(strip, step3(spot->ray.origin, spot->ray.direction, TRUE_TO)).y <= at.y)
            continue;
        all += spot->area;
        open += proof_is_open(proof, spot, strip->view.z) ? spot->area : 0;
        for (int i = 0; i < 3; i++)
            PUSH(strip->bench->arena, &strip->points,
                 strip_point(strip, mesh_corner(mesh, &mesh->triangles.items[*index], i)));
    }
    return open > 0.9 * all && all > WORTH_A_FEATURE * proof->faces[strip->face->number].area;
}

/* Its top is at the box's low x and high y. A rounding stops at its crest and where it is upright.
 */
static Box2 section_of(const Strip *strip, double radius)
{
    const Surface *surface = &strip->face->surface;
    Box2 box = box2_empty();
    EACH (const Vec3, point, &strip->points)
        box = box2_with(box, vec2(point->y, point->z));
    if (radius == 0)
        return box;
    Vec3 middle = strip_point(strip, surface->origin);
    middle.y += face_is(strip->face, SURFACE_TORUS) ? strip->hand * surface->radius : 0;
    if (surface->hollow && box.high.x > middle.y)
        box = (Box2){{box.low.x, middle.z - radius}, {middle.y, box.high.y}};
    if (surface->hollow && box.high.y > middle.z)
        box = (Box2){{middle.y - radius, box.low.y}, {box.high.x, middle.z}};
    if (!surface->hollow && box.low.x < middle.y)
        box = (Box2){{middle.y, box.low.y}, {box.high.x, middle.z + radius}};
    if (!surface->hollow && box.low.y < middle.z)
        box = (Box2){{box.low.x, middle.z}, {middle.y + radius, box.high.y}};
    return box;
}

static int by_x(const void *first, const void *second)
{
    return ORDER(((const Vec3 *)first)->x, ((const Vec3 *)second)->x);
}

/* From where to where its points lie, of those between two heights. */
static Vec2 stretch_of(const Strip *strip, double low, double high)
{
    Points points = {0};
    EACH (const Vec3, point, &strip->points)
        if (!isnan(point->x) && point->z > low - JOINED && point->z < high + JOINED)
            PUSH(strip->bench->arena, &points, *point);
    if (!points.items)
        return vec2(NAN, NAN);
    SORT(&points, by_x);
    Vec2 stretch = {points.items->x, LAST(&points).x};
    for (size_t i = 1; i < points.count && strip->turned; i++)
        if (points.items[i].x - points.items[i - 1].x > 2 * M_PI - (stretch.y - stretch.x))
            stretch = vec2(points.items[i].x, points.items[i - 1].x + 2 * M_PI);
    return strip->turned && stretch.y - stretch.x > 2 * M_PI - WIDEST_FACET ? vec2(0, 2 * M_PI)
                                                                            : stretch;
}

static Segments line_of(const Strip *strip, Vec2 stretch, double wall)
{
    Contour line = {0};
    Vec2 ends[2];
    int halves = strip->turned && stretch.y - stretch.x > M_PI + SAME_POINT ? 2 : 1;
    for (int half = 0; half < halves; half++) {
        for (int i = 0; i < 2; i++) {
            double share = (double)(half + i) / halves;
            double at = stretch.x + (stretch.y - stretch.x) *
                                        (strip->turned && strip->hand > 0 ? 1 - share : share);
            ends[i] = strip->turned ? add2(strip->center, turn2(vec2(fabs(wall), 0), at))
                                    : step2(step2(strip->center, strip->across, wall),
                                            right2(strip->across), at);
        }
        contour_add(
            strip->bench->arena, &line,
            segment_make(ends[0], ends[1],
                         strip->turned ? -strip->hand * (stretch.y - stretch.x) / halves : 0,
                         NO_EDGE));
    }
    return line.segments;
}

static Trial *trial_of(Bench *bench, const Bevel *bevel)
{
    Finding finding = {
        .frame = bevel->view,
        {{[DIM_WIDTH] = bevel->width, [DIM_DEPTH] = bevel->depth, [DIM_RADIUS] = bevel->radius}}};
    finding.frame.origin = step3(finding.frame.origin, finding.frame.z, bevel->top);
    return trial_if_harmless(bench, outline_proposal(bench->arena, bench->workpiece, bevel->type,
                                                     &finding, &bevel->line));
}

static Bevel bevel_of(const Strip *strip)
{
    const Surface *surface = &strip->face->surface;
    bool straight = surface->kind == SURFACE_PLANE || surface->kind == SURFACE_CONE;
    double radius = straight                         ? 0
                    : surface->kind == SURFACE_TORUS ? surface->second
                                                     : surface->radius;
    Box2 section = section_of(strip, radius);
    Bevel bevel = {straight          ? "edge-chamfer"
                   : surface->hollow ? "edge-cove"
                                     : "edge-fillet",
                   strip->view,
                   section.high.y,
                   box2_size(section).x,
                   box2_size(section).y,
                   radius};
    PUSH(strip->bench->arena, &bevel.faces, strip->face);
    return bevel;
}

bool bevel_runs_on(const FaceNode *face)
{
    SurfaceKind curved = face_is(face, SURFACE_PLANE) ? SURFACE_CONE : SURFACE_TORUS;
    EACH (const GraphArc, arc, &face->arcs)
        if (arc->bend == ARC_SMOOTH && face_is(arc->other, curved) &&
            (curved == SURFACE_CONE || ways_square(arc->other->surface.axis, face->surface.axis)))
            return true;
    return false;
}

/* Along all of the face, or where it ends in a mitre, along what runs its whole depth. */
static void try_strip(Strip strip, double most, Bevels *bevels)
{
    Bench *bench = strip.bench;
    if (proof_is_made(&bench->proof, strip.face) || !gather(&strip))
        return;
    Bevel bevel = bevel_of(&strip);
    Box2 section = section_of(&strip, bevel.radius);
    double size = greater(bevel.width, bevel.depth);
    if (lesser(bevel.width, bevel.depth) < LEAST_BEVEL || (!strip.turned && size > most))
        return;
    const Vec2 stretches[] = {stretch_of(&strip, -HUGE_VAL, HUGE_VAL),
                              stretch_of(&strip, -HUGE_VAL, section.low.y),
                              stretch_of(&strip, section.high.y, HUGE_VAL)};
    for (size_t i = 0; i < COUNT_OF(stretches); i++) {
        if (!(stretches[i].y - stretches[i].x >
              (strip.turned || isinf(most) || bevel_runs_on(strip.face) ? SAME_POINT
                                                                        : lesser(2 * size, most))))
            continue;
        bevel.line = line_of(&strip, stretches[i],
                             bevel.radius > 0 && strip.face->surface.hollow ? section.low.x
                                                                            : section.high.x);
        Trial *trial = bevel.line.count ? trial_of(bench, &bevel) : NULL;
        if (trial && proof_share(&bench->proof, &trial->pieces, strip.face) > WORTH_A_FEATURE) {
            proof_accept(&bench->proof, &trial->pieces, &bevel.faces);
            PUSH(bench->arena, bevels, bevel);
            return;
        }
    }
}

/* A whole cylinder is a pin or a bore, and is made along its axis. */
static bool has_straight_edge(const FaceNode *cylinder)
{
    EACH (const GraphArc, arc, &cylinder->arcs)
        if (ways_parallel(arc->edge->tangent, cylinder->surface.axis))
            return true;
    return false;
}

static void try_face(Bench *bench, FaceNode *face, const Frame *view, double most, Bevels *bevels)
{
    Vec3 axis = frame_local_direction(view, face->surface.axis);
    bool cylinder = face_is(face, SURFACE_CYLINDER);
    Strip strip = {bench, face, *view, !cylinder && face_is_turned_about(face, view->z),
                   flat(frame_local_point(view, face->surface.origin))};
    if (!strip.turned &&
        !(cylinder ? fabs(axis.z) < NO_ANGLE && has_straight_edge(face)
                   : face_is(face, SURFACE_PLANE) && length2(flat(axis)) > NO_ANGLE &&
                         axis_of(face->surface.axis) < 0))
        return;
    for (int hand = 1; hand >= -1; hand -= 2) {
        strip.hand = hand;
        strip.across = scale2(unit2(cylinder ? left2(flat(axis)) : flat(axis)), hand);
        try_strip(strip, most, bevels);
    }
}

static bool runs_into(const Bevel *a, const Bevel *b)
{
    return a != b && a->line.count && b->line.count && a->type == b->type &&
           fabs(a->top - b->top) + fabs(a->width - b->width) + fabs(a->depth - b->depth) +
                   fabs(a->radius - b->radius) <
               JOINED &&
           distance2(LAST(&a->line).to, b->line.items->from) < JOINED;
}

static void keep_joined(Bench *bench, Bevels *bevels)
{
    EACH (Bevel, bevel, bevels) {
        for (size_t i = 0; i < bevels->count; i++) {
            Bevel *next = &bevels->items[i];
            if (!runs_into(bevel, next))
                continue;
            next->line.items->from = LAST(&bevel->line).to;
            EACH (const Segment, segment, &next->line)
                PUSH(bench->arena, &bevel->line, *segment);
            EACH (FaceNode *const, face, &next->faces)
                PUSH(bench->arena, &bevel->faces, *face);
            next->line.count = 0;
            i = SIZE_MAX;
        }
    }
    EACH (const Bevel, bevel, bevels) {
        Trial *trial = bevel->line.count ? trial_of(bench, bevel) : NULL;
        if (trial)
            trial_keep(bench, trial, &bevel->faces);
    }
}

static void add_way(Arena *arena, Points *ways, Vec3 way)
{
    EACH (const Vec3, known, ways)
        if (dot3(*known, way) > PARALLEL_WAYS)
            return;
    PUSH(arena, ways, way);
}

/* The axes of turned faces come first, so that the straight ones between them go the same way. */
static Points ways_to_try(const Bench *bench)
{
    Points ways = {0};
    for (int square = 1; square >= 0; square--) {
        EACH (const FaceNode, face, &bench->proof.graph->nodes) {
            if ((face_is(face, SURFACE_CONE) || face_is(face, SURFACE_TORUS)) &&
                !proof_is_made(&bench->proof, face) &&
                (axis_of(face->surface.axis) >= 0) == square) {
                add_way(bench->arena, &ways, face->surface.axis);
                add_way(bench->arena, &ways, scale3(face->surface.axis, -1));
            }
        }
        for (int i = 0; i < 6 && square; i++)
            add_way(bench->arena, &ways, scale3(axis_way(2 - i / 2), i % 2 ? -1 : 1));
    }
    return ways;
}

void bevels_cut(Bench *bench, double most)
{
    Points ways = ways_to_try(bench);
    EACH (const Vec3, way, &ways) {
        Frame view = proposal_view(bench->arena, bench->workpiece, *way);
        Bevels bevels = {0};
        EACH (FaceNode, face, &bench->proof.graph->nodes)
            try_face(bench, face, &view, most, &bevels);
        keep_joined(bench, &bevels);
    }
}
