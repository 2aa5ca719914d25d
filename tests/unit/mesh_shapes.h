/* The bent and rolled parts that the mesh tests use. All live in the arena that was passed. */
#ifndef FITUP_TESTS_MESH_SHAPES_H
#define FITUP_TESTS_MESH_SHAPES_H

#include "tests/unit/view_scenes.h"

enum {
    ROUND_FACETS = 72,
    BEND_FACETS = 8
};

#define SHAPE_TOLERANCE 0.05

static inline Segment upright_at(double x)
{
    return segment_make(vec2(x, -5000), vec2(x, 5000), 0, NO_EDGE);
}

static inline Piece draped(Arena *arena, const Draping *draping, Frame frame)
{
    return (Piece){.frame = frame, .mesh = mesh_drape(arena, draping)};
}

/* Round Z. The blank's x is measured on the bore, which narrows by `taper` for each mm of y. */
typedef struct {
    double bore, taper;
} Roll;

static inline Vec3 place_rolled(const void *shape, Vec2 point, double height)
{
    const Roll *roll = shape;
    double radius = roll->bore - roll->taper * point.y + height;
    return lift(turn2(vec2(radius, 0), point.x / roll->bore), point.y);
}

static inline Piece rolled(Arena *arena, const Profile *blank, Roll roll, double wall, Frame frame)
{
    Draping draping = {blank, wall, {0}, place_rolled, &roll, SHAPE_TOLERANCE};
    for (int i = 0; i <= ROUND_FACETS; i++)
        PUSH(arena, &draping.creases, upright_at(2 * M_PI * roll.bore * i / ROUND_FACETS));
    return draped(arena, &draping, frame);
}

static inline Piece tube(Arena *arena, double bore, double wall, double length, Frame frame)
{
    return rolled(arena, rectangle(arena, 0, 0, 2 * M_PI * bore, length), (Roll){bore}, wall,
                  frame);
}

/* Stands along Z, up to `top`, on a pipe that lies along X; cut so that no part of it goes in. */
static inline Piece saddled(Arena *arena, double bore, double wall, double pipe, double top)
{
    Polygon outline = {0};
    for (int i = 0; i <= 100; i++) {
        double angle = 2 * M_PI * i / 100, aside = bore * sin(angle);
        PUSH(arena, &outline, vec2(angle * bore, sqrt(pipe * pipe - aside * aside)));
    }
    PUSH(arena, &outline, vec2(2 * M_PI * bore, top));
    PUSH(arena, &outline, vec2(0, top));
    return rolled(arena, outlined(arena, contour_polygon(arena, outline.items, outline.count)),
                  (Roll){bore}, wall, level_at(0));
}

/* Right-angled bends along Y, up and then down, with x measured on the middle of the wall. */
typedef struct {
    double wall, radius; /* of that middle */
    double starts[2];
    int count;
} Bends;

static inline Vec3 place_bent(const void *shape, Vec2 point, double height)
{
    const Bends *bends = shape;
    Vec2 at = {0, bends->wall / 2}, heading = {1, 0};
    double done = 0;
    for (int i = 0; i < bends->count && point.x > bends->starts[i]; i++) {
        double sense = i ? -1 : 1;
        double angle = lesser((point.x - bends->starts[i]) / bends->radius, M_PI / 2);
        Vec2 center = step2(step2(at, heading, bends->starts[i] - done), left2(heading),
                            sense * bends->radius);
        heading = turn2(heading, sense * angle);
        at = step2(center, left2(heading), -sense * bends->radius);
        done = bends->starts[i] + angle * bends->radius;
    }
    at = step2(step2(at, heading, point.x - done), left2(heading), height - bends->wall / 2);
    return vec3(at.x, point.y, at.y);
}

static inline Piece bent(Arena *arena, const Profile *blank, Bends bends, Frame frame)
{
    Draping draping = {blank, bends.wall, {0}, place_bent, &bends, SHAPE_TOLERANCE};
    double arc = bends.radius * M_PI / 2;
    for (int i = 0; i < bends.count; i++) {
        PUSH(arena, &draping.folds, upright_at(bends.starts[i] + arc / 2));
        for (int k = 0; k <= BEND_FACETS; k++)
            PUSH(arena, &draping.creases, upright_at(bends.starts[i] + arc * k / BEND_FACETS));
    }
    return draped(arena, &draping, frame);
}

static inline Scene one_piece(Arena *arena, Piece piece)
{
    Scene scene = {0};
    add_body(arena, &scene, &piece, 1);
    return scene;
}

/* A pipe of 120 by 300, and a branch of 80 that stands on its middle. */
static inline Scene pipe_tee(Arena *arena)
{
    Scene scene = one_piece(arena, tube(arena, 56, 4, 300, across_at(-150)));
    Piece branch = saddled(arena, 37, 3, 60, 180);
    add_body(arena, &scene, &branch, 1);
    return scene;
}

#endif
