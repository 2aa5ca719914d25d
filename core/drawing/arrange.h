/* Which figures of a sheet are the part's views, by their sizes and places. All borrows them. */
#ifndef FITUP_DRAWING_ARRANGE_H
#define FITUP_DRAWING_ARRANGE_H

#include "core/drawing/cluster.h"

typedef struct {
    const Cluster *front;
    const Cluster *beside[2]; /* to its left or right, and above or below it; one may be NULL */
    double fit; /* 1 for each that is in line and of its size, less for a poorer one */
} Arrangement;

/* The one that takes in most. `front` is NULL if no two figures belong together. */
Arrangement arrangement_find(const Clusters *clusters, double touch);

/* The angle that the places suggest, since a view from above is commoner than one from below. */
ProjectionAngle arrangement_angle(const Arrangement *arrangement);
DrawnViews arrangement_views(const Arrangement *arrangement, ProjectionAngle angle);

#endif
