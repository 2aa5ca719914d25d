/* Features of both levels, as the user enters them. Records live in their job.
 *
 * An atomic feature's parent is the functional feature that it belongs to, or an atomic one whose
 * face it sits on. A functional feature's is a functional feature, or else the one of that
 * feature's atomic features that it sits on. With no parent, either sits on the stock. */
#ifndef FITUP_MACHINING_FEATURE_H
#define FITUP_MACHINING_FEATURE_H

#include "core/job/path.h"
#include "core/machining/catalog.h"
#include "core/machining/part.h"

typedef enum {
    ON_TOP_SIDE,
    ON_BOTTOM_SIDE,
    ON_FRONT_SIDE,
    ON_BACK_SIDE,
    ON_LEFT_SIDE,
    ON_RIGHT_SIDE,
    SIDE_COUNT
} Side;
typedef enum {
    EDGE_BACK,
    EDGE_LEFT,
    EDGE_FRONT,
    EDGE_RIGHT
} FaceEdge;
typedef enum {
    CORNER_BACK_RIGHT,
    CORNER_BACK_LEFT,
    CORNER_FRONT_RIGHT,
    CORNER_FRONT_LEFT
} FaceCorner;
typedef enum {
    PATTERN_ONE,
    PATTERN_ROW,
    PATTERN_GRID,
    PATTERN_CIRCLE
} Pattern;
typedef enum {
    MIRRORED_NOT,
    MIRRORED_X,
    MIRRORED_Y,
    MIRRORED_BOTH
} Mirrored;

typedef struct {
    Record record;
    int type; /* in feature_types */
    const char *name;
    int parent, part;
    Formula starter; /* of an atomic feature that its functional one made: which, from 1 */
    int follows;
    Holds holds;
    int thread; /* in threads */
    Formula sizes[DIM_COUNT];
    Path points;
    Side side;
    FaceEdge edge;
    FaceCorner corner;
    Formula x, y, turn, tilt;
    Pattern pattern;
    Formula count, rows, step_x, step_y, circle, start;
    Mirrored mirror;
    HoleFit fit;
    Formula tolerance, finish;
    Answer bare;
} Feature;

extern const Schema feature_schema;
extern const Choice sides[];

/* The key of a size's field. */
const char *dim_key(Dim dim);

/* "12 gate", or "12 pocket" for one without a name. */
const char *feature_label(Arena *arena, const Job *job, int id);

/* Gives a functional feature the atomic features that it starts with. Where it has them already,
 * they are kept, with all that was changed in them, unless they are now to be of another type. */
bool feature_furnish(Job *job, const Feature *feature, const Feature *before, int line,
                     Error *error);

#endif
