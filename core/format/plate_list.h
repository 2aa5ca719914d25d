/* A list of rectangular plates, from a spreadsheet's CSV. They live in the reading's arena. */
#ifndef FITUP_FORMAT_PLATE_LIST_H
#define FITUP_FORMAT_PLATE_LIST_H

#include "core/format/reading.h"

/* Adds a part for each row, with its length along X from the origin, its name as its mark and its
 * material as its grade. Names may repeat. Of the options it takes the unit, which gives way to
 * one in a cell. */
bool plate_list_read(const char *text, const ReadOptions *options, Reading *reading, Error *error);

#endif
