/* The separate figures of a sheet: views, frames, title blocks and the like.
 * They live in the arena that was passed. */
#ifndef FITUP_DRAWING_CLUSTER_H
#define FITUP_DRAWING_CLUSTER_H

#include "core/base/progress.h"
#include "core/drawing/views.h"

enum {
    MOST_SHEET_LINES = 50000
};

typedef struct {
    DrawnLines lines;
    Box2 box;
    bool frame;
} Cluster;

typedef LIST(Cluster) Clusters;

/* Lines that hang together, the largest first. Ends within `touch` of a line are on it. With
 * `trim`, a line that sticks out of its cluster with a loose end is dropped, as the lines of a
 * dimension do. */
bool clusters_find(Arena *arena, const DrawnLines *lines, double touch, bool trim,
                   const Progress *progress, Clusters *clusters, Error *error);

/* Whether lines run along all four sides of its box. */
bool cluster_is_boxed(const Cluster *cluster, double touch);
bool cluster_encloses(const Cluster *outer, const Cluster *inner, double touch);

/* Each takes in those that lie within its box, as a view does its holes; but a frame does not. */
Clusters clusters_gathered(Arena *arena, const Clusters *clusters, double touch);

static inline double cluster_size(const Cluster *cluster)
{
    return length2(box2_size(cluster->box));
}

#endif
