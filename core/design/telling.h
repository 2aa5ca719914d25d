/* What a solved design has to say of its records, in words. Texts live in the job's arena, unless
 * another is passed. Each is NULL where there is nothing to say. */
#ifndef FITUP_DESIGN_TELLING_H
#define FITUP_DESIGN_TELLING_H

#include "core/job/job.h"

/* "slide along X, and turn about Z", with all that it hangs on standing still. */
const char *tell_freedom(Arena *arena, const Job *job, int element);
/* "constraints make its length 120 mm" */
const char *tell_stretch(Arena *arena, const Job *job, int element);
/* "constraint 2 (center of shaft lies 60 mm from datum-1)": what most likely stops a slide. */
const char *tell_keeper(Arena *arena, const Job *job, int element, int axis);
/* "repeats 3 (edge A of wall is 40 mm long)" */
const char *tell_repetition(Arena *arena, const Job *job, int constraint);
/* "wanted revolute; the shaft can also slide along X" */
const char *tell_wrong_motion(Arena *arena, const Job *job, int pairing);

/* For their schemas. */
const char *element_remark(const Job *job, const void *record);
const char *element_caution(Arena *arena, const Job *job, const void *record, const char *key);
const char *constraint_remark(const Job *job, const void *record);
const char *constraint_caution(Arena *arena, const Job *job, const void *record, const char *key);
const char *connection_remark(const Job *job, const void *record);
const char *motion_remark(const Job *job, const void *record);

#endif
