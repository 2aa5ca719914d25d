/* Joins the many short links along a mesh's lines into a few long edges, each straight or curved
 * as the viewer sees it. They live in the list's arena. */
#ifndef FITUP_VIEW_STRAND_H
#define FITUP_VIEW_STRAND_H

#include "core/view/edge.h"

typedef struct {
    size_t ends[2];
} Link;

/* Links between numbered knots, all on one body. The knots' `share` is not used. */
typedef struct {
    const Knot *knots;
    size_t knot_count;
    LIST(Link) links;
    const Body *body;
} Net;

void edges_of_net(Edges *edges, const Net *net, const Outlook *outlook);

#endif
