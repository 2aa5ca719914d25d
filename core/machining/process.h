/* The ways in which a shop works a part, and the stages at which rules choose among them.
 * All is static. */
#ifndef FITUP_MACHINING_PROCESS_H
#define FITUP_MACHINING_PROCESS_H

#include "core/job/field.h"

/* The first four are for the part as a whole, and the rest for each atomic feature. */
typedef enum {
    STAGE_SAW,
    STAGE_SQUARE,
    STAGE_HARDEN,
    STAGE_GRIND,
    STAGE_ROUGH,
    STAGE_WIDEN,
    STAGE_THREAD,
    STAGE_FINISH,
    STAGE_CORNERS,
    STAGE_POLISH,
    STAGE_COUNT
} PlanStage;

typedef enum {
    NO_WORK,
    SAWING,
    SQUARING,
    ROUGH_MILLING,
    FINISH_MILLING,
    FORM_MILLING,
    TURNING,
    DRILLING,
    GUN_DRILLING,
    COUNTERBORING,
    COUNTERSINKING,
    REAMING,
    BORING,
    TAPPING,
    HEAT_TREATMENT,
    GRINDING,
    CYLINDRICAL_GRINDING,
    JIG_GRINDING,
    SINKER_EDM,
    WIRE_EDM,
    POLISHING,
    METHOD_COUNT
} Method;

typedef enum {
    TOOL_NONE,
    TOOL_BLADE,
    TOOL_FACE_MILL,
    TOOL_END_MILL,
    TOOL_FORM_CUTTER,
    TOOL_TURNING,
    TOOL_DRILL,
    TOOL_GUN_DRILL,
    TOOL_COUNTERSINK,
    TOOL_REAMER,
    TOOL_BORING,
    TOOL_TAP,
    TOOL_WHEEL,
    TOOL_ELECTRODE,
    TOOL_WIRE,
    TOOL_STONE,
    TOOL_KIND_COUNT
} ToolKind;

typedef struct {
    ToolKind tool;
    unsigned stages; /* a bit for each at which it can serve */
    int grade;       /* the finest that it holds */
    double finish;   /* the least Ra that it gives */
    bool carbide;    /* as its tools usually are */
    bool charted;    /* it has no cutting formula, and is timed from the chart */
    bool any_side;   /* the part need not be set up with the feature toward the tool */
} MethodTraits;

extern const Choice plan_stages[], methods[], tool_kinds[];

static inline const MethodTraits *method_traits(Method method)
{
    return methods[method].detail;
}

static inline bool stage_is_for_part(PlanStage stage)
{
    return stage < STAGE_ROUGH;
}

/* The message names the stages at which it can serve. */
bool method_suits(Method method, PlanStage stage, Error *error);

#endif
