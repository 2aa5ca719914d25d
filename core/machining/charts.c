#include "core/machining/charts.h"

#include "core/machining/catalog.h"
#include "core/machining/part.h"

#include <string.h>
#include <strings.h>

#define BETWEEN_WORDS ", "

static const Choice whethers[] = {
    [EITHER] = {"either"}, [ONLY_IF] = {"yes"}, [ONLY_UNLESS] = {"no"}, {0}};
static const Choice cutters[] = {
    [CUTTER_HSS] = {"hss", "HSS"}, [CUTTER_CARBIDE] = {"carbide"}, {0}};

#define WORDS(Type, member, key, label) \
    FIELD(Type, member, key, label, FIELD_TEXT), .if_empty = "any"
#define LIMIT(Type, member, key, label, unit_, most)                                    \
    FIELD(Type, member, key, label, FIELD_NUMBER), .unit = (unit_), .range = {0, most}, \
                                                   .if_empty = "any"
#define AMOUNT(Type, member, key, label, unit_, most)                                   \
    FIELD(Type, member, key, label, FIELD_NUMBER), .unit = (unit_), .range = {0, most}, \
                                                   .fallback = "0"
#define MAYBE(Type, member, key, label, unit_, most)                                          \
    FIELD(Type, member, key, label, FIELD_NUMBER), .unit = (unit_), .range = {0, most, true}, \
                                                   .if_empty = "none"
#define CHOICE(Type, member, key, label, choices_) \
    FIELD(Type, member, key, label, FIELD_CHOICE), .choices = (choices_)
#define NAME(Type, help_)                                                              \
    {                                                                                  \
        FIELD(Type, name, "name", "Name", FIELD_NAME), .flags = REQUIRED | POSITIONAL, \
                                                       .help = (help_)                 \
    }

static const Field rule_fields[] = {
    NAME(RuleRow, "Each operation names the rule that chose it."),
    {CHOICE(RuleRow, stage, "stage", "Stage", plan_stages), .flags = REQUIRED,
     .help = "At each stage, the first rule that fits chooses the process."},
    {CHOICE(RuleRow, method, "process", "Process", methods), .flags = REQUIRED,
     .help = "\"none\" keeps later rules from choosing one."},
    {AMOUNT(RuleRow, leave, "leave", "Leave", UNIT_LENGTH, 20),
     .help = "On each face, if a later stage brings it to size."},
    {WORDS(RuleRow, parts, "part", "Kinds of part"), .help = "Such as: cavity-plate core-plate."},
    {WORDS(RuleRow, functions, "function", "Functions"),
     .help = "Functional features, such as: guide-pin-hole guide-bush-hole."},
    {WORDS(RuleRow, shapes, "shape", "Shapes"),
     .help =
         "Atomic features; any-hole, any-pocket and so on; or for a whole part, block or round."},
    {WORDS(RuleRow, materials, "material", "Materials"),
     .help = "Words that the material's name holds, such as: H13 SKD61."},
    {LIMIT(RuleRow, size.from, "size-from", "Size from", UNIT_LENGTH, FARTHEST),
     .help = "Its diameter or its least width; a whole part's greatest size."},
    {LIMIT(RuleRow, size.to, "size-to", "Size to", UNIT_LENGTH, FARTHEST), .at_least = "size-from",
     .help = "Likewise."},
    {LIMIT(RuleRow, hardness.from, "hardness-from", "HRC from", UNIT_NONE, 70),
     .help = "A part that is not hardened counts as 0."},
    {LIMIT(RuleRow, hardness.to, "hardness-to", "HRC to", UNIT_NONE, 70),
     .at_least = "hardness-from", .help = "Likewise."},
    {LIMIT(RuleRow, slender, "slender-over", "Reach/size over", UNIT_NONE, 1000),
     .help = "For what is more than this many times as deep as it is wide."},
    {LIMIT(RuleRow, slender_corner, "corner-over", "Reach/corner over", UNIT_NONE, 1000),
     .help = "The same, for the widest cutter that gets into its corners."},
    {LIMIT(RuleRow, grade, "grade-to", "IT grade to", UNIT_NONE, 18),
     .help = "For this grade or finer. H7 is 7, and a size with no tolerance 12."},
    {LIMIT(RuleRow, finish, "finish-to", "Ra to", UNIT_NONE, 50),
     .help = "For this finish or finer."},
    {LIMIT(RuleRow, corner, "corner-to", "Corner to", UNIT_LENGTH, 1000),
     .help = "For an inside corner of this radius or sharper."},
    {CHOICE(RuleRow, through, "through", "Goes through", whethers),
     .help = "Whether it comes out at the other side."},
    {CHOICE(RuleRow, on_axis, "on-axis", "On the axis", whethers),
     .help = "Whether it is round, and on the axis of a round part."},
    {CHOICE(RuleRow, curved, "curved", "Curved", whethers),
     .help = "Whether it has a draft, a slope or a rounded floor."},
    SOURCE_FIELD(RuleRow),
};

#define TRAVEL(axis, key, label)                                              \
    {                                                                         \
        LIMIT(MachineRow, travel[axis], key, label, UNIT_LENGTH, FARTHEST),   \
            .help = "The largest part that it takes; Z is along the spindle." \
    }

static const Field machine_fields[] = {
    NAME(MachineRow, "What the shop calls the machine or the bench."),
    {FIELD(MachineRow, methods, "processes", "Processes", FIELD_TEXT), .flags = REQUIRED,
     .help = "Such as: drilling reaming tapping. The first machine that fits gets the work."},
    TRAVEL(0, "x", "Travel X"),
    TRAVEL(1, "y", "Travel Y"),
    TRAVEL(2, "z", "Travel Z"),
    {MAYBE(MachineRow, rpm, "rpm", "Top speed", UNIT_NONE, 200000),
     .help = "Of its spindle, in turns a minute."},
    {CHOICE(MachineRow, tilts, "tilts", "Works at a slant", answers),
     .help = "By a tilting head or table, or a sine plate."},
    {AMOUNT(MachineRow, setup, "setup", "Set-up", UNIT_TIME, 10000),
     .help = "For each set-up, once for the lot."},
    {AMOUNT(MachineRow, tool_change, "tool-change", "Tool change", UNIT_TIME, 1000),
     .help = "It counts as run time."},
    {AMOUNT(MachineRow, rate, "rate", "Cost an hour", UNIT_NONE, 1e9),
     .help = "In the shop's own money."},
    SOURCE_FIELD(MachineRow),
};

static const Field tool_fields[] = {
    NAME(ToolRow, "For a set, the size that is needed is written after it."),
    {CHOICE(ToolRow, kind, "kind", "Kind", tool_kinds), .flags = REQUIRED,
     .help = "Each process uses one kind."},
    {WORDS(ToolRow, shapes, "shape", "For shapes"),
     .help = "The atomic features that a form cutter is for, such as: dovetail."},
    {CHOICE(ToolRow, cutter, "cutter", "Made of", cutters),
     .help = "Speeds go by it. Hardened steel is cut only with carbide."},
    {MAYBE(ToolRow, diameter, "diameter", "Diameter", UNIT_LENGTH, 2000),
     .help = "Or the least of a set."},
    {MAYBE(ToolRow, up_to, "up-to", "Up to", UNIT_LENGTH, 2000), .at_least = "diameter",
     .help = "The greatest of a set."},
    {MAYBE(ToolRow, step, "step", "In steps of", UNIT_LENGTH, 100),
     .help = "If empty, it can be set to any size between."},
    {MAYBE(ToolRow, reach, "reach", "Reach", UNIT_LENGTH, 10000), .help = "How deep it can go."},
    {MAYBE(ToolRow, reach_times, "reach-times", "Reach/diameter", UNIT_NONE, 1000),
     .help = "The same for a set. If both are given, the less holds."},
    {AMOUNT(ToolRow, corner, "corner", "Corner radius", UNIT_LENGTH, 1000),
     .help = "Half the diameter, for a ball mill."},
    {FIELD(ToolRow, teeth, "teeth", "Teeth", FIELD_NUMBER), .range = RANGE_COUNT(200),
     .fallback = "1", .help = "1 for a tool whose feed is by the turn, such as a drill."},
    SOURCE_FIELD(ToolRow),
};

static const Field cutting_fields[] = {
    {WORDS(CuttingRow, materials, "material", "Materials"),
     .help = "Words that the material's name holds, such as: P20 KP4."},
    {WORDS(CuttingRow, tools, "tool", "Kinds of tool"), .help = "Such as: end-mill face-mill."},
    {CHOICE(CuttingRow, carbide, "carbide", "Carbide", whethers), .flags = REQUIRED,
     .help = "Whether it is for carbide tools, or for HSS."},
    {CHOICE(CuttingRow, hardened, "hardened", "Hardened", whethers), .flags = REQUIRED,
     .help = "Whether it is for work after heat treatment."},
    {LIMIT(CuttingRow, up_to, "up-to", "Up to diameter", UNIT_LENGTH, 2000),
     .help = "Of the tool."},
    {MAYBE(CuttingRow, speed, "speed", "Speed, m/min", UNIT_NONE, 5000),
     .help = "Each figure comes from the first row that fits and has it."},
    {MAYBE(CuttingRow, feed, "feed", "Feed a tooth", UNIT_LENGTH, 20),
     .help = "For a drill, by the turn. A tap's is its pitch."},
    {MAYBE(CuttingRow, feed_times, "feed-times", "Feed/diameter", UNIT_NONE, 1),
     .help = "The same, as a share of the tool's diameter."},
    {MAYBE(CuttingRow, depth_times, "depth-times", "Depth/diameter", UNIT_NONE, 5),
     .help = "Of one cut, as a share of the tool's diameter."},
    {MAYBE(CuttingRow, width_times, "width-times", "Width/diameter", UNIT_NONE, 1),
     .help = "Likewise."},
    SOURCE_FIELD(CuttingRow),
};

static const Field time_fields[] = {
    {CHOICE(TimeRow, method, "process", "Process", methods), .flags = REQUIRED | POSITIONAL,
     .help = "One without a cutting formula, or one that the cutting chart has no figures for."},
    {WORDS(TimeRow, shapes, "shape", "Shapes"),
     .help =
         "Atomic features; any-hole, any-pocket and so on; or for a whole part, block or round."},
    {LIMIT(TimeRow, finish, "finish-to", "Ra to", UNIT_NONE, 50),
     .help = "For this finish or finer."},
    {AMOUNT(TimeRow, each, "each", "For each", UNIT_TIME, 1e5),
     .help = "For each place of the feature."},
    {AMOUNT(TimeRow, per_area, "per-cm2", "And a cm2", UNIT_TIME, 1e5),
     .help = "Of the surface that is worked."},
    {AMOUNT(TimeRow, per_volume, "per-cm3", "And a cm3", UNIT_TIME, 1e5),
     .help = "Of the metal that is taken off."},
    {AMOUNT(TimeRow, per_mass, "per-kg", "And a kg", UNIT_TIME, 1e5),
     .help = "Of the part's stock."},
    SOURCE_FIELD(TimeRow),
};

/* Gives the length of the word that `list` is moved on to, or 0 at the end. */
static size_t next_word(const char **list, size_t last_length)
{
    *list += last_length;
    *list += strspn(*list, BETWEEN_WORDS);
    return strcspn(*list, BETWEEN_WORDS);
}

bool list_holds(const char *list, const char *word)
{
    for (size_t length = 0; list && word && (length = next_word(&list, length));)
        if (strncasecmp(list, word, length) == 0 && !word[length])
            return true;
    return !list;
}

bool list_names(const char *list, const char *material)
{
    for (size_t length = 0; list && (length = next_word(&list, length));)
        for (const char *at = material; *at; at++)
            if (strncasecmp(list, at, length) == 0)
                return true;
    return !list;
}

static Strings words_of(Arena *arena, const Choice *choices)
{
    Strings words = {0};
    for (; choices->word; choices++)
        PUSH(arena, &words, choices->word);
    return words;
}

static Strings type_words(Arena *arena, bool atomic)
{
    Strings words = atomic ? words_of(arena, stock_shapes) : (Strings){0};
    for (int i = 0; feature_types[i].word; i++)
        if (type_is_atomic(i) == atomic)
            PUSH(arena, &words, feature_types[i].word);
    for (const Choice *category = categories; atomic && category->word; category++)
        PUSH(arena, &words, string_printf(arena, "any-%s", category->word));
    return words;
}

static bool check_list(Arena *arena, const char *key, const char *list, Strings known, Error *error)
{
    for (size_t length = 0; list && (length = next_word(&list, length));) {
        const char *word = string_slice(arena, list, length);
        bool found = false;
        EACH (const char *, other, &known)
            found |= string_equal_folded(*other, word);
        if (!found)
            return FAIL_AT(error, key, "%s: there is no \"%s\".%s", key, word,
                           string_hint(arena, word, &known));
    }
    return true;
}

/* One that could never fit is a slip. */
static bool check_scope(const RuleRow *rule, Error *error)
{
    const char *stage = plan_stages[rule->stage].word;
    bool names_part = rule->shapes && (list_holds(rule->shapes, stock_shapes[STOCK_BLOCK].word) ||
                                       list_holds(rule->shapes, stock_shapes[STOCK_ROUND].word));
    if (!stage_is_for_part(rule->stage))
        return !names_part ||
               FAIL_AT(error, "shape",
                       "shape: stage %s is for features, and block and round are whole parts",
                       stage);
    if (rule->functions)
        return FAIL_AT(error, "function",
                       "function: stage %s is for the whole part, which has none", stage);
    return names_part || !rule->shapes ||
           FAIL_AT(error, "shape", "shape: stage %s is for the whole part, which is block or round",
                   stage);
}

static bool check_rule(Arena *arena, const void *record, Error *error)
{
    const RuleRow *rule = record;
    return check_list(arena, "part", rule->parts, words_of(arena, part_kinds), error) &&
           check_list(arena, "function", rule->functions, type_words(arena, false), error) &&
           check_list(arena, "shape", rule->shapes, type_words(arena, true), error) &&
           check_scope(rule, error) && method_suits(rule->method, rule->stage, error);
}

static bool check_machine(Arena *arena, const void *record, Error *error)
{
    return check_list(arena, "processes", ((const MachineRow *)record)->methods,
                      words_of(arena, methods), error);
}

static bool check_tool(Arena *arena, const void *record, Error *error)
{
    const ToolRow *tool = record;
    if (!check_list(arena, "shape", tool->shapes, type_words(arena, true), error))
        return false;
    if (!tool->diameter.text && tool->kind >= TOOL_FACE_MILL && tool->kind <= TOOL_TAP)
        return FAIL_AT(error, "diameter", "diameter: a %s must have one",
                       tool_kinds[tool->kind].word);
    return tool->corner.value <= tool->diameter.value / 2 ||
           FAIL_AT(error, "corner", "corner: it can be at most half the diameter");
}

static bool check_cutting(Arena *arena, const void *record, Error *error)
{
    return check_list(arena, "tool", ((const CuttingRow *)record)->tools,
                      words_of(arena, tool_kinds), error);
}

static bool check_time(Arena *arena, const void *record, Error *error)
{
    const TimeRow *row = record;
    if (row->each.value + row->per_area.value + row->per_volume.value + row->per_mass.value <= 0)
        return FAIL_AT(error, "each",
                       "each: with all its figures at 0, the work would take no time");
    return check_list(arena, "shape", row->shapes, type_words(arena, true), error);
}

const Schema rule_schema = {CHART(rule_fields, RuleRow, "rule", "rule", "plan_rule"),
                            .check = check_rule, .newest_first = true};
const Schema machine_schema = {CHART(machine_fields, MachineRow, "machine", "machine", "machine"),
                               .check = check_machine};
const Schema tool_schema = {CHART(tool_fields, ToolRow, "tool", "tool", "tool"),
                            .check = check_tool};
const Schema cutting_schema = {
    CHART(cutting_fields, CuttingRow, "cutting", "cutting row", "cutting"), .check = check_cutting,
    .newest_first = true};
const Schema time_schema = {CHART(time_fields, TimeRow, "time", "time row", "work_time"),
                            .check = check_time, .newest_first = true};
