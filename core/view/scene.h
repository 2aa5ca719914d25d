/* What is to be drawn, in space. A scene borrows its pieces and texts. */
#ifndef FITUP_VIEW_SCENE_H
#define FITUP_VIEW_SCENE_H

#include "core/geom/solid.h"

typedef struct {
    const Piece *pieces;
    size_t piece_count;
    const char *label; /* set on the body where it can be seen, or NULL */
    bool marked;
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
} Scene;

#endif
