#include "core/machining/mold.h"

#include "core/drawing/typed.h"
#include "core/job/param.h"
#include "core/job/shop.h"
#include "core/machining/check.h"
#include "core/machining/face_tables.h"
#include "core/machining/figure.h"
#include "core/machining/hole_table.h"
#include "core/machining/plan_tables.h"
#include "core/machining/scene.h"
#include "core/machining/tables.h"

static const Schema *const schemas[] = {&param_schema,   &machining_schema, &part_schema,
                                        &feature_schema, &override_schema,  NULL};

static const Schema *const drawn_schemas[] = {&param_schema, &machining_schema, &line_schema,
                                              &part_schema,  &feature_schema,   &override_schema,
                                              NULL};

/* The first few are only for imported parts. */
enum {
    SOLID_TABLES = 5
};

static const TableKind tables[] = {
    {"lines", "Drawing", typed_table},
    {"explained", "Account", explained_table},
    {"unexplained", "Unexplained faces", unexplained_table},
    {"graph", "Face graph", face_graph_table},
    {"matrix", "Face matrix", face_matrix_table},
    {"parts", "Parts", part_table, "result_part"},
    {"features", "Feature table", feature_table, "result_feature"},
    {"tree", "Features", feature_tree_table},
    {"operations", "Operations", operation_table, "result_operation", .remark = plan_remark},
    {"totals", "Totals", plan_total_table, .remark = plan_remark},
    {"overrides", "Overrides", override_table},
    {"holes", "Holes", mold_hole_table},
    {"check", "Check", mold_check_table},
    {"params", "Parameters", param_table, "result_param"},
    {0},
};

static Handles displaced_parts(const Job *job, Handle record)
{
    Handles parts = {0};
    EACH (const Workpiece, workpiece, &set_of(job)->workpieces)
        if (record.schema == &part_schema && workpiece->part->on == record.id)
            PUSH(job->arena, &parts, (Handle){&part_schema, workpiece->part->record.id});
    return parts;
}

static const char *text_in(const Table *table, const Row *row, const char *key)
{
    return row->cells[table_column(table, key) - table->columns].text;
}

/* One operation more renumbers the rest, and moves set-up time among them, but changes none. */
static void planned_products(Products *products, const Job *job)
{
    static const char *const by_place[] = {"seq", "setup", "setup_min", "total_min", "cost", NULL};
    const Table *table = operation_table(products->arena, job);
    EACH (const Row, row, &table->rows) {
        const char *process = text_in(table, row, "process"), *of = text_in(table, row, "name");
        const char *key =
            string_printf(products->arena, "%d %d %s", row->parts[0], row->parts[1], process);
        const char *name = string_printf(products->arena, "%s %s%s%s", text_in(table, row, "part"),
                                         process, of ? " of " : "", of ? of : "");
        product_row(product_at(products, "operation", key, name), table, row, by_place);
    }
}

static const Searchable searchable[] = {
    {"part", &part_schema, "name", "parts"},
    {"kind of part", &part_schema, "kind", "parts"},
    {"material", &part_schema, "material", "parts"},
    {"feature", &feature_schema, "name", "tree"},
    {"type of feature", &feature_schema, "type", "tree"},
    {0},
};

/* What the stored plan hangs on. */
static const Reliance reliances[] = {
    {&part_schema, &rule_schema},
    {&part_schema, &machine_schema},
    {&part_schema, &tool_schema},
    {&part_schema, &cutting_schema},
    {&part_schema, &time_schema},
    {&part_schema, &material_schema, "name"},
    {&part_schema, &material_schema, "density"},
    {0},
};

static bool part_solve(Job *job, Error *error)
{
    return typed_views(job->arena, job, &(DrawnViews){0}, error) && set_solve(job, error);
}

static bool part_figure(Sketch *sketch, const Job *job, Focus focus)
{
    return (focus.schema == &line_schema ? typed_figure : mold_figure)(sketch, job, focus);
}

#define MACHINED                                                                                \
    .parts = {&part_schema, &feature_schema}, .searchable = searchable, .reliances = reliances, \
    .scene = set_scene, .displaced = displaced_parts, .products = planned_products

const JobKind mold_kind = {
    "mold", schemas, tables + SOLID_TABLES, .solve = set_solve, .figure = mold_figure, MACHINED};
const JobKind part_kind = {
    "part", drawn_schemas, tables, .solve = part_solve, .figure = part_figure, MACHINED};
