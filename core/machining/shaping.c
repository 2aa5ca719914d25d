#include "core/machining/shaping.h"

static Profile profile_of(Arena *arena, const Contour *contour)
{
    Profile profile = {0};
    profile_add(arena, &profile, contour);
    return profile;
}

Profile profile_through(Arena *arena, const Bulge *corners, size_t count)
{
    Contour contour = {0};
    for (size_t i = 0; i < count; i++) {
        const Bulge *from = &corners[i], *to = &corners[(i + 1) % count];
        if (hypot(to->x - from->x, to->y - from->y) > SAME_POINT)
            contour_add(
                arena, &contour,
                segment_make(vec2(from->x, from->y), vec2(to->x, to->y), from->sweep, NO_EDGE));
    }
    return profile_of(arena, &contour);
}

Profile profile_circle(Arena *arena, double diameter)
{
    Contour circle = contour_circle(arena, vec2(0, 0), diameter / 2, NO_EDGE);
    return profile_of(arena, &circle);
}

Profile profile_box(Arena *arena, Box2 box, double radius)
{
    Vec2 low = box.low, high = box.high;
    const Bulge corners[] = {{low.x + radius, low.y},   {high.x - radius, low.y, M_PI_2},
                             {high.x, low.y + radius},  {high.x, high.y - radius, M_PI_2},
                             {high.x - radius, high.y}, {low.x + radius, high.y, M_PI_2},
                             {low.x, high.y - radius},  {low.x, low.y + radius, M_PI_2}};
    return profile_through(arena, corners, COUNT_OF(corners));
}

void carve_prism(const Shaping *shaping, Carving *shape, Profile profile, double from, double to)
{
    PUSH(shaping->arena, &shape->forms,
         (Form){FORM_PRISM, profile, downward_from(from), to - from});
}

void carve_along_x(const Shaping *shaping, Carving *shape, Profile section)
{
    double from = shaping->face.low.x - shaping->overrun,
           to = shaping->face.high.x + shaping->overrun;
    PUSH(shaping->arena, &shape->forms,
         (Form){FORM_PRISM, section, {{0, 1, 0}, {0, 0, 1}, {1, 0, 0}, {from, 0, 0}}, to - from});
}

bool keeps_under(const Shaping *shaping, const char *key, double size, double limit,
                 const char *what)
{
    return size < limit - SAME_POINT ||
           FAIL_AT(shaping->error, key, "%s: it must be less than %s mm, which is %s", key,
                   figure(limit, 3).text, what);
}

bool keeps_within(const Shaping *shaping, const char *key, double size, double limit,
                  const char *what)
{
    return size < limit + SAME_POINT ||
           FAIL_AT(shaping->error, key, "%s: it can be at most %s mm, which is %s", key,
                   figure(limit, 3).text, what);
}

double carving_volume(const Carving *carving)
{
    double volume = 0;
    EACH (const Form, form, &carving->forms)
        volume += form_volume(form);
    return volume;
}
