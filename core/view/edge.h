/* The curves in space along which a drawing may need a line.
 *
 * They are only candidates: a stretch that is hidden, cut away or in the middle of a smooth face
 * is dropped later, by looking at it. So it does no harm to name too many. The list lives in its
 * arena. */
#ifndef FITUP_VIEW_EDGE_H
#define FITUP_VIEW_EDGE_H

#include "core/view/sight.h"

/* An endless round wall, and which of a line's two meetings with it is meant: -1 or 1. */
typedef struct {
    Ray axis;
    double radius, side;
} Barrel;

/* A point on a mesh. It is looked for where it is, but may be drawn a little aside. */
typedef struct {
    Vec3 at, drawn;
    double share; /* of the way along its strand */
} Knot;

typedef struct {
    const Knot *knots;
    size_t count;
    bool curved; /* as it is seen */
} Strand;

/* The path's point (u, v) lies at origin + u x + v y. These need not be unit or square, so an arc
 * can stand for an ellipse. With a barrel, the point then slides along `z` until it is on that. */
typedef struct {
    Segment path;
    Vec3 origin, x, y, z;
    const Barrel *barrel;
    const Body *body;
    const Box3 *within; /* outside which it is known to be no edge, or NULL */
    bool circle;        /* it is part of a whole circle */
    bool certain;       /* it is drawn even in a smooth face, as the midline of a thin plate is */
    Strand strand;      /* if it has knots, the edge is this instead, with `origin` as its center */
    bool marked;
    bool alone; /* it stands for both rims of a thin plate */
} Edge;

/* Start one as `{.arena = arena}`. */
typedef struct {
    Arena *arena;
    Edge *items;
    size_t count, capacity;
} Edges;

/* The heights in a piece at which its rims are drawn. A plate too thin to show both has one. */
typedef struct {
    double heights[2];
    int count;
    bool midline;
} Rims;

Edge edge_straight(Vec3 from, Vec3 to, const Body *body);
/* A segment of one of the occupant's contours, at a height. */
Edge edge_level(const Occupant *occupant, const Contour *contour, const Segment *segment,
                double height);
/* Through the occupant's whole height, at a point of its profile. */
Edge edge_upright(const Occupant *occupant, Vec2 at);
/* Where any point in the plane of the path lies in space. */
Vec3 edge_place(const Edge *edge, Vec2 at);
Vec3 edge_point(const Edge *edge, double share);
Vec3 edge_drawn_point(const Edge *edge, double share);

/* Says of those from `first` on whether they are marked. */
void edges_mark(Edges *edges, size_t first, bool marked);

Rims piece_rims(const Piece *piece, const Outlook *outlook);
/* Adds a piece's own edges: rims, sharp corners, and the sides of its round walls. */
void edges_of_member(Edges *edges, const Occupant *occupant, const Outlook *outlook);

#endif
