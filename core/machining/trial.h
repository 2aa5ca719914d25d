/* Features that are tried against a part's solid, before any is entered. All is in the part's
 * coordinates, and lives in the bench's arena. */
#ifndef FITUP_MACHINING_TRIAL_H
#define FITUP_MACHINING_TRIAL_H

#include "core/machining/proof.h"

typedef struct Trial {
    Words words; /* of "feature add" */
    Pieces pieces;
    Box3 box;
    Frame frame;
    Vec3 approach;    /* a point that must be air before it is cut */
    FaceNodes faces;  /* that it makes something of, once it is kept */
    const char *name; /* that it should have, with a number if need be; or NULL */
    int pattern;      /* the same for like holes, or 0 */
    struct Trial *parent;
    Feature *record; /* once it is entered */
} Trial;

typedef LIST(Trial *) Trials;

typedef struct {
    Arena *arena;
    const Job *job;
    const Workpiece *workpiece;
    Proof proof;
    Trials kept;
} Bench;

/* NULL if the words make no solid. */
Trial *trial_make(const Bench *bench, Words words);
/* The same, and NULL too if it would cut the part. */
Trial *trial_if_harmless(Bench *bench, Words words);
/* `among` is as for proof_accept. */
void trial_keep(Bench *bench, Trial *trial, const FaceNodes *among);

/* What is left of the stock within a box, after the cuts that had been kept when it was made. */
typedef struct {
    RayWork work;
    Piece stock;
    Pieces cuts;
    const BoxTree *tree;
    Indexes along;
    Spans spans;
} Uncut;

Uncut uncut_within(const Bench *bench, Box3 box);
/* The length of it that lies along a ray beyond a distance. `end` is raised to where that ends. */
double uncut_beyond(Uncut *uncut, Ray ray, double from, double *end);

#endif
