#include "core/kinds.h"

#include "core/charts.h"
#include "core/job/chart.h"
#include "core/job/edit.h"
#include "core/job/template.h"
#include "core/weld/procedure.h"

#define SCHEMA(schema, ...) &(schema),
#define TABLE(schema, word, table, title, help_) \
    {table, title, .chart = &(schema), .help = (help_)},

static const Schema *const schemas[] = {&settings_schema, &material_schema, &torch_schema,
                                        &template_schema, EACH_CHART(SCHEMA) NULL};

static const TableKind tables[] = {
    {"materials", "Materials", material_table, "result_material"},
    {"templates", "Our templates", shop_template_table},
    EACH_CHART(TABLE){0},
};

static bool solve_shop(Job *shop, Error *error)
{
    if (!job_shelf(shop, &material_schema)->records.count)
        return FAIL(error, "the shop needs at least one material");
    for (const TableKind *kind = tables; kind->word; kind++)
        if (kind->chart && !chart_settle(shop, kind->chart, error))
            return false;
    shop->model = shop;
    return true;
}

const JobKind shop_kind = {
    .word = "shop", .schemas = schemas, .tables = tables, .solve = solve_shop};

Job *shop_new(Arena *arena)
{
    static const Material materials[] = {{.family = FAMILY_STEEL, "steel", {"7850"}},
                                         {.family = FAMILY_STAINLESS, "stainless", {"7900"}},
                                         {.family = FAMILY_ALUMINIUM, "aluminium", {"2700"}},
                                         {.family = FAMILY_OTHER, "S50C", {"7850"}},
                                         {.family = FAMILY_OTHER, "P20", {"7850"}},
                                         {.family = FAMILY_OTHER, "H13", {"7850"}},
                                         {.family = FAMILY_OTHER, "NAK80", {"7800"}}};
    Job *shop = edit_new_job(arena, &shop_kind, "", NULL);
    Error never;
    for (size_t i = 0; i < COUNT_OF(materials); i++)
        edit_add_like(shop, &material_schema, &materials[i], 0, &never);
    for (const TableKind *kind = tables; kind->word; kind++)
        if (kind->chart)
            chart_reset(shop, kind->chart, &never);
    return shop;
}
