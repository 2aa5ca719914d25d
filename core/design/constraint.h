/* Constraints, as the user enters them. Records live in their job. */
#ifndef FITUP_DESIGN_CONSTRAINT_H
#define FITUP_DESIGN_CONSTRAINT_H

#include "core/design/relation.h"

/* Of a face. Solving settles one that is left open, by where things then lie. */
typedef enum {
    FLANK_AS_IT_LIES,
    FLANK_FRONT,
    FLANK_BACK
} Flank;

typedef struct {
    int element;
    Spot spot;
} Operand;

typedef struct {
    Record record;
    Operand operands[MOST_SITES];
    Relation relation;
    Formula value;
    Flank side;
    bool has_held; /* in a solving since it was made; it is not stored */
} Constraint;

extern const Schema constraint_schema;

/* NULL where its spots do not suit its relation; the error may be NULL. */
const ConstraintKind *constraint_kind(const Job *job, const Constraint *constraint, Error *error);
/* "center of gear-hole lies on gear-disk". It lives in the arena. */
const char *constraint_sentence(Arena *arena, const Job *job, const Constraint *constraint);

#endif
