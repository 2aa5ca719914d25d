/* A mold, or any other set of machined parts, as a kind of job. It is static. */
#ifndef FITUP_MACHINING_MOLD_H
#define FITUP_MACHINING_MOLD_H

#include "core/job/job.h"

extern const JobKind mold_kind;
/* The same records, for parts that are imported. */
extern const JobKind part_kind;

#endif
