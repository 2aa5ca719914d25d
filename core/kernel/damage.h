/* What can be seen to be wrong with a STEP file from its text alone. Nothing is left allocated. */
#ifndef FITUP_KERNEL_DAMAGE_H
#define FITUP_KERNEL_DAMAGE_H

#include "core/base/decode.h"
#include "core/base/error.h"

/* Fails unless it begins and ends as one. The kernel would read what there is of a file that is cut
 * off, and say nothing. */
bool step_is_whole(Bytes file, Error *error);

/* The number of an entity that it refers to and does not hold, or 0. Many such files can be read.
 */
size_t step_missing_entity(const char *text);

#endif
