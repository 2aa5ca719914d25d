#include "core/view/sight.h"

#define WIDEST_HAIR 0.01
#define SHALLOW 0.02

enum {
    RIDDLING_PIECES = 50
};

Outlook outlook_of(const Scene *scene, const Camera *camera)
{
    Outlook outlook = {camera_axes(camera), .section = camera->section, camera->section_at,
                       .dashed = camera->dashed};
    Box3 bounds = camera->rho > 0 ? scene_bounds(scene, &FRAME_IDENTITY) : box3_empty();
    if (box3_is_empty(bounds))
        return outlook;
    outlook.rho = greater(camera->rho, scene_least_rho(scene));
    outlook.eye =
        add3(frame_local_point(&outlook.axes, box3_center(bounds)), vec3(0, 0, outlook.rho));
    return outlook;
}

Vec3 outlook_toward_eye(const Outlook *outlook, Vec3 point)
{
    return outlook->rho == 0 ? outlook->axes.z
                             : sub3(frame_point(&outlook->axes, outlook->eye), point);
}

Ray outlook_gaze(const Outlook *outlook, Vec2 point)
{
    Vec3 at = frame_direction(&outlook->axes, lift(point, outlook->eye.z - outlook->rho)),
         back = outlook_toward_eye(outlook, at);
    return (Ray){at, scale3(outlook->rho == 0 ? back : unit3(back), -1)};
}

/* The knife stands a little toward the viewer, so that it never lies in a face. On the very
 * nearest face it moves into the material instead, so that there is a cut to show. */
static Plane place_knife(const Sight *sight, const Scene *scene)
{
    static const Vec3 toward_iso[] = {
        [SECTION_X] = {1, 0, 0}, [SECTION_Y] = {0, -1, 0}, [SECTION_Z] = {0, 0, 1}};
    const Outlook *outlook = &sight->outlook;
    Vec3 normal = toward_iso[outlook->section];
    if (dot3(normal,
             outlook_toward_eye(outlook, scale3(normal, outlook->section_at *
                                                            (normal.x + normal.y + normal.z)))) < 0)
        normal = scale3(normal, -1);
    double offset = outlook->section_at * (normal.x + normal.y + normal.z);
    double nearest = scene_bounds(scene, &(Frame){.z = normal}).high.z, nudge = 8 * sight->hair;
    return (Plane){normal, fabs(offset - nearest) < nudge ? nearest - nudge : offset + nudge};
}

static void gather_members(Arena *arena, Sight *sight, const Scene *scene)
{
    LIST(Box3) boxes = {0};
    EACH (const Body, body, &scene->bodies) {
        for (size_t i = 0; i < body->piece_count; i++) {
            Occupant occupant = {&body->pieces[i], body,
                                 piece_bounds(&body->pieces[i], &FRAME_IDENTITY)};
            PUSH(arena, &sight->occupants, occupant);
            PUSH(arena, &boxes, occupant.box);
        }
    }
    sight->tree = boxtree_build(arena, boxes.items, boxes.count);
}

Sight *sight_new(Arena *arena, const Scene *scene, const Outlook *outlook)
{
    Sight *sight = NEW(arena, Sight);
    sight->outlook = *outlook;
    sight->hair = CLAMP(outlook->grain.x / 256, 10 * SAME_POINT, WIDEST_HAIR);
    sight->work.arena = arena;
    gather_members(arena, sight, scene);
    sight->riddled = outlook_is_square(outlook) &&
                     sight->occupants.count > RIDDLING_PIECES * scene->bodies.count;
    if (sight->riddled)
        sight->seen = scene_bounds(scene, &outlook->axes);
    sight->sectioned = outlook->section != SECTION_NONE;
    if (sight->sectioned)
        sight->knife = place_knife(sight, scene);
    return sight;
}

/* Leaves in `sight->spans` the material of the body that owns the next piece found. */
static const Body *next_body(Sight *sight, Ray ray, size_t *next)
{
    const Body *body = sight->occupants.items[sight->found.items[*next]].body;
    sight->spans.count = 0;
    for (; *next < sight->found.count; ++*next) {
        const Occupant *occupant = &sight->occupants.items[sight->found.items[*next]];
        if (occupant->body != body)
            break;
        piece_apply(&sight->work, occupant->piece, ray, &sight->spans);
    }
    return body;
}

void sight_pierce(Sight *sight, Ray ray, Passages *passages)
{
    passages->count = 0;
    boxtree_along(sight->work.arena, sight->tree, ray, &sight->found);
    for (size_t next = 0; next < sight->found.count;) {
        const Body *body = next_body(sight, ray, &next);
        EACH (const Span, span, &sight->spans)
            PUSH(sight->work.arena, passages, (Passage){body, *span});
    }
}

/* Where a line of sight comes into the half that a section keeps. */
static Pierce past_knife(const Sight *sight, Ray ray)
{
    if (!sight->sectioned)
        return (Pierce){.distance = -HUGE_VAL};
    double height = plane_height(sight->knife, ray.origin);
    double fall = -dot3(sight->knife.normal, ray.direction);
    return (Pierce){fall > 0 ? height / fall : copysign(HUGE_VAL, height), sight->knife.normal};
}

/* Of two bodies that are met together, the first keeps the hit. */
static void meet_spans(const Sight *sight, const Body *body, Ray ray, Hit *hit)
{
    Pierce start = past_knife(sight, ray);
    EACH (const Span, span, &sight->spans) {
        const Pierce *enter = span->enter.distance > start.distance ? &span->enter : &start;
        Vec3 at = step3(ray.origin, ray.direction, enter->distance);
        double nearness = dot3(at, sight->outlook.axes.z);
        if (span->leave.distance > start.distance && nearness > hit->nearness + SAME_POINT)
            *hit = (Hit){body, nearness, at, enter->normal, enter->piece && enter->piece->mesh};
    }
}

static Hit meet_found(Sight *sight, Ray ray)
{
    Hit hit = {.nearness = -HUGE_VAL};
    for (size_t next = 0; next < sight->found.count;)
        meet_spans(sight, next_body(sight, ray, &next), ray, &hit);
    return hit;
}

/* A line of sight may run through a whole row of holes. Where it meets material within a share of
 * the scene's depth, only the pieces that far in matter. */
static bool meets_within(Sight *sight, Ray ray, double share, Hit *hit)
{
    double from = greater(-sight->seen.high.z, past_knife(sight, ray).distance),
           to = from + share * box3_size(sight->seen).z;
    if (!isfinite(from))
        return false;
    Vec3 start = step3(ray.origin, ray.direction, from);
    Box3 way = box3_with((Box3){start, start}, step3(ray.origin, ray.direction, to));
    boxtree_near(sight->work.arena, sight->tree, box3_grown(way, 4 * SAME_POINT), &sight->found);
    *hit = meet_found(sight, ray);
    return -hit->nearness < to + SAME_POINT;
}

Hit sight_look(Sight *sight, Vec2 point)
{
    Ray ray = outlook_gaze(&sight->outlook, point);
    Hit hit;
    if (sight->riddled &&
        (meets_within(sight, ray, 0, &hit) || meets_within(sight, ray, SHALLOW, &hit)))
        return hit;
    boxtree_along(sight->work.arena, sight->tree, ray, &sight->found);
    return meet_found(sight, ray);
}

Hit sight_look_at(Sight *sight, const Body *body, Vec2 point)
{
    Ray ray = outlook_gaze(&sight->outlook, point);
    Hit hit = {.nearness = -HUGE_VAL};
    sight->spans.count = 0;
    for (size_t i = 0; i < body->piece_count; i++)
        piece_apply(&sight->work, &body->pieces[i], ray, &sight->spans);
    meet_spans(sight, body, ray, &hit);
    return hit;
}
