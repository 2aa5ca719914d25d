/* Every type of feature, functional and atomic, each in one declaration. All is static. */
#ifndef FITUP_MACHINING_CATALOG_H
#define FITUP_MACHINING_CATALOG_H

#include "core/machining/shape.h"

typedef enum {
    CATEGORY_POCKET,
    CATEGORY_HOLE,
    CATEGORY_SLOT,
    CATEGORY_STEP,
    CATEGORY_GROOVE,
    CATEGORY_ISLAND,
    CATEGORY_SURFACE
} Category;

/* What of a bolt or a pin lies in this part. */
typedef enum {
    HOLDS_HEAD,
    HOLDS_SHANK,
    HOLDS_END
} Holds;

typedef enum {
    PLACED_FREELY,
    PLACED_AT_EDGE, /* it opens to an edge of its face, somewhere along it */
    PLACED_ALONG_EDGE,
    PLACED_AT_CORNER,
    PLACED_OVER_FACE,
} Placed;

typedef struct {
    Dim dim;
    const char *usual; /* what a form starts from; NULL where it may be left out */
    const char *help;  /* NULL ends a list of them */
} Parameter;

/* An atomic feature that a functional one starts with. */
typedef struct {
    const char *type; /* NULL ends a list of them */
    /* Arithmetic on the functional feature's sizes and its thread's. One that is NULL is the
     * functional feature's own size of that name. */
    const char *sizes[DIM_COUNT];
    const char *usual_depth; /* where the functional feature has none; NULL for right through */
    HoleFit fit;
    double finish;    /* Ra, or 0 */
    unsigned holds;   /* a bit for each Holds that it is for, or 0 for all */
    bool on_previous; /* it is the child of the one before, and not its brother */
} Starter;

enum {
    MOST_PARAMETERS = 7,
    MOST_STARTERS = 4
};

typedef struct {
    Parameter parameters[MOST_PARAMETERS + 1];
    Placed placed;
    bool outlined; /* it has points */
    bool
        chained; /* they are a line that it follows, and that only closes if it ends at its start */
    const char *thread, *side, *tilt; /* what a form starts from, if it has a thread or a habit */

    /* Of an atomic feature. */
    MakeShape *make;
    Category category;
    const char *if_through; /* what it is with no depth; NULL where that cannot be */
    bool open;              /* it runs out of its face */

    /* Of a functional one. */
    Starter starters[MOST_STARTERS + 1];
    bool in_stack; /* a bolt or a pin, which may go through several parts */
    bool molding;  /* the melt touches it */
    bool wet;      /* it carries the coolant */
} FeatureType;

/* The functional ones come first. A word's help is the feature's purpose. */
extern const Choice feature_types[];
extern const Choice categories[], holdings[];

static inline const FeatureType *feature_type(int index)
{
    return feature_types[index].detail;
}

static inline bool type_is_atomic(int index)
{
    return feature_type(index)->make != NULL;
}

/* Whether it runs from one end of its face to the other, along its own x. */
static inline bool type_runs_across(int index)
{
    const FeatureType *type = feature_type(index);
    return type->open && (type->placed == PLACED_FREELY || type->placed == PLACED_ALONG_EDGE);
}

/* For lists: what a functional one is for, or an atomic one's category. */
const char *type_group(int index);
/* NULL if the type has no such size. */
const Parameter *type_parameter(int index, Dim dim);
/* The nth, from 1, of the starters for what it holds; NULL past the last. */
const Starter *type_starter(int index, Holds holds, int nth);

#endif
