/* The stages of recognition, and what they share. Not for use outside core/recognize.
 *
 * Where cuts run into each other they make only convex edges. So faces that concave edges hold
 * together belong to one cut (group.c), and the pieces of a cut that others have parted are put
 * together again. Each set is then read as something round (bore.c), as an outline that is swept
 * along one direction (cut.c), as several such that cross (cell.c), or floor by floor (peel.c).
 * What is left may be a broken edge (edge.c) or a free contour (contour.c). */
#ifndef FITUP_RECOGNIZE_STAGES_H
#define FITUP_RECOGNIZE_STAGES_H

#include "core/recognize/finding.h"
#include "core/recognize/hollow.h"

/* In degrees. */
#define SAME_ANGLE 0.2
/* The cosine of 30 degrees, between the normals of two faces. */
#define BLUNT 0.866

enum {
    MOST_FACES = 40 /* in a set that is tried in many ways */
};

typedef LIST(FaceNodes) Groups;

typedef struct {
    Arena *arena;
    const Graph *graph;
    Survey survey;
    Findings findings;
    bool *taken, *seen; /* by a node's number; nothing is seen between calls */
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
Groups groups_among(const Search *search, const FaceNodes *faces);
void groups_mend(Search *search, Groups *groups);

bool bore_is_possible(const Search *search, const FaceNodes *group);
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
FaceNodes lips_left_out(const Search *search, const FaceNodes *faces);
bool cut_read(Search *search, const FaceNodes *faces, Finding *finding);
/* As one cut, or as several that cross. Each takes all or nothing. */
bool cut_take(Search *search, const FaceNodes *faces);
bool cells_take(Search *search, const FaceNodes *group);
/* Walls round a floor, or right through, whatever their outline. */
void contour_take(Search *search, const FaceNodes *group, Vec3 up);
/* Chains of at least so many walls that go right through. */
void contours_take(Search *search, size_t least);
/* Sets the frame and the sizes of one whose class is known. `x` and `y` are as its frame is to have
 * them, and `z` toward the tool. */
void finding_measure(const Search *search, Finding *finding, Frame axes);

void peel_take(Search *search, const FaceNodes *group);
/* First of all, since one in an inside corner would spoil the outline round it. */
void chamfers_take(Search *search);
/* Those without which the set falls into cuts that have names. */
void edges_take_from(Search *search, const FaceNodes *group);
void edges_take(Search *search);

/* Finds parents and patterns, and puts the findings in the order of machining. */
void findings_order(Search *search);

/* Right-handed, with an axis of the stock as its x where that can be. */
Frame frame_round(Vec3 z);

#endif
