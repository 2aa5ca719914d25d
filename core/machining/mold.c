#include "core/machining/mold.h"

#include "core/job/param.h"
#include "core/machining/plan.h"
#include "core/machining/plan_tables.h"
#include "core/machining/scene.h"
#include "core/machining/tables.h"

static const Schema *const schemas[] = {&param_schema,   &machining_schema, &part_schema,
                                        &feature_schema, &override_schema,  NULL};

static const TableKind tables[] = {
    {"parts", "Parts", part_table},
    {"features", "Features", feature_table},
    {"operations", "Operations", operation_table},
    {"params", "Parameters", param_table, "result_param"},
    {0},
};

const JobKind mold_kind = {
    .word = "mold", .schemas = schemas, .tables = tables, .solve = set_solve, .scene = set_scene};
