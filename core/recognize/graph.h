/* The extended attributed adjacency graph of a solid: a node for each face, with its surface, and
 * an arc for each edge, with its bend and angle. Faces that an exporter split are one node.
 * The graph lives in the arena that was passed, and borrows the solid. */
#ifndef FITUP_RECOGNIZE_GRAPH_H
#define FITUP_RECOGNIZE_GRAPH_H

#include "core/kernel/brep.h"

/* Directions this close are one: the sine, and the cosine, of about a twentieth of a degree. */
#define NO_ANGLE 1e-3
#define PARALLEL_WAYS (1 - NO_ANGLE * NO_ANGLE / 2)

typedef enum {
    ARC_CONVEX,
    ARC_CONCAVE,
    ARC_SMOOTH
} ArcBend;

typedef struct FaceNode FaceNode;

/* As one of its two nodes sees it. */
typedef struct {
    FaceNode *other;
    const BrepEdge *edge;
    int side; /* this node's, in the edge */
    ArcBend bend;
    double angle; /* through the air, in degrees: less than 180 is concave */
} GraphArc;

struct FaceNode {
    int number; /* from 1 */
    Surface surface;
    LIST(const BrepFace *) faces;
    LIST(GraphArc) arcs;
    double area;
    Box3 box;
    bool stock; /* it lies on the outside of the stock */
};

typedef LIST(FaceNode *) FaceNodes;

/* The stock stands on the XY plane, round the Z axis, and the solid has been moved there. */
typedef struct {
    const Brep *brep;
    Frame axes; /* the stock's, in the file's coordinates */
    Box3 box;
    double bar;  /* the diameter of round stock, or 0 */
    double near; /* points this close are one */
    LIST(FaceNode) nodes;
} Graph;

Graph *graph_make(Arena *arena, Brep *brep);
double graph_stock_volume(const Graph *graph);

bool surfaces_coaxial(const Surface *a, const Surface *b, double near);
bool surfaces_same(const Surface *a, const Surface *b, double near);

/* Edges are chords. Where one on a cylinder passes the direction of one of the axes, a box in their
 * coordinates is carried out to the circle. */
Box3 surface_bulge(Box3 box, const Surface *surface, const Frame *axes, Vec3 from, Vec3 to);

/* The greatest dot product of `direction` with any of its points. */
double face_reach(const FaceNode *node, Vec3 direction);

static inline bool ways_parallel(Vec3 a, Vec3 b)
{
    return fabs(dot3(a, b)) > PARALLEL_WAYS;
}
static inline bool ways_square(Vec3 a, Vec3 b)
{
    return fabs(dot3(a, b)) < NO_ANGLE;
}
static inline bool face_is(const FaceNode *node, SurfaceKind kind)
{
    return node->surface.kind == kind;
}
static inline Vec3 axis_way(int axis)
{
    return vec3(axis == 0, axis == 1, axis == 2);
}
/* 0, 1 or 2 for a direction along an axis of the stock; or else -1. */
static inline int axis_of(Vec3 way)
{
    return fabs(way.x) > PARALLEL_WAYS   ? 0
           : fabs(way.y) > PARALLEL_WAYS ? 1
           : fabs(way.z) > PARALLEL_WAYS ? 2
                                         : -1;
}
static inline Vec3 arc_normal(const GraphArc *arc)
{
    return arc->edge->normals[arc->side];
}

#endif
