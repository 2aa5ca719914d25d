/* A free outline as it is typed: "0,0; 100,0; arc 25; 100,50; 0,50". It closes by itself.
 * A path lives in the arena that was passed. */
#ifndef FITUP_JOB_PATH_H
#define FITUP_JOB_PATH_H

#include "core/geom/profile.h"
#include "core/job/field.h"

/* An arc or a bulge bends the edge between the points on either side of it; a positive one turns
 * anticlockwise. A bulge is the tangent of a quarter of the sweep, so it can pass half a turn.
 * "via x,y", once or more, makes that edge a spline through those points. */
typedef enum {
    STEP_POINT,
    STEP_ARC,
    STEP_BULGE,
    STEP_VIA
} StepKind;
extern const Choice step_kinds[];

typedef struct {
    StepKind kind;
    Formula x, y; /* an arc's radius or a bulge is in x */
} Step;

typedef LIST(Step) Path;

bool path_read(Arena *arena, const char *text, Path *path, Error *error);
const char *path_write(Arena *arena, const Path *path);
const char *step_write(Arena *arena, const Step *step);

static inline bool step_has_point(const Step *step)
{
    return step->kind == STEP_POINT || step->kind == STEP_VIA;
}

size_t path_point_count(const Path *path);

/* The edges of an evaluated path, lettered in order, the closing one last. Each is one segment, but
 * for a spline. */
bool path_segments(Arena *arena, const Path *path, Segments *segments, Error *error);

#endif
