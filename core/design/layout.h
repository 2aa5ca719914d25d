/* A design as it is solved: where each element lies, and how large it is. It is the job's model,
 * and lives in the job's arena.
 *
 * Solving starts from where things last were, and writes where they now are back into the records.
 * So a change is followed without a jump, and yet a dump holds all that the next one hangs on. */
#ifndef FITUP_DESIGN_LAYOUT_H
#define FITUP_DESIGN_LAYOUT_H

#include "core/design/constraint.h"
#include "core/design/solver.h"

typedef struct {
    const Element *element;
    const Mover *mover; /* its frame and its sizes */
    double radius;      /* of a shaft or a hole, its own or shared; 0 if it has none yet */
    const Plays *plays;
} Posed;

/* Each part is worked out when it is first asked for. */
typedef struct {
    struct Mechanism *mechanism;
    struct Detail *detail;
    struct Faults *faults;
} Afterthoughts;

typedef struct {
    LIST(Posed) posed; /* in the order of the elements, as are the system's movers */
    System *system;    /* its ties are in the order of the constraints */
    Afterthoughts *later;
} Layout;

bool layout_solve(Job *job, Error *error);

static inline const Layout *layout_of(const Job *job)
{
    return job->model;
}

/* Each takes a solved job. NULL if there is none with this id. */
const Posed *layout_posed(const Job *job, int element);
const Tie *layout_tie(const Job *job, int constraint);
/* In the job's coordinates. */
Site layout_spot(const Job *job, Operand operand);
/* What the value of a sound constraint, which need not be the job's, is as things lie. */
double layout_measure(const Job *job, const Constraint *constraint);
/* Its equations there, which live in the arena. */
Equations layout_equations(Arena *arena, const Job *job, const Constraint *constraint);

/* Whether it has its thickness or its diameter. */
bool posed_is_detailed(const Posed *posed);
/* Whether a point of a flat wall's sheet, measured from its center, is within its outline. */
bool posed_covers(const Posed *wall, Vec2 at);
/* From where to where its material reaches along its axis; a hole's is not known here. */
Vec2 posed_extent(const Posed *posed);

#endif
