/* What the blocks of a DSTV piece say of a plate's shape. It lives in the reading's arena. */
#ifndef FITUP_FORMAT_DSTV_BLOCKS_H
#define FITUP_FORMAT_DSTV_BLOCKS_H

#include "core/format/dstv_lines.h"
#include "core/format/reading.h"

/* What is cut from one side of the plate. Both sides have the same coordinates. */
typedef struct {
    Segments outline, openings;
} DstvFace;

typedef struct {
    Reading *reading;
    double unit, thickness; /* in mm */

    DstvFace front, back;
    bool outlined; /* it has an AK block */
    Segments holes;
    LIST(BendLine) bends;
    size_t blind, notched, bevelled, edgewise, sawn; /* how many of each were left out */

    int edge;
    char face; /* that the last line named */
    struct {
        bool open;
        Vec2 start, last;
        double radius;
    } contour;
} DstvShape;

/* Reads the blocks that follow a header, up to EN. A failure is on the present line. */
bool dstv_read_blocks(DstvLines *lines, DstvShape *shape, Error *error);

#endif
