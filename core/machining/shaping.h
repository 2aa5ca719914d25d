/* What the files that make shapes share. Not for use outside them. */
#ifndef FITUP_MACHINING_SHAPING_H
#define FITUP_MACHINING_SHAPING_H

#include "core/machining/shape.h"

#define SIZE_OF(dim) (shaping->sizes->of[DIM_##dim])

/* A corner of a contour, and the sweep of the edge that leaves it. */
typedef struct {
    double x, y, sweep;
} Bulge;

Profile profile_through(Arena *arena, const Bulge *corners, size_t count);
#define PROFILE(...)                                              \
    profile_through(shaping->arena, (const Bulge[]){__VA_ARGS__}, \
                    sizeof((const Bulge[]){__VA_ARGS__}) / sizeof(Bulge))

Profile profile_circle(Arena *arena, double diameter);
Profile profile_box(Arena *arena, Box2 box, double radius);

static inline Box2 box_round_origin(double length, double width)
{
    return (Box2){{-length / 2, -width / 2}, {length / 2, width / 2}};
}

/* With z into the material, from a depth on. */
static inline Frame downward_from(double depth)
{
    return (Frame){{1, 0, 0}, {0, 1, 0}, {0, 0, -1}, {0, 0, -depth}};
}

void carve_prism(const Shaping *shaping, Carving *shape, Profile profile, double from, double to);
/* The section's y is the height above the face. */
void carve_along_x(const Shaping *shaping, Carving *shape, Profile section);

/* Fails unless `size` is less than `limit`, or at most that if it may equal it. */
bool keeps_under(const Shaping *shaping, const char *key, double size, double limit,
                 const char *what);
bool keeps_within(const Shaping *shaping, const char *key, double size, double limit,
                  const char *what);

#endif
