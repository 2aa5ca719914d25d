/* The tables of a solved set's plan. They live in the arena that was passed.
 * A row's parts are its part and its atomic feature. */
#ifndef FITUP_MACHINING_PLAN_TABLES_H
#define FITUP_MACHINING_PLAN_TABLES_H

#include "core/machining/plan.h"

Table *operation_table(Arena *arena, const Job *job);
Table *override_table(Arena *arena, const Job *job);
/* By machine, by part and for the set. Run times are for the whole lot. */
Table *plan_total_table(Arena *arena, const Job *job);
/* The same for one part, or with NULL for all. */
Table *plan_totals_of(Arena *arena, const Job *job, const Workpiece *only);
/* Says that operations lack something, or is NULL. */
const char *plan_remark(Arena *arena, const Job *job);

/* The operation in the row with this id; NULL past the last. */
const Operation *operation_in_row(const Job *job, int id);
/* In its part, from 1. */
int operation_number(const Job *job, const Operation *operation);
/* Its functional feature's name or type, or else its own; "stock" for the part as a whole. */
const char *subject_name(const Subject *subject);
/* "rough", "rough, and planner" or "planner"; NULL if nothing chose it. */
const char *operation_chooser(Arena *arena, const Operation *operation);
/* NULL where any will do. */
const char *operation_side(Arena *arena, const Operation *operation);

#endif
