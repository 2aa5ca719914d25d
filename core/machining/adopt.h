/* Makes parts of solids, and features of what is recognized in them. */
#ifndef FITUP_MACHINING_ADOPT_H
#define FITUP_MACHINING_ADOPT_H

#include "core/job/job.h"

typedef struct {
    Job *job;
    const char *name; /* several parts are numbered */
    Words words;      /* for "part add", such as the material */
    int line;
    const Progress *progress;
} Adoption;

/* Adds a part for each of original_texts, and leaves the job solved. A finding becomes a feature
 * only if that makes its faces and cuts nothing of the solid. It may leave the job half changed if
 * it fails. */
bool solids_adopt(const Adoption *adoption, const Strings *solids, Ids *parts, Error *error);

#endif
