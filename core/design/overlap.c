#include "core/design/overlap.h"
#include "core/geom/clash.h"

/* In mm. Less is only touching. */
#define LEAST_OVERLAP 0.01
/* In mm, and well over what clash_find takes for touching. */
#define SWELL 0.05

enum {
    GRID = 24
};

typedef struct {
    const PartSolid *solid;
    size_t index;
} Holder;

typedef struct {
    RayWork work;
    Indexes found;
    Spans part, own, shared[2];
} Sounding;

static const Piece *piece_of(Holder holder)
{
    return &holder.solid->pieces.items[holder.index];
}

/* Adds to `both` what two lists of spans have in common. */
static void intersect(Arena *arena, const Spans *a, const Spans *b, Spans *both)
{
    both->count = 0;
    EACH (const Span, one, a) {
        EACH (const Span, other, b) {
            Span span = {one->enter.distance > other->enter.distance ? one->enter : other->enter,
                         one->leave.distance < other->leave.distance ? one->leave : other->leave};
            if (span.leave.distance - span.enter.distance > LEAST_OVERLAP)
                PUSH(arena, both, span);
        }
    }
}

static bool sound_along(Sounding *s, const Holder holders[2], Ray ray, Vec3 *at)
{
    Arena *arena = s->work.arena;
    for (int i = 0; i < 2; i++) {
        s->own.count = 0;
        piece_apply(&s->work, piece_of(holders[i]), ray, &s->own);
        if (!s->own.count)
            return false;
        solid_pierce(&s->work, holders[i].solid, ray, &s->found, &s->part);
        intersect(arena, &s->own, &s->part, &s->shared[i]);
    }
    intersect(arena, &s->shared[0], &s->shared[1], &s->own);
    if (s->own.count)
        *at = step3(ray.origin, ray.direction,
                    (s->own.items->enter.distance + s->own.items->leave.distance) / 2);
    return s->own.count;
}

/* Rays go all three ways through the box that both pieces reach into, so a thin overlap is crossed.
 */
static bool sound_in(Sounding *s, const Holder holders[2], const Frame *axes, Vec3 *at)
{
    Box3 a = piece_bounds(piece_of(holders[0]), axes), b = piece_bounds(piece_of(holders[1]), axes);
    double low[3], size[3];
    for (int i = 0; i < 3; i++) {
        low[i] = greater(component(a.low, i), component(b.low, i));
        size[i] = lesser(component(a.high, i), component(b.high, i)) - low[i];
        if (size[i] <= LEAST_OVERLAP)
            return false;
    }
    for (int n = 0; n < 3 * GRID * GRID; n++) {
        int way = n % 3, u = (way + 1) % 3, v = (way + 2) % 3, column = n / 3 % GRID,
            row = n / 3 / GRID;
        double from[3] = {0};
        /* Off the middles of the cells, where a ray could run along a face. */
        from[u] = low[u] + size[u] * (column + 0.4871) / GRID;
        from[v] = low[v] + size[v] * (row + 0.5237) / GRID;
        Ray ray = {frame_point(axes, vec3(from[0], from[1], from[2])),
                   frame_direction(axes, vec3(way == 0, way == 1, way == 2))};
        if (sound_along(s, holders, ray, at))
            return true;
    }
    return false;
}

static const Element *element_of(Holder holder)
{
    return holder.solid->lumps.items[holder.index].posed->element;
}

static void compare(Arena *arena, Sounding *s, const Holder holders[2], Overlaps *overlaps)
{
    Overlap overlap = {{element_of(holders[0]), element_of(holders[1])}};
    if (holders[0].solid != holders[1].solid &&
        (sound_in(s, holders, &piece_of(holders[0])->frame, &overlap.at) ||
         sound_in(s, holders, &piece_of(holders[1])->frame, &overlap.at)))
        PUSH(arena, overlaps, overlap);
}

bool overlaps_find(Arena *arena, const Job *job, const Progress *progress, Overlaps *overlaps,
                   Error *error)
{
    Arena *scratch = arena_new();
    LIST(Holder) holders = {0};
    LIST(Box3) boxes = {0};
    EACH (const PartSolid, solid, &detail_of(job)->solids) {
        for (size_t i = 0; i < solid->added; i++) {
            PUSH(scratch, &holders, (Holder){solid, i});
            PUSH(scratch, &boxes, piece_bounds(&solid->pieces.items[i], &FRAME_IDENTITY));
        }
    }
    const BoxTree *tree = boxtree_build(scratch, boxes.items, boxes.count);
    Sounding sounding = {{scratch}};
    Indexes near = {0};
    bool goes_on = true;
    for (size_t i = 0; goes_on && i < holders.count; i++) {
        boxtree_near(scratch, tree, boxes.items[i], &near);
        EACH (const size_t, other, &near)
            if (*other > i)
                compare(arena, &sounding, (Holder[]){holders.items[i], holders.items[*other]},
                        overlaps);
        goes_on = progress_goes_on(progress, "Looking for clashes",
                                   (double)i / (double)holders.count, error);
    }
    arena_free(scratch);
    return goes_on;
}

/* A little larger all round, so that it overlaps what it touches. */
static Piece swollen(Arena *arena, const Posed *posed)
{
    Mover mover = *posed->mover;
    Posed larger = {posed->element, &mover, posed->radius + SWELL};
    Vec2 extent = posed_extent(posed);
    for (int i = 0; i < SIZES; i++)
        mover.sizes[i] += 2 * SWELL;
    return form_piece(
        arena, posed_form(arena, &larger, vec2(extent.x - SWELL, extent.y + SWELL), true, 0));
}

/* Pieces are tried both ways round, since a tube does not swell inward. */
const Element *solid_stray(const PartSolid *solid)
{
    Arena *arena = arena_new();
    bool *reached = NEW_ARRAY(arena, bool, solid->added + 1);
    Indexes queue = {0}, near = {0};
    PUSH(arena, &queue, 0);
    reached[0] = true;
    for (size_t next = 0; next < queue.count && queue.count < solid->added; next++) {
        size_t at = queue.items[next];
        Piece piece = swollen(arena, solid->lumps.items[at].posed);
        boxtree_near(arena, solid->tree, piece_bounds(&piece, &FRAME_IDENTITY), &near);
        EACH (const size_t, index, &near) {
            if (*index >= solid->added || reached[*index])
                continue;
            Piece other = swollen(arena, solid->lumps.items[*index].posed);
            reached[*index] = clash_find(&piece, &solid->pieces.items[*index]).depth > 0 ||
                              clash_find(&other, &solid->pieces.items[at]).depth > 0;
            if (reached[*index])
                PUSH(arena, &queue, *index);
        }
    }
    size_t stray = 0;
    while (reached[stray] && stray < solid->added)
        stray++;
    arena_free(arena);
    return stray < solid->added ? solid->lumps.items[stray].posed->element : NULL;
}
