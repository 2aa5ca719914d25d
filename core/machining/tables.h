/* The tables of a solved set's parts and features. They live in the arena that was passed.
 * A row's parts are its part and its feature. */
#ifndef FITUP_MACHINING_TABLES_H
#define FITUP_MACHINING_TABLES_H

#include "core/job/job.h"

Table *part_table(Arena *arena, const Job *job);
/* Each after its parent. */
Table *feature_table(Arena *arena, const Job *job);
/* Each part with its features beneath it. A part's row has its id with a minus sign. */
Table *feature_tree_table(Arena *arena, const Job *job);

#endif
