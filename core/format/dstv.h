/* Plates from DSTV NC files, as steel detailing programs write them.
 * They live in the reading's arena. */
#ifndef FITUP_FORMAT_DSTV_H
#define FITUP_FORMAT_DSTV_H

#include "core/format/reading.h"

/* Whether a text starts as a DSTV file does. */
bool dstv_begins(const char *text);
/* Adds one part for each piece, from ST to EN. */
bool dstv_read(const char *text, const ReadOptions *options, Reading *reading, Error *error);

#endif
