/* Shapes that are an outline seen from above: pockets, islands, straight grooves and faces. */
#include "core/machining/shaping.h"

#include "core/geom/region.h"

static double least_corner(const Contour *contour)
{
    double least = HUGE_VAL;
    const Segment *before = &LAST(&contour->segments);
    EACH (const Segment, segment, &contour->segments) {
        if (cross2(segment_tangent(before, 1), segment_tangent(segment, 0)) > 1e-3)
            return 0;
        least = segment->sweep > 0 ? lesser(least, segment->radius) : least;
        before = segment;
    }
    return least;
}

/* The form starts at the face, whichever way it goes from there. */
static bool carve_walls(const Shaping *shaping, Carving *shape, Form form)
{
    bool upright = form.draft == 0 && form.rounding == 0;
    const char *key = form.rounding > 0 ? "floor-radius" : "draft";
    Contour far_end;
    form.kind = upright ? FORM_PRISM : FORM_DRAFTED;
    shape->mouth = shape->floor = form.profile;
    if (!keeps_within(shaping, "floor-radius", form.rounding, form.height / (1 - sin(form.draft)),
                      "all that its walls have room for"))
        return false;
    if (!upright) {
        if (!contour_inset(shaping->arena, form.profile.items, form_inset(&form), &far_end))
            return FAIL_AT(shaping->error, key,
                           "%s: the walls draw in by %s mm, which is more than its width or a "
                           "corner radius allows",
                           key, figure(form_inset(&form), 3).text);
        shape->floor = (Profile){0};
        profile_add(shaping->arena, &shape->floor, &far_end);
        if (shaping->sizes->outline && region_find_flaw(&shape->floor).kind)
            return FAIL_AT(
                shaping->error, key,
                "%s: the walls draw in by %s mm, and would meet where the outline is narrow", key,
                figure(form_inset(&form), 3).text);
    }
    PUSH(shaping->arena, &shape->forms, form);
    return true;
}

static bool sink(const Shaping *shaping, Carving *shape, Profile outline, double narrowest)
{
    double depth = SIZE_OF(DEPTH), drawn_in = depth * tan(radians(SIZE_OF(DRAFT)));
    if (shaping->sizes->through && SIZE_OF(FLOOR_RADIUS) > 0)
        return FAIL_AT(shaping->error, "floor-radius",
                       "floor-radius: it goes right through, and has no floor");
    *shape = (Carving){.depth = depth,
                       .narrowest = narrowest - 2 * drawn_in,
                       .corner = greater(0, least_corner(outline.items) - drawn_in)};
    return carve_walls(shaping, shape,
                       (Form){.profile = outline,
                              downward_from(0),
                              depth,
                              radians(SIZE_OF(DRAFT)),
                              SIZE_OF(FLOOR_RADIUS)});
}

static bool raise_up(const Shaping *shaping, Carving *shape, Profile outline)
{
    Contour inside_out = contour_reversed(shaping->arena, outline.items);
    *shape = (Carving){
        .depth = -SIZE_OF(HEIGHT), .narrowest = HUGE_VAL, .corner = least_corner(&inside_out)};
    return carve_walls(
        shaping, shape,
        (Form){.profile = outline, FRAME_IDENTITY, SIZE_OF(HEIGHT), radians(SIZE_OF(DRAFT))});
}

static bool rectangle(const Shaping *shaping, Profile *outline)
{
    *outline = profile_box(shaping->arena, box_round_origin(SIZE_OF(LENGTH), SIZE_OF(WIDTH)),
                           SIZE_OF(RADIUS));
    return keeps_within(shaping, "radius", SIZE_OF(RADIUS),
                        lesser(SIZE_OF(LENGTH), SIZE_OF(WIDTH)) / 2, "half its shorter side");
}

static bool round_ended(const Shaping *shaping, Profile *outline)
{
    *outline = profile_box(shaping->arena, box_round_origin(SIZE_OF(LENGTH), SIZE_OF(WIDTH)),
                           SIZE_OF(WIDTH) / 2);
    return keeps_within(shaping, "width", SIZE_OF(WIDTH), SIZE_OF(LENGTH), "its length");
}

static Profile free_outline(const Shaping *shaping)
{
    Profile outline = {0};
    profile_add(shaping->arena, &outline, shaping->sizes->outline);
    return outline;
}

bool shape_pocket(const Shaping *shaping, Carving *shape)
{
    Profile outline;
    return rectangle(shaping, &outline) &&
           sink(shaping, shape, outline, lesser(SIZE_OF(LENGTH), SIZE_OF(WIDTH)));
}

bool shape_round_pocket(const Shaping *shaping, Carving *shape)
{
    return sink(shaping, shape, profile_circle(shaping->arena, SIZE_OF(DIAMETER)),
                SIZE_OF(DIAMETER));
}

bool shape_round_ended_pocket(const Shaping *shaping, Carving *shape)
{
    Profile outline;
    return round_ended(shaping, &outline) && sink(shaping, shape, outline, SIZE_OF(WIDTH));
}

bool shape_polygon_pocket(const Shaping *shaping, Carving *shape)
{
    size_t sides = (size_t)SIZE_OF(SIDES);
    double inscribed = SIZE_OF(DIAMETER) / 2, turn = 2 * M_PI / (double)sides;
    if (!keeps_within(shaping, "radius", SIZE_OF(RADIUS), inscribed, "half its diameter"))
        return false;
    Bulge *corners = NEW_ARRAY(shaping->arena, Bulge, 2 * sides);
    for (size_t i = 0; i < 2 * sides; i++) {
        size_t side = i / 2;
        Vec2 at = turn2(
            vec2((inscribed - SIZE_OF(RADIUS)) * tan(turn / 2) * (i % 2 ? 1 : -1), -inscribed),
            turn * (double)side);
        corners[i] = (Bulge){at.x, at.y, i % 2 ? turn : 0};
    }
    return sink(shaping, shape, profile_through(shaping->arena, corners, 2 * sides),
                SIZE_OF(DIAMETER));
}

/* Twice the area over the length round is what a long slot is wide, and errs low for any other. */
bool shape_outline_pocket(const Shaping *shaping, Carving *shape)
{
    Profile outline = free_outline(shaping);
    return sink(shaping, shape, outline,
                2 * profile_area(&outline) / contour_length(outline.items));
}

/* Its outline's corners may be in the air, so only its radius says what cutter gets in. */
bool shape_outline_step(const Shaping *shaping, Carving *shape)
{
    double radius = SIZE_OF(RADIUS) > 0 ? SIZE_OF(RADIUS) : HUGE_VAL;
    bool made = shape_outline_pocket(shaping, shape);
    shape->narrowest = greater(shape->narrowest, 2 * radius);
    shape->corner = radius;
    return made;
}

bool shape_boss(const Shaping *shaping, Carving *shape)
{
    Profile outline;
    return rectangle(shaping, &outline) && raise_up(shaping, shape, outline);
}

bool shape_round_boss(const Shaping *shaping, Carving *shape)
{
    return raise_up(shaping, shape, profile_circle(shaping->arena, SIZE_OF(DIAMETER)));
}

bool shape_outline_boss(const Shaping *shaping, Carving *shape)
{
    return raise_up(shaping, shape, free_outline(shaping));
}

bool shape_round_groove(const Shaping *shaping, Carving *shape)
{
    double radius = SIZE_OF(WIDTH) / 2, depth = SIZE_OF(DEPTH) > 0 ? SIZE_OF(DEPTH) : radius;
    Profile outline;
    if (depth < radius - SAME_POINT)
        return FAIL_AT(shaping->error, "depth",
                       "depth: it must be at least %s mm, which is half its width",
                       figure(radius, 3).text);
    *shape = (Carving){.depth = depth, .narrowest = 2 * radius, .corner = radius};
    bool made =
        round_ended(shaping, &outline) &&
        carve_walls(shaping, shape, (Form){.profile = outline, downward_from(0), depth, 0, radius});
    shape->floor = (Profile){0};
    return made;
}

bool shape_face(const Shaping *shaping, Carving *shape)
{
    Vec2 beyond = {shaping->overrun, shaping->overrun};
    Profile whole = profile_box(shaping->arena, shaping->face, 0);
    *shape = (Carving){.mouth = whole, whole, SIZE_OF(DEPTH), HUGE_VAL, HUGE_VAL};
    carve_prism(
        shaping, shape,
        profile_box(shaping->arena,
                    (Box2){sub2(shaping->face.low, beyond), add2(shaping->face.high, beyond)}, 0),
        0, SIZE_OF(DEPTH));
    return true;
}

bool shape_slope(const Shaping *shaping, Carving *shape)
{
    double width = SIZE_OF(WIDTH), steepness = tan(radians(SIZE_OF(ANGLE))), far = shaping->overrun;
    if (SIZE_OF(ANGLE) >= 90)
        return FAIL_AT(shaping->error, "angle", "angle: a slope must be under 90 deg");
    *shape = (Carving){
        .mouth = profile_box(shaping->arena,
                             (Box2){{shaping->face.low.x, -width}, {shaping->face.high.x, 0}}, 0),
        .depth = width * steepness,
        HUGE_VAL,
        HUGE_VAL};
    carve_along_x(shaping, shape,
                  PROFILE({-width, 0}, {far, -(width + far) * steepness}, {far, 0}));
    return true;
}

bool shape_stock(const Shaping *shaping, Carving *shape)
{
    (void)shaping;
    *shape = (Carving){.narrowest = HUGE_VAL, .corner = HUGE_VAL};
    return true;
}
