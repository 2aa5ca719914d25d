/* From views to the solids that they show. Results live in the arena that was passed.
 *
 * Lines suggest surfaces (carriers), which meet in candidate edges (wire), which enclose candidate
 * faces (tile). A search (puzzle) picks the sets of faces that close round a body (rebuilt) and,
 * projected back (sighting), give every line of the drawing and no other. */
#ifndef FITUP_DRAWING_RECONSTRUCT_H
#define FITUP_DRAWING_RECONSTRUCT_H

#include "core/drawing/rebuilt.h"

enum {
    MOST_SOLUTIONS = 32
};

typedef struct {
    Rebuilt solid;
    const DrawnViews *views; /* the reading that it fits; borrowed */
    size_t tangents;         /* stretches of line that only a tangent edge accounts for */
    size_t unlike_faces;
} Solution;

/* Where the drawing differs from the solid that comes nearest to it. */
typedef struct {
    Aspect aspect;
    Segment stretch; /* on paper */
    Shown drawn, needed;
} Disagreement;

typedef struct {
    LIST(Solution) solutions;         /* best first */
    LIST(Disagreement) disagreements; /* if there is none */
    const DrawnViews *views;          /* that those are in; borrowed */
    bool hidden_omitted; /* the drawing has no hidden lines, and fits only if they were left out */
    bool too_many;       /* the search was given up, and more may fit than are listed */
    const char *remark;  /* on why none fits, or NULL */
    double tolerance;    /* to which the solids match it */
} Reconstruction;

/* A drawing that no solid fits is no failure. A `tolerance` of 0 is chosen by the part's size. */
bool reconstruct(Arena *arena, const Readings *readings, double tolerance, const Progress *progress,
                 Reconstruction *result, Error *error);

bool reconstruction_has_both_angles(const Reconstruction *result);

#endif
