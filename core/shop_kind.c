#include "core/kinds.h"

#include "core/job/bending.h"
#include "core/job/chart.h"
#include "core/job/edit.h"
#include "core/job/template.h"
#include "core/weld/procedure.h"

static const Schema *const schemas[] = {&settings_schema,     &material_schema,
                                        &torch_schema,        &groove_row_schema,
                                        &fillet_row_schema,   &filler_row_schema,
                                        &process_row_schema,  &setting_row_schema,
                                        &position_row_schema, &tolerance_row_schema,
                                        &k_factor_schema,     &least_radius_schema,
                                        &template_schema,     NULL};

static const TableKind tables[] = {
    {"materials", "Materials", material_table, "result_material"},
    {"templates", "Our templates", shop_template_table},
    {"groove-shapes", "Groove shapes", .chart = &groove_row_schema,
     "The preparations that suit each thickness."},
    {"fillet-sizes", "Fillet sizes", .chart = &fillet_row_schema,
     "The least leg for each thickness."},
    {"fillers", "Fillers", .chart = &filler_row_schema, "The wire or rod for each material."},
    {"weld-processes", "Welding processes", .chart = &process_row_schema,
     "How much filler and heat each puts into the weld."},
    {"weld-settings", "Weld settings", .chart = &setting_row_schema,
     "Current, voltage and speed to start from."},
    {"weld-positions", "Welding positions", .chart = &position_row_schema,
     "Their letters and names."},
    {"tolerances", "General tolerances", .chart = &tolerance_row_schema,
     "For welded and for machined work."},
    {"k-factors", "K-factors", .chart = &k_factor_schema, "Where the neutral axis lies in a bend."},
    {"least-radii", "Least bend radii", .chart = &least_radius_schema,
     "How tightly each material may be bent."},
    {0},
};

static bool solve_shop(Job *shop, Error *error)
{
    if (!job_shelf(shop, &material_schema)->records.count)
        return FAIL(error, "the shop needs at least one material");
    if (!bending_rules_check(shop, error))
        return false;
    for (const TableKind *kind = tables; kind->word; kind++)
        if (kind->chart)
            chart_disown_changes(shop, kind->chart);
    shop->model = shop;
    return true;
}

const JobKind shop_kind = {
    .word = "shop", .schemas = schemas, .tables = tables, .solve = solve_shop};

Job *shop_new(Arena *arena)
{
    static const Material materials[] = {{.name = "steel", {"7850"}, FAMILY_STEEL},
                                         {.name = "stainless", {"7900"}, FAMILY_STAINLESS},
                                         {.name = "aluminium", {"2700"}, FAMILY_ALUMINIUM}};
    Job *shop = edit_new_job(arena, &shop_kind, "", NULL);
    Error never;
    for (size_t i = 0; i < COUNT_OF(materials); i++)
        edit_add_like(shop, &material_schema, &materials[i], 0, &never);
    for (const TableKind *kind = tables; kind->word; kind++)
        if (kind->chart)
            chart_reset(shop, kind->chart, &never);
    return shop;
}
