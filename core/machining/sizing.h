/* Settles a feature's sizes, fit and finish from its own, its leader's and its functional
 * feature's. An outline lives in the job's arena. */
#ifndef FITUP_MACHINING_SIZING_H
#define FITUP_MACHINING_SIZING_H

#include "core/machining/set.h"

/* Its parent and its leader must have theirs. The depth of one that goes through is left at 0. */
bool node_size(const Job *job, Node *node, Error *error);

/* Whether a feature that has it from nowhere else is refused without it. */
bool size_is_essential(int type, const Parameter *parameter);
bool type_may_go_through(int type, Holds holds);

#endif
