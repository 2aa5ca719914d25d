/* What was recognized in a solid. All lives in the arena that was passed, and is in the stock's
 * coordinates. */
#ifndef FITUP_RECOGNIZE_FINDING_H
#define FITUP_RECOGNIZE_FINDING_H

#include "core/geom/sizes.h"
#include "core/job/field.h"
#include "core/recognize/graph.h"

typedef enum {
    CLASS_NONE,
    CLASS_BOSS,
    CLASS_POCKET,
    CLASS_PASSAGE,
    CLASS_COUNTERBORE,
    CLASS_COUNTERSINK,
    CLASS_TAPER,
    CLASS_HOLE,
    CLASS_THROUGH_HOLE,
    CLASS_RING_GROOVE,
    CLASS_SLOT,
    CLASS_V_SLOT,
    CLASS_DOVETAIL,
    CLASS_PARTIAL_CYLINDER,
    CLASS_BLIND_SLOT,
    CLASS_BLIND_V_SLOT,
    CLASS_BLIND_DOVETAIL,
    CLASS_BLIND_PARTIAL_CYLINDER,
    CLASS_STEP,
    CLASS_CHAMFER,
    CLASS_FILLET,
    CLASS_SECTOR,
    CLASS_BLIND_STEP,
    CLASS_BLIND_CHAMFER,
    CLASS_BLIND_FILLET,
    CLASS_BLIND_SECTOR
} FeatureClass;

typedef enum {
    OUTLINE_NONE,
    OUTLINE_RECTANGULAR,
    OUTLINE_TRIANGULAR,
    OUTLINE_HEXAGONAL,
    OUTLINE_ROUND,
    OUTLINE_ROUND_ENDED,
    OUTLINE_ROUND_FLOORED,
    OUTLINE_SLANTED,
    OUTLINE_TWO_SIDED,
    OUTLINE_OTHER
} OutlineKind;

extern const Choice feature_classes[], outline_kinds[];

typedef struct Finding {
    FeatureClass type;
    OutlineKind profile;
    FaceNodes faces; /* one that it shares with another is in both */
    /* As core/machining/shape.h lays out its atomic feature: on the face that it sits on, with z
     * toward the tool. It may be left-handed. */
    Frame frame;
    Sizes sizes;
    const struct Finding *parent;
    int pattern; /* the same for like holes, from 1; or 0 */
} Finding;

typedef LIST(Finding) Findings;

typedef struct {
    const Graph *graph;
    Findings findings; /* in the order of machining */
    FaceNodes unexplained;
} Recognition;

Recognition recognize(Arena *arena, const Graph *graph);
/* Each rectangular boss that stands alone on its floor is followed by the four steps round it. */
Findings findings_with_steps(Arena *arena, const Findings *findings);

/* The paper's: "chain", "ring", "sector" or "radial". */
const char *finding_graph_type(const Finding *finding);
/* The sides of the stock that none of its faces looks away from, and that a tool can come from: bit
 * 2a for the top of axis a, and the next for its foot. */
unsigned finding_open_sides(const Finding *finding);

#endif
