/* How the solids that fit one drawing are told apart and ranked. All borrows them. */
#ifndef FITUP_DRAWING_COMPARE_H
#define FITUP_DRAWING_COMPARE_H

#include "core/drawing/rebuilt.h"

/* Whether one can be turned to be the other. */
bool solids_are_same(const Rebuilt *a, const Rebuilt *b);
/* How many it has, if those of one kind and area count as one. */
size_t solid_unlike_faces(const Rebuilt *solid);

#endif
