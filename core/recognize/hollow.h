/* A hollow is a set of faces that may bound one cut, and the air on the outer side of them all.
 * Questions about that air are asked here. Lists live in the arena that was passed. */
#ifndef FITUP_RECOGNIZE_HOLLOW_H
#define FITUP_RECOGNIZE_HOLLOW_H

#include "core/geom/boxtree.h"
#include "core/recognize/graph.h"

/* What is needed to ask many questions of one graph. */
typedef struct {
    Arena *arena;
    const Graph *graph;
    const BoxTree *edges, *faces;
    bool *overlooked; /* by edge: those of fillings and islands, which do not close a hollow */
    bool *chamfers;   /* by a node's number */
    Indexes found;
} Survey;

Survey survey_of(Arena *arena, const Graph *graph);

Box3 hollow_box(const FaceNodes *hollow);
double hollow_reach(const FaceNodes *hollow, Vec3 direction);
/* What is left of a box, in those axes, by the flat faces that are square to them. */
Box3 hollow_clip(const FaceNodes *hollow, const Frame *axes, Box3 box);
bool hollow_has(const FaceNodes *hollow, const FaceNode *node);
/* Whether a face of it lies on the same surface. */
bool hollow_has_surface(const FaceNodes *hollow, const Surface *surface, double near);

/* Whether nothing of the part is left in its air. An outward curve bounds no air. */
bool hollow_is_clear(Survey *survey, const FaceNodes *hollow);
/* Whether all of `other` lies in its air, or on its faces. */
bool hollow_holds(const Survey *survey, const FaceNodes *hollow, const FaceNodes *other);
/* Whether there is only air between the faces of one and those of the other. */
bool hollows_see_each_other(Survey *survey, const FaceNodes *a, const FaceNodes *b);
/* Whether a line from a point of the face toward a tool leaves the stock unhindered. */
bool face_is_open_to(Survey *survey, const FaceNode *node, Vec3 way);

#endif
