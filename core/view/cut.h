/* The edges that belong to no one piece: where a section's plane cuts it, and where two pieces
 * cut into each other, as a drilled hole does into a face. They live in the list's arena. */
#ifndef FITUP_VIEW_CUT_H
#define FITUP_VIEW_CUT_H

#include "core/view/edge.h"

void edges_of_section(Edges *edges, const Sight *sight);
void edges_of_meetings(Edges *edges, const Sight *sight);

#endif
