#include "core/geom/form.h"

#include "core/geom/centroid.h"
#include "core/geom/tiling.h"

#define WIDEST_TURN radians(10)
#define SMOOTH 1e-6
/* A far end that draws in to a line or a point is meshed this little short of it. */
#define SHORT_OF 0.999

enum {
    ROUNDING_STEPS = 6,
    VOLUME_STEPS = 64,
    TURNING_STEPS = 24,
    MOST_TURNING_STEPS = 360
};

static int fineness(Faceting faceting)
{
    return faceting == FACETS_FINE ? 4 : 1;
}

/* Chords lie within their arc. Where they are to hold its area, the corners between them stand out
 * by this share of the radius, and its ends stay. */
static double arc_swell(Faceting faceting, double sweep, int chords)
{
    double turn = sweep / chords;
    return faceting != FACETS_WITHIN ? turn * turn / 12 * chords / (chords - 1) : 0;
}

/* Where a drafted wall is: up its straight part for shares to 1, and round its rounding to 2. */
typedef struct {
    double z, inset;
} Level;

static double rounding_turn(const Form *form)
{
    return M_PI / 2 - form->draft;
}

static Level level_at(const Form *form, double share)
{
    double radius = form->rounding, straight = form->height - radius * (1 - sin(form->draft));
    if (share <= 1)
        return (Level){share * straight, share * straight * tan(form->draft)};
    double angle = form->draft + (share - 1) * rounding_turn(form);
    return (Level){straight + radius * (sin(angle) - sin(form->draft)),
                   straight * tan(form->draft) + radius * (cos(form->draft) - cos(angle))};
}

double form_inset(const Form *form)
{
    return level_at(form, 2).inset;
}

/* Drawn in by d, a contour loses its length times d, and gets back this times d squared. */
static double corner_factor(const Contour *contour)
{
    double factor = 0;
    const Segment *before = &LAST(&contour->segments);
    EACH (const Segment, segment, &contour->segments) {
        factor += tan(segment_turn(before, segment) / 2) + segment->sweep / 2;
        before = segment;
    }
    return factor;
}

/* By Simpson's rule, which is exact on the straight part. */
static double drafted_volume(const Form *form)
{
    const Contour *outline = form->profile.items;
    double area = contour_area(outline), length = contour_length(outline),
           corners = corner_factor(outline), volume = 0;
    for (int round = 0; round < 2; round++) {
        for (int i = 0; i <= VOLUME_STEPS; i++) {
            double share = (double)i / VOLUME_STEPS, inset = level_at(form, round + share).inset;
            double pace = round ? form->rounding * rounding_turn(form) *
                                      cos(form->draft + share * rounding_turn(form))
                                : level_at(form, 1).z;
            double weight = i == 0 || i == VOLUME_STEPS ? 1 : 2 + 2 * (i % 2);
            volume += weight * pace * (area - length * inset + corners * inset * inset) /
                      (3 * VOLUME_STEPS);
        }
    }
    return volume;
}

static double whole_sweep(const Form *form)
{
    return form->sweep > 0 ? form->sweep : 2 * M_PI;
}

double form_volume(const Form *form)
{
    if (form->kind == FORM_DRAFTED)
        return drafted_volume(form);
    return profile_area(&form->profile) *
           (form->kind == FORM_TURNED ? whole_sweep(form) * profile_centroid(&form->profile).x
                                      : form->height);
}

/* A point of a contour, and how it moves as the contour draws in by 1. */
typedef struct {
    Vec2 at, inward;
    bool corner;
} Post;

typedef LIST(Post) Posts;

static void add_arc_posts(Arena *arena, const Segment *arc, Faceting faceting, Posts *posts)
{
    int chords = (int)ceil(fineness(faceting) * fabs(arc->sweep) / WIDEST_TURN - SMOOTH);
    chords = faceting != FACETS_WITHIN ? MAX(chords, 2) : chords;
    for (int i = 1; i < chords; i++) {
        double share = (double)i / chords, swell = arc_swell(faceting, arc->sweep, chords);
        Vec2 at = segment_point(arc, share);
        PUSH(arena, posts,
             (Post){step2(at, sub2(at, arc->center), swell),
                    scale2(left2(segment_tangent(arc, share)), 1 + swell)});
    }
}

static Posts posts_of(Arena *arena, const Contour *contour, Faceting faceting)
{
    Posts posts = {0};
    const Segment *before = &LAST(&contour->segments);
    EACH (const Segment, segment, &contour->segments) {
        double turn = segment_turn(before, segment);
        Vec2 mitre =
            scale2(turn2(left2(segment_tangent(segment, 0)), -turn / 2), 1 / cos(turn / 2));
        PUSH(arena, &posts, (Post){segment->from, mitre, fabs(turn) > SMOOTH});
        if (segment->sweep != 0)
            add_arc_posts(arena, segment, faceting, &posts);
        before = segment;
    }
    return posts;
}

static Vec2 post_at(const Post *post, double inset)
{
    return step2(post->at, post->inward, inset);
}

bool contour_inset(Arena *arena, const Contour *contour, double by, Contour *inset)
{
    Posts posts = posts_of(arena, contour, FACETS_WITHIN);
    Polygon points = {0};
    const Post *before = &LAST(&posts);
    by *= SHORT_OF;
    EACH (const Post, post, &posts) {
        if (dot2(sub2(post_at(post, by), post_at(before, by)), sub2(post->at, before->at)) <= 0)
            return false;
        PUSH(arena, &points, post_at(post, by));
        before = post;
    }
    *inset = contour_polygon(arena, points.items, points.count);
    return true;
}

/* Rings of points, each as long as the next, with facets between them. */
typedef struct {
    Arena *arena;
    MeshVertices vertices;
    Facets facets;
} Weave;

static void add_point(Weave *weave, Vec3 at)
{
    PUSH(weave->arena, &weave->vertices, (MeshVertex){at, at});
}

/* Its corners go anticlockwise from `a`; the ridges are those of its first side and its last. */
static void add_quad(Weave *weave, const size_t corners[4], Ridge along, Ridge across)
{
    PUSH(weave->arena, &weave->facets, (Facet){{corners[0], corners[1], corners[2]}, {along}});
    PUSH(weave->arena, &weave->facets,
         (Facet){{corners[0], corners[2], corners[3]}, {[2] = across}});
}

/* The ring lies in the frame's XY plane. */
static void add_tiles(Weave *weave, const Posts *posts, double inset, Frame frame, bool faces_up)
{
    Polygon ring = {0};
    Profile profile = {0};
    EACH (const Post, post, posts)
        PUSH(weave->arena, &ring, post_at(post, inset));
    Contour contour = contour_polygon(weave->arena, ring.items, ring.count);
    profile_add(weave->arena, &profile, &contour);
    Polygon tiles = tiling_of(weave->arena, &profile, &(Segments){0}, MESH_SLACK);
    for (size_t i = 0; i < tiles.count; i += 3) {
        size_t first = weave->vertices.count;
        for (size_t k = 0; k < 3; k++)
            add_point(weave, frame_point(&frame, lift(tiles.items[i + k], 0)));
        PUSH(weave->arena, &weave->facets,
             (Facet){{first, first + 2 - faces_up, first + 1 + faces_up}});
    }
}

static void add_cap(Weave *weave, const Posts *posts, Level level, bool faces_up)
{
    add_tiles(weave, posts, level.inset, (Frame){{1, 0, 0}, {0, 1, 0}, .origin = {0, 0, level.z}},
              faces_up);
}

static const Mesh *close_weave(Weave *weave)
{
    Vec3 *points = NEW_ARRAY(weave->arena, Vec3, weave->vertices.count);
    for (size_t i = 0; i < weave->vertices.count; i++)
        points[i] = weave->vertices.items[i].at;
    facets_fuse(weave->arena, &weave->facets, points, weave->vertices.count, SAME_POINT);
    return mesh_make(weave->arena, weave->vertices, &weave->facets);
}

/* The first ring is at the near end, and the second where the rounding begins. */
static Level ring_level(const Form *form, size_t ring, Faceting faceting)
{
    int steps = ROUNDING_STEPS * fineness(faceting);
    double share = ring ? (double)(ring - 1) / steps : -1;
    Level level = level_at(form, 1 + share);
    if (share <= 0 || share >= 1)
        return level;
    double out = form->rounding * arc_swell(faceting, rounding_turn(form), steps),
           angle = form->draft + share * rounding_turn(form);
    return (Level){level.z + out * sin(angle), level.inset - out * cos(angle)};
}

static const Mesh *drafted_mesh(Arena *arena, const Form *form, Faceting faceting)
{
    Weave weave = {arena};
    Posts posts = posts_of(arena, form->profile.items, faceting);
    size_t count = posts.count,
           rings = 2 + (form->rounding > 0 ? ROUNDING_STEPS * (size_t)fineness(faceting) : 0);
    Level level = {0};
    for (size_t ring = 0; ring < rings; ring++) {
        level = ring_level(form, ring, faceting);
        level.inset *= 1 - (1 - SHORT_OF) / pow(fineness(faceting), 2);
        for (size_t i = 0; i < count; i++) {
            size_t here = ring * count + i, next = ring * count + (i + 1) % count;
            add_point(&weave, lift(post_at(&posts.items[i], level.inset), level.z));
            if (ring + 1 < rings)
                add_quad(&weave, (size_t[]){here, next, next + count, here + count},
                         ring > 1 && ring == rings / 2 ? RIDGE_FOLD : RIDGE_NONE,
                         posts.items[i].corner ? RIDGE_SHARP : RIDGE_NONE);
        }
    }
    add_cap(&weave, &posts, (Level){0}, false);
    add_cap(&weave, &posts, level, true);
    return close_weave(&weave);
}

static const Mesh *turned_mesh(Arena *arena, const Form *form, Faceting faceting)
{
    Weave weave = {arena};
    Posts posts = posts_of(arena, form->profile.items, faceting);
    Vec2 section = box2_size(form->profile.items->bounds);
    double slack = lesser(MESH_SLACK, greater(section.x, section.y) / 20);
    double sweep = whole_sweep(form), radius = form->profile.items->bounds.high.x,
           widest = lesser(2 * M_PI / TURNING_STEPS, sqrt(8 * slack / radius));
    size_t steps = (size_t)CLAMP(ceil(sweep / widest - SMOOTH), 1, MOST_TURNING_STEPS) *
                   (size_t)fineness(faceting),
           spokes = steps + (form->sweep > 0);
    double turn = sweep / (double)steps,
           swollen = faceting != FACETS_WITHIN ? sqrt(turn / sin(turn)) : 1;
    EACH (Post, post, &posts)
        post->at.x *= swollen;
    for (size_t ring = 0; ring < posts.count; ring++) {
        const Post *post = &posts.items[ring];
        size_t first = ring * spokes, beyond = (ring + 1) % posts.count * spokes;
        for (size_t i = 0; i < spokes; i++) {
            size_t next = (i + 1) % spokes;
            add_point(&weave, lift(turn2(vec2(post->at.x, 0), turn * (double)i), post->at.y));
            if (i < steps)
                add_quad(&weave, (size_t[]){first + i, first + next, beyond + next, beyond + i},
                         post->corner ? RIDGE_SHARP : RIDGE_NONE, RIDGE_NONE);
        }
    }
    for (int end = 0; end < 2 && form->sweep > 0; end++)
        add_tiles(&weave, &posts, 0, (Frame){lift(turn2(vec2(1, 0), end * sweep), 0), {0, 0, 1}},
                  !end);
    return close_weave(&weave);
}

bool forms_are_alike(const Form *a, const Form *b)
{
    if (a->kind != b->kind || a->height != b->height || a->draft != b->draft ||
        a->rounding != b->rounding || a->sweep != b->sweep || a->profile.count != b->profile.count)
        return false;
    for (size_t i = 0; i < a->profile.count; i++) {
        const Segments *ours = &a->profile.items[i].segments,
                       *theirs = &b->profile.items[i].segments;
        if (ours->count != theirs->count)
            return false;
        for (size_t k = 0; k < ours->count; k++)
            if (distance2(ours->items[k].from, theirs->items[k].from) > 0 ||
                ours->items[k].sweep != theirs->items[k].sweep)
                return false;
    }
    return true;
}

double forms_slack(const Forms *forms)
{
    double radius = 0;
    EACH (const Form, form, forms) {
        const Contour *outline = form->profile.items;
        radius =
            greater(radius, form->kind == FORM_TURNED ? outline->bounds.high.x : form->rounding);
        EACH (const Segment, segment, &outline->segments)
            if (form->kind != FORM_PRISM && segment->sweep != 0)
                radius = greater(radius, segment->radius);
    }
    return radius * (1 - cos(WIDEST_TURN / 2));
}

Piece form_faceted(Arena *arena, const Form *form, Faceting faceting)
{
    if (form->kind == FORM_PRISM)
        return (Piece){&form->profile, form->height, form->frame};
    return (Piece){.frame = form->frame,
                   .mesh = form->kind == FORM_TURNED ? turned_mesh(arena, form, faceting)
                                                     : drafted_mesh(arena, form, faceting)};
}

Piece form_piece(Arena *arena, const Form *form)
{
    return form_faceted(arena, form, FACETS_WITHIN);
}

Piece piece_placed(const Piece *piece, const Frame *frame)
{
    Piece placed = *piece;
    Frame *axes = &placed.frame;
    *axes = frame_compose(frame, &piece->frame);
    /* A prism is the same from its other end, and that way round it is right-handed. */
    if (!piece->mesh && dot3(cross3(axes->x, axes->y), axes->z) < 0) {
        axes->origin = step3(axes->origin, axes->z, piece->height);
        axes->z = scale3(axes->z, -1);
    }
    return placed;
}
