/* One view of a scene on a sheet: its lines, its sizes, and where things show in it.
 * It lives in the page's arena, and borrows the scene. */
#ifndef FITUP_FORMAT_PROJECTION_H
#define FITUP_FORMAT_PROJECTION_H

#include "core/base/units.h"
#include "core/format/leader.h"
#include "core/view/sight.h"

typedef struct {
    Page *page;
    const Scene *scene;
    Sight *sight;
    double scale; /* mm of paper for each mm */
    Box2 seen;    /* round the scene, in the view */
    Box2 box;     /* the same on the paper */
} Projection;

/* A body's most open place on the paper. */
typedef struct {
    Vec2 at;
    int depth; /* in about mm from its border or a line; 0 where the body does not show */
} Spot;

/* Draws the bodies and the traces, with their middle at `middle`. */
Projection projection_draw(Page *page, const Scene *scene, Frame axes, double scale, Vec2 middle);
/* The overall width below it, or the height left of it. */
void projection_dimension(const Projection *projection, bool upright, Display display);

Vec2 projection_place(const Projection *projection, Vec3 point);
/* Whether a point on a surface, or in a corner, can be seen. */
bool projection_shows(const Projection *projection, Vec3 point);
/* One for each body. */
const Spot *projection_spots(const Projection *projection);

#endif
