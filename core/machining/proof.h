/* Holds a feature against the solid that it was recognized in. All is in the part's coordinates,
 * and lives in the arena that was passed. */
#ifndef FITUP_MACHINING_PROOF_H
#define FITUP_MACHINING_PROOF_H

#include "core/machining/original.h"

/* In mm: how far a feature may lie from a face that is known exactly. */
#define TRUE_TO 0.02

/* A point within a triangle, on the true surface and looking out of the material. */
typedef struct {
    Ray ray;
    double area, slack;
    FaceNode *face;
    bool made; /* a feature that was accepted leaves it standing */
} Spot;

typedef struct {
    Indexes spots;
    double area, made;
    int stamp;
} FaceProof;

typedef struct {
    RayWork work;
    const Graph *graph;
    Piece solid;
    double sag;          /* how far its triangles may lie from a curved face */
    LIST(Spot) spots;    /* one for each of them */
    const BoxTree *tree; /* of the spots */
    FaceProof *faces;    /* by number */
    int stamp;
    Spans spans;
    Indexes near;
} Proof;

Proof proof_begin(Arena *arena, const Job *job, const Workpiece *workpiece);

/* The share of the face's area that lies on the surface of these pieces. */
double proof_share(Proof *proof, const Pieces *feature, const FaceNode *face);
/* Whether a cut would take any of the solid, but for the islands that are left in it. */
bool proof_gouges(Proof *proof, const Pieces *cut, const Pieces *islands);
/* Whether it would make something of a face that nothing makes yet. */
bool proof_gains(Proof *proof, const Pieces *feature);

/* Notes what it makes of these faces, and gives those that it makes anything of. With NULL they
 * are all that are not made yet. */
FaceNodes proof_accept(Proof *proof, const Pieces *feature, const FaceNodes *among);
/* Whether the features that were accepted for it make all of it between them. */
bool proof_is_made(const Proof *proof, const FaceNode *face);

/* How far along an endless line the solid ends at last; -HUGE_VAL if the line misses it. */
double proof_last_metal(Proof *proof, Ray ray);
/* Whether all of it lies along this way. */
bool proof_is_wall(const Proof *proof, const FaceNode *face, Vec3 way);
/* Whether a tool that comes from this way gets to the spot. */
bool proof_is_open(Proof *proof, const Spot *spot, Vec3 way);

#endif
