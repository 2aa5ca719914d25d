/* What is to be drawn, in space. A scene borrows its pieces and texts. */
#ifndef FITUP_VIEW_SCENE_H
#define FITUP_VIEW_SCENE_H

#include "core/geom/solid.h"
#include "core/view/camera.h"

typedef struct {
    const Piece *pieces;
    size_t piece_count;
    const char *label; /* set on the body where it can be seen, or NULL */
    bool marked;
    const bool *marks; /* optional: for each piece, whether its edges are drawn as traces are */
} Body;

/* A word beside a point, such as an edge's letter. It is shown even where the point is hidden. */
typedef struct {
    Vec3 at;
    const char *text;
    bool marked;
} Callout;

/* A marked line, such as a weld. Its hidden stretches are drawn more faintly, never left out. */
typedef LIST(Vec3) Trace;

typedef struct {
    LIST(Body) bodies;
    LIST(Callout) callouts;
    LIST(Trace) traces;
    Camera camera; /* that shows best what is marked, for a viewer who has chosen none */
    const Box3
        *stage; /* optional: the picture is scaled to hold this too, while things move in it */
    const Box3
        *measured; /* optional: what its overall sizes are of, where some bodies are only signs */
} Scene;

/* The box around all that the bodies add, in the coordinates of `axes`; empty without bodies. */
Box3 scene_bounds(const Scene *scene, const Frame *axes);
/* Where a section along this axis halves it. */
double scene_middle(const Scene *scene, SectionAxis axis);
/* The nearest that an eye may come to its middle, and still be well outside it. */
double scene_least_rho(const Scene *scene);

#endif
