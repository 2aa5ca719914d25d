/* A scene as one viewer sees it: what the eye meets first at any point of the view.
 * A sight lives in its arena and borrows the scene. */
#ifndef FITUP_VIEW_SIGHT_H
#define FITUP_VIEW_SIGHT_H

#include "core/view/camera.h"
#include "core/view/scene.h"

/* The points whose dot product with the unit `normal` is `offset`. */
typedef struct {
    Vec3 normal;
    double offset;
} Plane;

/* Points of the view are in mm along the x and y of `axes`, whose origin is the scene's. */
typedef struct {
    Frame axes;
    Box2 window;
    Vec2 grain; /* the least width and height at which two lines can be told apart */
    SectionAxis section;
    double section_at;
    Vec3 eye;   /* in `axes`, for perspective */
    double rho; /* from there to the depth at which sizes are true; 0 for parallel lines of sight */
    bool dashed;
} Outlook;

typedef struct {
    const Piece *piece;
    const Body *body;
    Box3 box;
} Occupant;

typedef struct {
    Outlook outlook;
    double hair;              /* a distance too small to see, yet far above rounding error */
    LIST(Occupant) occupants; /* all pieces, body by body */
    const BoxTree *tree;      /* of the occupants */
    bool sectioned;
    bool riddled; /* its bodies have many pieces each, and are seen square on */
    Box3 seen;    /* if so, the box round them in the axes of the view */
    Plane knife;  /* what its normal points to is taken away */
    RayWork work;
    Indexes found;
    Spans spans;
} Sight;

typedef struct {
    const Body *body; /* NULL where the eye meets nothing */
    double nearness;  /* along the z of the view */
    Vec3 at, normal;
    bool faceted; /* on a mesh, and so only near the true surface */
} Hit;

typedef struct {
    const Body *body;
    Span span;
} Passage;

typedef LIST(Passage) Passages;

Sight *sight_new(Arena *arena, const Scene *scene, const Outlook *outlook);
Hit sight_look(Sight *sight, Vec2 point);
/* As if this body were the only one. */
Hit sight_look_at(Sight *sight, const Body *body, Vec2 point);
/* Where any line runs through the uncut bodies. `passages` is emptied first. */
void sight_pierce(Sight *sight, Ray ray, Passages *passages);

static inline bool occupant_is_marked(const Occupant *occupant)
{
    return occupant->body->marks && occupant->body->marks[occupant->piece - occupant->body->pieces];
}

/* With no window yet. */
Outlook outlook_of(const Scene *scene, const Camera *camera);
/* The line of sight through a point of the view. */
Ray outlook_gaze(const Outlook *outlook, Vec2 point);
/* From a point toward the eye, of any length. */
Vec3 outlook_toward_eye(const Outlook *outlook, Vec3 point);

/* Of a direction, as it looks at the depth of true sizes. */
static inline Vec2 outlook_flatten(const Outlook *outlook, Vec3 way)
{
    return vec2(dot3(way, outlook->axes.x), dot3(way, outlook->axes.y));
}

static inline Vec2 outlook_project(const Outlook *outlook, Vec3 point)
{
    Vec2 at = outlook_flatten(outlook, point);
    return outlook->rho == 0
               ? at
               : between2(flat(outlook->eye), at,
                          outlook->rho / (outlook->eye.z - dot3(point, outlook->axes.z)));
}

static inline bool outlook_is_square(const Outlook *outlook)
{
    return outlook->rho == 0 && axes_are_square(&outlook->axes);
}

static inline double plane_height(Plane plane, Vec3 point)
{
    return dot3(plane.normal, point) - plane.offset;
}

#endif
