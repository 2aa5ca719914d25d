#include "core/machining/process.h"

#include "core/machining/standards.h"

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

enum {
    SAW = 1 << STAGE_SAW,
    SQUARE = 1 << STAGE_SQUARE,
    HARDEN = 1 << STAGE_HARDEN,
    GRIND = 1 << STAGE_GRIND,
    ROUGH = 1 << STAGE_ROUGH,
    WIDEN = 1 << STAGE_WIDEN,
    THREAD = 1 << STAGE_THREAD,
    FINISH = 1 << STAGE_FINISH,
    CORNERS = 1 << STAGE_CORNERS,
    POLISH = 1 << STAGE_POLISH,
    CUTS = ROUGH | WIDEN | THREAD | FINISH
};

/* clang-format off */
#define METHOD(word, ...) {word, .detail = &(const MethodTraits){__VA_ARGS__}}
/* clang-format on */

const Choice methods[] = {
    [NO_WORK] = METHOD("none", TOOL_NONE, ~0U, .any_side = true),
    [SAWING] = METHOD("sawing", TOOL_BLADE, SAW | ROUGH, FREE_GRADE, 6.3, .charted = true,
                      .any_side = true),
    [SQUARING] = METHOD("squaring", TOOL_FACE_MILL, SQUARE | GRIND, 8, 0.8, true, .any_side = true),
    [ROUGH_MILLING] = METHOD("rough-milling", TOOL_END_MILL, CUTS | CORNERS, 9, 0.8, true),
    [FINISH_MILLING] = METHOD("finish-milling", TOOL_END_MILL, CUTS | CORNERS, 7, 0.8, true),
    [FORM_MILLING] = METHOD("form-milling", TOOL_FORM_CUTTER, CUTS, 7, 0.8),
    [TURNING] = METHOD("turning", TOOL_TURNING, SAW | SQUARE | GRIND | CUTS, 6, 0.4, true),
    [DRILLING] = METHOD("drilling", TOOL_DRILL, ROUGH | FINISH, 11, 1.6),
    [GUN_DRILLING] = METHOD("gun-drilling", TOOL_GUN_DRILL, ROUGH | FINISH, 11, 1.6, true),
    [COUNTERBORING] = METHOD("counterboring", TOOL_END_MILL, WIDEN, 9, 0.8, true),
    [COUNTERSINKING] = METHOD("countersinking", TOOL_COUNTERSINK, WIDEN, 11, 1.6),
    [REAMING] = METHOD("reaming", TOOL_REAMER, FINISH, 7, 0.8),
    [BORING] = METHOD("boring", TOOL_BORING, FINISH, 6, 0.4, true),
    [TAPPING] = METHOD("tapping", TOOL_TAP, THREAD),
    [HEAT_TREATMENT] =
        METHOD("heat-treatment", TOOL_NONE, HARDEN, .charted = true, .any_side = true),
    [GRINDING] =
        METHOD("grinding", TOOL_WHEEL, SQUARE | GRIND | CUTS | CORNERS, 5, 0.1, .charted = true),
    [CYLINDRICAL_GRINDING] =
        METHOD("cylindrical-grinding", TOOL_WHEEL, GRIND | FINISH, 5, 0.1, .charted = true),
    [JIG_GRINDING] = METHOD("jig-grinding", TOOL_WHEEL, FINISH | CORNERS, 5, 0.1, .charted = true),
    [SINKER_EDM] = METHOD("sinker-edm", TOOL_ELECTRODE, CUTS | CORNERS, 6, 1.6, .charted = true),
    [WIRE_EDM] =
        METHOD("wire-edm", TOOL_WIRE, SAW | SQUARE | CUTS | CORNERS, 6, 0.4, .charted = true),
    [POLISHING] =
        METHOD("polishing", TOOL_STONE, CORNERS | POLISH, .charted = true, .any_side = true),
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

bool method_suits(Method method, PlanStage stage, Error *error)
{
    unsigned stages = method_traits(method)->stages;
    if (stages & 1U << stage)
        return true;
    Arena *arena = arena_new();
    Strings words = {0};
    for (PlanStage other = STAGE_SAW; other < STAGE_COUNT; other++)
        if (stages & 1U << other)
            PUSH(arena, &words, plan_stages[other].word);
    error_set(error, false, "process", "process: %s cannot serve at stage %s, only at %s",
              methods[method].word, plan_stages[stage].word, string_join(arena, &words, " or "));
    arena_free(arena);
    return false;
}
