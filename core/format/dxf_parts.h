/* The flat parts of a DXF, with their bend lines. They live in the reading's arena. */
#ifndef FITUP_FORMAT_DXF_PARTS_H
#define FITUP_FORMAT_DXF_PARTS_H

#include "core/base/decode.h"
#include "core/format/reading.h"

enum {
    DXF_MOST_BENDS = 10000
};

bool dxf_read_parts(Bytes bytes, const ReadOptions *options, Reading *reading, Error *error);

#endif
