/* The ways in which a finding might be entered as an atomic feature, each as the words of "feature
 * add". None has been tried yet. They live in the arena that was passed. */
#ifndef FITUP_MACHINING_PROPOSAL_H
#define FITUP_MACHINING_PROPOSAL_H

#include "core/machining/set.h"
#include "core/recognize/finding.h"

typedef LIST(Words) Proposals;

/* The catalog's type for its class comes first, and then its outline. */
Proposals finding_proposals(Arena *arena, const Workpiece *workpiece, const Finding *finding);
/* Just the catalog's type, which its class must have. */
Words plain_proposal(Arena *arena, const Workpiece *workpiece, const Finding *finding);
/* Of a type that has points, which are in the finding's frame. Its class and faces do not count. */
Words outline_proposal(Arena *arena, const Workpiece *workpiece, const char *type,
                       const Finding *finding, const Segments *points);
/* Right-handed axes in which to work from this way, which have plain figures in a proposal. */
Frame proposal_view(Arena *arena, const Workpiece *workpiece, Vec3 way);
/* A start for the user, who is to make a feature of one face. */
Words face_proposal(Arena *arena, const Workpiece *workpiece, const FaceNode *face);

#endif
