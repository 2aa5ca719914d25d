/* Named parameters, and the evaluation of every number in a job.
 * Values are written into the records themselves; texts live in the job's arena. */
#ifndef FITUP_JOB_PARAM_H
#define FITUP_JOB_PARAM_H

#include "core/base/expression.h"
#include "core/job/edit.h"

typedef enum {
    MEASURE_LENGTH,
    MEASURE_ANGLE,
    MEASURE_NUMBER
} Measure;

typedef struct {
    Record record;
    const char *name;
    Measure measure;
    Formula formula;
    const char *note;
    Formula least, most; /* each may be empty */
} Param;

extern const Schema param_schema;

/* NAME=VALUE as the first word is short for the name and the value; this spells them out. */
Words param_words(Arena *arena, const Words *words);

/* One expression, with the job's parameters as they now stand. `job` may be NULL. */
bool job_calculate(const Job *job, const char *text, Unit unit, Quantity *result, Error *error);
/* Works out the numbers of one record, or of a command's arguments, and checks their ranges. */
bool fields_evaluate(const Fields *fields, const Job *job, void *record, Error *error);
/* Evaluates every record and solves the job, unless it has its model already. */
bool job_solve(Job *job, Error *error);
/* The job, or a stand-in that shares its records, solved far enough for a scene of the whole or of
 * one part: in a weldment, without its weld lines. NULL on failure. */
const Job *job_placed(Job *job, Error *error);

/* The first parameter that is outside its limits, or NULL. The message does not name it. */
const Param *param_astray(const Job *job, Error *error);
/* The records whose numbers name this parameter. */
Handles param_users(const Job *job, const Param *param);
/* The last line of a script that changed a parameter on which the record hangs, or 0. */
int param_last_line(const Job *job, const Schema *schema, const void *record);

Table *param_table(Arena *arena, const Job *job);

#endif
