#include "core/geom/bulk.h"

/* Steps of these shares of a rectangle's sides cover it evenly, however many are taken. */
#define STRIDE_X 0.7548776662466927
#define STRIDE_Y 0.5698402909980532

enum {
    LEAST_RAYS = 48,
    RAYS_FOR_WHOLE = 100000, /* through a piece as large as the finished body */
    COARSER = 5,             /* times fewer, for what is taken away */
    MOST_RAYS = 1000000
};

typedef struct {
    const Piece *pieces;
    const BoxTree *tree;
    Box3 *boxes;
    RayWork work;
    Indexes found;
    Spans before, own;
    size_t sent; /* it runs on from piece to piece, so that like ones do not all err alike */
} Gauge;

/* How much of the ray is in the piece, and how much of that changes the body. */
static Vec2 sound(Gauge *gauge, size_t index, Ray ray)
{
    Piece alone = gauge->pieces[index];
    alone.subtracted = false;
    gauge->own.count = gauge->before.count = 0;
    piece_apply(&gauge->work, &alone, ray, &gauge->own);
    if (!gauge->own.count)
        return vec2(0, 0);
    boxtree_along(gauge->work.arena, gauge->tree, ray, &gauge->found);
    EACH (const size_t, other, &gauge->found)
        if (*other < index && box3_meets(gauge->boxes[*other], gauge->boxes[index]))
            piece_apply(&gauge->work, &gauge->pieces[*other], ray, &gauge->before);
    double before = spans_length(&gauge->before);
    piece_apply(&gauge->work, &gauge->pieces[index], ray, &gauge->before);
    return vec2(spans_length(&gauge->own), fabs(spans_length(&gauge->before) - before));
}

/* Most holes meet nothing but a square block, and lie wholly in it. */
static bool is_alone(Gauge *gauge, size_t index, double first_volume)
{
    Box3 own = box3_grown(gauge->boxes[index], -4 * SAME_POINT);
    Vec3 block = box3_size(gauge->boxes[0]), both = box3_size(box3_join(gauge->boxes[0], own));
    boxtree_near(gauge->work.arena, gauge->tree, own, &gauge->found);
    return gauge->pieces[index].subtracted && gauge->found.count > 1 &&
           gauge->found.items[1] == index && distance3(block, both) == 0 &&
           first_volume > block.x * block.y * block.z * (1 - 1e-12);
}

static double share_in_effect(Gauge *gauge, size_t index, double finished)
{
    const Frame *frame = &gauge->pieces[index].frame;
    Box3 box = piece_bounds(&gauge->pieces[index], frame);
    Vec3 size = box3_size(box);
    double rays = LEAST_RAYS + RAYS_FOR_WHOLE * size.x * size.y * size.z / finished;
    Vec2 sum = {0};
    for (int i = (int)lesser(rays, MOST_RAYS); i > 0; i--) {
        double nth = (double)++gauge->sent;
        Vec3 at = {box.low.x + size.x * fmod(nth * STRIDE_X, 1),
                   box.low.y + size.y * fmod(nth * STRIDE_Y, 1)};
        sum = add2(sum, sound(gauge, index, (Ray){frame_point(frame, at), frame->z}));
    }
    return sum.x > 0 ? sum.y / sum.x : 1;
}

static double add_up(Gauge *gauge, const double *volumes, size_t count, double finished)
{
    double volume = volumes[0];
    for (size_t i = 1; i < count; i++)
        volume += (gauge->pieces[i].subtracted ? -volumes[i] : volumes[i]) *
                  (is_alone(gauge, i, volumes[0]) ? 1 : share_in_effect(gauge, i, finished));
    return greater(volume, 0);
}

static Gauge gauge_of(Arena *arena, const Piece *pieces, size_t count)
{
    Gauge gauge = {pieces, .boxes = NEW_ARRAY(arena, Box3, count), {arena}};
    for (size_t i = 0; i < count; i++)
        gauge.boxes[i] = piece_bounds(&pieces[i], &FRAME_IDENTITY);
    gauge.tree = boxtree_build(arena, gauge.boxes, count);
    return gauge;
}

double bulk_taken(const Piece *pieces, const double *volumes, size_t count)
{
    Arena *arena = arena_new();
    Gauge gauge = gauge_of(arena, pieces, count);
    double all = SAME_POINT;
    for (size_t i = 1; i < count; i++)
        all += volumes[i];
    double taken = volumes[0] - add_up(&gauge, volumes, count, COARSER * all);
    arena_free(arena);
    return taken;
}

double bulk_of(const Piece *pieces, const double *volumes, size_t count)
{
    Arena *arena = arena_new();
    Gauge gauge = gauge_of(arena, pieces, count);
    double volume = add_up(&gauge, volumes, count, volumes[0]);
    /* Where little is left, the same error weighs more. */
    if (volume > 0 && volume < volumes[0] / 2)
        volume = add_up(&gauge, volumes, count, volume);
    arena_free(arena);
    return volume;
}
