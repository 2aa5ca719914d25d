/* Writes pieces as ASCII STL, in mm. It is added to the Text that was passed. */
#ifndef FITUP_FORMAT_STL_H
#define FITUP_FORMAT_STL_H

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/geom/solid.h"

/* Each piece is a closed shell of its own, also where it touches another. Fails, adding nothing,
 * if there is no piece or one is subtracted: that would take a kernel. */
bool stl_write(Text *out, const char *name, const Piece *pieces, size_t count, Error *error);

#endif
