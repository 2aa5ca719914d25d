/* The tables of a solved design. Each lives in the arena that was passed. */
#ifndef FITUP_DESIGN_TABLES_H
#define FITUP_DESIGN_TABLES_H

#include "core/design/part.h"

Table *element_table(Arena *arena, const Job *job);
Table *constraint_table(Arena *arena, const Job *job);
Table *equation_table(Arena *arena, const Job *job);
Table *connection_table(Arena *arena, const Job *job);
Table *motion_table(Arena *arena, const Job *job);
Table *mobility_table(Arena *arena, const Job *job);
Table *design_part_table(Arena *arena, const Job *job);
/* Weighs the parts. */
bool design_parts_prepare(const Job *job, const Progress *progress, Error *error);

#endif
