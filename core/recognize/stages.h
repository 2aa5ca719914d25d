/* The stages of recognition, and what they share. Not for use outside core/recognize.
 *
 * Where cuts run into each other they make only convex edges. So faces that concave edges hold
 * together belong to one cut (group.c), and the pieces of a cut that others have parted are put
 * together again. Each set is then read as something round (bore.c), as an outline that is swept
 * along one direction (sweep.c), or as several such that share a floor (peel.c). What is left may
 * be a broken edge or a free contour (rest.c). */
#ifndef FITUP_RECOGNIZE_STAGES_H
#define FITUP_RECOGNIZE_STAGES_H

#include "core/recognize/finding.h"
#include "core/recognize/hollow.h"

typedef LIST(FaceNodes) Groups;

typedef struct {
    Arena *arena;
    const Graph *graph;
    Survey survey;
    Findings findings;
    bool *taken; /* by a node's number */
} Search;

void search_add(Search *search, Finding finding);

static inline bool is_left(const Search *search, const FaceNode *node)
{
    return !node->stock && !search->taken[node->number];
}

/* Whether an arc runs within one cut. */
bool arc_is_inside(const FaceNode *node, const GraphArc *arc);
/* Of the faces that are left. */
Groups groups_find(const Search *search);
void groups_mend(Search *search, Groups *groups);

/* Empties the groups that it takes. */
void bores_take(Search *search, Groups *groups);

typedef enum {
    ROLE_NONE,
    ROLE_FLOOR,
    ROLE_WALL,
    ROLE_DRAFTED,
    ROLE_BLEND
} Role;

/* In a cut that is made from `up`. */
Role role_of(const FaceNode *node, Vec3 up);
/* Whether some direction makes walls of all its faces, but for one floor. */
bool sweep_is_possible(const Search *search, const FaceNodes *group);
bool sweep_take(Search *search, const FaceNodes *group);
/* Walls round a floor, or right through, whatever their outline. */
void sweep_take_along(Search *search, const FaceNodes *group, Vec3 up);
/* Sets the frame and the sizes of one whose class is known. `x` and `y` are as its frame is to have
 * them, and `z` toward the tool. */
void finding_measure(const Search *search, Finding *finding, Frame axes);

void peel_take(Search *search, const FaceNodes *group);
/* First of all, since one in an inside corner would spoil the outline round it. */
void chamfers_take(Search *search);
void rest_take(Search *search);

/* Finds parents and patterns, and puts the findings in the order of machining. */
void findings_order(Search *search);

/* Right-handed, with an axis of the stock as its x where that can be. */
Frame frame_round(Vec3 z);

#endif
