/* Which elements of a design are of a piece, as their constraints tell. */
#ifndef FITUP_DESIGN_FAMILY_H
#define FITUP_DESIGN_FAMILY_H

#include "core/job/job.h"

/* An element, and those in no part that are of a piece with it: a wall's holes and the walls that
 * meet it, or a shaft's collars. The list lives in the job's arena. */
Ids family_of(const Job *job, int element);
bool family_has(const Ids *family, int element);
/* Puts them in the part of this name, which is made if it is new. */
bool family_put(Job *job, const Ids *family, const char *name, int line, Error *error);

#endif
