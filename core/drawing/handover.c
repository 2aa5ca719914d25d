#include "core/drawing/handover.h"

#include "core/drawing/skin.h"

/* The share by which the kernel's volume may differ. */
#define VOLUME_SLACK 2e-4

/* As the kernel has it: a cone's `second` is its half angle. `hollow` is of the carrier's normal.
 */
static Surface surface_of(const Carrier *carrier, double tolerance)
{
    const Frame *frame = &carrier->frame;
    const Segment *profile = &carrier->profile;
    Vec2 along = sub2(profile->to, profile->from);
    if (carrier->kind == CARRIER_PLANE)
        return (Surface){SURFACE_PLANE, frame->origin, frame->z};
    if (carrier->kind == CARRIER_RULED && profile->sweep == 0)
        return (Surface){SURFACE_PLANE, frame_point(frame, lift(profile->from, 0)),
                         carrier_normal(carrier, frame->origin)};
    if (carrier->kind == CARRIER_RULED)
        return (Surface){SURFACE_CYLINDER, frame_point(frame, lift(profile->center, 0)), frame->z,
                         profile->radius, .hollow = profile->sweep < 0};
    if (profile->sweep == 0)
        return (Surface){SURFACE_CONE,
                         step3(frame->origin, frame->z, profile->to.y),
                         scale3(frame->z, copysign(1, along.y)),
                         profile->to.x,
                         atan(fabs(along.x / along.y)),
                         along.y > 0};
    Vec3 center = step3(frame->origin, frame->z, profile->center.y);
    if (fabs(profile->center.x) <= tolerance)
        return (Surface){SURFACE_SPHERE, center, frame->z, profile->radius,
                         .hollow = profile->sweep > 0};
    return (Surface){profile->center.x > 0 ? SURFACE_TORUS : SURFACE_FREE,
                     center,
                     frame->z,
                     profile->center.x,
                     profile->radius,
                     profile->sweep > 0};
}

static void put_vector(Text *out, Vec3 vector)
{
    for (int axis = 0; axis < 3; axis++)
        text_printf(out, " %s", figure(component(vector, axis), 9).text);
}

/* In the middle of the first of its facets. */
static Vec3 point_on(const Skin *skin, const Carrier *carrier, size_t face)
{
    size_t first = 0;
    Vec2 middle = {0};
    while (skin->owners.items[first] != face)
        first++;
    for (int i = 0; i < 3; i++)
        middle = step2(
            middle, carrier_map(carrier, skin->points.items[skin->facets.items[first].corners[i]]),
            1.0 / 3);
    return carrier_point(carrier, middle);
}

/* For each face, the number that it is described by: the pieces of one spline are one face. */
static size_t *number_faces(Arena *arena, const Rebuilt *solid)
{
    size_t *numbers = NEW_ARRAY(arena, size_t, solid->faces.count), count = 0;
    const RebuiltFace *faces = solid->faces.items;
    for (size_t i = 0; i < solid->faces.count; i++)
        numbers[i] = i;
    EACH (const RebuiltEdge, edge, &solid->edges) {
        size_t a = numbers[edge->faces[0]], b = numbers[edge->faces[1]];
        if (faces[a].carrier.curve && faces[a].carrier.curve == faces[b].carrier.curve)
            for (size_t i = 0; i < solid->faces.count; i++)
                numbers[i] = numbers[i] == MAX(a, b) ? MIN(a, b) : numbers[i];
    }
    for (size_t i = 0; i < solid->faces.count; i++)
        numbers[i] = numbers[i] == i ? count++ : numbers[numbers[i]];
    return numbers;
}

/* `number` is that of its first piece. */
static void put_face(Text *out, const Rebuilt *solid, const Skin *skin, const size_t *numbers,
                     size_t number)
{
    double area = 0;
    for (size_t i = number; i < solid->faces.count; i++)
        area += numbers[i] == numbers[number] ? solid->faces.items[i].area : 0;
    const RebuiltFace *face = &solid->faces.items[number];
    Surface surface = surface_of(&face->carrier, solid->tolerance);
    /* The arcs that a spline is pieced from are no fillets. */
    if (face->carrier.curve)
        surface = (Surface){SURFACE_FREE};
    Vec3 point = point_on(skin, &face->carrier, number);
    text_printf(out, " face %zu %s", numbers[number] + 1, surface_words[surface.kind]);
    put_vector(out, vec3(area, surface.radius, surface.second));
    put_vector(out, surface.origin);
    put_vector(out, surface.axis);
    put_vector(out, point);
    put_vector(out, rebuilt_normal(face, point));
}

static void put_edge(Text *out, const Rebuilt *solid, const Skin *skin, const size_t *numbers,
                     size_t number)
{
    const RebuiltEdge *edge = &solid->edges.items[number];
    const Vec3 *middle = &edge->points.items[edge->points.count / 2 | 1];
    if (numbers[edge->faces[0]] == numbers[edge->faces[1]])
        return;
    text_add(out, " edge");
    for (int side = 0; side < 2; side++) {
        text_printf(out, " %zu %d", numbers[edge->faces[side]], edge->inner[side]);
        put_vector(out, rebuilt_normal(&solid->faces.items[edge->faces[side]], *middle));
    }
    put_vector(out, *middle);
    put_vector(out, unit3(sub3(middle[1], middle[-1])));
    text_printf(out, " %zu", skin->chords[number].count);
    EACH (const size_t, point, &skin->chords[number])
        put_vector(out, skin->points.items[*point]);
}

const char *rebuilt_describe(Arena *arena, const Rebuilt *solid, Error *error)
{
    Text out = {.arena = arena};
    Skin skin;
    if (!skin_make(arena, solid, &skin, error))
        return NULL;
    text_printf(&out, "solid %.11g", solid->volume);
    const size_t *numbers = number_faces(arena, solid);
    for (size_t i = 0, next = 0; i < solid->faces.count; i++)
        if (numbers[i] == next) {
            put_face(&out, solid, &skin, numbers, i);
            next++;
        }
    for (size_t i = 0; i < solid->edges.count; i++)
        put_edge(&out, solid, &skin, numbers, i);
    for (size_t i = 0; i < skin.facets.count; i++) {
        text_printf(&out, " triangle %zu", numbers[skin.owners.items[i]]);
        for (int corner = 0; corner < 3; corner++)
            put_vector(&out, skin.points.items[skin.facets.items[i].corners[corner]]);
    }
    return text_string(&out);
}

static bool is_arc(const Points *points, double slack)
{
    Vec3 via = points->items[points->count / 2], a = sub3(*points->items, via),
         b = sub3(LAST(points), via);
    Vec3 normal = cross3(a, b);
    Vec3 center = step3(via, cross3(sub3(scale3(b, dot3(a, a)), scale3(a, dot3(b, b))), normal),
                        0.5 / dot3(normal, normal));
    EACH (const Vec3, point, points)
        if (!(fabs(distance3(*point, center) - distance3(via, center)) +
                  fabs(dot3(sub3(*point, via), unit3(normal))) <=
              slack))
            return false;
    return true;
}

static void add_spline(Recipe *recipe, const Points *points, bool backward)
{
    double along = 0;
    text_printf(&recipe->text, "\nspline %zu", points->count);
    for (size_t i = 0; i < points->count; i++) {
        const Vec3 *at = &points->items[backward ? points->count - 1 - i : i];
        along += i ? distance3(*at, at[backward ? 1 : -1]) : 0;
        recipe_number(recipe, along);
        recipe_vector(recipe, *at);
    }
}

static void add_edge(Recipe *recipe, const RebuiltEdge *edge, bool backward, double tolerance)
{
    const Points *points = &edge->points;
    if (!edge->straight && !is_arc(points, tolerance / 16)) {
        add_spline(recipe, points, backward);
        return;
    }
    text_add(&recipe->text, "\npath 1");
    recipe_vector(recipe, backward ? LAST(points) : *points->items);
    text_add(&recipe->text, edge->straight ? " line" : " arc");
    if (!edge->straight)
        recipe_vector(recipe, points->items[points->count / 2]);
    recipe_vector(recipe, backward ? *points->items : LAST(points));
}

/* Square to the axis, and away from the face, which so lies clear of the surface's seam. */
static Vec3 seam_of(const Carrier *carrier, const Surface *surface)
{
    if (surface->kind == SURFACE_PLANE)
        return carrier->kind == CARRIER_PLANE ? carrier->frame.x : carrier->frame.z;
    Vec2 way = carrier->kind == CARRIER_RULED
                   ? sub2(carrier->profile.center, segment_point(&carrier->profile, 0.5))
                   : vec2(-1, -1);
    return frame_direction(&carrier->frame, lift(unit2(way), 0));
}

static void add_face(Recipe *recipe, const Rebuilt *solid, const RebuiltFace *face,
                     const Surface *surface)
{
    EACH (const Indexes, ring, &face->rings) {
        for (size_t i = 0; i < ring->count; i++) {
            size_t dart = ring->items[surface->hollow ? ring->count - 1 - i : i];
            add_edge(recipe, &solid->edges.items[dart / 2], dart % 2 != surface->hollow,
                     solid->tolerance);
        }
        text_printf(&recipe->text, "\nring %zu", ring->count);
    }
    text_printf(&recipe->text, "\npatch %zu %s", face->rings.count, surface_words[surface->kind]);
    recipe_vector(recipe, surface->origin);
    recipe_vector(recipe, surface->axis);
    recipe_vector(recipe, seam_of(&face->carrier, surface));
    recipe_number(recipe, surface->radius);
    recipe_number(recipe, surface->second);
}

bool rebuilt_recipe(Recipe *recipe, const Rebuilt *solid, const char *name, Error *error)
{
    Promise promise = {"part", name, solid->volume, VOLUME_SLACK * solid->volume};
    EACH (const RebuiltFace, face, &solid->faces) {
        Surface surface = surface_of(&face->carrier, solid->tolerance);
        if (surface.kind == SURFACE_FREE) {
            error_set(error, false, "",
                      "it has a barrel face, whose arc is centered beyond its axis");
            return promise_broken(&promise, error);
        }
        add_face(recipe, solid, face, &surface);
    }
    text_printf(&recipe->text, "\nsew %zu", solid->faces.count);
    recipe_finish(recipe, promise);
    return true;
}
