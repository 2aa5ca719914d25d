/* Whether one point of an edge or a trace can be seen.
 *
 * A ray through the very edge would graze it and could say either. So two rays are sent, a hair
 * to each side, and what they meet decides. A judge borrows its sight. */
#ifndef FITUP_VIEW_JUDGE_H
#define FITUP_VIEW_JUDGE_H

#include "core/view/edge.h"

typedef enum {
    UNSEEN,
    SEEN,
    SEEN_AS_OUTLINE
} Seen;

/* Start one as `{sight}`. */
typedef struct {
    Sight *sight;
    const Body *cover; /* what hid the last point, and so most likely hides the next */
    Passages passages;
} Judge;

/* `aside` is one hair long, and across the line in the view. */
Seen judge_edge(Judge *judge, const Edge *edge, Vec3 point, Vec2 aside);
/* SEEN if the edge is truly there, and something stands before it. */
Seen judge_hidden(Judge *judge, const Edge *edge, Vec3 point, Vec2 aside);
Seen judge_trace(Judge *judge, const Edge *edge, Vec3 point, Vec2 aside);

#endif
