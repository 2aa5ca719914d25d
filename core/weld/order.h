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

Table *order_table(Arena *arena, const Job *job);
/* The stretches that are not clear. */
Table *access_table(Arena *arena, const Job *job);

#endif
