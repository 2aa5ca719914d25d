/* The parts of a design, as the user enters them. A part is only a name and a material: its
 * elements give it its shape and its place. Records live in their job. */
#ifndef FITUP_DESIGN_PART_H
#define FITUP_DESIGN_PART_H

#include "core/job/job.h"

typedef struct {
    Record record;
    const char *name;
    int material;
} DesignPart;

extern const Schema design_part_schema;

/* NULL for an id of 0. */
const char *design_part_name(const Job *job, int part);

#endif
