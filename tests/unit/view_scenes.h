/* The parts that the view tests draw. All live in the arena that was passed. */
#ifndef FITUP_TESTS_VIEW_SCENES_H
#define FITUP_TESTS_VIEW_SCENES_H

#include "core/base/text.h"
#include "core/view/scene.h"

static inline Frame level_at(double z)
{
    return frame_from_axes(vec3(0, 0, z), vec3(1, 0, 0), vec3(0, 1, 0));
}

/* Its profile is in (y, z), and it grows along X. */
static inline Frame across_at(double x)
{
    return frame_from_axes(vec3(x, 0, 0), vec3(0, 1, 0), vec3(0, 0, 1));
}

/* Its profile is in (x, z), and it grows along -Y. */
static inline Frame facing_at(double y)
{
    return frame_from_axes(vec3(0, y, 0), vec3(1, 0, 0), vec3(0, 0, 1));
}

static inline Profile *outlined(Arena *arena, Contour outline)
{
    Profile *profile = NEW(arena, Profile);
    profile_add(arena, profile, &outline);
    return profile;
}

static inline Profile *rectangle(Arena *arena, double x, double y, double width, double height)
{
    Vec2 corners[] = {{x, y}, {x + width, y}, {x + width, y + height}, {x, y + height}};
    return outlined(arena, contour_polygon(arena, corners, 4));
}

static inline Profile *disc(Arena *arena, double x, double y, double radius)
{
    return outlined(arena, contour_circle(arena, vec2(x, y), radius, 0));
}

static inline Profile *drilled(Arena *arena, Profile *profile, double x, double y, double radius)
{
    Contour hole = contour_circle(arena, vec2(x, y), radius, NO_EDGE);
    profile_add(arena, profile, &hole);
    return profile;
}

/* Bodies are labelled from 1. */
static inline void add_body(Arena *arena, Scene *scene, const Piece *pieces, size_t count)
{
    Body body = {arena_clone(arena, pieces, count * sizeof *pieces), count,
                 string_printf(arena, "%zu", scene->bodies.count + 1)};
    PUSH(arena, &scene->bodies, body);
}

static inline void add_plate(Arena *arena, Scene *scene, const Profile *profile, double thickness,
                             Frame frame)
{
    add_body(arena, scene, &(Piece){profile, thickness, frame}, 1);
}

static inline Scene one_plate(Arena *arena, const Profile *profile, double thickness)
{
    Scene scene = {0};
    add_plate(arena, &scene, profile, thickness, level_at(0));
    return scene;
}

static inline void add_trace(Arena *arena, Scene *scene, Vec3 from, Vec3 to)
{
    Trace trace = {0};
    PUSH(arena, &trace, from);
    PUSH(arena, &trace, to);
    PUSH(arena, &scene->traces, trace);
}

/* The web stands from y = 45 to 55. */
static inline Scene welded_tee(Arena *arena)
{
    Scene scene = one_plate(arena, rectangle(arena, 0, 0, 200, 100), 10);
    add_plate(arena, &scene, rectangle(arena, 0, 10, 200, 80), 10, facing_at(55));
    return scene;
}

/* 120 x 80 x 40, with a pocket 50 x 40 x 15 and a through hole of 20; both tools stand proud. */
static inline Scene pocketed_block(Arena *arena)
{
    Scene scene = {0};
    Piece pieces[] = {{rectangle(arena, 0, 0, 120, 80), 40, level_at(0)},
                      {rectangle(arena, 15, 20, 50, 40), 20, level_at(25), true},
                      {disc(arena, 92, 40, 10), 50, level_at(-5), true}};
    add_body(arena, &scene, pieces, COUNT_OF(pieces));
    return scene;
}

static inline void add_cross_plate(Arena *arena, Scene *scene, Vec2 from, Vec2 to)
{
    Vec2 along = unit2(sub2(to, from));
    add_plate(arena, scene, rectangle(arena, 0, 0, 460, distance2(from, to)), 20,
              frame_from_axes(vec3(20, from.x, from.y), vec3(1, 0, 0), vec3(0, along.x, along.y)));
}

static inline Scene excavator_frame(Arena *arena)
{
    static const Vec2 side[] = {{0, 20}, {750, 20}, {750, 220}, {380, 560}, {0, 560}};
    Scene scene = one_plate(arena, rectangle(arena, -100, 0, 700, 750), 20);
    const Profile *profile = outlined(arena, contour_polygon(arena, side, COUNT_OF(side)));
    add_plate(arena, &scene, profile, 20, across_at(0));
    add_plate(arena, &scene, profile, 20, across_at(480));
    add_cross_plate(arena, &scene, vec2(100, 20), vec2(100, 100));
    add_cross_plate(arena, &scene, vec2(100, 110), vec2(200, 350));
    add_cross_plate(arena, &scene, vec2(200, 360), vec2(350, 510));
    add_cross_plate(arena, &scene, vec2(730, 20), vec2(730, 200));
    return scene;
}

/* A deck with long stiffeners 400 apart, and 30 ribs between each two. */
static inline Scene stiffened_panel(Arena *arena, int stiffeners)
{
    Scene scene = one_plate(arena, rectangle(arena, 0, 0, 15500, 400 * stiffeners), 12);
    for (int i = 0; i < stiffeners; i++)
        add_plate(arena, &scene, rectangle(arena, 0, 12, 15500, 200), 10, facing_at(205 + 400 * i));
    for (int i = 0; i + 1 < stiffeners; i++)
        for (int k = 1; k <= 30; k++)
            add_plate(arena, &scene, rectangle(arena, 205 + 400 * i, 12, 390, 150), 8,
                      across_at(500 * k));
    return scene;
}

#endif
