#include "core/weld/charts.h"

#include "core/job/chart.h"

const Choice processes[] = {
    [PROCESS_GMAW] = {"gmaw", "solid wire", "MIG or MAG."},
    [PROCESS_SMAW] = {"smaw", "stick"},
    [PROCESS_FCAW] = {"fcaw", "flux-cored", "With shielding gas."},
    [PROCESS_FCAW_SELF] = {"fcaw-s", "self-shielded", "Flux-cored wire without gas."},
    [PROCESS_MCAW] = {"mcaw", "metal-cored"},
    [PROCESS_GTAW] = {"gtaw", "TIG"},
    [PROCESS_SAW] = {"saw", "submerged arc"},
    [PROCESS_PAW] = {"paw", "plasma"},
    {0}};

const Choice gases[] = {[GAS_CO2] = {"co2", "CO2"},
                        [GAS_MIXED] = {"mixed", "argon + CO2"},
                        [GAS_UNSTATED] = {"unstated"},
                        {0}};
const Choice run_kinds[] = {[RUN_FILLET] = {"fillet"}, [RUN_BUTT] = {"butt", "square butt"}, {0}};
const Choice works[] = {[WORK_WELDED] = {"welded"}, [WORK_MACHINED] = {"machined"}, {0}};
const Choice tolerated[] = {
    [TOLERATED_LENGTH] = {"length"},
    [TOLERATED_FLATNESS] = {"flatness", NULL, "Also straightness and parallelism."},
    [TOLERATED_RADIUS] = {"radius", NULL, "Also chamfers."},
    [TOLERATED_ANGLE] = {"angle", NULL, "In minutes of arc, by the shorter leg."},
    {0}};

#define FIGURE(Type, member, key, label) \
    FIELD(Type, member, key, label, FIELD_NUMBER), .if_empty = "no figure"

/* A current of nothing, for one, is a slip. */
#define ABOVE_ZERO(most) \
    {                    \
        0, (most), true  \
    }

/* NOLINTBEGIN(bugprone-macro-parentheses): `member` is the start of a member's name. */
#define BOUNDS(Type, member, key, label, ...)                                                 \
    {FIGURE(Type, member.from, key "-from", label " from"), __VA_ARGS__},                     \
    {                                                                                         \
        FIGURE(Type, member.to, key "-to", label " to"), .at_least = key "-from", __VA_ARGS__ \
    }

#define LEEWAY(member, key, label, help_, ...)                                            \
    BOUNDS(GrooveRow, member.bounds, key, label, .help = (help_), __VA_ARGS__),           \
    {                                                                                     \
        FIGURE(GrooveRow, member.usual, key, label),                                      \
            .at_least = key "-from", .at_most = key "-to",                                \
            .help = "What to start from; if empty, the middle of the range.", __VA_ARGS__ \
    }
/* NOLINTEND(bugprone-macro-parentheses) */

#define NOTE(Type)                                                                                 \
    {                                                                                              \
        FIELD(Type, note, "note", "Note", FIELD_TEXT), .if_empty = "none",                         \
                                                       .help = "What else the welder should know." \
    }
#define SERIES(Type)                                     \
    FIELD(Type, series, "series", "Series", FIELD_TEXT), \
        .fallback = SHOPS_SERIES,                        \
        .help = "Jobs follow the series " SHOPS_SERIES ", and then that of the chart's first row."

static bool has_walls(const Job *job, const void *record)
{
    (void)job;
    return groove_is_prepared(((const GrooveRow *)record)->type);
}

static bool is_rounded(const Job *job, const void *record)
{
    (void)job;
    return groove_is_hollowed(((const GrooveRow *)record)->type);
}

static const Field groove_row_fields[] = {
    {FIELD(GrooveRow, name, "name", "Name", FIELD_TEXT), .flags = REQUIRED | POSITIONAL,
     .help = "What the shop calls this preparation, such as Single V."},
    {SERIES(GrooveRow)},
    {FIELD(GrooveRow, type, "type", "Groove", FIELD_CHOICE), .flags = REQUIRED,
     .choices = groove_types, .help = "How the edges are prepared."},
    {FIELD(GrooveRow, side, "side", "Sides", FIELD_CHOICE), .choices = groove_sides,
     .help = "Whether it is welded from one side or both."},
    BOUNDS(GrooveRow, thickness, "thickness", "Thickness", .unit = UNIT_LENGTH, .range = {0, 1000},
           .help = "The plate that it suits."),
    LEEWAY(angle, "angle", "Angle",
           "A V's whole opening; the slope of each prepared wall in the others.",
           .unit = UNIT_ANGLE, .range = {0, 120}, .applies = has_walls),
    LEEWAY(gap, "gap", "Gap", "Between the plates, at the root.", .unit = UNIT_LENGTH,
           .range = {0, 50}),
    LEEWAY(root_face, "root-face", "Root face", "The part of the edge that is left square.",
           .unit = UNIT_LENGTH, .range = {0, 100}, .applies = has_walls),
    LEEWAY(radius, "radius", "Radius", "At the bottom of a U or a J.", .unit = UNIT_LENGTH,
           .range = ABOVE_ZERO(100), .applies = is_rounded),
    NOTE(GrooveRow),
    SOURCE_FIELD(GrooveRow),
};

static const Field fillet_row_fields[] = {
    {SERIES(FilletRow), .flags = DISTINCT},
    {FIELD(FilletRow, up_to, "up-to", "Up to thickness", FIELD_NUMBER), .flags = DISTINCT,
     .unit = UNIT_LENGTH, .range = RANGE_POSITIVE, .if_empty = "any",
     .help = "The greatest thickness that the row holds for."},
    {FIELD(FilletRow, leg, "leg", "Least leg", FIELD_NUMBER), .flags = REQUIRED,
     .unit = UNIT_LENGTH, .range = {0, 100, true}, .fallback = "5",
     .help = "A smaller fillet cools too fast."},
    SOURCE_FIELD(FilletRow),
};

static const Field filler_row_fields[] = {
    {FIELD(FillerRow, family, "family", "Metal", FIELD_CHOICE), .flags = REQUIRED,
     .choices = families, .help = "What is welded."},
    {FIELD(FillerRow, grades, "grades", "Grades", FIELD_TEXT), .if_empty = "all",
     .help = "Parted by commas. A material has a grade if its name holds it."},
    {FIELD(FillerRow, other_family, "welded-to", "Welded to", FIELD_CHOICE), .flags = REQUIRED,
     .choices = families, .help = "What it is welded to."},
    {FIELD(FillerRow, filler, "filler", "Filler", FIELD_TEXT), .flags = REQUIRED,
     .help = "The wire, rod or electrode."},
    {FIELD(FillerRow, processes, "processes", "Processes", FIELD_TEXT), .if_empty = "any",
     .help = "Parted by commas: gmaw, smaw, fcaw, fcaw-s, mcaw, gtaw, saw or paw."},
    NOTE(FillerRow),
    SOURCE_FIELD(FillerRow),
};

static const Field process_row_fields[] = {
    {FIELD(ProcessRow, process, "process", "Process", FIELD_CHOICE),
     .flags = REQUIRED | POSITIONAL | DISTINCT, .choices = processes, .help = "How it is welded."},
    BOUNDS(ProcessRow, deposition, "deposition", "Deposit %", .range = ABOVE_ZERO(100),
           .help = "How much of the filler ends in the weld, in per cent."),
    {FIGURE(ProcessRow, thermal, "k", "Thermal factor"), .range = ABOVE_ZERO(1),
     .help = "The share of the arc's energy that counts as heat input."},
    SOURCE_FIELD(ProcessRow),
};

static const Field setting_row_fields[] = {
    {FIELD(SettingRow, family, "family", "Metal", FIELD_CHOICE), .flags = REQUIRED,
     .choices = families, .help = "What is welded."},
    {FIELD(SettingRow, process, "process", "Process", FIELD_CHOICE), .choices = processes,
     .help = "How it is welded."},
    {FIELD(SettingRow, gas, "gas", "Gas", FIELD_CHOICE), .choices = gases,
     .help = "The shielding gas."},
    {FIELD(SettingRow, weld, "weld", "Weld", FIELD_CHOICE), .flags = REQUIRED, .choices = run_kinds,
     .help = "Prepared grooves borrow the fillet's rows."},
    {FIELD(SettingRow, thickness, "thickness", "Thickness", FIELD_NUMBER), .flags = REQUIRED,
     .unit = UNIT_LENGTH, .range = {0, 1000, true}, .fallback = "6",
     .help = "Of the thinner plate."},
    {FIELD(SettingRow, thicker, "thicker", "And thicker", FIELD_CHOICE), .choices = answers,
     .help = "Whether the row also serves all thicker plate, run by run."},
    BOUNDS(SettingRow, leg, "leg", "Leg", .unit = UNIT_LENGTH, .range = ABOVE_ZERO(100),
           .help = "The fillet that one run lays. Passes are reckoned from it."),
    BOUNDS(SettingRow, wire, "wire", "Wire", .unit = UNIT_LENGTH, .range = ABOVE_ZERO(10),
           .help = "Its diameter."),
    BOUNDS(SettingRow, current, "current", "Current", .unit = UNIT_CURRENT,
           .range = ABOVE_ZERO(3000), .help = "Jobs start from the middle of the range."),
    BOUNDS(SettingRow, voltage, "voltage", "Voltage", .unit = UNIT_VOLTAGE,
           .range = ABOVE_ZERO(100), .help = "Jobs start from the middle of the range."),
    BOUNDS(SettingRow, speed, "speed", "Speed", .unit = UNIT_SPEED, .range = ABOVE_ZERO(20000),
           .help = "Of travel. 40 cm/min is 400."),
    NOTE(SettingRow),
    SOURCE_FIELD(SettingRow),
};

static const Field position_row_fields[] = {
    {FIELD(PositionRow, position, "position", "Position", FIELD_NAME),
     .flags = REQUIRED | POSITIONAL, .help = "Its letters, such as PB."},
    {FIELD(PositionRow, meaning, "meaning", "Meaning", FIELD_TEXT), .flags = REQUIRED,
     .help = "In words."},
    {FIELD(PositionRow, aws, "aws", "AWS", FIELD_TEXT), .if_empty = "none",
     .help = "Its American names."},
    SOURCE_FIELD(PositionRow),
};

#define CLASS(index, key, label)                                                                  \
    {                                                                                             \
        FIGURE(ToleranceRow, allowed[index], key, label),                                         \
            .range = ABOVE_ZERO(1000),                                                            \
            .help = "In mm, or for an angle in minutes of arc. All but flatness count both ways." \
    }

static const Field tolerance_row_fields[] = {
    {FIELD(ToleranceRow, work, "work", "Work", FIELD_CHOICE), .flags = REQUIRED, .choices = works,
     .help = "The kind of work that it is for."},
    {FIELD(ToleranceRow, what, "what", "Of a", FIELD_CHOICE), .flags = REQUIRED,
     .choices = tolerated, .help = "What is measured."},
    BOUNDS(ToleranceRow, size, "size", "Size", .unit = UNIT_LENGTH, .range = RANGE_FROM_ZERO,
           .help = "The sizes that the row holds for. Where two rows meet, the lower holds."),
    {FIELD(ToleranceRow, classes, "classes", "Classes", FIELD_TEXT), .fallback = "A B C D",
     .help = "The names of the four classes, the finest first."},
    CLASS(0, "fine", "Fine"),
    CLASS(1, "medium", "Medium"),
    CLASS(2, "coarse", "Coarse"),
    CLASS(3, "very-coarse", "Very coarse"),
    SOURCE_FIELD(ToleranceRow),
};

static bool check_groove(Arena *arena, const void *record, Error *error)
{
    (void)arena;
    const GrooveRow *row = record;
    double angle = leeway_usual(&row->angle);
    if (has_walls(NULL, row) && isnan(angle))
        return FAIL_AT(error, "angle", "angle: a prepared groove needs one, or a range");
    if (is_rounded(NULL, row) && isnan(leeway_usual(&row->radius)))
        return FAIL_AT(error, "radius", "radius: a U or a J needs one, or a range");
    if (!is_rounded(NULL, row) && angle <= 0)
        return FAIL_AT(error, "angle", "angle: at 0 deg the edges are square, which is the type i");
    if (row->type != GROOVE_V && angle > STEEPEST_WALL)
        return FAIL_AT(error, "angle", "angle: a wall can slope by at most %d deg", STEEPEST_WALL);
    if (leeway_usual(&row->root_face) >= formula_or(row->thickness.to, HUGE_VAL))
        return FAIL_AT(error, "root-face",
                       "root-face: it leaves nothing to prepare on plate up to %s mm",
                       figure(row->thickness.to.value, 2).text);
    return true;
}

Strings filler_list(Arena *arena, const char *list)
{
    Strings parts = string_split(arena, list ? list : "", ','), words = {0};
    EACH (const char *, part, &parts)
        if (*string_trim(arena, *part))
            PUSH(arena, &words, string_trim(arena, *part));
    return words;
}

static bool check_filler(Arena *arena, const void *record, Error *error)
{
    Strings words = filler_list(arena, ((const FillerRow *)record)->processes);
    EACH (const char *, word, &words)
        if (choice_find(processes, *word) < 0)
            return FAIL_AT(error, "processes",
                           "processes: \"%s\" is no process, as gmaw and smaw are", *word);
    return true;
}

Strings tolerance_classes(Arena *arena, const ToleranceRow *row)
{
    Strings parts = string_split(arena, row->classes, ' '), names = {0};
    EACH (const char *, part, &parts)
        if (**part)
            PUSH(arena, &names, *part);
    return names;
}

static bool check_tolerance(Arena *arena, const void *record, Error *error)
{
    const ToleranceRow *row = record;
    double finer = 0;
    if (tolerance_classes(arena, row).count != TOLERANCE_CLASSES)
        return FAIL_AT(error, "classes", "classes: give four names, with spaces between");
    const Field *field = fields_find(&tolerance_row_schema.fields, "fine");
    for (int i = 0; i < TOLERANCE_CLASSES; i++, field++) {
        if (formula_or(row->allowed[i], finer) < finer)
            return FAIL_AT(error, field->key, "%s: it must be at least %s, as a finer class is",
                           field->key, figure(finer, 3).text);
        finer = formula_or(row->allowed[i], finer);
    }
    return true;
}

const Schema groove_row_schema = {
    CHART(groove_row_fields, GrooveRow, "groove-shape", "groove shape", "groove_shape"),
    .check = check_groove};
const Schema fillet_row_schema = {
    CHART(fillet_row_fields, FilletRow, "fillet-size", "fillet size", "fillet_size")};
const Schema filler_row_schema = {CHART(filler_row_fields, FillerRow, "filler", "filler", "filler"),
                                  .check = check_filler};
const Schema process_row_schema = {
    CHART(process_row_fields, ProcessRow, "weld-process", "welding process", "weld_process")};
const Schema setting_row_schema = {
    CHART(setting_row_fields, SettingRow, "weld-setting", "weld setting", "weld_setting")};
const Schema position_row_schema = {
    CHART(position_row_fields, PositionRow, "weld-position", "welding position", "weld_position")};
const Schema tolerance_row_schema = {CHART(tolerance_row_fields, ToleranceRow, "tolerance",
                                           "general tolerance", "general_tolerance"),
                                     .check = check_tolerance};
