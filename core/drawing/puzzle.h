/* Which candidate faces are real, as a problem in logic. Variable N says that tile N - 1 is a face.
 * Every edge has two faces or none, and each line of sight must show what the drawing shows.
 * It lives in the study's arena. */
#ifndef FITUP_DRAWING_PUZZLE_H
#define FITUP_DRAWING_PUZZLE_H

#include "core/drawing/logic.h"
#include "core/drawing/sighting.h"

typedef enum {
    PROOF_WHOLE,   /* visible and hidden lines alike */
    PROOF_VISIBLE, /* hidden lines may be left out; it is only wished that none is */
    PROOF_NONE     /* every agreement is only a wish */
} ProofKind;

typedef struct {
    Literal used;
    Literal must[3], may[3]; /* for each view: it makes a line there; it can account for one */
} EdgeLiterals;

typedef struct {
    Study *study;
    const Tiling *tiling;
    const Sightings *sightings;
    Logic *logic;
    EdgeLiterals *edges;
    Literal *agrees; /* for each sighting: a wish, or 0 where it is demanded */
    Literals clause; /* room to work in */
} Puzzle;

Puzzle puzzle_pose(Study *study, const Tiling *tiling, const Sightings *sightings, ProofKind proof);

/* What the solved puzzle's solid shows along a line of sight, tangents aside. */
Shown puzzle_shows(const Puzzle *puzzle, const Sighting *sighting);

static inline Literal tile_literal(size_t tile)
{
    return (Literal)tile + 1;
}

#endif
