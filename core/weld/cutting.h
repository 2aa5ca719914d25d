/* What the steps that make a blank share. Not for use beyond them. All lives in the job's arena. */
#ifndef FITUP_WELD_CUTTING_H
#define FITUP_WELD_CUTTING_H

#include "core/weld/blank.h"

typedef struct {
    const Job *job;
    Arena *arena;
    const Plate *plate;
    const Cuts *cuts;
    Blank *blank;
    LIST(const Hole *) holes; /* the record behind each contour; NULL for the plate's own */
    Error *error;
} Cutting;

/* For an error that is already set: names the record and its field. */
static inline bool cutting_blame(const Cutting *work, const Schema *schema, const void *record,
                                 const char *field)
{
    error_prefix(work->error, "%s", field);
    error_blame(work->error, field);
    job_blame(work->job, schema, record, work->error);
    return false;
}

static inline void cutting_add(Cutting *work, Contour contour, const Hole *hole)
{
    profile_add(work->arena, &work->blank->profile, &contour);
    PUSH(work->arena, &work->holes, hole);
}

/* The edges of a free outline, if it has enough of them to enclose anything. */
bool outline_of_path(Arena *arena, const Path *path, Segments *edges, Error *error);

/* Each is in the file of its name. The bendings must be worked out first. */
bool outline_cut(Cutting *work);
bool rolled_cut(Cutting *work);
bool folding_do(Cutting *work);

#endif
