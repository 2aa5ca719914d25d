/* Steps: a notch out of a square corner, run along an edge of the face or down from its corner. */
#include "core/machining/shaping.h"

typedef enum {
    NOTCH_SQUARE,
    NOTCH_STRAIGHT,
    NOTCH_CONVEX,
    NOTCH_CONCAVE
} Notch;

/* With the corner at the origin, and reaching `over` beyond it. */
static Profile notch_of(const Shaping *shaping, Notch notch, Vec2 size, double radius, Vec2 over)
{
    if (notch == NOTCH_SQUARE)
        return PROFILE({-size.x, over.y}, {-size.x, radius - size.y, M_PI_2},
                       {radius - size.x, -size.y}, {over.x, -size.y}, {over.x, over.y});
    double sweep = notch == NOTCH_STRAIGHT ? 0 : notch == NOTCH_CONCAVE ? M_PI_2 : -M_PI_2;
    return PROFILE({-size.x, over.y}, {-size.x, 0, sweep}, {0, -size.y}, {over.x, -size.y},
                   {over.x, over.y});
}

static Vec2 notch_size(const Shaping *shaping, Notch notch, double across, double down)
{
    return notch >= NOTCH_CONVEX ? vec2(SIZE_OF(RADIUS), SIZE_OF(RADIUS)) : vec2(across, down);
}

static bool along_edge(const Shaping *shaping, Carving *shape, Notch notch)
{
    Vec2 size = notch_size(shaping, notch, SIZE_OF(WIDTH), SIZE_OF(DEPTH));
    if (!keeps_within(shaping, "floor-radius", SIZE_OF(FLOOR_RADIUS), lesser(size.x, size.y),
                      "all that its width and depth have room for"))
        return false;
    Profile mouth = profile_box(
        shaping->arena, (Box2){{shaping->face.low.x, -size.x}, {shaping->face.high.x, 0}}, 0);
    *shape = (Carving){
        .mouth = mouth, notch == NOTCH_SQUARE ? mouth : (Profile){0}, size.y, HUGE_VAL, HUGE_VAL};
    carve_along_x(shaping, shape,
                  notch_of(shaping, notch, size, SIZE_OF(FLOOR_RADIUS), vec2(shaping->overrun, 0)));
    return true;
}

static bool down_corner(const Shaping *shaping, Carving *shape, Notch notch)
{
    Vec2 size = notch_size(shaping, notch, SIZE_OF(LENGTH), SIZE_OF(WIDTH));
    if (!keeps_within(shaping, "radius", SIZE_OF(RADIUS), lesser(size.x, size.y),
                      "its shorter side"))
        return false;
    Profile outline =
        notch_of(shaping, notch, size, SIZE_OF(RADIUS), vec2(shaping->overrun, shaping->overrun));
    *shape =
        (Carving){.mouth = outline,
                  outline,
                  SIZE_OF(DEPTH),
                  HUGE_VAL,
                  notch == NOTCH_SQUARE || notch == NOTCH_CONCAVE ? SIZE_OF(RADIUS) : HUGE_VAL};
    carve_prism(shaping, shape, outline, 0, SIZE_OF(DEPTH));
    return true;
}

#define NOTCHED(name, run, notch)                     \
    bool name(const Shaping *shaping, Carving *shape) \
    {                                                 \
        return run(shaping, shape, notch);            \
    }

NOTCHED(shape_step, along_edge, NOTCH_SQUARE)
NOTCHED(shape_chamfer, along_edge, NOTCH_STRAIGHT)
NOTCHED(shape_fillet, along_edge, NOTCH_CONVEX)
NOTCHED(shape_sector, along_edge, NOTCH_CONCAVE)
NOTCHED(shape_blind_step, down_corner, NOTCH_SQUARE)
NOTCHED(shape_blind_chamfer, down_corner, NOTCH_STRAIGHT)
NOTCHED(shape_blind_fillet, down_corner, NOTCH_CONVEX)
NOTCHED(shape_blind_sector, down_corner, NOTCH_CONCAVE)
