/* A part, made ready for questions about where its steel is. All is in the set's coordinates, and
 * lives in the arena that was passed. */
#ifndef FITUP_MACHINING_SURVEY_H
#define FITUP_MACHINING_SURVEY_H

#include "core/geom/convex.h"
#include "core/machining/set.h"

/* A step into or out of the steel, in mm, that is too short to matter. */
#define HAIR 0.005

/* One place of an atomic feature. */
typedef struct {
    const Node *node;
    const Instance *place;
    Frame frame;
    const Piece *pieces; /* one for each of its place's forms */
    Box3 box;            /* a thread's full diameter included */
    Convexes air;        /* convex solids in the air that it makes, found when first needed */
} Cut;

typedef struct {
    Arena *arena;
    const Workpiece *workpiece;
    const Piece *stock;
    Box3 box;
    LIST(Cut) cuts; /* in the order of the body's pieces */
    const BoxTree *tree;
    RayWork work;
    Spans spans;
    Indexes along;
} Survey;

typedef LIST(Survey) Surveys;

Survey survey_make(Arena *arena, const Job *job, const Workpiece *workpiece);

/* Tells whether a cut is to be taken as not made. */
typedef bool Sparing(const Cut *cut, const Cut *subject);
/* The stretches of steel along a line, which last until the next call. `spares` may be NULL. */
const Spans *survey_steel(Survey *survey, Ray ray, Sparing *spares, const Cut *subject);

static inline bool cut_is_hole(const Cut *cut)
{
    return node_type(cut->node)->category == CATEGORY_HOLE;
}
/* The type of its functional feature, or else its own. */
static inline const FeatureType *cut_function(const Cut *cut)
{
    return node_type(cut->node->function ? cut->node->function : cut->node);
}
static inline bool cut_is_wet(const Cut *cut)
{
    return cut_function(cut)->wet && !node_is_island(cut->node);
}
/* From its origin into the steel. */
static inline Ray cut_axis(const Cut *cut)
{
    return (Ray){cut->frame.origin, scale3(cut->frame.z, -1)};
}
static inline Vec3 cut_point(const Cut *cut, double depth)
{
    return step3(cut->frame.origin, cut->frame.z, -depth);
}

/* Whether its functional feature is of one of these types, which are parted by spaces. */
bool cut_serves(const Cut *cut, const char *types);
/* Whether it sits on the other, or on something that does. */
bool cut_descends(const Cut *cut, const Cut *other);
bool cut_holds(Survey *survey, const Cut *cut, Vec3 point);
/* How far its ends are from the other's axis, at most. */
double cut_offset(const Cut *cut, const Cut *other);

/* The least wall between two cuts; any that is over `within` may come out as HUGE_VAL. */
Nearness cuts_wall(Survey *survey, Cut *a, Cut *b, double within);

typedef struct {
    Nearness wall;    /* less than 0 where it comes out; HUGE_VAL if it has no such face */
    const char *face; /* "bottom" */
} Outside;

/* Its least wall to a face of the stock, other than those where it is meant to go in and out. */
Outside cut_outside(Survey *survey, Cut *cut);

#endif
