/* A set once it is solved: every part in its place, and every feature sized, placed and shaped.
 * It is the job's model, and lives in the job's arena. */
#ifndef FITUP_MACHINING_SET_H
#define FITUP_MACHINING_SET_H

#include "core/machining/feature.h"

typedef struct Node Node;
typedef LIST(Node *) Nodes;

/* A face that features can sit on, in its part's coordinates. */
typedef struct {
    Frame frame;            /* at its center, with z out of the material; of either hand */
    const Profile *outline; /* in that frame */
    double lead;            /* how far a curved floor may rise above it */
    bool free;              /* nothing stands round its edges */
} Seating;

/* One of the places at which a feature is. */
typedef struct Instance {
    Frame frame; /* in the part's coordinates; of either hand */
    Seating seating;
    const Carving *carving; /* of an atomic feature, as its sizes have it */
    const Forms *forms;     /* the same, carried on far enough to clear slanting or curved faces */
    const struct Instance *on; /* of the parent, or NULL */
} Instance;

typedef struct {
    const Part *part;
    Frame frame; /* in the set */
    Form stock;  /* finished all round, with no features */
    Nodes roots;
    Nodes atomics;             /* each after its parent */
    Body *body;                /* see workpiece_body */
    struct Original *original; /* room for it: see original.h */
} Workpiece;

struct Node {
    const Feature *feature;
    Workpiece *workpiece;
    Node *parent; /* as it was entered, but an atomic one on a floor has that for its parent */
    Nodes children;
    const Node *function; /* the functional feature that it is or belongs to, or NULL */
    const Node *seat;     /* the atomic feature on whose face it sits; NULL for the stock */
    const Node *leader;
    int type;    /* the feature's own, or what that is once it goes right through */
    Sizes sizes; /* a functional feature's are 0 where it leaves them to its atomic ones */
    HoleFit fit;
    double tolerance, finish; /* each 0 if there is none */
    int grade;
    LIST(Instance) instances; /* none for one whose leader misses its part */
};

typedef struct {
    LIST(Workpiece) workpieces; /* in order of id */
    LIST(Node) nodes;           /* likewise */
    const struct Plan **plan;   /* room for it, once it is asked for */
} Set;

enum {
    MOST_INSTANCES = 50000,
    DEEPEST_FEATURE = 64
};

bool set_solve(Job *job, Error *error);

static inline const Set *set_of(const Job *job)
{
    return job->model;
}
static inline int node_id(const Node *node)
{
    return node->feature->record.id;
}
static inline const FeatureType *node_type(const Node *node)
{
    return feature_type(node->type);
}
static inline bool node_is_atomic(const Node *node)
{
    return node_type(node)->make != NULL;
}
/* For an atomic feature that a functional one started with, that one; else itself. */
static inline const Node *node_as_entered(const Node *node)
{
    return node->feature->starter.text && node->function ? node->function : node;
}
static inline bool node_is_island(const Node *node)
{
    return node_is_atomic(node) && node_type(node)->category == CATEGORY_ISLAND;
}

/* The type of its functional feature, or the function that it was given; or NULL. */
static inline const char *node_function_word(const Node *node)
{
    return node->feature->function ? feature_functions[node->feature->function].word
           : node->function        ? feature_types[node->function->type].word
                                   : NULL;
}

/* Each is NULL if there is none. */
const Node *set_node(const Job *job, int feature);
const Workpiece *set_workpiece(const Job *job, int part);

/* Of a functional feature: the last in the line of atomic ones that it started with, or NULL. */
const Node *node_floor(const Node *function);

/* That an atomic feature takes away in all its places, or for an island leaves. Where features cut
 * into each other, each counts the whole of its own. */
double node_volume(const Node *node);

typedef LIST(Piece) Pieces;
/* Adds the pieces of all its places, and for a functional feature those of its atomic ones. `into`
 * is the frame of its part. */
void node_pieces(const Job *job, const Node *node, const Frame *into, Pieces *pieces);
/* Its atomic features, in the order in which they are cut from the stock or added to it. */
Nodes workpiece_order(Arena *arena, const Job *job, const Workpiece *workpiece);
/* In the set's coordinates. It is made when first asked for. */
const Body *workpiece_body(const Job *job, const Workpiece *workpiece);
/* The same pieces, with facets that are fine enough to cut by. */
Pieces workpiece_fine_pieces(Arena *arena, const Job *job, const Workpiece *workpiece);
/* For each of that body's pieces, whether it is of this feature. */
const bool *node_marks(Arena *arena, const Job *job, const Node *node);
/* Of the stock once its features are cut: exact where no features overlap or leave the stock, and
 * else to 0.1 %. */
double workpiece_cut_volume(const Job *job, const Workpiece *workpiece);
/* That its features take from the stock; see bulk_taken. */
double workpiece_taken_volume(const Job *job, const Workpiece *workpiece);
/* Of the finished part: that, or its solid's if it was imported. */
double workpiece_volume(const Job *job, const Workpiece *workpiece);
/* What pictures show: the solid of an imported part, and else its body. */
Body workpiece_likeness(Arena *arena, const Job *job, const Workpiece *workpiece);

#endif
