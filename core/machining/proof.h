/* Holds a feature against the solid that it was recognized in. All is in the part's coordinates,
 * and lives in the arena that was passed. */
#ifndef FITUP_MACHINING_PROOF_H
#define FITUP_MACHINING_PROOF_H

#include "core/machining/original.h"

typedef struct {
    RayWork work;
    const Graph *graph;
    Piece solid;
    const BoxTree *tree; /* of the solid's triangles */
    Indexes *triangles;  /* by a face's place in the solid */
    bool *made;          /* by triangle: a feature that was accepted leaves it standing */
    Spans spans;
    Indexes near;
} Proof;

Proof proof_begin(Arena *arena, const Graph *graph, Piece solid);

/* The share of the face's area that lies on the surface of these pieces. */
double proof_share(Proof *proof, const Pieces *feature, const FaceNode *face);
/* Whether a cut would take any of the solid, but for the islands that are left in it. */
bool proof_gouges(Proof *proof, const Pieces *cut, const Pieces *islands);

void proof_accept(Proof *proof, const Pieces *feature, const FaceNode *face);
/* Whether the features that were accepted for it make all of it between them. */
bool proof_is_made(const Proof *proof, const FaceNode *face);

#endif
