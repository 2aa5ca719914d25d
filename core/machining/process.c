#include "core/machining/process.h"

const Choice plan_stages[] = {
    [STAGE_SAW] = {"saw", NULL, "The part is cut from the bar."},
    [STAGE_SQUARE] = {"square", NULL, "It is brought to size all round."},
    [STAGE_HARDEN] = {"harden", NULL, "It is heat treated, after all soft work."},
    [STAGE_GRIND] = {"grind", NULL, "Its faces are made true: after squaring, or after hardening."},
    [STAGE_ROUGH] = {"rough", NULL, "A feature's first cut."},
    [STAGE_WIDEN] = {"widen", NULL,
                     "What that cut cannot make: a counterbore, a cone, an undercut."},
    [STAGE_THREAD] = {"thread", NULL, "Its thread."},
    [STAGE_FINISH] = {"finish", NULL, "It is brought to size; after hardening, if there is any."},
    [STAGE_CORNERS] = {"corners", NULL, "Corners that are sharper than a cutter."},
    [STAGE_POLISH] = {"polish", NULL, "Its surface."},
    {0}};

#define METHOD(word, ...)                     \
    {                                         \
        word, .detail = &(const MethodTraits) \
        {                                     \
            __VA_ARGS__                       \
        }                                     \
    }

const Choice methods[] = {[NO_WORK] = METHOD("none", TOOL_NONE),
                          [SAWING] = METHOD("sawing", TOOL_BLADE, true, true),
                          [SQUARING] = METHOD("squaring", TOOL_FACE_MILL, .any_side = true),
                          [ROUGH_MILLING] = METHOD("rough-milling", TOOL_END_MILL),
                          [FINISH_MILLING] = METHOD("finish-milling", TOOL_END_MILL),
                          [FORM_MILLING] = METHOD("form-milling", TOOL_FORM_CUTTER),
                          [TURNING] = METHOD("turning", TOOL_TURNING),
                          [DRILLING] = METHOD("drilling", TOOL_DRILL),
                          [GUN_DRILLING] = METHOD("gun-drilling", TOOL_GUN_DRILL),
                          [COUNTERBORING] = METHOD("counterboring", TOOL_END_MILL),
                          [COUNTERSINKING] = METHOD("countersinking", TOOL_COUNTERSINK),
                          [REAMING] = METHOD("reaming", TOOL_REAMER),
                          [BORING] = METHOD("boring", TOOL_BORING),
                          [TAPPING] = METHOD("tapping", TOOL_TAP),
                          [HEAT_TREATMENT] = METHOD("heat-treatment", TOOL_NONE, true, true),
                          [GRINDING] = METHOD("grinding", TOOL_WHEEL, true),
                          [JIG_GRINDING] = METHOD("jig-grinding", TOOL_WHEEL, true),
                          [SINKER_EDM] = METHOD("sinker-edm", TOOL_ELECTRODE, true),
                          [WIRE_EDM] = METHOD("wire-edm", TOOL_WIRE, true),
                          [POLISHING] = METHOD("polishing", TOOL_STONE, true, true),
                          {0}};

const Choice tool_kinds[] = {[TOOL_NONE] = {"none"},
                             [TOOL_BLADE] = {"blade"},
                             [TOOL_FACE_MILL] = {"face-mill"},
                             [TOOL_END_MILL] = {"end-mill"},
                             [TOOL_FORM_CUTTER] = {"form-cutter"},
                             [TOOL_TURNING] = {"turning-tool"},
                             [TOOL_DRILL] = {"drill"},
                             [TOOL_GUN_DRILL] = {"gun-drill"},
                             [TOOL_COUNTERSINK] = {"countersink"},
                             [TOOL_REAMER] = {"reamer"},
                             [TOOL_BORING] = {"boring-head"},
                             [TOOL_TAP] = {"tap"},
                             [TOOL_WHEEL] = {"wheel"},
                             [TOOL_ELECTRODE] = {"electrode"},
                             [TOOL_WIRE] = {"wire"},
                             [TOOL_STONE] = {"stone"},
                             {0}};
