/* Measures a part and its atomic features for planning. The result lives in the job's arena. */
#ifndef FITUP_MACHINING_SUBJECT_H
#define FITUP_MACHINING_SUBJECT_H

#include "core/machining/plan.h"

typedef LIST(Subject *) Subjects;

/* The part comes first, and each other after the one that it sits on. */
Subjects subjects_of(const Job *job, const Workpiece *workpiece);

#endif
