/* Every constraint that there is: a relation between spots of certain natures. All is static. */
#ifndef FITUP_DESIGN_RELATION_H
#define FITUP_DESIGN_RELATION_H

#include "core/design/spot.h"
#include "core/design/tie.h"
#include "core/job/topic.h"

typedef enum {
    RELATION_ON,
    RELATION_THROUGH,
    RELATION_DISTANCE,
    RELATION_INSIDE,
    RELATION_PARALLEL,
    RELATION_PERPENDICULAR,
    RELATION_ANGLE,
    RELATION_CONCENTRIC,
    RELATION_TANGENT,
    RELATION_TANGENT_INSIDE,
    RELATION_MIDPOINT,
    RELATION_BETWEEN,
    RELATION_MIRROR,
    RELATION_EQUAL,
    RELATION_LENGTH,
    RELATION_DIAMETER,
    RELATION_FIXED
} Relation;

typedef struct {
    int spots; /* how many it is about */
    Unit unit; /* of its value, or UNIT_NONE */
    /* $1, $2 and $3 stand for the spots, and $v for the value. */
    const char *sentence;
} Grammar;

typedef struct {
    const char *name; /* NULL ends them */
    Relation relation;
    unsigned natures[MOST_SITES]; /* each spot must have one of its bits */
    Expansion *expand;
    bool has_sides;    /* it could hold on either side of a face */
    const char *paper; /* its name in figure 8 of Kim and Lee (1995), or NULL */
} ConstraintKind;

extern const Choice relations[];
extern const ConstraintKind constraint_kinds[];
extern const Topic constraint_topic;

static inline const Grammar *relation_grammar(Relation relation)
{
    return relations[relation].detail;
}

/* The first that suits the first `count` spots, whatever the rest are; or NULL. */
const ConstraintKind *relation_kind(Relation relation, const unsigned *natures, int count);
/* It lives in the arena. */
const char *relation_sentence(Arena *arena, Relation relation, const char *const words[MOST_SITES],
                              const char *value);

#endif
