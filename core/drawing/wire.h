/* The candidate vertices and edges of a drawing, ghosts and all. They live in the study's arena.
 *
 * A vertex is where three carriers meet (a standard node), where two run into each other at a
 * tangent (a tangency node), or where such a tangent ends on an edge (an auxiliary node). An edge
 * is a stretch between two that every view shows, or a tangent, which no view need show. */
#ifndef FITUP_DRAWING_WIRE_H
#define FITUP_DRAWING_WIRE_H

#include "core/drawing/meetings.h"

enum {
    MOST_CARRIERS = 4000,
    MOST_CANDIDATE_EDGES = 100000,
    NARROWING_STEPS = 100 /* what narrowing in on a point of a curve counts as */
};

typedef struct {
    const Course *course;
    Stations stations;
    size_t ends[2];
    Box3 box;
    bool drawn; /* if not, it can only be a tangent */
} WireEdge;

typedef struct {
    Carriers carriers;
    LIST(Vec3) vertices;
    LIST(WireEdge) edges;
} Wire;

bool wire_build(Study *study, Wire *wire);

/* What is within `distance` of an edge is within this of its chords. */
double wire_reach(const Study *study, double distance);

/* At a share of the edge. */
Vec3 wire_point(const WireEdge *edge, double share);
Vec3 wire_tangent(const WireEdge *edge, double share);

#endif
