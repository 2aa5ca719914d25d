/* The solid that a part was imported from, as it really is, and which of its faces the part's
 * features explain. It is read when first asked for, and lives in the job's arena. */
#ifndef FITUP_MACHINING_ORIGINAL_H
#define FITUP_MACHINING_ORIGINAL_H

#include "core/machining/set.h"
#include "core/recognize/graph.h"

/* In its part's coordinates. */
typedef struct Original {
    const Graph *graph;
    const Mesh *mesh; /* see original_piece */
    FaceNodes owners; /* of its triangles */
} Original;

/* Each solid of a kernel's sound reply, on one line. */
Strings original_texts(Arena *arena, const char *reply);

typedef struct {
    /* For a part's `solid` field: "stock ROUND SIZE X Y Z ORIGIN", and then the solid. The axes are
     * in the file's coordinates. They are kept, since the features are measured in them. */
    const char *text;
    Vec3 size;
    bool round;
} Stocked;

/* Finds the stock for one of those texts. */
bool original_stock(Arena *arena, const char *solid, Stocked *stocked, Error *error);
/* Refuses a solid that cannot be read, or that its part's stock does not fit. */
bool original_check(const Job *job, const Workpiece *workpiece, Error *error);

/* NULL for a part that was not imported. */
const Graph *original_graph(const Job *job, const Workpiece *workpiece);
/* Of a solid that has triangles. The face of each is added to `owners`. */
const Mesh *original_mesh(Arena *arena, const Graph *graph, FaceNodes *owners);
/* Of an imported part, in its own coordinates. */
Piece original_piece(const Job *job, const Workpiece *workpiece);

/* Those that a feature names. */
FaceNodes original_faces_of(Arena *arena, const Job *job, const Node *node);
/* Those that are neither on the stock nor named by any feature. */
FaceNodes original_unexplained(Arena *arena, const Job *job, const Workpiece *workpiece);

#endif
