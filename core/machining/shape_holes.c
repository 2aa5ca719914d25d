/* Shapes that are round about their own axis. */
#include "core/machining/shaping.h"

/* The half section's y is the depth beyond `from`. */
static void carve_turned(const Shaping *shaping, Carving *shape, double from, Profile half_section)
{
    PUSH(shaping->arena, &shape->forms, (Form){FORM_TURNED, half_section, downward_from(from)});
}

static void carve_cone(const Shaping *shaping, Carving *shape, Vec2 top, Vec2 bottom)
{
    double height = bottom.y - top.y;
    carve_turned(shaping, shape, top.y,
                 PROFILE({0, 0}, {top.x, 0}, {bottom.x, height}, {0, height}));
}

/* Its depth is that of the full diameter; a drill's point goes beyond. */
static void bore_out(const Shaping *shaping, Carving *shape, double diameter, double from)
{
    double depth = SIZE_OF(DEPTH), point = shaping->sizes->through ? 0 : SIZE_OF(POINT);
    Profile circle = profile_circle(shaping->arena, diameter);
    *shape = (Carving){shape->forms, from > 0 ? shape->mouth : circle, circle, depth, diameter,
                       diameter / 2};
    carve_prism(shaping, shape, circle, from, depth);
    if (point > 0 && point < 180)
        carve_cone(shaping, shape, vec2(diameter / 2, depth),
                   vec2(0, depth + diameter / 2 / tan(radians(point / 2))));
}

bool shape_hole(const Shaping *shaping, Carving *shape)
{
    bore_out(shaping, shape, SIZE_OF(DIAMETER), 0);
    return true;
}

bool shape_tapped_hole(const Shaping *shaping, Carving *shape)
{
    bore_out(shaping, shape, shaping->sizes->thread->tap_drill, 0);
    return keeps_within(shaping, "length", SIZE_OF(LENGTH), SIZE_OF(DEPTH), "the hole's depth");
}

double thread_length(const Sizes *sizes)
{
    enum {
        UNFINISHED_TURNS = 3
    };
    double depth = sizes->of[DIM_DEPTH];
    if (sizes->of[DIM_LENGTH] > 0)
        return sizes->of[DIM_LENGTH];
    return sizes->through ? depth
                          : greater(depth / 2, depth - UNFINISHED_TURNS * sizes->thread->pitch);
}

static bool is_widened(const Shaping *shaping, Carving *shape)
{
    shape->mouth = profile_circle(shaping->arena, SIZE_OF(BORE));
    return SIZE_OF(BORE) > SIZE_OF(DIAMETER) + SAME_POINT ||
           FAIL_AT(shaping->error, "bore",
                   "bore: it must be more than %s mm, which is the hole's diameter",
                   figure(SIZE_OF(DIAMETER), 3).text);
}

bool shape_counterbore(const Shaping *shaping, Carving *shape)
{
    if (!is_widened(shaping, shape) ||
        !keeps_under(shaping, "bore-depth", SIZE_OF(BORE_DEPTH), SIZE_OF(DEPTH), "the whole depth"))
        return false;
    carve_prism(shaping, shape, shape->mouth, 0, SIZE_OF(BORE_DEPTH));
    bore_out(shaping, shape, SIZE_OF(DIAMETER), SIZE_OF(BORE_DEPTH));
    return true;
}

bool shape_countersink(const Shaping *shaping, Carving *shape)
{
    double rise = 2 * tan(radians(SIZE_OF(ANGLE) / 2)),
           sunk = (SIZE_OF(BORE) - SIZE_OF(DIAMETER)) / rise;
    if (!is_widened(shaping, shape) ||
        !keeps_under(shaping, "bore", SIZE_OF(BORE), SIZE_OF(DIAMETER) + SIZE_OF(DEPTH) * rise,
                     "where the cone takes the whole depth"))
        return false;
    carve_cone(shaping, shape, vec2(SIZE_OF(BORE) / 2, 0), vec2(SIZE_OF(DIAMETER) / 2, sunk));
    bore_out(shaping, shape, SIZE_OF(DIAMETER), sunk);
    return true;
}

bool shape_taper(const Shaping *shaping, Carving *shape)
{
    double slope = tan(radians(SIZE_OF(ANGLE) / 2)), top = SIZE_OF(DIAMETER) / 2,
           bottom = top - SIZE_OF(DEPTH) * slope;
    if (!keeps_within(shaping, "depth", SIZE_OF(DEPTH), top / slope,
                      "where the cone comes to a point"))
        return false;
    bottom = greater(bottom, 0);
    *shape =
        (Carving){.mouth = profile_circle(shaping->arena, 2 * top),
                  bottom > SAME_POINT ? profile_circle(shaping->arena, 2 * bottom) : (Profile){0},
                  SIZE_OF(DEPTH),
                  2 * bottom,
                  bottom};
    carve_cone(shaping, shape, vec2(top, 0), vec2(bottom, SIZE_OF(DEPTH)));
    return true;
}

bool shape_ring_groove(const Shaping *shaping, Carving *shape)
{
    if (!keeps_under(shaping, "width", SIZE_OF(WIDTH), SIZE_OF(DIAMETER) / 2,
                     "half its outside diameter"))
        return false;
    Profile ring = profile_circle(shaping->arena, SIZE_OF(DIAMETER));
    Contour inner =
        contour_circle(shaping->arena, vec2(0, 0), SIZE_OF(DIAMETER) / 2 - SIZE_OF(WIDTH), NO_EDGE);
    profile_add(shaping->arena, &ring, &inner);
    *shape = (Carving){.mouth = ring, ring, SIZE_OF(DEPTH), SIZE_OF(WIDTH), HUGE_VAL};
    carve_prism(shaping, shape, ring, 0, SIZE_OF(DEPTH));
    return true;
}

bool shape_dish(const Shaping *shaping, Carving *shape)
{
    double radius = SIZE_OF(RADIUS), depth = SIZE_OF(DEPTH);
    if (!keeps_within(shaping, "depth", depth, radius, "its radius"))
        return false;
    double rim = sqrt(depth * (2 * radius - depth));
    *shape = (Carving){
        .mouth = profile_circle(shaping->arena, 2 * rim), .depth = depth, 2 * radius, radius};
    carve_turned(shaping, shape, 0,
                 PROFILE({0, 0}, {rim, 0, acos(1 - depth / radius)}, {0, depth}));
    return true;
}
