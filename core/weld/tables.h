/* The tables of a solved weldment. Each lives in the arena that was passed, and borrows from the
 * job. help/tables.md describes their columns, which are a promise to outside scripts. */
#ifndef FITUP_WELD_TABLES_H
#define FITUP_WELD_TABLES_H

#include "core/job/job.h"

Table *plate_table(Arena *arena, const Job *job);
Table *hole_table(Arena *arena, const Job *job);
Table *corner_table(Arena *arena, const Job *job);
Table *joint_table(Arena *arena, const Job *job);
Table *groove_table(Arena *arena, const Job *job);
Table *weld_table(Arena *arena, const Job *job);
Table *weld_point_table(Arena *arena, const Job *job);

/* Who is joined to whom. */
Table *matrix_table(Arena *arena, const Job *job);
Table *adjacency_table(Arena *arena, const Job *job);
Table *tree_table(Arena *arena, const Job *job);

#endif
