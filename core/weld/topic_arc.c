/* What is welded with, at what settings, and what the heat does. */
#include "core/weld/topics.h"

/* One of the shop's, or a grade whose name tells its metal. */
static bool material_called(const Reply *reply, const char *key, const char *name,
                            Material *material, Error *error)
{
    const Material *own =
        job_keyed(reply->shop, &material_schema, string_lower(reply->arena, name));
    const GradeFamily *grade = own ? NULL : grade_family(name);
    *material =
        own ? *own : (Material){.name = name, .family = grade ? grade->family : FAMILY_OTHER};
    return own || grade ||
           FAIL_AT(error, key,
                   "%s: \"%s\" is none of the shop's materials, and no known grade, such as S355, "
                   "316L or 6061",
                   key, name);
}

#define MATERIAL_HELP "One of the shop's, or a grade such as S355, 316L or 6061."

typedef struct {
    const char *material, *welded_to;
} FillerQuestion;

static const Field filler_fields[] = {
    {FIELD(FillerQuestion, material, "material", "Material", FIELD_TEXT), .flags = POSITIONAL,
     .if_empty = "all", .help = MATERIAL_HELP},
    {FIELD(FillerQuestion, welded_to, "welded-to", "Welded to", FIELD_TEXT), .flags = POSITIONAL,
     .if_empty = "the same", .help = MATERIAL_HELP},
};

static const Column filler_columns[] = {{"family"}, {"grades"},    {"welded_to"},
                                        {"filler"}, {"processes"}, {"note"}};

static void add_filler(Reply *reply, const FillerRow *row)
{
    const char *family = families[row->family].word, *other = families[row->other_family].word;
    Cell cells[] = {TEXT_CELL(family),      TEXT_CELL(row->grades),    TEXT_CELL(other),
                    TEXT_CELL(row->filler), TEXT_CELL(row->processes), TEXT_CELL(row->note)};
    Text title = {.arena = reply->arena};
    text_printf(&title, "%s, for %s", row->filler, family);
    if (row->grades)
        text_printf(&title, " %s", row->grades);
    if (row->family != row->other_family)
        text_printf(&title, " to %s", other);
    reply_add(reply, cells, row->source, text_string(&title));
    reply_line(reply, "Process", row->processes ? row->processes : "any");
    reply_line(reply, NULL, row->note);
}

static bool is_between(const FillerRow *row, Family a, Family b)
{
    return (row->family == a && row->other_family == b) ||
           (row->family == b && row->other_family == a);
}

static bool answer_filler(Reply *reply, const void *asked, Error *error)
{
    const FillerQuestion *question = asked;
    const char *name = question->material ? question->material : question->welded_to;
    Material a = {0}, b = {0};
    if (name &&
        !(material_called(reply, question->material ? "material" : "welded-to", name, &a, error) &&
          material_called(reply, "welded-to", question->welded_to ? question->welded_to : name, &b,
                          error)))
        return false;
    /* "stainless" asks for all that there is on that metal. */
    bool whole_metals =
        name && choice_find(families, a.name) >= 0 && choice_find(families, b.name) >= 0;
    const Shelf *rows = job_shelf(reply->shop, &filler_row_schema);
    EACH_RECORD (const FillerRow, row, rows)
        if (!name || (whole_metals ? is_between(row, a.family, b.family)
                                   : filler_joins(reply->arena, row, &a, &b)))
            add_filler(reply, row);
    if (!reply->cards.count)
        reply_remark(reply, "No figure: the chart of fillers has no row for that.");
    return true;
}

const Topic filler_topic = {
    TOPIC("Wire or rod", filler_fields, FillerQuestion, filler_columns, answer_filler),
    PROCEDURE_RULES};

typedef struct {
    Formula thickness;
    const char *material;
    Process process;
} SettingsQuestion;

#define PROCESS_FIELD(Type) \
    FIELD(Type, process, "process", "Process", FIELD_CHOICE), .choices = processes

static const Field settings_fields[] = {
    {THICKNESS_FIELD(SettingsQuestion, thickness, "thickness", "Thickness"), .flags = POSITIONAL,
     .if_empty = "any", .help = "Of the thinner plate."},
    {FIELD(SettingsQuestion, material, "material", "Material", FIELD_TEXT), .flags = POSITIONAL,
     .fallback = "steel", .help = MATERIAL_HELP},
    {PROCESS_FIELD(SettingsQuestion), .help = "How it is welded."},
};

static const Column settings_columns[] = {{"family"},
                                          {"process"},
                                          {"gas"},
                                          {"weld"},
                                          {"thickness", COLUMN_NUMBER, UNIT_LENGTH},
                                          BOUNDS_COLUMNS("current", UNIT_CURRENT),
                                          BOUNDS_COLUMNS("voltage", UNIT_VOLTAGE),
                                          BOUNDS_COLUMNS("speed", UNIT_SPEED),
                                          BOUNDS_COLUMNS("wire", UNIT_LENGTH),
                                          BOUNDS_COLUMNS("leg", UNIT_LENGTH),
                                          {"note"}};

static void add_setting(Reply *reply, const SettingRow *row, Formula asked)
{
    Arena *arena = reply->arena;
    double thickness = row->thickness.value;
    Cell cells[] = {TEXT_CELL(families[row->family].word),
                    TEXT_CELL(processes[row->process].word),
                    TEXT_CELL(gases[row->gas].word),
                    TEXT_CELL(run_kinds[row->weld].word),
                    NUMBER_CELL(thickness),
                    BOUNDS_CELLS(row->current),
                    BOUNDS_CELLS(row->voltage),
                    BOUNDS_CELLS(row->speed),
                    BOUNDS_CELLS(row->wire),
                    BOUNDS_CELLS(row->leg),
                    TEXT_CELL(row->note)};
    reply_add(reply, cells, row->source,
              string_printf(arena, "%s %s, %s, gas %s%s",
                            reply_amount(reply, thickness, UNIT_LENGTH), families[row->family].word,
                            choice_label(&run_kinds[row->weld]), choice_label(&gases[row->gas]),
                            fabs(formula_or(asked, thickness) - thickness) > SAME_POINT
                                ? " (the nearest row)"
                                : ""));
    reply_line(reply, "Current", reply_bounds(reply, row->current, UNIT_CURRENT));
    reply_line(reply, "Voltage", reply_bounds(reply, row->voltage, UNIT_VOLTAGE));
    reply_line(reply, "Speed", reply_bounds(reply, row->speed, UNIT_SPEED));
    reply_line(reply, "Wire", reply_bounds(reply, row->wire, UNIT_LENGTH));
    reply_line(reply, "Leg",
               row->weld == RUN_FILLET ? reply_bounds(reply, row->leg, UNIT_LENGTH) : NULL);
    reply_line(reply, NULL, row->note);
}

static void add_settings(Reply *reply, Duty duty, Formula thickness)
{
    size_t before = reply->cards.count;
    const Shelf *rows = job_shelf(reply->shop, &setting_row_schema);
    for (duty.gas = GAS_CO2; gases[duty.gas].word; duty.gas++) {
        const SettingRow *advised = advise_setting(reply->shop, duty);
        EACH_RECORD (const SettingRow, row, rows)
            if (row->gas == duty.gas &&
                (thickness.text ? row == advised
                                : row->family == duty.family && row->process == duty.process &&
                                      row->weld == duty.weld))
                add_setting(reply, row, thickness);
    }
    if (reply->cards.count == before)
        reply_remark(
            reply, "No figure for a %s in %s%s%s with %s.", choice_label(&run_kinds[duty.weld]),
            thickness.text ? reply_amount(reply, duty.thickness, UNIT_LENGTH) : "",
            thickness.text ? " " : "", families[duty.family].word, processes[duty.process].word);
}

static bool answer_settings(Reply *reply, const void *asked, Error *error)
{
    const SettingsQuestion *question = asked;
    Material material;
    if (!material_called(reply, "material", question->material, &material, error))
        return false;
    for (RunKind weld = RUN_FILLET; run_kinds[weld].word; weld++)
        add_settings(reply,
                     (Duty){material.family, question->process, .weld = weld,
                            question->thickness.value, NAN},
                     question->thickness);
    return true;
}

const Topic settings_topic = {
    TOPIC("Settings", settings_fields, SettingsQuestion, settings_columns, answer_settings),
    PROCEDURE_RULES};

typedef struct {
    Formula current, voltage, speed;
    Process process;
} HeatQuestion;

#define METER(member, label, unit_, most)                                                          \
    FIELD(HeatQuestion, member, #member, label, FIELD_NUMBER), .flags = REQUIRED, .unit = (unit_), \
                                                               .range = {0, (most), true}

static const Field heat_fields[] = {
    {METER(current, "Current", UNIT_CURRENT, 3000), .help = "The current while welding."},
    {METER(voltage, "Voltage", UNIT_VOLTAGE, 100), .help = "The voltage across the arc."},
    {METER(speed, "Speed", UNIT_SPEED, 20000),
     .help = "The speed of travel. 40 cm/min is 400; 10 in/min is 254."},
    {PROCESS_FIELD(HeatQuestion), .help = "Its thermal factor comes from the chart of processes."},
};

static const Column heat_columns[] = {{"process"},
                                      {"k", COLUMN_NUMBER},
                                      {"heat_input", COLUMN_NUMBER, UNIT_HEAT},
                                      {"arc_energy", COLUMN_NUMBER, UNIT_HEAT}};

static bool answer_heat(Reply *reply, const void *asked, Error *error)
{
    (void)error;
    const HeatQuestion *question = asked;
    const ProcessRow *row = advise_process(reply->shop, question->process);
    double k = row ? formula_or(row->thermal, NAN) : NAN,
           energy =
               arc_energy(question->current.value, question->voltage.value, question->speed.value);
    Cell cells[] = {TEXT_CELL(processes[question->process].word), NUMBER_CELL(k),
                    NUMBER_CELL(k * energy), NUMBER_CELL(energy)};
    reply_add(
        reply, cells,
        string_printf(reply->arena, "the formula: two sources. The factor: %s",
                      row && !isnan(k) ? row->source : "the chart has none"),
        string_printf(reply->arena, "One run, %s", choice_label(&processes[question->process])));
    reply_line(reply, "Heat input", reply_amount(reply, k * energy, UNIT_HEAT));
    reply_line(reply, "Arc energy", reply_amount(reply, energy, UNIT_HEAT));
    reply_line(reply, "Factor k", reply_amount(reply, k, UNIT_NONE));
    reply_line(
        reply, NULL,
        "Heat input is k times the arc energy. What ASME IX calls heat input is the arc energy.");
    return true;
}

const Topic heat_input_topic = {
    TOPIC("Heat input", heat_fields, HeatQuestion, heat_columns, answer_heat), PROCEDURE_RULES};

typedef enum {
    CARBON,
    MANGANESE,
    SILICON,
    CHROMIUM,
    MOLYBDENUM,
    VANADIUM,
    NICKEL,
    COPPER,
    BORON,
    ELEMENTS
} Element;

typedef struct {
    Formula share[ELEMENTS];
} Analysis;

#define ELEMENT(element, key, label, name, most)               \
    FIELD(Analysis, share[element], key, label, FIELD_NUMBER), \
        .range = {0, (most)}, .help = name " in per cent, from the mill certificate."
#define ALLOY(element, key, label, name, most)                    \
    {                                                             \
        ELEMENT(element, key, label, name, most), .if_empty = "0" \
    }

static const Field carbon_fields[] = {
    {ELEMENT(CARBON, "c", "C", "Carbon", 5), .flags = REQUIRED},
    ALLOY(MANGANESE, "mn", "Mn", "Manganese", 30),
    ALLOY(SILICON, "si", "Si", "Silicon", 10),
    ALLOY(CHROMIUM, "cr", "Cr", "Chromium", 30),
    ALLOY(MOLYBDENUM, "mo", "Mo", "Molybdenum", 10),
    ALLOY(VANADIUM, "v", "V", "Vanadium", 10),
    ALLOY(NICKEL, "ni", "Ni", "Nickel", 30),
    ALLOY(COPPER, "cu", "Cu", "Copper", 10),
    ALLOY(BORON, "b", "B", "Boron", 1),
};

static const Column carbon_columns[] = {{"measure"}, {"value", COLUMN_NUMBER}, {"formula"}};

static bool answer_carbon(Reply *reply, const void *asked, Error *error)
{
    (void)error;
    static const struct {
        const char *name, *formula;
        double divisors[ELEMENTS]; /* 0 for one that does not count */
    } measures[] = {
        {"CEV", "C + Mn/6 + (Cr+Mo+V)/5 + (Ni+Cu)/15", {1, 6, 0, 5, 5, 5, 15, 15}},
        {"CE (AWS)", "CEV + Si/6", {1, 6, 6, 5, 5, 5, 15, 15}},
        {"CET", "C + (Mn+Mo)/10 + (Cr+Cu)/20 + Ni/40", {1, 10, 0, 20, 10, 0, 40, 20}},
        {"Pcm",
         "C + Si/30 + (Mn+Cu+Cr)/20 + Ni/60 + Mo/15 + V/10 + 5B",
         {1, 20, 30, 20, 15, 10, 60, 20, 0.2}},
    };
    const Analysis *analysis = asked;
    for (size_t i = 0; i < COUNT_OF(measures); i++) {
        double sum = 0;
        for (Element element = CARBON; element < ELEMENTS; element++)
            if (measures[i].divisors[element] > 0)
                sum += formula_or(analysis->share[element], 0) / measures[i].divisors[element];
        Cell cells[] = {TEXT_CELL(measures[i].name), NUMBER_CELL(sum),
                        TEXT_CELL(measures[i].formula)};
        reply_add(reply, cells, "published formulas; two sources",
                  string_printf(reply->arena, "%-9s %s  = %s", measures[i].name,
                                figure_fixed(sum, 3).text, measures[i].formula));
    }
    reply_remark(reply, "There is no figure for preheat.");
    return true;
}

const Topic carbon_topic = {
    TOPIC("Carbon equivalent", carbon_fields, Analysis, carbon_columns, answer_carbon),
    PROCEDURE_RULES};
