/* Writes flat parts as DXF for a cutter: release 12, which every one of them reads, in mm.
 * It is added to the Text that was passed. */
#ifndef FITUP_FORMAT_DXF_WRITE_H
#define FITUP_FORMAT_DXF_WRITE_H

#include "core/format/flat.h"

/* Contours go on the layer CUT, bend lines on BEND_UP and BEND_DOWN, and all words on MARK.
 * Several parts are laid out in a row; a single one keeps its own coordinates. */
void dxf_write(Text *out, const FlatParts *parts);

#endif
