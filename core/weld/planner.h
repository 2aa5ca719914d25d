/* What the stages of planning an order share: erection.c settles the order of the plates, round.c
 * puts the welds between them, pinning.c moves what the user has pinned, and order.c gives the
 * reasons. All lives in the planner's arena, and is gone when the order is made. */
#ifndef FITUP_WELD_PLANNER_H
#define FITUP_WELD_PLANNER_H

#include "core/weld/order.h"

typedef struct {
    Bead bead;
    double unavoidable;    /* the length that its own two plates hide; NAN until it is needed */
    double lost;           /* beyond that, when it was last tested; NAN before */
    Indexes hindrances;    /* in that test */
    bool always_clear;     /* with no lean, even with every plate in place */
    bool always_reached;   /* the same, but with some */
    const Member *shut_by; /* the later plate that it must be welded before, or NULL */
} PlannedWeld;

typedef enum {
    WHY_FIRST_OF_ROUND,
    WHY_OTHER_SIDE,
    WHY_NEAREST
} Why;

typedef struct {
    const Member *member;
    const PlannedWeld *weld;
    bool backward;
    Why why;
    const PlannedWeld *after; /* the weld that `why` speaks of */
    bool waited;              /* a plate: welds were made first for its sake */
    int pinned_to;            /* a step, or 0 */
    int needed_by;            /* the pinned step for whose sake it was brought forward, or 0 */
} Task;

typedef LIST(Task) Tasks;

typedef struct {
    Arena *arena;
    const Job *job;
    const Assembly *assembly;
    Vec3 up;
    Tester *tester;
    LIST(PlannedWeld) welds; /* in order of id */
    const Member *lowest;    /* that the job would be built on, if nothing were in the way */
    int *ranks;
    Tasks tasks;
    const Progress *progress;
    Error *error;
} Planner;

/* In mm. Less than this is within what the test of a torch can tell. */
#define WORTH_SAVING 1.0

static inline size_t planner_index(const Planner *planner, const Member *member)
{
    return (size_t)(member - planner->assembly->members.items);
}

static inline bool link_is_site_welded(const Link *link)
{
    return link->groove && link->groove->place == ON_SITE;
}

/* How much more of a weld is out of reach at this stage than its own plates hide. */
double planner_loss(Planner *planner, PlannedWeld *weld, int stage);
/* Whether site welds alone hold it. */
bool member_is_fitted_on_site(const Member *member);

/* Each fails only if it is cancelled. */
bool plan_erection(Planner *planner); /* sets the ranks */
bool plan_rounds(Planner *planner);   /* lists the tasks */
bool plan_pins(Planner *planner);     /* puts them in another order */

#endif
