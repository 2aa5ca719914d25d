/* Edits that keep a tree of features whole. They are as those of core/job/edit.h: each marks what
 * it touches, may leave the job half changed if it fails, and gives NULL then. */
#ifndef FITUP_MACHINING_FAMILY_H
#define FITUP_MACHINING_FAMILY_H

#include "core/machining/feature.h"

/* A functional feature gets the atomic features that it starts with. */
const Feature *family_add(Job *job, const Words *words, int line, Error *error);
/* All that hangs on it goes with it to another parent or part. Of the atomic features that it
 * started with, those stay that it would start with now, with all that was changed in them. */
const Feature *family_change(Job *job, int id, const Words *words, int line, Error *error);
/* Copies it with all that hangs on it, and changes the copy. One that is told to follow a feature
 * leaves its sizes to that, but for its depth. */
const Feature *family_copy(Job *job, int id, const Words *words, int line, Error *error);
/* Likewise for a part, with all its features. */
const Part *family_copy_part(Job *job, int id, const Words *words, int line, Error *error);

/* Refuses an atomic feature that its functional one made. `deed` is what to do to that instead. */
bool family_check_entered(const Job *job, const Feature *feature, const char *deed, Error *error);

#endif
