/* The tables of a solved set's plan. They live in the arena that was passed. */
#ifndef FITUP_MACHINING_PLAN_TABLES_H
#define FITUP_MACHINING_PLAN_TABLES_H

#include "core/job/job.h"

/* A row's parts are its part and its atomic feature. */
Table *operation_table(Arena *arena, const Job *job);

#endif
