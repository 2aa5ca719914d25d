/* A bounding-box hierarchy: which of many things lie near a box or along a line.
 * The tree and the answers live in the arenas that were passed. */
#ifndef FITUP_GEOM_BOXTREE_H
#define FITUP_GEOM_BOXTREE_H

#include "core/base/memory.h"
#include "core/geom/vector.h"

/* An endless line. Distances along it count from `origin`, in the unit `direction`. */
typedef struct {
    Vec3 origin, direction;
} Ray;

typedef struct BoxTree BoxTree;
typedef LIST(size_t) Indexes;

const BoxTree *boxtree_build(Arena *arena, const Box3 *boxes, size_t count);

/* Each empties `found`, then fills it with indexes into the boxes, in rising order. */
void boxtree_near(Arena *arena, const BoxTree *tree, Box3 box, Indexes *found);
void boxtree_along(Arena *arena, const BoxTree *tree, Ray ray, Indexes *found);

/* Whether the test holds for any whose box is within `reach` of a point. It stops at the first. */
typedef bool BoxTest(void *context, size_t index);
bool boxtree_any_within(const BoxTree *tree, Vec3 point, double reach, BoxTest *test,
                        void *context);

#endif
