/* The ways in which a finding might be entered as an atomic feature, each as the words of "feature
 * add". None has been tried yet. They live in the arena that was passed. */
#ifndef FITUP_MACHINING_PROPOSAL_H
#define FITUP_MACHINING_PROPOSAL_H

#include "core/machining/set.h"
#include "core/recognize/finding.h"

typedef LIST(Words) Proposals;

/* The catalog's type for its class comes first, and then outlines. */
Proposals finding_proposals(Arena *arena, const Workpiece *workpiece, const Graph *graph,
                            const Finding *finding);
/* A start for the user, who is to make a feature of one face. */
Words face_proposal(Arena *arena, const Workpiece *workpiece, const FaceNode *face);

#endif
