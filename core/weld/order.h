/* The order in which a solved job is fitted up and welded, with each weld's torch access at its
 * turn. It is worked out when first asked for, and lives in the job's arena. */
#ifndef FITUP_WELD_ORDER_H
#define FITUP_WELD_ORDER_H

#include "core/weld/access.h"

/* The fitting and tacking of a plate, or else the welding of one line. */
typedef struct {
    const Member *member; /* NULL in a weld */
    Bead bead;
    bool backward; /* it is welded from its end to its start */
    Stretches
        stretches; /* their leans are for the line's own direction, whichever way it is welded */
    int stage;     /* the rank of the last plate that is in place after it */
    const char *reason;
    bool pinned;
} WorkStep;

typedef struct Order {
    LIST(WorkStep) steps;
    const int *ranks; /* by the index of the member: its place in the fit-up, from 0 */
} Order;

/* Fails only if it is cancelled. */
bool order_prepare(const Job *job, const Progress *progress, Error *error);
const Order *order_of(const Job *job);
/* Takes over the order of an earlier load of the job, if nothing but its ticks has changed. */
void order_inherit(const Job *job, const Job *earlier);
/* The number of the step after the welds that are ticked off without a gap; at most the last. */
int order_first_undone(const Job *job);

Table *order_table(Arena *arena, const Job *job);
/* The stretches that are not clear. */
Table *access_table(Arena *arena, const Job *job);
/* Weld that is out of reach, and marks that are out of date, in a sentence or two; or NULL. */
const char *order_remark(Arena *arena, const Job *job);

/* The job as it stands at a row of either table, which count from 1. */
Scene order_scene(Arena *arena, const Job *job, int number);
Scene access_scene(Arena *arena, const Job *job, int row);

#endif
