/* The views of a part as they are on paper, in mm. They live in the arena that was passed. */
#ifndef FITUP_DRAWING_VIEWS_H
#define FITUP_DRAWING_VIEWS_H

#include "core/geom/frame.h"
#include "core/geom/profile.h"
#include "core/job/field.h"

/* The side from which the part is seen. */
typedef enum {
    ASPECT_FRONT,
    ASPECT_TOP,
    ASPECT_RIGHT,
    ASPECT_LEFT,
    ASPECT_BOTTOM,
    ASPECT_BACK,
    ASPECT_COUNT
} Aspect;
extern const Choice aspects[];

typedef enum {
    ANGLE_UNSAID,
    ANGLE_FIRST,
    ANGLE_THIRD
} ProjectionAngle;
extern const Choice projection_angles[];

typedef struct {
    Segment segment; /* of half a turn at most; the pieces of one curve share their `edge` */
    bool hidden;
    bool fitted; /* to a spline or an ellipse in a file */
} DrawnLine;

typedef LIST(DrawnLine) DrawnLines;

typedef struct {
    Aspect aspect;
    DrawnLines lines;
    Box2 box;
} DrawnView;

/* Two or three, each along another axis. */
typedef struct {
    DrawnView items[3];
    size_t count;
    ProjectionAngle angle; /* that gave them their aspects, if one did */
} DrawnViews;

/* The ways in which a drawing can be taken, the likelier first. */
typedef struct {
    DrawnViews items[2];
    size_t count;
} Readings;

/* Its x and y are those of the paper, and its z points at the viewer. */
Frame aspect_frame(Aspect aspect);
/* 0, 1 or 2: along which it looks. */
int aspect_axis(Aspect aspect);
Aspect aspect_opposite(Aspect aspect);

/* Refuses a view along the same axis as one that is there. */
bool drawn_add(DrawnViews *views, DrawnView view, Error *error);
Box2 drawn_box(const DrawnLines *lines);
bool drawn_has_hidden(const DrawnViews *views);
/* Of the part. Fails, naming both, if two views differ on a size by more than `slack`. */
bool drawn_size(const DrawnViews *views, double slack, Vec3 *size, Error *error);

#endif
