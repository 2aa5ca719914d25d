/* What a solved job weighs, without its weld metal, and where it balances.
 * The table lives in the arena that was passed. */
#ifndef FITUP_WELD_MASS_H
#define FITUP_WELD_MASS_H

#include "core/job/job.h"

double weldment_mass(const Job *job);
/* One row, or none for a job without plates. */
Table *mass_table(Arena *arena, const Job *job);

#endif
