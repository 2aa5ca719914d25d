#include "core/job/shop.h"

const Choice families[] = {[FAMILY_STEEL] = {"steel", NULL, "Mild and carbon steel."},
                           [FAMILY_STAINLESS] = {"stainless"},
                           [FAMILY_ALUMINIUM] = {"aluminium"},
                           [FAMILY_OTHER] = {"other"},
                           {0}};

static const char *suggest_family(Arena *arena, const Job *job, const void *record)
{
    (void)arena, (void)job;
    const char *name = ((const Material *)record)->name;
    const GradeFamily *known = name ? grade_family(name) : NULL;
    return families[known ? known->family : FAMILY_OTHER].word;
}

static const Field material_fields[] = {
    {FIELD(Material, name, "name", "Name", FIELD_NAME), .flags = REQUIRED | POSITIONAL,
     .help = "What the shop calls it, such as S355."},
    {FIELD(Material, density, "density", "Density", FIELD_NUMBER), .flags = REQUIRED,
     .unit = UNIT_DENSITY, .range = {100, 25000}, .fallback = "7850",
     .help = "Masses are worked out from it. Steel is 7850."},
    {FIELD(Material, family, "family", "Metal", FIELD_CHOICE), .flags = SUGGESTS_FIXED,
     .choices = families, .suggest = suggest_family,
     .help = "Weld settings and fillers are looked up by it."},
};

const Schema material_schema = {.word = "material",
                                .noun = "material",
                                .table = "material",
                                .fields = FIELDS(material_fields, Material),
                                .shop_wide = true};

static const Choice displays[] = {
    [DISPLAY_MM] = {"mm", "millimetres"},
    [DISPLAY_INCH] = {"inch", "inches",
                      "Screens and forms use inches. Commands, CSV and JSON stay in mm."},
    {0}};

static const Choice lines[] = {
    [LINES_AUTO] = {"auto", "as fine as can be",
                    "Line and braille characters, where the terminal seems to have them."},
    [LINES_ASCII] = {"ascii", "plain ASCII",
                     "For terminals that show boxes or pictures as stray letters."},
    {0}};

static const Field settings_fields[] = {
    {FIELD(Settings, display, "units", "Units", FIELD_CHOICE), .choices = displays,
     .help = "The unit that lengths are shown in."},
    {FIELD(Settings, lines, "lines", "Lines", FIELD_CHOICE), .choices = lines,
     .help = "The characters that screens are drawn with."},
};

const Schema settings_schema = {.word = "shop",
                                .noun = "shop",
                                .table = "setting",
                                .fields = FIELDS(settings_fields, Settings),
                                .shop_wide = true,
                                .single = true};

const Settings *shop_settings(const Job *job)
{
    static const Settings usual = {0};
    const Settings *settings = job_record(job, &settings_schema, 1);
    return settings ? settings : &usual;
}

const char *material_suggest(Arena *arena, const Job *job, const void *record)
{
    (void)record;
    const Record *first = shelf_at(job_shelf(job, &material_schema), 0);
    return first ? job_reference(arena, job, &material_schema, first->id) : NULL;
}

Table *material_table(Arena *arena, const Job *shop)
{
    static const Column columns[] = {
        {"name"}, {"density", COLUMN_NUMBER, UNIT_DENSITY}, {"family"}};
    Table *table = table_new(arena, columns, COUNT_OF(columns));
    const Shelf *materials = job_shelf(shop, &material_schema);
    EACH_RECORD (const Material, material, materials) {
        Cell cells[] = {TEXT_CELL(material->name), NUMBER_CELL(material->density.value),
                        TEXT_CELL(families[material->family].word)};
        table_add(table, (Row){.id = material->record.id, .cells = cells});
    }
    return table;
}
