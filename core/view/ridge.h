/* The lines of a mesh that a drawing needs, and none between its mere facets.
 * A wall too thin to show both faces is drawn along its middle. Edges live in the list's arena. */
#ifndef FITUP_VIEW_RIDGE_H
#define FITUP_VIEW_RIDGE_H

#include "core/view/edge.h"

/* Sharp edges, silhouettes and folds. */
void edges_of_mesh(Edges *edges, const Occupant *occupant, const Outlook *outlook);
void edges_of_cut_mesh(Edges *edges, const Occupant *occupant, const Outlook *outlook, Plane knife);

#endif
