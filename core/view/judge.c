#include "core/view/judge.h"

/* Faces whose normals agree better than this are one smooth face. */
#define SMOOTH 0.999
/* A line of sight at a slant goes up to this many times as far under a face as it gets deep. */
#define LONGEST_SLANT 8

/* Asking a body of more pieces than this takes longer than searching the whole scene. */
enum {
    MOST_COVER_PIECES = 4
};

typedef struct {
    Hit near, far;
} Sides;

static Sides look_beside(Sight *sight, Vec3 point, Vec2 aside)
{
    Vec2 at = outlook_project(&sight->outlook, point);
    Hit left = sight_look(sight, add2(at, aside)), right = sight_look(sight, sub2(at, aside));
    return left.nearness > right.nearness ? (Sides){left, right} : (Sides){right, left};
}

/* Measured square to the face, since depth says little where a face is seen at a slant. */
static bool runs_up_to(const Sight *sight, const Hit *hit, Vec3 point)
{
    return hit->body && fabs(dot3(sub3(hit->at, point), hit->normal)) < 2 * sight->hair;
}

/* Where a mesh touches something, the error of its chords can sink a line just under a face. */
static bool is_sunk_in(const Sight *sight, const Hit *hit, Vec3 point)
{
    double depth = dot3(sub3(hit->at, point), hit->normal);
    return hit->body && depth > -2 * sight->hair && depth < MESH_SLACK &&
           distance3(hit->at, point) < LONGEST_SLANT * MESH_SLACK;
}

static bool bears(const Sight *sight, const Hit *hit, const Edge *edge, Vec3 point)
{
    return (hit->faceted || edge->strand.knots) && hit->body != edge->body &&
           is_sunk_in(sight, hit, point);
}

static bool hides(const Sight *sight, const Hit *hit, const Edge *edge, Vec3 point)
{
    return hit->nearness > dot3(point, sight->outlook.axes.z) && !runs_up_to(sight, hit, point) &&
           !bears(sight, hit, edge, point);
}

/* The facet beside a silhouette can look narrower than a hair, so that the ray meets the next one.
 * Then it is enough that the other side is open. */
static bool is_skirted(const Sight *sight, const Sides *sides, const Edge *edge, Vec3 point)
{
    bool cut_away = sight->sectioned && plane_height(sight->knife, point) > sight->hair;
    return edge->strand.knots && edge->certain && !cut_away && sides->near.body == edge->body &&
           !hides(sight, &sides->far, edge, point);
}

/* This keeps the work linear where rows of plates stand behind one another. */
static bool is_still_covered(Judge *judge, const Edge *edge, Vec3 point, Vec2 aside)
{
    Vec2 at = outlook_project(&judge->sight->outlook, point);
    if (edge->strand.knots && judge->cover == edge->body)
        return false;
    for (int side = -1; side <= 1 && judge->cover; side += 2) {
        Hit hit = sight_look_at(judge->sight, judge->cover, step2(at, aside, side));
        if (hides(judge->sight, &hit, edge, point))
            return true;
    }
    return false;
}

/* An edge shows where the nearer of the faces on its two sides runs up to it, and the other is not
 * merely more of the same. */
Seen judge_edge(Judge *judge, const Edge *edge, Vec3 point, Vec2 aside)
{
    if (is_still_covered(judge, edge, point, aside))
        return UNSEEN;
    Sides sides = look_beside(judge->sight, point, aside);
    const Hit *near = &sides.near, *far = &sides.far;
    bool hidden = hides(judge->sight, near, edge, point);
    judge->cover = hidden && near->body->piece_count <= MOST_COVER_PIECES ? near->body : NULL;
    bool borne = bears(judge->sight, near, edge, point);
    if (!borne && !runs_up_to(judge->sight, near, point) &&
        !is_skirted(judge->sight, &sides, edge, point))
        return UNSEEN;
    if (!far->body)
        return SEEN_AS_OUTLINE;
    bool same_face = near->body == far->body && runs_up_to(judge->sight, far, point) &&
                     dot3(near->normal, far->normal) > SMOOTH;
    /* Where a wall stands flush on a thin plate, the rim that was left out is the true edge. */
    bool stands_in = edge->alone && fabs(dot3(near->normal, edge->z)) < 1 - SMOOTH;
    return same_face && !edge->certain && !borne && !stands_in ? UNSEEN : SEEN;
}

/* The sum of the normals of the body's faces that run up to the point on one side of it. Those that
 * look away count twice, so that the two of a thin wall do not cancel. */
static Vec3 facing_at(Judge *judge, const Edge *edge, Vec3 point, Vec2 aside)
{
    Sight *sight = judge->sight;
    Ray ray = outlook_gaze(&sight->outlook, add2(outlook_project(&sight->outlook, point), aside));
    Vec3 sum = {0};
    sight_pierce(sight, ray, &judge->passages);
    EACH (const Passage, passage, &judge->passages) {
        for (int end = 0; end < 2 && passage->body == edge->body; end++) {
            const Pierce *pierce = end ? &passage->span.leave : &passage->span.enter;
            Hit hit = {passage->body, .at = step3(ray.origin, ray.direction, pierce->distance),
                       pierce->normal};
            sum = step3(sum, hit.normal, runs_up_to(sight, &hit, point) ? 1 + end : 0);
        }
    }
    return sum;
}

Seen judge_hidden(Judge *judge, const Edge *edge, Vec3 point, Vec2 aside)
{
    Sight *sight = judge->sight;
    Sides sides = look_beside(sight, point, aside);
    /* Where a line that shows runs before it, that is enough. */
    bool covered = hides(sight, &sides.far, edge, point) &&
                   runs_up_to(sight, &sides.far, sides.near.at) &&
                   dot3(sides.near.normal, sides.far.normal) > SMOOTH;
    if (!covered || (sight->sectioned && plane_height(sight->knife, point) > -sight->hair))
        return UNSEEN;
    Vec3 left = facing_at(judge, edge, point, aside),
         right = facing_at(judge, edge, point, scale2(aside, -1));
    return edge->certain || distance3(left, right) > sqrt(2 - 2 * SMOOTH) ? SEEN : UNSEEN;
}

/* A weld lies in a corner, so one open side is enough. */
Seen judge_trace(Judge *judge, const Edge *edge, Vec3 point, Vec2 aside)
{
    Sides sides = look_beside(judge->sight, point, aside);
    bool hidden = hides(judge->sight, &sides.near, edge, point) &&
                  hides(judge->sight, &sides.far, edge, point);
    return hidden ? UNSEEN : SEEN;
}
