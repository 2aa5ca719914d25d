/* The check of a solved design. What it finds lives in the job's arena. */
#ifndef FITUP_DESIGN_FAULTS_H
#define FITUP_DESIGN_FAULTS_H

#include "core/job/job.h"

typedef struct {
    const char *kind, *message;
    bool is_warning;
    Handle about; /* the record to change */
    int elements[2], parts[2];
} Fault;

typedef struct Faults {
    LIST(Fault) all; /* warnings come last */
} Faults;

bool faults_prepare(const Job *job, const Progress *progress, Error *error);
/* By its row's id; NULL if there is none. */
const Fault *faults_at(const Job *job, int id);
Table *faults_table(Arena *arena, const Job *job);

#endif
