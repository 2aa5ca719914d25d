#include "core/design/design.h"

#include "core/design/connection.h"
#include "core/design/faults.h"
#include "core/design/layout.h"
#include "core/design/part.h"
#include "core/design/scene.h"
#include "core/design/tables.h"
#include "core/job/param.h"

static const Schema *const schemas[] = {&param_schema,
                                        &design_part_schema,
                                        &element_schema,
                                        &constraint_schema,
                                        &connection_schema,
                                        &motion_schema,
                                        NULL};

static const TableKind tables[] = {
    {"elements", "Elements", element_table, "result_element"},
    {"constraints", "Constraints", constraint_table},
    {"equations", "Equations", equation_table},
    {"parts", "Parts", design_part_table, .prepare = design_parts_prepare},
    {"connections", "Connections", connection_table},
    {"motions", "Motions", motion_table, "result_motion"},
    {"mobility", "Mobility", mobility_table},
    {"check", "Check", faults_table, .prepare = faults_prepare},
    {"params", "Parameters", param_table, "result_param"},
    {0},
};

static const Searchable searchable[] = {
    {"part", &design_part_schema, "name", "parts"},
    {"material", &design_part_schema, "material", "parts"},
    {"element", &element_schema, "name", "elements"},
    {"type of element", &element_schema, "type", "elements"},
    {0},
};

const JobKind design_kind = {.word = "design",
                             .schemas = schemas,
                             .tables = tables,
                             .parts = {&design_part_schema, &design_part_schema},
                             .searchable = searchable,
                             .solve = layout_solve,
                             .scene = design_scene,
                             .remembers = true};
