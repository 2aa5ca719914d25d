/* The weldment as a kind of job: its records, its tables and its pictures. */
#ifndef FITUP_WELD_WELDMENT_H
#define FITUP_WELD_WELDMENT_H

#include "core/job/job.h"

extern const JobKind weldment_kind;

#endif
