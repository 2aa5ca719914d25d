/* Reads flat parts from a DXF, a DSTV file or a plate list, told apart by their content.
 * The reading lives in the arena that was passed. */
#ifndef FITUP_FORMAT_FLAT_READ_H
#define FITUP_FORMAT_FLAT_READ_H

#include "core/base/decode.h"
#include "core/format/reading.h"

enum {
    LARGEST_DXF_MB = 128,
    LARGEST_TEXT_MB = 16
};

/* There is at least one part, and each passes region_find_flaw. An outline runs from its leftmost
 * corner, with edges lettered from 0; the arcs of one spline or ellipse share a letter.
 *
 * On failure there are no parts, but the layers may be there for the user to choose from. The
 * message names the file's line, and `error->line` is left for that of a script. */
bool flat_read(Arena *arena, Bytes file, const ReadOptions *options, Reading *reading,
               Error *error);

/* Refuses what is no DXF, saying what it is if that can be told, and one that is too large. */
bool flat_check_dxf(Bytes file, Error *error);

#endif
