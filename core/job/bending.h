/* The shop's tables for bending: K-factors and least radii. Their rows are records of the shop. */
#ifndef FITUP_JOB_BENDING_H
#define FITUP_JOB_BENDING_H

#include "core/job/job.h"

/* A row holds up to and including its limit, from the row beneath it. */
typedef struct {
    Record record;
    int material; /* 0 for any that has no row of its own */
    Formula limit, value;
    const char *source;
} BendingRule;

extern const Schema k_factor_schema, least_radius_schema;

/* The row of either chart that holds, or NULL. */
const BendingRule *bending_rule(const Job *job, const Schema *schema, int material, double measure);
/* Each is NAN where the table has no row. */
double shop_k_factor(const Job *job, int material, double radius_over_thickness);
double shop_least_radius(const Job *job, int material, double thickness);

#endif
