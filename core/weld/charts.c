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

#define CHART(name, Type, word_, noun_, table_)                          \
    const Schema name##_schema = {.word = (word_),                       \
                                  .noun = (noun_),                       \
                                  .table = (table_),                     \
                                  .fields = FIELDS(name##_fields, Type), \
                                  .shop_wide = true}

#define FIGURE(Type, member, key, label, unit_, most)                                     \
    FIELD(Type, member, key, label, FIELD_NUMBER), .unit = (unit_), .range = {0, (most)}, \
                                                   .if_empty = "no figure"

/* NOLINTBEGIN(bugprone-macro-parentheses): `member` is the start of a member's name. */
#define BOUNDS(Type, member, key, label, unit, most, help_)                                   \
    {FIGURE(Type, member.from, key "-from", label " from", unit, most), .help = (help_)},     \
    {                                                                                         \
        FIGURE(Type, member.to, key "-to", label " to", unit, most), .at_least = key "-from", \
                                                                     .help = (help_)          \
    }

#define LEEWAY(member, key, label, unit, most, help_)                                             \
    BOUNDS(GrooveRow, member.bounds, key, label, unit, most, help_),                              \
    {                                                                                             \
        FIGURE(GrooveRow, member.usual, key, label, unit, most),                                  \
            .at_least = key "-from", .at_most = key "-to",                                        \
            .help = "What a groove gets unless it is given its own; if empty, the middle of the " \
                    "range."                                                                      \
    }
/* NOLINTEND(bugprone-macro-parentheses) */

#define NOTE(Type)                                                                                 \
    {                                                                                              \
        FIELD(Type, note, "note", "Note", FIELD_TEXT), .if_empty = "none",                         \
                                                       .help = "What else the welder should know." \
    }
#define SERIES(Type)                                                                           \
    {                                                                                          \
        FIELD(Type, series, "series", "Series", FIELD_TEXT),                                   \
            .fallback = "shop",                                                                \
            .help = "A word for the rows that belong together. Jobs follow the series of the " \
                    "first row."                                                               \
    }

static const Field groove_row_fields[] = {
    {FIELD(GrooveRow, name, "name", "Name", FIELD_TEXT), .flags = REQUIRED | POSITIONAL,
     .help = "What the shop calls this preparation, such as Single V."},
    SERIES(GrooveRow),
    {FIELD(GrooveRow, type, "type", "Groove", FIELD_CHOICE), .flags = REQUIRED,
     .choices = groove_types, .help = "How the edges are prepared."},
    {FIELD(GrooveRow, side, "side", "Sides", FIELD_CHOICE), .choices = groove_sides,
     .help = "Whether it is welded from one side or both."},
    BOUNDS(GrooveRow, thickness, "thickness", "Thickness", UNIT_LENGTH, 1000,
           "The plate that it suits."),
    LEEWAY(angle, "angle", "Angle", UNIT_ANGLE, 120,
           "A V's whole opening; the slope of each prepared wall in the others."),
    LEEWAY(gap, "gap", "Gap", UNIT_LENGTH, 50, "Between the plates, at the root."),
    LEEWAY(root_face, "root-face", "Root face", UNIT_LENGTH, 100,
           "The part of the edge that is left square."),
    LEEWAY(radius, "radius", "Radius", UNIT_LENGTH, 100, "At the bottom of a U or a J."),
    NOTE(GrooveRow),
    SOURCE_FIELD(GrooveRow),
};

static const Field fillet_row_fields[] = {
    SERIES(FilletRow),
    {FIELD(FilletRow, up_to, "up-to", "Up to thickness", FIELD_NUMBER), .unit = UNIT_LENGTH,
     .range = RANGE_POSITIVE, .if_empty = "any",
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
    NOTE(FillerRow),
    SOURCE_FIELD(FillerRow),
};

static const Field process_row_fields[] = {
    {FIELD(ProcessRow, process, "process", "Process", FIELD_CHOICE), .flags = REQUIRED | POSITIONAL,
     .choices = processes, .help = "How it is welded."},
    BOUNDS(ProcessRow, deposition, "deposition", "Deposit %", UNIT_NONE, 100,
           "How much of the filler ends in the weld, in per cent."),
    {FIGURE(ProcessRow, thermal, "k", "Thermal factor", UNIT_NONE, 1),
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
    BOUNDS(SettingRow, leg, "leg", "Leg", UNIT_LENGTH, 100,
           "The fillet that one run lays. Passes are reckoned from it."),
    BOUNDS(SettingRow, wire, "wire", "Wire", UNIT_LENGTH, 10, "Its diameter."),
    BOUNDS(SettingRow, current, "current", "Current", UNIT_CURRENT, 3000,
           "Jobs start from the middle of the range."),
    BOUNDS(SettingRow, voltage, "voltage", "Voltage", UNIT_VOLTAGE, 100,
           "Jobs start from the middle of the range."),
    BOUNDS(SettingRow, speed, "speed", "Speed", UNIT_SPEED, 20000, "Of travel. 40 cm/min is 400."),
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
        FIGURE(ToleranceRow, allowed[index], key, label, UNIT_NONE, 1000),                        \
            .help = "In mm, or for an angle in minutes of arc. All but flatness count both ways." \
    }

static const Field tolerance_row_fields[] = {
    {FIELD(ToleranceRow, work, "work", "Work", FIELD_CHOICE), .flags = REQUIRED, .choices = works,
     .help = "The kind of work that it is for."},
    {FIELD(ToleranceRow, what, "what", "Of a", FIELD_CHOICE), .flags = REQUIRED,
     .choices = tolerated, .help = "What is measured."},
    BOUNDS(ToleranceRow, size, "size", "Size", UNIT_LENGTH, FARTHEST,
           "The sizes that the row holds for. Where two rows meet, the lower holds."),
    {FIELD(ToleranceRow, classes, "classes", "Classes", FIELD_TEXT), .fallback = "A B C D",
     .help = "The names of the four classes, the finest first."},
    CLASS(0, "fine", "Fine"),
    CLASS(1, "medium", "Medium"),
    CLASS(2, "coarse", "Coarse"),
    CLASS(3, "very-coarse", "Very coarse"),
    SOURCE_FIELD(ToleranceRow),
};

CHART(groove_row, GrooveRow, "groove-shape", "groove shape", "groove_shape");
CHART(fillet_row, FilletRow, "fillet-size", "fillet size", "fillet_size");
CHART(filler_row, FillerRow, "filler", "filler", "filler");
CHART(process_row, ProcessRow, "weld-process", "welding process", "weld_process");
CHART(setting_row, SettingRow, "weld-setting", "weld setting", "weld_setting");
CHART(position_row, PositionRow, "weld-position", "welding position", "weld_position");
CHART(tolerance_row, ToleranceRow, "tolerance", "general tolerance", "general_tolerance");
