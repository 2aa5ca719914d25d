/* Features of both levels, as the user enters them. Records live in their job.
 *
 * A feature sits on a face that its parent made: on a functional parent, that is the floor of the
 * atomic features that it started with. An atomic feature may instead lie beside those, as they all
 * do, and always belongs to the nearest functional feature above it. With no parent, a feature sits
 * on the stock.
 *
 * An atomic feature that is sunk is placed exactly: from a side of the stock, whatever its parent,
 * and at no edge or corner but where it says. */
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
typedef enum {
    SITS_ON_FLOOR,
    SITS_BESIDE
} Sits;

typedef struct {
    Record record;
    int type; /* in feature_types */
    const char *name;
    int parent, part;
    Formula starter; /* of an atomic feature that its functional one made: which, from 1 */
    Sits sits;       /* of an atomic feature whose parent is functional */
    int follows;
    Holds holds;
    int thread; /* in threads */
    Formula sizes[DIM_COUNT];
    Path points;
    Side side;
    Formula sunk, span;
    FaceEdge edge;
    FaceCorner corner;
    Formula x, y, turn, tilt, spin;
    const char *also; /* further places of one that is sunk, as a path */
    Pattern pattern;
    Formula count, rows, step_x, step_y, circle, start;
    Mirrored mirror;
    HoleFit fit;
    Formula tolerance, finish;
    int function;      /* in feature_functions */
    const char *faces; /* the entity numbers of those that it makes, in an imported part */
    Answer bare;
} Feature;

extern const Schema feature_schema;
extern const Choice sides[];
/* "none", and then functional types that a lone atomic feature can stand for. */
extern const Choice feature_functions[];

#define DEPTH_THROUGH "through"

/* NULL for 0. */
static inline Feature *feature_at(const Job *job, int id)
{
    return job_record(job, &feature_schema, id);
}

static inline bool feature_is_sunk(const Feature *feature)
{
    return feature->sunk.text != NULL;
}

static inline Placed feature_placed(const Feature *feature)
{
    return feature_is_sunk(feature) ? PLACED_FREELY : feature_type(feature->type)->placed;
}

/* The key of a size's field. */
const char *dim_key(Dim dim);

/* "12 gate", or "12 pocket" for one without a name. */
const char *feature_label(Arena *arena, const Job *job, int id);

/* Whether its depth was given as "through". */
bool feature_says_through(const Feature *feature);
/* Whether a feature with this parent, which may be 0, sits on a side of its part. */
bool parent_is_stock(const Job *job, int parent);
/* Whether `feature` could have this parent, once they are in one part. */
bool feature_may_sit_on(const Job *job, const Feature *feature, const Feature *parent);
/* Whether the feature with this id is `top`, or hangs on it however far down. */
bool feature_is_under(const Job *job, int id, int top);
/* The functional feature that made it, or else itself. */
const Feature *feature_maker(const Job *job, const Feature *feature);

#endif
