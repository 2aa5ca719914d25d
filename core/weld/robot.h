/* A solved job's order of work as a robot's program, and that as a table and a picture.
 * The whole job's program lives in the job's arena, and all else in the arena that was passed. */
#ifndef FITUP_WELD_ROBOT_H
#define FITUP_WELD_ROBOT_H

#include "core/format/program.h"
#include "core/job/job.h"

/* Fails only if it is cancelled. */
bool robot_prepare(const Job *job, const Progress *progress, Error *error);
const Program *robot_of(const Job *job);

/* For one weld line, or with 0 for all. NULL, with the reason, if it would weld nothing. */
const Program *robot_program(Arena *arena, const Job *job, int weld, const Progress *progress,
                             Error *error);
/* Fails, and says how to give it, if a weld of the program has no speed. */
bool robot_check_speeds(const Job *job, const Program *program, Error *error);

/* A row for each pose. Its id is the number of its act, from 1. */
Table *program_table(Arena *arena, const Job *job, const Program *program);
Table *pose_table(Arena *arena, const Job *job);
/* The plates that are in place at a row of pose_table, with its pass and the torch. */
Scene pose_scene(Arena *arena, const Job *job, int id);

#endif
