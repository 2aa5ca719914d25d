/* From the loose segments of a file to its parts, with words for what was mended or is wrong.
 * Results live in the reading's arena. */
#ifndef FITUP_FORMAT_OUTLINE_H
#define FITUP_FORMAT_OUTLINE_H

#include "core/base/units.h"
#include "core/format/reading.h"
#include "core/geom/nest.h"

/* Adds a part to the reading for each profile of the nest, in order. The segments are used up;
 * those that share an `edge` share a letter. A `gap` of 0 is the usual one. */
Snag outline_parts(Reading *reading, Segments *segments, double gap, Nest *nest);

void outline_explain(Snag snag, Error *error);

/* "(12.5, 40)" */
Figure outline_place(Vec2 at);

#endif
