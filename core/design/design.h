/* The kind of job that is designed from the top down: a skeleton first, and parts last. It is
 * static. */
#ifndef FITUP_DESIGN_DESIGN_H
#define FITUP_DESIGN_DESIGN_H

#include "core/job/job.h"

extern const JobKind design_kind;

#endif
