/* Measures a part or an atomic feature for planning. The result lives in the job's arena. */
#ifndef FITUP_MACHINING_SUBJECT_H
#define FITUP_MACHINING_SUBJECT_H

#include "core/machining/plan.h"

const Subject *subject_of_part(const Job *job, const Workpiece *workpiece);
/* It must have at least one place. */
const Subject *subject_of_feature(const Job *job, const Node *node);

#endif
