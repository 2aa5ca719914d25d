/* What a planner has settled in place of the rules. It names an operation by its part, feature and
 * stage, so it holds however often the plan is made again. Records live in their job. */
#ifndef FITUP_MACHINING_OVERRIDE_H
#define FITUP_MACHINING_OVERRIDE_H

#include "core/job/job.h"
#include "core/machining/process.h"

typedef struct {
    Record record;
    int part, feature; /* an atomic one, or 0 for the part as a whole */
    PlanStage stage;
    Answer chooses; /* the process */
    Method method;
    const char *machine, *tool;
    Formula leave, speed, rpm, feed, setup, run, place;
    const char *note;
} Override;

extern const Schema override_schema;

/* NULL if there is none. */
const Override *override_of(Arena *arena, const Job *job, int part, int feature, PlanStage stage);

/* Refuses a feature that cannot be worked at its stage, and a process that cannot serve there. */
bool override_check(Arena *arena, const Job *job, const Override *override, Error *error);

#endif
