/* A drawing that is typed into a job, line by line. Records live in their job, and results in the
 * arena that was passed. */
#ifndef FITUP_DRAWING_TYPED_H
#define FITUP_DRAWING_TYPED_H

#include "core/drawing/views.h"
#include "core/job/job.h"
#include "core/job/path.h"

typedef enum {
    TYPED_OPEN,
    TYPED_CLOSED,
    TYPED_RECTANGLE,
    TYPED_CIRCLE
} TypedShape;

/* Each view has its own x to the right and y up, from wherever the user likes. */
typedef struct {
    Record record;
    Aspect view;
    TypedShape shape;
    Answer hidden;
    Path points;
    Formula x, y, width, height, diameter;
} TypedLine;

extern const Schema line_schema;

/* Refuses lines that cannot be drawn, and two views along one axis. */
bool typed_views(Arena *arena, const Job *job, DrawnViews *views, Error *error);
Table *typed_table(Arena *arena, const Job *job);
/* The views as far as they go, with the line in focus marked. False if there are none. */
bool typed_figure(Sketch *sketch, const Job *job, Focus focus);

#endif
